"""The whole ship as a few lines, on which a place can be shown that lies in no FE model. In m, in the ship's axes."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from midship.arrays import Floats
from midship.prepared import Design
from midship.structure.layout import in_plane

_SIDES = (1, -1)


class Outline(NamedTuple):
    section: Floats  # (lines, 2, 2): y and z of the plating and the longitudinals' webs, on both sides
    deck: Floats  # (lines, 2, 3): the deck's edge, the bulkheads and the hatches
    hull: Floats  # (lines, 2, 3): the plating at each bulkhead, the bilges, and the rule length in profile

    @property
    def lines(self) -> Floats:
        return np.concatenate([self.deck, self.hull])

    def section_at(self, x: float) -> Floats:
        return in_plane(x, self.section)


def outline_of(design: Design) -> Outline:
    ship, main = design.ship, design.ship.particulars
    plating, webs = [], []
    for half, side in zip(design.sections, _SIDES, strict=True):
        plating.append(half.lines * (side, 1))
        for longitudinal in half.longitudinals:
            web = np.outer((0, longitudinal.profile.height / 1000), half.direction(longitudinal))
            webs.append((half.nodes[longitudinal.node] + web)[None] * (side, 1))
    spans = [(ship.aft_end(hold.number), ship.aft_end(hold.number) + hold.length) for hold in ship.holds]
    bulkheads = np.unique(np.round(spans, 6))
    port, aft, fore = main.breadth / 2, bulkheads[0], bulkheads[-1]
    deck = [_rectangle(span, (-port, port), main.depth) for span in spans]
    if ship.traits.has_hatches:
        (to_port, height), (to_starboard, _) = (half.hatch_side for half in design.sections)
        for hold, span in zip(ship.holds, spans, strict=True):
            ends = (sum(span) - hold.hatch_length) / 2, (sum(span) + hold.hatch_length) / 2
            deck.append(_rectangle(ends, (-to_starboard, to_port), height))
    profile = _rectangle((0, main.length), (0, main.depth), 0)[..., [0, 2, 1]]
    flat = np.concatenate(plating).reshape(-1, 2)
    flat = flat[flat[:, 1] <= flat[:, 1].min() + 1e-6, 0]
    bottom = _rectangle((aft, fore), (flat.min(), flat.max()), 0)
    hull = [profile, bottom, *(in_plane(x, np.concatenate(plating)) for x in bulkheads)]
    return Outline(np.concatenate(plating + webs), np.concatenate(deck), np.concatenate(hull))


def _rectangle(x: tuple[float, float], y: tuple[float, float], z: float) -> Floats:
    corners = np.array([(x[0], y[0], z), (x[1], y[0], z), (x[1], y[1], z), (x[0], y[1], z)], dtype=float)
    return np.stack([corners, np.roll(corners, -1, axis=0)], axis=1)
