"""Stress transfer functions of longitudinals: each load's transfer function times the detail's stress factor."""

from __future__ import annotations

from dataclasses import dataclass, fields
from typing import NamedTuple

import numpy as np

from midship.arrays import Floats, Ints
from midship.fatigue.spectral.loads import WaveLoads
from midship.fatigue.spectral.long_term import long_term
from midship.fatigue.spectral.study import Method
from midship.fatigue.spectral.transfer import Transfer
from midship.physics import GRAVITY, SEA_DENSITY

COMPONENTS = ("vertical bending", "horizontal bending", "sea pressure", "tank pressure")
# The rule takes 1e-4 both ways. Most damage comes from lower waves, which bare less of the side.
_SPLASH_PROBABILITIES = (1e-2, 1e-4)


class SplashZone(NamedTuple):
    below: float  # m from the waterline
    above: float


@dataclass(frozen=True, eq=False)
class StressFactors:
    """Of many details in one loading condition. Stresses are in MPa, with tension positive."""

    vertical: Floats  # for 1 kN·m of hogging
    horizontal: Floats  # for 1 kN·m with starboard in tension
    sea: Floats  # for 1 kN/m² of sea pressure; nil off the shell
    plating: Floats  # (details, 2): y and z at which that acts
    tank_centres: Floats  # (details, spaces, 3): of the contents on either side of the plating
    tanks: Floats  # (details, spaces, 3): for 1 m/s² of each, forward, to port and upward; nil if it is empty

    def take(self, details: Ints) -> StressFactors:
        return StressFactors(*(getattr(self, column.name)[details] for column in fields(self)))


def stress_transfer(loads: WaveLoads, factors: StressFactors, zone: SplashZone) -> Transfer:
    """(details, the four COMPONENTS, headings, frequencies)."""
    wetted = wetted_share(factors.plating[:, 1], loads.draught, zone)
    centres, which = np.unique(factors.tank_centres.reshape(-1, 3), axis=0, return_inverse=True)
    by_centre = np.zeros((len(factors.tanks), len(centres), 3))
    np.add.at(by_centre, (np.arange(len(by_centre))[:, None], which.reshape(factors.tanks.shape[:2])), factors.tanks)
    parts = (
        factors.vertical[:, None, None] * loads.vertical,
        factors.horizontal[:, None, None] * loads.horizontal,
        (factors.sea * wetted)[:, None, None] * loads.sea_pressure(factors.plating),
        np.tensordot(by_centre, loads.accelerations(centres), axes=2),
    )
    return Transfer(COMPONENTS, loads.headings, loads.frequencies, np.stack(parts, axis=1))


def splash_zone(loads: WaveLoads, method: Method) -> SplashZone:
    """From the heads of the long-term pressure amplitude at the waterline, on the side where it is greater."""
    side = np.abs(loads.points[:, 0]).max()
    pressures = loads.sea_pressure(np.array([(side, loads.draught), (-side, loads.draught)]))
    short = method.short_term(Transfer(("",), loads.headings, loads.frequencies, pressures[:, None]))
    amplitudes = (long_term(short, method.scatter, probability).total.max() for probability in _SPLASH_PROBABILITIES)
    return SplashZone(*(max(float(amplitude) / (SEA_DENSITY * GRAVITY), 1e-6) for amplitude in amplitudes))


def wetted_share(z: Floats, draught: float, zone: SplashZone) -> Floats:
    """What is left of the pressure's range where troughs bare the side, or only crests reach it.

    Half at the waterline, all at the foot of the zone and none at its top (after CSR-OT Sec 7/3.5.2.3).
    """
    return np.asarray(np.interp(z - draught, (-zone.below, 0, zone.above), (1, 0.5, 0)))
