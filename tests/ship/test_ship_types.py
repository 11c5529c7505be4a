"""What each type of ship says about itself, and the key that chooses its rule sets."""

from dataclasses import replace
from typing import get_args

import pytest

from midship.editing.texts import from_text, item_type, to_text
from midship.ship.model import SHIP_TYPES, Ship, ShipType
from midship.ship.reader import parse
from midship.ship.schema import specs
from midship.ship.writer import ship_text


def test_every_type_of_the_file_has_its_traits():
    assert set(SHIP_TYPES) == set(get_args(ShipType))


@pytest.mark.parametrize("traits", SHIP_TYPES.values(), ids=list(SHIP_TYPES))
def test_own_keys_are_keys_of_the_file(traits):
    kinds = [Ship]
    for kind in kinds:
        kinds += {inner for inner in map(item_type, specs(kind)) if inner and inner not in kinds}
    known = {(kind.__name__, spec.name) for kind in kinds for spec in specs(kind)}
    assert {(kind, key) for kind, keys in traits.own_keys.items() for key in keys} <= known
    assert traits.bulkhead_key in traits.own_keys["Ship"]


@pytest.mark.parametrize("rules", [(), ("csr_bc_2006",), ("lr_sda_2004", "csr_bc_2006")])
def test_rules_return_from_a_file_and_from_a_form(small_ship, rules):
    ship = replace(small_ship, rules=rules)
    assert parse(ship_text(ship), "ship") == (ship, [])
    spec = next(spec for spec in specs(Ship) if spec.name == "rules")
    assert from_text(to_text(rules, spec), spec) == rules


def test_a_misspelt_rule_set_gets_a_suggestion(small_ship):
    _, (problem,) = parse("rules: [csr_bc]\n" + ship_text(small_ship), "a.yaml")
    assert problem.startswith('a.yaml:1: ship: rules "csr_bc" is not one of')
    assert problem.endswith('Did you mean "csr_bc_2006"?')
