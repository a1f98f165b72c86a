"""The verdict on a belt on fixed centres, from the loosest that is delivered to the tightest."""

from dataclasses import replace
from typing import TYPE_CHECKING

from beltcore.drive.checks import ELONGATION
from beltcore.drive.fixed import best_length, room, tolerance_of
from beltcore.drive.model import BeltModel
from beltcore.drive.records import Design, StretchBand, StretchWindow, Unknown, known
from beltcore.sheet import Sheet, Status, Symbol
from beltcore.sheet.records import WORST_FIRST
from beltcore.sources import OURS
from beltcore.units import amount

if TYPE_CHECKING:
    from beltcore.drawing import Figure

_SAME = 1e-6
SUMMARY = ("fixed_centres", "Fixed centres")
_MARGINS = OURS.at("from half the least recommended elongation to 1.25 times the greatest")


def check_band(sheet: Sheet, model: BeltModel, design: Design, band: StretchBand) -> None:
    _check_tolerance(sheet, model, design)
    _check_elongation(sheet, model, design, band)
    _check_slip(sheet, model, design, band)


def fails_on_stretch(sheet: Sheet, design: Design) -> bool:
    slips = design.holding is not None and design.holding.slips
    return slips or any(sheet.failed(id) for id in ("elongation", "slip", "strength"))


def sum_up(sheet: Sheet, design: Design, band: StretchBand) -> None:
    """One check for the question whether the belt works with no take-up."""
    statuses = [sheet.status(id) or "ok" for id in ("elongation", "length_tolerance")]
    status = "fail" if fails_on_stretch(sheet, design) else min(statuses, key=WORST_FIRST.index)
    messages = {
        "fail": "This belt does not work on these fixed centres.",
        "warning": "It works, but some belts will lie outside the recommended elongation.",
        "unchecked": f"Measure that the belt stretches by {band.loosest} or a little more.",
        "ok": "Every belt within the length tolerance works here.",
    }
    source = OURS.at("the length tolerance moves the elongation")
    sheet.judge(*SUMMARY, status, messages[status], source)


def _check_tolerance(sheet: Sheet, model: BeltModel, design: Design) -> None:
    if design.tolerance is not None:
        return
    message = "None is given for this length, so the result is for an exact belt. "
    window = known(design.window)
    if window and (spare := room(design, window.least, window.greatest).value) > 0:
        message += f"Keep it within ±{amount(spare, 'mm', 'down')}, or give a tolerance."
    else:
        message += "Give a tolerance to check it."
    source = model.belt.source_of("length_tolerance")
    sheet.judge("length_tolerance", "Length tolerance", "unchecked", message, source)


def _check_elongation(sheet: Sheet, model: BeltModel, design: Design, band: StretchBand) -> None:
    window, low, high = design.window, band.loosest, band.tightest
    found = f"The belt will stretch by {low}" + (f" to {high}" if high.value > low.value else "")
    if isinstance(window, Unknown):
        if sheet.decide(low <= 0):
            need = amount(high.value - low.value, "%", "up")
            message = f"{found}, so the loosest is slack. Aim at over {need}, or fit a take-up."
            sheet.judge(*ELONGATION, "fail", message, OURS.at("a slack belt carries nothing"))
        else:
            message = f"{found}. {window.reason} Ask if that suits it."
            window._replace(reason=message).report(sheet, *ELONGATION)
        return
    if sheet.decide(low >= window.least) and sheet.decide(high <= window.greatest):
        sheet.judge(*ELONGATION, "ok", f"{found}, within the recommended {window}.", window.source)
        return
    least, greatest = window.limits
    works = sheet.decide(low >= least) and sheet.decide(high <= greatest)

    def wording() -> str:
        span = f"{amount(least, '%')} to {amount(greatest, '%')}"
        verdict = f". The recommendation is {window}, and we accept {span}"
        if works:
            verdict = f": outside the recommended {window}, but within the {span} that we accept"
        return f"{found}{verdict}. {_advice(model, design, window, works=works)}".strip()

    sheet.judge(*ELONGATION, "warning" if works else "fail", wording, _MARGINS)


def _advice(model: BeltModel, design: Design, window: StretchWindow, *, works: bool) -> str:
    """The other length, or the closer tolerance, that would mend it."""
    assert design.elongation is not None
    closest = model.closest_tolerance
    inside = room(design, window.least, window.greatest).value
    passing = room(design, *window.limits).value
    middle = (window.least.value + window.greatest.value) / 2
    quarter = (window.greatest.value - window.least.value) / 4
    if abs(design.elongation.value - middle) > quarter:
        asked = model.asked_elongation(Sheet(), design.duty)
        if model.given.belt_length is not None or asked is not None:
            return _other_length(model, design, window, middle)
        if works:
            return "The duty needs that stretch. A wider belt would need less."
    asks = []
    if not works and passing > max(closest, inside):
        asks.append(f"±{amount(passing, 'mm', 'down')} to pass")
    if inside > closest:
        asks.append(f"±{amount(inside, 'mm', 'down')} to stay in the recommended range")
    advice = f"Ask for a length within {', or '.join(asks)}." if asks else ""
    if inside <= 0:
        return f"{advice} Even an exact belt leaves the range on these centres.".strip()
    if inside <= closest:
        advice += (
            f" The recommended range needs ±{amount(inside, 'mm', 'down')}, but the maker cannot "
            f"hold less than ±{amount(closest, 'mm')}."
        )
    return advice.strip()


def _other_length(model: BeltModel, design: Design, window: StretchWindow, middle: float) -> str:
    length = Symbol("L_0", best_length(model, design, middle, window), "mm", "derived")
    advice = f"A belt of {length} suits these centres best."
    passing = room(replace(design, length=length), *window.limits).value
    tolerance = tolerance_of(Sheet(brief=True), model, length)
    if passing >= (0 if tolerance is None else tolerance.value) - _SAME:
        return advice
    if passing <= model.closest_tolerance:
        return "No length passes within the tolerances. Fit a take-up, or take a more elastic belt."
    return f"{advice} To pass, ask for it within ±{amount(passing, 'mm', 'down')}."


def _check_slip(sheet: Sheet, model: BeltModel, design: Design, band: StretchBand) -> None:
    power, capacity, required = design.duty.slowest.power, design.capacity, design.required
    status: Status = "fail"
    if power is None:
        if not model.given.asks("power"):
            return
        status, message = "unchecked", "Give the power and the speed to check the loosest belt."
    elif isinstance(design.rating, Unknown) and band.pull is None and required is None:
        design.rating.report(sheet, "slip", "Slip")
        return
    elif required is None:
        message = (
            "The loosest belt has no grip left. Fit a take-up, or take a belt that is more "
            "elastic or has more friction."
        )
    elif capacity is None:
        message = f"The loosest belt must be {required:up} wide, which is not made."
    elif sheet.decide(capacity >= power):
        status, message = "ok", f"The loosest belt carries {capacity}, and {power} is needed."
    else:
        more = f"{required} belts" if model.counted else f"a width of at least {required:up}"
        message = f"The loosest belt carries {capacity:down}, but {power} is needed. Use {more}"
        message += "." if band.is_overloaded else ", or fit a take-up."
    sheet.judge("slip", "Slip", status, message, OURS.at("the loosest belt must carry the power"))


def draw_band(sheet: Sheet, design: Design, fold: str = "") -> None:
    def plot() -> "Figure":
        from beltcore.drive.band_plot import band_plot  # only if it is shown

        assert design.band is not None
        return band_plot(design, design.band)

    if design.band is not None:
        sheet.draw(plot, fold=fold)
