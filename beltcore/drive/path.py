"""The way of a belt round two pulleys: length from centres, and centres from length."""

from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from beltcore.sheet import PI, Num, Sheet, Symbol, acos, asin, atan, cos, sqrt
from beltcore.sources import GEOMETRY, OURS, SPECIAL_DRIVES, Source
from beltcore.units import amount

if TYPE_CHECKING:
    from beltcore.drawing import Figure

_TANGENTS = GEOMETRY.at("two tangents and two arcs")

# A printed formula warns when it is this far on the unsafe side of the exact one.
_WRAP_MARGIN = 0.5
_LENGTH_MARGIN = 0.002


class Printed(NamedTuple):
    """A maker's short formulas, for `formulas=printed`. `half_pi` is None where it uses π/2."""

    source: Source
    half_pi: float | None
    degrees_per_radian: float
    speed_divisor: float
    pi: float | None = None


@dataclass(frozen=True, eq=False)
class Pulleys:
    """Two pulleys and their arrangement, before the distance between them is known."""

    d1: Symbol
    d2: Symbol
    arrangement: str = "open"
    d3: Symbol | None = None
    printed: Printed | None = None

    @property
    def small(self) -> Symbol:
        return self.d1 if self.d1.value <= self.d2.value else self.d2

    @property
    def large(self) -> Symbol:
        return self.d2 if self.d1.value <= self.d2.value else self.d1

    @property
    def touching(self) -> float:
        """The centre distance at which they touch."""
        if self.arrangement == "perpendicular" and self.d3 is not None:
            return (self.large.value + self.d3.value) / 2
        return (self.d1.value + self.d2.value) / 2

    @cached_property
    def shortest_path(self) -> float:
        return self.length_at(Num(self.touching)).value

    def length_at(self, centre: Num) -> Num:
        d1, d2 = self.d1, self.d2
        half_pi = self.printed.half_pi if self.printed and self.printed.half_pi else PI / 2
        if self.arrangement == "perpendicular":
            arcs = half_pi * (d1 + d2 + (0 if self.d3 is None else self.d3))
            return 4 * centre + arcs + (d1**2 + d2**2) / (8 * centre)
        if self.arrangement == "half-crossed":
            if self.printed:
                return 2 * centre + half_pi * (d1 + d2) + (d1**2 + d2**2) / (4 * centre)
            arc1, arc2 = (d * (90 + atan(d / (2 * centre))) for d in (d1, d2))
            return 2 * centre + PI / 180 * (arc1 + arc2)
        offset = self._offset
        if self.printed:
            return 2 * centre + half_pi * (d1 + d2) + offset**2 / (4 * centre)
        half_turns, per_degree = self._arc_terms
        return 2 * self.span_at(centre) + (half_turns + per_degree * asin(offset / (2 * centre)))

    def span_at(self, centre: Num) -> Num:
        if self.arrangement in ("open", "crossed"):
            return sqrt(centre**2 - (self._offset / 2) ** 2)
        return centre

    def wrap_at(self, centre: Num) -> Num:
        """On the small pulley of an open or crossed drive."""
        if self.arrangement == "crossed":
            return 180 + 2 * asin(self._offset / (2 * centre))
        if self.printed:
            return 180 - self.printed.degrees_per_radian * self._offset / centre
        return 2 * acos(self._offset / (2 * centre))

    def centre_for(self, length: float) -> float | None:
        """The centre distance that gives this path; None if the pulleys would touch."""
        if length <= self.shortest_path:
            return None
        # The path is convex in the centres, so secants from too far apart close in from that side.
        spans = 4 if self.arrangement == "perpendicular" else 2
        centre = (length - 1.5 * (self.d1.value + self.d2.value)) / spans
        excess, slope = self.length_at(Num(centre)).value - length, float(spans)
        while excess > 1e-13 * length:
            step, before = excess / slope, excess
            centre -= step
            excess = self.length_at(Num(centre)).value - length
            slope = (before - excess) / step
        return centre

    def centre_for_wrap(self, wrap: float) -> float | None:
        """The centre distance that gives this wrap, under half a turn, in an open drive."""
        if self.arrangement != "open":
            return None
        offset = self._offset.value
        if self.printed:
            return self.printed.degrees_per_radian * offset / (180 - wrap)
        return offset / (2 * cos(wrap / 2).value)

    @cached_property
    def _arc_terms(self) -> tuple[Num, Num]:
        """What no centre distance changes. Solving for one asks for the length again and again."""
        return PI / 2 * (self.d1 + self.d2), PI / 180 * self._offset

    @cached_property
    def _offset(self) -> Num:
        return self.d1 + self.d2 if self.arrangement == "crossed" else self.large - self.small


