"""What a form says about each field: how its text was read, and what it is in other units.

The page's script holds no parser and no unit factor, so it gets every such text from here.
"""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import dataclass, field
from typing import Any, NamedTuple

from beltcore.belts import Belt, Catalog
from beltcore.errors import InputError
from beltcore.markup import join
from beltcore.report.parts import View, about
from beltcore.sheet import Calculator, Entry, Field, Reader, Result, Value
from beltcore.sheet.fields import find_option, is_blank
from beltcore.sheet.picks import OneChoice
from beltcore.sheet.quantities import Quantity
from beltcore.sheet.records import value_in
from beltcore.sheet.row_field import RowsField
from beltcore.units import (
    SYSTEMS,
    DecimalMark,
    ReadError,
    System,
    exact_text,
    format_value,
    is_bare,
    shown_unit,
)

_FIELD_DIGITS = 5
_READING_DIGITS = 7
# A longer name, such as a duty class, is cut off in its list, so it is repeated under it.
_FITS_THE_LIST = 26

State = dict[str, Any]


class Typed(NamedTuple):
    """A text, with the units and the decimal mark of the person who typed it."""

    text: str
    units: System = "metric"
    decimal: DecimalMark | None = None


@dataclass
class Readings:
    """A form's texts, each read by itself so that every bad one is marked at once.

    `texts` have one reading each, and are metric where they have no unit.
    """

    calculator: type[Calculator[Any]]
    catalog: Catalog
    texts: dict[str, str] = field(default_factory=dict)
    states: dict[str, State] = field(default_factory=dict)
    errors: list[InputError] = field(default_factory=list)
    filled: set[str] = field(default_factory=set)

    def read(self, inputs: Mapping[str, Typed]) -> None:
        self.states = {name: {} for name in self.calculator.fields}
        errors = []
        for name, typed in inputs.items():
            try:
                self._read(self.calculator.field_named(name), typed)
            except InputError as error:
                errors.append(error)
        for each in errors:
            texts = {name: typed.text for name, typed in inputs.items()} | self.texts
            self.refuse(self.calculator.explain(each, texts, self.catalog))

    def run(self, *, brief: bool = False) -> Result[Any]:
        """Raises `InputError`: the first bad text, else what the calculator refuses."""
        if self.errors:
            raise self.errors[0]
        try:
            calculator = self.calculator.read(self.texts, Reader(self.catalog))
            return calculator.trial() if brief else calculator.run()
        except InputError as error:
            self.refuse(error)
            self._ask_for_the_rest(error.field)
            raise

    def _ask_for_the_rest(self, first: str) -> None:
        """A link from another calculator may lack several inputs. All are named at once."""
        for name in self.calculator.needed_with(self.texts):
            if name != first and name not in self.texts:
                self.refuse(self.calculator.fields[name].missing())

    @property
    def only_lacks(self) -> bool:
        """Whether nothing is wrong but that fields are still empty."""
        return all(self.states.get(error.field, {}).get("wanted") for error in self.errors)

    def refuse(self, error: InputError) -> None:
        self.errors.append(error)
        self.states.setdefault(error.field, {})["error"] = View().sentence(error.phrase)
        if error.field in self.calculator.fields and error.field not in self.filled:
            self.states[error.field]["wanted"] = True

    def suggest(self, result: Result[Any] | None) -> None:
        """Gives each empty field the value that stands for it: its default, or what was found."""
        found = result.outputs if result else {}
        # An output may share a field's name and mean another length: the label decides first.
        labelled = {self.calculator.outputs.slots[name].label: found[name] for name in found}
        for name, declared in self.calculator.fields.items():
            if name in self.texts or not isinstance(declared, Quantity) or declared.required:
                continue
            value = labelled.get(declared.label) or found.get(name)
            if declared.default is not None and declared.label not in labelled:
                value = declared.read_default(self.catalog)[1].plain
            if value and isinstance(value.value, float) and value.unit == declared.unit:
                self.states[name]["placeholder"] = _suggestion(value)

    def _read(self, declared: Field[Any, Any], typed: Typed) -> None:
        if is_blank(typed.text):
            return
        self.filled.add(declared.name)
        # An input that came with a link has no field to say anything in.
        state = self.states.get(declared.name, {})
        if isinstance(declared, Quantity):
            state.update(_in_both_systems(declared, typed))
        held, entry = declared.read(typed.text, Reader(self.catalog, typed.units, typed.decimal))
        state["link"] = self.texts[declared.name] = entry.text()
        if isinstance(declared, Quantity):
            named = find_option(entry.written or "", declared.options(self.catalog))
            if named is None:
                state.update(_quantity(entry, typed))
            elif len(named.label) > _FITS_THE_LIST:
                state["reading"] = join(named.label)
        elif entry.note and isinstance(declared, OneChoice):
            state["reading"] = join(entry.note)
        elif isinstance(declared, RowsField):
            state["cells"] = [_cells(declared, row) for row in entry.plain.value]
        elif isinstance(held, Belt):
            self._narrow(held)
            if held.basis == "published":
                state["sheet"] = f"belts/{held.slug}/"

    def _narrow(self, belt: Belt) -> None:
        for name in self.calculator.unused_by(belt) & self.states.keys():
            self.states[name]["unused"] = True
        for name, declared in self.calculator.fields.items():
            if isinstance(declared, OneChoice) and declared.for_belt:
                self.states[name]["offered"] = list(declared.for_belt(belt))


def _both(value: float, unit: str, digits: int = _FIELD_DIGITS) -> dict[System, str]:
    return {system: format_value(value, unit, system, digits) for system in SYSTEMS}


def _suggestion(value: Value[float]) -> dict[System, str]:
    estimated = value.basis == "estimated"
    return {
        system: about(value.basis)
        + format_value(value_in(value, system), value.unit, system, estimated=estimated)
        for system in SYSTEMS
    }


def _in_both_systems(declared: Quantity, typed: Typed) -> State:
    """For a number that is out of its limits too, since the unit switch changes no value."""
    unit = declared.unit
    if shown_unit(unit, "us") != unit:
        with suppress(ReadError):
            value, _ = declared.parse(typed.text, typed.units, typed.decimal)
            return {"shown": _both(value, unit), "link": exact_text(value, unit, typed.units)}
    return {}


def _quantity(entry: Entry, typed: Typed) -> State:
    value, unit, text = entry.plain.value, entry.plain.unit, typed.text.strip()
    own_unit = not is_bare(text, unit)
    state: State = {"ownUnit": own_unit}
    if own_unit and not entry.note:
        state["link"] = text
    elif shown_unit(unit, typed.units) != unit:
        state["link"] = entry.text(typed.units)
    if entry.note:
        state["reading"] = join(entry.note)
    elif not text.removeprefix("-").replace(".", "", 1).isdecimal():
        state["reading"] = join("Read as ", View().quantity(value, unit, _READING_DIGITS))
    return state


def _cells(declared: RowsField, row: Mapping[str, Any]) -> dict[str, dict[System, str]]:
    return {
        name: _both(row[name], column.unit, _READING_DIGITS - 1)
        for name, column in declared.columns.items()
        if name in row and isinstance(column, Quantity)
    }
