"""What every kind of model is held to before anything is concluded from it."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path
from typing import NamedTuple

import numpy as np

from midship.arrays import Floats
from midship.errors import SolverError
from midship.solvers.calculix import Agreement
from midship.structure.layout import Layout
from midship.structure.mesh import HoldMesh
from midship.structure.quality import Finding, check_mesh
from midship.structure.tanker.layout import TankLayout
from midship.structure.web_areas import web_areas

EQUILIBRIUM_TOLERANCE, WEIGHT_TOLERANCE = 1e-4, 0.005
WEB_AREA_TOLERANCE = 0.05  # the mesh has chords for the arcs of openings and bilges
_LISTED_ELEMENTS = 20  # of each fault


class Tolerances(NamedTuple):
    """The differences from a CalculiX static run that a cross-check allows, as fractions of the peak."""

    displacement: float
    stress: float


# CalculiX's own shells join in knots, which hinder the plates from thinning. So rigid joints never agree closely.
KNOT_TOLERANCES, RIGID_JOINT_TOLERANCES = Tolerances(0.002, 0.01), Tolerances(0.05, 0.15)


class CrossCheckResult(NamedTuple):
    """Differences from a CalculiX static run, as fractions of the peak."""

    case: str
    displacement_error: float
    stress_error: float


def self_check_failed(summary: str, details: list[str], folder: Path) -> SolverError:
    log = folder / "self-check.log"
    log.write_text("\n".join([summary, *details, ""]), encoding="utf-8")
    return SolverError(f"{summary}. There is no verdict.\n  {details[0]}\nThe log is {log}")


def checked_mesh(
    mesh: HoldMesh, layouts: Sequence[Layout] | Sequence[TankLayout], name: str, folder: Path
) -> tuple[Finding, ...]:
    """The findings, if none is fatal and every web has the area that the ship's description gives it."""
    findings, offset = check_mesh(mesh), layouts[0].offset
    faults = [
        f'{finding.what}: "{mesh.parts[mesh.part[element]].member}" at '
        + str((mesh.centres[element] + (offset, 0, 0)).round(2).tolist())
        for finding in findings
        if finding.fatal
        for element in finding.elements[:_LISTED_ELEMENTS]
    ]
    faults += [
        f'"{web.member}" at {np.add(web.place, (offset, 0, 0)).round(2).tolist()} has an area of '
        f"{web.modelled:.2f} m² in the mesh and {web.described:.2f} m² as described"
        for web in web_areas(mesh, layouts)
        if not abs(web.modelled - web.described) <= WEB_AREA_TOLERANCE * web.described + web.snapped
    ]
    if faults:
        raise self_check_failed(f"The {name} is faulty; check the ship's geometry there", faults, folder)
    return findings


def equilibrium_error(applied: Floats, reactions: Floats) -> float:
    """|applied + reactions| over the sum of |applied|, for nodal forces (nodes, 3)."""
    return float(np.linalg.norm((applied + reactions).sum(axis=0)) / np.linalg.norm(applied, axis=1).sum())


def agreed(found: Agreement, limits: Tolerances, case: str, name: str, folder: Path) -> CrossCheckResult:
    """A cross-check, if it is within the limits on displacement and on stress."""
    displacement, stress = limits
    if not (found.displacement_error <= displacement and found.stress_error <= stress):
        detail = (
            f"{case}: displacements differ by {found.displacement_error:.2%} of the peak (limit {displacement:.1%}), "
            f"stresses by {found.stress_error:.2%} (limit {stress:.0%})"
        )
        raise self_check_failed(f"A CalculiX static run disagrees on {name}", [detail], folder)
    return CrossCheckResult(case, found.displacement_error, found.stress_error)
