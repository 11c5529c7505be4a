"""Runs Mesh or Assess for a document, and stores in it what comes back."""

from __future__ import annotations

import time
from collections.abc import Callable, Collection
from pathlib import Path
from typing import Any

import FreeCAD

from midship.assessment import PARTS, parts_to_run
from midship.design import prepare
from midship.errors import InputError, MidshipError, memory_message
from midship.rules.lr_sda_2004.holds.scope import middle_holds
from midship.ship.writer import ship_text
from midship.viewing.background import BackgroundRun, Task
from midship.viewing.saved import SavedRun
from midship.workbench import watching
from midship.workbench.analysis.load_cases import require_hold_models
from midship.workbench.analysis.programs import child_environment, find
from midship.workbench.common import show_error, translate
from midship.workbench.results.objects import MESH, RESULTS, saved_run, store
from midship.workbench.ships import outside_input, ship_in, ship_object_in

_POLL_SECONDS = 0.2
_running: dict[str, Job] = {}


def running_job(document: Any) -> Job | None:
    return _running.get(document.Name) if document else None


class Job:
    """Starts at once. With a window it ends by itself; without one, call `wait`. Raises MidshipError if it cannot."""

    def __init__(
        self,
        document: Any,
        task: Task,
        hold: int | None = None,
        full_breadth: bool = False,
        out: Path | None = None,
        only: Collection[str] = PARTS,
    ) -> None:
        if running_job(document):
            raise InputError(translate("A run is under way in this document. Wait for it, or cancel it."))
        ship = ship_in(document)
        completed = prepare(ship).ship
        if hold is not None:
            middle_holds(completed, hold)
        if task == "mesh":
            require_hold_models(ship)
        parts = parts_to_run(ship, [only] if isinstance(only, str) else only)
        programs = ("gmsh",) if task == "mesh" else () if parts == ("hull-girder",) else ("gmsh", "ccx")
        environment = child_environment(*programs)
        self.run = BackgroundRun(
            task,
            ship_text(ship),
            find("python"),
            environment,
            hold=hold,
            full_breadth=full_breadth,
            out=out,
            only=parts,
            linked=outside_input(ship),
        )
        self._document, self._name, self._ship_name = document, document.Name, ship_object_in(document).Name
        self._saved: SavedRun | None = None
        self._error = MidshipError(translate("The run was cancelled."))
        self._timer: Any = None
        _running[self._name] = self
        if FreeCAD.GuiUp:
            from PySide import QtCore

            self._timer = QtCore.QTimer(interval=int(1000 * _POLL_SECONDS))
            self._timer.timeout.connect(self._tick)
            self._timer.start()
            watching.changed()

    @property
    def running(self) -> bool:
        return _running.get(self._name) is self

    def wait(self, progress: Callable[[str, float], None] | None = None) -> SavedRun:
        """Block until the end. Raises MidshipError if the run failed or was cancelled."""
        try:
            while self.running and not self._poll():
                if progress and self.run.stage:
                    progress(self.run.stage, self.run.fraction)
                time.sleep(_POLL_SECONDS)
        finally:
            self.cancel()
        if self._saved is None:
            raise self._error
        return self._saved

    def cancel(self) -> None:
        """Stop the run and all its processes. Earlier results stay as they are."""
        if not self.running:
            return
        del _running[self._name]
        if self._timer:
            self._timer.stop()
        self.run.close()
        watching.changed()

    def _tick(self) -> None:
        from midship.workbench.panel.dock import dock

        if not self._poll():
            if self._document == FreeCAD.ActiveDocument:
                dock().show_progress(self)
        elif self._saved is None:
            show_error(str(self._error))

    def _poll(self) -> bool:
        if not self.run.poll():
            return False
        try:
            with memory_message():
                self._saved = self._keep(self.run.outcome())
        except MidshipError as error:
            self._error = error
        finally:
            self.cancel()
        if self._saved and FreeCAD.GuiUp:
            self._show()
        return True

    def _keep(self, saved: Path) -> SavedRun:
        self._holder = store(self._document, MESH if self.run.task == "mesh" else RESULTS, self._ship_name, saved)
        return saved_run(self._holder)

    def _show(self) -> None:
        from midship.workbench.stage import show

        show(self._document, self._holder, fit=True)


def cancel(document: Any) -> None:
    if job := running_job(document):
        job.cancel()


watching.on_close.append(cancel)
