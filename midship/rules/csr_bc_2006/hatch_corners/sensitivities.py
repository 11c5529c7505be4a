"""What the hatch corners ask of the deck, the cross deck and the hatch end beams."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from midship.rules.csr_bc_2006.hatch_corners.part import HatchCornerResult, assess_hatch_corners
from midship.rules.csr_bc_2006.hatch_corners.stresses import thickest_closing
from midship.sensitivity.constraints import DAMAGE_SLOPE, Constraint
from midship.sensitivity.fatigue import damages
from midship.sensitivity.state import SizingState
from midship.sensitivity.variables import DesignVariable

_TRIAL_STEPS = 4


def hatch_corner_constraints(result: HatchCornerResult, state: SizingState) -> Iterator[Constraint]:
    """The corners' constraints. The checks are quick, so each plate's effect is found by trying it."""
    corners, found, choice = damages(result.checks), state.inventory, state.choice
    if not corners:
        return
    names = ["cross deck", "hatch end beam", *(strake.name for strake in found.ship.strakes if strake.role == "deck")]
    keys = [member.size for name in names for member in found.members[name] if len(member.size.steps) > 1]
    if all(check.passes for check in corners) and not any(choice[key] for key in keys):
        return
    present = {check.member: check.utilisation for check in corners}
    terms: dict[str, dict[DesignVariable, np.ndarray]] = {member: {} for member in present}

    def changes(key: DesignVariable, step: int) -> dict[str, float]:
        trial = assess_hatch_corners(state.design_of({**choice, key: step}))
        tried = {check.member: check.utilisation for check in trial.checks}
        return {member: np.log(tried[member] / damage) / DAMAGE_SLOPE for member, damage in present.items()}

    cross_deck = [member.size for member in found.members["cross deck"]]
    for key in keys:
        growth, last = np.log(np.array(key.steps) / key.value(choice)), len(key.steps) - 1
        if key in cross_deck:
            # Its effect turns where it becomes thicker than the side shell.
            turn = min(int(np.searchsorted(key.steps, thickest_closing(found.written(choice)))), last)
            steps = sorted({0, max(turn - 1, 0), turn, last, choice[key]})
            changed = [changes(key, step) for step in steps]
            for member in present:
                terms[member][key] = np.interp(growth, growth[steps], [change[member] for change in changed])
        else:
            step = max(choice[key] - _TRIAL_STEPS, 0) if choice[key] else min(_TRIAL_STEPS, last)
            for member, change in changes(key, step).items():
                terms[member][key] = change * growth / growth[step]
    yield from (
        Constraint(check, terms[check.member], offset=float(np.log(check.utilisation)) / DAMAGE_SLOPE)
        for check in corners
    )
