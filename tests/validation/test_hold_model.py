"""The hold model against beam theory, and against itself built or solved another way."""

from dataclasses import replace

import numpy as np
import pytest
from scipy.spatial import cKDTree

import midship
from midship.analysis.global_model import GlobalModel, global_run
from midship.analysis.stresses import Stresses, von_mises
from midship.design import prepare
from midship.examples import example_ships
from midship.results.part import Run
from midship.rules.lr_sda_2004.holds.part import solve_holds
from midship.rules.lr_sda_2004.holds.supports import hold_supports
from midship.section.properties import section_properties
from midship.ship.model import Cargo, Case
from midship.structure.builder import Builder
from midship.structure.hull import add_plating
from midship.structure.layout import Layout
from midship.structure.mesh import mesh_structure
from midship.structure.webs import add_webs
from tests.ships.variants import with_only


def assessed(ship, folder, solver="once", full_breadth=False):
    return solve_holds(Run(prepare(ship), folder, solver=solver, cross_check=False, full_breadth=full_breadth), [3])[0]


def error(found, expected):
    return float(np.abs(found - expected).max() / np.abs(expected).max())


def test_gross_section_against_the_iacs_example():
    """IACS CSR (January 2019), Pt 1 Ch 5 App 1, Tables 1 and 2: the half section's area and moments about the base."""
    ship = midship.load_ship(example_ships()["panamax"])
    published = {
        "bottom": 17,
        "bilge": 17,
        "inner bottom": 21,
        "hopper": 19,
        "deck": 24,
        "hatch girder": 24,
        "topside": 15,
        "girder": 15,
    }
    strakes = tuple(
        replace(
            strake,
            thickness=published.get(strake.role, 21 if strake.name == "upper side" else 18),
            longitudinals=(),
            radius=None,
        )
        for strake in ship.strakes
        if strake.role != "girder" or strake.start[0] in (5.8, 11.7)
    )
    found = section_properties(replace(ship, strakes=strakes))
    about_base = (found.area, found.area * found.neutral_axis, found.inertia + found.area * found.neutral_axis**2)
    assert about_base == pytest.approx((2 * 1.416, 2 * 11.686, 2 * 185.138), rel=1e-3)


@pytest.mark.parametrize("kind", ["small", "panamax"])
def test_hull_girder_stress_against_beam_theory(small_ship, tmp_path, kind, record_property):
    design = prepare(small_ship if kind == "small" else midship.load_ship(example_ships()[kind]))
    layout, builder = Layout(design.ship, design.sections[0], 3), Builder()
    add_plating(builder, layout, layout)
    add_webs(builder, layout, tmp_path)
    mesh = mesh_structure(builder, None, tmp_path)
    supports, no_loads = hold_supports(mesh, (layout,)).scheme(), np.zeros((0, *mesh.nodes.shape))
    model = GlobalModel(
        name=kind,
        folder=tmp_path,
        shells=mesh.model,
        supports=supports,
        cases=[],
        forces=no_loads,
        joints="knots",
    )
    with global_run([model], "once", lambda done: None) as run:
        (moved,) = run.solutions[0].unit_bending
    stress = Stresses.recover(mesh, moved[None], np.zeros(0)).membrane[0, : len(mesh.shell_property), 0]

    section, centres = section_properties(design.ship), mesh.centres[: len(mesh.shell_property)]
    theory = 1e-3 * (centres[:, 2] - section.neutral_axis) / section.inertia
    for role in ("deck", "bottom"):
        names = {strake.name for strake in design.ship.strakes if strake.role == role}
        chosen = mesh.of_property(lambda shell_property, names=names: shell_property.part.member in names) & (
            np.abs(centres[:, 0] - mesh.length / 2) < 0.9
        )
        ratio = mesh.areas[chosen] @ stress[chosen] / (mesh.areas[chosen] @ theory[chosen])
        record_property(f"{role} stress over theory", round(ratio, 4))
        assert ratio == pytest.approx(1, abs=0.02)


