"""The rigid ship's motions in that flow, and the loads on the part of her that is forward of a section.

All forces are in the ship's own axes. There the still-water pressure changes with each panel's depth, and gravity
tilts, which between them give the restoring forces.
"""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from midship.arrays import Floats
from midship.fatigue.spectral.loads import ROLL, TILTED_GRAVITY, rigid_modes
from midship.fatigue.spectral.seakeeping.flow import Flow
from midship.fatigue.spectral.seakeeping.panels import Panels
from midship.fatigue.spectral.transfer import Complexes
from midship.physics import GRAVITY, SEA_DENSITY


@dataclass(frozen=True, eq=False)
class Weights:
    """Strips of even mass along the ship. Half of each lies at y = `spread`, and half at −`spread`."""

    edges: Floats
    masses: Floats  # t
    heights: Floats  # of their centres above base
    spread: float


class _Part(NamedTuple):
    """Each takes its cause to the three forces and three moments about the flow's origin, in kN and kN·m."""

    pressure: Floats  # (6, panels)
    inertia: Floats  # (6, 6)
    gravity: Floats  # (6, 6)


def balanced(panels: Panels, edges: Floats, masses: Floats, heights: Floats, gm: float, roll_radius: float) -> Weights:
    """The masses scaled and tilted so that the panels float on an even keel, and raised or lowered to give this GM."""
    x, y, z = panels.centres.T
    columns = panels.vectors[:, 2] * (z - panels.draught)  # the volume of water over each panel
    middles = (edges[:-1] + edges[1:]) / 2
    powers = np.array([np.ones_like(middles), middles])
    wanted = SEA_DENSITY * np.array([columns.sum(), columns @ x])
    masses = masses * (np.linalg.solve(powers * masses @ powers.T, wanted) @ powers)
    metacentre = (y * z @ panels.vectors[:, 1] - y**2 @ panels.vectors[:, 2]) / columns.sum()
    above = heights - np.average(heights, weights=masses)
    spread = np.sqrt(max(roll_radius**2 - np.average(above**2, weights=masses), 0))
    return Weights(edges, masses, metacentre - gm + above, float(spread))


def solve_motions(flow: Flow, weights: Weights, roll_damping: float) -> tuple[Complexes, float]:
    """(frequencies, 6, headings) and the natural period of roll in s. The damping is a share of the critical."""
    whole, omega = _part(flow, weights, -np.inf), flow.frequencies[:, None, None]
    restoring = -(whole.pressure @ _sinking(flow) + whole.gravity)
    stiffness = restoring - whole.pressure @ flow.radiated - omega**2 * whole.inertia
    against_roll = (1 / np.linalg.inv(stiffness)[:, ROLL, ROLL]).real  # with sway and yaw free
    natural = _first_root(flow.frequencies, against_roll)
    stiffness[:, ROLL, ROLL] -= 2j * roll_damping * restoring[ROLL, ROLL] * flow.frequencies / natural
    return np.linalg.solve(stiffness, whole.pressure @ flow.held), 2 * np.pi / natural


def shell_pressures(flow: Flow, motions: Complexes) -> Complexes:
    """(frequencies, panels, headings) in kN/m²."""
    return np.asarray(flow.held + (flow.radiated + _sinking(flow)) @ motions)


def sectional_loads(flow: Flow, weights: Weights, motions: Complexes, section: float) -> Complexes:
    """(frequencies, 6, headings): the forces on all that is forward of x = `section`, and their moments.

    With the flow's origin in the section, the fifth is the hogging moment, and the sixth puts starboard in tension.
    """
    part = _part(flow, weights, section)
    on_masses = flow.frequencies[:, None, None] ** 2 * part.inertia + part.gravity
    return np.asarray(part.pressure @ shell_pressures(flow, motions) + on_masses @ motions)


def _sinking(flow: Flow) -> Floats:
    """(panels, 6): the change in still-water pressure with each motion."""
    return -SEA_DENSITY * GRAVITY * rigid_modes(flow.panels.centres - flow.origin)[:, 2]


def _part(flow: Flow, weights: Weights, section: float) -> _Part:
    panels = flow.panels
    share, shift = _forward(panels.corners[..., 0].min(axis=1), panels.corners[..., 0].max(axis=1), section)
    modes = rigid_modes(panels.centres + np.outer(shift, (1, 0, 0)) - flow.origin)
    pressure = -np.einsum("n,nk,nkm->mn", share, panels.vectors, modes)

    share, shift = _forward(weights.edges[:-1], weights.edges[1:], section)
    x = (weights.edges[:-1] + weights.edges[1:]) / 2 + shift
    port = np.column_stack([x, np.full_like(x, weights.spread), weights.heights])
    modes, masses = (
        rigid_modes(np.vstack([port, port * (1, -1, 1)]) - flow.origin),
        np.tile(share * weights.masses / 2, 2),
    )
    inertia = np.einsum("n,nkm,nkl->ml", masses, modes, modes)
    return _Part(pressure, inertia, np.einsum("n,nkm,kl->ml", masses, modes, TILTED_GRAVITY))


def _forward(aft: Floats, fore: Floats, section: float) -> tuple[Floats, Floats]:
    """The share of each stretch that is forward of a section, and how far its middle is ahead of the stretch's."""
    behind = np.clip(section, aft, fore) - aft
    return np.where(fore > section, 1 - behind / np.maximum(fore - aft, 1e-9), 0.0), behind / 2


def _first_root(x: Floats, y: Floats) -> float:
    """Where a falling curve first passes nil, or the nearer end."""
    after = int(np.argmax(y < 0)) if (y < 0).any() else len(y) - 1
    pair = [after, max(after - 1, 0)]
    return float(np.interp(0.0, y[pair], x[pair]))
