"""The report: one self-contained HTML file."""

from pathlib import Path

from midship.assessment.results import Assessment
from midship.examples import RESOURCES
from midship.report.contents import CHAPTERS, contents
from midship.report.figures.svg import shared_patterns
from midship.report.front_page import front_page
from midship.report.markup import Markup, render, tag

_PREAMBLE = Markup(
    '<meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">'
    """<meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">"""
)


def write_report(assessment: Assessment, path: Path) -> None:
    style = Markup((RESOURCES / "report" / "report.css").read_text(encoding="utf-8"))
    title = f"{assessment.design.ship.name}: cargo hold assessment"
    chapters = (
        tag("section", tag("h2", f"{number}. {chapter.title}"), chapter.write(assessment), "\n", id=chapter.key)
        for number, chapter in enumerate(CHAPTERS, start=1)
    )
    head = tag("head", _PREAMBLE, tag("title", title), tag("style", style))
    body = tag("body", front_page(assessment), contents(), shared_patterns(), chapters)
    path.write_text(render([Markup("<!DOCTYPE html>\n"), tag("html", head, body, lang="en"), "\n"]), encoding="utf-8")
