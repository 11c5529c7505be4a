"""The report: one self-contained HTML file."""

from pathlib import Path

from midship.assessment.results import Assessment


def write_report(assessment: Assessment, path: Path) -> None:
    path.write_text(assessment.verdict, encoding="utf-8")