@dataclass(frozen=True, eq=False)
class Path:
    """A belt on its pulleys."""

    pulleys: Pulleys
    centre: Symbol
    length: Symbol
    wrap_small: Symbol
    wrap_large: Symbol
    span: Symbol


def belt_path(
    sheet: Sheet, pulleys: Pulleys, *, centre: Symbol | None = None, length: Symbol | None = None
) -> Path:
    """The path from whichever is given. Refuses pulleys that touch and a belt that is too short."""
    require_guide_pulley(sheet, pulleys)
    if centre is not None:
        sheet.require(centre > pulleys.touching, "centre", lambda: _too_close(pulleys.touching))
        length = _length_step(sheet, pulleys, centre)
    elif length is not None:
        shortest = pulleys.shortest_path
        sheet.require(length > shortest, "length", too_short(shortest))
        centre = centre_step(sheet, pulleys, length, "Centre distance", "C")
    assert centre is not None
    assert length is not None
    path = Path(
        pulleys, centre, length, *_wraps(sheet, pulleys, centre), _span(sheet, pulleys, centre)
    )
    if pulleys.printed:
        _check_printed(sheet, path)
    return path


def too_short(shortest: float) -> str:
    return f"The belt is too short to go round. It must be longer than {_and_nearest(shortest)}"


def _too_close(touching: float) -> str:
    limit = _and_nearest(touching)
    return f"The pulleys touch or overlap. The centre distance must be more than {limit}"


def _and_nearest(limit: float) -> str:
    return f"{amount(limit, 'mm', 'down')}. Use at least {amount(limit * (1 + 1e-6), 'mm', 'up')}."


def require_guide_pulley(sheet: Sheet, pulleys: Pulleys) -> None:
    if pulleys.arrangement == "perpendicular":
        sheet.require(
            pulleys.d3 is not None, "d3", "A perpendicular drive needs its guide pulley diameter."
        )
    elif pulleys.d3 is not None:
        sheet.note("The guide pulley is not used: only a perpendicular drive has guide pulleys.")


def centre_step(sheet: Sheet, pulleys: Pulleys, length: Symbol, label: str, symbol: str) -> Symbol:
    """The centre distance for a path; where the pulleys touch, if the path is shorter than that."""
    centre = pulleys.centre_for(length.value)
    solved = f"Solved so that the path is {length}."
    return sheet.lookup(
        label,
        symbol,
        pulleys.touching if centre is None else centre,
        unit="mm",
        source=_length_source(pulleys),
        basis="estimated" if pulleys.arrangement == "perpendicular" else "derived",
        by=[length, pulleys.d1, pulleys.d2],
        note="Here the pulleys touch." if centre is None else solved,
    )


def draw_path(sheet: Sheet, path: Path, teeth: tuple[int, int] | None = None) -> None:
    pulleys = path.pulleys
    d3 = None if pulleys.d3 is None else pulleys.d3.value
    sizes = (pulleys.d1.value, pulleys.d2.value, path.centre.value)

    def drawing() -> "Figure":
        from beltcore.drawing import drive_drawing  # text and JSON start faster without it

        return drive_drawing(pulleys.arrangement, *sizes, d3, teeth=teeth)

    sheet.draw(drawing)


def rim_speed(diameter: Num, speed: Num) -> Num:
    """In m/s, from mm and rpm."""
    return PI * diameter * speed / 60000


def turning_speed(diameter: Num, rim: Num) -> Num:
    """In rpm, from mm and m/s."""
    return 60000 * rim / (PI * diameter)


