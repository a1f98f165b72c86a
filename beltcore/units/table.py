"""The units that values are held in, and the US unit in which each is shown."""

from functools import cache, lru_cache
from math import isfinite
from typing import Literal, TypeAlias

from beltcore.units.ratio import Ratio
from beltcore.units.spellings import Conversion, Kind, find_scale

System: TypeAlias = Literal["metric", "us"]
SYSTEMS: tuple[System, ...] = ("metric", "us")
INCH = 25.4

_UNITS: dict[str, tuple[Kind, str]] = {
    "": ("a plain number", ""),
    "%": ("a percentage", "%"),
    "µm": ("a length", "µin"),
    "mm": ("a length", "in"),
    "cm": ("a length", "in"),
    "m": ("a length", "ft"),
    "mm²": ("an area", "in²"),
    "°": ("an angle", "°"),
    "s": ("a time", "s"),
    "min": ("a time", "min"),
    "h": ("a time", "h"),
    "rpm": ("a speed of rotation", "rpm"),
    "Hz": ("a frequency", "Hz"),
    "1/s": ("a frequency", "1/s"),
    "m/s": ("a linear speed", "ft/min"),
    "m/min": ("a linear speed", "ft/min"),
    "W": ("a power", "hp"),
    "kW": ("a power", "hp"),
    "kW/cm": ("a power per width", "hp/in"),
    "N": ("a force", "lbf"),
    "daN": ("a force", "lbf"),
    "kgf": ("a force", "lbf"),
    "N·m": ("a torque", "lbf·in"),
    "N/mm": ("a force per width", "lbf/in"),
    "N/cm": ("a force per width", "lbf/in"),
    "N/m": ("a force per width", "lbf/ft"),
    "N/mm²": ("a stress", "psi"),
    "kgf/cm²": ("a stress", "psi"),
    "kPa": ("a stress", "psi"),
    "kg": ("a mass", "lb"),
    "g/m": ("a mass per length", "lb/ft"),
    "kg/m": ("a mass per length", "lb/ft"),
    "kg/m²": ("a mass per area", "lb/ft²"),
    "kg·m²": ("a moment of inertia", "lb·ft²"),
    "°C": ("a temperature", "°F"),
    "Shore A": ("a Shore A hardness", "Shore A"),
}
_LOADS = ("a force", "a force per width", "a torque", "a power", "a power per width", "a stress")


def kind_of(unit: str) -> Kind | None:
    """What the unit measures, or None for a unit that is only ever shown as it is."""
    return _UNITS[unit][0] if unit in _UNITS else None


def is_load(unit: str) -> bool:
    """Whether it measures a force, a torque or a power."""
    return kind_of(unit) in _LOADS


def shown_unit(unit: str, system: System = "metric") -> str:
    """The symbol that stands beside a value of `unit` in this system."""
    return _UNITS[unit][1] if system == "us" and unit in _UNITS else unit


def to_shown(value: float, unit: str, system: System = "metric") -> float:
    """A value of `unit` in `shown_unit(unit, system)`."""
    shown = shown_unit(unit, system)
    if shown == unit or not isfinite(value):
        return value
    size, zero = conversion(shown, unit) or Conversion(Ratio(1))
    exact = Ratio.of(repr(float(value)))
    try:
        return float((exact + -zero if zero.top else exact) / size)
    except OverflowError:
        return value * float("inf")


@lru_cache(maxsize=256)
def conversion(spelling: str, unit: str) -> Conversion | None:
    """The scale from a unit as someone spelled it into `unit`, or None if there is none."""
    if spelling == unit:
        return Conversion(Ratio(1))
    kind = kind_of(unit)
    found = find_scale(spelling, kind) if kind else None
    return found and Conversion(found.size / _size(unit), found.zero)


@cache
def us_size(unit: str) -> float | None:
    """How many of `unit` make one of its US unit, where that is another and has the same zero."""
    scale = conversion(shown_unit(unit, "us"), unit)
    if shown_unit(unit, "us") == unit or scale is None or scale.zero.top:
        return None
    return float(scale.size)


def is_us_scale(scale: Conversion, unit: str) -> bool:
    """Whether the scale is that from the US unit in which `unit` is shown."""
    size = us_size(unit)
    return size is not None and scale.is_about(size)


@cache
def _size(unit: str) -> Ratio:
    scale = find_scale(unit, _UNITS[unit][0])
    return scale.size if scale else Ratio(1)
