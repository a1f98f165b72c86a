"""Sentences whose amounts are written later, in whichever units the reader has chosen."""

import re
from collections.abc import Iterator
from functools import lru_cache

from beltcore.markup import Markup, both_units, join, tag
from beltcore.units.formatting import Rounding, format_quantity
from beltcore.units.table import System

_ROUNDINGS: dict[str, Rounding] = {"nearest": "nearest", "up": "up", "down": "down"}
_MARKER = (
    r"\ue000(-?(?:inf|nan|[0-9]{1,20}(?:\.[0-9]{1,30})?(?:e[+-][0-9]{1,3})?))"
    r"\|([^|\ue000\ue001]{0,20})\|(nearest|up|down)\ue001"
)


@lru_cache(maxsize=512)  # `select` words the same limits for each belt
def amount(value: float, unit: str, rounding: Rounding = "nearest") -> str:
    """A marker to put in a sentence, which `spell` turns into a quantity."""
    return f"\ue000{float(value)!r}|{unit}|{rounding}\ue001"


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


def _marked(text: str) -> str:
    return text.phrase if isinstance(text, _Sentence) else text


def spell(text: str, system: System = "metric") -> str:
    """The sentence with each amount written in one system."""
    text = _marked(text)
    if "\ue000" not in text:
        return text
    return re.sub(_MARKER, lambda marker: _quantity(marker, system), text)


def spell_both(text: str) -> Markup:
    """The sentence as markup, with each amount in both systems."""
    return _in_both(_marked(text))


@lru_cache(maxsize=1024)  # a keystroke changes few of a result's sentences
def _in_both(phrase: str) -> Markup:
    return join(_pieces(phrase))


def quantity_both(value: float, unit: str) -> Markup:
    """One quantity as markup, in both systems."""
    return both_units(format_quantity(value, unit), format_quantity(value, unit, "us"))


def _pieces(text: str) -> Iterator[str]:
    end = 0
    for marker in re.finditer(_MARKER, text):
        yield text[end : marker.start()]
        metric, us = _quantity(marker, "metric"), _quantity(marker, "us")
        # Each is an element, so that a style can keep the number and its unit on one line.
        yield tag("span", metric, class_="u-any") if metric == us else both_units(metric, us)
        end = marker.end()
    yield text[end:]


def _quantity(marker: re.Match[str], system: System) -> str:
    return format_quantity(float(marker[1]), marker[2], system, rounding=_ROUNDINGS[marker[3]])
