"""A result's inputs: all of them for a report, and those from a link for a page."""

from collections.abc import Iterator
from typing import Any

from beltcore import calculators
from beltcore.belts import builtin_catalog
from beltcore.errors import InputError
from beltcore.markup import Content, Markup, join, tag
from beltcore.report.parts import View, button, headings, section, symbol_html, table
from beltcore.sheet import Entry, Field, Result
from beltcore.sheet.picks import OneChoice
from beltcore.sheet.row_field import RowsField

_INPUT_DIGITS = 7
_ABOUT_OTHER_INPUTS = ("estimated", "elongation_with_take_up")


def render_carried(result: Result[Any], view: View) -> Markup | None:
    """The inputs that came with a link, and that the form has no field for."""
    items = [
        tag(
            "div",
            tag(
                "span", f"{entry.label}: ", tag("b", _as_given(_field(result, entry), entry, view))
            ),
            button(
                "×",
                "drop",
                value=entry.name,
                aria_label=f"Leave out: {entry.label}",
                title="Leave out",
            ),
            role="listitem",
        )
        for entry in result.entries
        if entry.carried and entry.name not in _ABOUT_OTHER_INPUTS
    ]
    listed = tag("div", items, class_="bc-chips", role="list")
    return section("carried", "Also counted, from the page before", listed) if items else None


def _field(result: Result[Any], entry: Entry) -> Field[Any, Any] | None:
    try:
        return calculators.load(result.calculator).field_named(entry.name)
    except InputError:  # a calculator of the user's own
        return None


def render_inputs(result: Result[Any], view: View) -> Markup:
    pairs, tables = [], []
    for entry in result.entries:
        field = _field(result, entry)
        if isinstance(field, RowsField):
            tables.append(_rows(field, entry, view))
            continue
        label = join(entry.label, " ", symbol_html(entry.symbol) if entry.symbol else None)
        default = None if entry.given else tag("small", " (default)")
        value = tag("span", _as_given(field, entry, view), default, class_="bc-value bc-long")
        pairs.append(tag("div", tag("span", label), value, class_="bc-pair"))
    return section("inputs", "Inputs", tag("div", pairs, class_="bc-pairs"), tables)


def _as_given(field: Field[Any, Any] | None, entry: Entry, view: View) -> Content:
    value = entry.plain.value
    if isinstance(field, OneChoice):
        options = field.options(builtin_catalog())
        value = next((option.label for option in options if option.key == value), value)
    if field is None and isinstance(value, tuple):
        return entry.text()
    name = f" ({entry.written})" if entry.written and isinstance(value, float) else None
    return join(view.value(value, entry.plain.unit, _INPUT_DIGITS), name)


def _rows(field: RowsField, entry: Entry, view: View) -> Markup:
    rows: tuple[dict[str, Any], ...] = entry.plain.value
    used = {name: c for name, c in field.columns.items() if any(name in row for row in rows)}

    def cells(row: dict[str, Any]) -> Iterator[Markup]:
        for name, column in used.items():
            yield tag("td", view.value(row.get(name, "–"), column.unit, _INPUT_DIGITS))

    head = headings(field.row_label, *(column.label for column in used.values()))
    body = (tag("tr", tag("th", str(n), scope="row"), cells(row)) for n, row in enumerate(rows, 1))
    return table(field.label, head, body)
