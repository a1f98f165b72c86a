"""Drawings of two-pulley drives, and the parts that any drawing of a belt is made of."""

from collections.abc import Iterator
from dataclasses import dataclass
from math import atan, copysign, degrees, floor, pi

from beltcore.drawing.annotations import (
    AngleDimension,
    Arrowhead,
    CentreLine,
    CentreMark,
    LinearDimension,
    Rotation,
)
from beltcore.drawing.drawing import Drawing
from beltcore.drawing.figure import LINE_HEIGHT, WIDTH
from beltcore.drawing.shapes import Circle, Line, Polygon, Polyline, Shape, Text, rectangle
from beltcore.mechanics.path import (
    BeltPath,
    FreeSpan,
    PlacedPulley,
    Point,
    WrapArc,
    between,
    polar,
    tangent_path,
    two_pulley_path,
)
from beltcore.units import amount

# A drive longer than this many diameters is drawn shortened, with a break.
_LONGEST = 8
_SHORTENED = 5
# In points: the least radius that holds an arrow, or an angle too.
_ROOM_FOR_ARROW = 22
_ROOM_FOR_ANGLE = 56
_BELOW = 32
# In points: what margins and lettering usually add to a flat drive's width, and to its height.
_AROUND = 98
# In points: the least pitch at which teeth can be told apart.
_ROOM_FOR_TOOTH = 4


def drive_drawing(
    arrangement: str,
    d1: float,
    d2: float,
    centre: float,
    d3: float | None = None,
    *,
    teeth: tuple[int, int] | None = None,
) -> Drawing:
    """An "open", "crossed", "half-crossed" or "perpendicular" drive; `d3` is its guide pulleys'.

    `teeth` are those of the two pulleys of an open drive with a toothed belt.
    """
    drive = _Drive(arrangement, d1, d2, centre, d3, teeth)
    legs = 2 if arrangement == "perpendicular" else 1
    largest = max(d1, d2, d3 or 0)
    broken = centre * legs > _LONGEST * largest
    drawn = _SHORTENED * largest / legs if broken else centre
    is_flat = arrangement in ("open", "crossed")
    height = 320 if is_flat else 400
    likely = max((drawn + (d1 + d2) / 2) / (WIDTH - _AROUND), largest / (height - _AROUND))
    apart = "each from the guide pulleys" if legs == 2 else "apart"
    return Drawing(
        title=f"{arrangement.capitalize()} drive",
        description=(
            f"A driver of {amount(d1, 'mm')} and a driven pulley of {amount(d2, 'mm')}, "
            f"{amount(centre, 'mm')} {apart}. "
            + ("The spans are drawn shortened." if broken else "Drawn to scale.")
        ),
        shapes=drive.shapes(drawn),
        unbroken=drive.shapes(centre) if broken else (),
        max_height=height,
        likely_point=likely if is_flat else 0,
    )


def belt_outline(path: BeltPath) -> Polyline:
    """The belt as one closed line of spans and arcs."""
    points = tuple(end for span in path.spans for end in (span.start, span.end))
    arcs = path.arcs[1:] + path.arcs[:1]
    return Polyline(points, "belt", tuple(s for arc in arcs for s in (0, arc.sweep)), closed=True)


def pulley_face(pulley: PlacedPulley, arc: WrapArc) -> Iterator[Shape]:
    """A pulley seen along its shaft, with the wrapped sector shaded."""
    centre, radius = pulley.centre, pulley.d / 2
    yield Circle(centre, radius, "part")
    rim = polar(centre, radius, arc.start), polar(centre, radius, arc.start + arc.sweep)
    yield Polygon((centre, *rim), "wrap", (0, arc.sweep))
    yield CentreMark(centre, radius)


@dataclass(frozen=True)
class TravelArrow(Shape):
    """The way that the belt runs, at a share of a span, where there is room to show it."""

    span: FreeSpan
    share: float = 0.5

    def parts(self, point: float) -> Iterator[Shape]:
        if self.span.length > 50 * point:
            middle = between(self.span.start, self.span.end, self.share)
            tip = polar(middle, 5 * point, self.span.heading)
            yield Arrowhead(tip, self.span.heading, "belt", 11, 24)


@dataclass(frozen=True)
class ToothMarks(Shape):
    """A mark for each tooth of a pulley, if there is room. Those in mesh are drawn as the belt."""

    pulley: PlacedPulley
    arc: WrapArc
    teeth: int
    wrap: float

    def parts(self, point: float) -> Iterator[Shape]:
        centre, radius = self.pulley.centre, self.pulley.d / 2
        pitch = 2 * pi * radius / self.teeth
        if pitch < _ROOM_FOR_TOOTH * point:
            return
        step = copysign(360 / self.teeth, self.arc.sweep)
        meshing = floor(self.teeth * self.wrap / 360 + 1e-9)
        first = self.arc.start + self.arc.sweep / 2 - step * (meshing - 1) / 2
        root = radius - min(max(0.4 * pitch, 4 * point), 0.3 * radius)
        for tooth in range(self.teeth):
            ends = (polar(centre, reach, first + tooth * step) for reach in (radius, root))
            yield Polyline(tuple(ends), "belt" if tooth < meshing else "thin")


