"""The ship cut into strips, which can be loaded, floated and flooded."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from midship.arrays import Floats
from midship.errors import InputError, SolverError
from midship.hydrostatics.floating import DEEPEST, floatable, shear_and_moment, waterline
from midship.hydrostatics.flooding import Flood
from midship.hydrostatics.hull import Hull
from midship.hydrostatics.lightship import compartments_of, lightship_of, spread
from midship.hydrostatics.results import Condition, HoldLoad, Masses, Stage, Sunk, evenly_loaded
from midship.hydrostatics.spaces import hold_ends, spaces_of
from midship.physics import SEA_DENSITY
from midship.prepared import Design
from midship.ship.loading import ConditionKind, LoadingCondition, Parcel

CLOSURE = 0.005
_STRIPS = 200  # in the rule length


@dataclass(frozen=True, eq=False)
class Loaded:
    """A ship with a condition's contents aboard."""

    given: LoadingCondition
    pattern: str
    stage: Stage | None
    kind: ConditionKind
    masses: Masses
    holds: dict[int, HoldLoad]

    @property
    def names(self) -> dict[str, Any]:
        return {
            "name": self.given.name,
            "kind": self.kind,
            "pattern": self.pattern,
            "stage": self.stage,
            "at_sea": self.given.at == "sea",
        }


