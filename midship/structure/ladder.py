"""Plating laid out as a ladder: rungs from each node of one rail to a node of the other, with stiffeners on them."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Floats
from midship.ship.scantlings import Stiffeners
from midship.structure.builder import Builder, chain_length, line, pair_up
from midship.structure.effective_area import sniped_area
from midship.structure.parts import Group, MemberPiece, ShellProperty, stiffener_part


def rungs(
    first: Floats,
    second: Floats,
    start: Floats,
    end: Floats,
    size: float | None = None,
    fewest: int = 1,
    along: int = 0,
) -> list[Floats]:
    """Chains from the first rail to the second, from the given `start` to the given `end`, which may be one point.

    They are divided into elements of about `size`, or else of a size that changes evenly from the start's to the end's.
    The rails run mainly `along` that axis.
    """
    sizes = [size] if size else [chain_length(chain) / (len(chain) - 1) for chain in (start, end) if len(chain) > 1]
    sizes = sizes or [chain_length(first) / (len(first) - 1)]
    # Two rails that meet in a tip share their last node, and only a triangle fits there.
    opening, closing = int(len(start) == 1), int(len(end) == 1)
    inner = [rail[opening : len(rail) - closing] for rail in (first, second)]
    # Measured along the ladder only, or the spare nodes would gather wherever the rungs are short.
    pairs = pair_up(*(rail[:, [along]] for rail in inner))
    found = []
    for (i, j), target in zip(pairs, np.linspace(sizes[0], sizes[-1], len(pairs)), strict=True):
        length = np.linalg.norm(inner[0][i] - inner[1][j])
        found.append(line(inner[0][i], inner[1][j], max(fewest, round(length / target))))
    return [start, *found[1 - opening : len(found) - 1 + closing], end]


def _bay_strips(first: Floats, second: Floats) -> list[tuple[Floats, Floats]]:
    """The chains between which a bay is filled. Rungs that share an end have a triangle there."""
    if min(len(first), len(second)) > 1:
        if np.allclose(first[0], second[0], rtol=0):
            return [(first[:2], second[1:2]), (first[1:], second[1:])]
        if np.allclose(first[-1], second[-1], rtol=0):
            return [(first[-2:], second[-2:-1]), (first[:-1], second[:-1])]
    return [(first, second)]


def stiffened_rungs(chains: Sequence[Floats], with_first: bool) -> list[tuple[Floats, float]]:
    """The rungs that get stiffeners, each with the width of plating that it serves.

    The last has none, nor has one that runs into its neighbour. The first counts its mirror image's width too.
    """

    def meet(first: Floats, second: Floats) -> bool:
        return any(np.allclose(first[end], second[end], rtol=0) for end in (0, -1))

    kept = [chains[0]]
    for chain in chains[1:-1]:
        if not meet(chain, kept[-1]) and not meet(chain, chains[-1]):
            kept.append(chain)
    middles = np.array([(chain[0] + chain[-1]) / 2 for chain in (*kept, chains[-1])])
    bays = np.linalg.norm(np.diff(middles, axis=0), axis=1).tolist()
    widths = [bays[0], *((before + after) / 2 for before, after in pairwise(bays))]
    return list(zip(kept, widths, strict=True))[0 if with_first else 1 :]


@dataclass(frozen=True)
class Stiffening:
    """Stiffeners at a known spacing in mm, or none."""

    given: Stiffeners | None
    usual_spacing: float

    @property
    def spacing(self) -> float:
        return (self.given.spacing or self.usual_spacing) if self.given else 0.0


def add_stiffener(
    builder: Builder,
    chain: Floats,
    width: float,
    stiffening: Stiffening,
    plate: MemberPiece,
    direction: ArrayLike | None = None,
) -> None:
    """The stiffeners of `width` m of plating, grouped on one chain (SDA 2.16).

    With a `direction` they stand out that way and carry bending; without, they are rods (SDA 2.19).
    """
    if (stiffeners := stiffening.given) is None:
        return
    profile, spacing = stiffeners.profile, stiffening.spacing
    part = stiffener_part(plate, profile, plate.yield_stress)
    if stiffeners.sniped_ends:
        part = replace(part, restraint="none")
    elif plate.group is Group.FLOOR and math.isclose(spacing, stiffening.usual_spacing, rel_tol=0.02):
        # SDA 6.8 gives its factor to stiffeners that are connected to the longitudinals.
        part = replace(part, restraint="floor stiffener")
    share = 1000 * width / spacing
    if direction is not None:
        builder.stiffener(chain, direction, profile, plate.thickness, part, share)
        return
    moments = profile.moments(plate.thickness / 2)
    area = sniped_area(*moments, spacing, plate.thickness, profile.kind == "FB", stiffeners.sniped_ends)  # type: ignore[arg-type]
    # A rod with no area left still marks the panel's edge.
    builder.rods(chain, share * max(area, 1.0), part)


def add_bays(builder: Builder, chains: Sequence[Floats], shell_property: ShellProperty) -> None:
    """Plating between each two rungs."""
    for bay in pairwise(chains):
        for first, second in _bay_strips(*bay):
            builder.strip(first, second, shell_property)
