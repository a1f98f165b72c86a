"""The Next links of a conveyor's belt."""

from beltcore.calculators.flat_conveyor.belt import shared_inputs
from beltcore.calculators.flat_conveyor.tension import Tension
from beltcore.calculators.steps.leads import Inputs, pinned
from beltcore.calculators.steps.page import WITH_TAKE_UP
from beltcore.drive.path import Path
from beltcore.drive.records import known
from beltcore.families import unused_by
from beltcore.sheet import Sheet
from beltcore.sheet.result import verdict_of


def lead_on(sheet: Sheet, tension: Tension, path: Path) -> None:
    """Those pages know nothing of the goods, and would pass a belt that cannot carry them."""
    if verdict_of(sheet.checks) == "fail":
        return
    conveyor, model = tension.conveyor, tension.model
    belt: Inputs = {"d1": path.pulleys.d1, "d2": path.pulleys.d2}
    belt |= conveyor.given("belt", "belt_length") | shared_inputs(conveyor, model.belt)
    belt |= model.chosen_options()
    if "friction" not in unused_by(model.belt):
        belt["friction"] = conveyor.friction_drum
    if (mass := conveyor.belt_mass) is not None and mass.value > 0:
        belt["mass_per_metre"] = float(f"{1000 * mass.value / path.length.value:.6g}")
    belt = pinned(belt, width=tension.width)
    # Left to itself, a page for fixed centres aims at the middle of the recommended range.
    needs_more = tension.elongation.value > tension.rated_at.value
    is_needed = needs_more or known(tension.recommended) is None or conveyor.elongation is not None
    stretched = pinned(belt, elongation=tension.elongation)
    fitting = stretched | conveyor.given("centre", "length")
    fitting[WITH_TAKE_UP.name] = None if is_needed else tension.elongation
    sheet.lead_to("fitting", "Fit and tension the belt", **fitting)
    fixed = stretched if is_needed else belt
    sheet.lead_to("fixed-centres", "Without take-up", **fixed, centre=path.centre)
