"""Stress range combination factors (CSR-OT App. C 1.4.4.19 and 1.4.4.20)."""

from __future__ import annotations

import numpy as np
from numpy.typing import ArrayLike

from midship.arrays import Floats
from midship.rules.csr_ot_2006.loads.motions import BALLAST, FULL_LOAD
from midship.ship.model import Particulars, Ship

ZONES = ("A", "M", "F")
_BY_BREADTH = ("bottom", "inner bottom", "deck")

# f_i = a_i |y|/B + b_i, or a_i z/D + b_i below and above D/2: (a_1 to a_4), (b_1 to b_4).
# fmt: off
TABLES = {
    # Table C.1.3
    ("M", BALLAST): {
        "bottom":                       (( -0.49,  0.49, -1.04, -0.13), ( 0.97,  0.17,  0.87,  0.56)),
        "side, below":                  (( -1.48,  0.50, -0.64,  0.72), ( 0.94,  0.40,  0.72,  0.04)),
        "side, above":                  ((  1.70, -1.00, -1.10, -0.60), (-0.65,  1.15,  0.95,  0.70)),
        "inner bottom":                 (( -0.18,  0.34,  0.00, -0.30), ( 0.90,  0.22,  0.00,  0.74)),
        "inner hull, below":            (( -1.70, -0.90,  0.00,  1.04), ( 1.15,  0.70,  0.00,  0.45)),
        "inner hull, above":            ((  1.40,  0.50,  0.00, -1.94), (-0.40,  0.00,  0.00,  1.94)),
        "deck":                         (( -0.15,  1.05,  0.00,  0.00), ( 1.02, -0.27,  0.00,  0.00)),
        "centreline bulkhead, below":   ((  0.00,  0.00,  0.00,  0.00), ( 1.00,  0.00,  0.00,  0.00)),
        "centreline bulkhead, above":   ((  0.00,  0.00,  0.00,  0.00), ( 1.00,  0.00,  0.00,  0.00)),
        "longitudinal bulkhead, below": (( -0.20,  1.30,  0.00,  0.00), ( 1.00,  0.10,  0.00,  0.00)),
        "longitudinal bulkhead, above": ((  0.20, -1.30,  0.00,  0.00), ( 0.80,  1.40,  0.00,  0.00)),
    },
    ("M", FULL_LOAD): {
        "bottom":                       (( -0.43,  0.78, -0.77,  0.00), ( 0.98,  0.13,  0.75,  0.00)),
        "side, below":                  (( -0.29, -0.47,  0.14,  0.00), ( 0.19,  0.78,  0.92,  0.00)),
        "side, above":                  ((  1.77, -0.05, -1.20,  0.00), (-0.84,  0.57,  1.59,  0.00)),
        "inner bottom":                 (( -0.71,  1.13,  0.00,  0.55), ( 1.03,  0.18,  0.00, -0.18)),
        "inner hull, below":            (( -0.80, -1.70,  0.00,  2.60), ( 0.55,  1.20,  0.00, -0.35)),
        "inner hull, above":            ((  1.90,  0.30,  0.00, -1.70), (-0.80,  0.20,  0.00,  1.80)),
        "deck":                         (( -0.26,  1.40,  0.00,  0.00), ( 1.02, -0.16,  0.00,  0.00)),
        "centreline bulkhead, below":   (( -1.40,  0.00,  0.00,  1.00), ( 0.75,  0.00,  0.00,  0.60)),
        "centreline bulkhead, above":   ((  1.70,  0.00,  0.00, -1.20), (-0.80,  0.00,  0.00,  1.70)),
        "longitudinal bulkhead, below": (( -0.60,  0.40,  0.00,  1.10), ( 1.00,  0.40,  0.00,  0.05)),
        "longitudinal bulkhead, above": ((  0.60, -0.84,  0.00, -0.84), ( 0.40,  1.02,  0.00,  1.02)),
    },
    # Table C.1.4
    ("A", BALLAST): {
        "bottom":                       (( -0.20, -0.80,  1.20,  1.50), ( 0.00,  0.50, -0.25,  1.07)),
        "side, below":                  (( -1.00,  1.20, -0.80,  2.00), ( 0.20,  0.00,  0.60, -0.40)),
        "side, above":                  ((  3.40, -1.20, -2.80,  0.80), (-2.00,  1.20,  1.60,  0.20)),
        "inner bottom":                 (( -0.50, -1.90,  0.00,  0.30), (-0.05,  0.60,  0.00,  0.85)),
        "inner hull, below":            ((  8.20, -2.80,  0.00,  0.20), (-3.50,  1.00,  0.00,  0.90)),
        "inner hull, above":            ((  0.60,  2.80,  0.00, -0.50), ( 0.30, -1.80,  0.00,  1.25)),
        "deck":                         ((  0.00,  0.70,  0.00,  0.00), ( 1.00,  0.00,  0.00,  0.00)),
        "centreline bulkhead, below":   ((  0.00,  0.00,  0.00,  0.00), ( 1.00,  0.00,  0.00,  0.00)),
        "centreline bulkhead, above":   ((  0.00,  0.00,  0.00,  0.00), ( 1.00,  0.00,  0.00,  0.00)),
        "longitudinal bulkhead, below": (( -1.20,  2.00,  0.00,  0.00), ( 1.10,  0.00,  0.00,  0.00)),
        "longitudinal bulkhead, above": ((  1.50, -2.70,  0.00,  0.00), (-0.25,  2.35,  0.00,  0.00)),
    },
    ("A", FULL_LOAD): {
        "bottom":                       (( -2.20,  1.50,  2.60,  0.00), ( 1.20, -0.15, -0.30,  0.00)),
        "side, below":                  (( -1.20, -1.20,  0.60,  0.00), ( 0.30,  0.80,  0.70,  0.00)),
        "side, above":                  ((  3.00, -0.30, -0.50,  0.00), (-1.80,  0.35,  1.25,  0.00)),
        "inner bottom":                 (( -1.00,  2.30,  0.00, -0.20), ( 1.00, -0.10,  0.00,  0.00)),
        "inner hull, below":            (( -0.80,  1.00,  0.00,  1.00), ( 0.20,  0.00,  0.00,  0.50)),
        "inner hull, above":            ((  3.20, -1.00,  0.00, -0.80), (-1.80,  1.00,  0.00,  1.40)),
        "deck":                         (( -0.10,  1.50,  0.00,  0.00), ( 1.00, -0.15,  0.00,  0.00)),
        "centreline bulkhead, below":   (( -1.10,  0.00,  0.00,  0.44), ( 0.60,  0.00,  0.00,  0.80)),
        "centreline bulkhead, above":   ((  1.30,  0.00,  0.00, -0.56), (-0.60,  0.00,  0.00,  1.30)),
        "longitudinal bulkhead, below": (( -0.80,  0.30,  0.00,  1.00), ( 1.00,  0.50,  0.00,  0.30)),
        "longitudinal bulkhead, above": ((  0.20, -0.90,  0.00, -0.08), ( 0.50,  1.10,  0.00,  0.84)),
    },
    # Table C.1.5
    ("F", BALLAST): {
        "bottom":                       (( -0.90,  1.00,  2.40, -1.20), ( 0.85, -0.10, -1.00,  1.10)),
        "side, below":                  (( -0.60, -0.40,  1.00, -1.80), ( 0.00,  0.50, -0.15,  0.90)),
        "side, above":                  ((  0.60, -0.90, -2.70,  3.00), (-0.60,  0.75,  1.70, -1.50)),
        "inner bottom":                 (( -0.30, -1.00,  0.00,  0.00), ( 0.90,  0.25,  0.00,  1.00)),
        "inner hull, below":            ((-12.00, -2.40,  0.00,  1.20), ( 5.00,  1.00,  0.00,  0.50)),
        "inner hull, above":            ((  3.00,  1.40,  0.00, -0.90), (-2.50, -0.90,  0.00,  1.55)),
        "deck":                         ((  0.00,  1.00,  0.00,  0.00), ( 1.00, -0.10,  0.00,  0.00)),
        "centreline bulkhead, below":   ((  0.00,  0.00,  0.00,  0.00), ( 1.00,  0.00,  0.00,  0.00)),
        "centreline bulkhead, above":   ((  0.00,  0.00,  0.00,  0.00), ( 1.00,  0.00,  0.00,  0.00)),
        "longitudinal bulkhead, below": (( -1.80,  1.90,  0.00,  0.00), ( 1.30,  0.00,  0.00,  0.00)),
        "longitudinal bulkhead, above": ((  1.80, -2.50,  0.00,  0.00), (-0.50,  2.20,  0.00,  0.00)),
    },
    ("F", FULL_LOAD): {
        "bottom":                       (( -0.60, -0.15,  0.00,  0.00), (-0.45,  0.05,  1.00,  0.00)),
        "side, below":                  (( -1.20,  0.18,  0.00,  0.00), ( 0.00, -0.03,  1.00,  0.00)),
        "side, above":                  ((  4.00,  0.02,  0.00,  0.00), (-2.60,  0.05,  1.00,  0.00)),
        "inner bottom":                 ((  2.80,  2.20,  0.00, -1.00), (-0.80, -0.30,  0.00,  1.10)),
        "inner hull, below":            (( 10.20,  1.60,  0.00,  0.00), (-4.50, -0.60,  0.00,  1.00)),
        "inner hull, above":            (( -0.80, -0.90,  0.00,  0.00), ( 1.00,  0.65,  0.00,  1.00)),
        "deck":                         (( -0.24,  1.80,  0.00,  0.00), ( 1.00,  0.00,  0.00,  0.00)),
        "centreline bulkhead, below":   (( -0.60,  0.00,  0.00,  0.00), ( 0.25,  0.00,  0.00,  1.00)),
        "centreline bulkhead, above":   ((  0.20,  0.00,  0.00,  0.00), (-0.15,  0.00,  0.00,  1.00)),
        "longitudinal bulkhead, below": (( -2.10, -1.00,  0.00,  1.50), ( 1.15,  0.60,  0.00,  0.35)),
        "longitudinal bulkhead, above": ((  0.40, -0.30,  0.00, -0.40), (-0.10,  0.25,  0.00,  1.30)),
    },
}
# fmt: on


