"""Choices for the fatigue of a tanker's longitudinals."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any, Literal

from midship.ship.recalled import RecalledConstants, recalled
from midship.ship.schema import Item, entry
from midship.ship.values import suggestion

if TYPE_CHECKING:
    from midship.ship.model import Ship


@dataclass(frozen=True, kw_only=True)
class TankerCondition(Item):
    metacentric_height: float = entry("Corrected GM", "m", (0.15, 40), derived="CSR-OT Table 7.3.1")
    roll_radius: float = entry("Roll radius of gyration", "m", (2, 45), derived="CSR-OT Table 7.3.1")
    block_coefficient: float = entry("Block coefficient at this draught", "", (0.4, 1), derived="that at Tsc")
    loading_condition: str = entry("Name of the loading condition whose still-water moments apply", default="")
    still_water_moments: tuple[float, ...] = entry(
        "Or the actual still-water moment at each transverse bulkhead, from aft to forward, hogging positive",
        "kN·m",
        (-3e7, 3e7),
        default=(),
        derived="those of `loading_condition`, or for each detail the worse of the permissible moments",
    )

    def faults(self, ship: Ship) -> Iterator[str]:
        if self.loading_condition and self.still_water_moments:
            yield self.problem("has both loading_condition and still_water_moments. Keep one.", "still_water_moments")
        if (given := len(self.still_water_moments)) not in (0, len(ship.holds) + 1):
            message = (
                f"still_water_moments has {given} values. Give {len(ship.holds) + 1}, both end bulkheads included."
            )
            yield self.problem(message, "still_water_moments")


def _distance(spot: str) -> Any:
    return entry(f"From the end of the bending span to hot spot {spot} (Fig. C.1.5)", "mm", (0, 1000), default=0.0)


@dataclass(frozen=True, kw_only=True)
class TankerConnection(Item):
    name: str = entry("Name used in the results")
    strakes: tuple[str, ...] = entry("Strakes whose longitudinals have it", default=(), derived="all")
    at: Literal["web frames", "bulkheads", "both"] = entry("The supports that have it", default="both")
    sketch: int = entry("Its ID in CSR-OT Table C.1.7", "", (1, 32), default=1)
    attachment_length: float | None = entry(
        "Length of the weld along the flange, with soft toes and without deducting a scallop",
        "mm",
        (10, 5000),
        default=None,
        derived="more than 150 mm",
    )
    edge_clearance: float = entry(
        "From the attachment's face to the edge of a bulb's or angle's flange", "mm", (0, 500), default=0.0
    )
    cut_out: Literal["conventional", "improved", "equivalent"] = entry(
        "The slot of ID 32: `improved` is to Fig. C.1.11, `equivalent` is shown to be as good by a study of your own",
        default="conventional",
    )
    span: float = entry("Effective bending span (Fig. C.1.5)", "m", (0.5, 15), derived="the spacing of the webs")
    distance_a: float = _distance("A")
    distance_b: float = _distance("B")
    deflection_factor: float = entry("K_d from an FE analysis of your own", "", (1, 4), derived="App. C 1.4.4.11")

    def faults(self, ship: Ship) -> Iterator[str]:
        names = [strake.name for strake in ship.strakes]
        for name in (name for name in self.strakes if name not in names):
            yield self.problem(f'there is no strake "{name}". {suggestion(name, names)}', "strakes")
        widest = max(ship.particulars.floor_spacing, *(web.spacing for web in ship.webs))
        if self.span > widest + 1e-6:
            yield self.problem(f"span {self.span:g} m is more than the spacing of the webs, {widest:g} m.", "span")
        # Further out the end moment falls to nothing, and the detail would seem to have no local stress.
        reach = 100 * (self.span or ship.particulars.floor_spacing)
        for key in (key for key in ("distance_a", "distance_b") if getattr(self, key) > reach):
            yield self.problem(
                f"{key} is more than a tenth of the span. It starts at the span's end, not the web.", key
            )
        if self.cut_out != "conventional" and self.sketch != 32:
            yield self.problem("only sketch 32 has a choice of cut_out. Remove it.", "cut_out")


@dataclass(frozen=True, kw_only=True)
class TankerConstants(RecalledConstants):
    place = "fatigue.tanker.constants"

    horizontal_moment: float | None = recalled("The 0.3 in M_wv-h", "CSR-OT Sec 7/3.4.2.1", 0.3, (0.1, 1))
    roll_angle: float | None = recalled(
        "The 50 in the roll angle",
        "CSR-OT Sec 7/3.2.2.2",
        50,
        (20, 100),
        standing="supported",
        evidence="The harmonised CSR has the same angle, in degrees.",
    )
    pitch_angle: float | None = recalled("The 960 in the pitch angle", "CSR-OT Sec 7/3.2.3.2", 960, (400, 2000))
    first_pressure: float | None = recalled("Leading factor of P_1", "CSR-OT Sec 7/3.5.2.1", 2, (1, 5))
    second_pressure: float | None = recalled("Leading factor of P_2", "CSR-OT Sec 7/3.5.2.1", 26, (10, 60))
    bow_pressure: float | None = recalled("f_V of P_1 at the fore end", "CSR-OT Sec 7/3.5.2.3", 1.5, (1, 3))
    effective_breadth: float | None = recalled(
        "Greatest effective share of the plating at a span's end", "CSR-OT Sec 4/2.3.3.2", 0.67, (0.2, 1)
    )


@dataclass(frozen=True, kw_only=True)
class TankerFatigue(Item):
    design_life: float = entry("Design life", "years", (25, 100), default=25.0)
    cargo_density: float | None = entry(
        "Owner's extra: a higher cargo density for the longitudinals", "t/m³", (0.9, 3), default=None
    )
    full_load: TankerCondition = entry("Full load at the design draught", default=TankerCondition())
    ballast: TankerCondition = entry("Normal ballast", default=TankerCondition())
    connections: tuple[TankerConnection, ...] = entry(
        "End connections of the longitudinals; a later one replaces an earlier one",
        default=(),
        derived="ID 1 of Table C.1.7, without brackets or upgrade",
    )
    constants: TankerConstants = entry("Unconfirmed constants", default=TankerConstants())

    def connection_at(self, strake: str, supports: str) -> TankerConnection | None:
        """The last one that a strake's longitudinals have at the "web frames", or at the "bulkheads"."""
        fitting = (
            connection
            for connection in reversed(self.connections)
            if connection.at in ("both", supports) and strake in (connection.strakes or (strake,))
        )
        return next(fitting, None)
