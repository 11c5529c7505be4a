"""The three-hold model for fatigue on the small ship, and the end connections that are cut from it."""

from dataclasses import replace

import meshio
import numpy as np
import pytest
from scipy.spatial import cKDTree

from midship import InputError, SolverError, load_ship
from midship.design import prepare
from midship.report.markup import render
from midship.results.part import Run
from midship.rules.csr_bc_2006.corrosion import corrosion_additions
from midship.rules.csr_bc_2006.damage import factors
from midship.rules.csr_bc_2006.loads import chapter as fatigue_loads
from midship.rules.csr_bc_2006.loads import model as modelling
from midship.rules.csr_bc_2006.loads.forces import FatigueForces
from midship.rules.csr_bc_2006.loads.model import CASES, fatigue_holds, fatigue_model, holds_not_covered
from midship.rules.csr_bc_2006.longitudinals import local_models_chapter as fatigue_connections
from midship.rules.csr_bc_2006.longitudinals.local_models import (
    assess_picked_connections,
    check_picked_connections,
    solve_connection,
)
from midship.section.bending import bending
from midship.section.girder import girder_section
from midship.ship.fatigue.connections import PickedConnection
from midship.ship.profiles import Profile
from midship.solvers.stress import membrane_stress, rod_stress
from midship.structure.bulk_carrier.hold_model import mesh_holds
from midship.structure.layout import Layout
from midship.structure.parts import Space
from tests.rules.retraceable import assert_retraceable
from tests.ships.variants import edited, member_mask

NAMES = [case.name if case else "still water" for case in CASES]
HOMOGENEOUS, ALTERNATE, NORMAL_BALLAST, HEAVY_BALLAST = range(4)


@pytest.fixture(scope="module")
def model(small_ship, tmp_path_factory):
    """With continuous coamings: short ones take a share of the bending that beam theory does not count."""
    bottom, *others = small_ship.strakes
    tees = replace(bottom.longitudinals[0], profile=Profile.parse("T 250x10+100x14"))
    strakes = replace(bottom, longitudinals=(tees,)), *others
    ship = replace(small_ship, strakes=strakes, coaming=replace(small_ship.coaming, continuous=True))
    return fatigue_model(Run(prepare(ship), tmp_path_factory.mktemp("fatigue")), 3)


def moments_from_stress(model, displacements, x):
    """Hogging and horizontal moment in kN·m, from the stresses in the elements that the plane at x cuts."""
    mesh, shells = model.mesh, model.mesh.model
    cut = (mesh.corners[..., 0].min(axis=1) < x) & (mesh.corners[..., 0].max(axis=1) > x)
    cut_rods = np.prod(mesh.nodes[shells.rods, 0] - x, axis=1) < 0
    plates = replace(shells, shells=shells.shells[cut])
    areas = mesh.areas[cut] / np.ptp(mesh.corners[cut, :, 0], axis=1) * shells.thickness[cut]
    in_plates = membrane_stress(plates, displacements, np.tile([1.0, 0, 0], (cut.sum(), 1)))[..., 0] * areas
    forces = np.hstack([in_plates, (rod_stress(shells, displacements) * shells.rod_area / 1000)[:, cut_rods]])
    _, y, z = mesh.centres[np.concatenate([cut, cut_rods])].T
    neutral_axis = bending(girder_section(model.layouts[0].ship, hold=3, openings=False)).neutral_axis
    return np.column_stack([forces @ (z - neutral_axis), -forces @ y])


def test_it_has_three_whole_holds_and_four_bulkheads(model):
    mesh = model.mesh
    x = (
        mesh.centres[: len(mesh.shell_property)][member_mask(mesh, "bulkhead: corrugation"), 0]
        + model.layouts[0].offset
    )
    assert np.unique(((x - 42.25) / 12).round()).tolist() == [0, 1, 2, 3]
    assert (mesh.length, *mesh.nodes[:, 1].take([mesh.nodes[:, 1].argmin(), mesh.nodes[:, 1].argmax()])) == (40, -7, 7)


