import numpy as np
import pytest
from scipy.spatial.transform import Rotation

from midship.errors import SolverError
from midship.solvers.stress import membrane_gradient, membrane_stress, rod_stress
from tests.solvers.specimens import assemble

YOUNG, POISSON = 206_000, 0.3
TURN = Rotation.from_rotvec([0.4, -0.9, 0.6]).as_matrix()
RECTANGLE = np.array([(100, 50, 0), (900, 50, 0), (900, 350, 0), (100, 350, 0)], dtype=float)
IRREGULAR = np.array([(0, 0, 0), (800, 100, 0), (650, 700, 0), (-50, 400, 0)], dtype=float)
TRIANGLE = IRREGULAR[[0, 1, 2, 2]]
WARPED = IRREGULAR + np.outer([60, -20, 90, 0], [0, 0, 1])


def recover(function, corners, field, axis=(1, 0, 0.7)):
    """Apply a displacement field to one element given in its own axes, with both turned in space."""
    model = assemble([((corners @ TURN.T)[None], 10)])
    displacements = field(model.nodes @ TURN) @ TURN.T
    return function(model, displacements[None], (TURN @ axis)[None])[0, 0]


def uniform_stress(points):
    """σ1 = 120, σ2 = -45 and τ12 = 30 MPa."""
    x, y, _ = points.T
    shear = 30 * 2 * (1 + POISSON)
    return np.column_stack([(120 + POISSON * 45) * x + shear * y, (-45 - POISSON * 120) * y, 0 * x]) / YOUNG


def pure_bending(points):
    """σ1 = 0.2·y and σ2 = -0.07·x, by the elasticity solution for a beam."""
    x, y, _ = points.T
    u = 0.2 * x * y + 0.07 * (y**2 + POISSON * x**2) / 2
    v = -0.07 * x * y - 0.2 * (x**2 + POISSON * y**2) / 2
    return np.column_stack([u, v, 0 * x]) / YOUNG


@pytest.mark.parametrize("corners", [RECTANGLE, IRREGULAR, TRIANGLE])
def test_uniform_stress_is_exact_and_has_no_gradient(corners):
    assert recover(membrane_stress, corners, uniform_stress) == pytest.approx([120, -45, 30])
    assert recover(membrane_gradient, corners, uniform_stress) == pytest.approx([0, 0], abs=1e-12)


def test_components_follow_the_axis_and_the_node_order():
    assert recover(membrane_stress, IRREGULAR, uniform_stress, (0, 1, 0)) == pytest.approx([-45, 120, -30])
    assert recover(membrane_stress, IRREGULAR, uniform_stress, (1, 1, 0)) == pytest.approx([67.5, 7.5, -82.5])
    assert recover(membrane_stress, IRREGULAR[::-1], uniform_stress) == pytest.approx([120, -45, -30])


@pytest.mark.parametrize("function", [membrane_stress, membrane_gradient])
@pytest.mark.parametrize("spin", np.eye(3))
def test_rigid_motion_of_a_warped_quad_gives_nothing(function, spin):
    assert np.abs(recover(function, WARPED, lambda points: np.cross(spin, points) + 5)).max() < 1e-8


@pytest.mark.parametrize("first_corner", range(4))
def test_pure_bending_of_a_rectangle_is_exact(first_corner):
    corners = np.roll(RECTANGLE, first_corner, axis=0)
    assert recover(membrane_gradient, corners, pure_bending) == pytest.approx([0.2, -0.07])
    assert recover(membrane_gradient, corners[::-1], pure_bending) == pytest.approx([-0.2, -0.07])
    assert recover(membrane_stress, corners, pure_bending) == pytest.approx([0.2 * 200, -0.07 * 500, 0], abs=1e-9)


def test_a_triangle_has_no_gradient():
    assert not recover(membrane_gradient, TRIANGLE, pure_bending).any()


def test_an_axis_normal_to_the_plate_is_refused():
    with pytest.raises(SolverError, match="normal to it"):
        recover(membrane_stress, RECTANGLE, uniform_stress, (0, 0, 1))


def test_rod_stress_comes_from_stretch_alone():
    model = assemble([], [(np.array([[(0, 0, 0), (300, 400, 1200)]]), 100)])
    cases = np.array([1e-3 * model.nodes, -2e-3 * model.nodes, np.cross([1, 2, 3], model.nodes)])
    assert rod_stress(model, cases)[:, 0] == pytest.approx([206, -412, 0])
