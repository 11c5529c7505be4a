"""Reads a saved mesh or assessment, of any format so far. Positions are in m, in the ship's axes."""

from __future__ import annotations

import hashlib
import io
import json
import zipfile
from collections.abc import Callable
from pathlib import Path
from typing import NamedTuple

import numpy as np

from midship.errors import InputError
from midship.viewing.outline import Outline
from midship.viewing.saved_fatigue import SavedDetails
from midship.viewing.saved_model import SavedCase, SavedCheck, SavedFinding, SavedModel, SavedPart
from midship.viewing.saved_places import SavedLocal, WholeShip

__all__ = [
    "FORMAT",
    "SavedCase",
    "SavedCheck",
    "SavedFinding",
    "SavedModel",
    "SavedPart",
    "SavedPlot",
    "SavedRun",
    "fingerprint",
    "utilisation_text",
]

FORMAT = 2  # 1 has hold models only: no outline, plots, local models or fatigue details


def fingerprint(ship_text: str) -> str:
    """What tells whether a run is of this ship file."""
    return hashlib.sha256(ship_text.encode()).hexdigest()


def utilisation_text(utilisation: float) -> str:
    """Three decimals; a failure is never rounded down to 1.000."""
    return f"{max(utilisation, 1.001) if utilisation > 1 else utilisation:.3f}"


class SavedPlot(NamedTuple):
    chapter: str
    title: str
    svg: str


class SavedRun:
    """The whole of a saved file. It is held in memory, so the file may move afterwards."""

    def __init__(self, path: Path) -> None:
        try:
            self._file = np.load(io.BytesIO(path.read_bytes()), allow_pickle=False)
            about = json.loads(self._file["about"].tobytes())
            if about["format"] > FORMAT:
                raise InputError(f"These results are from Midship {about['midship']}. Update Midship, or assess again.")
            self.models = tuple(
                SavedModel(described, self._under(f"{at}")) for at, described in enumerate(about["models"])
            )
            local, fatigue = enumerate(about.get("local", ())), enumerate(about.get("fatigue", ()))
            self.local_models = tuple(SavedLocal(described, self._under(f"local/{at}")) for at, described in local)
            self.fatigue = tuple(SavedDetails(described, self._under(f"fatigue/{at}")) for at, described in fatigue)
            has_outline = "outline/section" in self._file.files
            self.outline = Outline(*map(self._under("outline"), Outline._fields)) if has_outline else None
        except (OSError, ValueError, KeyError, EOFError, zipfile.BadZipFile) as error:
            raise InputError(f"The saved results cannot be read ({error}). Assess again.") from None
        self.fingerprint: str = about["fingerprint"]
        self.version: str = about["midship"]
        self.made: str = about["made"]
        self.ship: str = about.get("ship", "")
        self.verdict: str | None = about.get("verdict")  # a bare mesh has none
        self.not_run: tuple[tuple[str, str], ...] = tuple((kind, why) for kind, why in about.get("not_run", ()))
        self.unconfirmed: dict[str, str] = about.get("unconfirmed", {})  # the text of each premise
        self.standings: dict[str, str] = about.get("standings", {})  # of each: recalled, supported or assumed
        self.checks = tuple(map(SavedCheck.from_json, about.get("checks", ())))  # worst first
        self.warnings: tuple[str, ...] = tuple(about.get("warnings", ()))
        self.ran: tuple[str, ...] = tuple(about.get("ran", ("holds",)))  # the parts
        self.plots = tuple(SavedPlot(*described) for described in about.get("plots", ()))
        self.whole_ship = WholeShip(self.outline) if self.outline else None
        self.views: tuple[SavedModel, ...] = (*self.models, *self.local_models, *filter(None, [self.whole_ship]))

    def _under(self, folder: str) -> Callable[[str], np.ndarray]:
        return lambda name: self._file[f"{folder}/{name}"]

    def model(self, name: str) -> SavedModel | None:
        """A hold model, a local model or the whole ship."""
        return next((model for model in self.views if model.name == name), None)

    def view_of(self, check: SavedCheck) -> SavedModel | None:
        """Where a check can be seen. A fatigue check may name a hold, but is of no element in its model."""
        if check.element is not None:
            return self.model(check.model)
        there = [model for model in self.local_models if (check.kind, check.location_m) in model.check_places]
        return min(there, key=lambda model: model.name != check.model, default=self.whole_ship)

    @property
    def first_view(self) -> SavedModel:
        """That of the worst check if it fails, and else of the worst in a hold model."""
        leading = (check for check in self.checks if not check.passes or check.element is not None)
        return next(filter(None, map(self.view_of, leading)), self.models[0] if self.models else self.views[-1])

    def detail_of(self, check: SavedCheck) -> tuple[SavedDetails, int] | None:
        """The fatigue detail that a check is of."""
        return next(((details, row) for details in self.fatigue if (row := details.row_of(check)) is not None), None)

    def file(self, name: str) -> bytes:
        """A file that was kept with the results: report.html, checks.csv or results.json."""
        return bytes(self._file[f"file/{name}"].tobytes())
