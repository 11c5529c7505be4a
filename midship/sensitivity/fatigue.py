"""What fatigue checks of any rule ask of longitudinals and inserts."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Iterator

import numpy as np

from midship.results.check import Check
from midship.results.governing import worst_by
from midship.sensitivity.catalogue import modulus
from midship.sensitivity.constraints import DAMAGE_SLOPE, Constraint, merged
from midship.sensitivity.state import SizingState

DAMAGE, COMPARED_DAMAGE = "D", "D_compared"  # symbols of checks: damage against 1, and against another detail's
_LEAST_DAMAGE = 0.02

Shares = Callable[[Check], tuple[float, float]]  # of the stress range: from hull girder bending, and from displacement


def damages(checks: Iterable[Check]) -> list[Check]:
    """The checks of damage that is large enough to bear on the scantlings."""
    return [check for check in checks if check.symbol in (DAMAGE, COMPARED_DAMAGE) and check.value > _LEAST_DAMAGE]


def longitudinal_constraints(
    checks: Iterable[Check], state: SizingState, shares: Shares = lambda check: (0.5, 0.0)
) -> list[Constraint]:
    """The constraints of checks whose `owner` is the strake of a longitudinal."""
    worst = worst_by(damages(checks), lambda check: check.member).values()
    return merged(constraint for check in worst for constraint in _of_longitudinal(check, state, *shares(check)))


def hot_spot_constraints(checks: Iterable[Check], state: SizingState) -> list[Constraint]:
    """The constraints of checks whose `owner` is the plate that cracks, and whose `detail` can have an insert."""
    worst = worst_by(damages(checks), lambda check: check.member).values()
    return merged(constraint for check in worst for constraint in _of_hot_spot(check, state))


def _of_longitudinal(check: Check, state: SizingState, bending: float, forced: float) -> Iterator[Constraint]:
    stress = check.utilisation ** (1 / DAMAGE_SLOPE)
    for variable in (member.size for member in state.inventory.members.get(f"{check.owner}: longitudinals", ())):
        moduli, heights = np.array([(modulus(profile), profile.height) for profile in variable.steps]).T
        present = state.choice[variable]
        # A deeper profile takes more stress from the displacement that the webs force on it.
        local = (1 - bending - forced) * moduli[present] / moduli + forced * heights / heights[present]
        yield state.net.shared(check, variable, stress * (bending + local), stress * bending)


def _of_hot_spot(check: Check, state: SizingState) -> Iterator[Constraint]:
    plates = state.inventory.members.get(check.owner, ())
    variable = state.inventory.hot_spots.get(check.detail) or next((plate.size for plate in plates), None)
    if variable is None:
        return
    sizes = np.array([step if variable.what == "thickness" else step.web_thickness for step in variable.steps])
    chosen = sizes[state.choice[variable]]
    present = max(check["t_built"], chosen) if "t_built" in check else chosen
    if present > chosen:  # the plate is thicker than the insert
        sizes = np.maximum(sizes, present)
    stress = check.utilisation ** (1 / DAMAGE_SLOPE)
    exponent = state.exponents.of_hot_spot(check.detail, check.member, present, stress)
    yield Constraint(check, {variable: np.log(stress) + exponent * np.log(present / sizes)})
