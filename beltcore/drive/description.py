"""A drive's inputs, declared once. Every page takes them all, and shows those that it uses."""

from collections.abc import Iterable, Mapping
from dataclasses import replace
from typing import Any, ClassVar, Literal

from beltcore.belts import Belt
from beltcore.belts.catalog import METHODS
from beltcore.drive import inputs
from beltcore.drive.records import Attempt
from beltcore.errors import InputError
from beltcore.sheet import (
    Calculator,
    Choices,
    Field,
    OneOf,
    OptionalBelt,
    OptionalChoice,
    OptionalInput,
    Out,
    Reader,
    Symbol,
    YesNo,
    belt_field,
    reuse,
)

DISTANCES = ("centre", "length", "belt_length")
STARTING = (
    *("inertia2", "rotor_mass", "rotor_diameter", "rotor_shape", "inertia1"),
    *("start_factor", "ramp_time", "start_load", "stop_time", "brake_on"),
)
START_RIVALS = (
    OneOf(("inertia2", "rotor_mass"), required=False),
    OneOf(("start_factor", "ramp_time"), required=False),
)
# A marking's length is printed to the nearest mm.
_SAME = 0.51
# Inputs that stand for each other.
_RIVALS = (
    OneOf(("power", "torque"), required=False),
    OneOf(DISTANCES, required=False, unless="fixed_centres"),
    OneOf(("service_factor", "duty"), required=False),
    OneOf(("elongation", "stretch", "basic_elongation"), required=False),
    OneOf(("mass_per_area", "mass_per_metre"), required=False),
    *START_RIVALS,
)


