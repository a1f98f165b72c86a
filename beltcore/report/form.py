"""A calculator's form, from its declaration."""

import json
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from beltcore.belts import Catalog
from beltcore.markup import Content, Markup, join, tag
from beltcore.report.parts import fold, symbol_html
from beltcore.sheet import Calculator, Field, Option, Reader
from beltcore.sheet.picks import BeltField, OneChoice
from beltcore.sheet.quantities import Quantity
from beltcore.sheet.row_field import RowsField
from beltcore.units import format_quantity, shown_unit

AnyField = Field[Any, Any]

# Characters in a control that stands beside its label.
_FITS_BESIDE = 15
_FITS_A_LIST = 11


@dataclass(frozen=True)
class Form:
    """A form that holds `texts`. `id` is unique on its page; the inputs in `keep` are fixed."""

    calculator: type[Calculator[Any]]
    texts: Mapping[str, str]
    catalog: Catalog
    id: str
    keep: Collection[str] = ()

    def render(self) -> Markup:
        clusters = list(self._clusters())
        rare = [cluster for cluster in clusters if all(field.rare for field in cluster)]
        usual = [cluster for cluster in clusters if cluster not in rare]
        is_set = any(field.name in self.texts for cluster in rare for field in cluster)
        count = sum(field.name not in self._unused for cluster in rare for field in cluster)
        title = join("More inputs", tag("small", f" {count}"))
        return tag(
            "form",
            self._groups(usual),
            fold("rare", title, self._groups(rare), open=is_set) if rare else None,
            class_="bc-form",
            aria_label=f"Inputs: {self.calculator.title}",
            autocomplete="off",
            novalidate=True,
        )

    @cached_property
    def _unused(self) -> set[str]:
        """The fields that mean nothing for the belt in the form."""
        is_listed = isinstance(self.calculator.fields.get("belt"), BeltField)
        name = self.texts.get("belt") if is_listed else None
        return self.calculator.unused_by(self.catalog.find(name)) if name else set()

    def _clusters(self) -> Iterator[list[AnyField]]:
        """Each field alone, or with those that can stand for it."""
        fields = self.calculator.fields
        # With a belt that cannot be changed, what it has no use for would never be shown.
        placed = self._unused - self.texts.keys() if "belt" in self.keep else set()
        for name in fields:
            if name not in placed:
                sets = (one_of.names for one_of in self.calculator.one_of if name in one_of.names)
                names = [each for each in next(sets, (name,)) if each not in placed]
                placed.update(names)
                yield [fields[each] for each in names]

    def _groups(self, clusters: list[list[AnyField]]) -> Iterator[Markup]:
        for title in dict.fromkeys(cluster[0].group for cluster in clusters):
            members = (self._cluster(each) for each in clusters if each[0].group == title)
            legend = tag("legend", title) if title else None
            first = next(each[0] for each in clusters if each[0].group == title)
            style = "bc-group bc-echoed" if first.label == title else "bc-group"
            yield tag("fieldset" if title else "div", legend, members, class_=style)

    def _cluster(self, fields: list[AnyField]) -> Markup:
        if len(fields) == 1:
            return self._field(fields[0])
        sets = (each for each in self.calculator.one_of if fields[0].name in each.names)
        group = next(sets)
        legend = tag("legend", "Give one of these" if group.required else "Only one of these")
        members, unless = map(self._field, fields), group.unless or None
        return tag("fieldset", legend, members, class_="bc-one-of", data_unless=unless)

    def _field(self, field: AnyField) -> Markup:
        id = f"{self.id}-{field.name}"
        kind = self._kind(field)
        is_group = kind in ("choices", "rows")
        symbol = symbol_html(field.symbol) if isinstance(field, Quantity) else None
        name = tag("label", field.label, for_=id)
        label = tag(
            "div",
            tag(
                "span",
                tag("span", field.label, id=f"{id}-label") if is_group else name,
                tag("span", "\u00a0", symbol, aria_hidden="true") if symbol else None,
            ),
            _help_button(id) if field.help else None,
            class_="bc-label",
        )
        described = {"unit": field.unit, "said": True, "help": field.help}
        shared: dict[str, Any] = {
            "id": id,
            "name": field.name,
            "aria_describedby": " ".join(f"{id}-{part}" for part, has in described.items() if has),
            "aria_required": "true" if field.required else None,
        }
        return tag(
            "div",
            label,
            self._control(field, kind, shared),
            tag("div", id=f"{id}-said", class_="bc-said"),
            tag("div", field.help, id=f"{id}-help", class_="bc-help", hidden=True)
            if field.help
            else None,
            class_="bc-field bc-wide" if self._is_wide(field, kind) else "bc-field",
            role="group" if is_group else None,
            aria_labelledby=f"{id}-label" if is_group else None,
            aria_describedby=f"{id}-said" if is_group else None,
            hidden=field.name in self._unused,
            data_field=field.name,
            data_kind=kind,
            data_aliases=" ".join(field.aliases) or None,
            data_default=None if kind == "text" else self._default(field) or None,
        )

    def _kind(self, field: AnyField) -> str:
        """Which control shows the field."""
        if field.name in self.keep:
            return "fixed"
        if isinstance(field, Quantity):
            return "text"
        if field.kind == "yes-no" and self._default(field):
            return "switch"
        return field.kind if field.kind in ("choices", "rows", "text") else "select"

    def _is_wide(self, field: AnyField, kind: str) -> bool:
        """Whether the control needs a line of its own."""
        if kind == "fixed":
            return len(self.texts[field.name]) > _FITS_BESIDE
        if field.kind == "text":
            return len(field.example) > _FITS_A_LIST
        labels = (option.label for option in field.options(self.catalog))
        return kind == "select" and any(len(label) > _FITS_A_LIST for label in labels)

    def _default(self, field: AnyField) -> str:
        if field.required or field.default is None:
            return ""
        return field.read_default(self.catalog)[1].text()

    def _control(self, field: AnyField, kind: str, shared: dict[str, Any]) -> Content:
        text = self.texts.get(field.name, "")
        if isinstance(field, RowsField):
            return self._rows(field, text, shared)
        if kind in ("text", "fixed"):
            return self._text(field, text, shared)
        text = field.read(text, Reader(self.catalog))[1].text() if text else self._default(field)
        if kind == "switch":
            return tag("input", type="checkbox", value="yes", checked=text == "yes", **shared)
        if kind == "choices":
            return tag("div", self._boxes(field, text.split(","), shared), class_="bc-boxes")
        listed = tag("select", self._options(field, text), **shared)
        if isinstance(field, OneChoice | BeltField) and field.by_name:
            return self._finder(field, f"{shared['id']}-names"), listed
        return listed

    def _finder(self, field: OneChoice | BeltField, names: str) -> Content:
        is_belt = isinstance(field, BeltField)  # the catalogue reads a marking, so it needs no list
        box = tag(
            "input",
            type="text",
            list=None if is_belt else names,
            placeholder=f"Type a {'marking' if is_belt else 'name'}: {field.by_name}…",
            autocapitalize="off",
            aria_label="Find it by its marking" if is_belt else "Find it by name",
        )
        listed = None if is_belt else name_list(names, field.options(self.catalog))
        return tag("div", box, class_="bc-box bc-by-name"), listed

    def _text(self, field: AnyField, text: str, shared: dict[str, Any]) -> Content:
        # A plain text field: a phone's number pad has no fraction bar and no letters for a unit.
        box = tag(
            "input",
            type="text",
            value=text,
            readonly=field.name in self.keep,
            autocapitalize="off",
            spellcheck="false",
            **shared,
        )
        unit = tag("span", field.unit, id=f"{shared['id']}-unit", class_="bc-unit", **_units(field))
        names = field.options(self.catalog) if isinstance(field, Quantity) else []
        return tag("div", box, unit, class_="bc-box"), _picker(
            field, names, text
        ) if names else None

    def _boxes(self, field: AnyField, keys: list[str], shared: dict[str, Any]) -> Iterator[Markup]:
        for option in field.options(self.catalog):
            state = shared | {"id": None, "value": option.key, "checked": option.key in keys}
            yield tag("label", tag("input", type="checkbox", **state), option.label)

    def _options(self, field: AnyField, text: str) -> Iterator[Markup]:
        if not self._default(field):
            is_found = field.name in self.calculator.outputs.slots
            blank = "Choose…" if field.required else "Automatic" if is_found else "Not set"
            yield tag("option", blank, value="")
        if not isinstance(field, BeltField):
            yield from (_option(o.key, o.label, text) for o in field.options(self.catalog))
            return
        makers: dict[str, list[Markup]] = {}
        for belt in self.catalog.belts:
            if belt.method in field.methods:
                makers.setdefault(belt.maker, []).append(_option(belt.name, belt.name, text))
        yield from (tag("optgroup", belts, label=maker) for maker, belts in makers.items())

    def _rows(self, field: RowsField, text: str, shared: dict[str, Any]) -> Content:
        """The JSON text, and what the script needs to put a table in its place."""
        columns = [
            {
                "name": name,
                "label": column.label,
                "unit": {"metric": column.unit, "us": shown_unit(column.unit, "us")},
                "default": self._default(column),
                "required": column.required,
                "rare": column.rare,
                "tick": column.kind == "yes-no" and not column.default,
                "options": None
                if isinstance(column, Quantity) or column.kind == "text"
                else [(option.key, option.label) for option in column.options(self.catalog)],
            }
            for name, column in field.columns.items()
        ]
        shape = {"row": field.row_label, "most": field.most, "columns": columns}
        area = tag("textarea", text, rows=4, aria_labelledby=f"{shared['id']}-label", **shared)
        return area, tag("div", class_="bc-rows", data_shape=json.dumps(shape))


