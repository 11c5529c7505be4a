"""The design variables of the fore-and-aft structure."""

from __future__ import annotations

from dataclasses import replace
from typing import Any

import numpy as np

from midship.arrays import Floats
from midship.rules.iacs_ur.stiffeners.listing import Stiffened
from midship.rules.iacs_ur.stiffeners.part import requirements_of_profile
from midship.rules.lr_sda_2004.holds.part import hold_models
from midship.section.half import HOLD, OUTSIDE
from midship.section.plating import curve_of, longitudinal_positions
from midship.sensitivity.gaps import WIDE, Gap, find_gaps
from midship.sensitivity.inventory import Inventory
from midship.sensitivity.places import SHIP, Place
from midship.sensitivity.variables import DesignVariable, Member
from midship.ship.model import Ship
from midship.ship.scantlings import BucklingStiffeners, NearStools, Strake
from midship.ship.steel import DENSITY

_MOST_BUCKLING_STIFFENERS = 3
_NEAR_STOOLS = " near stools"  # ends the name of an insert in the hold models


def add_strakes(inventory: Inventory) -> None:
    for index, strake in enumerate(inventory.ship.strakes):
        inventory.owner = strake.name
        _add_strake(inventory, strake, SHIP.at("strakes").at(index))
    if inventory.choices.stiffeners and hold_models(inventory.first):
        for gap in find_gaps(inventory.first.design):
            _add_gap(inventory, gap)


def _add_strake(inventory: Inventory, strake: Strake, place: Place) -> None:
    name, curve = strake.name, curve_of(strake)
    sides = 1 if strake.side != "both" or not (strake.start[0] or strake.end[0]) else 2
    area, bays = sides * curve.length, _insert_bays(inventory, strake)
    share = inventory.bays.share(bays) if bays else 0.0
    heights = np.array([curve.point(distance)[1] for distance in (np.arange(8) + 0.5) * curve.length / 8])
    size = inventory.thickness(name, place.at("thickness"), area * (1 - share), _moments(heights) / (1 - share))
    plate = Member(size, inventory.grade(size, place.at("grade")), _buckling_stiffeners(inventory, strake, place, area))
    if bays:
        near = place.at("near_stools", lambda _: NearStools(bays=bays))
        thickness, grade = (near.at(attribute, place.at(attribute).read) for attribute in ("thickness", "grade"))
        thicker = size if thickness.read(inventory.ship) >= strake.thickness else None
        insert_size = inventory.thickness(name + _NEAR_STOOLS, thickness, area * share, no_less_than=thicker)
        inventory.inserts[insert_size.member] = name
        insert = Member(insert_size, inventory.grade(insert_size, grade), plate.stiffening)
        plate = replace(plate, insert=inventory.add(insert, name + _NEAR_STOOLS), bays=bays)
    inventory.add(plate, name)
    if given := strake.buckling_stiffeners:
        length = area * given.count / inventory.first.design.ship.particulars.floor_spacing
        size = inventory.profile(f"{name}: buckling stiffeners", place.at("buckling_stiffeners").at("profile"), length)
        inventory.add(Member(size, plate.grade), size.member)

    for index, bars in enumerate(strake.longitudinals):
        heights = np.array([curve.point(distance)[1] for distance in longitudinal_positions(curve.length, bars)])
        at, moments = place.at("longitudinals").at(index), _moments(heights) * (not bars.sniped)
        size = inventory.profile(f"{name}: longitudinals", at.at("profile"), sides * len(heights), moments)
        inventory.add(Member(size, inventory.grade(size, at.at("grade", place.at("grade").read))), size.member)


def _moments(heights: Floats) -> Floats:
    return np.array([1, heights.mean(), (heights**2).mean()]) / DENSITY


def _insert_bays(inventory: Inventory, strake: Strake) -> int:
    if strake.near_stools:
        return strake.near_stools.bays
    # An insert has no manholes, and closing them is not for an optimiser to decide.
    if strake.manhole or not inventory.choices.inserts:
        return 0
    in_models = (check for check in inventory.first.checks if check.kind in ("stress", "buckling", "fine-mesh"))
    return inventory.bays.best([check for check in in_models if not check.passes and check.owner == strake.name])


def _buckling_stiffeners(inventory: Inventory, strake: Strake, place: Place, area: float) -> DesignVariable | None:
    design, given = inventory.first.design, strake.buckling_stiffeners
    profile = given.profile if given else inventory.choices.buckling_stiffener
    span, half = 1000 * design.ship.particulars.floor_spacing, design.sections[strake.side == "starboard"]
    framed = any(
        set(half.sides(segment)) == {HOLD, OUTSIDE} for segment in half.segments if segment.strake.name == strake.name
    )
    if strake.radius or framed or not (inventory.choices.stiffeners and hold_models(inventory.first)):
        return None
    cases = [load for part in inventory.first.parts for load in part.hold_loads()]
    stiffened = Stiffened(design, half, cases)

    def holds_its_panels(count: int) -> bool:
        """A wider panel is a gap, which gets its longitudinals first."""
        bars = stiffened.buckling_stiffeners(strake, BucklingStiffeners(profile=profile, count=count))
        spanning = (replace(bar, span=min(bar.span, WIDE * half.size)) for bar in bars)
        return all(requirement.utilisation <= 1 for bar in spanning for requirement in requirements_of_profile(bar))

    def write(ship: Ship, count: int) -> Ship:
        bars = replace(given or BucklingStiffeners(profile=profile), count=count) if count else None
        return place.at("buckling_stiffeners").write(ship, bars)

    least = given.count if given else 0
    return inventory.variable(
        *(f"{strake.name}: buckling stiffeners", "buckling stiffeners", least),
        (least, *filter(holds_its_panels, range(least + 1, _MOST_BUCKLING_STIFFENERS + 1))),
        lambda count: DENSITY * area * count * profile.area / span / 1e3,
        write,
        show=lambda count: f"{count} × {profile} in each panel" if count else "none",
    )


def _add_gap(inventory: Inventory, gap: Gap) -> None:
    def write(ship: Ship, filled: Any) -> Ship:
        sets = gap.filled(ship) if filled else {}
        for index, strake in enumerate(ship.strakes):
            at = SHIP.at("strakes").at(index).at("longitudinals")
            ship = at.write(ship, strake.longitudinals + sets.get(strake.name, ()))
        return ship

    carriers = [name for name, *_ in gap.added]
    inventory.owner = next((name for name in carriers if name in inventory.choices.locked), carriers[0])
    neighbours = inventory.members[f"{gap.like[0]}: longitudinals"][gap.like[1]]
    points, profile = np.array([point for *_, point in gap.added]), neighbours.size.steps[neighbours.size.given]
    steel = DENSITY * (1 + (points[:, 0] > 0)).sum() * profile.area / 1e6
    variable = inventory.variable(
        *(f"{carriers[0]}: added longitudinals", "longitudinals", False, (False, True)),
        lambda filled: steel * filled,
        write,
        show=lambda filled: str(gap) if filled else "none",
        moments=_moments(points[:, 1]),
    )
    inventory.gaps[variable] = gap
    for name in {f"{carrier}: longitudinals" for carrier in carriers}:
        if neighbours not in inventory.members[name]:
            inventory.add(neighbours, name)
