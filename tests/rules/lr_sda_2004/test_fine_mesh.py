"""Fine mesh models of the small ship."""

import pickle
from dataclasses import replace

import meshio
import numpy as np
import pytest

from midship.analysis.stresses import von_mises
from midship.design import load_ship, prepare
from midship.errors import InputError
from midship.report.markup import render
from midship.results.part import Run
from midship.rules.lr_sda_2004.fine_mesh import chapter
from midship.rules.lr_sda_2004.fine_mesh.model import element_size, fine_mesh_checks, solve_hold_cases
from midship.rules.lr_sda_2004.fine_mesh.part import fine_meshes
from midship.ship.fine_mesh import FineMesh, PickedPlace
from midship.solvers.ccx_output import read_node_tables
from midship.solvers.model import Loads
from midship.solvers.programs import Job, find_program
from midship.solvers.rotations import solve_with_rotations
from midship.structure.local.refine import longest_edges
from midship.structure.local.region import cut_out
from tests.ships.variants import edited
from tests.solvers.specimens import sweep
from tests.validation.test_local_models import as_mesh


def assessed(result, folder, cross_check=False, **keys):
    ship = replace(result.model.layouts[0].ship, fine_mesh=FineMesh(most_places=1, **keys))
    model = replace(result.model, layouts=tuple(replace(layout, ship=ship) for layout in result.model.layouts))
    run = Run(replace(prepare(ship), ship=ship), folder, cross_check=cross_check)
    return fine_meshes(run, [replace(result, model=model)])


@pytest.fixture(scope="module")
def fine(ore_hold, tmp_path_factory):
    elsewhere = PickedPlace(x=ore_hold.model.layouts[0].offset + 30, y=0, z=1)
    return assessed(ore_hold, tmp_path_factory.mktemp("fine"), places=(elsewhere,))


def test_a_region_with_its_parents_mesh_and_element_reproduces_it(ore_hold, tmp_path, record_property):
    model = ore_hold.model
    forces = np.array([case.forces for case in ore_hold.cases])
    parent = solve_with_rotations(
        model.mesh.model, model.supports.fixed, Loads(forces, 0 * forces), tmp_path
    ).displacements
    spot = np.array([model.layouts[0].spans[1].floors[1], 4, 1.2])
    local = cut_out(model.mesh, spot, 3)
    cases = tuple(replace(case, displacements=moved) for case, moved in zip(ore_hold.cases, parent, strict=True))
    found = solve_hold_cases(local, replace(ore_hold, cases=cases), list(range(len(cases))), tmp_path)
    errors = np.abs(found.membrane - found.parent_stress).max(axis=(0, 2)) / np.abs(found.parent_stress).max()
    # The hinge disturbs the elements beside the cut. Only those within one frame space of the place are assessed.
    within_two_frames = np.linalg.norm(local.mesh.corners - spot, axis=-1).min(axis=1) < 2.01
    record_property(
        "over peak stress, inside and at the cut", np.round([errors[within_two_frames].max(), errors.max()], 4)
    )
    assert errors[within_two_frames].max() < 0.01
    assert found.stiffness_ratio == pytest.approx(1, abs=0.01)


def test_a_region_with_the_hold_models_mesh_reproduces_hull_girder_bending(ore_hold, tmp_path, record_property):
    local = cut_out(ore_hold.model.mesh, (ore_hold.model.layouts[0].spans[1].floors[1], 4, 1.2), 3)
    found = solve_hold_cases(local, ore_hold, [0], tmp_path)
    expected = von_mises(ore_hold.stresses.membrane[-1, local.origin])
    error = np.abs(von_mises(found.membrane[-1]) - expected).mean() / expected.max()
    record_property("mean difference over peak stress", round(error, 4))
    assert error < 0.01


@pytest.mark.xfail(
    raises=AssertionError, strict=True, reason="2.8 %: the hold model's plates join in knots, the local model's rigidly"
)
def test_a_region_with_the_hold_models_mesh_reproduces_it_under_pressure(ore_hold, tmp_path, record_property):
    spot = np.array([ore_hold.model.layouts[0].spans[1].floors[1], 4, 1.2])
    local = cut_out(ore_hold.model.mesh, spot, 3)
    found = solve_hold_cases(local, ore_hold, list(range(len(ore_hold.cases))), tmp_path)
    errors = np.abs(found.membrane - found.parent_stress).max(axis=(0, 2)) / np.abs(found.parent_stress).max()
    assessed = errors[np.linalg.norm(local.mesh.corners - spot, axis=-1).min(axis=1) < 1.01]
    record_property("over peak stress, mean and greatest", np.round([assessed.mean(), assessed.max()], 4))
    assert assessed.max() < 0.01


