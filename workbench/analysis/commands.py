"""The analysis and results commands."""

from __future__ import annotations

import FreeCAD

from midship.workbench.analysis.jobs import cancel, running_job
from midship.workbench.analysis.load_cases import cases_holder, generate_load_cases
from midship.workbench.common import Command, translatable
from midship.workbench.panel.dock import dock
from midship.workbench.results.objects import RESULTS, find_holder
from midship.workbench.results.report import open_report, results_holder
from midship.workbench.ships import ship_objects
from midship.workbench.stage import show, shown


def _has_ship() -> bool:
    return bool(FreeCAD.ActiveDocument and ship_objects(FreeCAD.ActiveDocument))


def _can_start() -> bool:
    return _has_ship() and not running_job(FreeCAD.ActiveDocument)


def _has_results() -> bool:
    return bool(find_holder(FreeCAD.ActiveDocument, RESULTS))


def _load_cases() -> None:
    document = FreeCAD.ActiveDocument
    generate_load_cases(document)
    show(document, cases_holder(document), fit=True)


def _toggle_results() -> None:
    document = FreeCAD.ActiveDocument
    holder = results_holder(document)
    show(document, None if shown(document) == holder else holder)


COMMANDS = (
    Command(
        "Midship_LoadCases",
        translatable("Load cases"),
        translatable("Generate the rule load cases for the notation, and show them"),
        "load-cases",
        _load_cases,
        _has_ship,
    ),
    Command(
        "Midship_Mesh",
        translatable("Mesh"),
        translatable("Mesh the holds chosen in the Midship panel, and check the mesh"),
        "mesh",
        lambda: dock().start("mesh"),
        _can_start,
    ),
    Command(
        "Midship_Assess",
        translatable("Assess"),
        translatable("Mesh, load, solve and check the holds chosen in the Midship panel, and write the report"),
        "assess",
        lambda: dock().start("assess"),
        _can_start,
    ),
    Command(
        "Midship_Cancel",
        translatable("Cancel run"),
        translatable("Stop meshing or assessing. Earlier results are kept."),
        "cancel-run",
        lambda: cancel(FreeCAD.ActiveDocument),
        lambda: bool(running_job(FreeCAD.ActiveDocument)),
    ),
    Command(
        "Midship_ShowResults",
        translatable("Results or ship"),
        translatable("Switch the 3D view between the results and the ship's shapes"),
        "results",
        _toggle_results,
        _has_results,
    ),
    Command(
        "Midship_OpenReport",
        translatable("Open report"),
        translatable("Show the report of the last assessment in the web browser"),
        "report",
        lambda: open_report(FreeCAD.ActiveDocument),
        _has_results,
    ),
)


def register() -> list[str]:
    """Add the commands to FreeCAD, and return their names in the order of the toolbar."""
    return [command.register() for command in COMMANDS]
