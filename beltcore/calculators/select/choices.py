"""The three belts that head the list, each with its reason."""

from collections.abc import Sequence

from beltcore.calculators.select.declaration import SelectInputs
from beltcore.calculators.select.outcomes import Candidate
from beltcore.calculators.select.ranking import has_shocks, has_unknown_load, standing
from beltcore.sheet import Row


def choice_rows(
    wanted: SelectInputs, candidates: Sequence[Candidate], *, needs_stages: bool
) -> list[Row]:
    """`candidates` are in order, so of two that tie the better one is named."""
    first = candidates[0]
    narrowest = min(candidates, key=lambda each: round(each.breadth, 6))
    kindest = min(candidates, key=lambda each: (has_unknown_load(each), round(each.load, 6)))
    same = "The same belt: none is narrower."
    rows = [
        _row(
            "Best in one stage" if needs_stages else "Recommended",
            first,
            _why_first(wanted, candidates),
        ),
        _row("Narrowest", narrowest, same if narrowest is first else _against(narrowest, first)),
    ]
    if kindest["shaft_load"] is not None:
        same = "The same belt: none is known to pull less."
        reason = same if kindest is first else _against(kindest, first)
        rows.append(_row("Kindest to the bearings", kindest, reason))
    return rows


def _row(choice: str, candidate: Candidate, reason: str) -> Row:
    row = candidate.row()
    cells = {
        name: row.cells[name] for name in ("belt", "width", "belts", "shaft_load", "order_text")
    }
    return Row({"choice": choice, **cells, "reason": reason}, row.basis, row.lead)


def _why_first(wanted: SelectInputs, candidates: Sequence[Candidate]) -> str:
    first = candidates[0]
    merit = "least width × shaft load" if wanted.is_loaded else "most power"
    if first.belt.kind == "round":
        among = "round belts"
    elif first.is_counted:
        among = "belts, counted across all its grooves"
    elif has_shocks(first) and first.carcass == "polyamide":
        among = "polyamide belts, which take shocks"
    elif first.carcass != "aramid" and any(each.carcass == "aramid" for each in candidates):
        among = "belts without aramid"
    else:
        among = "aramid belts" if first.carcass == "aramid" else "flat belts"
    reason = f"the {merit} of the {among}."
    if not standing(first):
        return f"{'It has' if first.cautions else 'No warning, and'} {reason}"
    return f"No belt is clear of cautions. This has {reason}{_drawbacks(first)}"


def _against(other: Candidate, first: Candidate) -> str:
    differences = (
        _difference(other.breadth, first.breadth, "width"),
        other["shaft_load"] and first["shaft_load"] and _difference(other.load, first.load, "load"),
    )
    compared = " and ".join(filter(None, differences)).capitalize()
    return f"{compared}.{_drawbacks(other)}{_why_not_first(other, first)}"


def _why_not_first(other: Candidate, first: Candidate) -> str:
    """For a belt with no fault of its own, whose figures alone would make it the first."""
    is_better = other.breadth * other.load < first.breadth * first.load
    if is_better and has_shocks(first) and first.carcass == "polyamide" and not other.carcass:
        return " It takes shocks less well than polyamide."
    return ""


def _difference(value: float, usual: float, what: str) -> str:
    share = round(100 * (value / usual - 1))
    if not share:
        return f"about the same {what}"
    return f"{abs(share)} % {'more' if share > 0 else 'less'} {what}"


def _drawbacks(candidate: Candidate) -> str:
    said = [f"Caution: {candidate.caution}."] if candidate.caution else []
    if candidate.carcass == "aramid" and not has_shocks(candidate):
        said.append("Aramid has little give.")
    if candidate.is_counted:
        said.append("It needs grooved pulleys.")
    if has_unknown_load(candidate):
        said.append("Its load when new is not known.")
    return "".join(f" {each}" for each in said)
