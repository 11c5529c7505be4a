"""How far a place is from a stool, and how far an insert there should reach."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from midship.arrays import Floats, Ints
from midship.prepared import Design
from midship.results.check import Check
from midship.structure.layout import Layout

MOST_BAYS = 3
_WORTH_IT = 0.85  # of the steel that thickening the whole strake would take


class Bays:
    def __init__(self, design: Design) -> None:
        self._design = design
        self._layouts: dict[int, Layout] = {}

    def at(self, hold: int, x: Floats) -> Ints:
        """The least `near_stools.bays` that covers each x of the ship, in the model of a hold."""
        if hold not in self._layouts:
            self._layouts[hold] = Layout(self._design.ship, self._design.sections[0], hold)
        layout = self._layouts[hold]
        along, bays = x - layout.offset, np.ones(len(x), dtype=np.int64)
        for hold_index in range(3):
            floors, inside = layout.span(hold_index).floors, np.searchsorted(layout.bulkheads, along) == hold_index
            passed = np.searchsorted(floors, along[inside])
            bays[inside] += np.minimum(passed, len(floors) - passed)
        return bays

    def of(self, check: Check) -> int:
        assert check.hold is not None
        return int(self.at(check.hold, np.array(check.location_m[:1]))[0])

    def share(self, bays: int) -> float:
        """The share of a strake's length that an insert takes, the stools included."""
        ship = self._design.ship
        length = sum(hold.length for hold in ship.holds) / len(ship.holds)
        return min((2 * bays + 1) * ship.particulars.floor_spacing / length, 0.95)

    def best(self, failing: Sequence[Check]) -> int:
        """The reach of the insert that cures a strake's failing checks with least steel; 0 if none saves any."""
        places = [(self.of(check), check.utilisation - 1) for check in failing]
        whole = max((excess for _, excess in places), default=0.0)

        def steel(bays: int) -> float:
            beyond = max((excess for bay, excess in places if bay > bays), default=0.0)
            return self.share(bays) * whole + (1 - self.share(bays)) * beyond

        bays = min(range(1, MOST_BAYS + 1), key=steel)
        return bays if steel(bays) < _WORTH_IT * whole else 0
