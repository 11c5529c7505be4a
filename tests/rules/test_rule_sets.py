"""The key `rules` chooses among the rule sets, and says what that leaves out."""

from dataclasses import replace
from typing import get_args

import pytest

import midship
from midship.assessment import PARTS, parts_to_run, steps_of
from midship.errors import InputError
from midship.rules.rule_sets import RULE_SETS
from midship.ship.model import RuleSetName
from tests.ships.variants import SMALL, edited, line_of

TANKER = SMALL.with_name("short_tanks.yaml")


def test_the_ship_file_names_just_the_rule_sets_that_there_are():
    assert {rules.name for rules in RULE_SETS} == set(get_args(RuleSetName))


@pytest.mark.parametrize(
    ("path", "rules", "parts"),
    [
        (SMALL, (), ("hull-girder", "holds", "fine-mesh", "fatigue")),
        (SMALL, ("lr_sda_2004",), ("holds", "fine-mesh")),
        (SMALL, ("csr_bc_2006",), ("hull-girder", "fatigue")),
        (TANKER, (), ("hull-girder", "fatigue")),
        (TANKER, ("csr_ot_2006",), ("hull-girder", "fatigue")),
    ],
)
def test_a_ship_has_the_parts_of_its_rule_sets(path, rules, parts):
    assert parts_to_run(replace(midship.load_ship(path), rules=rules), PARTS) == parts


def test_what_a_rule_set_that_is_left_out_would_check_is_named_beside_the_verdict(tmp_path):
    path = edited(tmp_path, ("thickness: 17", "thickness: 8"), extra="rules: [csr_bc_2006]\n")
    reasons = [reason for _, reason in midship.assess(path, tmp_path / "out").not_run]
    assert (
        "Nothing was checked of the stress and buckling of the holds and bulkheads, as `rules` leaves out SDA."
        in reasons
    )


@pytest.mark.parametrize("rules", ["lr_sda_2004", "csr_bc_2006"])
def test_no_choice_of_rules_leaves_out_the_stiffeners_or_the_loading(small_ship, rules):
    ship = replace(small_ship, rules=(rules,))
    assert {"stiffeners", "loading"} <= {part.name for part in steps_of(ship, parts_to_run(ship, PARTS))}


def test_asking_for_a_part_that_the_rules_leave_out_gives_no_verdict(small_ship, tmp_path):
    with pytest.raises(InputError, match=r"nothing would be checked.*`rules` leaves out SDA"):
        midship.assess(replace(small_ship, rules=("csr_bc_2006",)), tmp_path, only=["holds"])


def test_a_rule_set_for_another_type_of_ship_is_refused_with_its_line(tmp_path):
    path = edited(tmp_path, extra="rules: [csr_ot_2006]\n")
    with pytest.raises(InputError, match=f':{line_of("rules:", path)}: .*"csr_ot_2006" does not cover a bulk carrier'):
        midship.load_ship(path)
