"""A ring web's opening, and the self-check of each web's area."""

import math
from dataclasses import replace
from random import Random

import numpy as np
import pytest

from midship import load_ship
from midship.design import prepare
from midship.errors import InputError, SolverError
from midship.results.part import Run
from midship.rules.csr_ot_2006.knuckle.cargo_tanks import solve_cargo_tanks
from midship.rules.lr_sda_2004.holds.model import hold_model
from midship.section.curves import polygon_area
from midship.section.ring_opening import distances, opening, openings
from midship.ship.profiles import Profile
from midship.ship.scantlings import Ring
from midship.ship.tanker import CrossTie
from midship.structure import rings
from midship.structure.rings import ring_mesh
from midship.structure.tanker.layout import TankLayout
from midship.structure.tanker.tank_model import mesh_tanks
from midship.structure.web_areas import CellGrid, web_areas
from tests.ships.variants import SMALL, edited, member_mask

TANKER = SMALL.with_name("short_tanks.yaml")


def ring(depth, radius):
    return Ring(depth=depth, radius=radius, face_plate=Profile.parse("FB 150x14"))


def with_girder_at(folder, y, depth=600, radius=300):
    """The small ship, whose hopper cell is concave once its girder is inboard of the knuckle at y = 4."""
    girder = ("from: [4, 0], to: [4, 1.2]", f"from: [{y}, 0], to: [{y}, 1.2]")
    return prepare(load_ship(edited(folder, girder, ("depth: 600, radius: 300", f"depth: {depth}, radius: {radius}"))))


def test_the_opening_in_an_l_shaped_cell_has_its_closed_form_area():
    outline = np.array([(0, 0), (6, 0), (6, 3), (3, 3), (3, 6), (0, 6)], dtype=float)
    # The L within is 5 × 5 less 3 × 3. Five corners are rounded off, and the sixth keeps 0.5 m from the plating's.
    expected = 16 - (5 * 0.3**2 - 0.5**2) * (1 - math.pi / 4)
    assert polygon_area(opening(outline, ring(500, 300))) == pytest.approx(expected, abs=1e-3)


@pytest.mark.parametrize("seed", range(3))
def test_the_opening_in_any_cell_is_all_that_a_circle_can_sweep(seed):
    chance = Random(seed)
    for _ in range(10):
        angles = np.linspace(0, 2 * math.pi, chance.randint(5, 12), endpoint=False)
        outline = np.array([chance.uniform(1.5, 5) * np.array([math.cos(angle), math.sin(angle)]) for angle in angles])
        depth, radius = chance.uniform(0.3, 0.7), chance.uniform(0.15, 0.5)
        edge = np.vstack(openings(outline, ring(1000 * depth, 1000 * radius)))
        assert distances(outline, edge).min() == pytest.approx(depth, abs=1e-3)
        # Where the edge is straight, it is at the ring's depth and no deeper.
        for points in openings(outline, ring(1000 * depth, 1000 * radius)):
            steps = np.roll(points, -1, axis=0) - points
            starts = points[np.linalg.norm(steps, axis=1) > 0.1]
            assert distances(outline, starts).min(axis=1) == pytest.approx(depth, abs=1e-3)


def test_the_described_area_is_the_closed_forms(small_ship):
    section = prepare(small_ship).sections[0]
    floor, hopper = CellGrid(section, section.cell_at((1, 0.5))), CellGrid(section, section.cell_at((6, 1)))
    assert floor.web_area(None) == pytest.approx(4 * 1.2, rel=0.002)
    assert floor.web_area(ring(300, 200)) == pytest.approx(4.8 - 3.4 * 0.6 + (4 - math.pi) * 0.2**2, rel=0.005)
    assert hopper.web_area(None) == pytest.approx(3 * 1.2 + 3 * 3 / 2 - (1 - math.pi / 4), rel=0.002)


def test_a_ring_in_a_concave_cell_is_meshed_at_its_depth(tmp_path):
    model = hold_model(with_girder_at(tmp_path, 1.2, 300, 200), 3, tmp_path)
    mesh, section = model.mesh, model.layouts[0].section
    face_plate = mesh.of_part(lambda part: part.member == "hopper web: face plate")[len(mesh.shell_property) :]
    edge = mesh.nodes[np.unique(mesh.model.rods[face_plate]), 1:]
    from_plating = distances(section.polygon(section.cell_at((6, 1))), edge).min(axis=1)
    assert (from_plating.min(), np.median(from_plating)) == pytest.approx((0.3, 0.3), abs=1e-3)
    assert (*edge.min(axis=0), edge[:, 0].max()) == pytest.approx((1.5, 0.3, 6.7), abs=0.01)
    for web in web_areas(mesh, model.layouts):
        assert web.modelled == pytest.approx(web.described, rel=0.02)