class Vessel:
    def __init__(self, design: Design, hull: Hull) -> None:
        self.ship, self.hold_ends = design.ship, hold_ends(design)
        self.length, self.depth = self.ship.particulars.length, self.ship.particulars.depth
        self.x = self._places(hull)
        self.middles = (self.x[:-1] + self.x[1:]) / 2
        self.sections = hull.at(self.middles)
        self.lightship, self.lightship_source = lightship_of(self.ship, hull, self.x)
        self.holds, self.tanks = spaces_of(design, hull, self.x)
        fuel = sum(
            hold_tank.space.volume * hold_tank.tank.density for hold_tank in self.tanks if hold_tank.tank.kind == "fuel"
        )
        self.compartments = compartments_of(self.ship, fuel)

    def _places(self, hull: Hull) -> Floats:
        loading, step = self.ship.loading, self.length / _STRIPS
        exact = [place for aft, fore in self.hold_ends.values() for place in (aft, (aft + fore) / 2, fore)]
        ends = [place for item in (*loading.weights, *loading.compartments) for place in (item.aft, item.fore)]
        ends += [0.0, self.length, *hull.stations[[0, -1]]]
        even = step * np.arange(np.ceil(min(ends) / step), max(ends) / step)
        others = np.unique(np.append(ends, even).round(9))
        return np.union1d(exact, others[np.abs(others[:, None] - exact).min(axis=1) > 1e-6])

    def buoyancy(self, draughts: Floats) -> Floats:
        return SEA_DENSITY * self.sections.areas(draughts) * np.diff(self.x)

    def load(self, given: LoadingCondition, pattern: str, stage: Stage | None) -> Loaded:
        masses, holds = self._with_tanks(given)
        for number in given.ballast_holds:
            mass = SEA_DENSITY * self.holds[number].volume
            holds[number] = replace(holds[number], contents="ballast", mass=mass, density=SEA_DENSITY, filling=1.0)
        for parcel in given.cargo:
            density = self._density(given, parcel)
            filling_ratio = parcel.mass / (density * self.holds[parcel.hold].volume)
            holds[parcel.hold] = replace(
                holds[parcel.hold], contents="cargo", mass=parcel.mass, density=density, filling=filling_ratio
            )
        for number in self.holds:
            masses += self._contents(number, holds[number])
        return Loaded(given, pattern, stage, given.kind or self._kind(holds), masses, holds)

    def _with_tanks(self, given: LoadingCondition) -> tuple[Masses, dict[int, HoldLoad]]:
        """The lightship with its tanks and compartments filled. A tanker's cargo tanks abreast count as a hold."""
        masses, holds = self.lightship, dict.fromkeys(self.hold_ends, HoldLoad("empty", 0.0, 0.0, 0.0, 0.0, 0.0, 0.0))
        for filling in given.tanks:
            tanks = [hold_tank for hold_tank in self.tanks if hold_tank.tank.name == filling.tank]
            if not tanks:
                named = (compartment for compartment in self.compartments if compartment.name == filling.tank)
                masses += spread(named, self.x, self.depth) * filling.share
            for filled in (
                hold_tank for hold_tank in tanks if filling.share and hold_tank.hold in (filling.holds or holds)
            ):
                level, hold = filled.space.level(filling.share), holds[filled.hold]
                masses += (contents := filled.space.filled(level, filled.tank.density))
                below = filled.double_bottom.filled(level, filled.tank.density).total
                hold = replace(hold, double_bottom=hold.double_bottom + below)
                if filled.tank.kind == "ballast":
                    hold = replace(hold, bottom_ballast=hold.bottom_ballast + below)
                if filled.tank.kind == "cargo":
                    room = sum(t.space.volume for t in self.tanks if t.hold == filled.hold and t.tank.kind == "cargo")
                    mass, share = hold.mass + contents.total, hold.filling + filling.share * filled.space.volume / room
                    hold = replace(hold, contents="cargo", mass=mass, density=mass / (share * room), filling=share)
                holds[filled.hold] = hold
        return masses, holds

    def _density(self, given: LoadingCondition, parcel: Parcel) -> float:
        """The taper is only an estimate, so a cargo that would fit without it is packed closer and keeps its mass."""
        density, space = parcel.density or self.ship.ore_density, self.holds[parcel.hold]
        capacity = space.areas[-1] * self.ship.hold(parcel.hold).length
        if parcel.mass > 1.005 * density * capacity:
            room = f"has {capacity:.0f} m³, which at {density:.3g} t/m³ takes {density * capacity:.0f} t"
            message = f"{parcel.mass:.0f} t does not fit: hold {parcel.hold} {room}. Check the mass and density."
            raise InputError(given.problem(message, "cargo"))
        return max(density, parcel.mass / space.volume)

    def _contents(self, number: int, hold: HoldLoad) -> Masses:
        return self.holds[number].filled(self.holds[number].level(hold.filling), hold.density)

    def _kind(self, holds: dict[int, HoldLoad]) -> ConditionKind:
        loaded = {number for number, hold in holds.items() if hold.contents == "cargo"}
        if not loaded:
            return "heavy ballast" if any(hold.mass for hold in holds.values()) else "normal ballast"
        if len(loaded) == len(holds):
            return "homogeneous" if evenly_loaded(holds.values()) else "slack"
        if loaded == {hold.number for hold in self.ship.holds if hold.carries_ore}:
            return "alternate"
        blocks = {number for number in loaded if self.ship.hold(number).block}
        return "block" if any(number + 1 in blocks for number in blocks) else "other"

    def intact(self, loaded: Loaded) -> Condition | Sunk:
        draughts = waterline(self.buoyancy, loaded.masses.strips, self.x, self.depth)
        if draughts is None or draughts.max() > self.depth:
            return self._sunk(loaded.names, loaded.masses, self.buoyancy, self.depth)
        return self._condition(loaded.names, loaded.masses, draughts, loaded.holds)

    def flooded(self, loaded: Loaded, number: int) -> Condition | Sunk:
        """The final condition with one hold open to the sea. The deck and the other hatches are taken as tight."""
        name, dry, hold = loaded.given.name, loaded.masses, loaded.holds[number]
        names = loaded.names | {"name": f"{name}, hold {number} flooded", "flooded_hold": number, "intact_name": name}
        if hold.contents == "ballast":  # it runs out, down to the sea's level
            dry += self._contents(number, hold) * -1
            hold = replace(hold, contents="empty", mass=0.0, density=0.0, filling=0.0)
        permeability = next((cargo.permeability for cargo in loaded.given.cargo if cargo.hold == number), 0.0)
        flood = Flood(self.holds[number], self.holds[number].level(hold.filling), permeability)

        def lift(draughts: Floats) -> Floats:
            return self.buoyancy(draughts) - flood.water(draughts).strips

        draughts = waterline(lift, dry.strips, self.x, self.depth)
        if draughts is None:
            return self._sunk(names, dry, lift, DEEPEST * self.depth)
        water = flood.water(draughts)
        holds = loaded.holds | {number: replace(hold, flood_water=water.total)}
        return self._condition(names, dry + water, draughts, holds)

    def _condition(
        self, names: dict[str, Any], masses: Masses, draughts: Floats, holds: dict[int, HoldLoad]
    ) -> Condition:
        slope = (draughts[-1] - draughts[0]) / (self.middles[-1] - self.middles[0])

        def draught(x: float) -> float:
            return float(draughts[0] + slope * (x - self.middles[0]))

        buoyancy = self.buoyancy(draughts)
        shear, moment = shear_and_moment(masses.strips - buoyancy, self.x)
        found = Condition(
            **names,
            x=self.x,
            masses=masses,
            buoyancy=buoyancy,
            shear=shear,
            moment=moment,
            draught=draught(self.length / 2),
            trim=float(-slope * self.length),
            holds={
                hold_number: replace(hold, draught=draught(sum(self.hold_ends[hold_number]) / 2))
                for hold_number, hold in holds.items()
            },
        )
        if not found.closure <= CLOSURE:
            raise SolverError(
                f'The still-water curves of "{found.name}" leave {found.closure:.1%} of their peak at the fore end. '
                "There is no verdict."
            )
        return found

    def _sunk(self, names: dict[str, Any], masses: Masses, lift: Callable[[Floats], Floats], deepest: float) -> Sunk:
        weight, lcg = masses.total, masses.lcg(self.x)
        # Round-off in a ship that only just sinks must not make its check pass.
        most = float(np.clip(floatable(lift, lcg, self.x, deepest), 1, weight * (1 - 1e-6)))
        return Sunk(**names, reason=self._why_sunk(masses, lift), weight=weight, lcg=lcg, floatable=most)

    def _why_sunk(self, masses: Masses, lift: Callable[[Floats], Floats]) -> str:
        greatest_lift = lift(np.full_like(self.middles, self.depth))
        most = greatest_lift.sum()
        if masses.total >= most:
            return f"it weighs {masses.total:.0f} t, and the hull carries {most:.0f} t with its deck awash"
        centre, lcb = masses.lcg(self.x), greatest_lift @ self.middles / most
        return (
            f"it goes down by the {'head' if centre > lcb else 'stern'}: its {masses.total:.0f} t are centred at "
            f"x = {centre:.1f} m, and the {most:.0f} t that the hull can carry at {lcb:.1f} m"
        )
