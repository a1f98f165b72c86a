"""The order of the work, the verdict, and what the result offers next."""

from collections.abc import Callable, Sequence
from functools import cache
from typing import Any

from beltcore.calculators.drive import Drive
from beltcore.calculators.select import stepped
from beltcore.calculators.select.changes import Change, as_laid_out, change_rows, helpful_changes
from beltcore.calculators.select.choices import choice_rows
from beltcore.calculators.select.declaration import SelectInputs, SelectOutputs
from beltcore.calculators.select.free_pulleys import pair_of, pair_rows, pairs_for
from beltcore.calculators.select.outcomes import Candidate
from beltcore.calculators.select.plot import width_against_load
from beltcore.calculators.select.proposal import Proposal, propose
from beltcore.calculators.select.pulleys import centre_from_length, lay_out, what_was_chosen
from beltcore.calculators.select.sizes import against_size, over_sizes
from beltcore.calculators.select.speed import check_speed
from beltcore.calculators.select.stages import advise_stages, stages_advice, two_stages
from beltcore.drive.cases import load_cases
from beltcore.drive.path import Path, draw_path, driven_speed
from beltcore.drive.service_factor import service_factor
from beltcore.errors import InputError
from beltcore.sheet import Reader, Result, Row, Sheet, Symbol, texts
from beltcore.sources import OURS
from beltcore.units import amount

_KEY_FIGURES = (
    "width",
    "belts",
    "shaft_load",
    "shaft_load_initial",
    "elongation",
    "capacity",
    "order_text",
)
# The checks whose data this form asks for.
_CHECKED_HERE = ("temperature", "shaft_load", "width", "slip", "start")
_AS_FITTED = (
    "belt_length",
    "centre_fitted",
    "take_up_min",
    "take_up_max",
    "strand_force",
    "n2_true",
    *("peak_pull", "slip_torque", "run_up_time", "start_margin", "governing_case"),
)
_NEXT_JOBS = ("fitting", "cut-length", "pulley", "shaft")
_OWN_METHOD = OURS.at("each belt's own calculation")


