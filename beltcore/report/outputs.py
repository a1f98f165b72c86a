"""A result's outputs: the key figures, the order text, the other values and the tables."""

from collections.abc import Iterator
from functools import lru_cache, partial
from typing import Any

from beltcore.markup import Content, Markup, join, tag
from beltcore.report.parts import (
    View,
    about,
    button,
    estimate_badge,
    fold,
    section,
    table,
)
from beltcore.sheet import Basis, Column, Result, Row, Value
from beltcore.sheet.outputs import DeclaredOutput
from beltcore.sheet.records import value_in
from beltcore.units import SYSTEMS, spell
from beltcore.units.table import is_load

ORDER_TEXT = "order_text"
# A table after the first is folded away if it is longer than this.
_SHORT_TABLE = 12
# Of a table longer than this, a live page gets only the rows in view, until it asks for more.
_LONG_TABLE = 150
# A text longer than this is set as a sentence, not as a figure.
_SHORT_TEXT = 22
_ESTIMATED_ROW = join(
    "\u00a0", tag("span", "≈", class_="bc-estimate", role="img", aria_label="estimate")
)

Filled = tuple[DeclaredOutput[Any, Any], Value[Any]]


def filled(result: Result[Any]) -> list[Filled]:
    """The outputs that were computed, each with its declaration."""
    return [(result.out.slots[name], value) for name, value in result.outputs.items()]


def single_values(result: Result[Any], *, key: bool) -> list[Filled]:
    return [
        (slot, value)
        for slot, value in filled(result)
        if slot.key == key and not slot.columns and slot.name != ORDER_TEXT
    ]


def shown(value: Value[Any], view: View) -> Markup:
    """An estimate is marked, and has fewer digits."""
    if value.in_us is not None:
        metric, us = (Value(value_in(value, each), value.unit, value.basis) for each in SYSTEMS)
        return view.either(shown(metric, View("metric")), shown(us, View("us")))
    if value.basis != "estimated" or isinstance(value.value, str):
        return view.value(value.value, value.unit)
    return join(about(value.basis), view.value(value.value, value.unit, estimated=True))


def render_key_figures(result: Result[Any], view: View, moves: dict[str, Markup]) -> Markup | None:
    """`moves` says how far each output is from a pinned result."""
    values = single_values(result, key=True)
    tiles = [
        tag(
            "div",
            tag("div", _label(slot, value), class_="bc-key-label"),
            _output(slot, value, view),
            moves.get(slot.name),
            class_="bc-key",
        )
        for slot, value in values
    ]
    if not tiles:
        return None
    return tag("div", tag("div", tiles, class_="bc-keys"), _legend(values), data_key="keys")


def _label(slot: DeclaredOutput[Any, Any], value: Value[Any]) -> Markup:
    """An estimated text cannot take a ≈, so its label says so."""
    return _badged(slot.label, value.basis if isinstance(value.value, str) else "derived")


@lru_cache(maxsize=128)
def _badged(label: str, basis: Basis) -> Markup:
    return join(label, " ", estimate_badge(basis))


def _legend(values: list[Filled]) -> Markup | None:
    if any(value.basis == "estimated" and not isinstance(value.value, str) for _, value in values):
        return tag("div", "≈ marks an estimate.", class_="bc-legend")
    return None


def render_order(result: Result[Any], view: View) -> Markup | None:
    value = result.outputs.get(ORDER_TEXT)
    if value is None:
        return None
    slot = result.out.slots[ORDER_TEXT]
    caution = tag("b", " · not before every check passes") if result.verdict == "fail" else None
    text = tag(
        "div", tag("div", slot.label, caution, class_="bc-key-label"), _output(slot, value, view)
    )
    copy = button("Copy", "copy-order", aria_label="Copy the order text") if view.on_site else None
    return tag("div", text, copy, class_="bc-order", data_key="order")


def render_values(result: Result[Any], view: View) -> Markup | None:
    values = single_values(result, key=False)
    if not values:
        return None
    rows = tag("div", (_pair(*each, view) for each in values), class_="bc-pairs", role="list")
    return section("values", "More results", rows, _legend(values))


def _pair(slot: DeclaredOutput[Any, Any], value: Value[Any], view: View) -> Markup:
    label = _pair_label(_label(slot, value), slot.help)
    return tag("div", label, _output(slot, value, view), class_="bc-pair", role="listitem")


@lru_cache(maxsize=128)
def _pair_label(label: Markup, help: str) -> Markup:
    return tag("span", label, title=help or None)


def _output(slot: DeclaredOutput[Any, Any], value: Value[Any], view: View) -> Markup:
    plain = value.value
    if isinstance(plain, tuple):
        exact, long = repr(list(plain)), len(plain) > 1
    elif isinstance(plain, str):
        exact, long = spell(plain), len(spell(plain)) > _SHORT_TEXT
    else:
        exact, long = repr(plain), False
    return tag(
        "span",
        shown(value, view),
        class_="bc-value bc-long" if long else "bc-value",
        data_output=slot.name,
        data_value=exact,
        data_basis=value.basis,
    )


def render_table(result: Result[Any], view: View, name: str) -> Markup:
    slot = result.out.slots[name]
    return section(
        f"table-{name}", slot.label, _table_output(slot, result.outputs[name].value, view)
    )


