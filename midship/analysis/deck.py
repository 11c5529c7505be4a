"""One load case of a model, as a CalculiX static run takes it."""

from __future__ import annotations

from dataclasses import dataclass
from pathlib import Path

from midship.arrays import Bools, Floats
from midship.solvers.calculix import CrossCheck
from midship.solvers.deck import write_deck
from midship.solvers.model import ShellModel
from midship.solvers.symmetry import SymmetrySplit


@dataclass(frozen=True, eq=False)
class Deck:
    """The input of one static run. Arrays are (nodes, 3), in N and mm."""

    case: str
    model: ShellModel
    fixed: Bools
    forces: Floats
    displacements: Floats  # those in fixed directions are prescribed

    def symmetric_part(self) -> Deck:
        """The symmetric part of the case, on the port half of a model that is its own mirror image."""
        split = SymmetrySplit(self.model)
        loads = split.forces(self.forces, 1), split.displacements(self.displacements, 1)
        return Deck(self.case, split.model(1), split.supports(self.fixed, 1), *loads)

    def static_run(self, folder: Path) -> CrossCheck:
        """A context in which CalculiX solves the case in the background."""
        return CrossCheck(self.model, self.fixed, self.forces, self.displacements * self.fixed, folder)

    def write(self, path: Path, subject: str) -> None:
        write_deck(path, self.model, self.fixed, self.forces, self.displacements, f"{self.case}, {subject}")
