"""Section properties against published sections, a solid-section program and the shell model of a hold."""

import numpy as np
import pytest

from midship.analysis.stresses import Stresses
from midship.design import prepare
from midship.section.bending import bending
from midship.section.girder import girder_section
from midship.section.shear_flow import shear_flow
from midship.section.torsion import torsion
from midship.solvers.calculix import solve_once
from midship.solvers.model import Loads
from midship.structure.builder import Builder
from midship.structure.hull import add_plating
from midship.structure.layout import Layout
from midship.structure.mesh import SAME_PLACE, mesh_structure
from midship.structure.webs import add_webs
from tests.ships.plate_tables import IACS_HALF, chain, section_of
from tests.ships.variants import with_hold


def test_iacs_shear_flow_section(record_property):
    """The moments are from IACS CSR (January 2019), Pt 1 Ch 5 App 1. The flows were worked out separately."""
    section = section_of(IACS_HALF)
    found, flow = bending(section), shear_flow(section)
    half = np.array([found.area, found.area * found.neutral_axis, found.iy + found.area * found.neutral_axis**2]) / 2
    record_property("half section", half.round(3).tolist())
    assert half == pytest.approx([1.416, 11.686, 185.138], abs=0.002)
    middles = [
        2.295, 6.348, 7.677, 9.663, 11.684, -15.711, -8.443, -2.258, 29.264, 14.375, 4.415, -3.011, -7.821, 2.639,
        1.133,
    ]  # fmt: skip
    assert 1000 * flow.at(0.5)[:15] == pytest.approx(middles, abs=0.002)
    assert 1000 * flow.peak.max() == pytest.approx(29.44, abs=0.005)
    assert flow.peak_points[8] == pytest.approx((16.13, found.neutral_axis))


def test_iacs_torsion_section(record_property):
    """CSR-BC Ch 8 App 1, Tables 1 to 3. The printed ω misses zero on the centreline by 2.75 m² at node 10."""
    nodes = [
        (0, 0), (14.42, 0), (16.13, 1.72), (16.13, 6.11), (11.7, 1.68), (0, 1.68), (16.13, 14.15), (16.13, 19.6),
        (7.5, 20.25), (7.5, 19.63), (0, 20.25),
    ]  # fmt: skip
    plates = [
        (0, 1, 17), (1, 2, 17), (2, 3, 18), (3, 4, 19), (4, 5, 21), (3, 6, 18), (6, 7, 21), (7, 8, 24), (8, 9, 24),
        (9, 6, 15), (8, 10, 12),
    ]  # fmt: skip
    published = [0, -50.98, -38.97, -7.25, -30.53, -0.06, -13.13, 22.77, 79.27, 77.28]
    separately = [0, -51.56, -39.59, -7.70, -30.92, 0, -12.83, 23.10, 80.35, 78.33, 0]
    found = torsion(section_of([(*nodes[start], *nodes[end], thickness) for start, end, thickness in plates]))
    omega = np.array([found.sectorial_at(node) for node in nodes])
    record_property("largest difference in ω", round(float(np.abs(omega[:10] - published).max()), 2))
    record_property("shear centre", round(found.shear_centre[1], 3))
    assert omega[:10] == pytest.approx(published, abs=1.1)
    assert found.shear_centre[1] == pytest.approx(5.894, rel=0.015)
    assert omega == pytest.approx(separately, abs=0.006)
    assert (found.shear_centre[1], found.constant, found.warping_constant) == pytest.approx(
        (5.811, 358.4, 3367), rel=3e-4
    )


