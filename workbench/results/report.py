"""The report that is kept with the results."""

from __future__ import annotations

import atexit
import shutil
import tempfile
from pathlib import Path
from typing import Any

from midship.errors import InputError
from midship.workbench.common import translate
from midship.workbench.results.objects import RESULTS, find_holder, is_stale, saved_run


def results_holder(document: Any) -> Any:
    if not (holder := find_holder(document, RESULTS)):
        raise InputError(translate("The document holds no results. Run Assess first."))
    return holder


def write_report(document: Any, path: Path | None = None) -> Path:
    """Write the report, by default to a file that lasts until FreeCAD ends. That of stale results says so on top."""
    holder = results_holder(document)
    report = saved_run(holder).file("report.html").decode()
    if is_stale(holder):
        report = _with_notice(report, translate("STALE: the ship has been changed since this report was written."))
    if path is None:
        path = Path(tempfile.mkdtemp(prefix="midship-report-")) / "report.html"
        atexit.register(shutil.rmtree, path.parent, ignore_errors=True)
    try:
        path.write_text(report, encoding="utf-8")
    except OSError as error:
        raise InputError(translate("{path} cannot be written: {why}.").format(path=path, why=error.strerror)) from None
    return path


def open_report(document: Any) -> Path:
    """Show the report in the web browser."""
    from PySide import QtCore, QtGui

    path = write_report(document)
    if not QtGui.QDesktopServices.openUrl(QtCore.QUrl.fromLocalFile(str(path))):
        raise InputError(translate("No web browser could be started. The report is {path}").format(path=path))
    return path


def _with_notice(report: str, notice: str) -> str:
    body = report.find("<body")
    start = report.index(">", body) + 1 if body >= 0 else 0
    style = "border:3px solid #b45309;color:#b45309;font:bold 16pt sans-serif;padding:8pt"
    return f'{report[:start]}<p style="{style}">{notice}</p>{report[start:]}'
