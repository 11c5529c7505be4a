"""Midship for macros: the names in `__all__`. Only the `show_...` and `pick_...` functions need FreeCAD's window."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable
from os import PathLike
from pathlib import Path
from typing import Any

import FreeCAD

from midship.assessment import PARTS
from midship.errors import InputError
from midship.rules.lr_sda_2004.holds.cases import LoadCase
from midship.viewing.saved import SavedCheck, SavedRun
from midship.viewing.saved_fatigue import SavedDetails
from midship.workbench import model
from midship.workbench.analysis.choices import add_connection_model, add_fine_mesh_place, switch_spectral
from midship.workbench.analysis.jobs import Job
from midship.workbench.analysis.load_cases import (
    cases_holder,
    cases_of,
    generate_load_cases,
    switch_case,
    with_every_case,
)
from midship.workbench.analysis.programs import choose_path
from midship.workbench.analysis.strengthening import Proposal, Strengthening
from midship.workbench.common import translate
from midship.workbench.model import *  # noqa: F403
from midship.workbench.results import objects, report
from midship.workbench.ships import ship_in

__all__ = [
    "add_connection_model",
    "add_fine_mesh_place",
    "assess",
    "choose_path",
    "generate_load_cases",
    "is_stale",
    "load_cases",
    "mesh",
    "open_report",
    "pick_element",
    "results",
    "save_report",
    "show_check",
    "show_fatigue",
    "show_load_case",
    "show_mesh",
    "show_plot",
    "show_results",
    "show_ship",
    "start_assessment",
    "strengthen",
    "switch_case",
    "switch_spectral",
]
__all__ += model.__all__

Progress = Callable[[str, float], None]


def load_cases(document: Any, hold: int, *, alone: bool = False) -> tuple[LoadCase, ...]:
    """The cases that are run with this hold in the middle: when every kind of hold is assessed, or this one `alone`."""
    ship = ship_in(document)
    return tuple(case for case in cases_of(with_every_case(ship), hold, alone) if case.name not in ship.skipped_cases)


def mesh(document: Any, hold: int | None = None, *, full_breadth: bool = False) -> SavedRun:
    """Mesh one hold or every kind of hold, and keep the mesh in the document."""
    return Job(document, "mesh", hold, full_breadth).wait()


def start_assessment(
    document: Any,
    hold: int | None = None,
    *,
    only: Collection[str] = PARTS,
    full_breadth: bool = False,
    out: str | PathLike[str] | None = None,
) -> Job:
    """Start what `assess` does, and return at once. The job has `running`, `wait` and `cancel`."""
    return Job(document, "assess", hold, full_breadth, Path(out) if out else None, only)


def assess(
    document: Any,
    hold: int | None = None,
    *,
    only: Collection[str] = PARTS,
    full_breadth: bool = False,
    out: str | PathLike[str] | None = None,
    progress: Progress | None = None,
) -> SavedRun:
    """Assess one hold or every kind of hold, and keep the results in the document.

    `only` names the parts, as `midship assess --only` does. `out` also gets all the files.
    """
    return start_assessment(document, hold, only=only, full_breadth=full_breadth, out=out).wait(progress)


def strengthen(
    document: Any, hold: int | None = None, *, only: Collection[str] = PARTS, progress: Progress | None = None
) -> Proposal:
    """Find the least added steel that makes the checks pass. The document changes only on the proposal's `apply`."""
    job = Strengthening(document, hold, only)
    job.wait(progress)
    return job.proposal


def is_stale(document: Any) -> bool:
    """Whether the ship differs from the one that was assessed."""
    return objects.is_stale(report.results_holder(document))


def results(document: Any, *, allow_stale: bool = False) -> SavedRun:
    """The document's results. Stale ones raise InputError, so that no macro takes an old verdict for a new one."""
    if is_stale(document) and not allow_stale:
        raise InputError(translate("The results are stale: the ship has changed since. Assess again."))
    return objects.saved_run(report.results_holder(document))


def save_report(document: Any, path: str | PathLike[str]) -> None:
    report.write_report(document, Path(path))


def open_report(document: Any) -> Path:
    """Show the report in the web browser, and return its file."""
    _need_window()
    return report.open_report(document)


def show_ship(document: Any) -> None:
    _shown(document, None)


def show_load_case(document: Any, case: str, hold: int | None = None) -> None:
    _shown(document, cases_holder(document) or generate_load_cases(document)).select(case, hold)


def show_mesh(document: Any, field: str = "thickness", *, hold: int | None = None, hidden: Iterable[str] = ()) -> None:
    """`field` is "thickness", "grade" or "quality"."""
    if not (holder := objects.find_holder(document, objects.MESH)):
        raise InputError(translate("The document holds no mesh. Run Mesh first."))
    _shown(document, holder).set(field=field, hidden=frozenset(hidden), **_model_of(hold))


def show_results(
    document: Any,
    field: str = "utilisation",
    case: str | None = None,
    *,
    hold: int | None = None,
    model: str = "",
    combined: bool = True,
    deflection: float = 0.0,
    hidden: Iterable[str] = (),
) -> None:
    """Colour by a field in one case or the envelope. `deflection` is 0 to 1, and `hidden` names member groups.

    In place of a `hold`, `model` can name a local model or the "whole ship".
    """
    view = _shown(document, report.results_holder(document))
    named = {"model": model} if model else _model_of(hold)
    view.set(field=field, case=case, combined=combined, deflection=deflection, hidden=frozenset(hidden), **named)


def show_plot(document: Any, title: str = "") -> None:
    """Open the plots, at the first that has these words in its title."""
    _need_window()
    from midship.workbench.sheets import window

    window.show_plot(document, title)


def show_fatigue(document: Any, details: SavedDetails | None = None, row: int | None = None) -> None:
    """Open one of `results(document).fatigue` at one of its details, by default the worst."""
    _need_window()
    from midship.workbench.sheets import window

    window.show_fatigue(document, details, row)


def show_check(document: Any, check: SavedCheck) -> None:
    """Zoom to one of `results(document).checks`, and work it out in the panel."""
    _shown(document, report.results_holder(document)).go_to(check)


def pick_element(document: Any, element: int) -> list[SavedCheck]:
    """Pick an element of the model that is shown, as a click does, and return its governing check of each kind."""
    view = _shown(document, report.results_holder(document))
    view.pick(element)
    return list(view.model.checks_at(element))


def _model_of(hold: int | None) -> dict[str, str]:
    return {"model": f"hold {hold}"} if hold else {}


def _need_window() -> None:
    if not FreeCAD.GuiUp:
        raise InputError(translate("This needs FreeCAD's window."))


def _shown(document: Any, holder: Any) -> Any:
    _need_window()
    from midship.workbench.stage import show, shown

    show(document, holder, fit=shown(document) != holder)
    if holder and holder.ViewObject.Proxy.fault:
        raise InputError(holder.ViewObject.Proxy.fault)
    return holder and holder.ViewObject.Proxy
