"""The profiles of the catalogue that a stiffener may take without breaking the rule's slenderness limits."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import replace

from midship.results.assessment import Assessment
from midship.rules.iacs_ur.stiffeners.listing import PlatedStiffener
from midship.rules.iacs_ur.stiffeners.part import Requirement, StiffenerResult, proportions, requirements_of_profile
from midship.sensitivity.catalogue import covers, profiles
from midship.ship.profiles import Profile


def profile_steps(
    first: Assessment, catalogue: Sequence[Profile], member: str, given: Profile, least: Profile
) -> tuple[Profile, ...]:
    """The profiles that a member may take, lightest first."""
    part = first.part(StiffenerResult)
    uses = {bar for bar in (part.stiffeners if part else ()) if (bar.member, bar.profile) == (member, given)}
    stocky = [bar for bar in catalogue if bar.kind == given.kind and _suits(bar, uses, proportions)]
    # A bar that is far too small may grow as much as the lightest one that would do.
    sound = (
        bar
        for bar in (given, *sorted(stocky, key=lambda bar: bar.area))
        if covers(bar, given) and _suits(bar, uses, requirements_of_profile)
    )
    return profiles(given, least, stocky, next(sound, given))


def _suits(
    profile: Profile, uses: Collection[PlatedStiffener], rules: Callable[[PlatedStiffener], Iterator[Requirement]]
) -> bool:
    return all(requirement.utilisation <= 1 for use in uses for requirement in rules(replace(use, profile=profile)))
