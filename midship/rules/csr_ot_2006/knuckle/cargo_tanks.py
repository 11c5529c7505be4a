"""A tanker's cargo tank model for fatigue: its loads, supports and solution (CSR-OT App. B 2.6, 4.3 and 4.4)."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from midship.analysis.deck import Deck
from midship.analysis.global_model import Conditions, GlobalModel, SupportScheme, global_run
from midship.analysis.pressures import PressureIntegrator
from midship.analysis.rigid_ends import MOMENTS, GirderLoads, RigidEnds
from midship.analysis.self_checks import checked_mesh, self_check_failed
from midship.arrays import Bools, Floats, Ints
from midship.prepared import Design
from midship.results.model_record import Fields, ModelRecord, Specifics, net_fields
from midship.results.part import Run
from midship.rules.csr_ot_2006.knuckle.formulae import DEDUCTION, LOAD_CASES
from midship.rules.csr_ot_2006.loads.motions import FULL_LOAD, motions_in_conditions
from midship.rules.csr_ot_2006.loads.pressures import sea_pressure_amplitude
from midship.rules.csr_ot_2006.loads.tanks import LEAST_DENSITY, full_tanks
from midship.section.bending import Bending, bending
from midship.section.half import OUTSIDE
from midship.section.hull_girder import girder_section
from midship.solvers.model import Loads, ShellModel
from midship.solvers.stress import membrane_stress
from midship.structure.mesh import MM, SAME_PLACE, HoldMesh
from midship.structure.net import net_mesh
from midship.structure.parts import Form, Role
from midship.structure.tanker.layout import TANKS, Layouts, TankLayout, beside
from midship.structure.tanker.tank_model import mesh_tanks

_ROD = 10.0  # mm; the length of a rod that stands for a spring (2.6.2.3)
# Table B.2.10: the axis of each member's springs, the plating that has them, and the rest of its shear area.
_SPRINGS = (
    (1, "deck", ()),
    (1, "inner bottom", ("hopper", "stringer")),
    (1, "bottom", ("bilge",)),
    (2, "side", ("bilge",)),
    (2, "inner side", ("hopper", "topside", "girder")),
    (2, "longitudinal bulkhead", ("girder",)),
)


BEAM_TOLERANCE = 0.05


CASE_NAMES = tuple(f"{case}, {load}" for case, _, load in LOAD_CASES)


def component_forces(design: Design, mesh: HoldMesh, layouts: Layouts) -> Floats:
    """Forces (7, nodes, 3) in N of L1 to L7 (Table B.4.1) at full range, for the port knuckle, on any mesh."""
    layout, count = layouts[0], len(mesh.shell_property)
    loaded, ballast = motions_in_conditions(design.ship)
    middle = layout.offset + layout.length / 2
    tanks = full_tanks(design, layout.middle, FULL_LOAD, LEAST_DENSITY)
    integrator, forces = PressureIntegrator(mesh, order=2), np.zeros((len(LOAD_CASES), *mesh.nodes.shape))
    near, cells = beside(mesh, layouts)
    for face, where, cell in zip((1, -1), near[:, :count], cells[:, :count], strict=True):
        sides, hold_indices = np.where(where[:, 1] < 0, -1, 1), np.searchsorted(layout.bulkheads, where[:, 0]) - 1
        for case, ship_motions, side in ((0, loaded, 1), (1, loaded, -1), (5, ballast, 1), (6, ballast, -1)):
            faces = integrator.faces(np.flatnonzero((cell == OUTSIDE) & (sides == side)), face)
            _, y, z = faces.points.T
            forces[case] += faces.pressure_forces(sea_pressure_amplitude(ship_motions, middle, y, z))
        for (side, number), tank in tanks.items():
            wet = (cell == number) & (sides == side) & (hold_indices >= 0) & (hold_indices < TANKS) & tank.is_cargo
            faces = integrator.faces(np.flatnonzero(wet), face)
            x, y, z = faces.points.T
            in_middle = x + layout.offset + layout.tank_length * (1 - hold_indices[faces.shell])
            forces[2:5] += list(map(faces.pressure_forces, tank.dynamic_pressures(loaded, in_middle, y, z)))
    return 2 * forces


@dataclass(frozen=True, eq=False)
class Sprung:
    """The model with a rod to the ground for each spring. The ground's nodes follow those of the mesh."""

    model: ShellModel
    fixed: Bools  # the ground, and both end planes in x
    held: Ints  # the mesh's node that each spring holds

    def padded(self, vectors: Floats) -> Floats:
        return np.pad(vectors, ((0, 0), (0, len(self.held)), (0, 0)))

    def on_mesh(self, reactions: Floats) -> Floats:
        """Reactions (cases, nodes, 3), with each spring's on the node that it holds."""
        found = reactions[:, : -len(self.held)].copy()
        np.add.at(found.swapaxes(0, 1), self.held, reactions[:, -len(self.held) :].swapaxes(0, 1))
        return found