def test_half_breadth_against_full_breadth(small_ship, ore_hold, tmp_path, record_property):
    full = assessed(small_ship, tmp_path, full_breadth=True)
    half_mesh, full_mesh = ore_hold.model.mesh, full.model.mesh
    distance, same = cKDTree(full_mesh.centres).query(half_mesh.centres)
    assert distance.max() < 1e-5
    nodes = cKDTree(full_mesh.nodes).query(half_mesh.nodes)[1]
    stress = max(
        error(von_mises(ore_hold.stresses.combined(case)), von_mises(full.stresses.combined(case))[same])
        for case in range(len(full.cases))
    )
    displacement = max(
        error(a.displacements, b.displacements[nodes]) for a, b in zip(ore_hold.cases, full.cases, strict=True)
    )
    utilisation = error(ore_hold.checks.envelope, full.checks.envelope[same])
    record_property(
        "stress, displacement and utilisation error", [round(error, 5) for error in (stress, displacement, utilisation)]
    )
    assert max(stress, displacement, utilisation) < 0.01
    assert full.model.steel_per_metre == pytest.approx(ore_hold.model.steel_per_metre)


def test_an_unsymmetrical_ship_gets_a_full_model_that_leans_to_its_load(small_ship, tmp_path):
    tanks = tuple(replace(tank, side="starboard") if tank.kind == "fuel" else tank for tank in small_ship.tanks)
    strakes = [replace(strake, side="port") if strake.name == "hopper" else strake for strake in small_ship.strakes]
    hopper = next(strake for strake in small_ship.strakes if strake.name == "hopper")
    strakes.append(replace(hopper, name="thick hopper", side="starboard", thickness=20.0))
    found = assessed(with_only(replace(small_ship, tanks=tanks, strakes=tuple(strakes)), "Har.3"), tmp_path)
    (case,) = found.cases
    assert not found.model.mesh.half_breadth
    # The fuel weighs 4 x 1.2 x 14 t and lies 2 m to starboard; the sides are 14 m apart.
    port, starboard = case.line_forces.reshape(2, 2).sum(axis=1)
    assert starboard - port == pytest.approx(9.81 * 67.2 * 2 / 7, rel=0.01)
    thick = found.model.mesh.of_part(lambda part: part.member == "thick hopper")
    assert (found.model.mesh.centres[thick, 1] < 0).all()


def test_strakes_drawn_in_reverse_give_the_same_results(small_ship, ore_hold, tmp_path):
    strakes = tuple(replace(strake, start=strake.end, end=strake.start) for strake in reversed(small_ship.strakes))
    found = assessed(replace(small_ship, strakes=strakes), tmp_path)
    distance, same = cKDTree(found.model.mesh.centres).query(ore_hold.model.mesh.centres)
    assert distance.max() < 1e-5
    for kind, field in ore_hold.checks.utilisation.items():
        assert error(found.checks.utilisation[kind][:, same], field) < 1e-5


def test_cases_in_the_order_a_b_a(small_ship, tmp_path):
    first = Case(name="A", hold=3, draught=4, wave="trough", still_water_moment=-5e4, cargo=(Cargo(hold=3, mass=1500),))
    second = Case(name="B", hold=3, draught=6, wave="crest", still_water_moment=5e4, ballast_holds=(4,))
    found = assessed(replace(with_only(small_ship), cases=(first, second, replace(first, name="A again"))), tmp_path)
    for field in (*found.checks.utilisation.values(), found.stresses.membrane):
        assert error(field[2], field[0]) < 1e-6
        assert error(field[1], field[0]) > 0.1


def test_ordinary_steps_give_what_one_factorisation_gives(small_ship, ore_hold, tmp_path, record_property):
    found = assessed(with_only(small_ship, "Mp.3B"), tmp_path, solver="steps")
    case = [case.name for case in ore_hold.model.cases].index("Mp.3B")
    errors = [
        error(found.cases[0].displacements, ore_hold.cases[case].displacements),
        error(found.stresses.local(0), ore_hold.stresses.local(case)),
        error(found.stresses.membrane[-1], ore_hold.stresses.membrane[-1]),
    ]
    record_property("displacement, local and hull girder stress error", [float(f"{error:.2g}") for error in errors])
    assert errors[0] < 0.002
    assert max(errors[1:]) < 0.01
