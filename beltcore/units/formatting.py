"""Writes numbers as an engineer would."""

from functools import lru_cache
from math import isclose, isfinite, isnan
from typing import Literal, TypeAlias

from beltcore.units.ratio import Ratio
from beltcore.units.round_trip import inch_decimals, is_round_size, metric_original
from beltcore.units.table import (
    INCH,
    System,
    conversion,
    is_load,
    shown_unit,
    to_shown,
    us_size,
)

Rounding: TypeAlias = Literal["nearest", "up", "down"]

_ESTIMATE_DIGITS = 3
_FIELD_DIGITS = 5
_TYPED_DIGITS = 10
_SMALLEST_SIZE, _LARGEST_SIZE = 1e-5, 1e9
_SMALL_POWER = 0.1
_NOISE = 1e-12
_ORDINARY_EXPONENTS = range(-6, 15)
# Digits past these are the noise of arithmetic: 100.00000000000001 must not round up to 100.1.
_TRUSTED_DIGITS = 14


def format_number(value: float, digits: int = 4, rounding: Rounding = "nearest") -> str:
    """The value to `digits` significant digits, but with every whole digit.

    "up" and "down" go along the number line, so that a limit as printed is itself allowed.
    """
    return _rounded(value, digits, rounding, 0)


@lru_cache(maxsize=1024)  # a table repeats its figures, and so does the next keystroke
def format_value(
    value: float,
    unit: str,
    system: System = "metric",
    digits: int = 4,
    rounding: Rounding = "nearest",
    estimated: bool = False,
) -> str:
    """The number of `format_quantity`, without the unit."""
    shown, symbol = to_shown(value, unit, system), shown_unit(unit, system)
    least_decimals: int | None = 1 if symbol == "mm" else 0
    if estimated:
        digits, least_decimals = _ESTIMATE_DIGITS, None if is_load(unit) else least_decimals
    size = us_size(unit) if system == "us" else None
    if size is None or not _SMALLEST_SIZE < abs(shown) < _LARGEST_SIZE:
        return _rounded(shown, digits, rounding, least_decimals)
    if size == INCH:
        return _inches(value, shown, digits, rounding)
    text = _rounded(shown, digits, rounding, least_decimals)
    # A limit must still be kept when it is typed back, and taken for a round metric value.
    while rounding != "nearest" and not _keeps_limit(_typed_back(text, size), value, rounding):
        digits += 1
        text = _rounded(shown, digits, rounding, least_decimals)
    return text


def _inches(mm: float, inches: float, digits: int, rounding: Rounding) -> str:
    """With a shop's digits, or as many more as it takes to mean the same when typed back."""
    trusted = f"{inches:.{_TRUSTED_DIGITS - 1}e}"
    is_round = is_round_size(mm)
    # More digits than a field shows would only dress up a round size.
    more = 0 if is_round and digits > _FIELD_DIGITS else max(digits - 4, 0)
    first = inch_decimals(inches) + more - (more > 0 and abs(inches) >= 100)
    if rounding == "nearest" and not is_round and not more and not _may_be_half(trusted):
        return _trimmed(f"{inches:z.{first}f}")
    exact = Ratio.of(trusted)
    for decimals in range(first, first + 6):
        text = _written(_whole(exact, decimals, "nearest" if is_round else rounding), decimals)
        if is_round:
            if isclose(_typed_back(text, INCH), mm, rel_tol=_NOISE):
                break
        elif rounding == "nearest" or _keeps_limit(_typed_back(text, INCH), mm, rounding):
            break
    return text


def _typed_back(text: str, size: float) -> float:
    number = float(text)
    original = None if "e" in text else metric_original(number, len(text.partition(".")[2]), size)
    return original or number * size


def _keeps_limit(typed_back: float, limit: float, rounding: Rounding) -> bool:
    return (typed_back > limit) == (rounding == "up") or isclose(typed_back, limit, rel_tol=_NOISE)


def format_quantity(
    value: float,
    unit: str,
    system: System = "metric",
    digits: int = 4,
    rounding: Rounding = "nearest",
    estimated: bool = False,
) -> str:
    """A value of `unit` as it is shown in a system: "1476.2 mm", "58.12 in", "148°".

    An `estimated` value has three digits. Only a force or a power loses whole digits by that: a
    length keeps its tenths of a mm.
    """
    value, unit = in_handy_unit(value, unit)
    number = format_value(value, unit, system, digits, rounding, estimated)
    return with_unit(number, shown_unit(unit, system))


