"""The hopper knuckle of a small tanker, on gmsh and CalculiX."""

import json
import math
import pickle
from dataclasses import replace
from pathlib import Path

import meshio
import numpy as np
import pytest
from scipy.integrate import quad

from midship.analysis.sub_model import cross_check_sub_model
from midship.design import load_ship, prepare
from midship.errors import InputError, SolverError
from midship.report.markup import render
from midship.results.part import Run
from midship.rules.csr_ot_2006.knuckle import chapter
from midship.rules.csr_ot_2006.knuckle import part as assessment
from midship.rules.csr_ot_2006.knuckle.cargo_tanks import component_forces, solve_cargo_tanks
from midship.rules.csr_ot_2006.knuckle.details import knuckle_spot, solve_detail
from midship.rules.csr_ot_2006.knuckle.mesh import find_knuckle
from midship.rules.csr_ot_2006.knuckle.part import knuckle_checks
from midship.rules.csr_ot_2006.loads.motions import motions_in_conditions
from midship.rules.csr_ot_2006.loads.pressures import sea_pressure_amplitude
from midship.solvers.stress import membrane_stress, rod_lengths, rod_stress
from midship.structure.local.region import cut_out
from midship.structure.quality import check_mesh
from midship.structure.tanker.layout import TankLayout
from midship.structure.tanker.tank_model import mesh_tanks
from tests.rules.retraceable import assert_retraceable

SHIP = Path(__file__).parents[2] / "ships" / "short_tanks.yaml"
VLCC = Path(__file__).parents[3] / "resources" / "ships" / "vlcc.yaml"
NET = 16.0  # mm: the inner bottom's 18, less half of 4
DETAILS = """
fatigue:
  knuckle:
    ground: true
    weld_toe: 8
    alternatives:
      - {name: <bent>, bend_radius: 120}
      - {name: bracket, bracket: 18, ground: true}
      - {name: thick, inserts: [{plate: inner bottom, thickness: 26}, {plate: floor, thickness: 20}], ground: true}
"""


def design_of(folder, *replacements, extra="", source=SHIP):
    text = source.read_text(encoding="utf-8")
    for old, new in replacements:
        assert old in text
        text = text.replace(old, new, 1)
    (folder / "ship.yaml").write_text(text + extra, encoding="utf-8")
    return prepare(load_ship(folder / "ship.yaml"))


@pytest.fixture(scope="module")
def run(tmp_path_factory):
    folder = tmp_path_factory.mktemp("knuckle")
    return Run(design_of(folder, extra=DETAILS), folder, cross_check=False)


@pytest.fixture(scope="module")
def tanks(run):
    return solve_cargo_tanks(run, 2)


@pytest.fixture(scope="module")
def result(run, tanks):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(assessment, "solve_cargo_tanks", lambda *_: tanks)
        return assessment.assess_tanker_knuckle(run)


@pytest.fixture(scope="module")
def solve(run, tanks):
    knuckle = assessment.most_stressed(tanks, find_knuckle(tanks.layouts[0]))
    standard = assessment.knuckle_designs(run.design.ship)[0]
    return lambda size=NET: solve_detail(run.design, tanks, knuckle, standard, size, run.folder)


@pytest.fixture(scope="module")
def solved(solve):
    return solve()


def hot_spot(solved):
    solution, reads, _ = solved
    return solution.stiffness_correction * reads[0].stress(solution.membrane, solution.bending)[:7]


def test_the_sea_presses_on_one_side_at_twice_the_amplitude(run, tanks):
    for ship_motions, (near, far) in zip(motions_in_conditions(run.design.ship), ((0, 1), (5, 6)), strict=True):

        def pressure(y, z, ship_motions=ship_motions):
            return float(sea_pressure_amplitude(ship_motions, 69.0, y, z))

        bilge = quad(lambda a: pressure(9 + math.sin(a), 1 - math.cos(a)) * math.cos(a), 0, math.pi / 2)[0]
        lift = 2e3 * 56 * (quad(pressure, 0, 9, args=(0.0,))[0] + bilge)
        assert tanks.forces[[near, far], :, 2].sum(axis=1) == pytest.approx([lift, lift], rel=5e-3)
        assert not tanks.forces[near, tanks.mesh.nodes[:, 1] < 0].any()


