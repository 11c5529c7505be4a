"""The volume of a cell in way of one of a model's holds."""

from __future__ import annotations

import numpy as np

from midship.arrays import Floats
from midship.section.volumes import AFT, FORE, integrate
from midship.structure.layout import Layout


def cell_volume(layout: Layout, cell: int, hold_index: int, level: float = np.inf) -> float:
    """m³ of a cell below a level, in way of one hold as it is modelled."""

    def end(bulkhead: int, points: Floats) -> Floats | float:
        if bulkhead not in layout.all_bulkheads:
            return 0.0 if bulkhead < 0 else layout.length
        return layout.on_face(bulkhead, FORE if layout.hold_index_under(bulkhead) == bulkhead else AFT, points)[..., 0]

    def length(y: Floats, z: Floats) -> Floats:
        points = np.stack([y, z], axis=-1)
        return np.asarray(end(hold_index, points) - end(hold_index - 1, points))

    folds = np.concatenate([shape.levels for shape in map(layout.shape, layout.all_bulkheads)])
    return integrate(layout.section.polygon(cell), length, lambda y: np.full_like(y, level), folds)
