"""Longer brackets at the ends of hold frames, which the hold model does not have."""

from __future__ import annotations

from dataclasses import replace
from itertools import pairwise

import numpy as np

from midship.structure.local.junctions import Junctions
from midship.structure.local.region import LocalMesh
from midship.structure.mesh import SAME_PLACE


def with_soft_toes(
    region: LocalMesh, junctions: Junctions, slope: str, elements: int
) -> tuple[LocalMesh, dict[int, int]]:
    """Run each bracket on a slope on by so many elements, with its face plate and any bracket behind its toe.

    Also gives the new toe of each old one. A frame that the cut passes through stays as it is.
    """
    mesh, model = region.mesh, region.mesh.model
    rods, added, like, moved = model.rods.copy(), [], [], {}

    def beside(toe: int, shells: np.ndarray) -> list[int]:
        """The nodes in the frame's plane that an edge of these shells joins to the toe, once for each shell."""
        found = model.shells[shells & junctions.around(toe)]
        ends = np.concatenate([np.roll(found, step, axis=1)[found == toe] for step in (-1, 1)])
        return list(ends[(np.abs(mesh.nodes[ends, 0] - mesh.nodes[toe, 0]) < SAME_PLACE) & (ends != toe)].tolist())

    for toe in np.flatnonzero(junctions.meeting("frame", slope) & ~region.driven).tolist():
        foot = [toe]
        for _ in range(elements):
            foot.append(min(beside(foot[-1], junctions.shells(slope)), key=lambda node: abs(mesh.nodes[node, 1])))
        if (np.diff(np.abs(mesh.nodes[foot, 1])) >= 0).any():
            continue
        on_slope = beside(toe, junctions.shells(slope))
        for piece in ("frame bracket", "backing bracket"):
            at_toe = junctions.shells(piece) & junctions.around(toe)
            joined = beside(toe, at_toe)
            for apex in (node for node in joined if node not in on_slope and joined.count(node) == 1):
                added += [[*step, apex, apex] for step in pairwise(foot)]
                like += [int(at_toe.argmax())] * elements
        rods[junctions.rods("frame")[:, None] & (rods == toe)] = moved[toe] = foot[-1]

    count = len(mesh.shell_property)
    shells = np.vstack([model.shells, np.array(added, dtype=np.int64).reshape(-1, 4)])
    source = np.concatenate([np.arange(count), like]).astype(np.int64)
    longer = replace(
        mesh,
        model=replace(model, shells=shells, thickness=model.thickness[source], rods=rods),
        shell_property=mesh.shell_property[source],
        part=np.concatenate([mesh.part[source], mesh.part[count:]]),
    )
    return replace(region, mesh=longer, origin=np.pad(region.origin, (0, len(added)), constant_values=-1)), moved
