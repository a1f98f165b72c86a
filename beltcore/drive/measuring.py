"""From a diameter as it was measured to the pitch line: the middle of the belt."""

from collections.abc import Callable

from beltcore.drive.path import Printed, Pulleys
from beltcore.sheet import Num, Sheet, Symbol
from beltcore.sources import GEOMETRY
from beltcore.units import amount

NEUTRAL = GEOMETRY.at("a belt keeps its length along its middle")
# Each value of `measured_at`, as it ends a sentence.
MEASURED = {
    "pitch": "at the pitch line, which is the middle of the belt",
    "surface": "where the belt touches the pulley",
    "groove-bottom": "at the bottom of the maker's groove",
    "outside": "over the rim of the maker's groove",
    "back": "over the back of the belt",
}
_PITCHES = {
    "d1": ("Driver pitch diameter", "d_p1"),
    "d2": ("Driven pitch diameter", "d_p2"),
    "d3": ("Guide pitch diameter", "d_p3"),
    "d": ("Pitch diameter", "d_p"),
    "pulley": ("Pitch diameter", "d_p"),
}

# The input's name and its measured value give the pitch diameter.
ToPitch = Callable[[Sheet, str, Symbol], Num]


class Pitch(Symbol):
    """A pitch diameter that was found from one that the user `measured` somewhere else."""

    __slots__ = ("measured",)

    def __init__(self, pitch: Symbol, measured: Symbol) -> None:
        super().__init__(pitch.symbol, pitch.value, pitch.unit, pitch.basis)
        self.measured = measured


def as_measured(pulley: Symbol, pitch: float) -> float:
    """What the user would type for this pulley, to give it another pitch diameter."""
    return pitch + pulley.measured.value - pulley.value if isinstance(pulley, Pitch) else pitch


def size_to_use(pulley: Symbol | None, pitch: float) -> str:
    """A least pitch diameter, for advice that names the number to type."""
    if not isinstance(pulley, Pitch):
        return amount(pitch, "mm", "up")
    typed = amount(as_measured(pulley, pitch), "mm", "up")
    return f"{typed} where you measured (a pitch diameter of {amount(pitch, 'mm', 'up')})"


def to_middle(sheet: Sheet, name: str, measured: Symbol, where: str, shift: Num) -> Num:
    """For a measurement under the belt or over its back. `shift` is what the thickness adds."""
    if where != "back":
        return measured + shift
    least = amount(2 * shift.value, "mm", "up")
    message = f"Over a belt of this thickness, it must be more than {least}."
    sheet.require(measured > 2 * shift, name, message)
    return measured - shift


def from_groove(
    sheet: Sheet, name: str, measured: Symbol, where: str, pitch: Symbol, rim: Symbol
) -> Num:
    """`pitch` and `rim` are heights over the bottom of the groove."""
    bottom = measured - 2 * rim if where == "outside" else measured
    message = f"The groove leaves no pulley. Use over {amount(2 * rim.value, 'mm', 'up')}."
    sheet.require(bottom > 0, name, message)
    return bottom + 2 * pitch


def pitch_step(sheet: Sheet, name: str, measured: Symbol, to_pitch: ToPitch) -> Symbol:
    pitch = to_pitch(sheet, name, measured)
    if pitch is measured:
        return measured
    return Pitch(sheet.formula(*_PITCHES[name], pitch, unit="mm", source=NEUTRAL), measured)


def pitch_pulleys(
    sheet: Sheet, measured: Pulleys, to_pitch: ToPitch, printed: Printed | None = None
) -> Pulleys:
    return Pulleys(
        pitch_step(sheet, "d1", measured.d1, to_pitch),
        pitch_step(sheet, "d2", measured.d2, to_pitch),
        measured.arrangement,
        None if measured.d3 is None else pitch_step(sheet, "d3", measured.d3, to_pitch),
        printed,
    )
