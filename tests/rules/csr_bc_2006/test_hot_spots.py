"""Hot spots of the small ship, stretched into the rule's scope."""

import json
import pickle
from dataclasses import replace

import numpy as np
import pytest

from midship.errors import InputError
from midship.report.markup import render
from midship.results.part import Run
from midship.rules.csr_bc_2006.hot_spots import chapter
from midship.rules.csr_bc_2006.hot_spots import part as hot_spots
from midship.rules.csr_bc_2006.hot_spots.details import DETAILS, KNUCKLE, Place, places, simplified_knuckle
from midship.rules.csr_bc_2006.hot_spots.model import beam_stress, hot_spot_mesh, soft_toe, solve_spot, weld_toes
from midship.rules.csr_bc_2006.hot_spots.part import HotSpotResult, assess_hot_spots
from midship.rules.csr_bc_2006.loads.model import fatigue_model
from midship.section.bending import bending
from midship.section.girder import girder_section
from midship.ship.fatigue.hot_spots import HopperKnuckle, HotSpotDetail, HotSpots
from midship.ship.fine_mesh import PickedPlace
from midship.solvers.stress import membrane_stress
from midship.structure.local.junctions import Junctions
from midship.structure.local.refine import longest_edges
from tests.rules.retraceable import assert_retraceable
from tests.ships.fatigue_variants import long_design


@pytest.fixture(scope="module")
def solved(tmp_path_factory):
    folder = tmp_path_factory.mktemp("hot-spots")
    run = Run(long_design(folder), folder, cross_check=False)
    return run, fatigue_model(run, 3)


def with_keys(solved, **keys):
    run, model = solved
    ship = run.design.ship
    ship = replace(ship, fatigue=replace(ship.fatigue, hot_spots=HotSpots(most_places=1, **keys)))
    layouts = tuple(replace(layout, ship=ship) for layout in model.layouts)
    return replace(run, design=replace(run.design, ship=ship)), replace(model, layouts=layouts)


def knuckle_at(solved, y, fineness=1.0):
    run, model = solved
    spot = (model.layouts[0].spans[1].floors[1], y, 1.2)
    place = Place(KNUCKLE, 1, int(np.linalg.norm(model.mesh.nodes - spot, axis=1).argmin()))
    girder = bending(girder_section(run.design.ship, 0.5, 3, openings=False))
    return solve_spot(model, place, girder, run.folder, fineness)


@pytest.fixture(scope="module")
def knuckle(solved):
    return knuckle_at(solved, 4)


def greatest_range(spot, method="direct"):
    return spot.chains[method].stress_range.max()


def test_steady_under_refinement(solved, knuckle, record_property):
    ratio = greatest_range(knuckle_at(solved, 4, fineness=1.5)) / greatest_range(knuckle)
    record_property("range with t/1.5 over that with t", round(ratio, 3))
    assert ratio == pytest.approx(1, abs=0.05)


def test_the_beams_stress_of_the_superimposition_method_is_the_models(solved, knuckle):
    """Along the knuckle there is nothing to concentrate it, so the model has it too, in both senses of bending."""
    run, model = solved
    spot = np.array(knuckle.record.specifics.place) - (model.layouts[0].offset, 0, 0)
    plates = Junctions(model.mesh, run.design.ship).shells("inner bottom")
    shell = np.flatnonzero(plates)[np.linalg.norm(model.mesh.centres[: len(plates)][plates] - spot, axis=1).argmin()]
    found = membrane_stress(model.mesh.model, model.unit_bending, model.mesh.axes[:, 0])[:, shell, 0]
    girder = bending(girder_section(run.design.ship, 0.5, 3, openings=False))
    expected = beam_stress(knuckle.readings[0].toe, model.mesh.centres[shell], np.eye(2), girder)
    assert found == pytest.approx(expected[:, 1], rel=0.1)
    assert not expected[:, [0, 2]].any()


@pytest.mark.xfail(
    raises=AssertionError,
    strict=True,
    reason="Webs turn hull girder strain into stress across the weld, which the beam's stress lacks; "
    "stretching gives this ship several times a real one's hull girder stress.",
)
def test_direct_and_superimposition_agree_at_the_knuckle(knuckle, record_property):
    ratio = greatest_range(knuckle, "superimposition") / greatest_range(knuckle)
    record_property("superimposition over direct", round(ratio, 3))
    assert ratio == pytest.approx(1, abs=0.05)


def test_starboard_is_as_port(solved, knuckle):
    assert greatest_range(knuckle_at(solved, -4)) == pytest.approx(greatest_range(knuckle), rel=0.01)


