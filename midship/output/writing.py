"""All the result files of an assessment."""

from __future__ import annotations

from pathlib import Path

from midship.output import RESULTS
from midship.report import write_report
from midship.results.assessment import Assessment
from midship.results.csv_file import write_checks
from midship.results.json_file import write_results


def write_all(assessment: Assessment, folder: Path) -> None:
    for part in assessment.parts:
        part.write_files(folder)
        for record in part.model_records():
            record.write_files(folder, assessment.design.ship.name)
    write_checks(assessment.checks, folder / "checks.csv")
    write_report(assessment, folder / "report.html")
    write_results(assessment, folder / RESULTS)
