"""All four load transfer functions at a section, from the hull and its masses."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from midship.arrays import Floats
from midship.fatigue.spectral.loads import MIRROR_SIGNS, PITCH, YAW, WaveLoads
from midship.fatigue.spectral.seakeeping.flow import Flow, solve_flow
from midship.fatigue.spectral.seakeeping.motions import Weights, sectional_loads, shell_pressures, solve_motions
from midship.fatigue.spectral.seakeeping.panels import Panels
from midship.fatigue.spectral.transfer import Complexes, whole_circle
from midship.physics import GRAVITY

HEADINGS = np.arange(0.0, 181.0, 30.0)
HIGHEST = 2.5  # rad/s
_LOWEST = 0.1  # rad/s
_PANELS_IN_A_WAVE = 4  # of the longest panels, in the shortest wave that is solved
_BETWEEN = 6  # steps between two solved frequencies, to follow the peak of roll


def ship_flow(panels: Panels, origin: Floats, progress: Callable[[float], None] = lambda done: None) -> Flow:
    """Up to the shortest wave that the panels can follow. More panels give more frequencies."""
    highest = min(np.sqrt(2 * np.pi * GRAVITY / (_PANELS_IN_A_WAVE * panels.longest)), HIGHEST)
    rings = np.ptp(panels.port[..., 0]) / panels.longest
    count = round(3.2 * np.sqrt(rings))
    flow = solve_flow(panels, origin, HEADINGS, np.linspace(_LOWEST, highest, count + 1), progress)
    return flow.at(np.linspace(_LOWEST, highest, _BETWEEN * count + 1))


def computed_loads(flow: Flow, weights: Weights, roll_damping: float) -> tuple[WaveLoads, float]:
    """At the flow's origin, which should be on the neutral axis, and the natural period of roll in s."""
    motions, roll_period = solve_motions(flow, weights, roll_damping)
    section, panels = flow.origin[0], flow.panels
    ring = np.flatnonzero((panels.port[..., 0].min(axis=1) < section) & (panels.port[..., 0].max(axis=1) > section))
    on_panels = np.moveaxis(shell_pressures(flow, motions), 0, -1)
    sides = [
        _to_waterline(panels.centres[indices, 1:], on_panels[indices], panels.draught)
        for indices in (ring, ring + len(panels.port))
    ]
    points, pressures = (np.concatenate(column) for column in zip(*sides, strict=True))

    # Waves too short for the panels move nothing and bend nothing, but still press on the side near the waterline.
    last = flow.frequencies[-1]
    shorter = np.geomspace(last, HIGHEST, int(np.log(HIGHEST / last) / 0.08) + 1)[1:]
    decay = np.exp(np.outer(points[:, 1] - panels.draught, shorter**2 - last**2) / GRAVITY)
    pressures = np.concatenate([pressures, pressures[..., -1:] * decay[:, None]], axis=-1)

    def all_round(of_the_body: Complexes) -> Complexes:
        values = np.pad(np.moveaxis(of_the_body, 0, -1), ((0, 0), (0, 0), (0, len(shorter))))
        return whole_circle(flow.headings, values, MIRROR_SIGNS[:, None, None] * values)[1]

    headings, pressures = whole_circle(flow.headings, pressures, np.roll(pressures, len(points) // 2, axis=0))
    moments = all_round(sectional_loads(flow, weights, motions, section))
    loads = WaveLoads(
        headings=headings,
        frequencies=np.concatenate([flow.frequencies, shorter]),
        draught=panels.draught,
        vertical=moments[PITCH],
        horizontal=moments[YAW],
        points=points,
        pressures=pressures,
        centre=flow.origin,
        motions=all_round(motions),
    )
    return loads, roll_period


def _to_waterline(points: Floats, pressures: Complexes, draught: float) -> tuple[Floats, Complexes]:
    """With one more point, in line with the two highest: the pressure is greatest there, above any panel's centre."""
    lower, upper = np.argsort(points[:, 1])[-2:]
    beyond = min((draught - points[upper, 1]) / max(points[upper, 1] - points[lower, 1], 1e-9), 1.0)
    at_waterline = pressures[upper] + beyond * (pressures[upper] - pressures[lower])
    return np.vstack([points, (points[upper, 0], draught)]), np.concatenate([pressures, at_waterline[None]])
