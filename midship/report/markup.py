"""HTML in which every string is text, and is escaped, unless it is a `Markup`."""

from __future__ import annotations

import html
import re
from collections.abc import Iterable, Sequence
from typing import TypeAlias

_UNPRINTABLE = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\x7f-\x9f\ud800-\udfff\u202a-\u202e\u2066-\u2069]")


class Markup(str):
    """Finished HTML. Any string operation on it gives plain text again, so a slip shows tags and never runs them."""


Content: TypeAlias = "str | Iterable[Content] | None"


def render(content: Content) -> Markup:
    if isinstance(content, Markup):
        return content
    if isinstance(content, str):
        return Markup(html.escape(_UNPRINTABLE.sub("\ufffd", content)))
    return Markup("".join(map(render, content or ())))


def tag(name: str, *children: Content, **attributes: str | float | None) -> Markup:
    """An element. In an attribute's name `_` stands for a hyphen, and is dropped at the end, as in `class_`."""
    written = "".join(
        f' {key.rstrip("_").replace("_", "-")}="{render(str(value))}"'
        for key, value in attributes.items()
        if value is not None
    )
    return Markup(f"<{name}{written}>{render(children)}</{name}>")


def paragraph(*children: Content) -> Markup:
    return tag("p", children)


def note(*children: Content) -> Markup:
    return tag("p", children, class_="note")


def heading(text: str) -> Markup:
    return tag("h3", text)


def link(chapter: str, text: str) -> Markup:
    return tag("a", text, href=f"#{chapter}")


def bullets(items: Iterable[Content]) -> Markup:
    return tag("ul", (tag("li", item) for item in items))


def figure(drawing: Content, *caption: Content) -> Markup:
    return tag("figure", tag("figcaption", caption), drawing)


def grid(columns: int, cells: Iterable[Content]) -> Markup:
    """Cells in rows, each row an element of its own so that a page can break between two."""
    listed = list(cells)
    rows = (listed[start : start + columns] for start in range(0, len(listed), columns))
    return render(tag("div", row, class_=f"row of-{columns}") for row in rows)


def table(headings: Sequence[str], rows: Iterable[Sequence[Content]], name: str | None = None) -> Markup:
    """A heading that starts with `>` is that of a column of numbers. A row of one cell heads the rows below it."""
    kinds = ["n" if title.startswith(">") else None for title in headings]

    def line(cell: str, values: Sequence[Content]) -> Markup:
        if len(values) == 1:
            return tag("tr", tag("th", values, colspan=len(headings)), class_="group")
        return tag("tr", (tag(cell, value, class_=kind) for value, kind in zip(values, kinds, strict=True)), "\n")

    head = line("th", [title.removeprefix(">") for title in headings])
    return tag("table", tag("thead", head), tag("tbody", (line("td", row) for row in rows)), id=name)
