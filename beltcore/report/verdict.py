"""The verdict, and the checks behind it."""

from collections.abc import Iterable
from functools import lru_cache
from typing import Any

from beltcore.markup import Content, Markup, tag
from beltcore.report.outputs import single_values
from beltcore.report.parts import View, button, fold, icon, listed, section
from beltcore.sheet import Check, Result, Status

# More passes than this are folded away, so that the other checks stand out.
_FEW_PASSES = 4
# With more estimated steps than this, the verdict names the figures that rest on them instead.
_FEW_ESTIMATES = 3


def headline(result: Result[Any], view: View) -> str:
    """The verdict in a few words."""
    count = len(_leftovers(result, view))
    if result.verdict != "ok" or not (count or _missing_duty(result)):
        return _tally(result)
    outcome = "Passes" if _with_status(result, "ok") else "Calculated"
    if count:
        outcome += f" with {count} example {'value' if count == 1 else 'values'}"
    return f"{outcome}, but the duty is missing" if _missing_duty(result) else outcome


def tone(result: Result[Any], view: View) -> Status:
    """The verdict's colour and icon. Green is for a case that is all the user's own."""
    is_assumed = _leftovers(result, view) or _missing_duty(result)
    return "warning" if result.verdict == "ok" and is_assumed else result.verdict


def _missing_duty(result: Result[Any]) -> Check | None:
    unchecked = _with_status(result, "unchecked")
    return next((check for check in unchecked if check.id == "service_factor"), None)


def _leftovers(result: Result[Any], view: View) -> list[str]:
    return [entry.label for entry in result.entries if entry.name in view.leftovers]


def _from_the_example(result: Result[Any], view: View) -> Markup | None:
    if not (labels := _leftovers(result, view)):
        return None
    named = tag("span", f"Still from the example: {'; '.join(labels)}.", class_="bc-leftovers")
    words = "Keep this value" if len(labels) == 1 else "Keep these values"
    return tag("div", named, button(words, "adopt") if view.on_site else None, class_="bc-assumed")


def _tally(result: Result[Any]) -> str:
    count = len(_with_status(result, result.verdict))
    if result.verdict == "fail":
        return "Fails 1 check" if count == 1 else f"Fails {count} checks"
    if result.verdict == "warning":
        return "1 warning" if count == 1 else f"{count} warnings"
    if not count:
        return "Calculated"
    if count == 1:
        return "Passes 1 check"
    if result.unchecked:
        return f"Passes {count} checks"
    return "Passes both checks" if count == 2 else f"Passes all {count} checks"


def not_checked(result: Result[Any], view: View) -> Markup | None:
    """The checks that lacked their data, which are named wherever the verdict is shown."""
    return _named("Not checked", [check.label for check in _with_status(result, "unchecked")], view)


def estimates(result: Result[Any]) -> dict[str, str]:
    """What was estimated, with its note. Where no step shows that, the figures that rest on it."""
    steps = {step.label: step.note for step in result.steps if step.assumed}
    return steps or dict.fromkeys(_estimated_figures(result), "")


def _estimated_figures(result: Result[Any]) -> list[str]:
    figures = single_values(result, key=True)
    return [slot.label for slot, value in figures if value.basis == "estimated"]


def render_verdict(result: Result[Any], view: View) -> Markup:
    """The headline, the worst check, and what was assumed, not checked or only estimated."""
    lines: list[Content] = []
    if result.verdict != "ok":
        worst, *others = _with_status(result, result.verdict)
        label = tag("b", view.sentence(worst.label), ". ")
        lines.append(tag("div", label, view.sentence(worst.phrase)))
        lines.append(_named("Also", [check.label for check in others], view))
    if duty := _missing_duty(result):
        lines.append(tag("div", tag("b", duty.label, ". "), view.sentence(duty.phrase)))
    estimated = list(estimates(result))
    if len(estimated) > _FEW_ESTIMATES:
        estimated = _estimated_figures(result) or estimated
    lines.append(_from_the_example(result, view))
    lines += not_checked(result, view), _named("Estimated", estimated, view)
    return banner(tone(result, view), headline(result, view), lines, verdict=result.verdict)


def banner(status: Status, title: str, *content: Content, verdict: str | None = None) -> Markup:
    return tag(
        "div",
        icon(status),
        tag("div", tag("strong", title), *content),
        class_="bc-verdict",
        data_key="verdict",
        data_status=status,
        data_verdict=verdict,
    )


def render_checks(result: Result[Any], view: View) -> Markup | None:
    """Every check, worst first."""
    if not result.checks:
        return None
    passed = _with_status(result, "ok")
    if not view.on_site or len(passed) <= _FEW_PASSES:
        return section("checks", "Checks", _list(result.checks, view))
    others = [check for check in result.checks if check.status != "ok"]
    folded = fold("passed", f"{len(passed)} checks pass", _list(passed, view))
    return section("checks", "Checks", _list(others, view) if others else None, folded)


def _list(checks: Iterable[Check], view: View) -> Markup:
    return tag("div", (_check(check, view) for check in checks), role="list")


def _check(check: Check, view: View) -> Markup:
    label, message = view.sentence(check.label), view.sentence(check.phrase)
    return _check_item(check.id, check.status, label, message, str(check.source))


@lru_cache(maxsize=128)  # a keystroke changes few of the checks
def _check_item(id: str, status: Status, label: Markup, message: Markup, source: str) -> Markup:
    return tag(
        "div",
        icon(status, named=True),
        tag("div", tag("b", label, ". "), message, " ", tag("span", source, class_="bc-source")),
        class_="bc-check",
        role="listitem",
        data_check=id,
        data_status=status,
    )


def _with_status(result: Result[Any], status: Status) -> list[Check]:
    return [check for check in result.checks if check.status == status]


def _named(what: str, labels: list[str], view: View) -> Markup | None:
    if not labels:
        return None
    names = listed([view.sentence(label) for label in dict.fromkeys(labels)], "; ")
    return tag("div", f"{what}: ", names, ".", class_="bc-aside")
