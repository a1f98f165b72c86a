"""A drawing to scale: shapes in mm, fitted to the paper."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

from beltcore.drawing.dxf import write_dxf
from beltcore.drawing.figure import WIDTH, Figure, Picture, lettering, short, short_pair
from beltcore.drawing.shapes import (
    Arc,
    Circle,
    Line,
    Polygon,
    Polyline,
    Primitive,
    Shape,
    Text,
    arc_radius,
    primitives,
)
from beltcore.markup import Markup, tag
from beltcore.mechanics.path import Point
from beltcore.units import INCH, System

_MARGIN = 6
_BODIES = (Circle, Polyline, Polygon, Line, Arc)


class _Frame(NamedTuple):
    """Where the paper lies: its top left corner in mm, and the mm in one point."""

    left: float
    top: float
    point: float

    def place(self, at: Point) -> Point:
        return (at[0] - self.left) / self.point, (self.top - at[1]) / self.point

    def write(self, at: Point) -> str:
        left, top, point = self
        return short_pair((at[0] - left) / point, (top - at[1]) / point)


@dataclass(frozen=True, kw_only=True)
class Drawing(Figure):
    """Shapes in mm, painted in their order, as large as fits `max_height` points of paper.

    Where `shapes` shorten a long part with a break, `unbroken` holds the true ones, for DXF.
    `likely_point` is the mm in one point of a drawing much like this one, and saves a search.
    `us_scale` enlarges a DXF in inches, where the lettering has another size that is round there.
    """

    shapes: tuple[Shape, ...]
    max_height: float = 360
    unbroken: tuple[Shape, ...] = ()
    likely_point: float = 0
    us_scale: float = 1

    def paint(self, system: System | None) -> Picture:
        point, parts, (left, bottom, right, top) = _fit(
            self.shapes, self.max_height, self.likely_point
        )
        frame = _Frame((left + right - WIDTH * point) / 2, top + _MARGIN * point, point)
        # Text goes last, so that no line runs over it.
        parts.sort(key=lambda part: isinstance(part, Text))
        return Picture(
            [_element(part, frame, system) for part in parts],
            (top - bottom) / point + 2 * _MARGIN,
            {"data-frame": " ".join(f"{number:.7g}" for number in frame), "data-inch": str(INCH)},
        )

    def dxf(self, system: System = "metric") -> str:
        """A DXF file at full size: in mm, or in inches for US units."""
        point, parts, bounds = _fit(self.unbroken or self.shapes, self.max_height)
        return write_dxf(parts, bounds, point, system, self.us_scale if system == "us" else 1)


_Bounds = tuple[float, float, float, float]


def _fit(
    shapes: Sequence[Shape], max_height: float, guess: float = 0
) -> tuple[float, list[Primitive], _Bounds]:
    """The scale at which the shapes fill the paper, with their parts and bounds at that scale.

    The lettering takes more mm as the scale shrinks, so the scale is found by the secant method.
    """

    def measure(point: float, of: Sequence[Shape]) -> tuple[float, list[Primitive], _Bounds]:
        parts = primitives(of, point)
        xs, ys = zip(*[corner for part in parts for corner in part.extent(point)], strict=True)
        width, height = max(xs) - min(xs), max(ys) - min(ys)
        needed = max(width / (WIDTH - 2 * _MARGIN), height / (max_height - 2 * _MARGIN))
        return needed, parts, (min(xs), min(ys), max(xs), max(ys))

    def without_lettering() -> float:
        bodies = [shape for shape in shapes if isinstance(shape, _BODIES)]
        return measure(0.0, bodies)[0] if bodies else 0.0

    last = None if guess else (0.0, without_lettering())
    point = (1.15 * last[1] or 1.0) if last else guess
    for attempt in range(12):
        needed, parts, bounds = measure(point, shapes)
        # Notes that jump from place to place may never settle, so then any fit will do.
        if (0.96 if attempt < 4 else 0) < needed / point < 1.01 or attempt == 11:
            break
        before, needed_before = last or (0.0, without_lettering())
        slope = min(max((needed - needed_before) / (point - before), 0), 0.8)
        last = point, needed
        point = max(point + (1.01 * needed - point) / (1 - slope), point / 4)
    return point, parts, bounds


def _element(part: Primitive, frame: _Frame, system: System | None) -> Markup:
    if isinstance(part, Text):
        x, y = frame.place(part.place(frame.point))
        return lettering(
            part.text, x, y, system, style=part.style, anchor=part.anchor, angle=part.angle
        )
    if isinstance(part, Circle):
        x, y = frame.place(part.centre)
        radius = short(max(part.radius / frame.point, 0.5))
        filled = " f-filled" if part.style in ("part", "dimension", "blank") else ""
        return tag("circle", cx=short(x), cy=short(y), r=radius, class_=f"f-{part.style}{filled}")
    return tag("path", d=_path(part, frame), class_=f"f-{part.style}{' f-filled' * part.filled}")


def _path(line: Polyline, frame: _Frame) -> str:
    if not line.sweeps:
        corners = line.points + line.points[: line.closed]
        return f"M{'L'.join(map(frame.write, corners))}{'Z' * line.closed}"
    commands = [f"M{frame.write(line.points[0])}"]
    for start, end, sweep in line.segments():
        if abs(sweep) < 0.01:
            commands.append(f"L{frame.write(end)}")
            continue
        # An arc of about half a turn moves visibly when its ends are rounded, so it is cut up.
        stops = Polyline((start, end), sweeps=(sweep,)).flattened(120)[1:]
        radius = short(arc_radius(start, end, sweep) / frame.point)
        commands += (f"A{radius} {radius} 0 0 {int(sweep < 0)} {frame.write(at)}" for at in stops)
    return "".join(commands) + "Z" * line.closed
