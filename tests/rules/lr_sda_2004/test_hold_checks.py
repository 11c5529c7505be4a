import math
from dataclasses import replace

import numpy as np
import pytest

from midship import SolverError
from midship.analysis.stresses import Stresses
from midship.design import prepare
from midship.results.part import Run
from midship.rules.lr_sda_2004.holds.buckling import buckling_checks, corrosion_deduction, edge_restraints, find_panels
from midship.rules.lr_sda_2004.holds.model import hold_model
from midship.rules.lr_sda_2004.holds.part import assess_holds, hold_models
from midship.rules.lr_sda_2004.holds.yielding import girder_stress, local_stress, mean_shear, stress_checks
from midship.ship.model import Constants
from midship.ship.schema import AUTO
from midship.structure.local.junctions import in_middle_hold
from midship.structure.parts import Form
from tests.ships.variants import member_mask, with_only


@pytest.fixture(scope="module")
def mesh(ore_hold):
    return ore_hold.model.mesh


@pytest.fixture(scope="module")
def panels(mesh):
    return find_panels(mesh, edge_restraints(Constants()))


def element_at(mesh, member, *point):
    candidates = np.flatnonzero(member_mask(mesh, member))
    return candidates[np.linalg.norm(mesh.centres[candidates] - point, axis=1).argmin()]


def panel_at(panels, member, *point):
    return panels.panel[np.searchsorted(panels.elements, element_at(panels.mesh, member, *point))]


def imposed(mesh, local=(0, 0, 0), moment=0.0):
    """One case with given stresses, and a hull girder stress of 1e-3 MPa per kN·m and m above a height of 4 m."""
    membrane = np.zeros((2, len(mesh.part), 3))
    membrane[0] = np.stack(np.broadcast_arrays(*local), axis=-1)
    membrane[1, :, 0] = 1e-3 * (mesh.centres[:, 2] - 4)
    return Stresses(membrane, np.zeros((2, len(mesh.shell_property), 2)), np.array([moment]))


def at(tables, quantity, element):
    """Value and limit of the one table of that quantity that covers the element."""
    (table,) = (table for table in tables if table.quantity.startswith(quantity) and element in table.covered)
    column = table.place_of_covered[list(table.covered).index(element)]
    return float(table.value[0, column]), float(table.pick(table.limit, 0, column))


@pytest.mark.parametrize(
    ("member", "point", "size", "restraint"),
    [
        ("bottom", (12.2, 1.5, 0), (2, 1), 1.10),
        ("bottom", (12.2, 3.5, 0), (2, 1), (1.10 + 1.3) / 2),
        ("inner bottom", (12.2, 1.5, 1.2), (2, 1), 1.21),
        ("floor", (11, 1.5, 0.6), (1.2, 1), 1.15),
        ("side", (12.2, 7, 5.5), (2.8, 1), 1.21),
        ("bilge", (12.2, 6.7, 0.3), (2, 3 * 2 * math.sin(math.pi / 12)), None),
        ("bulkhead: corrugation", (6, 1.3, 6), (9 - 2.7, 0.8), 1.0),
    ],
)
def test_panels_are_the_real_ones_between_stiffeners(panels, member, point, size, restraint):
    panel = panel_at(panels, member, *point)
    assert (panels.length[panel], panels.width[panel]) == pytest.approx(size, rel=2e-3)
    assert restraint is None or panels.restraint[panel] == pytest.approx(restraint)


def test_every_plate_element_is_in_a_panel(mesh, panels):
    secondary = mesh.of_property(lambda shell_property: shell_property.part.form in (Form.STIFFENER, Form.BRACKET))
    assert np.array_equal(panels.elements, np.flatnonzero(~secondary))


def test_a_panel_gets_the_mean_and_the_bending_of_a_linear_stress(mesh, panels):
    shells = len(mesh.shell_property)
    membrane, gradient = np.zeros((1, shells, 3)), np.zeros((1, shells, 2))
    membrane[0, :, 0], gradient[0, :, 0] = 50 * mesh.centres[:shells, 2], 50 * mesh.axes[:, 1, 2]
    found = panels.stresses(membrane, gradient)[0, panel_at(panels, "side girder", 12.2, 4, 0.6)]
    assert np.abs(found) == pytest.approx([30, 0, 0, 30, 0], abs=1e-9)


def test_2_mm_comes_off_only_between_ballast_near_the_deck(small_assessment, panels):
    ore, ballast = (
        corrosion_deduction(panels, result.model.layouts[0]) for result in hold_models(small_assessment)[1:]
    )
    places = [
        ("topside web", 9, 6.8, 9.7),
        ("topside web", 9, 6.8, 7.6),
        ("deck", 12, 5, 10),
        ("hatch girder", 12, 3, 10),
    ]
    assert [ore[panel_at(panels, *place)] for place in places[:3]] == [2, 1, 1]
    assert [deduction[panel_at(panels, *places[3])] for deduction in (ore, ballast)] == [1, 2]


