"""The loading conditions and wave loads for the fatigue of bulk carriers."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from typing import TYPE_CHECKING, ClassVar, Literal

from midship.ship.recalled import RecalledConstants, recalled
from midship.ship.schema import Item, entry

if TYPE_CHECKING:
    from midship.ship.model import Ship

ConditionName = Literal["homogeneous", "alternate", "normal ballast", "heavy ballast"]

_MOTIONS, _MOMENTS, _FACTORS, _SEA = (
    f"CSR-BC Ch 4 Sec {section}" for section in ("2 [2]", "3 [3]", "4 Table 3", "5 [1]")
)


@dataclass(frozen=True, kw_only=True)
class WaveLoadConstants(RecalledConstants):
    place: ClassVar[str] = "fatigue.loads.constants"

    pitch: float | None = recalled("The factor on (V/C_B)^¼/L in the pitch angle", _MOTIONS, 960, (400, 2000))
    horizontal_moment: float | None = recalled("The first term of (0.3 + L/2000) in M_WH", _MOMENTS, 0.3, (0.1, 1))
    horizontal_length: float | None = recalled("The divisor of L in M_WH", _MOMENTS, 2000, (500, 10_000), "m")
    torsion_1: float | None = recalled("The leading factor of M_WT1", _MOMENTS, 0.4, (0.1, 1.5))
    torsion_2: float | None = recalled("The leading factor of M_WT2", _MOMENTS, 0.22, (0.05, 1))
    vertical_in_p: float | None = recalled("C_WV + T_LC/T_S in case P1", _FACTORS, 0.4, (0, 1))
    horizontal_in_r: float | None = recalled("C_WH + T_LC/T_S in case R1", _FACTORS, 1.2, (1, 2))
    heave_in_h: float | None = recalled("C_ZH over T_LC/T_S in case H1", _FACTORS, 0.6, (0.1, 1.5))
    heave_in_r: float | None = recalled("√L over C_ZH in case R1", _FACTORS, 40, (10, 100))
    pressure_hf: float | None = recalled("The leading factor of the sea pressure in H and F", _SEA, 3, (1, 8))
    pressure_r: float | None = recalled(
        "The factor on the wave term of the sea pressure in R",
        _SEA,
        0.88,
        (0.3, 3),
        standing="supported",
        evidence="The harmonised CSR has the same factor.",
    )
    pressure_p: float | None = recalled(
        "The leading factor of the sea pressure in P",
        _SEA,
        4.5,
        (1, 10),
        standing="supported",
        evidence="The harmonised CSR has the same factor.",
    )


@dataclass(frozen=True, kw_only=True)
class FatigueCondition(Item):
    name: ConditionName = entry("The standard condition that these values from the loading manual belong to")
    draught: float = entry("Draught amidships", "m", (1, 30), derived="Tsc with cargo, else normal or deepest ballast")
    gm: float = entry("Metacentric height", "m", (0.3, 30), derived="CSR-BC Ch 4 Sec 2 Table 1")
    roll_radius: float = entry("Roll radius of gyration", "m", (2, 40), derived="CSR-BC Ch 4 Sec 2 Table 1")
    still_water_moment: float | None = entry(
        "Still-water moment in the midship holds, hogging positive",
        "kN·m",
        (-3e7, 3e7),
        default=None,
        derived="from the permissible moments, by CSR-BC Ch 8 Sec 3 [3.2.2]",
    )
    empty_tanks: tuple[str, ...] = entry("Names of tanks that are empty, against the standard pattern", default=())

    def faults(self, ship: Ship) -> Iterator[str]:
        names = [tank.name for tank in ship.tanks]
        for name in self.empty_tanks:
            if name not in names:
                yield self.problem(f'there is no tank "{name}". The tanks are: {", ".join(names)}.', "empty_tanks")
        if self.draught > ship.draughts.scantling:
            message = f"draught {self.draught:g} m is above the scantling draught, {ship.draughts.scantling:g} m."
            yield self.problem(message, "draught")
        if self.name == "alternate" and not ship.notation.startswith("BC-A"):
            yield self.problem(f"only BC-A ships have this condition, and this one is {ship.notation}.", "name")
        if next(condition for condition in ship.fatigue.loads.conditions if condition.name == self.name) is not self:
            yield self.problem("it is given twice. Keep one.", "name")


@dataclass(frozen=True, kw_only=True)
class FatigueLoads(Item):
    conditions: tuple[FatigueCondition, ...] = entry("Known values of the standard loading conditions", default=())
    angle_of_repose: float = entry("Of dry cargo: 35 for iron ore, 25 for cement", "degrees", (15, 45), default=30.0)
    constants: WaveLoadConstants = entry("Unconfirmed constants of the wave loads", default=WaveLoadConstants())
