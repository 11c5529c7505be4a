"""A ship description that has been checked and completed, which is what every calculation starts from."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from midship.section.half import HalfSection
from midship.section.thicknesses import CorrosionRule, Thicknesses
from midship.ship.model import Ship


@dataclass(frozen=True)
class Default:
    """A key that was left out, with the items that left it out."""

    key: str
    value: str
    items: tuple[str, ...]


@dataclass(frozen=True, eq=False)
class Design:
    written: Ship
    ship: Ship  # with its defaults filled in
    defaults: tuple[Default, ...]
    sections: tuple[HalfSection, HalfSection]  # port, starboard
    capacities: Mapping[int, float]  # m³, by hold
    corrosion: CorrosionRule  # of the ship's type

    def net(self, deduction: float = 0.5) -> Thicknesses:
        """The thicknesses less a share of the corrosion additions."""
        return Thicknesses(self.corrosion, deduction)
