"""What a stiffener needs in order to bound a plate panel, and to carry pressure between sniped ends.

"CSR-H" is Pt 1 of the harmonised Common Structural Rules. Scantlings are net and in mm, spans in m, stresses in MPa.
"""

from __future__ import annotations

import math

WEB_SLENDERNESS = {"T": 75.0, "L": 75.0, "HP": 45.0, "FB": 22.0}  # C_w
FLANGE_SLENDERNESS = 12.0  # C_f
LONGITUDINAL, OTHER = 1.43, 0.72  # C of the least inertia
EFFECTIVE_PLATING = 0.8  # of the spacing
PERMISSIBLE_BENDING = 0.75  # C_s, the share of the yield stress under static pressure


def least_web_thickness(kind: str, height: float, yield_stress: float) -> float:
    """Least thickness of a stiffener's web (CSR-H Ch 8 Sec 2 [3.1.1]; UR S35 Sec 2)."""
    return height / WEB_SLENDERNESS[kind] * math.sqrt(yield_stress / 235)


def least_flange_thickness(outstand: float, yield_stress: float) -> float:
    """Least thickness of a flange, from its outstand from the web's mid-plane (CSR-H Ch 8 Sec 2 [3.1.1], [4.1.1])."""
    return outstand / FLANGE_SLENDERNESS * math.sqrt(yield_stress / 235)


def least_flange_breadth(web_height: float) -> float:
    """Least breadth of the flange of a tee or angle (CSR-H Ch 8 Sec 2 [3.1.2]; UR S35 Sec 2)."""
    return 0.2 * web_height


def least_edge_stiffener(span: float, yield_stress: float) -> float:
    """Least breadth of the flat bar on the edge of an opening (CSR-H Ch 8 Sec 2 [6.2.1])."""
    return max(50.0, 50 * span * math.sqrt(yield_stress / 235))


def least_inertia(coefficient: float, span: float, area: float, plate_yield: float) -> float:
    """Least inertia in cm⁴ of a stiffener whose area with its plating is in cm² (CSR-H Ch 8 Sec 2 [3.1.3])."""
    return coefficient * span**2 * area * plate_yield / 235


def least_inertia_across(span: float, spacing: float, thickness: float, plate_yield: float) -> float:
    """Least inertia in cm⁴ of a stiffener across a web's span (CSR-H Ch 8 Sec 2 [4.2.2], Table 2, arrangement B)."""
    slenderness = 1000 * span / spacing
    return 1.14e-5 * span * spacing**2 * thickness * (2.5 * slenderness - 2 / slenderness) * plate_yield / 235


def simply_supported_moment(pressure: float, spacing: float, span: float) -> float:
    """Bending moment in kN·m at mid-span, from a pressure in kN/m² (CSR-H Ch 6 Sec 5 [1.2], with f_bdg = 8)."""
    return pressure * spacing / 1000 * span**2 / 8


def carling_moment(pressure: float, spacing: float, span: float) -> float:
    """Bending moment in kN·m of a short stiffener between two others, which share the load along lines at 45°."""
    breadth = min(spacing, 1000 * span)
    return simply_supported_moment(pressure, breadth, span) * (1 - (breadth / 1000 / span) ** 2 / 3)


def least_plating_at_sniped_ends(pressure: float, spacing: float, span: float, material_factor: float) -> float:
    """Least thickness of the plating that hands on a sniped stiffener's load (CSR-H Ch 3 Sec 6 [3.4.1])."""
    breadth = min(spacing, 1000 * span)
    return 1.2 * math.sqrt((1000 * span - breadth / 2) * breadth * pressure * material_factor / 1e6)