class DriveInputs(Calculator[Out]):
    """The base of each calculator that can describe a drive.

    Attributes:
        shows: The inputs in its form, in order. It may declare one anew, to change its words.
        needs: Those that must be given. `centre` stands for any way to give the distance.
        quiet: Those that it shows, but does not ask for where they are missing.
        without_duty: What it does where no service factor, machine or motor is given.
            "if loaded" is "unchecked" where there is a load.
        lenient: Whether it answers with what it has, where a belt's elongation cannot be found.
        buys_new: Whether a belt of a given width is yet to be ordered.
        conveys: Whether the belt slides over a bed, so that its best grip is not wanted.
        both_faces: Whether rollers always run on both faces of its belt.
    """

    shows: ClassVar[tuple[str, ...]] = ()
    needs: ClassVar[tuple[str, ...]] = ()
    quiet: ClassVar[tuple[str, ...]] = ()
    without_duty: ClassVar[Literal["refuse", "unchecked", "if loaded", "note"]] = "note"
    lenient: ClassVar[bool] = False
    buys_new: ClassVar[bool] = False
    conveys: ClassVar[bool] = False
    both_faces: ClassVar[bool] = False

    belt: OptionalBelt[Belt] = belt_field(
        "Belt", METHODS, example="NE 22", group=inputs.BELT, default=None
    )
    width: OptionalInput = reuse(inputs.WIDTH, default=None)
    belts: OptionalInput = reuse(inputs.BELTS, default=None)
    elongation: OptionalInput = reuse(inputs.ELONGATION, default=None)
    thickness: OptionalInput = reuse(inputs.THICKNESS, default=None)
    friction: OptionalInput = reuse(inputs.FRICTION, default=None)
    initial_tension: OptionalInput = reuse(inputs.INITIAL_TENSION, default=None)
    mass_per_area: OptionalInput = reuse(inputs.MASS_PER_AREA, default=None)
    mass_per_metre: OptionalInput = reuse(inputs.MASS_PER_METRE, rare=True, default=None)

    power: OptionalInput = reuse(inputs.POWER, default=None)
    torque: OptionalInput = reuse(inputs.TORQUE, default=None)
    n1: OptionalInput = reuse(inputs.N1, default=None)
    n1_max: OptionalInput = reuse(inputs.N1_MAX, default=None)
    machine: OptionalChoice = reuse(inputs.MACHINE, default=None)
    motor: OptionalChoice = reuse(inputs.MOTOR, default=None)
    service_factor: OptionalInput = reuse(inputs.SERVICE_FACTOR, default=None)
    duty: OptionalInput = reuse(inputs.DUTY_FACTOR, default=None)

    d1: OptionalInput = reuse(inputs.D1, default=None)
    d2: OptionalInput = reuse(inputs.D2, default=None)
    measured_at: OptionalChoice = reuse(inputs.MEASURED_AT, default="pitch")
    centre: OptionalInput = reuse(inputs.CENTRE, default=None)
    length: OptionalInput = reuse(inputs.LENGTH, default=None)
    belt_length: OptionalInput = reuse(inputs.BELT_LENGTH, default=None)
    fixed_centres: YesNo = reuse(inputs.FIXED_CENTRES, default="no")
    centres_are: OptionalChoice = reuse(inputs.CENTRES_ARE, default=None)
    arrangement: OptionalChoice = reuse(inputs.ARRANGEMENT, default="open")
    d3: OptionalInput = reuse(inputs.D3, default=None)
    pulley_count: OptionalInput = reuse(inputs.PULLEY_COUNT, default=2)
    shafts: OptionalChoice = reuse(inputs.SHAFTS, default="level")
    centre_tolerance: OptionalInput = reuse(inputs.CENTRE_TOLERANCE, default=0)
    pulley_tolerance: OptionalInput = reuse(inputs.PULLEY_TOLERANCE, default=0)
    length_tolerance: OptionalInput = reuse(inputs.LENGTH_TOLERANCE, default=None)

    inertia2: OptionalInput = reuse(inputs.INERTIA2, rare=True, default=None)
    rotor_mass: OptionalInput = reuse(inputs.ROTOR_MASS, rare=True, default=None)
    rotor_diameter: OptionalInput = reuse(inputs.ROTOR_DIAMETER, rare=True, default=None)
    rotor_shape: OptionalChoice = reuse(inputs.ROTOR_SHAPE, rare=True, default=None)
    inertia1: OptionalInput = reuse(inputs.INERTIA1, rare=True, default=None)
    start_factor: OptionalInput = reuse(inputs.START_FACTOR, rare=True, default=None)
    ramp_time: OptionalInput = reuse(inputs.RAMP_TIME, rare=True, default=None)
    start_load: OptionalInput = reuse(inputs.START_LOAD, rare=True, default=None)
    stop_time: OptionalInput = reuse(inputs.STOP_TIME, rare=True, default=None)
    brake_on: OptionalChoice = reuse(inputs.BRAKE_ON, rare=True, default=None)

    max_shaft_load: OptionalInput = reuse(inputs.MAX_SHAFT_LOAD, default=None)
    motor_frame: OptionalChoice = reuse(inputs.MOTOR_FRAME, default=None)
    max_width: OptionalInput = reuse(inputs.MAX_WIDTH, default=None)
    temperature: OptionalInput = reuse(inputs.TEMPERATURE, default=None)
    bending_limit: OptionalInput = reuse(inputs.BENDING_LIMIT, default=None)
    joinable: YesNo = reuse(inputs.JOINABLE, default="no")
    antistatic: YesNo = reuse(inputs.ANTISTATIC, default="no")
    food: YesNo = reuse(inputs.FOOD, default="no")
    chemicals: Choices = reuse(inputs.CHEMICALS_ON_BELT, default=None)

    exciter: OptionalInput = reuse(
        inputs.EXCITER,
        help=f"{inputs.EXCITER.help} For a speed range, at its lowest.",
        default=None,
    )
    marks: OptionalInput = reuse(inputs.MARKS, default=None)
    formulas: OptionalChoice = reuse(inputs.FORMULAS, default="exact")

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        if "shows" in vars(cls) and "one_of" not in vars(cls):
            shown = (
                group._replace(
                    names=tuple(name for name in group.names if name in cls.fields),
                    required=group.names[0] in cls.needs,
                )
                for group in _RIVALS
            )
            cls.one_of = tuple(group for group in shown if len(group.names) > 1)

    @classmethod
    def _own_fields(cls) -> dict[str, Field[Any, Any]]:
        if "shows" not in vars(cls) or not cls.shows:
            return {}
        declared = SHARED | super()._own_fields()
        shown = {name: declared.get(name) or cls.carried_fields()[name] for name in cls.shows}
        required = (name for name in cls.needs if name != "centre")
        return shown | {name: replace(shown[name], default=...) for name in required}

    @classmethod
    def carried_fields(cls) -> Mapping[str, Field[Any, Any]]:
        return SHARED

    def _fill(self, names: Iterable[str], given: Mapping[str, Any], reader: Reader) -> None:
        super()._fill(names, given, reader)
        # As plain attributes too, since `select` reads each of them for every belt.
        vars(self).update({name: self._held.get(name) for name in self._attributes})

    def _settle(self) -> None:
        if (belt := self._held.get("belt")) is not None and belt.marked:
            self._take_marking(belt)
        for group in _RIVALS:
            present = [name for name in group.names if name in self._held]
            if len(present) > 1:
                self._keep_one(group, list(self.given(*present)))
        if "centre" in self.needs and not any(name in self._held for name in DISTANCES):
            self._require_one(OneOf(tuple(name for name in DISTANCES if name in self.fields)))

    def _take_marking(self, belt: Belt) -> None:
        """What the marking says becomes inputs of their own, which every page and link knows."""
        assert belt.marked is not None
        for name, value in zip(("belt_length", "belts"), belt.marked, strict=True):
            if value is None:
                continue
            held, entry = self.field_named(name).read(value, Reader(self.catalog))
            if self.given(name) and abs(self._held[name].value - value) > _SAME:
                message = f"The belt's marking gives {held}, not {self._held[name]}."
                raise InputError(name, f"{message} Leave this empty, or name only the section.")
            self._held[name] = held
            self._entries[name] = replace(entry, carried=name not in self.fields)
        self._held["belt"] = self.catalog.find(belt.name)
        self._entries["belt"] = replace(self._entries["belt"], written=belt.name)

    def _keep_one(self, group: OneOf, present: list[str]) -> None:
        """What is typed into the form displaces what came with a link."""
        if self.is_fixed and "belt_length" in present:
            present.remove("belt_length")
        if any(name in self.fields for name in present):
            for name in [name for name in present if name not in self.fields]:
                del self._held[name], self._entries[name]
                present.remove(name)
        self._require_one(OneOf(tuple(present), False, "" if self.is_fixed else group.unless))

    def option(self, name: str) -> Any:
        """An input that a family of belts declares. None where the user did not give it."""
        entry = self._entries.get(name)
        return self._held[name] if entry is not None and entry.given else None

    def asks(self, name: str) -> bool:
        """Whether to tell the user that this input is missing."""
        return name in self.fields and name not in self.quiet

    @property
    def is_fixed(self) -> bool:
        return bool(self.fixed_centres)

    @property
    def describes_start(self) -> bool:
        """Whether anything is said about a start or a stop."""
        return not self._held.keys().isdisjoint(STARTING)

    @property
    def is_loaded(self) -> bool:
        return self.power is not None or self.torque is not None

    @property
    def has_speed(self) -> bool:
        return self.n1 is not None

    @property
    def belt_count(self) -> Symbol | None:
        """The number of belts side by side, where it is not ours to find."""
        return self.belts

    def missing_duty(self) -> InputError:
        message = "Choose the driven machine, or give the service factor, for example 1.35."
        return InputError("service_factor", message)

    def tried(self, **changes: Any) -> Attempt | None:
        """The same drive with some inputs changed. None if that cannot be calculated."""
        return None


SHARED = {name: each for name, each in vars(DriveInputs).items() if isinstance(each, Field)}
