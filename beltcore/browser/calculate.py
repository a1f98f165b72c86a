"""The widget's usual request: the result for what is in the form."""

from typing import Any

from beltcore.browser.case import Progress, Request, read_case
from beltcore.errors import InputError
from beltcore.markup import Markup, tag
from beltcore.report.parts import View, button
from beltcore.report.readings import Readings
from beltcore.report.result import glance, render_glance, render_refusal, render_result
from beltcore.sheet import Result, Status

_LONGEST_NAME = 60


def answer(request: Request, progress: Progress) -> dict[str, Any]:
    """`opened` names the folds that are open, and `pinned` holds the inputs to compare with."""
    view = View(
        root=request.get("root", "/"),
        opened=request.get("opened", ()),
        leftovers=request.get("leftovers", ()),
    )
    readings = read_case(request)
    try:
        result = readings.run()
    except InputError as error:
        readings.suggest(None)
        return _refusal(error, readings, view)
    readings.suggest(result)
    return {
        "html": render_result(result, view, _pinned(request)),
        "glance": render_glance(result, view),
        "fields": readings.states,
    }


def _pinned(request: Request) -> Result[Any] | None:
    try:
        return read_case(request, "pinned").run() if request.get("pinned") else None
    except InputError:  # its belt was in a catalogue that has since been taken away
        return None


def _refusal(error: InputError, readings: Readings, view: View) -> dict[str, Any]:
    messages = [_message(each, readings, view) for each in readings.errors]
    status: Status = "unchecked" if readings.only_lacks else "fail"
    title = "More is needed" if readings.only_lacks else "No result yet"
    return {
        **error.to_dict(),
        "html": render_refusal(status, title, messages, error.figure, view),
        "glance": glance(status, title, tag("div", _said(error, readings, view))),
        "fields": readings.states,
    }


def _said(error: InputError, readings: Readings, view: View) -> Markup:
    field = readings.calculator.fields.get(error.field)
    if field is None:
        if carried := readings.calculator.carried_fields().get(error.field):
            return view.sentence(f"{carried.label}, from the link: {error.phrase}")
        phrase = error.phrase.replace(error.field, error.field[:_LONGEST_NAME])
        return view.sentence(f"The link has a name that is not known here: {phrase}")
    named = error.phrase.startswith(field.label)
    return view.sentence(error.phrase if named else f"{field.label}: {error.phrase}")


def _message(error: InputError, readings: Readings, view: View) -> Markup:
    field = readings.calculator.fields.get(error.field)
    # A message of the calculator's own has its own advice, which the help may contradict.
    help = field.help if field and error.phrase == field.missing().phrase else None
    action = button(
        "Go to the field" if field else "Leave it out",
        "focus" if field else "drop",
        value=error.field,
    )
    if to := error.elsewhere:
        action = tag("a", to.label, href=view.link(to.calculator, to.query), class_="bc-lead")
    return tag(
        "div",
        tag("div", _said(error, readings, view), help and f" {help}"),
        action,
        class_="bc-refusal",
    )
