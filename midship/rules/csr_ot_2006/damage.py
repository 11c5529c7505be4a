"""From a combined stress range to damage (CSR-OT App. C 1.4.1 and 1.4.5). Stresses in MPa."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Floats
from midship.fatigue.sn_curves import SnCurve, weibull_damage
from midship.premises import Premise
from midship.ship.model import Particulars

ENVIRONMENT_FACTOR = 1.06  # f_SN, for nominal stresses only (IACS KC 642)
TIME_SHARE = 0.5  # α of each condition, for crude and product tankers alike (IACS KC 281)
TIME_AT_SEA = 0.85  # f_0
YEAR = 0.788e9 / 25  # s
REFERENCE_THICKNESS = 22.0  # mm, net (IACS KC 934)

DAMAGE_FORMULAE = Premise(
    "tanker damage formulae",
    "supported",
    "The equations of the damage, the number of cycles and the thickness effect (CSR-OT App. C 1.4.1.4, 1.4.5.12) "
    "are taken from the Korean Register's own rules, with the constants of CSR-OT and of IACS KC 412 and 934.",
)


def cycles(length: float, design_life: float) -> float:
    """N_L in a life in years, for a rule length in m (1.4.1.4)."""
    return TIME_AT_SEA * YEAR * design_life / (4 * math.log10(length))


def basic_shape(length: float) -> float:
    """The Weibull shape ξ where f_Weibull is 1 (1.4.1.6)."""
    return 1.1 - 0.35 * (length - 100) / 300


def weibull_shape(main: Particulars, draught: float, location: str, y: float, z: float) -> float:
    """ξ at a point in m (1.4.1.6 and Table C.1.1)."""
    if location == "bottom":
        factor = float(np.interp(abs(y), (0, main.breadth / 2), (0.9, 0.95)))
    elif location in ("deck", "inner bottom"):
        factor = 1.0
    else:
        factor = float(np.interp(z, (draught if location == "side" else main.depth / 2, main.depth), (1.1, 1.0)))
    return factor * basic_shape(main.length)


def combined_range(factors: Floats, ranges: Floats) -> Floats:
    """S = f_SN |f_1 S_v + f_2 S_h + f_3 S_e + f_4 S_i|, with the components along the last axis (1.4.4.19)."""
    return np.asarray(ENVIRONMENT_FACTOR * np.abs((factors * ranges).sum(axis=-1)))


def range_with_mean(stress_range: ArrayLike, mean: ArrayLike) -> Floats:
    """S_Ri: the part of the range that is tensile, and 60 % of the part that is compressive (1.4.5.11)."""
    whole = np.asarray(stress_range, dtype=float)
    return np.asarray(whole - 0.4 * np.clip(whole / 2 - np.asarray(mean), 0, whole))


def thickness_factor(net_thickness: ArrayLike) -> Floats:
    """The factor on the stress range, for a net thickness in mm (1.4.5.12; IACS KC 412)."""
    return np.asarray(np.maximum(np.asarray(net_thickness) / REFERENCE_THICKNESS, 1.0) ** 0.25)


def condition_damage(stress_range: ArrayLike, shape: ArrayLike, curve: SnCurve, length: float, life: float) -> Floats:
    """DM_i in a design life in years, from the corrected range at a probability of 1e-4 (1.4.1.4)."""
    return weibull_damage(stress_range, TIME_SHARE * cycles(length, life), curve, shape)
