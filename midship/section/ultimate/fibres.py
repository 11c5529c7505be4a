"""The elements as points that each have one strain, and the forces in them."""

from __future__ import annotations

import numpy as np

from midship.arrays import Floats
from midship.section.ultimate.curves import INTERVALS, Curves
from midship.section.ultimate.elements import Elements
from midship.ship.steel import YOUNG

LAYERS = 20  # an element that is taller than this part of the section is divided


class Fibres:
    """An element is strained as at its centroid, as in the rule. A tall one keeps its curve, and is cut into layers.

    Centroids are weighted by yield force, so the fibres can never carry more than the section's plastic moment.
    """

    def __init__(self, elements: Elements, curves: Curves) -> None:
        section = elements.section
        owner, layer, force, z, divided = _layered_plating(elements)
        # The stiffener of a divided element is a layer of its own.
        row = np.concatenate([owner, curves.of_stiffener])
        owner = np.concatenate([owner, elements.of_stiffener])
        layer = np.concatenate([layer, divided[elements.of_stiffener] * (LAYERS + 1)])
        force = np.concatenate(
            [force, section.stiffener_areas * [stiffener.yield_stress for stiffener in section.stiffeners]]
        )
        z = np.concatenate([z, section.stiffener_centroids[:, 1]])
        row, owner, layer, force, z = (column[force > 0] for column in (row, owner, layer, force, z))

        place = np.unique(owner * (LAYERS + 2) + layer, return_inverse=True)[1]
        z = (np.bincount(place, force * z) / np.bincount(place, force))[place]
        _, first, fibre = np.unique(row * (LAYERS + 2) + layer, return_index=True, return_inverse=True)
        self.element, self.curve, self.z = owner[first], row[first], z[first]
        self.yield_force = 1000 * np.bincount(fibre, force)  # kN
        self.yield_strain = curves.yield_stress[self.curve] / YOUNG

        # A first column of ones is for lengthening, and for no strain at all.
        shares = np.column_stack([np.ones(len(curves.share)), curves.share[:, 1:]])
        self._shares, self._slopes = shares[:, :-1].ravel(), np.diff(shares).ravel()
        self._offsets = self.curve * INTERVALS

    def shortening(self, curvature: float | Floats, axis: float | Floats) -> Floats:
        """The relative strain of each fibre. Curvature is in 1/m, hogging positive; the neutral axis in m."""
        return np.asarray((axis - self.z) * (curvature / self.yield_strain))

    def loading(self, strain: Floats) -> Floats:
        """Each fibre's compression over its yield force."""
        shortened = np.maximum(strain, 0.0)
        place = INTERVALS * shortened / (1 + shortened)
        interval = place.astype(np.intp)
        at = interval + self._offsets
        share = self._shares[at] + self._slopes[at] * (place - interval)
        return np.asarray(share * np.minimum(np.maximum(strain, -1.0), 1.0))


def _layered_plating(elements: Elements) -> tuple[np.ndarray, ...]:
    """Element, layer, yield force in MN and height of each piece of plating, and which elements have layers."""
    owner, (low, high) = elements.of_strip, np.sort(elements.strip_points[..., 1]).T
    bottom, top = np.full(len(elements), np.inf), np.full(len(elements), -np.inf)
    np.minimum.at(bottom, owner, low)
    np.maximum.at(top, owner, high)
    counts = np.maximum(np.ceil(LAYERS * (top - bottom) / max(high.max() - low.min(), 1e-9) - 1e-6), 1).astype(int)
    strip, layer = np.nonzero(np.arange(LAYERS) < counts[owner, None])
    owner, low, high = owner[strip], low[strip], high[strip]
    step = ((top - bottom) / counts)[owner]
    below, above = (np.clip(bottom[owner] + step * edge, low, high) for edge in (layer, layer + 1))
    level = high - low < 1e-9
    own_layer = np.minimum(np.floor((low - bottom[owner]) / np.maximum(step, 1e-9) + 1e-6), counts[owner] - 1)
    share = np.where(level, layer == own_layer, (above - below) / np.where(level, 1, high - low))
    force = (elements.strip_areas * elements.section.yield_stress[elements.strip_wall])[strip] * share
    return owner, layer, force * (share > 1e-12), (below + above) / 2, counts > 1
