"""Local meshes and their solver against closed forms."""

from dataclasses import replace

import numpy as np
import pytest

from midship.analysis.sub_model import solve_sub_model
from midship.fatigue.weld_toes import toes
from midship.rules.csr_bc_2006.hot_spots.formulae import extrapolated
from midship.solvers.model import Loads
from midship.solvers.rotations import solve_with_rotations
from midship.solvers.stress import bending_stress, membrane_stress
from midship.structure.local.flanges import plate_flanges
from midship.structure.local.refine import longest_edges, refine
from midship.structure.local.region import cut_out
from midship.structure.local.sizing import Graded, Uniform
from midship.structure.mesh import HoldMesh
from midship.structure.parts import Form, Group, MemberPiece, Role, ShellProperty, X, Y, Z
from midship.structure.shapes import edges, gauss_points
from tests.solvers.specimens import assemble, grid, sweep


def as_mesh(plates, rods=()):
    """A mesh with one part and one skin for each (corners in mm, thickness)."""
    parts = tuple(
        MemberPiece(f"plate {n}", Group.BOTTOM, Form.PLATE, t, 235, role=Role.STRAKE, owner=f"plate {n}")
        for n, (_, t) in enumerate(plates)
    )
    shell_property = np.repeat(np.arange(len(plates)), [len(corners) for corners, _ in plates])
    model = assemble(plates, rods)
    part = np.pad(shell_property, (0, len(model.rods)))
    return HoldMesh(model, False, tuple(ShellProperty(part, X, Z) for part in parts), shell_property, parts, part)


def pressed(mesh, pressure, shells=True):
    """Nodal forces of a pressure in MPa along the normals."""
    shape, _, areas = gauss_points(1000 * mesh.corners, 2)
    forces = np.zeros(mesh.nodes.shape)
    np.add.at(forces, mesh.model.shells, shape.T @ areas * pressure * np.reshape(shells, (-1, 1, 1)))
    return forces[None]


def test_plate_with_a_hole(tmp_path, record_property):
    """Kirsch: three times the far stress. The plate is 40 radii wide, which adds under 1 %."""
    angles, radii = np.linspace(0, np.pi / 2, 33), 100 * 20 ** np.linspace(0, 1, 9)
    rings = np.array([[(r * np.cos(a), r * np.sin(a), 0) for a in angles] for r in radii])
    coarse = as_mesh([(grid(rings), 10.0)])
    spot = (0, 0.1, 0)
    local = refine(cut_out(coarse, spot, 10), Graded(spot, 1.5, 0.006, growth=0.25), tmp_path)
    mesh, nodes = local.mesh, local.mesh.model.nodes

    fixed = np.column_stack([nodes[:, 0] < 1e-6, nodes[:, 1] < 1e-6, np.ones(len(nodes), dtype=bool)])
    pairs = edges(mesh.model.shells)[0]
    rim = pairs[(np.linalg.norm(nodes[pairs], axis=-1) > 1999).all(axis=1)]
    forces = np.zeros((1, len(nodes), 3))
    np.add.at(forces[0, :, 0], rim, 100 * 10 * np.abs(np.diff(nodes[rim, 1])) / 2)
    moved = solve_with_rotations(mesh.model, fixed, Loads(forces, 0 * forces), tmp_path).displacements
    stress = membrane_stress(mesh.model, moved, mesh.axes[:, 0])
    first, second = (np.linalg.norm(1000 * mesh.centres - (0.75, y, 0), axis=1).argmin() for y in (100.75, 102.25))
    factor = extrapolated(stress[0, [first, second]])[0] / 100
    record_property("concentration factor", round(factor, 3))
    assert factor == pytest.approx(3, rel=0.03)


