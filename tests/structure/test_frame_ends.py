"""The brackets of hold frames end on longitudinals."""

from random import Random

import numpy as np
import pytest

from midship import load_ship
from midship.design import prepare
from midship.errors import InputError
from midship.report.markup import render
from midship.rules.lr_sda_2004.holds.buckling import find_panels
from midship.rules.lr_sda_2004.holds.chapters import modelling
from midship.rules.lr_sda_2004.holds.criteria import EDGE_RESTRAINT
from midship.rules.lr_sda_2004.holds.model import hold_model
from midship.rules.lr_sda_2004.holds.part import HoldsResult
from midship.structure.bulk_carrier.frames import frame_ends
from midship.structure.local.junctions import Junctions
from midship.structure.local.region import cut_out
from midship.structure.local.soft_toes import with_soft_toes
from tests.ships.random_ships import random_bulk_carrier
from tests.ships.variants import edited, member_mask

HOPPER, LOWER_SIDE = "T 250x10+100x14, spacing: 1061", "HP 220x10, spacing: 1067"


def design_with(folder, *replacements):
    return prepare(load_ship(edited(folder, *replacements)))


@pytest.fixture(scope="module")
def sparse(tmp_path_factory):
    """The hopper slope, from (4, 1.2) to (7, 4.2), lacks its top longitudinal, and so does the shell behind it."""
    folder = tmp_path_factory.mktemp("sparse")
    changes = (HOPPER, f"{HOPPER}, first: 1061, count: 2"), (LOWER_SIDE, f"{LOWER_SIDE}, first: 1067, count: 1")
    return hold_model(design_with(folder, *changes), 3, folder)


def test_brackets_run_past_bare_plating_to_the_first_longitudinal(sparse):
    mesh, junctions = sparse.mesh, Junctions(sparse.mesh, sparse.layouts[0].ship)
    toes = mesh.nodes[junctions.meeting("frame", "hopper")]
    assert len(toes) > 10
    assert toes[:, 1:] == pytest.approx(np.tile((5.5, 2.7), (len(toes), 1)), abs=0.001)
    on_slope, on_shell = (mesh.nodes[junctions.meeting("backing bracket", role)] for role in ("hopper", "side"))
    assert (on_slope[:, 2].min(), on_shell[:, 2].min()) == pytest.approx((2.7, 2.067), abs=0.001)
    lower = member_mask(mesh, "side frames: brackets in the tanks") & (mesh.centres[: len(mesh.shell_property), 2] < 5)
    brackets = len(np.unique(mesh.centres[: len(lower)][lower, 0].round(3)))
    # Each is the triangle between its arms.
    assert mesh.areas[lower].sum() / brackets == pytest.approx(1.5 * 2.133 / 2, rel=0.002)


def test_long_brackets_do_not_widen_the_panel_of_the_frames_web(sparse):
    panels = find_panels(sparse.mesh, EDGE_RESTRAINT)
    web, brackets = (
        member_mask(sparse.mesh, name)[panels.centre_element] for name in ("side frames", "side frames: brackets")
    )
    assert panels.width[web] == pytest.approx(0.307)
    assert panels.width[brackets].min() > 0.6


@pytest.mark.parametrize(("elements", "tip"), [(1, (4.75, 1.95)), (2, (4, 1.2))])
def test_a_soft_toe_adds_a_wedge_on_each_side_of_the_slope(sparse, elements, tip):
    mesh, ship = sparse.mesh, sparse.layouts[0].ship
    toes = mesh.nodes[Junctions(mesh, ship).meeting("frame", "hopper", "backing bracket")]
    toe = toes[np.abs(toes[:, 0] - 12).argmin()]
    region = cut_out(mesh, toe, (0.1, 3, 3))
    longer, moved = with_soft_toes(region, Junctions(region.mesh, ship), "hopper", elements)
    assert longer.mesh.nodes[moved[region.node_at(toe)], 1:] == pytest.approx(tip, abs=0.001)
    _, y, z = longer.mesh.centres[: len(longer.origin)][longer.origin < 0].T
    above_slope = z - 1.2 > y - 4
    assert (above_slope.sum(), (~above_slope).sum()) == (elements, elements)


@pytest.mark.parametrize(
    ("replacement", "message"),
    [
        ((HOPPER, f"{HOPPER}, first: 600, count: 1"), r'"hopper": the side frames\' brackets would end on its bare'),
        (
            (f", longitudinals: {{profile: {LOWER_SIDE}}}", ""),
            r'"lower side": the brackets behind .* Add one near \[7, 2\.7\]',
        ),
    ],
)
def test_a_bracket_with_nothing_to_end_on_is_refused(tmp_path, replacement, message):
    design = design_with(tmp_path, replacement)
    with pytest.raises(InputError, match=message):
        frame_ends(design.ship, design.sections[0])


def test_the_brackets_of_random_ships_end_on_longitudinals():
    designs = [random_bulk_carrier(Random(seed)) for seed in range(4)]
    framed = [design for design in designs if design.ship.side_frames]
    assert framed
    for design in framed:
        section = design.sections[0]
        stiffened = {bar.node for bar in section.longitudinals}
        for end in frame_ends(design.ship, section):
            assert {chain[-1] for chain in (end.foot, end.soft_foot, *end.backing)} <= stiffened


def test_the_report_lists_the_brackets_and_soft_toes_to_be_built(small_assessment):
    text = render(modelling.write(small_assessment.part(HoldsResult)))
    lower = text.partition('id="frame-brackets"')[2].partition("Upper")[0]
    assert "soft toes (CSR-BC Ch 3 Sec 6" in text
    assert [cell.partition("<")[0] for cell in lower.split('<td class="n">')[1:]] == ["1.06", "2.12", "1.06", "1.07"]
