"""The checks that the other rule sets rest on, and that no ship file can leave out."""

from __future__ import annotations

from midship.rules.iacs_ur.loading.part import assess_loading
from midship.rules.iacs_ur.stiffeners.part import assess_stiffeners
from midship.rules.iacs_ur.unchecked import left_out
from midship.rules.rule_set import Part, RuleSet
from midship.ship.model import SHIP_TYPES

IACS_UR = RuleSet(
    "iacs_ur",
    "the IACS Unified Requirements",
    ship_types=tuple(SHIP_TYPES),
    parts=(
        Part(
            "stiffeners",
            lambda run: [assess_stiffeners(run.design, run.earlier)],
            rank=30,
            is_quick=True,
            runs_with=("hull-girder", "holds"),
        ),
        Part("loading", lambda run: [assess_loading(run)], rank=90),
    ),
    not_covered=left_out,
)
