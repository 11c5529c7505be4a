"""What is kept of a three-hold model for the results and the report."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path
from typing import Any

import numpy as np

from midship.arrays import Floats
from midship.assessment.fatigue.modelling import CASE_NAMES, Deck
from midship.assessment.fatigue.net_vtu import write_net_vtu
from midship.assessment.results import CrossCheckResult
from midship.loads.fatigue.conditions import Condition
from midship.loads.fatigue.weights import Weighing
from midship.solvers.deck import write_deck
from midship.structure.layout import Layout
from midship.structure.mesh import HoldMesh


@dataclass(frozen=True, eq=False, kw_only=True)
class FatigueModelRecord:
    layout: Layout
    mesh: HoldMesh
    by_halves: bool
    conditions: tuple[Condition, ...]
    moments: Floats  # (conditions, cases, 2) in kN·m at mid-hold: hogging and horizontal
    displacements: np.ndarray  # (conditions, cases, nodes, 3) in mm by the direct method, in single precision
    weighings: tuple[Weighing, ...]
    equilibrium_error: float
    cross_check: CrossCheckResult | None
    deck: Deck

    @property
    def hold(self) -> int:
        return self.layout.middle

    @property
    def name(self) -> str:
        return f"fatigue, hold {self.hold}"

    @property
    def folder(self) -> str:
        return f"fatigue-hold-{self.hold}"

    @property
    def weight_error(self) -> float:
        return max(abs(weighing.error) for weighing in self.weighings)

    def summary(self) -> dict[str, Any]:
        return {
            "name": self.name,
            "hold": self.hold,
            "folder": self.folder,
            "elements": len(self.mesh.skin),
            "rods": len(self.mesh.model.rods),
            "length_m": self.mesh.length,
            "aft_end_m": self.layout.offset,
            "by_halves": self.by_halves,
            "equilibrium_error": self.equilibrium_error,
            "weight_error": self.weight_error,
            "cross_check": self.cross_check and self.cross_check._asdict(),
            "conditions": [
                {
                    "name": condition.name,
                    "draught_m": condition.draught,
                    "gm_m": condition.given.gm,
                    "cases": [
                        {"name": name, "moment_knm": vertical, "horizontal_moment_knm": horizontal}
                        for name, (vertical, horizontal) in zip(CASE_NAMES, moments.tolist(), strict=True)
                    ],
                }
                for condition, moments in zip(self.conditions, self.moments, strict=True)
            ],
        }

    def write_files(self, output: Path) -> None:
        """model.vtu and cross-check.inp, in the model's own folder within the output folder."""
        folder, deck = output / self.folder, self.deck
        folder.mkdir(parents=True, exist_ok=True)
        title = f"{deck.case}, ends clamped, {self.name}, {self.layout.ship.name}"
        write_deck(folder / "cross-check.inp", deck.model, deck.fixed, deck.forces, 0 * deck.forces, title)
        names = ([f"{condition.name}, {case}" for case in CASE_NAMES] for condition in self.conditions)
        write_net_vtu(folder / "model.vtu", self.mesh, self.layout.offset, zip(names, self.displacements, strict=True))
