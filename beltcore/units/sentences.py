"""Sentences whose amounts are written later, in whichever units the reader has chosen."""

import re
from collections.abc import Iterator
from functools import cache, lru_cache
from math import isclose

from beltcore.markup import Markup, both_units, join, tag
from beltcore.units.formatting import Rounding, format_number, format_quantity, format_value
from beltcore.units.table import INCH, System, is_load, to_shown

_ROUNDINGS: dict[str, Rounding] = {"nearest": "nearest", "up": "up", "down": "down"}
_NUMBER = r"(-?(?:inf|nan|[0-9]{1,20}(?:\.[0-9]{1,30})?(?:e[+-][0-9]{1,3})?))"
_AMOUNT = rf"{_NUMBER}\|([^|\ue000\ue001]{{0,20}})\|(nearest|up|down)(~?){_NUMBER}?"
_SIZE = r"[0-9]{1,9}(?:\.[0-9]{1,9})?"
_MARKER = rf"\ue000(?:{_AMOUNT}|=(?P<sizes>{_SIZE}(?:x{_SIZE})?))\ue001"
_ORDER_DIGITS = 5
# An estimate keeps its digits beside an amount that is this close, or they would look alike.
_CLOSE = 0.01
# The grades of roughness, which shops know in µin by these numbers and not by a conversion.
_GRADES = (1, 2, 4, 8, 16, 32, 63, 125, 250, 500, 630, 1000, 2000)


@lru_cache(maxsize=512)  # `select` words the same limits for each belt
def amount(
    value: float,
    unit: str,
    rounding: Rounding = "nearest",
    *,
    estimated: bool = False,
    in_us: float | None = None,
) -> str:
    """A marker to put in a sentence, which `spell` turns into a quantity.

    `in_us` is another value of `unit` that takes this one's place in US units, being round there.
    """
    rough = "~" if estimated and is_load(unit) else ""
    other = "" if in_us is None else repr(float(in_us))
    return f"\ue000{float(value)!r}|{unit}|{rounding}{rough}{other}\ue001"


@lru_cache(maxsize=128)  # in `select`, many belts have one size
def size_to_order(length: float, width: float | None = None) -> str:
    """A size in mm, as makers take it. In US units it stays so, with the inches beside it."""
    sizes = [format_value(length, "mm")]
    if width is not None:
        sizes = [format_number(size, _ORDER_DIGITS) for size in (length, width)]
    marker = f"\ue000={'x'.join(sizes)}\ue001"
    return f"{' x '.join(sizes)} mm" + (marker if _markers().fullmatch(marker) else "")


def grade_of_roughness(micrometres: float) -> str:
    """An amount of Ra or Rz: 3.2 µm is the grade 125 µin."""
    exact = to_shown(micrometres, "µm", "us")
    grade = min(_GRADES, key=lambda each: abs(each - exact))
    is_grade = isclose(grade, exact, rel_tol=0.03)
    return amount(micrometres, "µm", in_us=grade * INCH / 1000 if is_grade else None)


@cache
def _markers() -> re.Pattern[str]:
    return re.compile(_MARKER)


class _Sentence(str):
    __slots__ = ("phrase",)
    phrase: str


def readable(phrase: str) -> str:
    """Plain metric text for a result to hold. `spell` can still write it in another system."""
    if "\ue000" not in phrase:
        return phrase
    sentence = _Sentence(spell(phrase))
    sentence.phrase = phrase
    return sentence


def with_amounts(text: str) -> str:
    """The phrase behind a `readable` text."""
    return text.phrase if isinstance(text, _Sentence) else text


def spell(text: str, system: System = "metric") -> str:
    """The sentence with each amount written in one system."""
    text = with_amounts(text)
    if "\ue000" not in text:
        return text
    return _markers().sub(lambda marker: _quantity(marker, system), text)


def spell_both(text: str) -> Markup:
    """The sentence as markup, with each amount in both systems."""
    return _in_both(with_amounts(text))


@lru_cache(maxsize=1024)  # a keystroke changes few of a result's sentences
def _in_both(phrase: str) -> Markup:
    return join(_pieces(phrase))


def quantity_both(value: float, unit: str) -> Markup:
    """One quantity as markup, in both systems."""
    return both_units(format_quantity(value, unit), format_quantity(value, unit, "us"))


def _pieces(text: str) -> Iterator[str]:
    end = 0
    for marker in _markers().finditer(text):
        yield text[end : marker.start()]
        metric, us = _quantity(marker, "metric"), _quantity(marker, "us")
        # Each is an element, so that a style can keep the number and its unit on one line.
        if marker["sizes"]:
            yield tag("span", us, class_="u-us u-words")
        else:
            yield tag("span", metric, class_="u-any") if metric == us else both_units(metric, us)
        end = marker.end()
    yield text[end:]


def _quantity(marker: re.Match[str], system: System) -> str:
    if marker["sizes"]:
        inches = (format_value(float(size), "mm", "us") for size in marker["sizes"].split("x"))
        return f" [order this metric size; it is {' x '.join(inches)} in]" if system == "us" else ""
    value = float(marker[5] if marker[5] and system == "us" else marker[1])
    rough = bool(marker[4]) and not _has_close_neighbour(marker)
    return format_quantity(value, marker[2], system, 4, _ROUNDINGS[marker[3]], rough)


def _has_close_neighbour(marker: re.Match[str]) -> bool:
    value = float(marker[1])
    neighbours = (
        float(each[1]) for each in _markers().finditer(marker.string) if each[2] == marker[2]
    )
    return any(other != value and isclose(other, value, rel_tol=_CLOSE) for other in neighbours)
