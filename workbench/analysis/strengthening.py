"""Runs sizing for a document, and holds what it proposes until the user accepts that."""

from __future__ import annotations

import json
import tempfile
from collections.abc import Callable, Collection
from pathlib import Path
from typing import Any

import FreeCAD

from midship.editing.texts import parsed
from midship.errors import InputError
from midship.results.amendments import Change
from midship.viewing.saved import SavedRun
from midship.viewing.worker import AMENDMENTS, SAVED, SHIP
from midship.workbench.analysis.jobs import Job
from midship.workbench.common import translate
from midship.workbench.model.document import set_ship
from midship.workbench.results.objects import RESULTS, store
from midship.workbench.ships import fingerprint_of


class Proposal:
    """Changes to a ship, and in `run` the assessment of the ship with them. `given` is its fingerprint without."""

    def __init__(self, document: Any, ship_name: str, given: str, saved: Path) -> None:
        self.document, self._ship_name, self._given = document, ship_name, given
        self.run, self._data = SavedRun(saved), saved.read_bytes()
        found = json.loads(self.run.file(AMENDMENTS))
        self.changes = tuple(Change(**change) for change in found["changes"])
        self.blocking: tuple[dict[str, Any], ...] = tuple(found["blocking"])  # member, kind, case, utilisation, why
        self.steel_before: float = found["steel_before_t_per_m"]
        self.steel_after: float = found["steel_after_t_per_m"]

    @property
    def outdated(self) -> bool:
        """Whether the document's ship is no longer the one that was sized."""
        return fingerprint_of(self._ship_object()) != self._given

    def apply(self, *, overwrite: bool = False) -> None:
        """Make the changes as one step of Undo, and keep `run` as the document's results.

        If the ship has been edited since the run began, it raises InputError, or with `overwrite` drops those edits.
        """
        if not (ship_object := self._ship_object()):
            raise InputError(translate("The ship that was sized has been deleted, or its document closed."))
        if self.outdated and not overwrite:
            raise InputError(translate("The ship has changed since Strengthen began. Undo that, or strengthen again."))
        if self.changes or self.outdated:
            ship, problems = parsed(self.run.file(SHIP).decode())
            if ship is None or problems:
                raise InputError(problems)
            set_ship(ship_object, ship, translate("Strengthen"))
        with tempfile.TemporaryDirectory(prefix="midship-") as folder:
            saved = Path(folder) / SAVED
            saved.write_bytes(self._data)
            store(self.document, RESULTS, self._ship_name, saved)

    def _ship_object(self) -> Any:
        is_open = any(document is self.document for document in FreeCAD.listDocuments().values())
        return self.document.getObject(self._ship_name) if is_open else None


class Strengthening(Job):
    """A sizing run, which leaves the document alone. With a window, `offer` gets the proposal at the end."""

    proposal: Proposal

    def __init__(
        self,
        document: Any,
        hold: int | None,
        only: Collection[str],
        offer: Callable[[Proposal], object] = lambda _: None,
    ) -> None:
        self._offer = offer
        super().__init__(document, "strengthen", hold, only=only)

    def _keep(self, saved: Path) -> SavedRun:
        self.proposal = Proposal(self._document, self._ship_name, self.run.fingerprint, saved)
        return self.proposal.run

    def _show(self) -> None:
        self._offer(self.proposal)
