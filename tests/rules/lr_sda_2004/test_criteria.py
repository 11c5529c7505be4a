"""The criteria as they come out for single cases, against the printed tables read by column."""

import pytest

from midship.rules.lr_sda_2004.holds.criteria import BUCKLING_LIMITS, BUCKLING_TABLE, STRESS_LIMITS, STRESS_TABLE
from midship.rules.lr_sda_2004.holds.load_cases import RULE_CASE_NAMES
from midship.structure.parts import Form, Group


def stress(group, form, case, combined=False):
    rows = [row for row in STRESS_LIMITS if row.group is group and form in row.forms and row.clause == STRESS_TABLE]
    rows = [row for row in rows if case in row.cases and row.combined == combined]
    assert len({row.quantity for row in rows}) == len(rows)
    return tuple(
        next((row.share for row in rows if row.quantity == name), None) for name in ("sigma", "tau", "sigma_e")
    )


NONE = (None, None, None)


@pytest.mark.parametrize(
    ("group", "form", "case", "local", "combined"),
    [
        (Group.DECK, Form.PLATE, "Homo.2", NONE, (0.92, None, None)),
        (Group.DECK, Form.PLATE, "Bal.3", NONE, NONE),
        (Group.BOTTOM, Form.PLATE, "Mp.3", (0.63, None, 0.75), (0.92, None, 1)),
        (Group.BOTTOM, Form.PLATE, "Alt.3", NONE, NONE),
        (Group.GIRDER, Form.WEB, "Har.3", (None, 0.42, 0.75), (None, None, 1)),
        (Group.FLOOR, Form.WEB, "Bal.2", (None, 0.42, 0.75), NONE),
        (Group.HOPPER_WEB, Form.WEB, "Bal.3", (0.75, 0.42, 0.75), NONE),
        (Group.HOPPER_WEB, Form.WEB, "Bal.4", NONE, NONE),
        (Group.HOPPER_END, Form.WEB, "Alt.3", (None, 0.42, 0.75), NONE),
        (Group.HOPPER_END, Form.WEB, "Har.2", (None, 0.47, 0.85), NONE),
        (Group.HOPPER_END, Form.FACE_PLATE, "Blk.1H", (0.85, None, None), NONE),
        (Group.TOPSIDE_WEB, Form.WEB, "Bal.4", (None, 0.42, 0.75), NONE),
        (Group.TOPSIDE_WEB, Form.FACE_PLATE, "Bal.4", (0.75, None, None), NONE),
        (Group.TOPSIDE_WEB, Form.WEB, "Bal.3", NONE, NONE),
        (Group.TOPSIDE_END, Form.WEB, "Mp.4", (None, 0.47, 0.85), NONE),
        (Group.DEEP_TANK, Form.CORRUGATION, "Bal.3", (0.63, 0.35, 0.75), NONE),
        (Group.DEEP_TANK, Form.PLATE, "Bal.2", (0.63, 0.42, 0.75), NONE),
        (Group.DEEP_TANK, Form.PLATE, "Bal.1", NONE, NONE),
        (Group.DEEP_TANK, Form.CORRUGATION, "Mp.3B", (0.7, 0.47, 0.85), NONE),
        (Group.WATERTIGHT, Form.CORRUGATION, "Alt.3", (0.63, 0.35, 0.75), NONE),
        (Group.WATERTIGHT, Form.PLATE, "Bal.2", NONE, NONE),
        (Group.WATERTIGHT, Form.PLATE, "my own", (0.63, 0.42, 0.75), NONE),
        (Group.CROSS_DECK, Form.PLATE, "Alt.3", (0.63, 0.42, 0.75), NONE),
        (Group.CROSS_DECK, Form.PLATE, "Blk.1S", (0.63, 0.47, 0.85), NONE),
        (Group.CROSS_DECK, Form.FACE_PLATE, "Mp.3", (0.85, None, None), NONE),
    ],
)
def test_permissible_stresses(group, form, case, local, combined):
    assert (stress(group, form, case), stress(group, form, case, combined=True)) == (local, combined)


@pytest.mark.parametrize(
    ("group", "case", "expected"),
    [
        (Group.DECK, "Har.2", {True: 1.0}),
        (Group.DECK, "Homo.2", {}),
        (Group.BOTTOM, "Alt.2H", {False: 1.2, True: 1.0}),
        (Group.GIRDER, "Slk.1", {False: 1.2, True: 1.0}),
        (Group.FLOOR, "Mp.4", {False: 1.1}),
        (Group.FLOOR, "Bal.4", {}),
        (Group.HOPPER_WEB, "Alt.3", {False: 1.1}),
        (Group.HOPPER_END, "Bal.3", {False: 1.1}),
        (Group.HOPPER_END, "Mp.3", {False: 1.0, True: 1.1}),
        (Group.TOPSIDE_WEB, "Bal.4", {False: 1.1, True: 1.1}),
        (Group.TOPSIDE_END, "Bal.4", {False: 1.1}),
        (Group.TOPSIDE_END, "Har.2", {False: 1.0}),
        (Group.DEEP_TANK, "Bal.2", {False: 1.2}),
        (Group.DEEP_TANK, "Alt.3", {}),
        (Group.WATERTIGHT, "Alt.3", {False: 1.2}),
        (Group.WATERTIGHT, "Mp.4", {False: 1.0}),
        (Group.CROSS_DECK, "Homo.1", {False: 1.1}),
        (Group.CROSS_DECK, "Blk.1H", {False: 1.0}),
    ],
)
def test_buckling_factors(group, case, expected):
    rows = [row for row in BUCKLING_LIMITS if row.group is group and case in row.cases and row.clause == BUCKLING_TABLE]
    assert sorted((row.combined, row.factor) for row in rows) == sorted(expected.items())


def test_there_are_21_cases():
    assert len(RULE_CASE_NAMES) == 21