def test_a_rings_elements_do_not_overlap(tmp_path):
    """Here the trial mesh with the squarest corners has folded elements."""
    section = with_girder_at(tmp_path, 3.9).sections[0]
    areas = list(
        map(polygon_area, ring_mesh(section.polygon(section.cell_at((6, 1))), ring(350, 200), 1, tmp_path).elements)
    )
    assert min(areas) > 0


@pytest.mark.parametrize("tanker", [False, True])
def test_a_mesh_whose_opening_is_too_small_gives_no_verdict(tmp_path, monkeypatch, tanker):
    monkeypatch.setattr(
        rings, "opening", lambda outline, given: opening(outline, replace(given, depth=given.depth + 100))
    )
    with pytest.raises(SolverError, match=r'"(hopper|topside) web" at .* m² in the mesh and .* m² as described'):
        if tanker:
            solve_cargo_tanks(Run(prepare(load_ship(TANKER)), tmp_path), 2)
        else:
            hold_model(prepare(load_ship(SMALL)), 3, tmp_path)


def test_a_cross_tie_has_its_own_depth_between_the_nodes_that_it_ends_on(tmp_path):
    tie = CrossTie(name="tie", height=6.3, depth=1300, thickness=14, face_plate=Profile.parse("FB 300x20"))
    design = prepare(replace(load_ship(TANKER), cross_ties=(tie,)))
    layouts = (TankLayout(design.ship, design.sections[0], 2),) * 2
    mesh = mesh_tanks(*layouts, tmp_path)
    corners = mesh.corners[member_mask(mesh, "tie")].reshape(-1, 3)
    heights = corners[np.abs(np.abs(corners[:, 1]) - 3) < 1, 2]
    assert (heights.min(), heights.max()) == pytest.approx((5.65, 6.95))
    for web in web_areas(mesh, layouts):
        assert web.modelled == pytest.approx(web.described, rel=0.05)


def test_a_ring_with_two_openings_is_refused(tmp_path):
    waist = "to: [4.5, 9.45], thickness: 15}\n  - {name: lower topside, role: topside, from: [4.5, 9.45], to: [7, 7],"
    path = edited(
        tmp_path,
        ("from: [3, 10.2]", "from: [3, 11]"),
        (
            "to: [3, 10.2]",
            "to: [4.5, 10.1], thickness: 18}\n  - {name: trunk, role: deck, from: [4.5, 10.1], to: [3, 11]",
        ),
        ("from: [3, 9.5], to: [7, 7],", f"from: [3, 9.5], {waist}"),
        ("depth: 550, radius: 300", "depth: 300, radius: 150"),
    )
    with pytest.raises(InputError, match="2 separate openings in the topside cell"):
        hold_model(prepare(load_ship(path)), 3, tmp_path)


RING_FLOORS = (
    "FB 150x12}, manhole: {width: 600, height: 400}}",
    "FB 150x12}, ring: {depth: 300, radius: 150, face_plate: FB 100x12}}",
)


@pytest.mark.parametrize("full_breadth", [False, True])
def test_a_ring_in_a_duct_keel_goes_on_across_the_centreline(tmp_path, full_breadth):
    path = edited(tmp_path, ("  - {name: centre girder", "#"), RING_FLOORS)
    model = hold_model(prepare(load_ship(path)), 3, tmp_path, full_breadth)
    mesh = model.mesh
    # Each half is 4 × 1.2 m, with an opening of 3.7 × 0.6 m that has two round corners.
    expected = 4.8 - 3.7 * 0.6 + (2 - math.pi / 2) * 0.15**2
    floors = [web for web in web_areas(mesh, model.layouts) if web.member == "floor"]
    assert [web.described for web in floors] == pytest.approx([expected] * len(floors), rel=0.005)
    assert [web.modelled for web in floors] == pytest.approx([expected] * len(floors), rel=0.02)
    face_plate = mesh.model.rods[
        mesh.of_part(lambda part: part.member == "floor: face plate")[len(mesh.shell_property) :]
    ]
    ends = mesh.nodes[face_plate].reshape(-1, 3)
    assert set(ends[np.abs(ends[:, 1]) < 1e-9, 2].round(6)) == {0.3, 0.9}


def test_a_ring_round_a_centre_girder_of_part_depth_is_refused(tmp_path):
    low_girder = ("to: [0, 1.2], thickness: 15, manhole: {width: 600, height: 400}}", "to: [0, 0.5], thickness: 15}")
    with pytest.raises(InputError, match="centre girder"):
        hold_model(prepare(load_ship(edited(tmp_path, low_girder, RING_FLOORS))), 3, tmp_path)