def on_springs(mesh: HoldMesh, layout: TankLayout) -> Sprung:
    """Springs of c = 0.77 E A_s/(l_tk n) along the members of both end sections (2.6.2.1)."""
    model, ship = mesh.model, layout.ship
    roles = {strake.name: strake.role for strake in ship.strakes}
    role = mesh.of_part(lambda part: roles[part.owner] if part.role is Role.STRAKE else "")[: len(mesh.shell_property)]
    held, offsets, areas = [], [], []
    ends = [np.abs(mesh.nodes[:, 0] - x) < SAME_PLACE for x in (0, mesh.length)]
    for at_end in ends:
        touching = at_end[model.shells].any(axis=1)
        for axis, main, others in _SPRINGS:
            sprung = touching & (role == main)
            nodes = np.unique(model.shells[sprung][at_end[model.shells[sprung]]])
            # A spring in the centre plane could not be its own mirror image.
            nodes = nodes[model.nodes[nodes, 1] != 0] if axis == 1 else nodes
            shells = sprung | (touching & np.isin(role, others) & _in_way(mesh, role, sprung, main))
            shear_area = MM * np.ptp(mesh.corners[shells, :, axis], axis=1) @ model.thickness[shells]
            stiffness = ship.fatigue.knuckle.constants["spring"] * shear_area / (MM * layout.tank_length)
            held += nodes.tolist()
            offsets += list(_ROD * np.outer(np.sign(model.nodes[nodes, axis]), np.eye(3)[axis]))
            areas += [stiffness * _ROD / max(len(nodes), 1)] * len(nodes)
    rods = np.column_stack([held, len(model.nodes) + np.arange(len(held))])
    grounded = replace(
        model,
        nodes=np.vstack([model.nodes, model.nodes[held] + offsets]),
        rods=np.vstack([model.rods, rods]),
        rod_area=np.concatenate([model.rod_area, areas]),
    )
    fixed = np.vstack([np.outer(ends[0] | ends[1], (True, False, False)), np.ones((len(held), 3), dtype=bool)])
    return Sprung(grounded, fixed, rods[:, 0])


def _in_way(mesh: HoldMesh, role: np.ndarray, sprung: Bools, main: str) -> Bools:
    """Only the girder under a bulkhead or the hopper counts with it, and the stringer at the hopper's top."""
    above = mesh.corners[sprung if main == "longitudinal bulkhead" else role == "hopper"].reshape(-1, 3).round(2)
    _, y, z = mesh.centres[: len(role)].round(2).T
    if not len(above):
        return np.zeros(len(role), dtype=bool)
    under = np.isin(y, above[above[:, 2] == above[:, 2].min(), 1])
    return np.select([role == "girder", role == "stringer"], [under, z == above[:, 2].max()], True)


@dataclass(frozen=True, eq=False)
class CargoTanks:
    """The solved model. Its cases are L1 to L7 of App. B Table B.4.1."""

    layouts: Layouts
    gross: HoldMesh
    mesh: HoldMesh  # net
    sprung: Sprung
    symmetry_split: bool
    forces: Floats  # (cases, nodes, 3) in N
    displacements: Floats  # (cases, nodes, 3) in mm, on the rule's supports
    girder_loads: GirderLoads
    unit_bending: Floats  # (2, nodes, 3) in mm for a kN·m of hogging and of horizontal moment: C1 and C2
    equilibrium_error: float  # the largest
    beam_ratios: tuple[float, float]  # of the plating's stress in C1 and C2 to that of beam theory

    def moments(self, x: float) -> Floats:
        """The moments M_V and M_H (cases, 2) in kN·m."""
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
    net = design.net(deduction)
    mesh = net_mesh(gross, net.mesh_losses(gross, layouts), ship)
    section = bending(girder_section(ship, net, hold, openings=False))
    ends, sprung = RigidEnds(mesh, section.neutral_axis, layouts[0].length / 2), on_springs(mesh, layouts[0])
    forces, symmetry_split = component_forces(design, mesh, layouts), ship.symmetrical and not run.full_breadth
    model = GlobalModel(
        name="the cargo tanks",
        folder=folder,
        shells=replace(sprung.model, unlocked=True),
        supports=_supports(sprung, ends),
        cases=CASE_NAMES,
        forces=sprung.padded(forces),
        joints="rigid",  # as in the knuckle's model, so that the two agree where they meet
        symmetry_split=symmetry_split,
    )
    with global_run(
        [model], run.solver, lambda done: run.progress("Solving the cargo tanks", 0.2 + 0.8 * done)
    ) as found:
        (solution,) = found.solutions
    displacements, unit_bending = (
        moved[:, : len(mesh.nodes)] for moved in (solution.displacements, solution.unit_bending)
    )
    ratios = _beam_ratios(mesh, layouts[0], unit_bending, section)
    if faults := [
        f"{name} bending gives {ratio:.3f} times the stress of beam theory"
        for name, ratio in zip(("Vertical", "Horizontal"), ratios, strict=True)
        if not abs(ratio - 1) <= BEAM_TOLERANCE
    ]:
        raise self_check_failed("The cargo tank model fails its self-check", faults, folder)
    along, error = ends.girder_loads(forces + sprung.on_mesh(solution.reactions)), max(solution.equilibrium_errors)
    return CargoTanks(
        layouts, gross, mesh, sprung, symmetry_split, forces, displacements, along, unit_bending, error, ratios
    )


