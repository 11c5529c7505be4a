"""The pressure integrator against closed forms."""

from dataclasses import replace

import numpy as np
import pytest

from midship.analysis.pressures import PressureIntegrator, resultant
from midship.structure.parts import SEA, VOID
from tests.solvers.specimens import split, sweep
from tests.validation.test_local_models import as_mesh

WALL = sweep([0, 700, 2000], (0, 0), (0, 3000), 3)  # 2 m long and 3 m high


def all_faces(corners, order=2, side=1):
    mesh = as_mesh([(corners, 10.0)])
    return mesh, PressureIntegrator(mesh, order).faces(np.arange(len(corners)), side)


@pytest.mark.parametrize("corners", [WALL, split(WALL)], ids=["quads", "triangles"])
@pytest.mark.parametrize("order", [2, 3])
@pytest.mark.parametrize("side", [1, -1])
def test_a_head_of_water_thrusts_on_a_wall_at_a_third_of_its_height(corners, order, side):
    mesh, faces = all_faces(corners, order, side)
    forces = faces.pressure_forces(10 * (3 - faces.points[:, 2]))
    assert resultant(forces) == pytest.approx(-side * mesh.normals[0] * 10 * 3**2 / 2 * 2)
    assert forces[:, 1] @ mesh.nodes[:, 2] / forces[:, 1].sum() == pytest.approx(1)


def test_nodal_forces_are_consistent():
    """A triangular load on one element puts a third of itself on the light edge and two thirds on the heavy one."""
    mesh, faces = all_faces(sweep([0, 1000], (0, 0), (1000, 0)))
    forces = faces.pressure_forces(12 * faces.points[:, 0])
    assert np.abs(forces[:, 2]) == pytest.approx(1000 + 1000 * mesh.nodes[:, 0])


def test_three_points_integrate_a_quintic_and_two_do_not():
    totals = []
    for order in (2, 3):
        _, faces = all_faces(sweep([0, 1000], (0, 0), (1000, 0)), order)
        totals.append(abs(resultant(faces.pressure_forces(faces.points[:, 0] ** 5))[2]))
    assert totals == pytest.approx([11 / 72, 1 / 6])


def test_a_traction_acts_in_its_own_direction():
    _, faces = all_faces(WALL)
    traction = np.tile([1.0, 2.0, -3.0], (len(faces.points), 1))
    assert resultant(faces.traction_forces(traction)) == pytest.approx([6, 12, -18])


@pytest.mark.parametrize("drawn", [1, -1])
def test_a_wedge_floats_by_its_displacement_whichever_way_it_is_drawn(drawn):
    """It is 2 m long, 1 m deep and 2 m wide at the waterline. The sea wets both faces of its keel plate."""
    lines = [((0, 0), (1000, 1000))[::drawn], ((0, 0), (-1000, 1000)), ((0, 0), (500, -500))]
    mesh = as_mesh([(sweep([0, 2000], *line, 2), 10.0) for line in lines])
    faces_down = mesh.normals[::2, 2] < 0
    spaces = [(SEA, VOID) if down else (VOID, SEA) for down in faces_down[:2]] + [(SEA, SEA)]
    properties = (
        replace(plate, front=front, back=back)
        for plate, (front, back) in zip(mesh.shell_properties, spaces, strict=True)
    )
    faces = PressureIntegrator(replace(mesh, shell_properties=tuple(properties)), 2).bounding(SEA)
    assert set(faces.shell) == {0, 1, 2, 3}
    assert resultant(faces.pressure_forces(10 * (1 - faces.points[:, 2]))) == pytest.approx([0, 0, 20])


def test_no_wetted_face_gives_no_force():
    mesh = as_mesh([(WALL, 10.0)])
    faces = PressureIntegrator(mesh, 2).bounding(SEA)
    assert np.array_equal(faces.pressure_forces(np.zeros(0)), np.zeros(mesh.nodes.shape))
