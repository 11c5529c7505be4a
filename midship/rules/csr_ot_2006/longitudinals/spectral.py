"""What a spectral analysis takes from the simplified check of a tanker's longitudinals."""

from __future__ import annotations

import numpy as np

from midship.arrays import Floats
from midship.fatigue.spectral.damage import AT_SEA, YEAR
from midship.fatigue.spectral.stresses import StressFactors
from midship.rules.csr_ot_2006 import damage as rule
from midship.rules.csr_ot_2006.loads.motions import motions_in_conditions
from midship.rules.csr_ot_2006.longitudinals.details import TankerDetails
from midship.rules.iacs_ur.spectral.analysis import Details, Loading, SpectralInput
from midship.ship.model import Ship


def of_tanker(ship: Ship, every: TankerDetails, hold: int) -> SpectralInput:
    """Nominal stresses at each web frame and bulkhead."""
    found, life = every.take(np.flatnonzero(every.hold == hold)), ship.fatigue.tanker.design_life
    members = [spot.longitudinal for spot in found.spots]
    feet = np.column_stack([found.mid_span, np.reshape([member.foot for member in members], (-1, 2))])
    # The rule puts no pressure on the deck, which unlike an upper stool has no cell behind it.
    loaded = np.array([member.location != "deck" or member.far is not None for member in members])

    def stress_factors(condition: int) -> StressFactors:
        vertical, to_port, sea, tank = found.stress_factors[:, condition].T
        centres, levers = np.zeros((2, len(found), 2, 3))
        for side, (sign, tanks) in enumerate(((1, found.near_tanks), (-1, found.far_tanks))):
            for row, full_tank in enumerate(tanks[:, condition]):
                if full_tank:
                    centres[row, side], levers[row, side] = (
                        full_tank.centre,
                        sign * full_tank.density * (full_tank.reference - feet[row]),
                    )
        levers *= (tank * loaded)[:, None, None]
        return StressFactors(vertical, -to_port, sea * loaded, feet[:, 1:], centres, levers)

    def corrected(ranges: Floats) -> Floats:
        with_mean = rule.range_with_mean(rule.ENVIRONMENT_FACTOR * ranges, found.means.sum(axis=-1))
        return with_mean * found.thickness_factor[:, None]

    seconds = life * YEAR * AT_SEA * rule.TIME_SHARE
    loadings = [
        Loading(
            ship_motions.name, ship_motions.draught, ship_motions.metacentric_height, ship_motions.roll_radius, seconds
        )
        for ship_motions in motions_in_conditions(ship)
    ]
    names, places = np.array([(spot.longitudinal.name, spot.support) for spot in found.spots]).T
    details = Details(
        names,
        np.array([member.strake for member in members]),
        places,
        found.points,
        found.damage,
        found.curves,
        (stress_factors(0), stress_factors(1)),
    )
    return SpectralInput(details, tuple(loadings), life, corrected)