@dataclass(frozen=True)
class _Drive:
    arrangement: str
    d1: float
    d2: float
    centre: float
    d3: float | None
    teeth: tuple[int, int] | None

    def shapes(self, drawn: float) -> tuple[Shape, ...]:
        """The drive, with the centre distance drawn `drawn` mm long."""
        views = {
            "open": self._in_one_plane,
            "crossed": self._in_one_plane,
            "half-crossed": self._half_crossed,
            "perpendicular": self._perpendicular,
        }
        return tuple(views[self.arrangement](drawn))

    def _in_one_plane(self, drawn: float) -> Iterator[Shape]:
        crossed = self.arrangement == "crossed"
        path = two_pulley_path(self.d1, self.d2, drawn, crossed=crossed)
        wraps = two_pulley_path(self.d1, self.d2, self.centre, crossed=crossed).wraps
        bottom = -max(self.d1, self.d2) / 2
        for pulley, arc in zip(path.pulleys, path.arcs, strict=True):
            yield from pulley_face(pulley, arc)
        yield Line((self.d1 / 2, 0), (drawn - self.d2 / 2, 0), "centre")
        yield belt_outline(path)
        # The arrows and the break keep away from where the strands cross.
        near_driver = self.d1 > self.d2
        share = (0.25 if near_driver else 0.75) if crossed else 0.5
        yield TravelArrow(path.spans[0], share)
        yield TravelArrow(path.spans[1], 1 - share)
        for index, wrap in enumerate(wraps):
            pulley, arc = path.pulleys[index], path.arcs[index]
            teeth = self.teeth[index] if self.teeth else None
            if teeth:
                yield ToothMarks(pulley, arc, teeth, wrap)
            yield _End(index, pulley, arc, wrap, bottom, teeth)
        yield from self._centres(0, drawn, bottom, -bottom, 0.65 if near_driver else 0.35)

    def _half_crossed(self, drawn: float) -> Iterator[Shape]:
        """Two views. Each strand runs onto its pulley square to the shaft, or it would run off."""
        r1, r2 = self.d1 / 2, self.d2 / 2
        thickness = max(r1, r2) / 6
        level = r1 + 2 * r2 + max(drawn / 7, (r1 + r2) / 2)
        side = tangent_path((PlacedPulley(0, 0, self.d1), PlacedPulley(drawn, r1, 0)))
        above = tangent_path(
            (PlacedPulley(0, level, 0), PlacedPulley(drawn, level - r2, self.d2)), clockwise=False
        )
        yield from _pulley_edge((drawn, r1), self.d2, thickness)
        yield from _pulley_edge((0, level), self.d1, thickness)
        for index, path in enumerate((side, above)):
            pulley, arc = path.pulleys[index], path.arcs[index]
            yield from pulley_face(pulley, arc)
            yield belt_outline(path)
            yield from (TravelArrow(span, 0.62 if s else 0.38) for s, span in enumerate(path.spans))
            wrap = 180 + 2 * degrees(atan(pulley.d / 2 / self.centre))
            yield _End(index, pulley, arc, wrap, -r1)
        yield Line((drawn, r1), (drawn + r2, r1), "belt")
        yield Line((0, level), (-r1, level), "belt")
        yield Text((drawn / 2, level), "From above", "muted", offset=(0, 18))
        yield Text((drawn / 2, r1), "From the side", "muted", offset=(0, 18))
        yield from self._centres(0, drawn, -r1, level, 0.25, tops=(-r1, r1 - 2 * thickness))

    def _perpendicular(self, drawn: float) -> Iterator[Shape]:
        """The two legs unfolded into one plane, under a small view of the corner."""
        r1, r2 = self.d1 / 2, self.d2 / 2
        largest, guide = max(r1, r2), self.d3 or min(self.d1, self.d2)
        path = two_pulley_path(self.d1, self.d2, 2 * drawn)
        thickness = min((r1 + r2) / 3, largest / 4)
        for pulley, arc in zip(path.pulleys, path.arcs, strict=True):
            yield from pulley_face(pulley, arc)
        for span in path.spans:
            yield from _pulley_edge(between(span.start, span.end), guide, thickness)
        yield belt_outline(path)
        yield from (TravelArrow(span, 0.3) for span in path.spans)
        bottom = -largest - thickness
        for index, pulley in enumerate(path.pulleys):
            yield _End(index, pulley, path.arcs[index], None, bottom)
        yield CentreLine((drawn, bottom), (drawn, -bottom))
        yield from self._centres(0, drawn, bottom, -bottom, 0.45, tops=(-r1, bottom))
        yield from self._centres(drawn, drawn, bottom, -bottom, 0.55, tops=(bottom, -r2))
        yield Text((drawn, bottom), "Guide pulleys", "name", offset=(0, -_BELOW - 16))
        if self.d3:
            size = f"Ø{amount(self.d3, 'mm')}"
            yield Text((drawn, bottom), size, "muted", offset=(0, -_BELOW - 16 - LINE_HEIGHT))
        yield _Corner((drawn, -bottom))

    def _centres(
        self,
        left: float,
        drawn: float,
        bottom: float,
        top: float,
        break_at: float,
        tops: Point | None = None,
    ) -> Iterator[Shape]:
        """The centre distance's dimension, and the break where it is drawn short."""
        first, second = tops or (-self.d1 / 2, -self.d2 / 2)
        text = amount(self.centre, "mm")
        yield LinearDimension((left, first), (left + drawn, second), -_BELOW, text, 0, (0, bottom))
        if drawn != self.centre:
            yield _Break(left + break_at * drawn, bottom, top)