def test_an_end_hold_has_its_neighbours_on_both_sides(small_ship, tmp_path):
    loaded = modelling.loaded_model(Run(prepare(small_ship), tmp_path), 1)
    assert [loaded.layouts[0].hold_in(hold_index).number for hold_index in range(-1, 4)] == [3, 2, 1, 2, 3]
    aft, fore = (
        weighing.applied
        for weighing in loaded.weighings
        if (weighing.condition, weighing.what) == ("homogeneous", "hold 2")
    )
    assert aft == pytest.approx(fore, rel=1e-6)


@pytest.mark.parametrize(
    ("member", "point", "expected"),
    [
        # Ch 3 Sec 3 Table 1 for a ship under 150 m: the two sides' sum, rounded up to 0.5 mm, plus 0.5 mm.
        ("bottom", (8, 2.5, 0), 3.0),  # sea 1.0, ballast 1.2
        ("bottom", (20, 2.5, 0), 2.5),  # sea 1.0, fuel 0.7
        ("inner bottom", (8, 2.5, 1.2), 4.5),  # hold 2.4, ballast 1.2
        ("inner bottom", (2, 2.5, 1.2), 2.5),  # stool 0.7, ballast 1.2
        ("deck", (20, -5, 10.1), 4.0),  # weather 1.7, top of a ballast tank 1.7
        ("deck: longitudinals", (20, 5, 10), 4.0),
        ("bulkhead: lower stool", (15, 2, 2), 4.0),  # hold 2.6, void 0.7
        ("bulkhead: lower stool: stiffeners", (15, 2, 2), 2.0),
        ("bulkhead: corrugation", (14, 2, 5), 3.5),  # 1.5 twice
        ("bulkhead: corrugation", (14, 2, 8.5), 2.5),  # 1.0 twice
        ("hopper web: face plate", (20, 6, 2), 3.5),  # 1.5 twice
        ("side frames", (20, 6.9, 5.5), 3.0),  # 1.2 twice
    ],
)
def test_corrosion_additions(model, additions, member, point, expected):
    among = np.flatnonzero(model.mesh.of_part(lambda part: part.member == member))
    assert additions[among[cKDTree(model.mesh.centres[among]).query(point)[1]]] == expected


def test_an_insert_corrodes_as_its_strake_does(tmp_path):
    insert = "to: [4, 1.2], thickness: 17,", "to: [4, 1.2], thickness: 17, near_stools: {bays: 1, thickness: 24},"
    design = prepare(load_ship(edited(tmp_path, insert)))
    layouts = (Layout(design.ship, design.sections[0], 3),)
    mesh = mesh_holds(layouts, tmp_path)
    of_insert = mesh.of_part(lambda part: part.member == "inner bottom near stools")
    # Table 1 has 2.4 mm for a hold's bottom and 1.2 mm for ballast, which round up to 4 mm; the reserve is 0.5 mm.
    assert corrosion_additions(mesh, layouts)[of_insert].max() == 4.5


@pytest.fixture(scope="module")
def additions(model):
    return corrosion_additions(model.mesh, model.layouts)


def test_unit_moments_give_the_beam_stress_of_the_net_section(model, record_property):
    mesh, girder = model.mesh, bending(girder_section(model.layouts[0].ship, hold=3, openings=False))
    x, y, z = mesh.centres[: len(mesh.shell_property)].T
    stress = membrane_stress(mesh.model, model.unit_bending, mesh.axes[:, 0])[..., 0]
    beams = (z - girder.neutral_axis) / girder.iy / 1000, -y / girder.iz / 1000
    errors = []
    for found, beam, members in zip(stress, beams, (("deck", "bottom"), ("side", "lower side")), strict=True):
        chosen = member_mask(mesh, *members) & (np.abs(x - 20) < 1)
        errors.append(found[chosen] @ beam[chosen] / (beam[chosen] @ beam[chosen]) - 1)
    record_property("vertical and horizontal bending against beam theory", np.round(errors, 4))
    assert np.abs(errors).max() < 0.03