def render_tables(result: Result[Any], view: View, *, key: bool, but: str = "") -> Iterator[Markup]:
    tables = [(slot, value.value) for slot, value in filled(result) if slot.columns and value.value]
    for index, (slot, rows) in sorted(enumerate(tables), key=lambda each: not each[1][0].cards):
        if slot.key != key or slot.name == but:
            continue
        name, body = f"table-{slot.name}", partial(_table_output, slot, rows, view)
        title = join(slot.label, tag("small", f" {len(rows)}"))
        if not (view.on_site and index and len(rows) > _SHORT_TABLE and not key):
            yield section(name, slot.label, body())
        elif len(rows) > _LONG_TABLE:
            yield view.fold(name, title, body)
        else:
            # Filled even while it is shut, since scripts read every output.
            yield fold(name, title, body())


def _table_output(slot: DeclaredOutput[Any, Any], rows: tuple[Row, ...], view: View) -> Markup:
    """A long table that leads the result shows only its top, until more is asked for."""
    help = tag("div", slot.help, class_="bc-aside") if slot.help else None
    if slot.cards:
        return tag("div", help, _cards(slot, rows, view), data_output=slot.name)
    more, is_cut = None, False
    if view.on_site and slot.key and len(rows) > _SHORT_TABLE:
        more = button(f"Show all {len(rows)}", "show-all", aria_expanded="false")
        is_cut = len(rows) > _LONG_TABLE and not view.fills(f"rows-{slot.name}")
    words = "≈ marks a row with estimates." if _is_mixed(rows) else "Every row rests on estimates."
    estimated = any(row.basis == "estimated" for row in rows)
    legend = tag("div", words, class_="bc-legend") if estimated else None
    listed = _table(slot, rows, view, _SHORT_TABLE if is_cut else None)
    return tag("div", help, listed, legend, more, data_output=slot.name, data_cut=is_cut)


def _cards(slot: DeclaredOutput[Any, Any], rows: tuple[Row, ...], view: View) -> Markup:
    """Still a table, for scripts and screen readers. The style sheet sets each row as a card."""
    title, subject, *figures, sentence = slot.columns

    def card(row: Row) -> Iterator[Markup]:
        yield tag("th", view.value(row.cells[title.name], ""), scope="row")
        name = view.value(row.cells[subject.name], "")
        if row.lead and view.on_site:
            address = view.link(row.lead.calculator, row.lead.query)
            name = tag("a", name, href=address, title=row.lead.label)
        yield tag("td", name, class_="bc-pick-subject")
        for column in figures:
            if (cell := row[column.name]) is not None:
                basis = row.basis if is_load(column.unit) else "derived"
                figure = tag("b", shown(Value(cell, column.unit, basis), view))
                yield tag("td", tag("span", column.label), " ", figure, class_="bc-pick-figure")
        if row[sentence.name]:
            yield tag("td", view.value(row.cells[sentence.name], ""), class_="bc-pick-text")

    body = tag("tbody", (tag("tr", card(row), data_row=n) for n, row in enumerate(rows)))
    return tag("table", body, class_="bc-picks", aria_label=slot.label)


def _is_mixed(rows: tuple[Row, ...]) -> bool:
    return len({row.basis == "estimated" for row in rows}) > 1


def _table(
    slot: DeclaredOutput[Any, Any], rows: tuple[Row, ...], view: View, most: int | None
) -> Markup:
    columns = [c for c in slot.columns if any(row.cells.get(c.name) is not None for row in rows)]
    numeric = {c.name for c in columns[1:] if any(_is_number(r.cells.get(c.name)) for r in rows)}
    mark = _ESTIMATED_ROW if _is_mixed(rows) else None
    sortable = view.on_site and len(rows) > (3 if numeric else _SHORT_TABLE)
    head = (_heading(column, view, column.name in numeric, sortable) for column in columns)
    body = (
        tag("tr", _cells(row, columns, numeric, mark, view), data_row=n)
        for n, row in enumerate(rows[:most])
    )
    return table(slot.label, head, body)


def _heading(column: Column, view: View, numeric: bool, sortable: bool) -> Markup:
    label = join(column.label, tag("small", " ", view.unit(column.unit)) if column.unit else None)
    return tag(
        "th",
        tag("button", label, type="button", data_action="sort") if sortable else label,
        scope="col",
        class_="bc-number" if numeric else None,
        data_column=column.name,
    )


def _cells(
    row: Row, columns: list[Column], numeric: set[str], mark: Content, view: View
) -> Iterator[Markup]:
    estimated = row.basis == "estimated"
    for index, column in enumerate(columns):
        cell: Any = row.cells.get(column.name)
        align = "bc-number" if column.name in numeric else None
        content: Content
        if cell is None:
            content, order = "–" if align else None, ""
        elif _is_number(cell):
            content, order = view.number(cell, column.unit, estimated=estimated), cell
        else:
            content, order = view.value(cell, ""), None
        if index:
            yield tag("td", content, class_=align, data_sort=order)
            continue
        if row.lead and view.on_site:
            address = view.link(row.lead.calculator, row.lead.query)
            content = tag("a", content, href=address, title=row.lead.label)
        yield tag("th", content, mark if estimated else None, scope="row", data_sort=order)


def _is_number(cell: object) -> bool:
    return isinstance(cell, int | float) and not isinstance(cell, bool)
