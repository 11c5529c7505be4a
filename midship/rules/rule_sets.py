"""The list of rule sets, and those of one ship."""

from __future__ import annotations

from collections.abc import Iterator

from midship.rules.csr_bc_2006.rule_set import CSR_BC_2006, HULL_GIRDER
from midship.rules.csr_ot_2006.rule_set import csr_ot_2006
from midship.rules.iacs_ur.rule_set import IACS_UR
from midship.rules.lr_sda_2004.rule_set import LR_SDA_2004
from midship.rules.rule_set import RuleSet
from midship.section.thicknesses import CorrosionRule
from midship.sentences import listed
from midship.ship.model import Ship

# CSR-OT's own criteria for the hull girder were not at hand, so a tanker is held to those of CSR-BC.
RULE_SETS = (LR_SDA_2004, CSR_BC_2006, csr_ot_2006(hull_girder=HULL_GIRDER))


def covering(ship: Ship) -> tuple[RuleSet, ...]:
    return tuple(rules for rules in RULE_SETS if ship.type in rules.ship_types)


def rule_sets_of(ship: Ship) -> tuple[RuleSet, ...]:
    """Those that `rules` names, or all that cover the ship's type. `IACS_UR` always applies."""
    return (*(rules for rules in covering(ship) if rules.name in (ship.rules or (rules.name,))), IACS_UR)


def corrosion_rule(ship: Ship) -> CorrosionRule:
    """The corrosion additions of the ship's type, whichever checks `rules` asks for."""
    return next(rules.corrosion for rules in covering(ship) if rules.corrosion)


def rule_faults(ship: Ship) -> Iterator[str]:
    own = [rules.name for rules in covering(ship)]
    for name in (name for name in ship.rules if name not in own):
        yield ship.problem(f'the rule set "{name}" does not cover a {ship.type}. Choose from {listed(own)}.', "rules")