@pytest.mark.parametrize("x", [20.5, 16.5])
def test_the_section_carries_the_target_moments_or_none(model, x):
    at = x + model.layouts[0].offset
    targets = model.target_moments(at).reshape(-1, 2)
    for method, expected in (("direct", targets), ("local", 0 * targets)):
        found = moments_from_stress(model, model.displacements(method, at).reshape(len(targets), -1, 3), x)
        assert found == pytest.approx(expected, abs=0.01 * np.abs(targets).max())


def test_the_targets_have_the_rules_signs(model):
    hogging, horizontal = model.target_moments()[HOMOGENEOUS].T
    still = hogging[0]
    assert still == pytest.approx(-45_000)
    assert hogging[NAMES.index("H1")] < still < hogging[NAMES.index("H2")]
    assert horizontal[NAMES.index("R1")] == -horizontal[NAMES.index("R1 mirrored")] > 0


def test_the_ends_move_as_rigid_planes_and_mid_hold_has_no_shear(model):
    nodes, moved = model.mesh.nodes, model.displacements()[HEAVY_BALLAST, NAMES.index("R1")]
    for end in (nodes[:, 0] == 0, nodes[:, 0] == 40):
        plane = np.column_stack([np.ones(end.sum()), nodes[end, 1:]])
        fit = np.linalg.lstsq(plane, moved[end, 0], rcond=None)[0]
        assert np.abs(fit[1:]).min() > 0.01 and not moved[end, 1:].any()
        assert plane @ fit == pytest.approx(moved[end, 0], abs=1e-6)
    shears = model.solved.girder_loads.values[..., 2:]
    assert np.abs(model.solved.girder_loads.at(20)[..., 2:]).max() < 1e-6 * np.abs(shears).max()


def test_two_halves_equal_the_full_breadth(model, tmp_path, record_property):
    whole = fatigue_model(Run(model.conditions[0].design, tmp_path, cross_check=False, full_breadth=True), 3)
    assert model.record.specifics.symmetry_split and not whole.record.specifics.symmetry_split
    first, second = (solved.displacements().reshape(-1, len(model.mesh.nodes), 3) for solved in (model, whole))
    stresses = [membrane_stress(model.mesh.model, moved, model.mesh.axes[:, 0]) for moved in (first, second)]
    errors = [
        (np.abs(one - other).max(axis=(1, 2)) / np.abs(other).max(axis=(1, 2))).max()
        for one, other in ((first, second), stresses)
    ]
    record_property("halves against full breadth: displacement, stress", np.round(errors, 5))
    assert max(errors) < 0.005


@pytest.mark.parametrize(
    ("condition", "space"),
    [(HEAVY_BALLAST, Space("tank", 1, "bottom ballast")), (ALTERNATE, Space("hold", 1))],
)
@pytest.mark.parametrize("name", ["H1", "P1"])
def test_contents_push_with_mass_times_acceleration(model, condition, space, name):
    forces, condition, case = (
        FatigueForces(model.mesh, model.layouts[0]),
        model.conditions[condition],
        NAMES.index(name),
    )
    still, moving = (forces.resultants(condition, variant)[space] for variant in (None, CASES[case]))
    sources = [forces.source(condition, space, ship_side) for ship_side in ("port", "starboard")]
    acceleration = np.mean(
        [condition.floating_position.acceleration(CASES[case], source.centre) for source in sources], axis=0
    )
    expected = -still[2] / 9.81 * acceleration * (1, 1, -1)
    assert (moving - still)[2] == pytest.approx(expected[2], rel=0.02)
    if space.kind == "hold":
        # The walls take a quarter of what lies between them: the heap stands above the sides.
        heap = 3 * 12 * 3 / 16 * 14**2 * np.tan(np.radians(15)) * (name == "P1")
        # Friction takes the rest only of what stands on the 8 × 10 m of flat bottom.
        on_flat = 3 * 8 * 10 * (sources[0].surface(np.linspace(-4, 4, 81)).mean() - 1.2)
        expected *= (0.25 * (1600 - heap) + 0.75 * on_flat) / 1600
    along = int(np.abs(expected[:2]).argmax())
    assert (moving - still)[along] == pytest.approx(expected[along], rel=0.02)