def belt_speed(
    sheet: Sheet,
    diameter: Num,
    speed: Num,
    printed: Printed | None = None,
    label: str = "Belt speed",
    symbol: str = "v",
) -> Symbol:
    if printed is None:
        expression, source = rim_speed(diameter, speed), GEOMETRY.at("rim speed")
    else:
        rim = diameter if printed.pi is None else printed.pi * diameter
        expression, source = rim * speed / printed.speed_divisor, printed.source
    return sheet.formula(label, symbol, expression, unit="m/s", source=source)


def driven_speed(
    sheet: Sheet,
    pulleys: Pulleys,
    n1: Symbol,
    label: str = "Driven speed, nominal",
    symbol: str = "n_2",
) -> Symbol:
    return sheet.formula(
        label,
        symbol,
        n1 * pulleys.d1 / pulleys.d2,
        unit="rpm",
        source=GEOMETRY.at("equal rim speeds"),
    )


def true_driven_speed(
    sheet: Sheet,
    pulleys: Pulleys,
    n1: Symbol,
    thickness: Symbol,
    label: str = "Driven speed, with the belt's thickness",
    symbol: str = "n_2,true",
) -> Symbol:
    return sheet.formula(
        label,
        symbol,
        n1 * (pulleys.d1 + thickness) / (pulleys.d2 + thickness),
        unit="rpm",
        source=GEOMETRY.at("equal speeds on the belt's neutral line"),
        note="Under load, creep makes the driven pulley a little slower still.",
    )


def _length_source(pulleys: Pulleys) -> Source:
    if pulleys.arrangement == "open":
        return pulleys.printed.source if pulleys.printed else _TANGENTS
    if pulleys.printed or pulleys.arrangement == "perpendicular":
        return SPECIAL_DRIVES
    if pulleys.arrangement == "crossed":
        return _TANGENTS
    return GEOMETRY.at("quarter turn, with the pulleys offset for tracking")


def _length_step(sheet: Sheet, pulleys: Pulleys, centre: Symbol) -> Symbol:
    guessed = pulleys.arrangement == "perpendicular"
    return sheet.formula(
        "Path length",
        "L",
        pulleys.length_at(centre),
        unit="mm",
        source=_length_source(pulleys),
        estimated=guessed,
        note="We lack the maker's drawing of this drive. Measure the path." if guessed else "",
    )


def _wraps(sheet: Sheet, pulleys: Pulleys, centre: Symbol) -> tuple[Symbol, Symbol]:
    small, large = ("Wrap on the small pulley", "β"), ("Wrap on the large pulley", "β_large")
    if pulleys.arrangement not in ("open", "crossed"):
        source = OURS.at("drives that turn a corner are rated at half a turn")
        wrap = sheet.lookup(*small, 180, unit="°", source=source, basis="derived")
        return wrap, sheet.formula(*large, wrap, unit="°", source=source)
    is_open = pulleys.arrangement == "open"
    source = pulleys.printed.source if pulleys.printed and is_open else _TANGENTS
    wrap = sheet.formula(*small, pulleys.wrap_at(centre), unit="°", source=source)
    return wrap, sheet.formula(*large, 360 - wrap if is_open else wrap, unit="°", source=_TANGENTS)


def _span(sheet: Sheet, pulleys: Pulleys, centre: Symbol) -> Symbol:
    return sheet.formula(
        "Free span",
        "l_s",
        pulleys.span_at(centre),
        unit="mm",
        source=_TANGENTS,
        estimated=pulleys.arrangement == "perpendicular",
    )


def _check_printed(sheet: Sheet, path: Path) -> None:
    pulleys = path.pulleys
    exact = Pulleys(pulleys.d1, pulleys.d2, pulleys.arrangement, pulleys.d3)
    length = exact.length_at(path.centre).value
    found = []
    if abs(path.length.value - length) > _LENGTH_MARGIN * length:
        found.append(f"a path of {path.length}, but it is {amount(length, 'mm')}")
    if pulleys.arrangement == "open":
        wrap = exact.wrap_at(path.centre).value
        if path.wrap_small.value > wrap + _WRAP_MARGIN:
            found.append(f"a wrap of {path.wrap_small}, but it is only {amount(wrap, '°')}")
    if found:
        message = f"They give {'; and '.join(found)}. Use the exact formulas."
        sheet.judge("printed_geometry", "Printed formulas", "warning", message, _TANGENTS)
