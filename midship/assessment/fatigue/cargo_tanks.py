"""Meshes, loads and solves a tanker's cargo tank model for fatigue, and refuses it if a self-check fails."""

from __future__ import annotations

from dataclasses import dataclass, replace
from pathlib import Path

import numpy as np

from midship.arrays import Bools, Floats
from midship.assessment.part import Run
from midship.assessment.self_checks import EQUILIBRIUM_TOLERANCE, checked_mesh, equilibrium_error, self_check_failed
from midship.loads.fatigue.ends import GirderLoads, RigidEnds
from midship.loads.tanker_model import Sprung, component_forces, on_springs
from midship.rules.members import Form
from midship.rules.tanker.knuckle import DEDUCTION, LOAD_CASES
from midship.section.bending import Bending, bending
from midship.section.girder import girder_section
from midship.solvers.calculix import Progress, solve_steps
from midship.solvers.halves import Halves
from midship.solvers.model import Loads, ShellModel, Solution
from midship.solvers.stress import membrane_stress
from midship.solvers.turning import solve_turning
from midship.structure.mesh import SAME_PLACE, HoldMesh
from midship.structure.tanker.layout import TankLayout
from midship.structure.tanker.net import Layouts, net_mesh
from midship.structure.tanker.tank_model import mesh_tanks

BEAM_TOLERANCE = 0.05


@dataclass(frozen=True, eq=False)
class CargoTanks:
    """The solved model. Its cases are L1 to L7 of App. B Table B.4.1."""

    layouts: Layouts
    gross: HoldMesh
    mesh: HoldMesh  # net
    sprung: Sprung
    by_halves: bool
    forces: Floats  # (cases, nodes, 3) in N
    displacements: Floats  # (cases, nodes, 3) in mm, on the rule's supports
    girder_loads: GirderLoads
    unit_bending: Floats  # (2, nodes, 3) in mm for a kN·m of hogging and of horizontal moment: C1 and C2
    equilibrium_error: float  # the largest
    beam_ratios: tuple[float, float]  # of the plating's stress in C1 and C2 to that of beam theory

    def moments(self, x: float) -> Floats:
        """(cases, 2): M_V and M_H in kN·m."""
        return self.girder_loads.at(x)[:, :2]

    def without_bending(self, x: float) -> Floats:
        """The displacements less those of the hull girder moments at x (App. B 4.5.2.2)."""
        return self.displacements - np.tensordot(self.moments(x), self.unit_bending, axes=1)


def solve_cargo_tanks(run: Run, hold: int) -> CargoTanks:
    design, ship, folder = run.design, run.design.ship, run.folder / f"cargo-tanks-{hold}"
    layouts = TankLayout(ship, design.sections[0], hold), TankLayout(ship, design.sections[-1], hold)
    run.progress("Meshing the cargo tanks", 0.0)
    gross, deduction = mesh_tanks(*layouts, folder), DEDUCTION[ship.fatigue.knuckle.scantlings]
    checked_mesh(gross, layouts, "mesh of the cargo tanks", folder)
    mesh, section = net_mesh(gross, layouts, deduction), bending(girder_section(ship, deduction, hold, openings=False))
    ends, sprung = RigidEnds(mesh, section.neutral_axis, layouts[0].length / 2), on_springs(mesh, layouts[0])
    forces, modes = component_forces(design, mesh, layouts), ends.settlements()
    loads = Loads(*(sprung.padded(np.concatenate(blocks)) for blocks in ((0 * modes, forces), (modes, 0 * forces))))

    by_halves = ship.symmetrical and not run.full_breadth
    arguments = sprung.fixed, loads, folder, lambda done: run.progress("Solving the cargo tanks", 0.2 + 0.8 * done)
    solve, model = _solve_once if run.solver == "once" else solve_steps, replace(sprung.model, unlocked=True)
    held = Halves(model).solve(solve, *arguments) if by_halves else solve(model, *arguments)
    moved, reactions = held.displacements[:, : len(mesh.nodes)], sprung.on_mesh(held.reactions)

    # The end planes are moved until they carry no moment, and the fore one no axial force (Table B.2.9).
    count = len(modes)
    axial = reactions[:, mesh.nodes[:, 0] > mesh.length - SAME_PLACE, 0].sum(axis=1)
    at_ends = np.column_stack([axial, np.tensordot(reactions, modes[1:], axes=((1, 2), (1, 2)))])
    amounts = -at_ends[count:] @ np.linalg.inv(at_ends[:count])
    unit = np.linalg.inv(ends.unwanted(0 * modes, reactions[:count]))[:2]
    displacements, supporting = (
        response[count:] + np.tensordot(amounts, response[:count], axes=1) for response in (moved, reactions)
    )
    unit_bending = np.tensordot(unit, moved[:count], axes=1)

    errors = list(map(equilibrium_error, forces, supporting))
    ratios = _beam_ratios(mesh, layouts[0], unit_bending, section)
    faults = [
        f"{case[0]} is out of equilibrium by {error:.2g} of its load"
        for case, error in zip(LOAD_CASES, errors, strict=True)
        if not error <= EQUILIBRIUM_TOLERANCE
    ] + [
        f"{name} bending gives {ratio:.3f} times the stress of beam theory"
        for name, ratio in zip(("Vertical", "Horizontal"), ratios, strict=True)
        if not abs(ratio - 1) <= BEAM_TOLERANCE
    ]
    if faults:
        raise self_check_failed("The cargo tank model fails its self-check", faults, folder)
    along = ends.girder_loads(forces + supporting)
    return CargoTanks(
        layouts, gross, mesh, sprung, by_halves, forces, displacements, along, unit_bending, max(errors), ratios
    )


def _solve_once(model: ShellModel, fixed: Bools, loads: Loads, folder: Path, progress: Progress | None) -> Solution:
    """With the elements of the local model, so that the two agree where they meet."""
    if progress:
        progress(0.0)
    return solve_turning(model, fixed, loads, folder)


def _beam_ratios(mesh: HoldMesh, layout: TankLayout, unit_bending: Floats, section: Bending) -> tuple[float, float]:
    """The least-squares ratio over the fore-and-aft plating within a web frame space of mid-tank."""
    x, y, z = mesh.centres[: len(mesh.skin)].T
    plating = mesh.of_skin(lambda skin: skin.part.form is Form.PLATE and skin.axis[0] == 1)
    chosen = plating & (np.abs(x - layout.length / 2) < layout.ship.particulars.floor_spacing)
    found = membrane_stress(mesh.model, unit_bending, mesh.axes[:, 0])[:, chosen, 0]
    y, z = y[chosen] - section.centroid_y, z[chosen] - section.neutral_axis
    inertia = np.array([[section.iy, -section.iyz], [-section.iyz, section.iz]])
    expected = np.linalg.solve(inertia, np.array([z, -y])) / 1000
    vertical, horizontal = ((found * expected).sum(axis=1) / (expected**2).sum(axis=1)).tolist()
    return vertical, horizontal
