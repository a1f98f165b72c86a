"""Finds places for labels where they cover neither each other nor what is drawn."""

from bisect import bisect_left
from collections.abc import Iterable, Sequence
from itertools import pairwise
from math import ceil, dist
from typing import NamedTuple

from beltcore.drawing.figure import LINE_HEIGHT, text_width
from beltcore.mechanics.path import Point, between


class Box(NamedTuple):
    """A rectangle. `top` is its lesser y, as on the paper."""

    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def around(cls, centre: Point, width: float, height: float) -> "Box":
        x, y = centre
        return cls(x - width / 2, y - height / 2, x + width / 2, y + height / 2)

    def overlaps_any(self, others: Iterable["Box"]) -> bool:
        left, top, right, bottom = self
        return any(
            x0 < right and left < x1 and y0 < bottom and top < y1 for x0, y0, x1, y1 in others
        )

    def touches_any(self, circles: Iterable[tuple[Point, float]]) -> bool:
        left, top, right, bottom = self
        return any(
            dist((x, y), self.nearest((x, y))) < radius
            for (x, y), radius in circles
            if left - radius < x < right + radius and top - radius < y < bottom + radius
        )

    def nearest(self, to: Point) -> Point:
        return min(max(to[0], self.left), self.right), min(max(to[1], self.top), self.bottom)

    def is_cut_by(self, start: Point, end: Point) -> bool:
        (x0, y0), (x1, y1), (left, top, right, bottom) = start, end, self
        if x0 < left > x1 or x0 > right < x1 or y0 < top > y1 or y0 > bottom < y1:
            return False
        sides = [
            (x1 - x0) * (y - y0) - (y1 - y0) * (x - x0)
            for x in (left, right)
            for y in (top, bottom)
        ]
        return min(sides) < 0 < max(sides)

    def holds(self, other: "Box") -> bool:
        return (
            self.left <= other.left <= other.right <= self.right
            and self.top <= other.top <= other.bottom <= self.bottom
        )


class Labeller:
    """Hands out room within `bounds`, first come first served."""

    def __init__(self, bounds: Box) -> None:
        self._bounds = bounds
        self._taken: list[Box] = []
        self._ink: list[Point] = []

    def keep_clear(self, box: Box) -> None:
        self._taken.append(box)

    def avoid_line(self, points: Sequence[Point]) -> None:
        for start, end in pairwise(points):
            count = min(ceil(dist(start, end) / 6), 100)
            self._ink += (between(start, end, i / count) for i in range(count))

    def place(self, text: str, centres: Iterable[Point]) -> Point | None:
        """The first free centre, else the one on least ink; `None` if all lie on other labels."""
        width = text_width(text)
        self._ink.sort()
        best: tuple[int, Point, Box] | None = None
        for centre in centres:
            left, top, right, bottom = box = Box.around(centre, width + 2, LINE_HEIGHT - 2)
            if not self._bounds.holds(box) or box.overlaps_any(self._taken):
                continue
            column = self._ink[bisect_left(self._ink, (left,)) : bisect_left(self._ink, (right,))]
            ink = len([y for _, y in column if top < y < bottom])
            if best is None or ink < best[0]:
                best = ink, centre, box
            if not ink:
                break
        if best is None:
            return None
        self._taken.append(best[2])
        return best[1]


def around(at: Point, text: str, gap: float) -> list[Point]:
    """Eight centres for a label that stands `gap` points clear of a point."""
    across, up = text_width(text) / 2 + gap, LINE_HEIGHT / 2 + gap - 2
    sides = (1, 0), (-1, -1), (0, -1), (1, -1), (-1, 0), (1, 1), (0, 1), (-1, 1)
    return [(at[0] + x * across, at[1] + y * up) for x, y in sides]


def beside(at: Point, text: str, points: Sequence[Point]) -> list[Point]:
    """Centres for the label of `at`, where it cannot be taken for that of another of `points`."""
    width = text_width(text)
    rivals = [p for p in set(points) if p != at and dist(p, at) < width + 4 * LINE_HEIGHT]
    centres = around(at, text, 9) + around(at, text, 16)

    def is_clear(centre: Point) -> bool:
        box = Box.around(centre, width, LINE_HEIGHT)
        own = dist(at, box.nearest(at))
        return all(own < dist(p, box.nearest(p)) and _away(centre, at, p) for p in rivals)

    return [centre for centre in centres if is_clear(centre)] or centres


def _away(centre: Point, at: Point, rival: Point) -> bool:
    """Whether a label stands level with its point or beyond it, seen from a close rival."""
    towards = sum((c - a) * (r - a) for c, a, r in zip(centre, at, rival, strict=True))
    return towards <= 0 or dist(at, rival) > 3 * LINE_HEIGHT
