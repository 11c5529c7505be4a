"""The outlines that gmsh is to fill: one for each coarse shell, less a block of squares at each hot spot."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from midship.arrays import Floats, Ints

_BLOCK_ANGLES = np.cos(np.radians([140, 40]))  # a sharper or blunter corner is meshed freely
_EVEN = 1.5  # the greatest ratio of segments on an edge that a grid is laid between


class Faces:
    """The faces to mesh. `points` are the coarse nodes, then those on the edges, then those round the blocks."""

    def __init__(self, nodes: Floats, pairs: Ints, shares: Sequence[Floats]) -> None:
        counts = [len(edge_shares) for edge_shares in shares]
        own = np.repeat(np.arange(len(nodes))[:, None], 2, axis=1)
        self.between = np.vstack([own, np.repeat(pairs, counts, axis=0)])
        self.shares = np.concatenate([np.zeros(len(nodes)), *shares])
        start, end = nodes[self.between.T]
        self.points = list(start + self.shares[:, None] * (end - start))
        self.outlines: list[Ints] = []
        self.corners: list[Ints | None] = []  # of each outline that gets a grid
        self.shell: list[int] = []  # that each outline lies in
        self._inner: dict[tuple[int, int], list[int]] = {}
        for (first, last), stop, count in zip(pairs.tolist(), len(nodes) + np.cumsum(counts), counts, strict=True):
            self._inner[first, last] = list(range(stop - count, stop))
            self._inner[last, first] = self._inner[first, last][::-1]

    def chain(self, first: int, last: int) -> list[int]:
        return [first, *self._inner.get((first, last), ()), last]

    def segments(self, pairs: Ints) -> tuple[Ints, Ints]:
        """The pieces (pieces, 2) into which some edges are divided, and the edge of each."""
        chains = [self.chain(*pair) for pair in pairs.tolist()]
        pieces = [(*chain[at : at + 2], edge) for edge, chain in enumerate(chains) for at in range(len(chain) - 1)]
        rows = np.array(pieces, dtype=np.int64).reshape(-1, 3)
        return rows[:, :2], rows[:, 2]

    def add(self, shell: int, nodes: list[int], spots: Sequence[int], size: float) -> bool:
        """Add the outlines of a coarse shell, and say whether it is divided at all."""
        nodes = list(dict.fromkeys(nodes))
        chains = [self.chain(*pair) for pair in zip(nodes, nodes[1:] + nodes[:1], strict=True)]
        outline = [point for chain in chains for point in chain[:-1]]
        if len(outline) == len(nodes):
            return False
        hot = [corner for corner, node in enumerate(nodes) if node in spots]
        for corner in hot:
            outline = self._take_block(shell, outline, chains[corner], chains[corner - 1][::-1], nodes, size, len(hot))
        counts = [len(chain) for chain in chains]
        is_grid = not hot and counts[:2] == counts[2:] and all(self._is_even(chain) for chain in chains)
        self._keep(shell, outline, nodes if is_grid else None)
        return True

    def _keep(self, shell: int, outline: list[int], corners: list[int] | None) -> None:
        self.outlines.append(np.array(outline))
        self.corners.append(np.array(corners) if corners else None)
        self.shell.append(shell)

    def _steps(self, chain: list[int]) -> Floats:
        return np.diff([self.points[node] for node in chain], axis=0)

    def _is_even(self, chain: list[int]) -> bool:
        lengths = np.linalg.norm(self._steps(chain), axis=1)
        return bool(lengths.max() <= _EVEN * lengths.min())

    def _take_block(
        self,
        shell: int,
        outline: list[int],
        ahead: list[int],
        behind: list[int],
        nodes: list[int],
        size: float,
        hot: int,
    ) -> list[int]:
        """Keep a block at the corner where two chains start, and give the outline of what is left."""
        steps = [self._steps(chain) for chain in (ahead, behind)]
        runs = [int(np.cumprod(np.abs(np.linalg.norm(step[:-1], axis=1) / size - 1) < 1e-6).sum()) for step in steps]
        first, second, apex = steps[0][0], steps[1][0], self.points[ahead[0]]
        if not _BLOCK_ANGLES[0] < first @ second / size**2 < _BLOCK_ANGLES[1]:
            return outline
        # The far corner stays two elements inside the shell, or inside its own part of one with several hot spots.
        corners = np.array([self.points[node] for node in nodes])
        borders = np.roll(corners, -1, axis=0) - corners
        while min(runs) > 0:
            far = apex + hot * ((runs[0] + 1.5) * first + (runs[1] + 1.5) * second)
            if (np.cross(borders, far - corners) @ np.cross(first, second) > 0).all():
                break
            runs[int(runs[1] > runs[0])] -= 1
        else:
            return outline
        along, across = runs
        inner = [(along, step) for step in range(1, across + 1)] + [(step, across) for step in range(along - 1, 0, -1)]
        new = list(range(len(self.points), len(self.points) + len(inner)))
        self.points += [apex + i * first + j * second for i, j in inner]
        block = [*ahead[: along + 1], *new, *behind[across:0:-1]]
        self._keep(shell, block, [ahead[0], ahead[along], new[across - 1], behind[across]])
        start = outline.index(ahead[0])
        outline = outline[start:] + outline[:start]
        return [*outline[along : len(outline) - across + 1], *new[::-1]]


def shape_values(corners: Floats, points: Floats) -> Floats:
    """The four bilinear shape functions at the place nearest to each point (points, 3) in its shell (points, 4, 3)."""
    xi_signs, eta_signs = np.array([-1, 1, 1, -1]), np.array([-1, -1, 1, 1])
    place = np.zeros((len(points), 2))
    for _ in range(12):
        along, across = 1 + place[:, :1] * xi_signs, 1 + place[:, 1:] * eta_signs
        tangents = np.stack([xi_signs * across, eta_signs * along], axis=1) / 4 @ corners
        miss = points - np.einsum("pn,pnx->px", along * across / 4, corners)
        metric = tangents @ tangents.transpose(0, 2, 1) + 1e-14 * np.eye(2)
        place = (place + np.linalg.solve(metric, tangents @ miss[..., None])[..., 0]).clip(-1, 1)
    return (1 + place[:, :1] * xi_signs) * (1 + place[:, 1:] * eta_signs) / 4
