"""The small pieces that a result's sections share: numbers, symbols, badges, folds and links."""

from collections.abc import Callable, Collection, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from typing import Any

from beltcore.markup import Content, Markup, both_units, join, tag
from beltcore.sheet import Basis, Status
from beltcore.units import SYSTEMS, System, format_value, shown_unit, spell, spell_both
from beltcore.units.formatting import in_handy_unit

STATUS_WORDS: dict[Status, str] = {
    "ok": "Passes",
    "unchecked": "Not checked",
    "warning": "Warning",
    "fail": "Fails",
}
BASIS_WORDS: dict[Basis, str] = {
    "published": "published",
    "derived": "calculated",
    "estimated": "estimate",
    "user": "your value",
}

# Each status has its own outline, so that colour is never the only signal.
_RING = "M8 1.2a6.8 6.8 0 1 0 .01 0z"
_ICONS: dict[Status, str] = {
    "ok": f"{_RING}M5 8.2l2.1 2.1L11 6",
    "unchecked": f"{_RING}M5 8h6",
    "warning": "M8 1.6l7 12.4H1zM8 6.2v3.4M8 11.7v.1",
    "fail": "M5.2 1.2h5.6l4 4v5.6l-4 4H5.2l-4-4V5.2zM5.6 5.6l4.8 4.8M10.4 5.6l-4.8 4.8",
}
_SAFE_IN_A_LINK = frozenset(b"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-._")


@dataclass(frozen=True)
class View:
    """Where markup is shown. A page has both systems of units, and the address of its site.

    With `opened`, only the folds of those names are filled, since their content is costly.
    `leftovers` names the inputs that still hold an example's value among the user's own.
    """

    system: System | None = None
    root: str | None = None
    opened: Collection[str] | None = None
    leftovers: Collection[str] = ()

    def fold(self, name: str, title: Content, content: Callable[[], Content]) -> Markup:
        return fold(name, title, content() if self.fills(name) else None)

    def fills(self, name: str) -> bool:
        return self.opened is None or name in self.opened

    @property
    def on_site(self) -> bool:
        return self.root is not None

    def either(self, metric: Content, us: Content) -> Markup:
        return _either(self.system, metric, us)

    def sentence(self, phrase: str) -> Markup:
        return spell_both(phrase) if self.system is None else join(spell(phrase, self.system))

    def number(self, value: float, unit: str, digits: int = 4, estimated: bool = False) -> Markup:
        """The number alone, for a column whose heading has the unit."""
        return _number_for(self.system, value, unit, digits, estimated)

    def unit(self, unit: str) -> Markup:
        return self.either(unit, shown_unit(unit, "us"))

    def quantity(self, value: float, unit: str, digits: int = 4, sign: str = "") -> Markup:
        return _quantity_for(self.system, value, unit, digits, sign, False)

    def value(self, value: Any, unit: str, digits: int = 4, estimated: bool = False) -> Markup:
        """A number, a text, yes or no, or a list of these."""
        if isinstance(value, bool):
            return join("Yes" if value else "No")
        if isinstance(value, str):
            return self.sentence(value)
        if isinstance(value, tuple):
            return listed([self.value(item, unit, digits, estimated) for item in value], "; ")
        return _quantity_for(self.system, value, unit, digits, "", estimated)

    def link(self, calculator: str, query: Mapping[str, str]) -> str:
        return f"{self.root}calculators/{calculator}/{query_string(query)}"


def _either(system: System | None, metric: Content, us: Content) -> Markup:
    if system is None:
        return both_units(metric, us)
    return join(us if system == "us" else metric)


# A table repeats its figures, and so does the next keystroke.
@lru_cache(maxsize=512)
def _number_for(
    system: System | None, value: float, unit: str, digits: int, estimated: bool
) -> Markup:
    return _either(system, *(_number(value, unit, each, digits, estimated) for each in SYSTEMS))


@lru_cache(maxsize=256)
def _quantity_for(
    system: System | None, value: float, unit: str, digits: int, sign: str, estimated: bool
) -> Markup:
    value, unit = in_handy_unit(value, unit)
    both = (quantity_in(value, unit, each, digits, sign, estimated) for each in SYSTEMS)
    return _either(system, *both)


def quantity_in(
    value: float,
    unit: str,
    system: System,
    digits: int = 4,
    sign: str = "",
    estimated: bool = False,
) -> Markup:
    """A quantity whose unit can be set smaller than its number."""
    number, shown = sign + _number(value, unit, system, digits, estimated), shown_unit(unit, system)
    return Markup(join(number) + _unit_after(shown))


@lru_cache(maxsize=128)
def _unit_after(shown: str) -> Markup:
    return join(shown) if shown in ("", "°") else tag("small", f" {shown}")


def _number(value: float, unit: str, system: System, digits: int, estimated: bool) -> str:
    return format_value(value, unit, system, digits, estimated=estimated).replace("-", "−")


def query_string(query: Mapping[str, str]) -> str:
    """As `urllib.parse.urlencode` with its `?`, which the browser need not download."""
    pairs = "&".join(f"{name}={_quoted(text)}" for name, text in query.items())
    return f"?{pairs}" if pairs else ""


@lru_cache(maxsize=256)
def _quoted(text: str) -> str:
    return "".join(chr(b) if b in _SAFE_IN_A_LINK else f"%{b:02X}" for b in text.encode())


def listed(items: list[Markup], between: str = ", ") -> Markup:
    return Markup(join(between).join(items))


def symbol_html(symbol: str) -> Markup:
    base, _, index = symbol.partition("_")
    return tag("span", tag("i", base), tag("sub", index) if index else None, class_="bc-symbol")


@cache
def icon(status: Status, *, named: bool = False) -> Markup:
    return tag(
        "svg",
        tag("path", d=_ICONS[status]),
        class_="bc-icon",
        viewBox="0 0 16 16",
        role="img" if named else None,
        aria_label=STATUS_WORDS[status] if named else None,
        aria_hidden=None if named else "true",
    )


def estimate_badge(basis: Basis) -> Markup | None:
    return tag("span", "estimate", class_="bc-estimate") if basis == "estimated" else None


def about(basis: Basis) -> str:
    """What stands before an estimated number."""
    return "≈\u202f" if basis == "estimated" else ""


def button(label: Content, action: str, **attributes: str | float | bool | None) -> Markup:
    """A button that the widget's script answers."""
    return tag("button", label, type="button", class_="bc-button", data_action=action, **attributes)


def section(name: str, title: str, *content: Content) -> Markup:
    heading = tag("h2", title, class_="bc-heading")
    return tag("section", heading, *content, class_=f"bc-{name}", data_key=name)


def fold(name: str, title: Content, *content: Content, open: bool = False) -> Markup:
    summary = tag("summary", title)
    return tag("details", summary, *content, class_="bc-fold", data_key=name, open=open)


def table(label: str, head: Content, rows: Content) -> Markup:
    """A table that scrolls sideways within its own box, by keyboard too."""
    whole = tag("table", tag("thead", tag("tr", head)), tag("tbody", rows), class_="bc-table")
    return tag("div", whole, class_="bc-scroll", role="group", aria_label=label, tabindex=0)


def headings(*labels: Content) -> list[Markup]:
    return [tag("th", label, scope="col") for label in labels]