def test_shear_is_averaged_over_the_depth_and_raised_to_the_net_area(mesh):
    shear = np.where(mesh.centres[:, 2] < 0.4, 90.0, 30.0)
    assert mean_shear(mesh, shear[None, : len(mesh.shell_property)])[
        0, element_at(mesh, "side girder", 12.2, 4, 1)
    ] == pytest.approx(50)
    tables = list(stress_checks(mesh, imposed(mesh, (40, 0, shear)), ["Homo.1"]))
    floor = element_at(mesh, "floor", 11, 1.5, 0.6)
    assert at(tables, "local mean shear", floor) == pytest.approx((50 * 1200 / 800, 0.42 * 235))
    assert at(tables, "local von Mises", floor) == pytest.approx((math.sqrt(40**2 + 3 * 75**2), 0.75 * 235))


def test_hull_girder_stress_is_added_to_the_combined_check_alone(mesh):
    tables = list(stress_checks(mesh, imposed(mesh, (-50, 20, 0), moment=25_000), ["Homo.2"]))
    bottom = element_at(mesh, "bottom", 12.2, 1.5, 0)
    assert at(tables, "combined direct", bottom) == pytest.approx((150, 0.92 * 235))
    assert at(tables, "local direct", bottom) == pytest.approx((50, 0.63 * 235))


def test_corrugation_stress_is_extrapolated_to_the_shelf(mesh):
    tables = list(stress_checks(mesh, imposed(mesh, (0, 120 - 20 * (mesh.centres[:, 2] - 2.7), 0)), ["Homo.1"]))
    lowest_flange = element_at(mesh, "bulkhead: corrugation", 17.6, 1.26, 2.7)
    direct = [table for table in tables if table.quantity == "local corrugation end stress"]
    assert at(direct, "local", lowest_flange) == pytest.approx((120, 0.63 * 235))


@pytest.mark.parametrize(("case", "shear_share", "share"), [("Homo.1", 0.35, 0.75), ("Mp.3", 0.47, 0.85)])
@pytest.mark.parametrize("place", [(17.6, 1.26, 2.7), (18, 0.63, 2.7)], ids=["flange", "web"])
def test_shear_and_von_mises_stress_are_extrapolated_to_the_shelf_too(mesh, place, case, shear_share, share):
    above = mesh.centres[:, 2] - 2.7
    tables = list(stress_checks(mesh, imposed(mesh, (-30 + 5 * above, 120 - 20 * above, 85 - 15 * above)), [case]))
    lowest = element_at(mesh, "bulkhead: corrugation", *place)
    assert at(tables, "local corrugation end stress (shear)", lowest) == pytest.approx((85, shear_share * 235))
    expected = math.sqrt(30**2 + 120**2 + 30 * 120 + 3 * 85**2)
    assert at(tables, "local corrugation end stress (von Mises)", lowest) == pytest.approx((expected, share * 235))


def test_buckling_of_a_bottom_panel_by_hand(ore_hold, mesh):
    def tables(moment):
        return list(buckling_checks(mesh, ore_hold.model.layouts[0], imposed(mesh, (-56, 0, 0), moment), ["Homo.2"]))

    elastic = 4 * math.pi**2 * 206_000 / (12 * 0.91) * (14 / 1000) ** 2
    critical = 235 * (1 - 235 / (4 * elastic))
    bottom = element_at(mesh, "bottom", 12.2, 1.5, 0)
    hogging = tables(25_000)
    assert at(hogging, "local", bottom) == pytest.approx((56 * 15 / 14, critical / 1.2))
    assert at(hogging, "combined", bottom) == pytest.approx((56 * 15 / 14 + 100, critical))
    assert at(tables(-25_000), "combined", bottom)[0] == 0


def test_every_element_meets_some_criterion(ore_hold):
    assert (ore_hold.checks.utilisation["stress"].max(axis=0) > 0).all()


def test_results_beside_the_supports_are_set_apart(ore_hold):
    def from_ends(check):
        x = check.location_m[0] - ore_hold.model.layouts[0].offset
        return min(x, 24 - x)

    # The bulkheads are 6 m from the ends. Half a stool is 1 m, and a floor space 2 m.
    assert max(map(from_ends, ore_hold.checks.set_apart)) < 3 <= min(map(from_ends, ore_hold.checks.assessed)) + 1e-3
    x = ore_hold.model.mesh.centres[:, 0]
    assert not ore_hold.checks.beside_supports[np.abs(x - 12) <= 9].any()


def test_every_failing_place_is_listed(ore_hold):
    table = next(table for table in ore_hold.checks.tables if table.quantity == "local mean shear stress")
    worst = table.utilisation.max(axis=0)[~ore_hold.checks.beside_supports[table.elements]]
    tightened = replace(ore_hold.checks, tables=(replace(table, limit=table.limit * worst.max() / 2),))
    assert sum(not check.passes for check in tightened.assessed) == (worst > worst.max() / 2).sum() > 1