def test_both_details_are_meshed_where_they_are_and_finely_enough(fine, ore_hold):
    knuckle, stool = fine.models
    layout = ore_hold.model.layouts[0]
    assert (knuckle.detail, stool.detail) == ("hopper knuckle", "lower stool")
    assert knuckle.record.specifics.place[1:] == pytest.approx((4, 1.2))
    assert np.abs(layout.spans[1].floors + layout.offset - knuckle.record.specifics.place[0]).min() < 1e-6
    assert stool.record.specifics.place[1:] == pytest.approx((0, 1.2))
    for model in fine.models:
        mesh, checked = model.record.mesh, ~np.isnan(model.record.specifics.utilisation)
        allowed = np.minimum(15 * mesh.of_property(lambda shell_property: shell_property.part.thickness), 200)
        assert (longest_edges(mesh) <= allowed + 1e-3)[checked].all()
        assert model.record.specifics.stress[checked].max() > model.coarse_stress
        assert model.checks[0].utilisation == pytest.approx(np.nanmax(model.record.specifics.utilisation))
    assert {(check.kind, round(check.limit)) for check in fine.checks} == {("fine-mesh", 235), ("fine-mesh", 282)}
    assert not any("Bal.4" in name for name in knuckle.record.specifics.shell_data)
    assert ["no hold that was modelled" in omission.reason for omission in fine.not_run] == [True]


def test_peak_and_average_by_the_table():
    plating, web = sweep([0, 100, 200, 300], (0, 0), (300, 0), 3), sweep([0, 100, 200, 300], (100, 0), (100, -100))
    mesh = as_mesh([(plating, 10.0), (web, 10.0)])
    local, hull_girder = np.zeros((2, 1, 12, 3))
    local[0, :9, 0], local[0, 4, 0], hull_girder[0, :9, 0] = 200, 290, -50
    tables = fine_mesh_checks(mesh, np.arange(12) == 4, local, hull_girder, np.array([0]), ())
    found = {table.quantity.removesuffix(" von Mises stress"): table.utilisation.item() for table in tables}
    expected = {
        "local peak": 290 / 282,
        "local average": 210 / 235,
        "combined peak": 240 / 282,
        "combined average": 160 / 235,
    }
    assert found == pytest.approx(expected)
    assert [element_size(10), element_size(20)] == [150, 200]


def test_the_deck_runs_alone_and_agrees_with_the_vtu(fine, tmp_path, record_property):
    _, record = pickle.loads(pickle.dumps(fine)).model_records()
    record.write_files(tmp_path, "Small")
    folder = tmp_path / "hold-3-lower-stool-1"
    with Job([str(find_program("ccx")), "-i", "cross-check"], folder, folder / "log") as job:
        job.wait()
    grid = meshio.read(folder / "model.vtu")
    static_run = read_node_tables(folder / "cross-check.dat", len(grid.points), folder / "log")[0]
    solved = grid.point_data["displacement, " + record.deck.case.removesuffix(", local loads")]
    error = np.abs(static_run - solved).max() / np.abs(solved).max()
    record_property("displacement error", round(error, 4))
    assert error < 0.02
    assert np.linalg.norm(grid.points / 1000 - record.specifics.place, axis=1).min() < 1e-6


def test_the_chapter_shows_every_model(fine):
    text = render(chapter.write(fine))
    assert text.count("<svg") == 3
    assert all(model.record.name in text for model in fine.models)


def test_picks_off_the_structure_are_refused(ore_hold, tmp_path):
    with pytest.raises(InputError, match="nearest plating"):
        assessed(ore_hold, tmp_path, places=(PickedPlace(x=ore_hold.model.layouts[0].offset + 12, y=0, z=5),))
    with pytest.raises(InputError, match="outside the holds"):
        prepare(load_ship(edited(tmp_path, extra="fine_mesh: {places: [{x: 300, y: 0, z: 1}]}\n")))
