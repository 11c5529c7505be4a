"""The checks that the other rule sets rest on, and that no ship file can leave out."""

from __future__ import annotations

from midship.results.check import Kind
from midship.rules.iacs_ur.loading.part import assess_loading
from midship.rules.iacs_ur.stiffeners.part import assess_stiffeners
from midship.rules.iacs_ur.unchecked import left_out
from midship.rules.iacs_ur.wave_loads import wave_moments
from midship.rules.rule_set import Part, RuleSet
from midship.ship.model import SHIP_TYPES, Ship

_OF_STIFFENERS = (
    Kind("slenderness", "P", "slenderness", "stockier stiffener"),
    Kind("stiffener-modulus", "L", "local pressure", "modulus + {} %"),
    Kind("plate-thickness", "L", "local pressure", "thickness + {} %"),
)
_STILL_WATER = Kind("still-water", "W", "still-water loads", "other loading or limit", cured_by_steel=False)


def _wave_moments(ship: Ship) -> list[tuple[str, float, str]]:
    hogging, sagging = wave_moments(ship.particulars)
    return [("Wave hogging (IACS UR S11)", hogging, "kN·m"), ("Wave sagging (IACS UR S11)", -sagging, "kN·m")]


IACS_UR = RuleSet(
    "iacs_ur",
    "IACS UR",
    "UR are the Unified Requirements of IACS, and CSR-H its harmonised Common Structural Rules.",
    ship_types=tuple(SHIP_TYPES),
    parts=(
        Part(
            "stiffeners",
            lambda run: [assess_stiffeners(run.design, run.earlier)],
            rank=30,
            kinds=_OF_STIFFENERS,
            is_quick=True,
            runs_with=("hull-girder", "holds"),
        ),
        Part("loading", lambda run: [assess_loading(run)], rank=90, kinds=(_STILL_WATER,)),
    ),
    particulars=_wave_moments,
    not_covered=left_out,
)
