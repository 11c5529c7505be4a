"""Sea water in a hold that is open to the sea (CSR-BC Ch 4 Sec 3 [2.4]; IACS UR S17.4)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from midship.arrays import Floats
from midship.hydrostatics.results import Masses
from midship.hydrostatics.spaces import Space
from midship.physics import SEA_DENSITY

EMPTY_PERMEABILITY = 0.95


@dataclass(frozen=True, eq=False)
class Flood:
    hold: Space
    surface: float  # of the cargo, in m above base
    permeability: float  # of the cargo

    def water(self, levels: Floats) -> Masses:
        """Up to the sea's level at each strip: that of an empty hold, less what the cargo keeps out."""
        kept_out = SEA_DENSITY * (EMPTY_PERMEABILITY - self.permeability)
        in_empty_hold = self.hold.filled(levels, SEA_DENSITY * EMPTY_PERMEABILITY)
        return in_empty_hold + self.hold.filled(np.minimum(levels, self.surface), -kept_out)
