"""Solves a model that is its own mirror image, under any loads, as a symmetric and an antisymmetric part."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from pathlib import Path

import numpy as np
from scipy.spatial import cKDTree

from midship.arrays import Bools, Floats, Ints
from midship.errors import SolverError
from midship.solvers.calculix import Progress
from midship.solvers.model import Loads, ShellModel, Solution

Solve = Callable[[ShellModel, Bools, Loads, Path, Progress | None], Solution]

_SAME_PLACE = 0.1  # mm
_MIRROR = np.array([1.0, -1.0, 1.0])
_ROUND_OFF = 1e-9


@dataclass(frozen=True, eq=False)
class SymmetrySplit:
    """The side y ≥ 0 of a whole model. `sign` is 1 for the symmetric part of anything and -1 for the other."""

    whole: ShellModel

    @cached_property
    def mirror_nodes(self) -> Ints:
        """The mirror image of each node."""
        gap, nearest = cKDTree(self.whole.nodes).query(self.whole.nodes * _MIRROR)
        if gap.max() > _SAME_PLACE:
            raise SolverError(
                "The model cannot be split into symmetric and antisymmetric parts, as its two sides differ."
            )
        return nearest

    @cached_property
    def kept(self) -> Ints:
        return np.flatnonzero(self.whole.nodes[:, 1] > -_SAME_PLACE)

    @cached_property
    def _central(self) -> Bools:
        """Which of the kept nodes lie in the centre plane."""
        return self.mirror_nodes[self.kept] == self.kept

    def mirrored(self, vectors: Floats) -> Floats:
        """The mirror image of forces or displacements (..., nodes, 3) of the whole model."""
        return vectors[..., self.mirror_nodes, :] * _MIRROR

    def model(self, sign: int) -> ShellModel:
        whole, number = self.whole, np.full(len(self.whole.nodes), -1)
        number[self.kept] = np.arange(len(self.kept))
        in_half, rod_in_half = ((number[elements] >= 0).all(axis=1) for elements in (whole.shells, whole.rods))
        shells, rods = number[whole.shells[in_half]], number[whole.rods[rod_in_half]]
        # A plate in the centre plane only stretches in the symmetric half, and only bends in the other.
        share = 0.5 if sign > 0 else 0.5 ** (1 / 3)
        return replace(
            whole,
            nodes=whole.nodes[self.kept],
            shells=shells,
            thickness=whole.thickness[in_half] * np.where(self._central[shells].all(axis=1), share, 1),
            rods=rods,
            rod_area=whole.rod_area[rod_in_half] * np.where(self._central[rods].all(axis=1), 0.5, 1),
            on_mirror=np.flatnonzero(self._central & (sign > 0)),
        )

    def supports(self, fixed: Bools, sign: int) -> Bools:
        """The supports of one part. Held along two lines, the antisymmetric one needs none against rotation about y."""
        return fixed[self.kept] | (self._central[:, None] & (sign * _MIRROR < 0))

    def displacements(self, vectors: Floats, sign: int) -> Floats:
        return (vectors + sign * self.mirrored(vectors))[..., self.kept, :] / 2

    def forces(self, vectors: Floats, sign: int) -> Floats:
        return self.displacements(vectors, sign) * np.where(self._central, 0.5, 1)[:, None]

    def solve(
        self, solve: Solve, fixed: Bools, loads: Loads, folder: Path, progress: Progress | None = None
    ) -> Solution:
        """The solution of the whole model, whose supports must be alike on both sides."""
        report = progress or (lambda fraction: None)
        found = Solution(np.zeros(loads.forces.shape), np.zeros(loads.forces.shape))
        for index, (sign, name) in enumerate(((1, "symmetric"), (-1, "antisymmetric"))):
            forces, settlements = self.forces(loads.forces, sign), self.displacements(loads.settlements, sign)
            cases = np.flatnonzero(_matters(forces, loads.forces) | _matters(settlements, loads.settlements))
            if len(cases):
                part = Loads(forces[cases], settlements[cases])
                done = lambda fraction, index=index: report((index + fraction) / 2)  # noqa: E731
                half = solve(self.model(sign), self.supports(fixed, sign), part, folder / name, done)
                found.displacements[cases] += self._spread(half.displacements, sign, central=0.5)
                found.reactions[cases] += self._spread(half.reactions, sign, central=1)
        return found

    def _spread(self, vectors: Floats, sign: int, central: float) -> Floats:
        """Vectors of the whole model from those of one half. What held the half in the centre plane cancels."""
        one_side = np.zeros((len(vectors), *self.whole.nodes.shape))
        one_side[:, self.kept] = vectors * np.where(self._central, central, 1)[:, None]
        return one_side + sign * self.mirrored(one_side)


def _matters(part: Floats, whole: Floats) -> Bools:
    return np.abs(part).max(axis=(1, 2)) > _ROUND_OFF * np.abs(whole).max(axis=(1, 2))
