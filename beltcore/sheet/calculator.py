"""The base of every calculator: it reads the declared inputs and runs the steps."""

import dataclasses
from collections.abc import Collection, Iterable, Mapping
from typing import Any, ClassVar, Generic, NamedTuple, Self, dataclass_transform, get_args

from beltcore.belts import Belt, Catalog, builtin_catalog
from beltcore.errors import InputError
from beltcore.sheet.declare import (
    belt_field,
    choice,
    choices,
    count,
    field,
    free_text,
    reuse,
    rows,
    yes_no,
)
from beltcore.sheet.fields import Entry, Field, Reader, did_you_mean, is_blank
from beltcore.sheet.outputs import Outputs
from beltcore.sheet.result import Out, Result, worst_first
from beltcore.sheet.working import Sheet


class OneOf(NamedTuple):
    """Inputs that stand for each other: at most one is given, and exactly one if `required`.

    While the yes-or-no input `unless` is yes, several may be given.
    """

    names: tuple[str, ...]
    required: bool = True
    unless: str = ""


@dataclass_transform(
    kw_only_default=True,
    field_specifiers=(field, count, choice, choices, yes_no, free_text, belt_field, rows, reuse),
)
class _Declared:
    """Lets editors and type checkers see the fields as arguments."""


class Calculator(_Declared, Generic[Out]):
    """Make one with its inputs, as numbers or as text with a unit, and call `run()`.

    `catalog` is the built-in one unless another is given. Bad input raises `InputError`.
    """

    name: ClassVar[str]
    title: ClassVar[str]
    summary: ClassVar[str]
    example: ClassVar[Mapping[str, str]]
    # Cases to start from, each with its title, where one example cannot show all its uses.
    examples: ClassVar[tuple[tuple[str, Mapping[str, str]], ...]] = ()
    one_of: ClassVar[tuple[OneOf, ...]] = ()
    # Without any of these, no output can be found, so a batch is refused whole.
    needs_any: ClassVar[tuple[str, ...]] = ()
    groups: ClassVar[tuple[str, ...]] = ()
    fields: ClassVar[dict[str, Field[Any, Any]]] = {}
    outputs: ClassVar[type[Outputs]]
    # Those that are fields, shown or not.
    _attributes: ClassVar[frozenset[str]] = frozenset()

    catalog: Catalog = builtin_catalog()

    def __init_subclass__(cls) -> None:
        super().__init_subclass__()
        order = {group: index for index, group in enumerate(cls.groups)}
        fields = (cls.fields | cls._own_fields()).items()
        cls.fields = dict(sorted(fields, key=lambda item: order.get(item[1].group, len(order))))
        found = {name: each for base in cls.__mro__[::-1] for name, each in vars(base).items()}
        cls._attributes = frozenset(n for n, each in found.items() if isinstance(each, Field))
        for base in vars(cls).get("__orig_bases__", ()):
            for argument in get_args(base):
                if isinstance(argument, type):
                    cls.outputs = argument

    @classmethod
    def _own_fields(cls) -> dict[str, Field[Any, Any]]:
        return {name: value for name, value in vars(cls).items() if isinstance(value, Field)}

    @classmethod
    def carried_fields(cls) -> Mapping[str, Field[Any, Any]]:
        """The inputs that it takes from a link and hands on, though its form lacks them."""
        return {}

    @classmethod
    def unused_by(cls, belt: Belt) -> set[str]:
        """The inputs that mean nothing for this belt, and that a form hides."""
        return set()

    @classmethod
    def needed_with(cls, given: Collection[str]) -> list[str]:
        """The inputs that it cannot do without, where these are given."""
        return [name for name, declared in cls.fields.items() if declared.required]

    def __init__(self, *, catalog: Catalog | None = None, **inputs: Any) -> None:
        self._read(inputs, Reader(catalog or self.catalog))

    @classmethod
    def read(cls, inputs: Mapping[str, Any], reader: Reader) -> Self:
        """From the text of a form, a link, flags or cells. A blank text counts as left out."""
        calculator = cls.__new__(cls)
        calculator._read(inputs, reader)
        return calculator

    @classmethod
    def field_named(cls, name: str) -> Field[Any, Any]:
        """The field with this name or alias. Raises `InputError`."""
        if name in cls.fields:
            return cls.fields[name]
        for declared in cls.fields.values():
            if name in declared.aliases:
                return declared
        for declared in cls.carried_fields().values():
            if declared.name not in cls.fields and name in (declared.name, *declared.aliases):
                return declared
        advice = did_you_mean(name, list(cls.fields)) or f" It takes: {', '.join(cls.fields)}."
        raise InputError(name, f"{cls.name} has no input “{name}”.{advice}")

    @classmethod
    def example_for(cls, belt: Belt, catalog: Catalog) -> Mapping[str, str] | None:
        """An example that suits this belt, for its data sheet; `None` if it does not belong."""
        return None

    @classmethod
    def explain(cls, error: InputError, inputs: Mapping[str, Any], catalog: Catalog) -> InputError:
        """The error for an input that could not be read. It may lead to a page that reads it."""
        return error

    def calculate(self, sheet: Sheet) -> Out:
        raise NotImplementedError

    def run(self) -> Result[Out]:
        """Calculate. Raises `InputError` for a machine that cannot exist."""
        return self._result(Sheet())

    def trial(self) -> Result[Out]:
        """A quick run, to try many belts. It has the verdict of `run()`, from a brief `Sheet`."""
        return self._result(Sheet(brief=True))

    def _result(self, sheet: Sheet) -> Result[Out]:
        out = self.calculate(sheet)
        return Result(
            self.name,
            self.title,
            tuple(self._entries.values()),
            out,
            worst_first(sheet.checks),
            tuple(sheet.steps),
            tuple(sheet.notes),
            tuple(sheet.leads),
            tuple(sheet.figures),
        )

    def replace(self, **changes: Any) -> Self:
        """The same calculation with some inputs changed. `None` leaves one out."""
        changed = {self.field_named(name).name: given for name, given in changes.items()}
        copy = type(self).__new__(type(self))
        copy.catalog, copy._held, copy._entries = self.catalog, {**self._held}, {**self._entries}
        copy._fill(changed, copy._by_field(changed), Reader(self.catalog))
        if copy._entries.keys() != self._entries.keys():
            in_form = {n: copy._entries[n] for n in self.fields if n in copy._entries}
            copy._entries = in_form | copy._entries
        return copy

    def given(self, *names: str) -> dict[str, Entry]:
        """Those of these inputs that the user set, to carry over to the next job."""
        return {name: entry for name in names if (entry := self._entries.get(name)) and entry.given}

    def _read(self, inputs: Mapping[str, Any], reader: Reader) -> None:
        self.catalog = reader.catalog
        self._held: dict[str, Any] = {}
        self._entries: dict[str, Entry] = {}
        given = self._by_field(inputs)
        try:
            self._fill({**self.fields, **given}, given, reader)
        except InputError as error:
            raise self.explain(error, given, reader.catalog) from None

    def _fill(self, names: Iterable[str], given: Mapping[str, Any], reader: Reader) -> None:
        """Reads these fields, and leaves the others as they are."""
        for name in names:
            if (declared := self.fields.get(name)) is None:
                self._carry(name, given.get(name), reader)
            elif name in given:
                self._held[name], self._entries[name] = declared.read(given[name], reader)
            elif declared.required:
                raise declared.missing()
            elif declared.default is not None:
                self._held[name], self._entries[name] = declared.read_default(self.catalog)
            else:
                self._held.pop(name, None)
                self._entries.pop(name, None)
        self._settle()

    def _settle(self) -> None:
        """Refuses inputs that cannot stand together."""
        for group in self.one_of:
            self._require_one(group)

    def _carry(self, name: str, given: Any, reader: Reader) -> None:
        if given is None:
            self._held.pop(name, None)
            self._entries.pop(name, None)
        else:
            self._held[name], entry = self.carried_fields()[name].read(given, reader)
            self._entries[name] = dataclasses.replace(entry, carried=True)

    def _by_field(self, inputs: Mapping[str, Any]) -> dict[str, Any]:
        given: dict[str, Any] = {}
        for name, value in inputs.items():
            declared = self.field_named(name)
            if is_blank(value):
                continue
            if declared.name in given:
                raise declared.refuse(f"{declared.label} is given twice.")
            given[declared.name] = value
        return given

    def _require_one(self, group: OneOf) -> None:
        present = list(self.given(*group.names))
        if len(present) > 1 and not self._held.get(group.unless):
            switch = group.unless in self.fields
            way_out = f" Or tick “{self.fields[group.unless].label}”." if switch else ""
            message = f"Give only one of these: {self._labels(present)}.{way_out}"
            raise InputError(present[1], message)
        if group.required and not present:
            raise InputError(group.names[0], f"Give one of these: {self._labels(group.names)}.")

    def _labels(self, names: Iterable[str]) -> str:
        labels = (self.field_named(name).label for name in names)
        return "; ".join(label[0].lower() + label[1:] for label in labels)

    def __setattr__(self, name: str, value: object) -> None:
        if name in self._attributes:
            raise AttributeError(f"Inputs are fixed. Use replace({name}=…).")
        super().__setattr__(name, value)

    def __repr__(self) -> str:
        inputs = (f"{name}={e.plain.value!r}" for name, e in self._entries.items() if e.given)
        return f"{type(self).__name__}({', '.join(inputs)})"
