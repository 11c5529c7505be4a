"""The sea's vertical force worked out from the section alone, to hold against that on the mesh."""

from __future__ import annotations

import numpy as np

from midship.assessment.results import HoldModel
from midship.loads.cases import LoadCase
from midship.rules.waves import sea_pressure
from midship.section.half import OUTSIDE

_SHARES = np.linspace(0.05, 0.95, 10)


def buoyancy(model: HoldModel, case: LoadCase) -> float:
    """In kN on the model, less any green water on the deck and cross decks."""
    total = 0.0
    for layout in model.layouts:
        section, rule_length = layout.section, layout.ship.particulars.length
        start, end = section.lines.transpose(1, 2, 0)
        left, right = (np.array([section.sides(segment) for segment in section.segments]) == OUTSIDE).T
        heights = start[1] + np.outer(_SHARES, end[1] - start[1])
        pressure = sea_pressure(heights, case.draught, case.wave, rule_length).mean(axis=0)
        total += layout.length * (pressure * (end[0] - start[0])) @ (right.astype(float) - left)

        hatches = np.ptp(np.clip([span.hatch for span in layout.spans], 0, layout.length), axis=1).sum()
        on_deck = sea_pressure(section.hatch_side[1:], case.draught, case.wave, rule_length)[0]
        total -= on_deck * section.hatch_side[0] * (layout.length - hatches)
    return float(total)
