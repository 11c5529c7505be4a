import random
from dataclasses import replace

import numpy as np
import pytest

from midship import load_ship
from midship.design import prepare
from midship.examples import example_ships
from midship.rules.lr_sda_2004.holds.model import hold_model
from midship.section.properties import section_properties
from midship.structure.layout import Layout
from midship.structure.parts import Form, Group
from midship.structure.quality import check_mesh
from tests.ships.random_ships import varied
from tests.ships.variants import edited, member_mask, with_hold


@pytest.fixture(scope="module", params=["panamax", "bulker-242", "double-side"])
def example(request, tmp_path_factory):
    return hold_model(prepare(load_ship(example_ships()[request.param])), 3, tmp_path_factory.mktemp("mesh"))


def test_under_2_per_cent_triangles(example):
    assert example.mesh.is_triangle.mean() < 0.02


def test_the_model_is_two_hold_lengths_of_half_the_ship(example):
    ship = example.layouts[0].ship
    assert example.mesh.length == pytest.approx(2 * ship.hold(3).length)
    assert (example.mesh.nodes[:, 1].min(), example.mesh.nodes[:, 1].max()) == (0, ship.particulars.breadth / 2)


def test_every_structural_item_is_there(example):
    assert {part.group for part in example.mesh.parts} >= set(Group) - {Group.WATERTIGHT}


def test_floors_and_girders_have_three_elements_over_their_depth(example):
    mesh = example.mesh
    double_bottom = mesh.of_property(lambda shell_property: shell_property.part.group in (Group.FLOOR, Group.GIRDER))
    depth = example.layouts[0].shapes[0].levels[0]
    assert np.ptp(mesh.corners[double_bottom, :, 2], axis=1).max() < 0.36 * depth


def test_no_ring_web_element_reaches_from_plating_to_opening(example):
    mesh, shells = example.mesh, len(example.mesh.shell_property)
    rings = mesh.model.shells[member_mask(mesh, "hopper web", "topside web")]
    plating = mesh.model.shells[
        mesh.of_property(
            lambda shell_property: shell_property.axis == (1, 0, 0) and shell_property.part.form is not Form.STIFFENER
        )
    ]
    opening = mesh.model.rods[mesh.of_part(lambda part: part.member.endswith("web: face plate"))[shells:]]
    assert np.isin(rings, opening).any()
    assert not (np.isin(rings, plating).any(axis=1) & np.isin(rings, opening).any(axis=1)).any()


def test_the_corrugation_has_one_squarish_element_across_each_flange_at_the_stool(example):
    mesh, shape = example.mesh, example.layouts[0].shapes[0]
    on_shelf = np.isclose(mesh.corners[..., 2].min(axis=1), shape.levels[1])
    flange = mesh.of_property(
        lambda shell_property: shell_property.part.form is Form.CORRUGATION and shell_property.axis[0] == 0
    )
    inboard = (mesh.centres[: len(flange), 1] > 1) & (mesh.centres[: len(flange), 1] < 8)
    widths, heights = mesh.extents[on_shelf & flange & inboard & (mesh.centres[: len(flange), 0] < mesh.length / 2)].T
    assert widths == pytest.approx([shape.bulkhead.corrugation.flange / 1000] * max(len(widths), 1))
    assert heights == pytest.approx(widths, rel=0.15)


def test_a_cut_through_the_hatch_has_the_sections_area(example):
    mesh, model, shells = example.mesh, example.mesh.model, len(example.mesh.shell_property)
    x = mesh.length / 2 + 0.2
    counted = mesh.of_part(lambda part: "coaming" not in part.member)
    crossed = (mesh.corners[..., 0].min(axis=1) < x) & (mesh.corners[..., 0].max(axis=1) > x) & counted[:shells]
    ends = mesh.nodes[model.rods, 0]
    rods = (ends.min(axis=1) < x) & (ends.max(axis=1) > x) & counted[shells:]
    area = mesh.extents[crossed, 1] @ model.thickness[crossed] / 1e3 + model.rod_area[rods].sum() / 1e6
    assert 2 * area == pytest.approx(section_properties(example.layouts[0].ship).area, rel=0.002)


