"""First scantlings for the templates, from the main dimensions."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

from midship.completion import with_dimensions
from midship.editing.texts import checked
from midship.physics import GRAVITY, SEA_DENSITY
from midship.rules.iacs_ur.pressures import wave_height
from midship.rules.iacs_ur.stiffeners.listing import PlatedStiffener, stiffeners_of
from midship.rules.iacs_ur.stiffeners.part import requirements
from midship.rules.iacs_ur.wave_loads import wave_moments
from midship.section.properties import section_properties
from midship.ship.model import Ship
from midship.ship.profiles import Profile
from midship.ship.scantlings import Grade, Opening
from midship.ship.schema import Item, specs
from midship.templates.proportions import Dimensions

NOTE = "Begun from Midship's template, whose scantlings and masses are estimates from the main dimensions."
HULL, DECK = Grade("AH32"), Grade("DH36")
BENDING_STRESS = 175 / 0.72  # MPa, permissible in a deck of DH36 (IACS UR S11.3.1)
STIFFENER_STRESS = 110.0  # MPa; what the hull girder leaves for local bending
THICKEST_DECK = 45.0  # mm

BULBS = [f"HP {height}x{height // 40 + 4}" for height in range(140, 301, 20)]
TEES = [f"T {height}x{height // 70 + 7}+{height // 80 * 25 + 50}x{height // 50 + 9}" for height in range(300, 901, 25)]


@dataclass(frozen=True)
class FirstScantlings:
    main: Dimensions
    spacing: float  # m, of the stiffeners

    def plate(self, share: float = 1.0) -> float:
        """A share of the bilge's thickness, which is 8 + 0.05 L mm; to the nearest 0.5 mm."""
        return round(2 * share * (8 + 0.05 * self.main.length)) / 2

    def head(self, z: float) -> float:
        """Pressure in kN/m² at a height, from a full tank or the sea up to the deck, and a wave."""
        return SEA_DENSITY * GRAVITY * (self.main.depth - z + wave_height(self.main.length))

    def profile(self, pressure: float, span: float, series: list[str] = BULBS + TEES) -> Profile:
        """The smallest that carries p s l² / 12, with the pressure in kN/m² and the span in m."""
        needed = 1e6 * pressure * self.spacing * span**2 / 12 / STIFFENER_STRESS
        plate = 1000 * self.spacing * self.plate()

        def modulus(profile: Profile) -> float:
            area, first, second = profile.moments()
            axis = first / (area + plate)
            return (second - first * axis) / (profile.height - axis)

        profiles = [Profile.parse(name) for name in series]
        return next((candidate for candidate in profiles if modulus(candidate) >= needed), profiles[-1])


def manhole(depth: float) -> Opening:
    return Opening(width=500.0, height=min(600.0, 50.0 * round(7 * depth)))


def with_deck_for_bending(ship: Ship, upper: tuple[str, ...], stress: float = BENDING_STRESS) -> Ship:
    """Thicken the `upper` strakes until the first carries the still-water and wave moments at a stress, or is 45 mm."""
    full = with_dimensions(ship)
    still_water = full.moments.hogging, full.moments.sagging
    needed = max(map(sum, zip(still_water, wave_moments(full.particulars), strict=True))) / stress / 1000
    while (modulus := section_properties(ship).deck_modulus) < needed:
        deck = next(strake.thickness for strake in ship.strakes if strake.name == upper[0])
        if deck >= THICKEST_DECK:
            break
        extra = min(math.ceil(deck * (needed / modulus - 1)), THICKEST_DECK - deck)
        strakes = (
            replace(strake, thickness=strake.thickness + extra) if strake.name in upper else strake
            for strake in ship.strakes
        )
        ship = replace(ship, strakes=tuple(strakes))
    return ship


def with_stocky_stiffeners(ship: Ship) -> Ship:
    """The ship with each profile enlarged until it meets the slenderness rules wherever the ship has it."""
    uses: dict[Profile, list[PlatedStiffener]] = defaultdict(list)
    for stiffener in stiffeners_of(checked(ship)):
        uses[stiffener.profile].append(stiffener)
    stocky: Ship = _with_profiles(ship, {profile: _grown(profile, stiffeners) for profile, stiffeners in uses.items()})
    return stocky


def _grown(profile: Profile, uses: list[PlatedStiffener]) -> Profile:
    needed = (requirement for use in uses for requirement in requirements(replace(use, profile=profile)))
    failing = next((requirement.symbol for requirement in needed if requirement.utilisation > 1), None)
    if failing is None:
        return profile
    if failing == "I_st" and profile.kind == "HP" and profile.web_height >= 300:
        return _grown(Profile.parse(TEES[0]), uses)
    size, step = {
        "t_w": ("web_thickness", 1),
        "t_f": ("flange_thickness" if profile.flange_width else "web_thickness", 1),
        "b_f": ("flange_width" if profile.flange_width else "web_height", 10),
        "I_st": ("web_height", 20),
    }[failing]
    return _grown(replace(profile, **{size: getattr(profile, size) + step}), uses)


def _with_profiles(value: Any, new: Mapping[Profile, Profile]) -> Any:
    if isinstance(value, tuple):
        return tuple(_with_profiles(item, new) for item in value)
    if isinstance(value, Item):
        kind: type = type(value)
        return replace(value, **{spec.name: _with_profiles(getattr(value, spec.name), new) for spec in specs(kind)})
    return new.get(value, value) if isinstance(value, Profile) else value
