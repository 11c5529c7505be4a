"""Load transfer functions at one section of the ship, and the pressures that follow from them."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from midship.arrays import Floats
from midship.fatigue.spectral.climate import encounter_frequency
from midship.fatigue.spectral.transfer import Complexes
from midship.physics import GRAVITY

SURGE, SWAY, HEAVE, ROLL, PITCH, YAW = range(6)
MIRROR_SIGNS = np.array([1, -1, 1, -1, 1, -1])  # of the motions, when the waves come from the other side


@dataclass(frozen=True, eq=False, kw_only=True)
class WaveLoads:
    """For each metre of wave amplitude. The last two axes are the headings, all round, and the wave frequencies."""

    headings: Floats
    frequencies: Floats
    draught: float
    vertical: Complexes  # kN·m, hogging positive
    horizontal: Complexes  # kN·m, positive with starboard in tension
    points: Floats  # (points, 2): y and z on the shell, on both sides
    pressures: Complexes  # (points, ...) kN/m², as a gauge in the moving shell reads it
    centre: Floats  # x, y, z of the point that the motions are of
    motions: Complexes  # (6, ...) in m and rad, right-handed about x, y and z
    speed: float = 0.0  # knots, that the motions were found at
    cut_off: tuple[str, ...] = ()  # a sentence for each load whose frequencies stop short

    def sea_pressure(self, points: Floats) -> Complexes:
        """At (y, z) on the shell, by straight lines round the girth. Above the waterline it is as at it."""
        known, wanted = (_girth(outline, self.draught) for outline in (self.points, points))
        order = np.argsort(known)
        weights = np.array([np.interp(wanted, known[order], unit) for unit in np.eye(len(known))]).T
        return np.tensordot(weights, self.pressures[order], axes=1)

    def accelerations(self, points: Floats) -> Complexes:
        """(points, 3, ...) in m/s², as an accelerometer on board reads them: with the tilt of gravity."""
        rates = encounter_frequency(self.frequencies, self.headings, self.speed)
        own = np.tensordot(rigid_modes(points - self.centre), -(rates**2) * self.motions, axes=1)
        return own - np.tensordot(TILTED_GRAVITY, self.motions, axes=1)


def rigid_modes(arms: Floats) -> Floats:
    """(points, 3, 6): how far each point moves in each of the six motions."""
    turns = np.cross(np.eye(3), arms[:, None, :]).transpose(0, 2, 1)
    return np.concatenate([np.broadcast_to(np.eye(3), turns.shape), turns], axis=2)


# The change in gravity, in the ship's axes, for each of the six motions.
TILTED_GRAVITY = GRAVITY * np.array([[0, 0, 0, 0, 1, 0], [0, 0, 0, -1, 0, 0], [0, 0, 0, 0, 0, 0]])


def _girth(points: Floats, draught: float) -> Floats:
    y, z = points.T
    return np.asarray(np.sign(y) * (np.abs(y) + np.minimum(z, draught)))
