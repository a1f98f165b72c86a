"""Plots of lines, bands, windows and points. Values are metric; the axes show both systems."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property, lru_cache
from itertools import pairwise, starmap
from math import dist
from typing import Literal, TypeAlias

from beltcore.drawing.figure import WIDTH, Figure, Picture, lettering, short, short_pair, text_width
from beltcore.drawing.labels import Box, Labeller, around, beside
from beltcore.drawing.scales import Axis, Scale, fit_scale
from beltcore.markup import Content, Markup, both_units, join, tag
from beltcore.mechanics.path import Point, between
from beltcore.units import SYSTEMS, System

Tone: TypeAlias = Literal["accent", "outline", "muted", "ok", "warning", "fail"]

_X_TICKS, _Y_TICKS = 8, 8


@dataclass(frozen=True)
class Curve:
    """A line, labelled where it runs. An estimate should be `dashed`."""

    points: tuple[Point, ...]
    label: str = ""
    style: Tone = "accent"
    dashed: bool = False


@dataclass(frozen=True)
class Band:
    """The area between two lines, both given from left to right."""

    lower: tuple[Point, ...]
    upper: tuple[Point, ...]
    label: str = ""
    style: Tone = "accent"


@dataclass(frozen=True)
class Window:
    """A shaded range of one axis. With `low` equal to `high` it is a line, such as a limit."""

    low: float
    high: float
    label: str = ""
    style: Tone = "ok"
    axis: Literal["x", "y"] = "x"


@dataclass(frozen=True)
class Mark:
    """A point. `guides` lead from it to both axes; an estimate should be `hollow`."""

    x: float
    y: float
    label: str = ""
    style: Tone = "accent"
    guides: bool = False
    hollow: bool = False


@dataclass(frozen=True, kw_only=True)
class Plot(Figure):
    """A plot. A label that finds no room is left out; earlier marks come first."""

    x: Axis
    y: Axis
    curves: tuple[Curve, ...] = ()
    bands: tuple[Band, ...] = ()
    windows: tuple[Window, ...] = ()
    marks: tuple[Mark, ...] = ()
    height: float = 300

    def paint(self, system: System | None) -> Picture:
        points = [
            *(point for curve in self.curves for point in curve.points),
            *(point for band in self.bands for point in band.lower + band.upper),
            *((mark.x, mark.y) for mark in self.marks),
        ]
        values = {"x": [x for x, _ in points], "y": [y for _, y in points]}
        for window in self.windows:
            values[window.axis] += window.low, window.high
        scales = fit_scale(self.x, values["x"]), fit_scale(self.y, values["y"])
        axes = _axes(*scales, self.height)
        paper = _Paper(axes)
        content: list[Content] = [
            axes.drawn(system),
            [paper.window(window) for window in self.windows],
            [paper.band(band) for band in self.bands],
            [paper.curve(curve) for curve in self.curves],
            [paper.mark(mark) for mark in reversed(self.marks)],
        ]
        for text, style, centres in self._labels(paper):
            if text and (centre := paper.labeller.place(text, centres)):
                content.append(lettering(text, *centre, system, style=style))
        return Picture(content, self.height, {})

    def _labels(self, paper: "_Paper") -> Iterator[tuple[str, str, Iterable[Point]]]:
        """Each label, with the places that it would like, best first."""
        places = [paper.place((mark.x, mark.y)) for mark in self.marks]
        for mark, at in zip(self.marks, places, strict=True):
            if mark.label and paper.shows(at):
                yield mark.label, "label", beside(at, mark.label, places)
        for curve in self.curves:
            if curve.label:
                yield curve.label, curve.style, _along(paper.stops(curve.points), curve.label, 4)
        for window in self.windows:
            left, top, right, bottom = paper.window_box(window)
            half = text_width(window.label) / 2 + 4
            if window.axis == "x":
                xs = [(left + right) / 2] * (left < right) + [right + half, left - half]
                ys = [top + 11, bottom - 11, top + 29, bottom - 29, (top + bottom) / 2]
            else:
                xs = [left + half, right - half, (left + right) / 2]
                ys = [top + 11] * (bottom - top > 20) + [top - 10, bottom + 10]
            yield window.label, window.style, [(x, y) for x in xs for y in ys]
        for band in self.bands:
            stops = paper.stops(band.upper)[2:] + paper.stops(band.lower)
            yield band.label, "muted", _along(stops, band.label, 3)


def _along(stops: list[Point], label: str, gap: float) -> Iterator[Point]:
    return (centre for at in stops for centre in around(at, label, gap))


class _Axes:
    """Two scales on the paper, and the area between them."""

    def __init__(self, x: Scale, y: Scale, height: float) -> None:
        self.x, self.y = x, y
        widest = max(text_width(text) for s in SYSTEMS for _, text in y.ticks(s, _Y_TICKS))
        self.area = Box(widest + 12, 32, WIDTH - 22, height - 46)
        longest = max(text_width(text) for s in SYSTEMS for _, text in x.ticks(s, _X_TICKS))
        self._x_ticks = max(3, min(_X_TICKS, int((WIDTH - widest - 34) / (longest + 10))))
        self._y_ticks = max(2, min(_Y_TICKS, int((height - 78) / 24)))

    def drawn(self, system: System | None) -> Markup:
        return self._drawn_in(system) if system else self._drawn_in_both

    @cached_property
    def _drawn_in_both(self) -> Markup:
        return both_units(self._drawn_in("metric"), self._drawn_in("us"), element="g")

    def _drawn_in(self, system: System) -> Markup:
        left, top, right, bottom = self.area
        grid, texts = [], []
        for share, text in self.x.ticks(system, self._x_ticks):
            x = left + share * (right - left)
            grid.append(_path([(x, top), (x, bottom + 4)]))
            texts.append(lettering(text, x, bottom + 15, system, style="muted"))
        for share, text in self.y.ticks(system, self._y_ticks):
            y = bottom - share * (bottom - top)
            grid.append(_path([(left - 4, y), (right, y)]))
            texts.append(lettering(text, left - 8, y, system, style="muted", anchor="end"))
        return join(
            tag("path", d="".join(grid), class_="f-grid"),
            tag("path", d=_path([(left, top), (left, bottom), (right, bottom)]), class_="f-thin"),
            texts,
            lettering(self.x.axis.heading(system), (left + right) / 2, bottom + 35, system),
            lettering(self.y.axis.heading(system), 3, 11, system, anchor="start"),
        )


# Their ends are round numbers, so most keystrokes leave them as they are.
_axes = lru_cache(maxsize=8)(_Axes)


class _Paper:
    """The area between the axes, and what has been drawn on it."""

    def __init__(self, axes: _Axes) -> None:
        self.x, self.y, self.area = axes.x, axes.y, axes.area
        self.labeller = Labeller(self.area._replace(top=22, right=WIDTH))

    def place(self, point: Point) -> Point:
        left, top, right, bottom = self.area
        return (
            left + self.x.share(point[0]) * (right - left),
            bottom - self.y.share(point[1]) * (bottom - top),
        )

    def shows(self, at: Point) -> bool:
        return dist(at, self.area.nearest(at)) < 0.5

    def stops(self, points: Sequence[Point]) -> list[Point]:
        """Places along the visible part of a line, from its end backwards."""
        line = [self.place(point) for point in points]
        shares = [i / 24 for i in range(25)] if len(line) < 24 else [0, 1]
        fine = [between(start, end, share) for start, end in pairwise(line) for share in shares]
        stops: list[Point] = []
        for at in reversed(fine):
            if self.shows(at) and (not stops or dist(at, stops[-1]) > 24):
                stops.append(at)
        return stops

    def window_box(self, window: Window) -> Box:
        (left, bottom), (right, top) = (
            self.area.nearest(self.place((end, end))) for end in sorted((window.low, window.high))
        )
        if window.axis == "x":
            return self.area._replace(left=left, right=right)
        return self.area._replace(top=top, bottom=bottom)

    def window(self, window: Window) -> Markup:
        left, top, right, bottom = self.window_box(window)
        if window.low == window.high:
            line = [(left, top), (right, bottom)]
            self.labeller.avoid_line(line)
            return tag("path", d=_path(line), class_=f"f-{window.style} f-dashed")
        corners = [(left, top), (right, top), (right, bottom), (left, bottom)]
        return tag("path", d=_path(corners) + "Z", class_=f"f-{window.style} f-area")

    def band(self, band: Band) -> Markup:
        outline = [self.place(point) for point in band.lower + band.upper[::-1]]
        return self._clipped(tag("path", d=_path(outline) + "Z", class_=f"f-{band.style} f-area"))

    def curve(self, curve: Curve) -> Markup:
        line = [self.place(point) for point in curve.points]
        self.labeller.avoid_line(line)
        classes = f"f-{curve.style} f-curve{' f-dashed' * curve.dashed}"
        return self._clipped(tag("path", d=_path(line), class_=classes))

    def mark(self, mark: Mark) -> Content:
        x, y = at = self.place((mark.x, mark.y))
        if not self.shows(at):
            return None
        self.labeller.keep_clear(Box.around(at, 11, 11))
        guides = [(self.area.left, y), at, (x, self.area.bottom)] if mark.guides else []
        self.labeller.avoid_line(guides)
        classes = f"f-{mark.style} {'f-hollow' if mark.hollow else 'f-filled'}"
        return (
            tag("path", d=_path(guides), class_="f-hidden") if guides else None,
            tag("circle", cx=short(x), cy=short(y), r=4, class_=classes),
        )

    def _clipped(self, element: Markup) -> Markup:
        """An inner `svg` clips without the id that a clip path would need."""
        left, top, right, bottom = self.area
        x, y, width, height = map(short, (left, top - 1, right - left + 1, bottom - top + 2))
        box = f"{x} {y} {width} {height}"
        return tag("svg", element, x=x, y=y, width=width, height=height, viewBox=box)


def _path(points: Sequence[Point]) -> str:
    return "M" + "L".join(starmap(short_pair, points)) if points else ""
