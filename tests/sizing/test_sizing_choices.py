"""The steps that sizing may take, and the optimiser against a search of every combination."""

from dataclasses import replace
from itertools import product

import numpy as np
import pytest

from midship import InputError, load_ship
from midship.design import prepare
from midship.rules.iacs_ur.loading.girder_check import girder_check
from midship.section.bending import bending
from midship.section.girder import girder_section
from midship.section.thicknesses import GROSS
from midship.sensitivity import catalogue
from midship.sensitivity.constraints import Constraint, GirderSensitivity
from midship.sensitivity.exponents import Exponents
from midship.sensitivity.gaps import find_gaps
from midship.sensitivity.places import SHIP
from midship.sensitivity.variables import DesignVariable, section_of, steel_of
from midship.ship.profiles import Profile
from midship.ship.scantlings import TankEnd
from midship.ship.sizing import SizingChoices
from midship.sizing.files import moved
from midship.sizing.optimiser import lightest
from tests.ships.variants import edited


def check_of(member):
    return girder_check("stress", member, "stress", "", 1, 1, "", at=(0, 0, 0))


def variable_of(steel, moments=(0, 0, 0)):
    return DesignVariable(
        "plate", "thickness", tuple(range(len(steel))), 0, np.array(steel), None, moments=np.array(moments)
    )


@pytest.mark.parametrize("seed", range(6))
def test_the_optimiser_finds_what_trying_everything_finds(seed):
    random = np.random.default_rng(seed)
    variables = [variable_of(np.cumsum(random.uniform(0.2, 1, 4)), random.uniform(0, 0.1, 3)) for _ in range(5)]
    constraints = [
        Constraint(
            check_of(str(index)),
            {variable: random.uniform(0.3, 0.9) - 0.25 * np.arange(4)},
            -random.uniform(0, 0.3, 3),
            when=((variables[index - 1], 0),) * (index % 2),
        )
        for index, variable in enumerate(variables)
    ]
    everything = (dict(zip(variables, steps, strict=True)) for steps in product(range(4), repeat=5))
    feasible = [
        choice
        for choice in everything
        if all(constraint.excess(choice, section_of(choice)) <= 0 for constraint in constraints)
    ]
    choice, blocked = lightest(constraints, dict.fromkeys(variables, 0))
    assert choice in feasible and not blocked
    assert steel_of(choice) == pytest.approx(min(map(steel_of, feasible)), rel=0.003)


def test_a_constraint_that_nothing_meets_is_named_and_gets_no_steel():
    hopeless, curable = variable_of([0, 1, 2]), variable_of([0, 1, 2])
    constraints = [
        Constraint(check_of("hopeless"), {hopeless: np.array([0.5, 0.3, 0.1])}),
        Constraint(check_of("curable"), {curable: np.array([0.1, -0.1, -0.3])}),
    ]
    assert lightest(constraints, {hopeless: 0, curable: 0}) == ({hopeless: 0, curable: 1}, {("hopeless", "stress")})


def test_the_sensitivity_of_girder_stress_is_that_of_the_section(small_ship):
    """Half a millimetre on the flat bottom, 12 m wide at z = 0, against the section worked out anew."""
    ship = prepare(small_ship).ship
    thicker = SHIP.at("strakes").at(0).at("thickness").write(ship, 15.5)
    girder, after = GirderSensitivity(ship, {variable_of([0]): 0}, GROSS), bending(girder_section(thicker, 0))
    for z in (0, 10):
        stresses = [abs(z - section.neutral_axis) / section.iy for section in (girder.bending, after)]
        assert girder.gradient(z) @ (12 * 0.0005, 0, 0) == pytest.approx(np.log(stresses[1] / stresses[0]), rel=0.02)


def test_thickness_goes_by_half_millimetres_from_the_given_one():
    assert catalogue.thicknesses(18.2, 18.2, 1.5) == (18.2, 18.5, 19, 19.5)
    assert catalogue.thicknesses(18, 17, 0.5) == (17, 17.5, 18, 18.5)


def test_a_larger_profile_is_of_the_same_kind_and_nowhere_smaller():
    stock = [Profile.parse(text) for text in ("HP 220x9", "HP 220x10", "HP 240x11", "HP 180x11.5", "FB 250x20")]
    given = Profile.parse("HP 200x10")
    assert [str(bar) for bar in catalogue.profiles(given, given, stock)] == ["HP 200x10", "HP 220x10", "HP 240x11"]


def test_a_higher_grade_keeps_its_toughness_and_needs_leave():
    assert catalogue.grades("DH32", None) == ("DH32",)
    assert catalogue.grades("DH32", "AH36") == ("DH32", "DH36")
    assert catalogue.grades("B", "AH32") == ("B", "DH32")


def test_a_catalogue_of_your_own_is_read_and_its_faults_are_placed(tmp_path):
    (path := tmp_path / "yard.csv").write_text("profile,note\nHP 200x10,stock\n", encoding="utf-8")
    assert catalogue.read_catalogue(SizingChoices(catalogue=str(path))) == (Profile.parse("HP 200x10"),)
    path.write_text("profile,note\nHP 200x10,stock\nIPE 200,stock\n", encoding="utf-8")
    with pytest.raises(InputError, match=r"yard\.csv:3.*is not a profile"):
        catalogue.read_catalogue(SizingChoices(catalogue=str(path)))


def test_a_plate_that_was_left_to_its_default_is_written_only_once_it_differs(small_ship):
    web = SHIP.at("webs").at(0)
    end = web.at("at_bulkhead", lambda ship: TankEnd(thickness=web.read(ship).thickness)).at("thickness")
    assert end.write(small_ship, 13) is small_ship
    assert end.write(small_ship, 14).webs[0] == replace(small_ship.webs[0], at_bulkhead=TankEnd(thickness=14))


def test_a_missing_longitudinal_is_found_and_put_in_the_middle_of_its_gap(tmp_path, small_ship):
    assert not find_gaps(prepare(small_ship))
    ship = load_ship(
        edited(tmp_path, ("HP 220x10, spacing: 1000}", "HP 220x10, spacing: 1000, first: 2000, count: 4}"))
    )
    (gap,) = find_gaps(prepare(ship))
    ((bar,),) = gap.filled(ship).values()
    assert (gap.parts, bar.first, bar.count, str(bar.profile)) == (2, 1000, 1, "HP 220x10")
    assert gap.contains(np.array([(0.5, 0), (-1.5, 0), (2.5, 0), (0.5, 1.2)])).tolist() == [True, True, False, False]


def test_a_named_file_is_still_found_from_the_new_ship_files_folder(tmp_path):
    (tmp_path / "yard.csv").touch()
    ship = load_ship(edited(tmp_path, extra="sizing: {catalogue: yard.csv}\n"))
    assert moved(ship, tmp_path) == ship
    assert moved(ship, tmp_path / "new").sizing.catalogue == "../yard.csv"


def test_a_fine_mesh_does_not_spoil_the_exponent_that_the_holds_teach():
    """From 10 to 20 mm the stress falls with the exponent 0.5 in the hold model, and 0.4 in the fine mesh."""
    exponents, plate, sizes = Exponents(), variable_of([0, 1]), np.array([10.0, 20.0])
    for size in sizes:
        exponents.of_members["holds"].learn(plate, size, 100 * (10 / size) ** 0.5)
        exponents.of_members["fine meshes"].learn(plate, size, 250 * (10 / size) ** 0.4)
    for model, exponent in (("holds", 0.5), ("fine meshes", 0.4)):
        assert exponents.of_members[model].factors(plate, sizes, {plate: 1}) == pytest.approx([2**exponent, 1])
