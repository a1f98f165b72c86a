"""Whether a machine's shocks will set a belt vibrating."""

from collections.abc import Collection, Sequence
from dataclasses import replace

from beltcore.calculators.steps.leads import offer_next
from beltcore.calculators.steps.outputs import shared_output
from beltcore.calculators.steps.page import Designed, DrivePage
from beltcore.drive import inputs
from beltcore.drive.cases import STANDSTILL, LoadCase, load_cases
from beltcore.drive.loads import strand_force_from
from beltcore.drive.path import Path, Pulleys, belt_path, draw_path, turning_speed
from beltcore.drive.records import known
from beltcore.drive.resonance_plot import AVOID_COLUMNS, speeds_to_avoid
from beltcore.drive.start import driven_inertia
from beltcore.drive.vibration import Shaken, plot_of, shake
from beltcore.errors import InputError
from beltcore.sheet import (
    OneOf,
    OptionalChoice,
    OptionalInput,
    OptionalOutput,
    OptionalTableOutput,
    Output,
    Outputs,
    Sheet,
    Symbol,
    basis_of,
    field,
    output,
    reuse,
    texts,
)
from beltcore.sources import GEOMETRY, OURS, PRINTED_STRANDS

_FORCES = (1, 500000)
_OWN_CHECKS = ("vibration", "vibration_longitudinal", "printed_strands")


class VibrationOutputs(Outputs):
    frequency_tight: OptionalOutput = output(
        "Tight strand's frequency", "Hz", key=True, default=None
    )
    frequency_slack: OptionalOutput = output(
        "Slack strand's frequency", "Hz", key=True, default=None
    )
    frequency_longitudinal: OptionalOutput = output(
        "Longitudinal frequency", "Hz", key=True, default=None
    )
    span: Output = output("Free span", "mm", key=True)
    mass_per_metre: Output = output("Belt mass per metre", "kg/m", key=True)
    tight_force: Output = output("Force in the tight strand", "N")
    slack_force: Output = output("Force in the slack strand", "N")
    avoid: OptionalTableOutput = output("Speeds to avoid", columns=AVOID_COLUMNS, default=None)
    strand_force: OptionalOutput = shared_output("strand_force")