def zone_factors(main: Particulars, condition: str, location: str, y: float, z: float) -> Floats:
    """f_1 to f_4 at a point in m, each within ±1, in a row for each of `ZONES`."""
    if location in _BY_BREADTH:
        row, ratio = location, abs(y) / main.breadth
    else:
        row, ratio = f"{location}, {'below' if z < main.depth / 2 else 'above'}", z / main.depth
    slopes, constants = np.array([TABLES[zone, condition][row] for zone in ZONES]).transpose(1, 0, 2)
    return np.asarray(np.clip(slopes * ratio + constants, -1, 1))


def zone_weights(ship: Ship, x: ArrayLike) -> Floats:
    """The share of each of `ZONES`, along the last axis, in the factors at x in m.

    Zone M is the tanks whose middle lies within 0.35 L to 0.8 L. It gives way to A and F over the next half tank.
    """
    length = ship.particulars.length
    tanks = np.array(sorted((ship.aft_end(hold.number), hold.length) for hold in ship.holds))
    middles = tanks[:, 0] + tanks[:, 1] / 2
    aft, fore = middles[middles < 0.35 * length], middles[middles > 0.8 * length]
    ends = np.append(tanks[:, 0], tanks[-1].sum())
    places = np.asarray(x, dtype=float)
    in_aft = np.interp(places, (aft[-1], ends[len(aft)]), (1, 0)) if len(aft) else 0 * places
    in_fore = np.interp(places, (ends[-1 - len(fore)], fore[0]), (0, 1)) if len(fore) else 0 * places
    return np.stack([in_aft, 1 - in_aft - in_fore, in_fore], axis=-1)