def test_a_curved_face_plate_has_less_than_its_area(ore_hold):
    mesh = ore_hold.model.mesh
    bars = mesh.of_part(lambda part: part.member == "hopper web: face plate")[len(mesh.shell_property) :]
    inside = (mesh.centres[len(mesh.shell_property) :, 0] > 1) & (mesh.centres[len(mesh.shell_property) :, 0] < 23)
    curved, straight = np.unique(mesh.model.rod_area[bars & inside])
    assert straight == 150 * 14
    assert 0.5 < curved / straight < 0.9


def failed(mesh, **changes):
    changed = replace(mesh, model=replace(mesh.model, **changes))
    return {finding.what.split()[0] for finding in check_mesh(changed) if finding.fatal and len(finding.elements)}


def test_the_mesh_check_finds_what_is_wrong(ore_hold):
    mesh = ore_hold.model.mesh
    nodes, shells = mesh.model.nodes, mesh.model.shells
    first, second = np.flatnonzero(
        member_mask(mesh, "inner bottom") & (np.abs(mesh.centres[: len(shells), 0] - 12) < 2)
    )[:2]
    torn, doubled, folded, loose = (shells.copy() for _ in range(4))
    torn[first, 0], doubled[first], folded[first] = len(nodes), shells[second], shells[first, [0, 2, 1, 3]]
    loose[first] = len(nodes) + np.arange(4)
    assert failed(mesh) == set()
    assert failed(mesh, shells=torn, nodes=np.vstack([nodes, nodes[shells[first, 0]]])) == {"unintended"}
    assert "duplicate" in failed(mesh, shells=doubled)
    assert "collapsed" in failed(mesh, shells=folded)
    assert "elements" in failed(mesh, shells=loose, nodes=np.vstack([nodes, nodes[shells[first]]]))


@pytest.mark.parametrize("seed", range(8))
def test_a_varied_ship_meshes_without_gaps_and_its_loads_match_their_weights(small_ship, tmp_path, seed):
    model = hold_model(prepare(varied(small_ship, random.Random(seed))), 4, tmp_path)
    assert not any(len(finding.elements) for finding in model.findings if finding.fatal)
    flooded = next(loads for case, loads in zip(model.cases, model.loads, strict=True) if case.name == "Bal.2")
    assert [weighing.applied / weighing.weight for weighing in flooded.contents] == pytest.approx(
        [1] * len(flooded.contents), abs=0.005
    )


@pytest.mark.parametrize(("hatch", "expected"), [(6, [9, 13, 15]), (4, [10, 13, 14]), (8, [8, 13, 16])])
def test_topside_webs_keep_their_spacing_and_stand_at_the_hatch_ends(small_ship, hatch, expected):
    design = prepare(with_hold(small_ship, 3, hatch_length=hatch))
    layout = Layout(design.ship, design.sections[0], 3)
    assert layout.spans[1].hatch == pytest.approx((12 - hatch / 2, 12 + hatch / 2))
    assert layout.web_positions(layout.spans[1], design.ship.webs[-1]) == pytest.approx(expected)


def test_an_inner_side_may_stand_between_the_slopes(tmp_path):
    inner_side = "  - {name: inner side, role: inner side, from: [6, 3.2], to: [6, 7.625], thickness: 14}\n"
    side_web = "  - {name: side web, zone: side, thickness: 12}\n"
    path = edited(tmp_path, ("webs:\n", f"{inner_side}webs:\n{side_web}"), ("side_frames:", "#"))
    mesh = hold_model(prepare(load_ship(path)), 3, tmp_path).mesh
    one_web = member_mask(mesh, "side web") & np.isclose(mesh.centres[: len(mesh.shell_property), 0], 11)
    assert mesh.areas[one_web].sum() == pytest.approx((4.425 + 2.8) / 2)


def test_stiffeners_run_across_the_topside_tanks_wedge(example):
    mesh = example.mesh
    lengths = mesh.of_property(lambda shell_property: shell_property.panel_length)[member_mask(mesh, "topside web")]
    assert 0 < lengths.max() < 4 * example.layouts[0].ship.webs[-1].ring.depth / 1000