def name_list(id: str, options: list[Option]) -> Markup:
    """Every name of these options, for a browser to offer as one types."""
    names = {
        name.capitalize(): each.key
        for each in options
        for name in each.aliases
        if not each.label.startswith(name)
    }
    names |= {each.label: each.key for each in options}
    listed = (tag("option", value=name, data_key=key) for name, key in sorted(names.items()))
    return tag("datalist", listed, id=id)


def _units(field: AnyField) -> dict[str, str]:
    return {"data_metric": field.unit, "data_us": shown_unit(field.unit, "us")}


def _help_button(id: str) -> Markup:
    return tag(
        "button",
        "?",
        type="button",
        class_="bc-ask",
        data_action="help",
        aria_label="Help",
        aria_describedby=f"{id}-help",
        aria_controls=f"{id}-help",
        aria_expanded="false",
    )


def _option(key: str, label: str, chosen: str) -> Markup:
    return tag("option", label, value=key, selected=key == chosen)


def _picker(field: AnyField, names: list[Option], text: str) -> Markup:
    """The names that can stand for a number, such as the duty classes."""
    options = (
        _option(name.key, f"{format_quantity(name.value, field.unit)} · {name.label}", text)
        for name in names
        if name.value is not None
    )
    prompt = tag("option", "Or pick it from a list…", value="")
    return tag("select", prompt, options, class_="bc-picker", aria_label=f"{field.label}: list")
