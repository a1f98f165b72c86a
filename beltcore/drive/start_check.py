"""The verdict on a start and a stop: whether the belt holds, and whether the motor gets there."""

from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

from beltcore.drive.cases import Duty, Peak, StartStop
from beltcore.drive.description import DriveInputs
from beltcore.drive.loop import Loop
from beltcore.drive.model import BeltModel
from beltcore.drive.records import Design, Holding, Unknown, known
from beltcore.sheet import Num, Sheet, Status, Symbol, Value, basis_of
from beltcore.sheet.records import WORST_FIRST
from beltcore.sources import MECHANICS, OURS
from beltcore.units import amount, format_number

_CHECK = ("start", "Starting and stopping")
_PEAK = OURS.at("the peak pull against the pull at which the belt slips")
_GRIP = MECHANICS.at("the pull at which the belt slips")
# In s. A motor that is switched on directly heats fast; most others cannot take a minute.
_LONG_DIRECT, _LONG = 10, 60
# What a frequency converter usually gives for a short time, over the rated torque.
_CONVERTER = 1.5

# The pull at which the whole belt can begin to slip, when it is shared out as in this duty.
SlipPull = Callable[[Sheet, Duty], Num | Unknown]


class _Finding(NamedTuple):
    status: Status
    sentence: str


def report_no_start(sheet: Sheet) -> None:
    message = (
        "Only the service factor covers the start. For a heavy rotor or a brake, give the driven "
        "inertia, and the motor's greatest torque or the ramp time."
    )
    sheet.judge(*_CHECK, "unchecked", message, _PEAK)


def check_start(sheet: Sheet, model: BeltModel, design: Design) -> None:
    design.holding = judge_start(
        sheet,
        model.given,
        design.loop,
        design.duty,
        partial(_slip_pull, model, design),
        lambda short: _more_belt(model, design, short),
    )


def start_figures(sheet: Sheet, model: BeltModel, design: Design) -> dict[str, Any]:
    """By the names of their outputs."""
    holding, duty = design.holding, design.duty
    if holding is None and duty.is_drive and design.size is not None:
        sheet.section("Slip")
        holding = Holding(_slips_at(sheet, partial(_slip_pull, model, design), duty))
    found = holding_figures(sheet, design.loop, duty, holding)
    if duty.peaks and design.required is not None:
        found["governing_case"] = Value(design.governed_by, "", basis_of([design.required]))
    return found


def holding_figures(
    sheet: Sheet, loop: Loop, duty: Duty, holding: Holding | None
) -> dict[str, Any]:
    found: dict[str, Any] = {}
    if start := duty.start:
        pulls = (peak.pull for peak in _shown(start))
        found["peak_pull"] = max(pulls, key=lambda pull: pull.value, default=None)
        found["run_up_time"] = start.run_up if start.motor or not start.tried else None
    if holding and (pull := known(holding.slip_pull)) is not None:
        found["start_margin"] = holding.margin
        found["slip_torque"] = sheet.formula(
            "Torque at which slip can begin",
            "T_slip",
            pull * loop.contacts[duty.driver].diameter / 2000,
            unit="N·m",
            source=_GRIP,
            note="At the driver. The belt may hold more, so this is no setting for an overload.",
        )
    return found


def judge_start(
    sheet: Sheet,
    given: DriveInputs[Any],
    loop: Loop,
    duty: Duty,
    slip_pull: SlipPull,
    more_belt: Callable[[float], str],
) -> Holding | None:
    """`more_belt` says how to hold so many times the pull."""
    if (start := duty.start) is None:
        if duty.is_loaded and given.asks("start_factor"):
            report_no_start(sheet)
        return None
    sheet.section("Slip in a start or a stop")
    findings = [_Finding("unchecked", gap) for gap in start.gaps]
    if start.stalls and start.factor is not None and not start.tried:
        findings.append(_stall(start, start.factor))
    holdings: dict[Peak, Holding] = {}
    slips: dict[Duty, Symbol | Unknown] = {}
    for peak in (*start.peaks, *start.tried):
        if (shared := peak.shared or duty) not in slips:
            slips[shared] = _slips_at(sheet, slip_pull, shared, peak if peak.shared else None)
        holdings[peak] = _holding(sheet, peak, slips[shared])
    if start.peaks:
        worst = min(start.peaks, key=lambda peak: _margin(holdings[peak]))
        finding = _of_peak(sheet, given, start, worst, holdings[worst], more_belt)
        if finding.status == "fail" or not start.stalls or start.tried:
            findings.append(finding)
    for peak in start.tried:
        findings.append(_of_usual_motor(sheet, start, peak, holdings[peak]))
    _conclude(sheet, findings, _of_run_up(sheet, given, start))
    holding = min((holdings[peak] for peak in _shown(start)), key=_margin, default=None)
    if holding is None and duty in slips:
        holding = Holding(slips[duty])
    sized = [holdings[peak].margin for peak in start.peaks]
    least = min((each.value for each in sized if each is not None), default=None)
    return holding and holding._replace(sized_margin=least)