def test_the_cargo_pushes_with_its_mass_at_0_9_times_twice_the_acceleration(run, tanks):
    area, height = 16 * 9 - 4, (16 * 9 * 6.5 - 4 * (2 + 2 / 3)) / 140
    along, across, up = (
        2e3 * 0.9 * area * 48 * condition
        for condition in motions_in_conditions(run.design.ship)[0].accelerations(69, 0, height)
    )
    assert -tanks.forces[4, :, 2].sum() == pytest.approx(up, rel=1e-3)
    # The ullage takes a little off the other two.
    assert 0.9 * along < -tanks.forces[2, :, 0].sum() < along
    assert 0.9 * across < -tanks.forces[3, :, 1].sum() < across


def test_kc_396_and_153_a_heavier_cargo_does_not_change_the_loads(tmp_path, tanks):
    heavy = design_of(tmp_path, ("density: 0.85", "density: 1.0"), extra="fatigue: {tanker: {cargo_density: 1.3}}")
    assert component_forces(heavy, tanks.mesh, tanks.layouts) == pytest.approx(tanks.forces)


def test_the_model_bends_as_a_simply_supported_beam(tanks, record_property):
    load = tanks.forces[0].sum(axis=0) / 1000
    assert tanks.moments(28)[0] == pytest.approx(np.array([load[2], -load[1]]) * 56 / 8, rel=1e-3)
    assert tanks.beam_ratios == pytest.approx((1, 1), abs=0.01)
    assert tanks.equilibrium_error < 1e-5
    record_property("stress over beam theory", tanks.beam_ratios)


def test_two_halves_give_what_the_full_breadth_does(run, tanks, record_property):
    whole = solve_cargo_tanks(replace(run, full_breadth=True), 2)
    errors = np.abs(whole.displacements - tanks.displacements).max(axis=(1, 2)) / np.abs(whole.displacements).max(
        axis=(1, 2)
    )
    assert tanks.symmetry_split and not whole.symmetry_split
    assert errors.max() < 5e-3
    record_property("halves against the full breadth", errors.max())


def test_a_wash_bulkhead_holds_the_sides_apart_and_moves_the_check_to_another_frame(tmp_path, tanks):
    wash = ("number: 2, length: 16", "number: 2, length: 16, wash_bulkhead: true")
    design = design_of(tmp_path, wash, extra="fatigue: {knuckle: {wash_bulkhead: {thickness: 12}}}")
    held = solve_cargo_tanks(Run(design, tmp_path), 2)

    def squeeze(model):
        return -model.displacements[:2, np.linalg.norm(model.mesh.nodes - (28, 8, 7), axis=1).argmin(), 1].sum()

    assert 0 < squeeze(held) < 0.75 * squeeze(tanks)
    assert assessment.most_stressed(held, find_knuckle(held.layouts[0])).x in (24, 32)


def test_a_model_that_is_not_the_hull_girder_is_refused(run, monkeypatch):
    monkeypatch.setattr("midship.rules.csr_ot_2006.knuckle.cargo_tanks.BEAM_TOLERANCE", 1e-6)
    with pytest.raises(SolverError, match="times the stress of beam theory"):
        solve_cargo_tanks(run, 2)


def test_scantlings_are_net50_near_the_knuckle_and_net75_elsewhere(solved, tanks):
    for mesh, expected in ((tanks.mesh, {17.0}), (solved[0].local.mesh, {16.0, 17.0})):
        plate = mesh.of_property(lambda shell_property: shell_property.part.member == "inner bottom")
        assert set(mesh.model.thickness[plate].round(6)) == expected
    near = np.abs(mesh.centres[: len(plate)] - (28, 6, 2)).max(axis=1) < 0.5
    assert mesh.model.thickness[plate & near] == pytest.approx(NET)
    assert solved[2] >= 10


def test_kc_814_the_stress_is_read_athwartships_and_not_carried_to_the_floor(solved):
    solution, reads, _ = solved
    read, mesh = reads[0], solution.local.mesh
    offsets = 1000 * (mesh.centres[read.shells] - (28, 6, 2))
    assert offsets == pytest.approx(np.array([[-8, -8, 0], [-8, -24, 0]]), abs=0.01)
    assert read.weights @ offsets == pytest.approx([-8, -(NET / 2 + 8), 0], abs=0.01)
    assert np.abs(mesh.axes[read.shells, read.component, 1]) == pytest.approx(1)
    assert read.face * mesh.normals[read.shells, 2] == pytest.approx(1)