def test_surface_stress_of_a_square_plate_on_a_graded_mesh(tmp_path, record_property):
    """Simply supported, ν = 0.3: M = 0.0479 q a² and w = 0.00406 q a⁴/D (Timoshenko and Woinowsky-Krieger, Table 8)."""
    coarse = as_mesh([(sweep([0, 400, 800], (0, 0), (800, 0), 2), 18.0)])
    spot = (0.4, 0.4, 0)
    local = refine(cut_out(coarse, spot, 1), Graded(spot, 18, 0.2), tmp_path)
    mesh = local.mesh
    fixed = np.repeat((np.abs(mesh.nodes[:, :2] - 0.4).max(axis=1) > 0.4 - 1e-9)[:, None], 3, axis=1)
    forces = pressed(mesh, 0.05)
    found = solve_with_rotations(mesh.model, fixed, Loads(forces, 0 * forces), tmp_path)
    centre = (mesh.model.shells == local.node_at(spot)).any(axis=1)
    stress = bending_stress(mesh.model, found.rotations, mesh.axes[:, 0])[0, centre, :2].mean()
    rigidity = 206_000 * 18**3 / 12 / (1 - 0.3**2)
    deflection = found.displacements[0, local.node_at(spot), 2]
    ratios = [stress / (6 * 0.0479 * 0.05 * 800**2 / 18**2), deflection / (0.00406 * 0.05 * 800**4 / rigidity)]
    record_property("stress and deflection over theory", np.round(ratios, 3).tolist())
    assert ratios == pytest.approx([1, 1], abs=0.03)


def test_surface_stress_at_a_weld_between_pressed_panels(tmp_path, record_property):
    """Long plating over webs is clamped at each: σ = q b²/(2 t²). The parent stands still and has none of it."""
    stations = np.arange(7) * 800.0
    webs = [(sweep(stations, (y, 0), (y, -100)), 40.0) for y in (0, 600, 1200, 1800, 2400)]
    parent = as_mesh([(sweep(stations, (0, 0), (2400, 0), 4), 20.0), *webs])
    spot = (2.4, 1.2, 0)
    region = cut_out(parent, spot, 10)
    local = refine(region, Graded(spot, 20, 0.2, growth=0.2), tmp_path)
    local = replace(local, driven=local.driven | (local.mesh.nodes[:, 2] < -0.099))
    plating = local.mesh.shell_property == 0
    # The outer panels are hinged at their far edges, so 2/3 of the pressure gives them the same moment at the webs.
    share = np.where(np.abs(local.mesh.centres[:, 1] - 1.2) < 0.6, 1, 2 / 3)
    solution = solve_sub_model(
        local, np.zeros((1, *parent.nodes.shape)), pressed(local.mesh, 0.1, plating * share), tmp_path
    )
    found = np.array([extrapolated(solution.at_toe(toe))[0, :, 0] for toe in toes(local, spot, X, plating)])
    bending = (found[:, 1] - found[:, 0]) / 2
    record_property("over theory", round(float(bending.mean()) / 45, 3))
    assert bending == pytest.approx([45] * 4, rel=0.03)


def test_flange_as_plates_is_as_stiff_as_its_rod(tmp_path):
    web = sweep(np.arange(9) * 500.0, (0, 0), (0, 300))
    parent = as_mesh([(web, 10.0)], [(web[:, [3, 2]], 1500.0), (web[:, [0, 1]], 1500.0)])
    local = refine(cut_out(parent, (2, 0, 0), 10), Uniform(100), tmp_path)
    assert longest_edges(local.mesh).max() <= 100.001
    offsets = np.tile([-50.0, 0, 50], (len(local.mesh.nodes), 1))
    plated = plate_flanges(local, np.ones(len(local.mesh.model.rods), dtype=bool), 15, offsets)
    assert len(plated.mesh.model.rods) == 4

    stretched = (parent.model.nodes * (1e-3, 0, -0.3e-3))[None]
    solution = solve_sub_model(plated, stretched, np.zeros((1, *plated.mesh.nodes.shape)), tmp_path)
    middle = np.abs(plated.mesh.centres[: len(plated.origin), 0] - 2) < 0.3
    assert (plated.origin[middle] < 0).any()
    assert np.abs(plated.mesh.normals[plated.origin < 0] @ Y).max() < 1e-9
    assert solution.membrane[0, middle, 0] == pytest.approx(206, rel=0.02)