def _shown(start: StartStop) -> list[Peak]:
    return start.peaks + start.tried if start.motor else start.peaks


def _conclude(sheet: Sheet, findings: list[_Finding], run_up: _Finding | None) -> None:
    findings.sort(key=lambda each: WORST_FIRST.index(each.status))
    if run_up and run_up.status == "warning" and findings[0].status == "unchecked":
        # A warning must not hide that the belt is still unchecked.
        sheet.judge("run_up", "Run-up time", *run_up, OURS.at("a long start heats the motor"))
    elif run_up:
        findings = sorted([*findings, run_up], key=lambda each: WORST_FIRST.index(each.status))
    message = " ".join(dict.fromkeys(each.sentence for each in findings))
    sheet.judge(*_CHECK, findings[0].status, message, _PEAK)


def _slip_pull(model: BeltModel, design: Design, sheet: Sheet, duty: Duty) -> Num | Unknown:
    if (size := design.size) is None:
        reason = "Mend the failed checks first." if design.duty.is_loaded else "Give the width."
        return Unknown(f"There is no belt to check it with. {reason}", _GRIP)
    if (force := model.given.initial_tension) is not None:
        held = model.held_pull(sheet, design.loop, duty, force, size)
        return size * held if model.counted and not isinstance(held, Unknown) else held
    elongation = design.elongation if design.band is None else design.band.loosest
    each = model.slip_pull(sheet, design, duty, elongation)
    return each if isinstance(each, Unknown) else size * each


def _slips_at(
    sheet: Sheet, slip_pull: SlipPull, duty: Duty, own: Peak | None = None
) -> Symbol | Unknown:
    """A peak that the pulleys share in its `own` way would repeat all the steps of the grip."""
    label = "Pull at which slip can begin"
    if isinstance(pull := slip_pull(Sheet(brief=True) if own else sheet, duty), Unknown):
        return pull
    if own is None:
        return sheet.formula(label, "F_slip", pull, unit="N", source=_GRIP)
    return sheet.solved(
        f"{label} in the {own.name}",
        f"{own.pull.symbol},slip",
        pull.value,
        unit="N",
        source=_GRIP,
        by=[pull],
        note=f"As for the running drive, but with each pulley's share of the {own.name}.",
    )


def _holding(sheet: Sheet, peak: Peak, slip_pull: Symbol | Unknown) -> Holding:
    if isinstance(slip_pull, Unknown):
        return Holding(slip_pull)
    name = f"Margin against slip in the {peak.name}", f"S{peak.pull.symbol[1:]}"
    return Holding(slip_pull, sheet.formula(*name, slip_pull / peak.pull, unit="", source=_PEAK))


def _margin(holding: Holding) -> float:
    return -1 if holding.margin is None else holding.margin.value


def _stall(start: StartStop, factor: Symbol) -> _Finding:
    assert start.rated is not None
    assert start.load is not None
    gives = amount(factor.value * start.rated.value, "N·m")
    return _Finding(
        "fail",
        f"The drive does not start: the motor gives {gives}, and the load takes {start.load}. "
        "Start with less load, or use a motor with more torque.",
    )


def _of_peak(
    sheet: Sheet,
    given: DriveInputs[Any],
    start: StartStop,
    peak: Peak,
    holding: Holding,
    more_belt: Callable[[float], str],
) -> _Finding:
    pulls, slip, margin = f"The {peak.name} pulls with {peak.pull}", *holding[:2]
    if isinstance(slip, Unknown) or margin is None:
        reason = slip.reason if isinstance(slip, Unknown) else ""
        return _Finding("unchecked", f"{pulls}. {reason}")
    belt = "the loosest belt" if given.is_fixed else "the belt"
    if sheet.decide(margin >= 1):
        times = format_number(margin.value, 3)
        return _Finding("ok", f"{pulls}, and {belt} holds {slip}: a margin of {times}.")
    if margin.value <= 0:
        return _Finding("fail", f"{pulls}, but {belt} has no grip left. Stretch it more.")
    advice = f"{more_belt(1 / margin.value)}, or {_gentler(given, start, peak, margin.value)}."
    return _Finding("fail", f"{pulls}, but {belt} can slip from {slip:down}. {advice}")


