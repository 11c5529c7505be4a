"""The tables and single formulae of CSR-BC Ch 8 Sec 1 and 2. Stresses are in MPa, with tension positive."""

from __future__ import annotations

import math

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Floats
from midship.fatigue.sn_curves import SnCurve, weibull_damage
from midship.ship.fatigue.damage import DamageConstants

DESIGN_LIFE = 25.0  # years
REFERENCE_CYCLES = 1e4  # N_R
LEAST_LENGTH, YIELD_BOUND = 150.0, 400.0  # m, MPa
HATCH_CORNER_MEAN_FACTOR = 0.77

CONDITIONS = ("homogeneous", "alternate", "normal ballast", "heavy ballast")
_TIME_FRACTIONS = {  # Sec 2 Table 2, by (L ≥ 200 m, BC-A)
    (False, True): (0.6, 0.1, 0.15, 0.15),
    (False, False): (0.7, None, 0.15, 0.15),
    (True, True): (0.25, 0.25, 0.2, 0.3),
    (True, False): (0.5, None, 0.2, 0.3),
}
NOTCH = {"butt": 1.25, "fillet": 1.30, "unwelded": 1.00}  # K_f, Sec 2 Table 1
NOTCH_GROUND = {"butt": 1.10, "fillet": 1.15}  # not for stiffeners or boxing welds; fillets of deep penetration only
COATING = {"ballast": 1.05, "fuel": 1.05, "hold": 1.03, "void": 1.03}  # f_coat, Sec 2 [3.1.1]


def out_of_scope(length: float, yield_stress: float = 0.0) -> str:
    """Why Ch 8 does not apply to a ship of this rule length in m, or to this steel, or "" if it does (Sec 1 [1.1])."""
    if length < LEAST_LENGTH:
        return f"Out of scope: CSR-BC Ch 8 checks fatigue from {LEAST_LENGTH:g} m on, and this ship has {length:g} m."
    if yield_stress >= YIELD_BOUND:
        return (
            f"Out of scope: CSR-BC Ch 8 checks the fatigue of steel under {YIELD_BOUND:g} MPa, and this is "
            f"{yield_stress:g} MPa."
        )
    return ""


def time_fractions(length: float, notation: str) -> dict[str, float]:
    """α_j of each condition that the notation has, in the order of CONDITIONS (Sec 2 Table 2)."""
    row = _TIME_FRACTIONS[length >= 200, notation.startswith("BC-A")]
    return {condition: fraction for condition, fraction in zip(CONDITIONS, row, strict=True) if fraction}


def life_cycles(length: float) -> float:
    """N_L, the wave cycles in the design life, for a rule length in m (Sec 2 [3.3.1])."""
    return 0.85 * 7.884e8 / (4 * math.log10(length))


def first_local_mean(
    stress_range: Floats, mean: Floats, residual: Floats, yield_stress: Floats, constants: DamageConstants
) -> Floats:
    """σ_m,1: the mean stress at the hot spot in condition 1, after shakedown (Sec 2 [2.3.2])."""
    peak = constants["shakedown_tension"] * stress_range
    shaken_down = np.minimum(mean + residual, yield_stress - peak)
    reverses = peak >= constants["reversal_limit"] * yield_stress
    return np.where(reverses, constants["reversal_mean"] * stress_range, shaken_down)


def other_local_mean(
    stress_range: Floats, mean: Floats, locked_in: Floats, yield_stress: Floats, constants: DamageConstants
) -> Floats:
    """σ_m,j in another condition, where `locked_in` is σ_m,1 − σ_mean,1 (Sec 2 [2.3.2])."""
    peak = constants["shakedown_compression"] * stress_range
    shaken_down = np.maximum(mean + locked_in, peak - yield_stress)
    return np.where(peak >= yield_stress, constants["reversal_mean"] * stress_range, shaken_down)


def mean_stress_factor(stress_range: Floats, local_mean: Floats, constants: DamageConstants) -> Floats:
    """f_mean, which has no upper limit, and is 1 where there is no range (Sec 2 [2.3.2])."""
    ratio = local_mean / np.maximum(stress_range, 1e-30)
    factor = np.maximum(0, 0.5 + math.log(REFERENCE_CYCLES) / 4 * ratio) ** constants["mean_exponent"]
    return np.where(stress_range == 0, 1.0, np.maximum(constants["least_mean_factor"], factor))


def material_factor(yield_stress: ArrayLike) -> Floats:
    """f_material (Sec 2 [3.1.1])."""
    return np.asarray(1200 / (965 + np.asarray(yield_stress, dtype=float)))


def thickness_factor(thickness: ArrayLike) -> Floats:
    """f_thick for a net thickness in mm (Sec 2 [3.1.1])."""
    return np.asarray(np.maximum(np.asarray(thickness, dtype=float) / 22, 1) ** 0.25)


def notch_curve(constants: DamageConstants) -> SnCurve:
    """The S-N curve for notch stress ranges: curve B, with Haibach's slope under the knee (Sec 2 [3.3.1])."""
    return SnCurve(constant=1.014e15, slope=4, knee=constants["knee_stress"], slope_below=7)


def elementary_damage(stress_range: ArrayLike, cycles: ArrayLike, constants: DamageConstants) -> Floats:
    """D_j of α_j N_L `cycles`, for the corrected notch stress range Δσ_E,j (Sec 2 [3.3.1])."""
    return weibull_damage(stress_range, cycles, notch_curve(constants), shape=1.0, exceeded_once_in=REFERENCE_CYCLES)