@dataclass(frozen=True)
class _End(Shape):
    """What is written at the driver (0) or the driven pulley (1), as far as there is room."""

    index: int
    pulley: PlacedPulley
    arc: WrapArc
    wrap: float | None
    bottom: float
    teeth: int | None = None

    def parts(self, point: float) -> Iterator[Shape]:
        x, y, d, _ = self.pulley
        outward, side = ((180, 1), (0, -1))[self.index]
        room = d / 2 / point
        if room >= _ROOM_FOR_ARROW:
            yield Rotation((x, y), 0.28 * d, self.arc.clockwise, outward + 180)
        else:
            yield Rotation((x, y), d / 2 + 10 * point, self.arc.clockwise, outward, 80)
        yield LinearDimension(
            (x, y - d / 2),
            (x, y + d / 2),
            side * (24 if room < _ROOM_FOR_ARROW or self.index else 16),
            f"Ø{amount(d, 'mm')}",
            beyond=polar((x, y), d / 2, outward),
        )
        foot = x, self.bottom
        name = ("Driver", "Driven")[self.index] + (f", {self.teeth}T" if self.teeth else "")
        yield Text(foot, name, "name", offset=(0, -_BELOW - 16))
        if self.wrap is None:
            return
        wrap = f"{self.wrap:.0f}°"
        if room >= _ROOM_FOR_ANGLE and not self.teeth:
            start, sweep = self.arc.start, self.arc.sweep
            share = 0.5 + 28 / abs(sweep)
            yield AngleDimension((x, y), 0.42 * d, start, sweep, wrap, True, share, legs=False)
        yield Text(foot, f"{wrap} wrap", "muted", offset=(0, -_BELOW - 16 - LINE_HEIGHT))


@dataclass(frozen=True)
class _Break(Shape):
    """Two zigzag lines: a length has been left out here."""

    x: float
    bottom: float
    top: float

    def parts(self, point: float) -> Iterator[Shape]:
        low, high, middle = (
            self.bottom - 6 * point,
            self.top + 6 * point,
            (self.bottom + self.top) / 2,
        )
        zigzag = (
            (0, low),
            *((dx, middle + dy * point) for dx, dy in ((0, -9), (-5, -4), (5, 4), (0, 9))),
            (0, high),
        )
        left, right = (
            tuple((self.x + (dx + shift) * point, y) for dx, y in zigzag) for shift in (-4, 4)
        )
        yield Polygon(left + right[::-1], "blank")
        yield Polyline(left, "thin")
        yield Polyline(right, "thin")


@dataclass(frozen=True)
class _Corner(Shape):
    """A sketch of a perpendicular drive from above, of a fixed size, standing over `foot`."""

    foot: Point

    def parts(self, point: float) -> Iterator[Shape]:
        def at(right: float, up: float) -> Point:
            return self.foot[0] + right * point, self.foot[1] + up * point

        yield Text(at(0, 20), "Unfolded at the guide pulleys", "muted")
        yield Polygon(rectangle(*at(-66, 47), *at(-38, 57)))
        yield CentreLine(at(-52, 45), at(-52, 59))
        yield Polygon(rectangle(*at(3, 88), *at(13, 116)))
        yield CentreLine(at(1, 102), at(15, 102))
        yield Circle(at(0, 60), 8 * point, "part")
        yield Polyline((at(-66, 52), at(0, 52), at(8, 60), at(8, 116)), "belt", (0, 90))
        yield Text(at(26, 76), "From above", "muted", "start")


def _pulley_edge(centre: Point, d: float, thickness: float) -> Iterator[Shape]:
    """A pulley seen square to its upright shaft."""
    x, y = centre
    yield Polygon(rectangle(x - d / 2, y - thickness, x + d / 2, y + thickness))
    yield CentreLine((x, y - 1.5 * thickness), (x, y + 1.5 * thickness))