class Vibration(DrivePage[VibrationOutputs]):
    """The natural frequencies of any belt on two pulleys, checked with Forbo's margins."""

    name = "vibration"
    title = "Belt vibration"
    summary = "The frequencies at which a belt flaps or surges, and the speeds to avoid."
    example = texts(
        d1=450,
        d2=2000,
        centre=2500,
        strand_force=12500,
        effective_pull=7976,
        mass_per_metre=1,
        belt_speed=35.1,
        exciter=11.2,
    )
    groups = (inputs.PULLEYS, inputs.BELT, inputs.VIBRATION, inputs.METHOD)
    shows = (
        *("d1", "d2", "centre", "length", "arrangement", "d3", "shaft_load", "strand_force"),
        *("effective_pull", "mass_per_metre", "belt_speed", "n1_max", "elongation"),
        *("exciter", "inertia1", "inertia2", "formulas"),
    )
    needs = ("d1", "d2", "centre", "exciter")
    one_of = (OneOf(("centre", "length")), OneOf(("shaft_load", "strand_force")))

    arrangement: OptionalChoice = reuse(inputs.ARRANGEMENT, rare=True, default="open")
    shaft_load: OptionalInput = field(
        "Shaft load at rest",
        "F_W",
        unit="N",
        above=0,
        usual=_FORCES,
        example="25000",
        group=inputs.BELT,
        help="What the two strands put on a shaft, once the belt has run in.",
        default=None,
    )
    strand_force: OptionalInput = reuse(
        shaft_load,
        label="Force in each strand",
        symbol="F_0",
        example="12500",
        help="At rest, once the belt has run in.",
        default=None,
    )
    effective_pull: OptionalInput = field(
        "Effective pull",
        "F_U",
        unit="N",
        least=0,
        usual=_FORCES,
        example="7976",
        group=inputs.BELT,
        help="The power in W over the belt speed in m/s. Give 0 for idle running.",
        default=None,
    )
    mass_per_metre: OptionalInput = reuse(inputs.MASS_PER_METRE, group=inputs.BELT, default=None)
    belt_speed: OptionalInput = field(
        "Belt speed",
        "v",
        unit="m/s",
        least=0,
        usual=(0.1, 150),
        example="35.1",
        group=inputs.BELT,
        help="A running strand vibrates more slowly than one at rest.",
        default=None,
    )
    n1_max: OptionalInput = reuse(
        inputs.N1_MAX,
        group=inputs.BELT,
        help="For a speed range. The other figures are then those at the lowest speed.",
        default=None,
    )
    elongation: OptionalInput = reuse(
        inputs.ELONGATION,
        example="2.5",
        rare=False,
        help="For the longitudinal frequency.",
        default=None,
    )
    inertia1: OptionalInput = reuse(inputs.INERTIA1, group=inputs.VIBRATION, default=None)
    inertia2: OptionalInput = reuse(inputs.INERTIA2, group=inputs.VIBRATION, default=None)

    @classmethod
    def needed_with(cls, given: Collection[str]) -> list[str]:
        own = [] if "belt" in given else ["effective_pull", "mass_per_metre"]
        return super().needed_with(given) + own

    def calculate(self, sheet: Sheet) -> VibrationOutputs:
        """What the form leaves empty comes from the drive that a link brought, if any."""
        designed = self.design_behind(sheet, *_OWN_CHECKS)
        sheet.section("Path")
        path = self._path(sheet, designed)
        force, mass = self._force(sheet, path, designed), self._mass(sheet, designed)
        cases = self._cases(sheet, path, designed)
        design = None if designed is None else designed.design
        sheet.section("Natural frequencies")
        assert self.exciter is not None
        shaken = Shaken(
            path,
            cases,
            self.exciter,
            force,
            mass,
            design.tightest if design and self.elongation is None else self.elongation,
            (self.inertia1, driven_inertia(sheet, self)),
            designed.model.printed is not None if designed else self.formulas == "printed",
            self.torque is not None,
            design.size if design and designed and designed.model.counted else None,
        )
        found, modes = shake(sheet, self.catalog, shaken)
        n1 = cases[0].speed.value or None
        if n1 is None:
            sheet.note("Give the belt speed too: a running strand's frequency is lower than this.")
        elif shaken.printed:
            sheet.note("The printed formula leaves the belt speed out.")
        if plot := plot_of(shaken, modes):
            sheet.draw(plot)
        draw_path(sheet, path)
        offer_next(sheet, self, designed)
        avoid = speeds_to_avoid(modes, self.exciter.value, n1, basis_of([path.span, force, mass]))
        given = {"span": path.span, "mass_per_metre": mass, "strand_force": force}
        return VibrationOutputs.among({**found, **given, "avoid": avoid or None})

    def _path(self, sheet: Sheet, designed: Designed | None) -> Path:
        if designed is not None and (path := designed.design.loop.path):
            return belt_path(sheet, path.pulleys, centre=path.centre)
        assert self.d1 is not None
        assert self.d2 is not None
        if self.centre is None and self.length is None:
            raise InputError("centre", "Give the centre distance.")
        pulleys = Pulleys(self.d1, self.d2, self.arrangement or "open", self.d3)
        return belt_path(sheet, pulleys, centre=self.centre, length=self.length)

    def _force(self, sheet: Sheet, path: Path, designed: Designed | None) -> Symbol:
        tension = None if designed is None else known(designed.design.tension)
        if tension is None or self.given("shaft_load", "strand_force"):
            self._require_one(self.one_of[1])
        if self.shaft_load is None:
            return sheet.given_or(
                self.strand_force,
                lambda: _from_drive(sheet, "Force in each strand", tension and tension.force),
            )
        if self.formulas != "printed":
            return strand_force_from(sheet, self.shaft_load, path.wrap_small)
        label, half = "Force in each strand, at rest", self.shaft_load / 2
        return sheet.formula(label, "F_0", half, unit="N", source=PRINTED_STRANDS)

    def _mass(self, sheet: Sheet, designed: Designed | None) -> Symbol:
        mass = self.mass_per_metre
        if mass is None and designed is not None:
            mass = designed.model.mass(sheet, designed.design.loop, designed.design.size)
        if mass is None:
            raise self.fields["mass_per_metre"].missing()
        return mass

    def _cases(self, sheet: Sheet, path: Path, designed: Designed | None) -> Sequence[LoadCase]:
        duty = None if designed is None else designed.design.duty
        if duty and not self.given("effective_pull", "belt_speed"):
            return duty.cases or (duty.slowest,)
        if duty is None and self.effective_pull is None:
            raise self.fields["effective_pull"].missing()
        known_case = STANDSTILL if duty is None else duty.slowest
        pull = known_case.pull if self.effective_pull is None else self.effective_pull
        speed = known_case.belt_speed if self.belt_speed is None else self.belt_speed
        if speed.value == 0:
            message = "Give the belt speed at the lowest speed, to go with the highest."
            sheet.require(self.n1_max is None, "belt_speed", message)
            return (replace(STANDSTILL, pull=pull),)
        rim = turning_speed(path.pulleys.d1, speed)
        n1 = sheet.formula("Driver speed", "n_1", rim, unit="rpm", source=GEOMETRY.at("rim speed"))
        if self.n1_max is None:
            return (LoadCase(n1, speed, None, pull),)
        power = (
            None if pull is None else Symbol("P", pull.value * speed.value / 1000, "kW", pull.basis)
        )
        if pull is not None and self.torque is not None:
            torque = Symbol("T", pull.value * path.pulleys.d1.value / 2000, "N·m", pull.basis)
            return load_cases(sheet, path.pulleys.d1, (n1, self.n1_max), None, torque)
        return load_cases(sheet, path.pulleys.d1, (n1, self.n1_max), power)


def _from_drive(sheet: Sheet, label: str, found: Symbol | None) -> Symbol:
    assert found is not None
    note = "From the belt and the drive that came with the link."
    source = OURS.at("the design of this drive")
    return sheet.solved(
        label, found.symbol, found.value, unit=found.unit, source=source, by=[found], note=note
    )
