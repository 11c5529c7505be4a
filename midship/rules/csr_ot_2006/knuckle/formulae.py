"""From the hot spot stresses at a hopper knuckle to its damage (CSR-OT App. B 4.5, App. C 2.4). Stresses in MPa."""

from __future__ import annotations

import numpy as np

from midship.arrays import Floats
from midship.rules.csr_ot_2006 import damage
from midship.rules.csr_ot_2006.sn_classes import CURVES
from midship.ship.fatigue.knuckle import KnuckleConstants

# Table B.4.1: the load case, its component stress and its load.
LOAD_CASES = (
    ("L1", "e1", "full load, sea pressure on this side"),
    ("L2", "e2", "full load, sea pressure on the far side"),
    ("L3", "ix", "full load, longitudinal acceleration"),
    ("L4", "iy", "full load, transverse acceleration"),
    ("L5", "iz", "full load, vertical acceleration"),
    ("L6", "e1", "ballast, sea pressure on this side"),
    ("L7", "e2", "ballast, sea pressure on the far side"),
)
CURVE = CURVES["D"]  # 2.4.3.1
DEDUCTION = {"net75": 0.25, "net50": 0.5}  # of t_corr
MODEL_FACTOR = {"net75": 1.0, "net50": 0.95}  # f_model (2.4.2.7)
NET50_REACH = 0.5  # m from the hot spot (App. B 4.2.1.2)
FINE_ELEMENTS = 10  # of t × t, in every direction from it (App. B 4.2.2.5)
GRINDING_FACTOR, GRINDING_FROM = 2.0, 17.0  # on the life, and the years that it must have without (IACS KC 643)
STEEPEST_HOPPER = 50.0  # degrees; beyond it the standard details get further consideration (Fig. C.2.2)


def read_out_weights(first: float, second: float, thickness: float, weld_toe: float) -> Floats:
    """What the stress at two centroids counts for at 0.5 t_net50 + x_wt from the intersection line, all in mm.

    The interpolation is linear (IACS KC 509), and only square to the weld (KC 814).
    """
    share = (0.5 * thickness + weld_toe - first) / (second - first)
    return np.array([1 - share, share])


def tank_range(components: Floats, constants: KnuckleConstants) -> float:
    """S_i from the signed stresses of L1 to L7 (App. B 4.5.2.4)."""
    shares = [constants[f"{direction}_share"] for direction in ("longitudinal", "transverse", "vertical")]
    return float(np.abs(components[2:5]) @ shares)


def combined_ranges(components: Floats, model_factor: float, constants: KnuckleConstants) -> Floats:
    """S in full load and in ballast from the signed stresses of L1 to L7 (2.4.2.7), without f_SN (IACS KC 642).

    The rule leaves open whether S_e2 keeps its sign against S_e1, so the greater range is taken.
    """
    near, far = np.abs(components[[0, 5]]), components[[1, 6]]
    far = np.array([np.abs(far), far * np.sign(components[[0, 5]])])
    loaded = 0.85 * (near[0] + 0.25 * far[:, 0]) - 0.3 * tank_range(components, constants)
    ballast = constants["ballast_sea"] * (near[1] + constants["ballast_far_side"] * far[:, 1])
    return np.asarray(model_factor * np.abs([loaded, ballast]).max(axis=1))


def corrected_ranges(ranges: Floats, net_thickness: float, constants: KnuckleConstants) -> Floats:
    """S_Ri, with the mean stress effect of 2.4.2.8 and the thickness effect of 1.4.5.12."""
    return ranges * (constants["loaded_mean"], constants["ballast_mean"]) * damage.thickness_factor(net_thickness)


def damages(corrected: Floats, length: float, design_life: float) -> Floats:
    """DM_i on the class D curve, for a rule length in m and a life in years (2.4.1)."""
    return damage.condition_damage(corrected, damage.basic_shape(length), CURVE, length, design_life)


def grinding_factor(as_welded: float, design_life: float, ground: bool) -> float:
    """What the damage of the weld between hopper and inner bottom is divided by (1.4.5.14; IACS KC 155 and 643)."""
    return GRINDING_FACTOR if ground and as_welded * GRINDING_FROM <= design_life else 1.0
