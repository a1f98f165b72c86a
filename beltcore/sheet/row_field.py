"""An input that is a list of rows, such as the pulleys of a layout. Its text form is JSON."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, ClassVar

from beltcore.errors import InputError
from beltcore.sheet.fields import Entry, Field, Reader, did_you_mean, is_blank
from beltcore.sheet.num import Symbol
from beltcore.sheet.records import Value
from beltcore.units import ReadError, System, exact_text, parse_quantity, shown_unit

_Given = str | Sequence[Mapping[str, object]]
# A row's cells as the calculator holds them, and as plain values.
_ReadRow = tuple[dict[str, Any], dict[str, Any]]
Rows = Field[tuple[dict[str, Any], ...], _Given]
OptionalRows = Field[tuple[dict[str, Any], ...] | None, _Given | None]


@dataclass(frozen=True, slots=True)
class RowsEntry(Entry):
    """`units` is the metric unit of each column that has another in US units."""

    units: tuple[tuple[str, str], ...] = ()

    def text(self, system: System = "metric") -> str:
        if system == "metric":
            return self.written or ""
        return _as_json(
            row
            | {
                name: exact_text(row[name], unit, system)
                for name, unit in self.units
                if name in row
            }
            for row in self.plain.value
        )


def _as_json(rows: Iterable[Mapping[str, object]]) -> str:
    import json

    return json.dumps(list(rows), separators=(",", ":"), ensure_ascii=False)


@dataclass(eq=False, kw_only=True)
class RowsField(Field[Any, Any]):
    """Each cell is read by its column's field. A bare number is in the reader's units."""

    kind: ClassVar[str] = "rows"
    longest_text: ClassVar[int] = 60_000

    row_label: str
    columns: Mapping[str, Field[Any, Any]]
    least: int
    most: int

    def __post_init__(self) -> None:
        for name, column in self.columns.items():
            column.name = name
        self._last: tuple[Reader | None, dict[tuple[int, str], _ReadRow]] = None, {}

    def _read(self, given: Any, reader: Reader) -> tuple[Any, Entry]:
        import json

        try:
            rows = json.loads(given) if isinstance(given, str) else given
        except (ValueError, RecursionError):
            rows = None
        if not isinstance(rows, list | tuple) or not all(isinstance(row, Mapping) for row in rows):
            raise self.refuse(f"Give a JSON list of rows, such as {self.example}")
        if not self.least <= len(rows) <= self.most:
            raise self.refuse(f"Give {self.least} to {self.most} rows. There are {len(rows)}.")
        if isinstance(given, str):
            read = self._changed_rows(rows, reader)
        else:
            read = [self._row(number, row, reader) for number, row in enumerate(rows, 1)]
        plain = tuple(cells for _, cells in read)
        units = tuple((name, c.unit) for name, c in self.columns.items() if _differs_in_us(c))
        value = Value(plain, "", "user")
        entry = RowsEntry(self.name, self.label, value, _as_json(plain), units=units)
        return tuple(held for held, _ in read), entry

    def _changed_rows(self, rows: Sequence[Mapping[str, object]], reader: Reader) -> list[_ReadRow]:
        """A key or a drag changes one row, so the others are taken from the text before."""
        before, known = self._last
        if before is None or before.catalog is not reader.catalog or before[1:] != reader[1:]:
            known = {}
        read = {}
        for number, row in enumerate(rows, 1):
            key = number, repr(row)
            read[key] = known.get(key) or self._row(number, row, reader)
        self._last = reader, read
        return [({**held}, {**plain}) for held, plain in read.values()]

    def _row(self, number: int, row: Mapping[str, object], reader: Reader) -> _ReadRow:
        where = f"{self.row_label} {number}"
        for name in row.keys() - self.columns.keys():
            advice = did_you_mean(str(name), list(self.columns))
            raise self.refuse(f"{where} has an unknown column “{name}”.{advice}")
        held: dict[str, Any] = dict.fromkeys(self.columns)
        plain: dict[str, Any] = {}
        for name, column in self.columns.items():
            is_given = not is_blank(row.get(name))
            cell = row[name] if is_given else column.default
            if cell is ...:
                raise self.refuse(f"{where} has no {_called(column)}.")
            if cell is None:
                continue
            try:
                held[name], entry = _cell(
                    column, cell, reader if is_given else Reader(reader.catalog)
                )
            except InputError as error:
                raise self.refuse(f"{where}, {name}: {error.phrase}") from None
            value = entry.plain.value
            plain[name] = int(value) if isinstance(value, float) and value.is_integer() else value
            if isinstance(held[name], Symbol):
                held[name].symbol += f"{',' if '_' in entry.symbol else '_'}{number}"
        return held, plain


def _differs_in_us(column: Field[Any, Any]) -> bool:
    return shown_unit(column.unit, "us") != column.unit


def _called(column: Field[Any, Any]) -> str:
    """By its heading on a page, and by its name in a link or a file."""
    heading = column.label.lower()
    return heading if heading == column.name else f"{heading} ({column.name})"


def _cell(column: Field[Any, Any], cell: object, reader: Reader) -> tuple[Any, Entry]:
    if reader.system == "us" and type(cell) in (int, float) and _differs_in_us(column):
        # A JSON number has one reading, whatever its digits and the reader's decimal mark.
        try:
            cell = parse_quantity(repr(cell), column.unit, system="us", as_printed=True).value
        except ReadError as error:
            raise column.refuse(str(error)) from None
    return column.read(cell, reader)