def in_handy_unit(value: float, unit: str) -> tuple[float, str]:
    """A small power in W, as a small motor's plate has it."""
    return (1000 * value, "W") if unit == "kW" and 0 < abs(value) < _SMALL_POWER else (value, unit)


def with_unit(number: str, symbol: str) -> str:
    return number + symbol if symbol in ("", "°", '"', "'") else f"{number} {symbol}"


@lru_cache(maxsize=256)  # each row of `select` links to its belt with the same inputs
def exact_text(value: float, unit: str, system: System = "metric") -> str:
    """The shortest text that has one reading and reads back as exactly this value.

    In US units it names its unit, which is the metric one if the US number would never end.
    """
    if not isfinite(value):
        return format_number(value)
    shown = shown_unit(unit, system)
    number = _short_in_us(value, unit) if shown != unit else None
    if number is None:
        number, shown = _with_one_reading(repr(value + 0.0).removesuffix(".0")), unit
    return with_unit(number, shown) if system == "us" else number


def _with_one_reading(number: str) -> str:
    """1.450 could be read as 1450, and 1.4500 cannot."""
    whole, _, fraction = number.lstrip("-").partition(".")
    has_two = len(fraction) == 3 and fraction.isdigit() and len(whole) <= 3 and whole != "0"
    return number + "0" * has_two


def _short_in_us(value: float, unit: str) -> str | None:
    scale = conversion(shown_unit(unit, "us"), unit)
    assert scale is not None
    shown = to_shown(value, unit, "us")
    number = format_number(shown, _TYPED_DIGITS)
    if not isfinite(shown) or not _equals(Ratio.of(number) * scale.size + scale.zero, value):
        return None
    size, number = us_size(unit), _with_one_reading(number)
    # Zeros keep 3.15 in, which is 80.01 mm, from being read as 80 mm.
    while size and not isclose(_typed_back(number, size), value, rel_tol=_NOISE):
        number = _with_one_reading(number + ("0" if "." in number else ".0"))
    return number


def _equals(exact: Ratio, value: float) -> bool:
    try:
        return float(exact) == value
    except OverflowError:
        return False


def _rounded(value: float, digits: int, rounding: Rounding, least_decimals: int | None) -> str:
    """With no `least_decimals`, even whole digits are rounded away."""
    if not isfinite(value):
        return "undefined" if isnan(value) else "∞" if value > 0 else "-∞"
    text = f"{value:.{_TRUSTED_DIGITS - 1}e}" if digits <= _TRUSTED_DIGITS else f"{value:.16e}"
    exponent = int(text.partition("e")[2])
    decimals, is_ordinary = digits - 1 - exponent, exponent in _ORDINARY_EXPONENTS
    if is_ordinary and least_decimals is not None:
        decimals = max(decimals, least_decimals)
    if digits > _TRUSTED_DIGITS or exponent + decimals >= _TRUSTED_DIGITS:
        text = repr(float(value))
    elif rounding == "nearest" and is_ordinary and decimals >= 0 and not _may_be_half(text):
        return _trimmed(f"{value:z.{decimals}f}")
    return _written(_whole(Ratio.of(text), decimals, rounding), decimals)


def _may_be_half(scientific: str) -> bool:
    """Python's own rounding is far quicker than ours, and differs from it only at a half."""
    return scientific.partition("e")[0].rstrip("0").endswith("5")


def _whole(value: Ratio, decimals: int, rounding: Rounding) -> int:
    """The value as a whole count of its last decimal place. Halves go away from zero."""
    top, bottom = value.top * 10 ** max(decimals, 0), value.bottom * 10 ** max(-decimals, 0)
    if rounding == "down":
        return int(top // bottom)
    if rounding == "up":
        return int(-(-top // bottom))
    size = int((2 * abs(top) + bottom) // (2 * bottom))
    return -size if top < 0 else size


def _written(count: int, decimals: int) -> str:
    if count == 0:
        return "0"
    sign, digits = "-" if count < 0 else "", str(abs(count))
    exponent = len(digits) - 1 - decimals
    if exponent not in _ORDINARY_EXPONENTS:
        return _trimmed(f"{sign}{digits[0]}.{digits[1:]}") + f"e{exponent}"
    if decimals <= 0:
        return sign + digits + "0" * -decimals
    digits = digits.zfill(decimals + 1)
    return _trimmed(f"{sign}{digits[:-decimals]}.{digits[-decimals:]}")


def _trimmed(number: str) -> str:
    return number.rstrip("0").rstrip(".") if "." in number else number
