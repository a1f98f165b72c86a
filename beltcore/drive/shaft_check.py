"""The shaft load against the user's limit: a belt that is right can still wreck a bearing."""

from collections.abc import Callable
from functools import cache, partial
from typing import Any

from beltcore.drive.cases import Duty
from beltcore.drive.description import DriveInputs
from beltcore.drive.loop import Loop
from beltcore.drive.pulley_search import OtherPulleys, larger_pulleys
from beltcore.drive.records import Attempt, ShaftLoads, Unknown
from beltcore.sheet import Sheet, Symbol
from beltcore.sources import OURS
from beltcore.units import amount

_CHECK = ("shaft_load", "Shaft load")
_LIMIT = OURS.at("the limit that you gave")
# No pulley mends these, so they must not hide the pulleys that mend the load.
_NOT_BY_PULLEYS = ("temperature", "food", "antistatic", "joinable", "chemicals")


def check_shaft_load(
    sheet: Sheet, given: DriveInputs[Any], loop: Loop, duty: Duty, loads: ShaftLoads | Unknown
) -> None:
    """The run-in load must be within the limit; the new belt's should be."""
    limit = given.max_shaft_load
    if isinstance(loads, Unknown):
        loads.report(sheet, *_CHECK)
        return
    # With more than two pulleys, the running drive can load a shaft much more.
    states = (loads.at_rest,) if loop.path else (loads.at_rest, loads.running)
    index, load = max((each for s in states for each in s.items()), key=lambda each: each[1].value)
    shaft = loop.contacts[index].name.replace("pulley ", "shaft ", 1)
    found = f"{load}" if loop.path else f"The greatest, {load} on {shaft},"
    if limit is None and given.motor_frame:
        from beltcore.drive.motor_shaft import check_motor_shaft  # few drives need it

        check_motor_shaft(sheet, given, loop, duty, loads, partial(_larger, given, loop))
        return
    if limit is None:
        if given.asks("max_shaft_load"):
            carried = f"Each shaft carries {load}" if loop.path else f"{found[:-1]}"
            message = f"Give the permitted shaft load to check it. {carried}."
            if given.asks("motor_frame"):
                message += " With no data sheet, give the motor's frame size."
            sheet.judge(*_CHECK, "unchecked", message, OURS.at("bearings have limits too"))
        return
    # The search is slow, so a trial makes it only if its message is read.
    larger = cache(lambda: _larger(given, loop, limit.value))
    holds = sheet.check(
        *_CHECK,
        load <= limit,
        ok=f"{found} is within the permitted {limit}.",
        otherwise=lambda: f"{found} is over the permitted {limit}. {_advice(given, loop, larger)}",
        source=_LIMIT,
    )
    if not holds and not sheet.brief and (other := larger()):
        changed = given.replace(**other.changes)
        sheet.lead_to(given.name, "Try the larger pulleys", **changed.given(*changed._entries))
    if holds and loop.path and (running := loads.running.get(0)) is not None:
        _check_running(sheet, running, limit)
    if loads.initial is not None:
        sheet.check(
            "shaft_load_initial",
            "Shaft load of the new belt",
            loads.initial <= limit,
            ok=f"{loads.initial} is within the permitted {limit}.",
            otherwise=f"A new belt pulls with {loads.initial} until it has run in. That is over "
            f"the permitted {limit}. Tension it in two stages, and check the bearings' static "
            "rating.",
            source=_LIMIT,
            severity="warning",
        )


def _check_running(sheet: Sheet, running: Symbol, limit: Symbol) -> None:
    if sheet.decide(running > limit):
        message = (
            f"Under power, the strands pull with {running} together. That is over the permitted "
            f"{limit}. Use larger pulleys or longer centres."
        )
        sheet.judge("shaft_load_running", "Shaft load when running", "warning", message, _LIMIT)


def _larger(given: DriveInputs[Any], loop: Loop, limit: float) -> OtherPulleys | None:
    def suits(attempt: Attempt) -> bool:
        failed = {check.id for check in attempt.checks if check.status == "fail"}
        loads = attempt.design.loads
        return loads is not None and loads.greatest.value <= limit and failed <= {*_NOT_BY_PULLEYS}

    is_given = loop.path is not None and given.d1 is not None and given.d2 is not None
    return larger_pulleys(given, loop.path, suits) if loop.path and is_given else None


def _advice(given: DriveInputs[Any], loop: Loop, larger: Callable[[], OtherPulleys | None]) -> str:
    if loop.path is None or given.d1 is None:
        return "Use larger pulleys, or more wrap where the belt slips first."
    if (other := larger()) is None:
        if given.width is not None:
            return (
                "At this width and these centres, no larger pulleys pass. Size a narrower belt for "
                "larger pulleys, or support the pulley on bearings of its own."
            )
        return "No larger pulleys pass at these centres. Support the pulley on bearings of its own."
    loads = other.attempt.design.loads
    assert loads is not None
    d1, d2 = (amount(other.changes[name], "mm") for name in ("d1", "d2"))
    also = ""
    if given.belt_length is not None and (length := other.attempt.design.length) is not None:
        also = f" At the same centres, they need a belt of {length}."
    elif "centre" in other.changes:
        also = f" That is at the same centres, {loop.path.centre}."
    return (
        f"Pulleys of {d1} (driver) and {d2} bring it down to {loads.greatest}.{also}"
        f"{_new_warnings(given, other.attempt)}"
    )


def _new_warnings(given: DriveInputs[Any], larger: Attempt) -> str:
    """What the larger pulleys cost: the finding of each warning that they bring."""
    now = given.tried()
    known = {check.id for check in now.checks if check.status == "warning"} if now else set()
    found = [
        f"the {check.label.lower()}: {_finding(check.phrase)}"
        for check in larger.checks
        if check.status == "warning" and check.id not in (*known, "shaft_load_initial")
    ]
    return f" With them, mind {'; and '.join(found)}." if found else ""


def _finding(message: str) -> str:
    first = message.partition(". ")[0].removesuffix(".")
    return first[:1].lower() + first[1:]