def test_hull_girder_bending_is_taken_off(tanks):
    """The moments of the stresses in the two slices of elements beside the frame."""
    mesh, model = tanks.mesh, tanks.mesh.model
    both = np.stack([tanks.displacements[0], tanks.without_bending(28)[0]])
    along = np.tile((1.0, 0, 0), (len(mesh.shell_property), 1)) + (np.abs(mesh.normals[:, :1]) > 0.5) * (0, 1, 0)
    stress = np.hstack([membrane_stress(model, both, along)[..., 0], rod_stress(model, both)])
    volumes = np.concatenate([mesh.areas * model.thickness, model.rod_area * rod_lengths(model) / 1e6])
    distance = np.abs(mesh.centres[:, 0] - 28)
    forces = stress * volumes * ((distance > 0.1) & (distance < 1)) / (8 / 3)
    solved, corrected = forces @ (mesh.centres[:, [2, 1]] * (1, -1))
    assert solved == pytest.approx(tanks.moments(28)[0], rel=0.02)
    assert np.abs(corrected / solved).max() < 0.02


def test_the_sea_compresses_the_knuckle_and_the_cargo_stretches_it(result):
    worst = result.details[0].worst
    assert worst.name == "inner bottom" and worst.point == pytest.approx((69, 6, 2))
    assert worst.components[0] < worst.components[1] < 0 < worst.components[4]


def test_the_hot_spot_stress_is_steady_under_refinement(solve, solved, record_property):
    """In elements of t/2, the rule's point is a corner of four."""
    finer = solve(NET / 2)[0]
    mesh, usual = finer.local.mesh, hot_spot(solved)
    around = np.linalg.norm(mesh.centres[: len(mesh.shell_property)] - (27.992, 5.984, 2), axis=1) < 0.006
    assert around.sum() == 4
    upper = finer.membrane[:7, around, 1] + mesh.normals[around, 2] * finer.bending[:7, around, 1]
    change = np.abs(finer.stiffness_correction * upper.mean(axis=1) - usual).max() / np.abs(usual).max()
    record_property("change with elements of half the size", change)
    assert change < 0.1


def test_the_local_model_gives_what_a_fine_zone_in_the_whole_model_does(solve, solved, monkeypatch, record_property):
    monkeypatch.setattr(
        "midship.rules.csr_ot_2006.knuckle.mesh.cut_out", lambda mesh, centre, _: cut_out(mesh, centre, (12, 99, 99))
    )
    ratio = hot_spot(solved)[0] / hot_spot(solve())[0]
    record_property("local model over a whole tank", ratio)
    assert 0.98 < ratio < 1.05


def test_an_ordinary_calculix_step_agrees(result, tmp_path, record_property):
    found = cross_check_sub_model(result.details[0].record.deck, "the knuckle", tmp_path)
    record_property("CalculiX static run", found)
    assert found.stress_error < 0.05


def test_kc_155_only_the_weld_between_hopper_and_inner_bottom_is_credited_with_grinding(result):
    standard, bent, bracket, _ = result.details
    assert {spot.grinding for spot in standard.spots} == {2}
    assert {spot.grinding for spot in bent.spots} == {1}
    assert {spot.name for spot in bracket.spots if spot.grinding == 1} == {
        "inner bottom at the bracket's toe",
        "hopper at the bracket's toe",
    }


def test_kc_158_an_alternative_is_held_against_the_standard_detail(result):
    standard, bent, bracket, thick = result.checks
    assert (standard.kind, standard.limit, standard.passes) == ("fatigue-hot-spot", 1, True)
    assert bent.limit == bracket.limit == thick.limit == standard.value
    assert bent.value < 1 and not bent.passes
    assert bracket.passes and thick.passes
    assert sum("free edge" in omitted.reason for omitted in result.not_run) == 1
    assert "knuckle comparison" in set(bent.assumed) - set(standard.assumed)
    assert_retraceable(bent)
    assert result.details[3].record.specifics.element_size == 24


