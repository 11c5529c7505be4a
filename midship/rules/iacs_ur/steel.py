"""The material factor of hull steel (IACS UR S4; CSR-BC Ch 3 Sec 1 [2.2])."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Floats


def material_factor(yield_stress: ArrayLike) -> Floats:
    """k (Ch 3 Sec 1 [2.2]). Steel above 390 MPa gets no further credit."""
    return np.asarray(np.interp(np.asarray(yield_stress, dtype=float), (235, 315, 355, 390), (1.0, 0.78, 0.72, 0.68)))