@pytest.mark.parametrize("detail", DETAILS[:6], ids=lambda detail: detail.name)
def test_each_detail_is_found_and_meshed_t_by_t(solved, detail):
    run, model = with_keys(solved)
    (place,) = places(model, Junctions(model.mesh, run.design.ship), detail)
    local, spot, size = hot_spot_mesh(model, detail, model.mesh.nodes[place.node], run.folder)
    junctions = Junctions(local.mesh, run.design.ship)
    near = np.linalg.norm(local.mesh.centres[: len(local.origin)] - spot, axis=1) < 0.25
    sizes = longest_edges(local.mesh)[near & junctions.shells(*detail.plates)] / size
    assert np.median(sizes) == pytest.approx(1, abs=0.15)
    found = list(weld_toes(local, run.design.ship, detail, spot))
    assert min(toe.thickness for toe, _ in found) == size < min(toe.shell_property.part.thickness for toe, _ in found)
    if detail is KNUCKLE or detail.is_frame_end:
        assert {factor for _, factor in found} == {1.0 if detail.is_frame_end else 0.8}
    assert not any(places(model, Junctions(model.mesh, run.design.ship), DETAILS[6]))


def test_a_result_with_the_default_soft_toe_and_the_simplified_knuckle(solved, tmp_path, monkeypatch):
    monkeypatch.setattr(hot_spots, "DETAILS", (KNUCKLE, DETAILS[4]))
    elsewhere = PickedPlace(x=51, y=4, z=1.2)
    details = (
        HotSpotDetail(name="frame to hopper", insert=30),
        HotSpotDetail(name=KNUCKLE.name, ground=True, places=(elsewhere,)),
    )
    run, model = with_keys(solved, knuckle=HopperKnuckle(simplified=True), details=details)
    result = pickle.loads(pickle.dumps(HotSpotResult.joined([assess_hot_spots(run, model)])))
    quick, frame = result.spots
    assert (quick.method, quick.record, frame.method) == ("simplified", None, "direct")
    assert [spot.chains[spot.method].notch[0] for spot in result.spots] == [1.15, 1.3]
    # The second longitudinal down the hopper, which runs from (7, 4.2) to (4, 1.2) in four spaces.
    assert frame.check.location_m[1:] == pytest.approx((5.5, 2.7), abs=0.01)
    assert frame.check.inputs[0].value == 30 > frame.record.specifics.element_size > 26
    assert frame.check.value == frame.chains["direct"].damage.max()
    assert {check.kind for check in result.checks} == {"fatigue-hot-spot"}
    other_ways, hopper, pick = (omitted.reason for omitted in result.not_run)
    assert "frame to hopper (2)" in other_ways and "hopper plating" in hopper and "51, 4, 1.2" in pick
    assert len(json.loads(json.dumps(result.summary()))["details"]) == 2
    for record in result.model_records():
        record.write_files(tmp_path, "small")
    assert {path.name for path in tmp_path.glob("hold-3-frame-to-hopper-1/*")} == {"model.vtu", "cross-check.inp"}
    assert "at least 30 mm, soft toes that run on" in render(chapter.write(result))
    for hot_spot_check in result.checks:
        assert_retraceable(hot_spot_check)


def test_a_soft_toe_can_be_switched_off_at_one_end(solved):
    _, model = with_keys(solved, details=(HotSpotDetail(name="frame to hopper", soft_toe=False),))
    assert not len(soft_toe(model, DETAILS[4], 6))
    # The topside slope runs from (7, 7) to (3, 9.5) in five spaces.
    assert soft_toe(model, DETAILS[5], -6) == pytest.approx(np.array([(-6.2, 7.5), (-5.4, 8)]), abs=0.01)


def test_the_simplified_stress_is_the_factor_times_the_nominal_one(solved):
    """Under a strain athwartships that rises evenly to 1e-4 at the knuckle, in every first case of a pair."""
    run, model = solved
    y = model.mesh.nodes[:, 1]
    moved = np.zeros_like(model.solved.displacements)
    moved[:, 1::2, :, 1] = 1e-4 * 1000 * y**2 / 8
    made_up = replace(model, solved=replace(model.solved, displacements=moved, unit_bending=0 * model.unit_bending))
    node = np.linalg.norm(model.mesh.nodes - (model.layouts[0].spans[1].floors[1], 4, 1.2), axis=1).argmin()
    found = simplified_knuckle(made_up, Junctions(model.mesh, run.design.ship), node)
    assert found.chain.ranges == pytest.approx(found.factor * 20.6 / (1 - 0.3**2), rel=1e-3)
    assert found.factor == pytest.approx(1.7 * 3.33, rel=0.02)


@pytest.mark.parametrize(
    ("details", "message"),
    [
        ("{name: frame to hopper, ground: true}", "gains nothing"),
        ("{name: inner bottom to hopper, soft_toe: true}", "only a frame"),
        ("{name: frame to hopper, holds: [9]}", "no hold 9"),
        ("{name: frame to hopper}, {name: frame to hopper, holds: [2]}", "twice"),
    ],
)
def test_bad_keys(tmp_path, details, message):
    with pytest.raises(InputError, match=message):
        long_design(tmp_path, extra=f"fatigue: {{hot_spots: {{details: [{details}]}}}}\n")
