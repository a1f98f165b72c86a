"""Writes numbers as an engineer would."""

from functools import lru_cache
from math import isfinite, isnan
from typing import Literal, TypeAlias

from beltcore.units.ratio import Ratio
from beltcore.units.table import System, conversion, shown_unit, to_shown, to_shown_exactly

Rounding: TypeAlias = Literal["nearest", "up", "down"]

_LEAST_DECIMALS = {"mm": 1, "in": 2}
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
) -> str:
    """The number of `format_quantity`, without the unit."""
    decimals = _LEAST_DECIMALS.get(shown_unit(unit, system), 0)
    return _rounded(to_shown(value, unit, system), digits, rounding, decimals)


def format_quantity(
    value: float,
    unit: str,
    system: System = "metric",
    digits: int = 4,
    rounding: Rounding = "nearest",
) -> str:
    """A value of `unit` as it is shown in a system: "1476.2 mm", "58.12 in", "148°"."""
    return with_unit(format_value(value, unit, system, digits, rounding), shown_unit(unit, system))


def with_unit(number: str, symbol: str) -> str:
    return number + symbol if symbol in ("", "°", '"', "'") else f"{number} {symbol}"


@lru_cache(maxsize=256)  # each row of `select` links to its belt with the same inputs
def exact_text(value: float, unit: str, system: System = "metric") -> str:
    """The shortest text that has one reading and reads back as exactly this value."""
    shown = shown_unit(unit, system)
    scale = conversion(shown, unit)
    if not isfinite(value):
        return format_number(value)
    if shown == unit or scale is None:
        number = repr(value + 0.0).removesuffix(".0")
    else:
        exact = to_shown_exactly(value, unit, system)
        exponent = len(str(abs(exact.top))) - len(str(exact.bottom))
        # Ends, because the value's own decimal form is what these approach.
        decimals = -exponent - 1 if value else 0
        while True:
            number = _written(_whole(exact, decimals, "nearest"), decimals)
            if _equals(Ratio.of(number) * scale.size + scale.zero, value):
                break
            decimals += 1
    whole, _, fraction = number.lstrip("-").partition(".")
    if len(fraction) == 3 and fraction.isdigit() and len(whole) <= 3 and whole != "0":
        number += "0"  # 1.450 could be read as 1450, and 1.4500 cannot.
    return with_unit(number, shown) if system == "us" else number


def _equals(exact: Ratio, value: float) -> bool:
    try:
        return float(exact) == value
    except OverflowError:
        return False


def _rounded(value: float, digits: int, rounding: Rounding, least_decimals: int) -> str:
    if not isfinite(value):
        return "undefined" if isnan(value) else "∞" if value > 0 else "-∞"
    text = f"{value:.{_TRUSTED_DIGITS - 1}e}" if digits <= _TRUSTED_DIGITS else f"{value:.16e}"
    exponent = int(text.partition("e")[2])
    decimals = digits - 1 - exponent
    if exponent in _ORDINARY_EXPONENTS:
        decimals = max(decimals, least_decimals)
    if digits > _TRUSTED_DIGITS or exponent + decimals >= _TRUSTED_DIGITS:
        text = repr(float(value))
    return _written(_whole(Ratio.of(text), decimals, rounding), decimals)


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
        return f"{sign}{digits[0]}.{digits[1:]}".rstrip("0").rstrip(".") + f"e{exponent}"
    if decimals <= 0:
        return sign + digits + "0" * -decimals
    digits = digits.zfill(decimals + 1)
    return f"{sign}{digits[:-decimals]}.{digits[-decimals:]}".rstrip("0").rstrip(".")
