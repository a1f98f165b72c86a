"""Sizes or checks a conveyor on round or V belts, and compares belts and supports."""

from collections.abc import Mapping
from functools import partial
from math import inf

from beltcore.belts import Belt, Catalog
from beltcore.belts.conveyor import ConveyorBelt
from beltcore.calculators.conveyor import checks
from beltcore.calculators.conveyor.declaration import ConveyorInputs, ConveyorOutputs
from beltcore.calculators.conveyor.pull import Pulls, Setup, Sized, pulls, size
from beltcore.calculators.steps.motor import motor_power, start_power
from beltcore.drawing.conveyors import conveyor_sketch
from beltcore.drive.measuring import pitch_step, to_middle
from beltcore.errors import InputError
from beltcore.families.conveyor.pulley import check_pulley
from beltcore.sheet import PI, Row, Sheet, Symbol, Value, basis_of, lead, texts
from beltcore.sheet.result import verdict_of
from beltcore.sources import CONVEYOR_GUIDE, GEOMETRY, MECHANICS
from beltcore.units import size_to_order

_VERDICTS = ("ok", "warning", "fail")


class Conveyor(ConveyorInputs):
    """With no belt or no support given, all are compared and the best is worked out."""

    name = "conveyor"
    title = "Conveyor on round or V belts"
    summary = "The pull, the number of belts and the motor for goods carried on round or V belts."
    example = texts(load=1350, stop_and_go="yes", conveyor_length=20000, pulley=360, belt_speed=0.3)

    @classmethod
    def example_for(cls, belt: Belt, catalog: Catalog) -> Mapping[str, str] | None:
        if not isinstance(belt, ConveyorBelt) or not belt.frictions:
            return None
        return texts(
            load=belt.pull / 4,
            conveyor_length=5000,
            pulley=belt.recommended_pulley,
            belt=belt.name,
            support=min(belt.frictions, key=lambda each: each.value).support.name,
            belts=2,
            belt_speed=0.3,
        )

    def calculate(self, sheet: Sheet) -> ConveyorOutputs:
        setups, options = self._setups(), None
        setup = setups[0]
        if len(setups) > 1:
            setup, options = self._compare(setups)
            sheet.note("The figures are for the first option in the comparison.")
        belt, support = setup
        found, sized = self._work(sheet, setup)
        friction_needed = self._check_machine(sheet)
        sheet.section("Length")
        pulley = self._pitch(sheet, belt)
        elongation, length, cut_length = self._lengths(sheet, belt, pulley)
        sheet.section("Drive")
        torque, start_torque = self._torques(sheet, found, pulley)
        power, running, starting = self._powers(sheet, found)
        if belt and belt.reinforced:
            sheet.note("A reinforced belt is too stiff to stretch on by hand. Fit a tensioner.")
        # That page knows nothing of the goods, and would pass a belt that cannot carry them.
        if belt and verdict_of(sheet.checks) != "fail":
            sheet.lead_to(
                "fitting",
                "Fit and tension the belt",
                belt=belt.name,
                d1=self.pulley,
                d2=self.pulley,
                centre=self.conveyor_length,
                elongation=self.elongation,
                belts=sized.belts,
                **self.given("measured_at", "food"),
            )
        sheet.draw(
            lambda: conveyor_sketch(
                load=self.load.value,
                pull=found.running.value,
                slope=found.slope,
                support=support.label if support else f"Friction {found.friction}",
                rollers=support is not None and support.name == "rollers",
                length=None if self.conveyor_length is None else self.conveyor_length.value,
                pulley=None if self.pulley is None else self.pulley.value,
            )
        )
        return ConveyorOutputs(
            belt=Value(belt.name, "", "user" if self.belt else "derived") if belt else None,
            belts=sized.belts,
            safety=sized.safety,
            effective_pull=found.running,
            order_text=_order(belt, sized.belts, cut_length) if belt else None,
            support=support.label if support else None,
            friction=found.friction,
            start_pull=found.start,
            max_load_per_belt=sized.max_load_per_belt,
            max_load=sized.max_load,
            elongation=elongation,
            length=length,
            cut_length=cut_length,
            torque=torque,
            start_torque=start_torque,
            power=power,
            motor_power=running,
            start_power=starting,
            friction_needed=friction_needed,
            options=options,
            measured_at=None if pulley is None else self.measured_at,
        )

    def _setups(self) -> list[Setup]:
        maker = self.catalog.conveyor
        support = maker.supports[self.support] if self.support else None
        if self.belt_pull is not None:
            return [Setup(None, support)]
        belts = [self.belt] if self.belt else maker.belts
        if self.food and not self.belt:
            belts = [belt for belt in belts if belt.properties["food_contact"].value == "yes"]
            if not belts:
                message = "Our documents approve no round or V conveyor belt for food. "
                raise InputError("food", f"{message}{checks.FOOD_BELTS} Or give your own belt.")
        if self.friction is not None:
            return [Setup(belt, support) for belt in belts]
        published = [
            Setup(belt, each.support)
            for belt in belts
            for each in belt.frictions
            if support in (None, each.support)
        ]
        return published or [Setup(belts[0], support)]

    def _work(self, sheet: Sheet, setup: Setup) -> tuple[Pulls, Sized]:
        printed = self.formulas == "printed"
        sheet.section("Pull")
        found = pulls(sheet, self, setup, printed)
        sheet.section("Belts")
        sized = size(sheet, self, setup, found, printed)
        if self.food:
            checks.check_for_food(sheet, setup)
        checks.check_safety(sheet, self, sized)
        checks.check_steady(sheet, self, sized)
        check_pulley(sheet, self._pitch(Sheet(), setup.belt), setup.belt, self.min_pulley)
        checks.check_brake(sheet, found)
        if printed:
            checks.check_printed(sheet, self, setup, found)
        return found, sized

    def _check_machine(self, sheet: Sheet) -> Symbol | None:
        """What no choice of belt changes. Gives the friction that the goods need."""
        needed = checks.check_slope(sheet, self)
        checks.check_speed(sheet, self)
        return needed

    def _compare(self, setups: list[Setup]) -> tuple[Setup, list[Row]]:
        """Best is: passes, then fewest belts, then the smallest pulley, then the most safety."""
        ranked, machine = [], Sheet(brief=True)
        self._check_machine(machine)
        for setup in setups:
            belt, support = setup
            assert belt is not None
            scratch = Sheet()
            found, sized = self._work(scratch, setup)
            worst = _worst(scratch)
            safety = None if sized.safety is None else sized.safety.value
            chosen = {"belt": belt.name, "support": support.name if support else None}
            row = Row(
                {
                    "belt": belt.name,
                    "support": support.label if support else None,
                    "friction": found.friction.value,
                    "start_pull": found.start.value,
                    "belts": sized.belts.value,
                    "safety": safety,
                    "recommended_pulley": belt.recommended_pulley,
                    "verdict": _VERDICTS[max(worst, _worst(machine))],
                },
                lead=lead(self.name, belt.name, **{**self.given(*self.fields), **chosen}),
            )
            rank = worst, sized.belts.value, belt.recommended_pulley, -(safety or inf)
            ranked.append((rank, setup, row))
        ranked.sort(key=lambda each: each[0])
        return ranked[0][1], [row for _, _, row in ranked]

    def _pitch(self, sheet: Sheet, belt: ConveyorBelt | None) -> Symbol | None:
        where = self.measured_at
        if self.pulley is None or where == "pitch":
            return self.pulley
        message = "The guide gives no groove. Measure where the belt touches the pulley."
        sheet.require(where in ("surface", "back"), "measured_at", message)
        if belt is None:
            raise InputError("measured_at", "Choose the belt, or give the pitch diameter.")
        thickness = Symbol("t", belt.thickness, "mm", belt.basis_of("thickness"))
        return pitch_step(
            sheet, "pulley", self.pulley, partial(to_middle, where=where, shift=thickness)
        )

    def _lengths(
        self, sheet: Sheet, belt: ConveyorBelt | None, pulley: Symbol | None
    ) -> tuple[Symbol | None, ...]:
        """The pretension, the path and the length to cut."""
        elongation, centre = self.elongation, self.conveyor_length
        if belt and elongation is None:
            elongation = sheet.lookup(
                "Pretension",
                "ε",
                belt.elongation,
                unit="%",
                source=belt.source_of("pretension_min"),
            )
        elif belt and elongation is not None and sheet.decide(elongation < belt.elongation):
            message = f"The belt gives its full pull only at {belt.elongation:g} %. Stretch it so."
            sheet.judge(
                "elongation", "Pretension", "warning", message, belt.source_of("pretension_min")
            )
        elif belt and elongation is not None and sheet.decide(elongation > belt.elongation):
            message = (
                f"{elongation} is over the belt's {belt.elongation:g} %, so the pretension alone "
                "is more than its permitted pull. Stretch it less."
            )
            sheet.judge(
                "elongation", "Pretension", "warning", message, belt.source_of("pretension_min")
            )
        if centre is None or pulley is None:
            sheet.note("Give the conveyor's length and the pulley to get the length to cut.")
            return elongation, None, None
        message = f"The pulleys touch. The conveyor must be longer than {pulley:up}."
        sheet.require(centre > pulley, "conveyor_length", message)
        source = GEOMETRY.at("two equal pulleys")
        length = sheet.formula(
            "Path length", "L_p", 2 * centre + PI * pulley, unit="mm", source=source
        )
        if elongation is None:
            sheet.note("Give the belt's pretension to get the length to cut.")
            return None, length, None
        cut_length = sheet.formula(
            "Length to cut",
            "L_cut",
            length / (1 + elongation / 100),
            unit="mm",
            source=CONVEYOR_GUIDE.at("Choosing a belt"),
            note="The stretch is counted on the relaxed belt. Add what the joint takes.",
        )
        return elongation, length, cut_length

    def _torques(
        self, sheet: Sheet, found: Pulls, pulley: Symbol | None
    ) -> tuple[Symbol | None, Symbol | None]:
        if pulley is None:
            return None, None
        source = MECHANICS.at("torque is force times radius")
        running, start = (
            sheet.formula(label, symbol, pull * pulley / 2000, unit="N·m", source=source)
            for label, symbol, pull in (
                ("Drum torque when running", "T", found.running),
                ("Greatest drum torque", "T′", found.start),
            )
        )
        return running, start

    def _powers(self, sheet: Sheet, found: Pulls) -> tuple[Symbol | None, ...]:
        """At the drum, and the motor's for running and for the start."""
        if self.belt_speed is None:
            sheet.note("Give the belt speed to get the motor's power.")
            return None, None, None
        source = MECHANICS.at("power is force times speed")
        power = sheet.formula(
            "Power at the drum",
            "P",
            found.running * self.belt_speed / 1000,
            unit="kW",
            source=source,
        )
        steady = found.steady * self.belt_speed / 1000
        running = motor_power(sheet, steady, self.efficiency)
        return power, running, start_power(sheet, found.start, self.belt_speed, self.efficiency)


def _worst(sheet: Sheet) -> int:
    statuses = {check.status for check in sheet.checks} | {"ok"}
    return max(index for index, name in enumerate(_VERDICTS) if name in statuses)


def _order(belt: ConveyorBelt, belts: Symbol, cut_length: Symbol | None) -> Value[str]:
    traits = ["reinforced"] * belt.reinforced + ["cogged"] * bool(belt.cogged)
    kind = " ".join([*traits, "round belt" if belt.kind == "round" else "V belt"])
    several = belts.value > 1
    name = f"{belt.order_name}," if belt.basis == "user" else f"{belt.name} mm"
    order = f"{name} {kind}; {belts.value:.0f} piece{'s' * several}"
    if cut_length is not None:
        length = size_to_order(cut_length.value)
        order += f", {'each ' * several}{length} long when joined and relaxed"
    return Value(order, "", basis_of([belts]))
