"""The solve and the stress recovery against published shell benchmarks and beam theory."""

from itertools import pairwise

import numpy as np
import pytest

from midship.solvers.calculix import solve_once
from midship.solvers.stress import membrane_gradient, membrane_stress
from tests.solvers.specimens import assemble, force_cases, node_at, sweep


def folded_plate(stations, profile, thickness, divisions=1, **material):
    plates = [(sweep(stations, *edge, divisions), thickness) for edge in pairwise(profile)]
    return assemble(plates, unlocked=True, **material)


def spread(model, force_per_shell):
    forces = np.zeros(model.nodes.shape)
    np.add.at(forces, model.shells, force_per_shell[:, None] / 4)
    return forces


def area_vectors(model):
    corners = model.nodes[model.shells]
    return np.cross(corners[:, 2] - corners[:, 0], corners[:, 3] - corners[:, 1]) / 2


def along_x(model):
    return np.tile([1.0, 0, 0], (len(model.shells), 1))


def test_scordelis_lo_roof(tmp_path, record_property):
    """MacNeal and Harder (1985): the middle of a free edge sinks by 0.3024. The whole roof, 32 × 32 elements."""
    angles = np.radians(np.linspace(-40, 40, 33))
    profile = 25 * np.column_stack([np.sin(angles), np.cos(angles)])
    model = folded_plate(np.linspace(0, 50, 33), profile, 0.25, young=4.32e8, poisson=0.0)
    fixed = np.zeros(model.nodes.shape, dtype=bool)
    fixed[np.isin(model.nodes[:, 0], [0, 50]), 1:] = True
    fixed[node_at(model, 25, 0, 25), 0] = True
    weight = np.outer(np.linalg.norm(area_vectors(model), axis=1), [0, 0, -90])

    displacements = solve_once(model, fixed, force_cases(spread(model, weight)), tmp_path).displacements

    sinking = -displacements[0, node_at(model, 25, *profile[0]), 2]
    record_property("deflection", round(float(sinking), 4))
    assert sinking == pytest.approx(0.3024, rel=0.02)

    # By statics, the ring of elements beside mid-span carries the moment of a simple beam: mostly by its
    # membrane stresses, and about 1 % each by their gradients and by the bending of the plate itself.
    step, width = 50 / 32, np.linalg.norm(profile[1] - profile[0])
    station = 25 - step / 2
    centres = model.nodes[model.shells].mean(axis=1)
    ring = np.isclose(centres[:, 0], station)
    axial = membrane_stress(model, displacements, along_x(model))[0, ring, 0]
    gradient = membrane_gradient(model, displacements, along_x(model))[0, ring, 0]
    slope = -centres[ring, 1] / 25
    moment = -0.25 * width * np.sum(axial * centres[ring, 2] + gradient * slope * width**2 / 12)
    rows = [[node_at(model, x, *point) for point in profile] for x in (25 - step, 25, 25 + step)]
    outwards = np.sum(displacements[0, rows, 1:] * profile / 25, axis=-1)
    plate_moment = 4.32e8 * 0.25**3 / 12 * np.diff(outwards, 2, axis=0)[0] / step**2 * np.cos(angles)
    # Outer fibres have both a longer arm about the roof's axis and more width, so the plate's moment counts twice.
    moment += 2 * width * np.sum(plate_moment[1:] + plate_moment[:-1]) / 2
    assert moment == pytest.approx(90 * 32 * width * station * (50 - station) / 2, rel=0.005)


TOO_COARSE = pytest.mark.xfail(
    raises=AssertionError, strict=True, reason="one element across the flange reads 5.2 % high"
)


@pytest.mark.parametrize(("lengthwise", "across"), [pytest.param(8, 1, marks=TOO_COARSE), (16, 2), (40, 8)])
def test_nafems_le5_z_section_in_torsion(tmp_path, lengthwise, across, record_property):
    """NAFEMS gives -108 MPa at a flange tip 2.5 m from the wall; published shell results lie 3 to 4 % beyond it."""
    profile = [(-1000, -1000), (-1000, 0), (1000, 0), (1000, 1000)]
    model = folded_plate(np.linspace(0, 10_000, lengthwise + 1), profile, 100, across, young=210_000.0)
    x, y, z = model.nodes.T
    fixed = np.repeat(x[:, None] == 0, 3, axis=1)
    forces = np.zeros(fixed.shape)
    share = np.where(np.isin(np.abs(z), [0, 1000]), 0.5, 1.0) / across
    forces[:, 2] = 600e3 * share * np.sign(y) * ((x == 10_000) & (np.abs(y) == 1000))

    displacements = solve_once(model, fixed, force_cases(forces), tmp_path).displacements

    # Stress at the tip's edge in the two elements that meet there. In this flange e2 points up.
    at_tip = (model.shells == node_at(model, 2500, 1000, 1000)).any(axis=1)
    centre = membrane_stress(model, displacements, along_x(model))[0, at_tip, 0]
    gradient = membrane_gradient(model, displacements, along_x(model))[0, at_tip, 0]
    stress = float(np.mean(centre + gradient * 500 / across))
    record_property("stress", round(stress, 1))
    assert stress == pytest.approx(-108, rel=0.05)


def test_corrugated_strip_against_beam_theory(tmp_path, record_property):
    """The middle of seven pitches, with one element to each flange and web, simply supported under pressure."""
    span, flange, run, depth, thickness, pressure = 16_000, 900, 400, 1000, 18, 0.1
    pitch, web = 2 * (flange + run), np.hypot(run, depth)
    profile = [(0, 0), (flange, 0), (flange + run, depth), (2 * flange + run, depth), (pitch, 0)]
    pitches = 7
    profile = [(y + pitch * index, z) for index in range(pitches) for y, z in profile[:-1]] + [(pitch * pitches, 0)]
    model = folded_plate(np.linspace(0, span, 21), profile, thickness)
    x, y, _ = model.nodes.T
    fixed = np.zeros(model.nodes.shape, dtype=bool)
    fixed[np.isin(x, [0, span]), 1:] = True
    fixed[np.isin(y, [0, pitch * pitches]), 1] = True
    middle = 3 * pitch
    fixed[node_at(model, span / 2, middle, 0), 0] = True
    forces = spread(model, -pressure * area_vectors(model))

    displacements = solve_once(model, fixed, force_cases(forces), tmp_path).displacements

    inertia = thickness * depth**2 * (flange / 2 + web / 6)
    line_load = pressure * pitch
    shear_stiffness = model.young / (2 * (1 + model.poisson)) * 2 * thickness * depth**2 / web
    deflection = 5 * line_load * span**4 / (384 * model.young * inertia) + line_load * span**2 / (8 * shear_stiffness)

    centres = model.nodes[model.shells].mean(axis=1)
    stress = membrane_stress(model, displacements, along_x(model))[0]

    def stress_at(*point):
        return stress[np.linalg.norm(centres - point, axis=1).argmin()]

    bending = line_load * 7600 * (span - 7600) / 2 * (depth / 2) / inertia
    mean_shear = line_load * (span / 2 - 3600) / (2 * thickness * depth)
    ratios = [
        displacements[0, node_at(model, span / 2, middle, 0), 2] / -deflection,
        stress_at(7600, middle + flange / 2, 0)[0] / bending,
        stress_at(7600, middle + 1.5 * flange + run, depth)[0] / -bending,
        stress_at(3600, middle + flange + run / 2, depth / 2)[2] / -mean_shear,
    ]
    record_property("deflection, both flanges' stress and web shear over theory", np.round(ratios, 4).tolist())
    assert ratios == pytest.approx([1] * 4, rel=0.02)