class Select(SelectInputs):
    """Sizes every belt of the catalogue by its own maker's method, and ranks those that suit."""

    name = "select"
    title = "Choose a belt"
    summary = "From the machine, its motor and two speeds to pulleys and a belt, across all makers."
    example = texts(machine="fan", motor="star-delta", power=7.5, n1=1450, n2=730)

    def calculate(self, sheet: Sheet) -> SelectOutputs:
        if self.length is not None:
            centre = centre_from_length(sheet, self, self.length)
            return self.replace(centre=centre, length=None).calculate(sheet)
        if self.replaces is None:
            return self._choose(sheet, lambda candidates: {})
        from beltcore.calculators.select import replacing  # few choices need it

        old = replacing.existing_belts(sheet, self)
        new = replacing.in_their_place(sheet, self, old)
        return new._choose(sheet, lambda candidates: replacing.compare(sheet, old, candidates))

    def _choose(
        self, sheet: Sheet, compared: Callable[[Sequence[Candidate]], dict[str, Any]]
    ) -> SelectOutputs:
        proposal = self._proposal()
        paths = lay_out(sheet, self, proposal.pair)
        path, is_stepped = paths[0], len(paths) > 1
        mismatch = stepped.mismatch(sheet, paths) if is_stepped else None
        sheet.section("Speeds on the first step" if is_stepped else "Path and speeds")
        cases = load_cases(sheet, path.pulleys.d1, (self.n1, self.n1_max), self.power, self.torque)
        n2 = driven_speed(sheet, path.pulleys, self.speed)
        factor = service_factor(sheet, self, cases[-1].power)

        candidates, rejected, first = proposal.candidates, proposal.rejected, proposal.first
        stages = advise_stages(sheet, self, proposal)
        if self.n2 is not None:
            check_speed(sheet, self, path.pulleys, first)
        laid_out = self if first else as_laid_out(self, path)
        if stall := proposal.stall:
            sheet.checks.insert(0, stall)
        changes = [] if first or stall else helpful_changes(laid_out, paths, rejected)
        fitted: dict[str, Any] = {}
        if first is None:
            advice = "No belt helps a motor that cannot start." if stall else self._advice(changes)
            sheet.judge("candidates", "No belt suits", "fail", advice, _OWN_METHOD)
        else:
            found = f"{len(candidates)} of {len(self.offered)} belts suit this drive. "
            found += f"The other checks are for the first choice, {first.belt.name}."
            sheet.judge("candidates", "Belts that suit", "ok", found, _OWN_METHOD)
            full = Drive.read(first.fitted.lead().query, Reader(self.catalog)).run()
            _judge_as(sheet, first, full)
            self._lead_on(sheet, first, full)
            fitted = {name: full.outputs.get(name) for name in _AS_FITTED}
            if self.joinable:
                fitted |= self._joining(sheet, first, full)
        if self.food:
            sheet.lead_to("flat-conveyor", "Convey food on a flat belt")
        self._explain(sheet, candidates, factor)
        self._draw(sheet, paths, candidates)
        figures: dict[str, Any] = {name: first.figures.get(name) for name in _KEY_FIGURES if first}
        return SelectOutputs(
            belt=first.belt.name if first else None,
            **figures,
            **fitted,
            **compared(candidates),
            service_factor=factor,
            d1=path.pulleys.d1,
            d2=path.pulleys.d2,
            n2=n2,
            centre=path.centre,
            length=path.length,
            lengths=[each.length for each in paths] if is_stepped else None,
            mismatch=mismatch,
            wrap_small=path.wrap_small,
            belt_speed=cases[0].belt_speed,
            candidates=[candidate.row() for candidate in candidates],
            steps=stepped.step_rows(first, paths, self.speed) if first and is_stepped else None,
            pairs=self._pairs(proposal) or None,
            changes=change_rows(laid_out, changes) or None,
            rejected=[rejection.row() for rejection in rejected],
            chosen=what_was_chosen(self, path),
            stages=stages,
            choices=choice_rows(self, candidates, needs_stages=bool(sheet.status("ratio")))
            if first
            else None,
        )

    def _proposal(self) -> Proposal:
        """Where no one pair of pulleys fits, the refusal names two stages that do."""
        try:
            return propose(self)
        except InputError as error:
            if error.field == "n2" and self.n2 is not None:
                n2 = self.n2.value
                if (stages := two_stages(self, n2)) and all(stage.fits for stage in stages):
                    raise InputError("n2", stages_advice(self, n2, stages)) from None
            raise

    def _pairs(self, proposal: Proposal) -> list[Row]:
        if self.n2 is None:
            return []
        thickness = (proposal.first.thickness if proposal.first else None) or 0
        pulleys = proposal.paths[0].pulleys
        used = pair_of(self, pulleys.d1.value, pulleys.d2.value, thickness)
        return pair_rows(self, pairs_for(self, thickness), used) if used else []

    def _joining(self, sheet: Sheet, first: Candidate, full: Result[Any]) -> dict[str, Any]:
        """What the fitter needs who cuts and joins the first choice."""
        found = {name: full.outputs.get(name) for name in ("marks", "marks_stretched")}
        found["cut_length"] = full.outputs.get("cut_length") or full.outputs.get("belt_length")
        if not first.is_counted and not self.fixed_centres:
            sheet.note(
                "The length to cut is for a shaft that can move to stretch the belt. If neither "
                "can, tick Fixed centres: the belt is then cut shorter."
            )
        if self.other_steps:
            step = [each is first.fitted for each in first.trials].index(True) + 1
            sheet.note(f"Tension the belt to its marks on step {step}.")
        return found

    def _advice(self, changes: list[Change]) -> str:
        food = (
            "Food-grade belts have no drive rating. To carry food on a belt, use the flat-belt "
            "conveyor calculator. "
            if self.food
            else ""
        )
        if not changes:
            return f"{food}No single change that we tried helps. See each belt's reason."
        count = len(changes[0].candidates)
        belts = "1 belt" if count == 1 else f"{count} belts"
        return f"{food}{changes[0].phrase}. This change helps most: {belts} would then suit."

    def _explain(self, sheet: Sheet, candidates: Sequence[Candidate], factor: Symbol) -> None:
        sheet.note(
            f"One service factor, {factor}, serves all makers. Their methods hold different "
            "reserves, so a small difference between two makers means little."
        )
        if any(each.fitted.model.set_by_force for each in candidates):
            sheet.note(
                "V-belts need grooved pulleys, and each is at the centres of its nearest standard "
                "length. Their ratings are our fit to one maker's tables."
            )
        if any(each.belt.kind == "round" for each in candidates):
            where = "pitch" if self.measured_at == "pitch" else "measured"
            sheet.note(
                f"Round belts need grooved pulleys, whose {where} diameters are those shown "
                "here. They follow the flat belts."
            )
        if self.other_steps and not candidates:
            sheet.note(
                "One belt serves stepped pulleys only if their paths are nearly equal. If you "
                "can tension it again at each change of step, try each step on its own."
            )
        if self.max_diameter is not None and self.n2 is None:
            sheet.note("The largest pulley is not used. Give the driven speed to list pulleys.")
        if self.max_centre is not None and self.centre is not None:
            sheet.note("The greatest centre distance is not used, since the centres are given.")

    def _draw(self, sheet: Sheet, paths: Sequence[Path], candidates: Sequence[Candidate]) -> None:
        """The plot for what the user can still change is in view, and the other is folded."""
        flat, is_free = [each for each in candidates if not each.is_counted], self.has_free_pulley
        if flat and not is_free:
            sheet.draw(lambda: width_against_load(self, flat))
        draw_path(sheet, paths[0])
        if flat and self.is_loaded and self.width is None and len(paths) == 1:
            trials = cache(lambda: over_sizes(self, paths[0], flat[0]))
            fold = "" if is_free else "What other pulley sizes would give"
            sheet.draw(lambda: against_size(self, trials(), flat[0], "shaft_load"), fold=fold)
            sheet.draw(lambda: against_size(self, trials(), flat[0], "width"), fold=fold)
        if flat and is_free:
            sheet.draw(lambda: width_against_load(self, flat), fold="All the belts in one plot")

    def _lead_on(self, sheet: Sheet, first: Candidate, full: Result[Any]) -> None:
        sheet.leads.append(first.fitted.lead(f"Full calculation for {first.belt.name}"))
        if self.joinable and first["width"] is not None:
            if not self.fixed_centres:
                fixed = self.given(*self._entries) | {"fixed_centres": True, "centres_are": None}
                sheet.lead_to("select", "Without take-up", **fixed)
            stretch = round(first["elongation"], 3)
            sheet.lead_to(
                "cut-length",
                f"Length for exactly {amount(stretch, '%')} stretch, with no tolerances",
                length=round(full.out.length.value, 2),
                stretch=stretch,
                convention="divide",
            )
        sheet.leads += (lead for lead in full.leads if lead.calculator in _NEXT_JOBS)


def _judge_as(sheet: Sheet, first: Candidate, full: Result[Any]) -> None:
    """The verdict is the first choice's. Its trials know the worst step, and `full` the rest."""
    made = {check.id for check in sheet.checks}
    worst = [check for check in first.checks if check.id not in made]
    made |= {check.id for check in worst}
    for check in (*worst, *(check for check in full.checks if check.id not in made)):
        message = check.phrase
        if check.status == "unchecked" and check.id not in _CHECKED_HERE:
            message += " See the full calculation."
        sheet.judge(check.id, check.label, check.status, message, check.source)
