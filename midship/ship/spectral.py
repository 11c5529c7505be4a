"""What a spectral fatigue analysis needs."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Literal

from midship.ship.scantlings import Point
from midship.ship.schema import Item, entry

if TYPE_CHECKING:
    from midship.ship.model import Ship

Weights = Literal["response", "wave"]
Load = Literal[
    "vertical bending", "horizontal bending", "sea pressure", "surge", "sway", "heave", "roll", "pitch", "yaw"
]
SpectralConditionName = Literal["full load", "homogeneous", "alternate", "normal ballast", "heavy ballast"]

MOMENTS: tuple[Load, ...] = ("vertical bending", "horizontal bending")
MOTIONS: tuple[Load, ...] = ("surge", "sway", "heave", "roll", "pitch", "yaw")
_PLACE = (-500.0, 500.0)


@dataclass(frozen=True, kw_only=True)
class LoadFile(Item):
    load: Load = entry("Which transfer function it is")
    file: str = entry("A HydroStar .rao file, or a table as for `midship spectral`")
    component: str = entry("Its name in a table that has several", default="", derived="the name of the load")
    at: tuple[Point, ...] = entry("For a sea pressure, its point [y to port, z] on the shell", "m", _PLACE, default=())
    reversed: bool = entry(
        "Whether its sign is opposite to Midship's: hogging, starboard in tension, x forward, y to port, z up",
        default=False,
    )

    def faults(self, ship: Ship) -> Iterator[str]:
        if len(self.at) != (self.load == "sea pressure"):
            yield self.problem("a sea pressure needs one point `at`, and other loads have none.", "at")
        for y, z in self.at:
            if abs(y) > ship.particulars.breadth / 2 + 0.1 or not -0.1 <= z <= ship.particulars.depth:
                yield self.problem(f"[{y:g}, {z:g}] is outside the section. Heights are above the base.", "at")


@dataclass(frozen=True, kw_only=True)
class SpectralCondition(Item):
    name: SpectralConditionName = entry("A loading condition of the rule's fatigue check")
    roll_damping: float = entry(
        "Viscous roll damping in it", "of critical", (0.02, 0.5), derived="that of the whole analysis"
    )
    files: tuple[LoadFile, ...] = entry(
        "Its load transfer functions: both moments, all six motions and the sea pressure round the section",
        default=(),
        derived="computed",
    )
    centre_x: float | None = entry("x of the centreline point that those motions are of", "m", _PLACE, default=None)
    centre_z: float | None = entry("Its height above base", "m", _PLACE, default=None)

    def faults(self, ship: Ship) -> Iterator[str]:
        if not self.files:
            return
        loads = [file.load for file in self.files]
        if wrong := [load for load in MOMENTS + MOTIONS if loads.count(load) != 1]:
            yield self.problem(f"needs one file for each of: {', '.join(wrong)}.", "files")
        points = [point for file in self.files for point in file.at]
        if len(points) < 3 or len(set(points)) < len(points):
            yield self.problem("needs the sea pressure at three or more different points, keel to waterline.", "files")
        if self.centre_x is None or self.centre_z is None:
            yield self.problem("needs `centre_x` and `centre_z`, the point that the motions are of.", "files")


@dataclass(frozen=True, kw_only=True)
class Spectral(Item):
    hold: int | None = entry(
        "The hold or tank whose longitudinals are analysed", "", (1, 30), default=None, derived="the one amidships"
    )
    speed: float | None = entry(
        "Speed in a seaway", "knots", (0, 40), default=None, derived="that of the files, or 0.75 × the service speed"
    )
    scatter: str = entry("File of a scatter diagram", default="", derived="the North Atlantic of IACS Rec. 34")
    rec34_revision: int = entry(
        "Revision of IACS Rec. 34 that gives the spectrum, the spreading and the North Atlantic", "", (1, 2), default=1
    )
    probability: float = entry("Probability of exceedance of the long-term amplitudes", "", (1e-15, 0.5), default=1e-4)
    weights: Weights = entry("Whether sea states count by their stress cycles or by their time", default="response")
    wirsching: bool = entry("Lower the narrow-band damage by Wirsching's factor for the bandwidth", default=False)
    in_verdict: bool = entry("Whether a spectral damage over 1 fails the ship, besides the rule's", default=True)
    roll_damping: float = entry("Viscous roll damping in computed loads", "of critical", (0.02, 0.5), default=0.05)
    panels: int = entry("Panels along the hull in computed loads", "", (16, 100), default=40)
    conditions: tuple[SpectralCondition, ...] = entry(
        "Loading conditions with loads or damping of their own", default=()
    )

    def faults(self, ship: Ship) -> Iterator[str]:
        if self.hold is not None and self.hold not in [hold.number for hold in ship.holds]:
            yield self.problem(f"there is no hold {self.hold}.", "hold")
        known = ship.traits.fatigue_conditions(ship)
        for index, condition in enumerate(self.conditions):
            if condition.name not in known:
                yield condition.problem(f"is not a condition of this ship, which has {', '.join(known)}.", "name")
            elif condition.name in [other.name for other in self.conditions[:index]]:
                yield condition.problem("is given twice.", "name")
