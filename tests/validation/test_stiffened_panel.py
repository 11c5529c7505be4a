"""A tee with its plating, meshed and solved as in a hold, against Timoshenko beam theory."""

import numpy as np
import pytest

from midship.analysis.stresses import Stresses
from midship.ship.profiles import Profile
from midship.solvers.calculix import solve_once
from midship.solvers.model import Loads
from midship.structure.builder import Builder, vector
from midship.structure.layout import at_stations
from midship.structure.mesh import mesh_structure
from midship.structure.parts import Form, Group, MemberPiece, Role, ShellProperty, X, stiffener_part

SPAN, BAYS, LOAD = 10_200, 12, 20.0  # mm, elements, N/mm
# Plate 800 x 18, web 350 x 12 and flange 150 x 18: area, height of the centroid above the plate's middle, own inertia.
PIECES = np.array([(14_400, 0, 800 * 18**3 / 12), (4200, 184, 12 * 350**3 / 12), (2700, 368, 150 * 18**3 / 12)])

PLATE = MemberPiece("plate", Group.BOTTOM, Form.PLATE, 18, 235, role=Role.STRAKE, owner="plate")


@pytest.mark.parametrize("slope", [0, 45])
def test_deflection_and_plate_stress(tmp_path, slope, record_property):
    across = np.array([np.cos(np.radians(slope)), np.sin(np.radians(slope))])
    outward = np.array([0, -across[1], across[0]])
    lines = [at_stations(np.linspace(0, SPAN / 1000, BAYS + 1), 5 + offset * across) for offset in (-0.4, 0, 0.4)]
    profile, builder = Profile.parse("T 350x12+150x18"), Builder()
    for edge in lines[::2]:
        builder.strip(edge, lines[1], ShellProperty(PLATE, X, vector(outward)))
    builder.stiffener(lines[1], outward, profile, 18, stiffener_part(PLATE, profile, 235))
    mesh = mesh_structure(builder, None, tmp_path)

    x = mesh.nodes[:, 0]
    on_toe = np.isclose(mesh.nodes[:, 1:], 5).all(axis=1)
    at_ends = np.isclose(x, 0) | np.isclose(x, SPAN / 1000)
    fixed = np.column_stack([on_toe & np.isclose(x, SPAN / 2000), at_ends, at_ends])
    forces = np.outer(on_toe & ~at_ends, outward * LOAD * SPAN / BAYS)[None]
    moved = solve_once(mesh.model, fixed, Loads(forces, 0 * forces), tmp_path).displacements

    area, height, own = PIECES.T
    neutral_axis = area @ height / area.sum()
    inertia = own.sum() + area @ (height - neutral_axis) ** 2
    deflection = 5 * LOAD * SPAN**4 / (384 * 206_000 * inertia) + LOAD * SPAN**2 / (8 * 206_000 / 2.6 * 368 * 12)
    moment = LOAD * (SPAN**2 / 8 - (SPAN / BAYS) ** 2 / 4)  # midway along the two middle elements
    middle = np.abs(mesh.centres[:, 0] - SPAN / 2000) < 0.5
    stress = Stresses.recover(mesh, moved, np.zeros(0)).membrane[0, :, 0]
    plate = middle & mesh.of_part(lambda part: part.form is Form.PLATE)
    rod = middle & (np.arange(len(middle)) >= len(mesh.shell_property))
    rod_height = 1000 * (mesh.centres[rod][0] - (0, 5, 5)) @ outward
    ratios = [
        moved[0, fixed[:, 0]][0] @ outward / deflection,
        stress[plate].mean() / (-moment * neutral_axis / inertia),
        stress[rod].mean() / (moment * (rod_height - neutral_axis) / inertia),
    ]
    record_property("deflection, plate and flange stress over theory", np.round(ratios, 4).tolist())
    assert ratios == pytest.approx([1, 1, 1], abs=0.02)