def test_a_check_is_unconfirmed_only_by_what_it_rests_on(small_assessment):
    for check in small_assessment.checks:
        assert ("roll angle" in check.unconfirmed) == (check.case == "Bal.4")
        assert ("screening limit" in check.unconfirmed) == (check.clause in ("SDA 5.4", "SDA 6.1"))
        assert check.kind == "buckling" or "edge restraint" not in check.unconfirmed
        if check.member in ("floor", "bottom"):
            assert ("panel with openings" in check.unconfirmed) == ((check.member, check.kind) == ("floor", "buckling"))
    assert {check.confirmed for check in small_assessment.checks} == {True, False}


def test_the_basis_of_a_check_is_that_of_its_weakest_premise(small_assessment):
    def bases(member, kind, *cases):
        checks = (check for check in small_assessment.checks if (check.member, check.kind) == (member, kind))
        return {check.basis for check in checks if check.case in cases or not cases}

    assert bases("floor", "buckling") == {"recalled"}  # it has a manhole, which SDA has no rule for
    assert bases("side frames", "stress") == {"recalled"}  # SDA has no limit for them
    assert bases("bulkhead: corrugation", "stress", "Alt.1H", "Alt.1S", "Alt.3") == {"supported"}  # f of UR S18
    assert bases("bulkhead: corrugation", "stress", "Bal.2", "Bal.3") == {"read"}


def test_an_estimated_moment_is_assumed_by_the_combined_checks_alone(small_ship, tmp_path):
    ship = with_only(replace(small_ship, moments=replace(small_ship.moments, sagging=AUTO)), "Homo.1")
    checks = assess_holds(Run(prepare(ship), tmp_path, hold=3, cross_check=False)).checks
    bottom = (check for check in checks if (check.member, check.kind) == ("bottom", "stress"))
    assert {(check.combined, check.assumed, check.basis) for check in bottom} == {
        (True, ("still-water moment",), "supported"),
        (False, (), "supported"),
    }


def test_every_number_of_a_check_has_a_plain_symbol_of_its_own(small_assessment):
    for check in small_assessment.checks:
        symbols = [step.symbol for step in check.inputs]
        assert len(set(symbols)) == len(symbols)
        assert all(symbol.isascii() and symbol.isidentifier() for symbol in (check.symbol, *symbols))


def test_a_check_can_be_worked_again_from_its_symbols(ore_hold):
    direct = [check for check in ore_hold.checks.assessed if check.symbol == "sigma" and "w" not in check]
    assert {(check.combined, "t" in check) for check in direct} >= {(True, True), (False, True)}
    for check in (check for check in direct if "corrugation" not in check.member):
        assert check.value == pytest.approx(np.abs(local_stress(check) + girder_stress(check))[:2].max())
        assert (check.limit, check.hold) == (pytest.approx(check["share"] * check["sigma_o"]), 3)


def test_a_result_that_is_no_number_gives_no_verdict(ore_hold):
    table = ore_hold.checks.tables[0]
    value = table.value.copy()
    value[0, 0] = np.nan
    with pytest.raises(SolverError, match="no verdict"):
        _ = replace(ore_hold.checks, tables=(replace(table, value=value),)).assessed


def test_web_panels_are_as_wide_as_the_longitudinals_are_apart(small_ship, tmp_path):
    def sparse(strake):
        return replace(strake, longitudinals=(replace(strake.longitudinals[0], spacing=2000.0),))

    strakes = tuple(
        sparse(strake) if strake.role in ("bottom", "inner bottom") else strake for strake in small_ship.strakes
    )
    mesh = hold_model(prepare(replace(small_ship, strakes=strakes)), 3, tmp_path).mesh
    panels = find_panels(mesh, edge_restraints(Constants()))
    panel = panel_at(panels, "floor", 11, 1.5, 0.6)
    assert (panels.length[panel], panels.width[panel]) == pytest.approx((2, 1.2))


def test_floor_stiffeners_between_the_longitudinals_restrain_as_plain_flat_bars(small_ship, tmp_path):
    floor, *others = small_ship.webs
    closer = replace(floor, stiffeners=replace(floor.stiffeners, spacing=650.0))
    mesh = hold_model(prepare(replace(small_ship, webs=(closer, *others))), 3, tmp_path).mesh
    panels = find_panels(mesh, edge_restraints(Constants()))
    assert panels.restraint[panel_at(panels, "floor", 11, 1.5, 0.6)] == pytest.approx(1.05)


def test_an_end_hold_reports_no_place_beyond_the_ship(small_ship, tmp_path):
    # The holds run right up to the fore end.
    particulars = replace(small_ship.particulars, holds_start=35.0)
    ship = with_only(replace(small_ship, particulars=particulars), "Homo.1")
    design = prepare(ship)
    (result,) = assess_holds(Run(design, tmp_path, hold=1, cross_check=False)).models
    weak = replace(
        result.checks, tables=tuple(replace(table, limit=table.limit / 99) for table in result.checks.tables)
    )
    places = [check.location_m[0] for check in weak.assessed]
    assert min(places) == pytest.approx(95 - 12 - 3, abs=0.6) and 94 < max(places) <= 95
    assert max(check.location_m[0] for check in weak.set_apart) < 95 - 12 - 3
    layout, nodes = result.model.layouts[0], result.model.mesh.nodes
    assert nodes[in_middle_hold(layout, nodes), 0].max() + layout.offset <= 95 + 1e-6