def test_relative_displacement_is_positive_with_the_face_plate_in_tension(model):
    """In alternate loading the ore hold's bottom sags, which puts its lower side in compression at the stools."""
    section, found = model.layouts[0].section, model.relative_displacements("port")
    bottom, inner = (
        next(index for index, longitudinal in enumerate(section.longitudinals) if longitudinal.strake.name == name)
        for name in ("bottom", "inner bottom")
    )
    assert found.stations[0, bottom] == pytest.approx([51.25, 53.25, 55.25, 57.25])
    assert found.values[0, bottom, ALTERNATE, 0, 1] > 0.3 and found.values[1, bottom, ALTERNATE, 0, 0] > 0.3
    assert found.values[0, inner, ALTERNATE, 0, 1] < -0.3
    mirrored = model.relative_displacements("starboard").values[:, bottom, :, NAMES.index("P1 mirrored")]
    assert mirrored == pytest.approx(found.values[:, bottom, :, NAMES.index("P1")], abs=1e-6)


def test_the_record_and_its_files(model, tmp_path, record_property):
    model.record.write_files(tmp_path, "small")
    summary = model.record.summary()
    record_property("cross-check", summary["cross_check"])
    assert summary["cross_check"]["stress_error"] > 0 and len(summary["conditions"][3]["cases"]) == 13
    written = meshio.read(tmp_path / "fatigue-hold-3" / "model.vtu").point_data["displacement, alternate, P1"]
    assert written == pytest.approx(model.displacements()[ALTERNATE, NAMES.index("P1")], abs=1e-4)
    assert "*STATIC" in (tmp_path / "fatigue-hold-3" / "cross-check.inp").read_text(encoding="utf-8")


def test_plating_that_misses_its_load_is_refused(small_ship, tmp_path, monkeypatch):
    def leaking(layouts, folder):
        mesh = mesh_holds(layouts, folder)
        dry = {"front": Space("void"), "back": Space("void")}
        return replace(
            mesh,
            shell_properties=tuple(
                replace(s, **dry) if s.part.member == "hopper" else s for s in mesh.shell_properties
            ),
        )

    monkeypatch.setattr(modelling, "mesh_holds", leaking)
    with pytest.raises(SolverError, match="do not match their weights"):
        modelling.loaded_model(Run(prepare(small_ship), tmp_path), 3)


def test_sniped_longitudinals_carry_nothing(tmp_path):
    design = prepare(
        load_ship(edited(tmp_path, ("HP 220x10, spacing: 1000}", "HP 220x10, spacing: 1000, sniped: true}")))
    )
    mesh = mesh_holds((Layout(design.ship, design.sections[0], 3),), tmp_path)
    theirs = mesh.of_part(lambda part: part.member == "bottom: longitudinals")
    assert not theirs[: len(mesh.shell_property)].any()
    assert mesh.model.rod_area[theirs[len(mesh.shell_property) :]].max() == 1


def test_one_hold_of_each_kind_is_modelled(small_ship):
    ship = prepare(small_ship).ship
    assert fatigue_holds(ship, None) == [2, 3, 4]
    assert fatigue_holds(replace(ship, notation="BC-B"), None) == [3, 4]
    assert fatigue_holds(ship, 5) == [5]
    assert "holds 1 and 5" in next(holds_not_covered(ship, [2, 3, 4])).reason


def test_the_chapter_gives_the_conditions_and_the_self_checks(model):
    text = render(fatigue_loads.write([model.record]))
    for words in (
        "3: 1600 t at 3 t/m³",
        "4: ballast",
        "fuel half full",
        "−45",
        "antisymmetric",
        "P1, alternate, hold 3",
    ):
        assert words in text


def with_picks(model, *picks):
    ship = model.conditions[0].design.written
    return prepare(replace(ship, fatigue=replace(ship.fatigue, connections=picks)))


@pytest.fixture(scope="module")
def any_length():
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(factors, "LEAST_LENGTH", 90)
        yield