def _supports(sprung: Sprung, ends: RigidEnds) -> SupportScheme:
    """The end planes are moved until they carry no moment, and the fore one no axial force (Table B.2.9)."""
    mesh, modes = ends.mesh, ends.settlements()

    def at_ends(_: Floats, reactions: Floats) -> Floats:
        reactions = sprung.on_mesh(reactions)
        axial = reactions[:, mesh.nodes[:, 0] > mesh.length - SAME_PLACE, 0].sum(axis=1)
        return np.column_stack([axial, np.tensordot(reactions, modes[1:], axes=((1, 2), (1, 2)))])

    bending = Conditions(lambda forces, reactions: ends.unwanted(sprung.on_mesh(forces), sprung.on_mesh(reactions)))
    settlements = sprung.padded(modes)
    return SupportScheme(sprung.fixed, Loads(0 * settlements, settlements), Conditions(at_ends), bending, MOMENTS)


def _beam_ratios(mesh: HoldMesh, layout: TankLayout, unit_bending: Floats, section: Bending) -> tuple[float, float]:
    """The least-squares ratio over the fore-and-aft plating within a web frame space of mid-tank."""
    x, y, z = mesh.centres[: len(mesh.shell_property)].T
    plating = mesh.of_property(
        lambda shell_property: shell_property.part.form is Form.PLATE and shell_property.axis[0] == 1
    )
    chosen = plating & (np.abs(x - layout.length / 2) < layout.ship.particulars.floor_spacing)
    found = membrane_stress(mesh.model, unit_bending, mesh.axes[:, 0])[:, chosen, 0]
    y, z = y[chosen] - section.centroid_y, z[chosen] - section.neutral_axis
    inertia = np.array([[section.iy, -section.iyz], [-section.iyz, section.iz]])
    expected = np.linalg.solve(inertia, np.array([z, -y])) / 1000
    vertical, horizontal = ((found * expected).sum(axis=1) / (expected**2).sum(axis=1)).tolist()
    return vertical, horizontal


@dataclass(frozen=True, eq=False, kw_only=True)
class CargoTankCases(Specifics):
    """What the record of a cargo tank model has of its own."""

    has_cross_check = False

    layout: TankLayout
    symmetry_split: bool
    frame: float  # x of the knuckle's web frame
    moments: Floats  # (cases, 2): M_V and M_H there, kN·m
    displacements: np.ndarray  # (cases, nodes, 3) in mm, less those of these moments, in single precision
    equilibrium_error: float
    beam_ratios: tuple[float, float]

    def summary(self) -> dict[str, Any]:
        return {
            "by_halves": self.symmetry_split,
            "equilibrium_error": self.equilibrium_error,
            "stress_over_beam_theory": dict(zip(("vertical", "horizontal"), self.beam_ratios, strict=True)),
            "cases": [
                {"name": name, "moment_knm": vertical, "horizontal_moment_knm": horizontal}
                for name, (vertical, horizontal) in zip(CASE_NAMES, self.moments.tolist(), strict=True)
            ],
        }

    def fields(self, mesh: HoldMesh) -> Fields:
        return net_fields(mesh, [(CASE_NAMES, self.displacements)])


def cargo_tank_record(tanks: CargoTanks, frame: float) -> ModelRecord[CargoTankCases]:
    layout = tanks.layouts[0]
    return ModelRecord(
        name=f"cargo tanks, hold {layout.middle}",
        folder=f"cargo-tanks-{layout.middle}",
        mesh=replace(tanks.mesh),  # without what it has cached
        offset=layout.offset,
        deck=_deck(tanks),
        cross_check=None,
        specifics=CargoTankCases(
            layout=layout,
            symmetry_split=tanks.symmetry_split,
            frame=frame,
            moments=tanks.moments(frame),
            displacements=tanks.without_bending(frame).astype(np.float32),
            equilibrium_error=tanks.equilibrium_error,
            beam_ratios=tanks.beam_ratios,
        ),
    )


def _deck(tanks: CargoTanks) -> Deck:
    """L1 and L2 together, with the solved displacements in place of the supports, on the port half if that will do."""
    model, case = replace(tanks.mesh.model, unlocked=True), "L1 and L2, ends displaced as solved"
    forces, moved = tanks.forces[:2].sum(axis=0), tanks.displacements[:2].sum(axis=0)
    fixed = tanks.sprung.fixed[: len(forces)].copy()
    fixed[tanks.sprung.held] |= (
        np.diff(tanks.sprung.model.nodes[tanks.sprung.model.rods[len(model.rods) :]], axis=1)[:, 0] != 0
    )
    deck = Deck(case, model, fixed, forces, moved)
    return deck.symmetric_part() if tanks.symmetry_split else deck