def test_pilkeys_channel(record_property):
    """W. D. Pilkey, Analysis and Design of Elastic Beams (2002), example B.2, as quoted by sectionproperties.

    His values are for the solid outline, whose walls are an eighth as thick as the flanges are wide.
    """
    inch = 0.0254
    section = section_of(chain(inch * np.array([(0, 9), (-8, 9), (-8, -9), (0, -9)]), 25.4))
    bent, twisted = bending(section), torsion(section)
    found = {
        "area": (bent.area / inch**2, 34.0, 1e-9),
        "centroid": (bent.centroid_y / inch + 8, 1.875, 0.005),
        "strong inertia": (bent.iy / inch**4, 1787.833, 0.005),
        "weak inertia": (bent.iz / inch**4, 223.302, 0.01),
        "shear centre": (twisted.shear_centre[0] / inch + 8, -2.86769, 0.02),
        "torsion constant": (twisted.constant / inch**4, 11.28862, 0.005),
        "warping constant": (twisted.warping_constant / inch**6, 12763.15, 0.02),
    }
    for name, (value, published, tolerance) in found.items():
        record_property(name, round(value / published, 4))
        assert value == pytest.approx(published, rel=tolerance), name


def test_an_unsymmetrical_section_of_two_cells_against_sectionproperties(record_property):
    analysis, geometry = (pytest.importorskip(f"sectionproperties.{name}") for name in ("analysis", "pre.geometry"))
    shapely = pytest.importorskip("shapely")
    plates = [
        *chain([(-0.4, 0), (0.6, 0), (0.6, 0.4), (-0.4, 0.4), (-0.4, 0)], 8),
        (-0.1, 0, -0.1, 0.4, 5),
        *chain([(0.6, 0.4), (0.6, 0.9), (0.35, 0.9)], 8),
    ]
    strips = [
        shapely.LineString([plate[:2], plate[2:4]]).buffer(plate[4] / 2000, cap_style="square") for plate in plates
    ]
    outline = shapely.union_all(strips, grid_size=1e-6).simplify(1e-6)
    solid = analysis.Section(geometry.Geometry(shapely.affinity.scale(outline, 1e3, 1e3, origin=(0, 0))).create_mesh(0))
    solid.calculate_geometric_properties()
    solid.calculate_warping_properties()

    section = section_of(plates)
    bent, twisted = bending(section), torsion(section)
    found = [
        1e6 * bent.area,
        *1e12 * np.array([bent.iy, bent.iz, bent.iyz, twisted.constant]),
        1e18 * twisted.warping_constant,
    ]
    ratios = np.array(found) / [solid.get_area(), *solid.get_ic(), solid.get_j(), solid.get_gamma()]
    record_property("A, Iy, Iz, Iyz, It, Iω over sectionproperties", ratios.round(4).tolist())
    assert ratios == pytest.approx(1, abs=0.02)
    assert 1000 * np.array(twisted.shear_centre) == pytest.approx(solid.get_sc(), abs=3)

    upright = np.flatnonzero(np.ptp(section.points[:, :, 0], axis=1) == 0)
    stresses = solid.get_stress_at_points(1000 * section.points[upright].mean(axis=1), vy=1.0)
    flows = shear_flow(section).at(0.5) * np.sign(np.diff(section.points[:, :, 1])[:, 0])
    expected = 1000 * np.array(stresses)[:, 2] * section.thickness[upright]
    record_property("shear flow over sectionproperties", (flows[upright] / expected).round(3).tolist())
    assert flows[upright] == pytest.approx(expected, rel=0.02)


def test_neutral_axis_against_the_hold_model(small_ship, ore_hold, record_property):
    """Its hatch is only half as long as the hold, so the cross decks take a little of the load."""
    mesh = ore_hold.model.mesh
    sides = {strake.name for strake in small_ship.strakes if strake.role == "side"}
    x, _, z = mesh.centres[: len(mesh.shell_property)].T
    chosen = mesh.of_property(lambda shell_property: shell_property.part.member in sides) & (
        np.abs(x - mesh.length / 2) < 0.9
    )
    slope, offset = np.polyfit(z[chosen], ore_hold.stresses.membrane[-1, : len(x), 0][chosen], 1)
    ship = prepare(small_ship).ship
    opened, closed = (bending(girder_section(ship, 0, None, is_open, False)).neutral_axis for is_open in (False, True))
    record_property("open, model, closed", np.round([opened, -offset / slope, closed], 3).tolist())
    assert opened < -offset / slope < (opened + closed) / 2


