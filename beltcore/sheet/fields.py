"""What every kind of input has in common: its declaration, and how it was read."""

from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import (
    TYPE_CHECKING,
    Any,
    ClassVar,
    Generic,
    NamedTuple,
    Protocol,
    Self,
    TypeVar,
    overload,
)

from beltcore.belts import Catalog
from beltcore.errors import InputError
from beltcore.sheet.records import Value
from beltcore.units import DecimalMark, System, exact_text

Got = TypeVar("Got")
Given = TypeVar("Given")

LONGEST_TEXT = 200


class Reader(NamedTuple):
    """What a text may depend on: the belts, the unit of a bare number, the decimal mark."""

    catalog: Catalog
    system: System = "metric"
    decimal: DecimalMark | None = None


class Option(NamedTuple):
    """One choice. `value` is the number that it stands for in a quantity field."""

    key: str
    label: str
    value: float | None = None
    aliases: tuple[str, ...] = ()


@dataclass(frozen=True, slots=True)
class Entry:
    """An input as it was read. `written` is its text in a link, unless it is a plain quantity.

    A `carried` one came with a link, and has no field in this calculator's form.
    """

    name: str
    label: str
    plain: Value[Any]
    written: str | None = None
    symbol: str = ""
    given: bool = True
    note: str = field(default="", compare=False)
    carried: bool = False

    def text(self, system: System = "metric") -> str:
        """A text with one reading, for a link or a field."""
        if self.written is not None:
            return self.written
        return exact_text(self.plain.value, self.plain.unit, system)


class _Holder(Protocol):
    _held: dict[str, Any]


@dataclass(eq=False, kw_only=True)
class Field(Generic[Got, Given]):
    """A declared input. `group` is its heading in a form, and a `rare` one is folded away."""

    kind: ClassVar[str]
    longest_text: ClassVar[int] = LONGEST_TEXT

    label: str
    help: str = ""
    example: str = ""
    group: str = ""
    rare: bool = False
    aliases: tuple[str, ...] = ()
    default: Any = ...
    unit: str = ""
    name: str = ""
    _default_in: "tuple[Catalog, tuple[Got, Entry]] | None" = field(
        default=None, init=False, repr=False
    )

    @property
    def required(self) -> bool:
        return self.default is ...

    def options(self, catalog: Catalog) -> list[Option]:
        """The choices, or the names that can stand for a number."""
        return []

    def read(self, given: Any, reader: Reader) -> tuple[Got, Entry]:
        """What the calculator sees, and the record of it. Raises `InputError`."""
        if isinstance(given, str) and len(given) > self.longest_text:
            raise self.refuse(f"The text is too long: over {self.longest_text} characters.")
        return self._read(given, reader)

    def read_default(self, catalog: Catalog) -> tuple[Got, Entry]:
        """As `read`, for a field that was left out. A batch reads it once for all its rows."""
        known = self._default_in
        if known is None or known[0] is not catalog:
            held, entry = self.read(self.default, Reader(catalog))
            known = self._default_in = catalog, (held, replace(entry, given=False))
        return known[1]

    def _read(self, given: Any, reader: Reader) -> tuple[Any, Entry]:
        raise NotImplementedError

    def missing(self) -> InputError:
        advice = f", for example {self.example}" if self.example else ""
        return self.refuse(f"{self.label} is missing. Give a value{advice}.")

    def refuse(self, phrase: str) -> InputError:
        return InputError(self.name, phrase)

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    @overload
    def __get__(self, calculator: None, owner: type) -> Self: ...
    @overload
    def __get__(self, calculator: _Holder, owner: type) -> Got: ...
    def __get__(self, calculator: _Holder | None, owner: type) -> Any:
        return self if calculator is None else calculator._held.get(self.name)

    if TYPE_CHECKING:  # it gives the argument's type; the calculator itself refuses a change

        def __set__(self, calculator: _Holder, given: Given) -> None: ...


def is_blank(given: object) -> bool:
    return given is None or (isinstance(given, str) and not given.strip())


@lru_cache(maxsize=2048)  # every option of a choice is compared at each keystroke
def plain_word(text: str) -> str:
    """A name without its case, spaces and hyphens."""
    return "".join(character for character in text.casefold() if character.isalnum())


def find_option(text: str, options: list[Option]) -> Option | None:
    word = plain_word(text)
    for option in options:
        if word in map(plain_word, (option.key, option.label, *option.aliases)):
            return option
    return None


def did_you_mean(text: str, names: list[str]) -> str:
    """A sentence that offers the nearest name, with a space before it; or nothing."""
    from difflib import get_close_matches

    nearest = get_close_matches(text.casefold(), names, n=1)
    return f" Did you mean “{nearest[0]}”?" if nearest else ""