def _gentler(given: DriveInputs[Any], start: StartStop, peak: Peak, margin: float) -> str:
    """The start or the stop that this belt would hold."""
    if peak.name == "stop" and given.stop_time is not None:
        return f"brake over at least {amount(given.stop_time.value / margin, 's', 'up')}"
    if peak.shared:
        return "start more gently"
    load = 0 if start.load is None else start.load.value
    if (spare := margin * peak.torque - load) <= 0:
        return "start with less load"
    if given.ramp_time is not None:
        time = given.ramp_time.value * (peak.torque - load) / spare
        return f"ramp up over at least {amount(time, 's', 'up')}"
    assert start.rated is not None
    times = _greatest_factor(start, margin * peak.torque)
    if float(times) * start.rated.value <= load:
        return "start with less load"
    return f"limit the motor to {times} times its torque"


def _more_belt(model: BeltModel, design: Design, times: float) -> str:
    assert design.size is not None
    if model.given.initial_tension is not None:
        return "Tension it more"
    required = design.required
    if required is None or required.value <= design.size.value:
        required = Symbol("b", design.size.value * times, "mm", design.size.basis)
    if model.counted:
        return f"Use {-int(-required.value // 1)} belts"
    enough = model.standard_size(Sheet(brief=True), required)
    return "Use a stronger belt on larger pulleys" if enough is None else f"Take {enough}"


def _of_usual_motor(sheet: Sheet, start: StartStop, peak: Peak, holding: Holding) -> _Finding:
    ask = "Give the motor's greatest torque: its data sheet has the figure."
    if (margin := holding.margin) is None or start.factor is None:
        return _Finding("unchecked", ask)
    most = ""
    if peak.shared is None:
        times = _greatest_factor(start, margin.value * peak.torque)
        most = f"The belt takes a motor of up to {times} times the rated torque. "
    usual = f"A usual motor gives {format_number(start.factor.value)} times"
    if start.stalls:
        return _Finding("warning", f"{usual} its rated torque, too little for this load. {ask}")
    if start.motor and sheet.decide(margin < 1):
        slips = f"{usual} its rated torque, and the belt would slip in the start."
        return _Finding("warning", f"{slips} {most}{ask}")
    return _Finding("unchecked", f"{most}{ask}")


def _greatest_factor(start: StartStop, held: float) -> str:
    """The start worked backwards, from the torque that the belt holds."""
    assert start.rated is not None
    assert start.load is not None
    load = start.load.value
    motor = held if held <= load else load + (held - load) / start.inertia_share
    return format_number(motor / start.rated.value, 2, "down")


def _of_run_up(sheet: Sheet, given: DriveInputs[Any], start: StartStop) -> _Finding | None:
    if given.ramp_time is not None:
        if start.factor is not None and sheet.decide(start.factor > _CONVERTER):
            sheet.note(
                f"This ramp takes {format_number(start.factor.value, 3)} times the rated torque. "
                "Check that the converter and the motor give that, or the run-up takes longer."
            )
        return None
    if (time := start.run_up) is None:
        return None
    motor = start.motor
    least = f"{format_number(time.value, 3)} s"
    takes = f"{'With a usual motor, the' if start.tried else 'The'} run-up takes at least {least}"
    if given.start_load is None:
        takes += " at full load"
    longest = _LONG_DIRECT if motor == "direct-on-line" else _LONG
    if motor != "speed-controlled" and sheet.decide(time > longest):
        advice = "Ask its maker, or start through a fluid coupling or a converter."
        if given.start_load is None:
            advice += " If the machine starts empty, give 0 % as the load during the start."
        return _Finding("warning", f"{takes}, which can overheat the motor. {advice}")
    if not motor and sheet.decide(time > _LONG_DIRECT):
        return _Finding("ok", f"{takes}: if the motor is switched on directly, ask its maker.")
    return _Finding("ok", f"{takes}.")