def sheared(design, mesh, folder):
    """The flow in the shells at mid-length, that of thin-wall theory there, and the model's neutral axis.

    The model is clamped at both ends. The fore end is lifted, and in a second case pulled.
    """
    x, y, z = mesh.nodes.T
    fore, fixed = x > mesh.length - SAME_PLACE, np.zeros(mesh.nodes.shape, dtype=bool)
    fixed[fore | (x < SAME_PLACE)] = fixed[y < SAME_PLACE, 1] = True
    forces, settlements = np.zeros((2, 2, *mesh.nodes.shape))
    settlements[0, fore, 2] = settlements[1, fore, 0] = 10
    responses = solve_once(mesh.model, fixed, Loads(forces, settlements), folder)
    force = 2 * responses.reactions[0, fore, 2].sum()
    neutral_axis = np.average(z[fore], weights=responses.reactions[1, fore, 0])
    stress = Stresses.recover(mesh, responses.displacements[:1], np.zeros(0)).membrane[0, : len(mesh.shell_property), 2]

    section = girder_section(design.ship, 0, openings=False)
    flow, names = shear_flow(section), {strake.name for strake in design.ship.strakes}
    centres = mesh.centres[: len(mesh.shell_property)]
    chosen = mesh.of_property(lambda shell_property: shell_property.part.member in names) & (
        np.abs(centres[:, 0] - mesh.length / 2) < 0.9
    )
    along = np.linspace(0, 1, 21)[:, None]
    points = section.points[:, 0] + along[..., None] * np.diff(section.points, axis=1)[:, 0]
    nearest = np.linalg.norm(centres[chosen, None, 1:] - points.reshape(-1, 2), axis=2).argmin(axis=1)
    wall = nearest % len(section.ends)
    heading = np.diff(section.points, axis=1)[wall, 0] / section.lengths[wall, None]
    sense = mesh.axes[chosen, 0, 0] * (mesh.axes[chosen, 1, 1:] * heading).sum(axis=1)
    in_model = 1000 * np.sign(sense) * stress[chosen] * section.thickness[wall] / force
    assert chosen.sum() > 50
    return in_model, flow.at(along).ravel()[nearest], neutral_axis


def test_shear_flow_against_the_hold_model(small_ship, ore_hold, tmp_path, record_property):
    """With frames, bulkheads, coamings and cross decks. It is hardly longer than broad, so it has shear lag."""
    in_model, by_theory, _ = sheared(prepare(small_ship), ore_hold.model.mesh, tmp_path)
    peak = np.abs(by_theory).max()
    ratio, error = np.abs(in_model).max() / peak, np.abs(in_model - by_theory).max() / peak
    record_property("peak over theory's, and largest difference over that", np.round([ratio, error], 3).tolist())
    assert ratio == pytest.approx(1, abs=0.03)
    assert error < 0.1


def test_shear_flow_and_neutral_axis_against_the_shell_model(small_ship, tmp_path, record_property):
    """The hull's plating and webs alone, and long enough to have little shear lag."""
    design = prepare(with_hold(small_ship, 3, length=32))
    layout, builder = Layout(design.ship, design.sections[0], 3), Builder()
    add_plating(builder, layout, layout)
    add_webs(builder, layout, tmp_path)
    in_model, by_theory, neutral_axis = sheared(design, mesh_structure(builder, None, tmp_path), tmp_path)
    section = girder_section(design.ship, 0, openings=False)
    error = np.abs(in_model - by_theory).max() / shear_flow(section).peak.max()
    record_property("largest difference, as a share of the peak flow", round(float(error), 4))
    assert error < 0.03
    record_property("neutral axis", (round(neutral_axis, 3), round(bending(section).neutral_axis, 3)))
    assert neutral_axis == pytest.approx(bending(section).neutral_axis, abs=0.005 * small_ship.particulars.depth)
