"""The plain shapes of a drawing. Places are in mm with y up; angles in degrees, anticlockwise.

Lettering and arrowheads keep their size at any scale, so theirs is in points of the paper.
`point`, where a method takes it, is how many mm one point stands for.
"""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from itertools import pairwise
from math import ceil, dist, radians, sin, tan
from typing import TypeAlias

from beltcore.drawing.figure import LINE_HEIGHT, Anchor, Style, text_width
from beltcore.mechanics.path import Point, bearing, between, polar


class Shape:
    """A shape that is made of others."""

    def parts(self, point: float) -> Iterable["Shape"]:
        raise NotImplementedError


@dataclass(frozen=True)
class Circle(Shape):
    centre: Point
    radius: float
    style: Style = "outline"

    def extent(self, point: float) -> Iterable[Point]:
        x, y = self.centre
        return (x - self.radius, y - self.radius), (x + self.radius, y + self.radius)


@dataclass(frozen=True)
class Polyline(Shape):
    """Lines from point to point. `sweeps[i]`, where it is not 0, bends the i-th into an arc."""

    points: tuple[Point, ...]
    style: Style = "outline"
    sweeps: tuple[float, ...] = ()
    closed: bool = False
    filled: bool = False

    def segments(self) -> Iterator[tuple[Point, Point, float]]:
        ends = self.points[1:] + (self.points[:1] if self.closed else ())
        for index, end in enumerate(ends):
            yield self.points[index], end, self.sweeps[index] if index < len(self.sweeps) else 0

    def extent(self, point: float) -> Iterable[Point]:
        if not self.sweeps:
            return self.points
        points = list(self.points)
        for start, end, sweep in self.segments():
            if abs(sweep) > 5:
                centre, radius = _arc_centre(start, end, sweep), arc_radius(start, end, sweep)
                low = bearing(centre, start) + min(sweep, 0)
                quarters = range(ceil(low / 90), ceil((low + abs(sweep)) / 90))
                points += (polar(centre, radius, 90 * quarter) for quarter in quarters)
        return points

    def flattened(self, step: float) -> list[Point]:
        """The points, with each arc cut into chords of at most `step` degrees."""
        points = list(self.points[:1])
        for start, end, sweep in self.segments():
            if abs(sweep) > step:
                centre = _arc_centre(start, end, sweep)
                radius, first = arc_radius(start, end, sweep), bearing(centre, start)
                count = ceil(abs(sweep) / step)
                points += (
                    polar(centre, radius, first + sweep * i / count) for i in range(1, count)
                )
            points.append(end)
        return points


@dataclass(frozen=True)
class Text(Shape):
    """One line, which may hold amounts. `offset` moves it right and up from `at`, in points."""

    at: Point
    text: str
    style: Style = "label"
    anchor: Anchor = "middle"
    offset: Point = (0, 0)
    angle: float = 0

    def place(self, point: float) -> Point:
        return self.at[0] + self.offset[0] * point, self.at[1] + self.offset[1] * point

    def extent(self, point: float) -> Iterable[Point]:
        width = text_width(self.text) * point
        before = {"start": 0, "middle": width / 2, "end": width}[self.anchor]
        (x, y), half = self.place(point), LINE_HEIGHT / 2 * point
        if not self.angle:
            return (x - before, y - half), (x - before + width, y + half)
        return [
            polar(polar((x, y), along, self.angle), across, self.angle + 90)
            for along in (-before, width - before)
            for across in (-half, half)
        ]


Primitive: TypeAlias = Circle | Polyline | Text


@dataclass(frozen=True)
class Line(Shape):
    start: Point
    end: Point
    style: Style = "outline"

    def parts(self, point: float) -> Iterable[Shape]:
        yield Polyline((self.start, self.end), self.style)


@dataclass(frozen=True)
class Arc(Shape):
    centre: Point
    radius: float
    start: float
    sweep: float
    style: Style = "outline"

    def parts(self, point: float) -> Iterable[Shape]:
        # In halves, since the two ends of a full turn do not say where its centre is.
        half = self.sweep / 2
        points = tuple(polar(self.centre, self.radius, self.start + i * half) for i in range(3))
        yield Polyline(points, self.style, (half, half))


@dataclass(frozen=True)
class Polygon(Shape):
    """A closed and filled outline; `sweeps` as in `Polyline`."""

    points: tuple[Point, ...]
    style: Style = "part"
    sweeps: tuple[float, ...] = ()

    def parts(self, point: float) -> Iterable[Shape]:
        yield Polyline(self.points, self.style, self.sweeps, closed=True, filled=True)


@dataclass(frozen=True)
class Hatch(Shape):
    """Section lines inside a polygon, `spacing` points apart. The outline is not drawn."""

    points: tuple[Point, ...]
    sweeps: tuple[float, ...] = ()
    angle: float = 45
    spacing: float = 8

    def parts(self, point: float) -> Iterable[Shape]:
        border = Polyline(self.points, sweeps=self.sweeps, closed=True).flattened(6)
        across_x, across_y = polar((0, 0), 1, self.angle + 90)
        levels = [(x * across_x + y * across_y) / (self.spacing * point) for x, y in border]
        for level in range(ceil(min(levels)), ceil(max(levels))):
            cuts = [
                between(border[i], border[i + 1], (level - low) / (high - low))
                for i, (low, high) in enumerate(pairwise(levels))
                if (low <= level) != (high <= level)
            ]
            cuts.sort(key=lambda cut: cut[0] * across_y - cut[1] * across_x)
            for start, end in zip(cuts[::2], cuts[1::2], strict=True):
                yield Line(start, end, "thin")


def rectangle(left: float, bottom: float, right: float, top: float) -> tuple[Point, ...]:
    """The corners, for a `Polygon` or a `Hatch`."""
    return (left, bottom), (right, bottom), (right, top), (left, top)


def arc_radius(start: Point, end: Point, sweep: float) -> float:
    return dist(start, end) / 2 / abs(sin(radians(sweep / 2)))


def _arc_centre(start: Point, end: Point, sweep: float) -> Point:
    reach = dist(start, end) / 2 / tan(radians(sweep / 2))
    return polar(between(start, end), reach, bearing(start, end) + 90)


def primitives(shapes: Iterable[Shape], point: float) -> list[Primitive]:
    """The shapes as circles, polylines and texts, which is all that SVG and DXF must know."""
    found: list[Primitive] = []
    for shape in shapes:
        if isinstance(shape, Primitive):
            found.append(shape)
        else:
            found += primitives(shape.parts(point), point)
    return found
