"""A Bancord round belt on a drive. The user cuts it short, joins it and pulls it on."""

from dataclasses import replace
from functools import cached_property
from typing import TYPE_CHECKING, Any

from beltcore.belts import Belt
from beltcore.belts.bancord import BancordBelt
from beltcore.drive.cases import Duty, LoadCase
from beltcore.drive.description import DriveInputs
from beltcore.drive.loop import Contact, Loop
from beltcore.drive.model import BeltModel
from beltcore.drive.path import Printed
from beltcore.drive.records import Design, Limit, Rating, StrandForce, StretchWindow, Unknown, known
from beltcore.drive.sizing import check_count
from beltcore.families.bancord import rating, steps, tension
from beltcore.sheet import Num, Sheet, Symbol, Value, maximum, once
from beltcore.sources import BANDO

if TYPE_CHECKING:
    from beltcore.drawing import Figure

_LENGTH = BANDO.at("Spliced belt length")


def make(given: DriveInputs[Any], belt: Belt) -> "BancordModel":
    return BancordModel(given, belt)


class BancordModel(BeltModel):
    """Bando's stretch is a share of the path, where an elongation is a share of the belt."""

    belt: BancordBelt
    counted = cut_short = always_fitted = True
    few_belts, most_belts = 4, 10
    size_check = ("power", "Power")
    sizing = BANDO.at("How to determine the right belt diameter")

    @cached_property
    def printed(self) -> Printed | None:
        if self.given.formulas != "printed":
            return None
        names = ("half_pi", "wrap_degrees", "pi")
        half_pi, degrees, short_pi = (self.catalog.bancord.constant(name).value for name in names)
        source = BANDO.at("Formulas for length, wrap and speed")
        return Printed(source, half_pi, degrees, 60000, short_pi)

    @once
    def diameter(self, sheet: Sheet) -> Symbol:
        belt, source = self.belt, self.belt.source_of("thickness")
        return sheet.lookup("Belt diameter", "D", belt.diameter, unit="mm", source=source)

    def thickness(self, sheet: Sheet, loop: Loop | None) -> Symbol:
        return self.diameter(sheet)

    @once
    def groove(self, sheet: Sheet) -> tuple[Symbol, Symbol]:
        table = steps.required_groove(self.belt, "measured_at", "Give the pitch diameters.")
        groove = steps.groove_steps(sheet, table)
        return groove.radius, groove.depth

    def least_diameter(self, contact: Contact, *, working: bool) -> Limit:
        return Limit(self.belt.min_pulley, self.belt.source_of("min_pulley"))

    @once
    def mass(self, sheet: Sheet, loop: Loop, size: Symbol | None) -> Symbol | None:
        own = self.given.mass_per_metre
        return steps.mass_step(sheet, self.belt) if own is None else own

    def breadth(self, size: Symbol) -> float:
        return size.value * (self.belt.groove.width if self.belt.groove else self.belt.diameter)

    def twist_width(self, size: Symbol | None) -> Symbol:
        return self.diameter(Sheet(brief=True))

    @once
    def stretch(self, sheet: Sheet, elongation: Symbol | None) -> Symbol:
        """At this elongation; with none, the user's stretch or the usual one."""
        if elongation is None:
            own, usual = self.given.option("stretch"), self.belt.stretch_usual
            name = ("Usual stretch", "s")
            return sheet.given_or(
                own, lambda: sheet.lookup(*name, usual.value, unit="%", source=usual.source)
            )
        share = 100 * elongation / (100 + elongation)
        return sheet.formula(
            "Stretch, as a share of the path", "s", share, unit="%", source=_LENGTH
        )

    @once
    def _elongation(self, sheet: Sheet) -> Symbol:
        if self.given.elongation is not None:
            return self.given.elongation
        return steps.true_elongation(sheet, "True elongation", "ε", self.stretch(sheet, None))

    def _stretch_at(self, sheet: Sheet, design: Design, elongation: Symbol | None) -> Symbol:
        return self.stretch(sheet, elongation if design.band else self.given.elongation)

    @once
    def table_ratings(self, sheet: Sheet, loop: Loop, duty: Duty) -> list[Symbol] | Unknown:
        """Of one belt at 180° and the usual stretch, for each load case."""
        own, source = self.given.option("rated_power"), self.belt.rating.source
        if not duty.cases:
            return Unknown("Give the speed to rate the belt.", source)
        driver = loop.contacts[0].diameter
        if not rating.check_speed(sheet, self.belt, driver, duty.cases, has_own=own is not None):
            return Unknown("The belt has no rating here. Mend the failed check first.", source)
        diameter = self.diameter(sheet)
        return [
            rating.from_table(sheet, self.belt, diameter, case) if own is None else own
            for case in duty.cases
        ]

    @once
    def arc_factor(self, sheet: Sheet, loop: Loop) -> Symbol | Unknown:
        table = self.catalog.bancord.arc_factors
        if loop.path is None:
            reason = "Bando rates this belt on two pulleys only. Check the driver as such a drive."
            return Unknown(reason, self.belt.rating.source)
        factor = rating.arc_factor(sheet, loop, loop.path, table)
        reason = "The belt has no rating here. Mend the failed check first."
        return Unknown(reason, table[-1].source) if factor is None else factor

    @once
    def ratings(
        self, sheet: Sheet, loop: Loop, duty: Duty, stretch: Symbol
    ) -> list[Symbol] | Unknown:
        """Of one belt at 180° and this stretch."""
        table = self.table_ratings(sheet, loop, duty)
        if isinstance(table, Unknown) or sheet.decide(stretch >= self.belt.stretch_usual.value):
            return table
        rated = []
        for case, usual in zip(duty.cases, table, strict=True):
            less = tension.at_less_stretch(self.catalog, self.belt, usual, case.belt_speed, stretch)
            name = f"Rating at this stretch{case.words}", case.symbol("P_s")
            less = less if less.value > 0 else maximum(less, 0)
            rated.append(
                sheet.formula(*name, less, unit="kW", source=tension.FITTED, estimated=True)
            )
        return rated

    def _powers(self, sheet: Sheet, loop: Loop, duty: Duty, stretch: Symbol) -> list[Num] | Unknown:
        rated, arc = self.ratings(sheet, loop, duty, stretch), self.arc_factor(sheet, loop)
        if isinstance(rated, Unknown):
            return rated
        return arc if isinstance(arc, Unknown) else [each * arc for each in rated]

    def rate(self, sheet: Sheet, loop: Loop, duty: Duty) -> Rating | Unknown:
        stretch = self.stretch(sheet, self.given.elongation)
        if isinstance(powers := self._powers(sheet, loop, duty, stretch), Unknown):
            return powers
        return Rating(powers, self._elongation(sheet))

    @once
    def pull_at(
        self, sheet: Sheet, loop: Loop, duty: Duty, case: LoadCase, elongation: Symbol
    ) -> Num | Unknown:
        if not duty.cases:
            # The pull is greatest at the table's lowest speed.
            case = replace(
                case, belt_speed=Symbol("v", self.belt.rating.points[0][0], "m/s", "derived")
            )
            duty = replace(duty, cases=(case,))
        powers = self._powers(sheet, loop, duty, self.stretch(sheet, elongation))
        if isinstance(powers, Unknown):
            return powers
        name = f"Pull of one belt{case.words}", case.symbol("F_1")
        pull = 1000 * powers[duty.cases.index(case)] / case.belt_speed
        return sheet.formula(*name, pull, unit="N", source=self.sizing)

    def standard_size(self, sheet: Sheet, required: Symbol | None) -> Symbol:
        if required is not None:
            return required
        return sheet.lookup("Number of belts", "z", 1, unit="", source=self.sizing, basis="derived")

    def window(self, sheet: Sheet, duty: Duty) -> StretchWindow:
        # Bando's words count the stretch on the belt, and its formula on the path. Both pass.
        low, high = self.belt.stretch_min, self.belt.stretch_max
        least = sheet.lookup("Least elongation", "ε_min", low.value, unit="%", source=low.source)
        most = sheet.lookup("Greatest stretch", "s_max", high.value, unit="%", source=high.source)
        greatest = steps.true_elongation(sheet, "Greatest elongation", "ε_max", most)
        return StretchWindow(least, greatest, low.source, firm_least=True)

    def asked_elongation(self, sheet: Sheet, duty: Duty) -> Symbol | None:
        is_asked = self.given.elongation is not None or self.given.option("stretch") is not None
        return self._elongation(sheet) if is_asked else None

    def elongation_for(self, sheet: Sheet, design: Design) -> Symbol:
        return self._elongation(sheet)

    def usual_elongation(self, sheet: Sheet) -> Symbol:
        return self._elongation(sheet)

    def strand_force(self, sheet: Sheet, design: Design) -> StrandForce | Unknown:
        stretch = self._stretch_at(sheet, design, design.tightest)
        return tension.strand_force(sheet, self.catalog, self.belt, self.diameter(sheet), stretch)

    def new_belt_ratio(self, sheet: Sheet) -> Symbol:
        return tension.new_belt_ratio(sheet)

    def order(self, sheet: Sheet, design: Design, *more: str) -> Value[str] | None:
        if design.length is None or design.size is None:
            return None
        return self.cut_order(sheet, design.length, design.size, *more)[1]

    def cut_order(
        self, sheet: Sheet, loop_length: Symbol, belts: Symbol | None, *more: str
    ) -> tuple[Symbol, Value[str]]:
        cut = self._with_allowance(sheet, loop_length)
        return cut, steps.cord_order(self.belt, cut, belts, *more)

    @once
    def _with_allowance(self, sheet: Sheet, length: Symbol) -> Symbol:
        if (allowance := self.given.option("allowance")) is None:
            return length
        label = "Length to cut, with the allowance"
        return sheet.formula(label, "L_cut", length + allowance, unit="mm", source=_LENGTH)

    def check(self, sheet: Sheet, design: Design) -> None:
        if design.duty.cases:
            self.table_ratings(sheet, design.loop, design.duty)
        if design.loop.path:
            steps.check_rims(sheet, design.loop.path, self.belt)
        if design.size is not None:
            check_count(sheet, self, design.size, "Cut and splice them alike")
        if design.duty.is_drive:
            sheet.note("Under load, creep makes the driven pulley a little slower than shown.")

    def check_elongation(self, sheet: Sheet, design: Design) -> None:
        given = self.given
        if given.elongation is None and (given.asks("stretch") or given.given("stretch")):
            self.check_cut(sheet, self.stretch(sheet, None))
        else:
            super().check_elongation(sheet, design)

    def check_cut(self, sheet: Sheet, stretch: Symbol) -> None:
        steps.check_stretch(sheet, stretch, self.belt)

    def check_temperature(self, sheet: Sheet) -> None:
        steps.check_heat(sheet, self.given.temperature, self.belt)

    def joining(self, sheet: Sheet) -> dict[str, Symbol | None]:
        time, heat = steps.splice_steps(sheet, self.catalog, self.belt)
        return {"splice_time": time, "splice_temperature": heat}

    def figures(self, sheet: Sheet, design: Design) -> dict[str, Any]:
        found: dict[str, Any] = {"stretch": self._stretch_at(sheet, design, design.elongation)}
        if design.length is not None:
            found["cut_length"] = self._with_allowance(sheet, design.length)
        if design.duty.is_drive:
            found["rated_power"] = self._governing(sheet, design)[1]
            found["arc_factor"] = known(self.arc_factor(sheet, design.loop))
        sheet.section("Splicing")
        return found | self.joining(sheet)

    def _governing(self, sheet: Sheet, design: Design) -> tuple[LoadCase, Symbol | None]:
        """The load case that asks most of the belt, and its rating at 180°."""
        duty, stretch = design.duty, self.stretch(sheet, self.given.elongation)
        if (rated := known(self.ratings(sheet, design.loop, duty, stretch))) is None:
            return duty.slowest, None
        pairs = zip(duty.cases, rated, strict=True)
        return min(pairs, key=lambda each: duty.at_driver_speed(each[1], each[0]).value)

    def draw(self, sheet: Sheet, design: Design, fold: str = "") -> None:
        case, rated = self._governing(sheet, design)
        if rated is None or design.capacity is None:
            return
        power, capacity = design.duty.slowest.power, design.capacity.value
        asked = rated.value * power.value / capacity if power is not None and capacity else None

        def plot() -> "Figure":
            from beltcore.families.bancord.plot import rating_plot  # only if it is shown

            return rating_plot(self.belt, case, rated, asked)

        sheet.draw(plot, fold=fold)
