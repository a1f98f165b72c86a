"""The one builder of HTML, SVG and MathML. Text is escaped unless it is `Markup`."""

import re
from collections.abc import Iterable
from functools import lru_cache
from typing import TypeAlias

_VOID = frozenset({"br", "col", "hr", "img", "input", "link", "meta"})
_ESCAPES: dict[int, str] = {
    # XML forbids these control characters even as references.
    **{code: "\ufffd" for code in range(32) if chr(code) not in "\t\n\r"},
    **str.maketrans({"&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;"}),
}
_NEEDS_ESCAPE = re.compile(f"[{''.join(map(chr, _ESCAPES))}]")


class Markup(str):
    """Text that is already markup. Jinja leaves it as it is."""

    __slots__ = ()

    def __html__(self) -> str:
        return self


Content: TypeAlias = "str | Iterable[Content] | None"


def join(*content: Content) -> Markup:
    """The content in order, with text escaped and `None` left out."""
    return Markup(_render(content))


def tag(name: str, /, *content: Content, **attributes: str | float | bool | None) -> Markup:
    """An element. `class_` is written `class`, and `data_value` is written `data-value`.

    An attribute that is `None` or `False` is left out.
    """
    written = ""
    for key, value in attributes.items():
        if value is not None and value is not False:
            written += _attribute(key, value)
    if name in _VOID:
        return Markup(f"<{name}{written}>")
    inside = content[0] if len(content) == 1 else None
    if not isinstance(inside, Markup):
        inside = _escape(inside) if isinstance(inside, str) else _render(content)
    return Markup(f"<{name}{written}>{inside}</{name}>")


def both_units(metric: Content, us: Content, element: str = "span") -> Markup:
    """Content in both systems of units; the style sheet shows the one that is switched on."""
    if metric == us:
        return join(metric)
    # Written out, since nearly every number of a result comes this way.
    return Markup(
        f'<{element} class="u-metric">{_render((metric,))}</{element}>'
        f'<{element} class="u-us">{_render((us,))}</{element}>'
    )


@lru_cache(maxsize=2048, typed=True)  # most are classes and roles, which come again and again
def _attribute(key: str, value: str | float) -> str:
    text = "" if value is True else _escape(str(value))
    return f' {key.rstrip("_").replace("_", "-")}="{text}"'


def _render(content: Iterable[Content]) -> str:
    written: list[str] = []
    for part in content:
        if isinstance(part, Markup):
            written.append(part)
        elif isinstance(part, str):
            written.append(_escape(part))
        elif part is not None:
            written.append(_render(part))
    return "".join(written)


def _escape(text: str) -> str:
    # Looking is several times faster than translating, and most text needs nothing.
    return text.translate(_ESCAPES) if _NEEDS_ESCAPE.search(text) else text
