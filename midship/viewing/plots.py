"""The report's plots as SVG files that stand alone, for renderers that know no style sheets."""

from __future__ import annotations

import re
from collections.abc import Iterator
from functools import cache
from xml.etree import ElementTree

from midship.examples import RESOURCES
from midship.report.figures.svg import HATCHING
from midship.results.assessment import Assessment
from midship.viewing.saved import SavedPlot

_RULE = re.compile(r"^(svg[^{]*)\{([^}]*)\}", re.MULTILINE)
_INHERITED = ("font-size", "fill")
# Qt takes one family, and the report's figures are laid out for the widths of Arial.
_FONT = "Arial"


def plots_of(assessment: Assessment) -> Iterator[SavedPlot]:
    for chapter in (chapter for part in assessment.parts for chapter in part.chapters()):
        yield from (SavedPlot(chapter.title, plot.title, standalone(plot.drawing)) for plot in chapter.plots())


def standalone(drawing: str) -> str:
    """With what the report's style sheet gives it written as attributes."""
    styles, root = _styles(), ElementTree.fromstring(drawing)
    for element in root.iter():
        classes = {f"svg .{name}" for name in element.attrib.pop("class", "").split()}
        for style in (style for selector, style in styles if selector in classes):
            element.attrib.update(style)
        if element.get("fill") == HATCHING:
            element.attrib.update({"fill": "#fff", "fill-opacity": "0.6"})
    inherited = {name: style[name] for selector, style in styles if selector == "svg" for name in _INHERITED}
    whole = ElementTree.Element("svg", xmlns="http://www.w3.org/2000/svg", viewBox=root.attrib["viewBox"])
    ElementTree.SubElement(whole, "g", inherited | {"font-family": _FONT}).extend(root)
    return ElementTree.tostring(whole, encoding="unicode")


@cache
def _styles() -> list[tuple[str, dict[str, str]]]:
    sheet = (RESOURCES / "report" / "report.css").read_text(encoding="utf-8")
    return [
        (selector.strip(), {name: value.removesuffix("px") for name, value in re.findall(r"([\w-]+): ([^;]+);", body)})
        for selectors, body in _RULE.findall(sheet)
        for selector in selectors.split(",")
    ]
