"""Design moments and shear forces along the ship, at sea, in harbour and flooded (CSR-BC Ch 4 Sec 3 and Ch 5)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from midship.arrays import Floats, Ints
from midship.design import Design
from midship.loads.shear_correction import corrections, flat_bottoms
from midship.loads.still_water import Condition, StillWater
from midship.rules.hull_girder import LONG_SHIP, still_water_shape, wave_moment_curves, wave_shear_curves
from midship.rules.waves import wave_moments
from midship.ship.schema import AUTO

AT_SEA, IN_HARBOUR, FLOODED = "at sea", "in harbour", "flooded"
SENSES, SIGNS = ("hogging", "sagging"), ("positive", "negative")
BOTH_WAYS = np.array([[1.0], [-1.0]])
SHEAR_CORRECTION = {
    "shear force correction": "The formulae of ΔQc (CSR-BC Ch 5 Sec 1 [2.2.2]) could not be read in the rule text."
}


@dataclass(frozen=True, eq=False)
class Situation:
    """An array with two rows holds magnitudes: hogging and sagging, or positive and negative. kN·m and kN."""

    name: str
    x: Floats  # along the rule length; each bulkhead twice, for its aft side and then its fore side
    conditions: tuple[str, ...]
    moments: Floats  # (conditions, x), signed
    shear: Floats  # (conditions, x), signed and uncorrected
    corrections: Floats  # (conditions, x), to be added to `shear`
    wave_moments: Floats
    wave_shear: Floats
    least_moments: Floats  # the design moments, where no condition asks for more
    moment_limits: tuple[float, float] | None  # what no condition may pass anywhere, as the hold models rest on it
    shear_limits: Floats | None  # from the ship file
    unconfirmed: tuple[str, ...]

    @property
    def moment_envelope(self) -> Floats:
        return envelope(self.moments)

    @property
    def design_moments(self) -> Floats:
        """M_SW, which covers the envelope (Knowledge Centre answer 283)."""
        return np.maximum(self.least_moments, self.moment_envelope)

    def at(self, x: Floats) -> Situation:
        """The same loads at other places, in straight lines between its own. At a bulkhead it takes the fore side."""
        place = np.interp(x, self.x, np.arange(len(self.x)))
        aft = np.minimum(place.astype(np.int64), len(self.x) - 2)
        curves = {
            name: values[:, aft] + (place - aft) * (values[:, aft + 1] - values[:, aft])
            for name, values in vars(self).items()
            if isinstance(values, np.ndarray) and name != "x"
        }
        return replace(self, x=x, **curves)

    def moment_source(self, sense: int, place: int) -> str:
        if self.moment_envelope[sense, place] <= self.least_moments[sense, place]:
            return "permissible"
        return self.conditions[int((BOTH_WAYS[sense] * self.moments[:, place]).argmax())]


def envelope(curves: Floats) -> Floats:
    """The greatest positive and negative magnitudes of signed curves."""
    return np.array([curves.max(axis=0, initial=0), -curves.min(axis=0, initial=0)])


def situations(design: Design, water: StillWater) -> tuple[Situation, ...]:
    """At sea, in harbour and, for a bulk carrier of 150 m or more of any notation (answers 365, 366), flooded."""
    ship = design.ship
    main, stated, constants = ship.particulars, ship.moments, ship.hull_girder.constants
    places, hold_of_place = _places(water, main.length)
    x, bottoms = water.x[places], flat_bottoms(design, water)
    waves, wave_shear = wave_moment_curves(main, x), wave_shear_curves(main, x)
    written = design.written.moments
    estimated = water.unconfirmed + ("still-water moment",) * (AUTO in (written.hogging, written.sagging))

    def corrected(condition: Condition) -> Floats:
        found = np.zeros(len(x))
        for number, at_ends in corrections(design, water, bottoms, condition).items():
            found[hold_of_place == number] = np.interp(x[hold_of_place == number], water.hold_ends[number], at_ends)
        return found

    def situation(
        name: str, conditions: Sequence[Condition], constant: str, least: Floats, limits: tuple[float, float] | None
    ) -> Situation:
        share, given = constants[constant] if constant else 1.0, ship.hull_girder.shear_force
        return Situation(
            name,
            x,
            tuple(condition.name for condition in conditions),
            np.reshape([condition.moment[places] for condition in conditions], (-1, len(x))),
            np.reshape([condition.shear[places] for condition in conditions], (-1, len(x))),
            np.reshape([corrected(condition) for condition in conditions], (-1, len(x))),
            share * waves,
            share * wave_shear,
            least,
            limits,
            None if given is None or name == FLOODED else given + (1 - share) * wave_shear,
            estimated + (constants.unconfirmed(constant) if constant else ()),
        )

    limits = (stated.hogging, stated.sagging)
    least = np.outer(limits, still_water_shape(x / main.length))
    sea = situation(AT_SEA, [condition for condition in water.intact if condition.at_sea], "", least, limits)

    # What the waves do not take is left for the still water ([5.2.1]), scaled to the ship file's sagging limit.
    spare = 1 - constants["harbour_wave"]
    by_rule = np.add(limits, spare * np.array(wave_moments(main)))
    least = (np.minimum(sea.design_moments, np.array(limits)[:, None]) + spare * waves) * [
        [1],
        [stated.harbour_sagging / by_rule[1]],
    ]
    in_port = [condition for condition in water.intact if not condition.at_sea]
    harbour = situation(IN_HARBOUR, in_port, "harbour_wave", least, (float(by_rule[0]), stated.harbour_sagging))
    if ship.is_tanker or main.length < LONG_SHIP:
        return sea, harbour
    least = sea.design_moments + (1 - constants["flooded_wave"]) * waves
    return sea, harbour, situation(FLOODED, water.flooded, "flooded_wave", least, None)


def _places(water: StillWater, length: float) -> tuple[Ints, Ints]:
    """Places in `water.x` along the rule length, with each bulkhead twice, and the hold of each; 0 is none."""
    ends = sorted((water.index(aft), water.index(fore), number) for number, (aft, fore) in water.hold_ends.items())
    stretches = [(water.index(0), ends[0][0], 0), *ends, (ends[-1][1], water.index(length), 0)]
    places = [np.arange(first, last + 1) for first, last, _ in stretches]
    return np.concatenate(places), np.repeat(
        [number for *_, number in stretches], [len(positions) for positions in places]
    )