@pytest.fixture(scope="module")
def connections(model, any_length, tmp_path_factory):
    """A tee at a floor, an angle with a bracket at a bulkhead, and one whose bracket has no room."""
    design = with_picks(
        model,
        PickedConnection(strake="bottom", longitudinal=2, hold=3),
        PickedConnection(strake="topside", longitudinal=2, hold=3, at="aft bulkhead", hand="starboard", bracket=200),
        PickedConnection(strake="deck", longitudinal=2, hold=3, bracket=800),
    )
    return assess_picked_connections(Run(design, tmp_path_factory.mktemp("connections"), cross_check=False), model)


def test_the_true_profile_bends_as_a_beam(connections, record_property):
    """Under a range of pressure p, the flange's stress is a parabola whose second derivative is p s / w."""
    solved = connections.connections[0]
    mesh, simplified, row = solved.record.mesh, solved.site.simplified, solved.site.row
    first, second = np.reshape(list(solved.record.specifics.shell_data.values()), (2, 2, -1, 3)).mean(axis=0)
    condition, case = next(iter(solved.record.specifics.point_data)).split(", ")[1:]
    condition, index = next(state for state in simplified.conditions if state.name == condition), NAMES.index(case)
    foot, up = simplified.unit.foot[row], np.array([0, 0, 1.0])
    sources = (condition.sea, -up, 1), (condition.in_tank("fuel", 3, "port"), up, -1)
    pressure = sum(
        sign * (source.pressure(CASES[index], foot, normal) - source.pressure(CASES[index + 1], foot, normal))
        for source, normal, sign in sources
    )
    x = mesh.centres[: len(mesh.shell_property), 0] - solved.site.x
    flange = (mesh.shell_property == mesh.shell_property[-1]) & (np.abs(x + 1) < 0.75)
    curvature = 2 * np.polyfit(x[flange], (first - second)[flange, 0], 2)[0]
    # T 250x10+100x14 less 1 mm, on 0.67 m of plate 15 mm less 1.25 mm: 512 cm³ at the middle of the flange.
    record_property("flange stress against beam theory", round(-curvature / (1000 * pressure / 512), 3))
    assert -curvature == pytest.approx(1000 * pressure / 512, rel=0.15)


def test_a_finer_mesh_gives_no_more_hot_spot_stress(model, connections, tmp_path, record_property):
    """The flat bar ends in a point, so the stress has no limit to settle on. The rule's mesh must be the safe one."""
    solved = connections.connections[0]
    finer = solve_connection(model, solved.site, tmp_path, fineness=1.5)
    coarse, fine = (spot.chains["direct"].stress_range.max() for spot in (solved, finer))
    record_property("hot spot stress at t/1.5 over that at t", round(fine / coarse, 3))
    assert len(finer.record.mesh.shell_property) > 1.5 * len(solved.record.mesh.shell_property)
    assert fine < coarse


def test_picked_connections_are_checked_or_listed_as_not_run(connections, tmp_path):
    assert [check.kind for check in connections.checks] == ["fatigue-stiffener"] * 2
    assert "bracket is higher than the flat bar" in connections.not_run[0].reason
    for check, solved in zip(connections.checks, connections.connections, strict=True):
        assert check.value == max(chain.damage.max() for chain in solved.chains.values()) > 0
        assert (solved.hull_girder > 1).all() and not check.confirmed
        assert_retraceable(check)
    heel, toe = connections.connections[1].places[[0, -1]]
    assert toe - heel == pytest.approx((0.35, 0, 0)) and heel[1] < 0
    for record in connections.model_records():
        record.write_files(tmp_path, "small")
    assert (tmp_path / "connection-2" / "model.vtu").exists()
    assert "topside, no. 2, starboard" in render(fatigue_connections.write(connections))


def test_bad_picks(model, tmp_path):
    with pytest.raises(InputError, match="has 3 longitudinals to port"):
        check_picked_connections(with_picks(model, PickedConnection(strake="deck", longitudinal=4, hold=3)))
    given = "{strake: dek, longitudinal: 1, hold: 3, x: 20, web_stiffener: HP 200x10}"
    with pytest.raises(InputError) as error:
        load_ship(edited(tmp_path, extra=f"fatigue:\n  connections: [{given}]\n"))
    assert all(words in str(error.value) for words in ('no strake "dek"', "no flat bar", "outside hold 3"))
