"""Pressures of the radiated and diffracted waves, from Capytaine. They vary in time as exp(−iωt)."""

from __future__ import annotations

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import numpy as np
from scipy.interpolate import CubicSpline
from scipy.spatial import KDTree

from midship.arrays import Floats
from midship.errors import SolverError
from midship.fatigue.spectral.loads import rigid_modes
from midship.fatigue.spectral.seakeeping.panels import Panels
from midship.fatigue.spectral.transfer import Complexes
from midship.physics import GRAVITY, SEA_DENSITY


@dataclass(frozen=True, eq=False)
class Flow:
    """In kN/m² on each panel. The wave has its crest at `origin` at time nil, and the motions are of that point."""

    panels: Panels
    origin: Floats
    headings: Floats
    frequencies: Floats
    held: Complexes  # (frequencies, panels, headings): of a wave of 1 m on the ship held still
    radiated: Complexes  # (frequencies, panels, 6): of each motion of 1 m or 1 rad in still water

    def at(self, frequencies: Floats) -> Flow:
        """At frequencies in between. Less the wave's own phase, and ω², these pressures change slowly."""

        def between(values: Complexes, fast: Callable[[Floats], np.ndarray]) -> Complexes:
            return np.asarray(
                CubicSpline(self.frequencies, values / fast(self.frequencies))(frequencies) * fast(frequencies)
            )

        held = between(self.held, lambda omega: wave_phases(self.panels.centres - self.origin, self.headings, omega))
        radiated = between(self.radiated, lambda omega: omega[:, None, None] ** 2)
        return Flow(self.panels, self.origin, self.headings, frequencies, held, radiated)


def wave_phases(arms: Floats, headings: Floats, frequencies: Floats) -> Complexes:
    along = arms[:, :2] @ np.array([np.cos(np.radians(headings)), np.sin(np.radians(headings))])
    return np.asarray(np.exp(1j * frequencies[:, None, None] ** 2 / GRAVITY * along))


def missing_solver() -> str:
    """Why the flow cannot be solved here, or nothing."""
    try:
        with _capytaine() as capytaine:
            version = capytaine.__version__
    except ImportError:
        version = ""
    except OSError as error:
        return f"Capytaine cannot start ({error}). Set CAPYTAINE_CACHE_DIR to a folder that can be written."
    if version and int(version.split(".")[0]) >= 3:
        return ""
    return (
        'Computing the wave loads needs Capytaine 3: pip install "capytaine>=3". Or name files of them in `spectral`.'
    )


def solve_flow(
    panels: Panels, origin: Floats, headings: Floats, frequencies: Floats, progress: Callable[[float], None]
) -> Flow:
    """In deep water."""
    with _capytaine() as capytaine:
        body, order = floating_body(capytaine, panels, origin)
        # This Green function needs no table, so nothing is worked out beforehand or kept on disk.
        solver = capytaine.BEMSolver(green_function=capytaine.LiangWuNoblesseGF(), method="direct")
        solved = []
        for index, omega in enumerate(frequencies):
            progress(index / len(frequencies))
            sea = {"body": body, "omega": float(omega), "rho": SEA_DENSITY, "g": GRAVITY}
            problems = [capytaine.RadiationProblem(radiating_dof=name, **sea) for name in body.dofs]
            problems += [
                capytaine.DiffractionProblem(wave_direction=heading, **sea) for heading in np.radians(headings)
            ]
            try:
                solved.append([solver.solve(problem, _check_wavelength=False).pressure[order] for problem in problems])
            except Exception as error:  # it has several kinds of its own, and lets LAPACK's through
                raise SolverError(f"Capytaine failed at {omega:.3f} rad/s, so there is no verdict: {error}") from error
    radiated, diffracted = np.split(np.array(solved).transpose(0, 2, 1), [6], axis=2)
    decay = np.exp(frequencies[:, None, None] ** 2 / GRAVITY * (panels.centres[:, 2:] - panels.draught))
    incident = SEA_DENSITY * GRAVITY * decay * wave_phases(panels.centres - origin, headings, frequencies)
    return Flow(panels, origin, headings, frequencies, incident + diffracted, radiated)


def floating_body(capytaine: Any, panels: Panels, origin: Floats) -> tuple[Any, np.ndarray]:
    """Capytaine's body, and where each of the panels is among its faces."""
    shift = np.array([origin[0], origin[1], panels.draught])

    def mesh(corners: Floats) -> Any:
        faces = np.arange(4 * len(corners)).reshape(-1, 4).tolist()
        half = capytaine.Mesh((corners - shift).reshape(-1, 3), faces, auto_check=False)
        return capytaine.ReflectionSymmetricMesh(half, plane="xOz")

    hull = mesh(panels.port)
    modes = rigid_modes(hull.faces_centers + shift - origin)
    body = capytaine.FloatingBody(
        hull, {str(index): modes[..., index] for index in range(6)}, lid_mesh=mesh(panels.lid)
    )
    distances, order = KDTree(body.mesh_including_lid.faces_centers + shift).query(panels.centres)
    if distances.max() > 0.05 * panels.longest:
        raise SolverError("Capytaine has changed the hull's panels, so there is no verdict.")
    return body, order


@contextmanager
def _capytaine() -> Iterator[Any]:
    """Keeps it from setting up a log on standard output, and from advising on a mesh that the user did not make."""
    root, own, placeholder = logging.getLogger(), logging.getLogger("capytaine"), logging.NullHandler()
    level = own.level
    root.addHandler(placeholder)
    own.setLevel(logging.ERROR)
    try:
        import capytaine

        yield capytaine
    finally:
        root.removeHandler(placeholder)
        own.setLevel(level)
