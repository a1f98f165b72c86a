"""What all figures share: the frame, the lettering and the two forms of SVG."""

import re
from dataclasses import dataclass
from functools import cache, lru_cache
from pathlib import Path
from typing import Literal, NamedTuple, TypeAlias

from beltcore.markup import Content, Markup, both_units, tag
from beltcore.units import System, spell

# Figures are laid out on paper that is this many points wide, whatever size they are shown at.
WIDTH = 480
FONT_SIZE = 15
LINE_HEIGHT = 18

Anchor: TypeAlias = Literal["start", "middle", "end"]
Style: TypeAlias = Literal[
    "outline",
    "part",
    "belt",
    "thin",
    "centre",
    "hidden",
    "dimension",
    "wrap",
    "blank",
    "label",
    "name",
    "accent",
    "ok",
    "warning",
    "fail",
    "fault",
    "muted",
]

_NARROW = frozenset(" .,:;'!|()/·°ijlftrI")
_WIDE = frozenset("mwMWØ%")


class Picture(NamedTuple):
    """A figure's elements, the height of its paper, and more attributes for its root."""

    content: Content
    height: float
    attributes: dict[str, str]


@dataclass(frozen=True, kw_only=True)
class Figure:
    """Anything that can be shown. `description` is its alt text, and may hold amounts."""

    title: str
    description: str

    def paint(self, system: System | None) -> Picture:
        """The elements, in one system of units or, for `None`, in both."""
        raise NotImplementedError

    def svg(self) -> Markup:
        """SVG for a page that includes `figure_css()`, in both systems of units."""
        picture = self.paint(None)
        return self._root(picture, "metric")

    def svg_file(self, system: System = "metric") -> str:
        """An SVG file that stands alone, in one system of units."""
        picture = self.paint(system)
        content = (
            tag("title", spell(self.title, system)),
            tag("style", _file_css()),
            tag("rect", width=WIDTH, height=short(picture.height), fill="#fff"),
            picture.content,
        )
        attributes = {
            "xmlns": "http://www.w3.org/2000/svg",
            "color": "#1c2430",
            "width": short(WIDTH * 1.5),
            "height": short(picture.height * 1.5),
        }
        root = self._root(Picture(content, picture.height, attributes), system)
        return f'<?xml version="1.0" encoding="UTF-8"?>\n{root}\n'

    def _root(self, picture: Picture, system: System) -> Markup:
        return tag(
            "svg",
            picture.content,
            class_="bc-figure",
            viewBox=f"0 0 {WIDTH} {short(picture.height)}",
            role="img",
            aria_label=spell(f"{self.title}. {self.description}", system),
            **picture.attributes,
        )


@cache
def figure_css() -> str:
    """The style sheet that a page with figures must include."""
    return Path(__file__).with_name("figure.css").read_text("utf-8")


def _file_css() -> str:
    """The styles with each variable's fallback put in, since drawing programs know no others."""
    shared = figure_css().partition("/* On a page only")[0]
    return re.sub(r"var\(--[\w-]+, ([^)]+)\)", r"\1", shared)


def short(number: float) -> str:
    """A coordinate on the paper, no finer than can be seen."""
    return f"{number:z.1f}".removesuffix(".0")


def short_pair(x: float, y: float) -> str:
    """A point in a path, with each coordinate as `short` writes it."""
    return f"{x:z.1f} {y:z.1f}".replace(".0", "")


def lettering(
    text: str,
    x: float,
    y: float,
    system: System | None,
    *,
    style: str = "label",
    anchor: Anchor = "middle",
    angle: float = 0,
) -> Markup:
    """One line of text, with the middle of its height at `y` on the paper."""
    return tag(
        "text",
        spell(text, system)
        if system
        else both_units(spell(text, "metric"), spell(text, "us"), element="tspan"),
        x=short(x),
        y=short(y),
        dy=".35em",
        class_=f"f-{style}",
        text_anchor=None if anchor == "start" else anchor,
        transform=f"rotate({short(-angle)} {short(x)} {short(y)})" if angle else None,
    )


@lru_cache(maxsize=512)
def text_width(text: str) -> float:
    """Roughly how many points a line of text takes, in the system that spells it longer."""
    return max(map(_width, {spell(text, "metric"), spell(text, "us")}))


def _width(text: str) -> float:
    return FONT_SIZE * sum(
        0.33 if letter in _NARROW else 0.88 if letter in _WIDE else 0.6 for letter in text
    )
