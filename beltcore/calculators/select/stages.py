"""Two stages and a countershaft, for a ratio that is too large for one."""

from collections.abc import Sequence
from math import log, sqrt
from typing import Any, NamedTuple

from beltcore.calculators.select.declaration import SelectInputs
from beltcore.calculators.select.free_pulleys import speed_with
from beltcore.calculators.select.outcomes import Candidate
from beltcore.calculators.select.proposal import Proposal, propose
from beltcore.calculators.select.ranking import own_cautions
from beltcore.drive.path import Path
from beltcore.drive.pulley_search import standard_diameters
from beltcore.errors import InputError
from beltcore.sheet import Row, Sheet, Status
from beltcore.sources import OURS
from beltcore.units import amount

_LARGE_RATIO = 5
# In mm. Past this, two stages are shown even beside one that works.
_HUGE_PULLEY = 1000
_SOURCE = OURS.at("a ratio over 5 that leaves no belt free of warnings")


class Stage(NamedTuple):
    wanted: SelectInputs
    path: Path
    first: Candidate
    fits: bool

    @property
    def n2(self) -> float:
        return speed_with(self.wanted, self.path.pulleys, self.first.thickness or 0)

    @property
    def pulleys(self) -> str:
        return f"{self.path.pulleys.d1} / {self.path.pulleys.d2}"


def advise_stages(sheet: Sheet, wanted: SelectInputs, single: Proposal) -> list[Row] | None:
    """Where one stage has no belt free of warnings, this is the first advice."""
    pulleys, first = single.paths[0].pulleys, single.first
    n2 = speed_with(wanted, pulleys, 0) if wanted.n2 is None else wanted.n2.value
    faults = own_cautions(first) - {"start"} if first else None
    is_huge = wanted.has_free_pulley and pulleys.large.value > _HUGE_PULLEY
    if (faults == set() and not is_huge) or single.stall:
        return None
    if not (stages := two_stages(wanted, n2)):
        return None
    if faults == set():
        sheet.note(f"One stage needs a pulley of {pulleys.large}. Two stages need less room.")
    elif faults and all(faults <= own_cautions(stage.first) for stage in stages):
        return None  # the ratio is not the cause
    else:
        status: Status = "warning" if first else "fail"
        sheet.judge("ratio", "Ratio", status, stages_advice(wanted, n2, stages), _SOURCE)
    return [_row(number, stage) for number, stage in enumerate(stages, 1)]


def stages_advice(wanted: SelectInputs, n2: float, stages: Sequence[Stage]) -> str:
    return (
        f"A ratio of {amount(round(_ratio(wanted, n2), 1), '')} is too large for one stage here. "
        f"Use two stages: pulleys of {stages[0].pulleys}, then {stages[1].pulleys}."
    )


def two_stages(wanted: SelectInputs, n2: float) -> list[Stage]:
    """About equal ones, or none. The second starts from the speed that the first gives."""
    ratio, n1 = _ratio(wanted, n2), wanted.speed.value
    if ratio <= _LARGE_RATIO or wanted.other_steps:
        return []
    # The ratio of two standard pulleys is itself a number of their series.
    step = min(standard_diameters(), key=lambda size: abs(log(size / 10 / sqrt(ratio)))) / 10
    between = n1 / step if n2 < n1 else n1 * step
    if not (fast := _stage(wanted, _to_countershaft(wanted, between, n2))):
        return []
    slow = _stage(wanted, _from_countershaft(wanted, float(f"{fast.n2:.6g}"), n2))
    return [fast, slow] if slow else []


def _ratio(wanted: SelectInputs, n2: float) -> float:
    return max(n2 / wanted.speed.value, wanted.speed.value / n2)


def _scaled(wanted: SelectInputs, **factors: float) -> dict[str, Any]:
    return {
        name: float(f"{getattr(wanted, name).value * factors[name]:.6g}")
        for name in wanted.given(*factors)
    }


def _to_countershaft(wanted: SelectInputs, between: float, n2: float) -> dict[str, Any]:
    """The machine's inertia counts with the square of its speed over the countershaft's."""
    square = (n2 / between) ** 2
    return {"n2": between, **_scaled(wanted, inertia2=square, rotor_mass=square)}


def _from_countershaft(wanted: SelectInputs, between: float, n2: float) -> dict[str, Any]:
    share = between / wanted.speed.value
    changes = _scaled(wanted, n1_max=share, torque=1 / share, inertia1=1 / share**2)
    of_the_motor = dict.fromkeys(wanted.given("max_shaft_load", "motor_frame", "arrangement", "d3"))
    return {"n1": between, "n2": n2, **changes, **of_the_motor}


def _stage(wanted: SelectInputs, changes: dict[str, Any]) -> Stage | None:
    """In the user's room, unless only more room gives a belt that is free of warnings."""
    free = changes | dict.fromkeys(("d1", "d2", "centre"))
    apart = wanted.max_centre if wanted.centre is None else wanted.centre
    rooms: list[dict[str, Any]] = [{"max_centre": None if apart is None else apart.value}]
    if apart is not None or wanted.max_diameter is not None:
        rooms.append({"max_centre": None, "max_diameter": None})
    best = None
    for room in rooms:
        try:
            stage = wanted.replace(**free | room)
            found = propose(stage)
        except InputError:  # nothing fits this room
            continue
        if found.first and own_cautions(found.first) <= {"start"}:
            return Stage(stage, found.paths[0], found.first, room is rooms[0])
        if found.first:
            best = best or Stage(stage, found.paths[0], found.first, room is rooms[0])
    return best


def _row(number: int, stage: Stage) -> Row:
    row, pulleys = stage.first.row(), stage.path.pulleys
    remarks = [f"Caution: {row.cells['caution']}."] if row["caution"] else []
    remarks += [] if stage.fits else ["It needs more room than you gave."]
    cells = {
        "stage": f"Stage {number}",
        **{
            name: row.cells[name] for name in ("belt", "width", "belts", "shaft_load", "order_text")
        },
        "d1": pulleys.d1.value,
        "d2": pulleys.d2.value,
        "centre": stage.path.centre.value,
        "n1": stage.wanted.speed.value,
        "n2": stage.n2,
        "remark": " ".join(remarks) or None,
    }
    return Row(cells, row.basis, row.lead)
