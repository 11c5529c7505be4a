"""The report: one self-contained HTML file."""

from pathlib import Path

from midship.report.contents import chapters_of, contents
from midship.report.front_page import front_page
from midship.report.markup import tag
from midship.report.page import page
from midship.results.assessment import Assessment


def write_report(assessment: Assessment, path: Path) -> None:
    title = f"{assessment.design.ship.name}: structural assessment"
    chapters = chapters_of(assessment)
    sections = (
        tag("section", tag("h2", f"{number}. {chapter.title}"), chapter.write(), "\n", id=chapter.key)
        for number, chapter in enumerate(chapters, start=1)
    )
    path.write_text(
        page(title, front_page(assessment), contents(chapters, assessment.rules), sections), encoding="utf-8"
    )