def test_a_weak_knuckle_fails_in_spite_of_grinding_and_is_no_benchmark(run, result, solved):
    ship, standard = run.design.ship, result.details[0]
    details = [
        replace(standard, spots=(knuckle_spot(ship, solved[1][0], factor * np.pad(hot_spot(solved), (0, 2)), True),))
        for factor in (3.5, 3.2)
    ]
    assert 25 / 17 < details[1].worst.as_welded < details[0].worst.as_welded
    assert [check.passes for check in knuckle_checks(ship, 2, details, result.tanks.specifics.moments)] == [
        False,
        False,
    ]


def test_a_bend_lies_on_its_circle(result):
    mesh = result.details[1].record.mesh
    nodes = mesh.nodes[
        np.unique(
            mesh.model.shells[
                mesh.of_property(lambda shell_property: shell_property.part.member in ("inner bottom", "hopper"))
            ]
        )
    ]
    centre = 6 - 0.12 * math.tan(math.pi / 8), 2.12
    on_bend = nodes[(nodes[:, 1] > centre[0]) & (nodes[:, 1] < centre[0] + 0.12 * math.sin(math.pi / 4))]
    assert len(on_bend) > 100
    assert np.linalg.norm(on_bend[:, 1:] - centre, axis=1) == pytest.approx(0.12)


def test_results_files_and_chapter(result, tmp_path):
    kept = pickle.loads(pickle.dumps(result))
    for record in kept.model_records():
        record.write_files(tmp_path, "small")
    summary = json.loads(json.dumps(kept.summary(), allow_nan=False))
    for model in (summary["cargo_tank_model"], *(detail["model"] for detail in summary["details"])):
        assert "*STATIC" in (tmp_path / model["folder"] / "cross-check.inp").read_text(encoding="utf-8")
    assert meshio.read(tmp_path / "knuckle-1" / "model.vtu").cell_data["thickness"]
    page = render(chapter.write(kept))
    assert "&lt;bent&gt;" in page and "<bent>" not in page
    assert page.count("<svg") == len(chapter.plots(kept)) == 7


WING_TIES = [("inside: [20, 15], depth", "inside: [5, 15], depth"), ("tie, inside: [5, 15]", "tie, inside: [20, 15]")]
HULL_WEB = "transverses:\n  - {name: web, along: inner side, depth: 2000, thickness: 15, face_plate: FB 400x20}\n"


@pytest.mark.parametrize(
    "replacements",
    [[], WING_TIES, [("transverses:\n", HULL_WEB), ("height: 9.96, depth", "height: 7, depth")]],
    ids=["as given", "cross ties in the wings", "webs on the inner hull and a stringer on the hopper"],
)
def test_a_vlcc_meshes_soundly(tmp_path, replacements):
    design = design_of(tmp_path, *replacements, source=VLCC)
    ship = replace(design.ship, holds=tuple(replace(hold, length=10.2) for hold in design.ship.holds))
    layout = TankLayout(ship, design.sections[0], 3)
    assert not [
        finding.what
        for finding in check_mesh(mesh_tanks(layout, layout, tmp_path))
        if finding.fatal and len(finding.elements)
    ]


@pytest.mark.parametrize(
    ("replacement", "reason"),
    [
        (("length: 150", "length: 149"), "150 m and over"),
        (("from: [6, 0], to: [6, 2]", "from: [5.5, 0], to: [6, 2]"), "in line"),
    ],
)
def test_what_the_rule_does_not_cover_is_not_run(tmp_path, replacement, reason):
    result = assessment.assess_tanker_knuckle(Run(design_of(tmp_path, replacement), tmp_path))
    assert not result.checks and reason in result.not_run[0].reason
    assert reason in render(chapter.write(result))


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ("inserts: [{plate: floor, thickness: 10}]", 'thinner than the 13 mm of "floor"'),
        ("inserts: [{plate: floor, thickness: 20}, {plate: floor, thickness: 22}]", "second insert"),
        ("alternatives: [{name: a, bend_radius: 100, ground: true}]", "belongs to a welded knuckle"),
        ("wash_bulkhead: {thickness: 12, inside: [1, 1]}", "in no cargo cell"),
        ("alternatives: [{name: a}, {name: a}]", "name of another"),
    ],
)
def test_bad_keys_are_refused_with_their_line(tmp_path, keys, message):
    with pytest.raises(InputError, match=rf"ship.yaml:\d+.*{message}"):
        assessment.assess_tanker_knuckle(Run(design_of(tmp_path, extra=f"fatigue: {{knuckle: {{{keys}}}}}"), tmp_path))
