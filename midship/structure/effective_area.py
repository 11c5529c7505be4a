"""Effective areas of the line elements that stand for face bars and stiffeners (SDA Table 2.2.1)."""

import math
from typing import Literal


def curved_flange_efficiency(
    width: float, thickness: float, web_thickness: float, radius: float, symmetrical: bool = True
) -> float:
    """Effective fraction of the area of a curved face bar, from its sizes in mm (SDA Table 2.2.1).

    In place of SDA Fig. 2.2.7 this is Cf of the IACS Common Structural Rules, Pt 1 Ch 3 Sec 7, 1.3.3, with no credit
    for radial brackets.
    """
    if symmetrical:
        outstand = (width - web_thickness) / 2
    else:
        outstand, thickness = width, min(thickness, web_thickness)
    beta = 1.285 * outstand / math.sqrt(radius * thickness)
    if beta <= 0:
        return 1.0
    if not symmetrical:
        return min(0.18 + 0.08 / beta**2, 1.0)
    k1 = 1.4 + 1.25 * max(1.4 - beta, 0) ** 3
    x = k1 * beta
    cf1 = (math.sinh(x) * math.cosh(x) + math.sin(x) * math.cos(x)) / (math.cosh(x) ** 2 + math.cos(x) ** 2)
    return min(cf1 * 1.285 / x, 1.0)


def sniped_area(
    area: float,
    first_moment: float,
    second_moment: float,
    plate_width: float,
    plate_thickness: float,
    flat_bar: bool,
    sniped_ends: Literal[0, 1, 2],
) -> float:
    """Effective area in mm² of a web stiffener with none, one or both ends sniped (SDA Table 2.2.1).

    The area (mm²) and its moments (mm³, mm⁴) are those of the stiffener alone, about the mid-plane of the plate (mm).
    """
    if sniped_ends not in (0, 1, 2):
        raise ValueError(f"a stiffener has 0, 1 or 2 sniped ends, not {sniped_ends}")
    if sniped_ends == 0:
        return area
    if flat_bar:
        return area * (0.25 if sniped_ends == 2 else 0.75)
    plate_area = plate_width * plate_thickness
    total_area = area + plate_area
    neutral_axis = first_moment / total_area
    inertia = second_moment + plate_area * plate_thickness**2 / 12 - total_area * neutral_axis**2
    eccentricity = neutral_axis if sniped_ends == 2 else neutral_axis / 2
    return max(total_area / (1 + eccentricity**2 * total_area / inertia) - plate_area, 0.0)
