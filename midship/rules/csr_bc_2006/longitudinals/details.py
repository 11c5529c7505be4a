"""All hot spots of the longitudinals as arrays, as a table, and any one of them as a check."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from midship.arrays import Floats, Ints
from midship.errors import SolverError
from midship.premises import Premise
from midship.results.check import Check, Step
from midship.results.detail_table import DetailTable
from midship.rules.csr_bc_2006.damage import factors
from midship.rules.csr_bc_2006.damage.chain import DamageChain, chain_steps, damage_check
from midship.rules.csr_bc_2006.loads.conditions import Condition
from midship.rules.csr_bc_2006.longitudinals.end_connections import AT_WEB, SUPPORTS, Ends, NamedLongitudinal
from midship.rules.csr_bc_2006.longitudinals.stresses import DISPLACEMENT, READINGS, WEBS, Displaced, UnitStresses
from midship.section.bending import Bending
from midship.section.half import SHIP_SIDES
from midship.tables import as_text, write_csv

KIND = "fatigue-stiffener"
_SECTION = "CSR-BC Ch 8 Sec 4"
_FORMULAE = Premise(
    "stiffener stress formulae",
    "recalled",
    f"The equations for the effective breadth, C_NE, C_NI and the mean stress ({_SECTION} [2.3], [3.3]) are "
    "recalled. Their numbers can be set under fatigue.longitudinals.constants.",
)
_BEAM = Premise(
    "stiffener beam formula",
    "supported",
    f"The bending stress under pressure ({_SECTION} [2.3.3]) and the rounding of the corrosion addition (CSR-BC Ch 3 "
    "Sec 3 [1.2.1]) are taken as later rules of the same family have them.",
)
_FLANGE = Premise(
    "unsymmetrical flange",
    "recalled",
    f"The equation for K_s ({_SECTION} [2.3.3]) is recalled.",
)
_BULB = Premise(
    "bulb flat as an angle",
    "supported",
    "A bulb flat is taken as the equivalent angle of IACS UR S35, as that of CSR-BC Ch 3 Sec 6 [4.1.1] could not be "
    "read.",
)
_DISPLACEMENT = Premise(
    "relative displacement",
    "supported",
    f"The stress from relative displacement ({_SECTION} [2.3.6]) is taken from a later rule of the same family, "
    "Korean Register Part 14.",
)
_STOOL = Premise(
    "stool as a support",
    "assumed",
    "For the stress from relative displacement, a stool is taken as one support, and then each of its faces as one. "
    "The greater damage counts.",
)
_ASSUMED_TYPE = Premise(
    "end connection type",
    "assumed",
    f"The ship file names no end connection, so type 1 of {_SECTION} Tables 1 and 2 is taken, with no bracket. Some "
    "types have higher factors. Give it under fatigue.longitudinals.",
)


@dataclass(frozen=True, eq=False)
class StiffenerDetails:
    """The hot spots of all longitudinals. A hot spot's number is its row in `ends`, `unit` and `chain`."""

    longitudinals: tuple[NamedLongitudinal, ...]
    ends: Ends
    unit: UnitStresses
    girder: Bending
    conditions: tuple[Condition, ...]
    displaced: Displaced
    reading: Ints  # for each of its rows, the severer of READINGS
    chain: DamageChain
    load_premises: tuple[Premise, ...]
    constant_premises: tuple[Premise, ...]  # of the connections' constants that the user has not set

    def __post_init__(self) -> None:
        if not np.isfinite(self.chain.damage).all():
            raise SolverError("The fatigue damage of a longitudinal gave no number, so there is no verdict.")

    def longitudinal(self, hot_spot: int) -> NamedLongitudinal:
        return self.longitudinals[self.ends.longitudinal[hot_spot]]

    def place(self, hot_spot: int) -> str:
        support = SUPPORTS[self.ends.support[hot_spot]].removesuffix("s")
        return f"{support}, {('aft', 'fore')[self.ends.side[hot_spot]]} side"

    def of(self, name: str) -> Ints:
        """The hot spots of the longitudinal of this name, on both sides, the worst first."""
        found = np.flatnonzero(
            np.array([longitudinal.name == name for longitudinal in self.longitudinals])[self.ends.longitudinal]
        )
        return found[np.argsort(-self.chain.damage[found], kind="stable")]

    def range_shares(self, check: Check) -> tuple[float, float]:
        """The shares of hull girder bending and of relative displacement in the range at a check's longitudinal."""
        return self.shares_at(check.member)

    def shares_at(self, name: str) -> tuple[float, float]:
        """The same shares at the worst hot spot of the longitudinal of this name."""
        row, chain = self.of(name)[0], self.chain
        at = row, chain.damages[row].argmax()
        shares = (chain.range_parts[load][at] / chain.stress_range[at] for load in ("hull girder", DISPLACEMENT))
        bending, forced = (float(np.clip(share, 0, 1)) for share in shares)
        return bending, forced

    def worst_by(self, *keys: Ints) -> Ints:
        """The hot spot with the most damage for each combination of these values, in their order."""
        order = np.lexsort((-self.chain.damage.round(12), *keys[::-1]))
        return order[np.append(True, np.diff(np.array(keys)[:, order]).any(axis=0))]

    def checks(self) -> tuple[Check, ...]:
        """The worst of each name, and of each longitudinal, hold and kind of support at which one fails."""
        ends, damage = self.ends, self.chain.damage
        names = np.unique([longitudinal.name for longitudinal in self.longitudinals], return_inverse=True)[1][
            ends.longitudinal
        ]
        connections = self.worst_by(ends.longitudinal, ends.hold, ends.support)
        chosen = np.union1d(self.worst_by(names), connections[damage[connections] > 1])
        return tuple(map(self.check, chosen[np.argsort(-damage[chosen], kind="stable")].tolist()))

    def stress_premises(self, hot_spot: int) -> tuple[Premise, ...]:
        """The premises of the way from the loads to the stress at a hot spot."""
        profile, at_bulkhead = self.longitudinal(hot_spot).profile, self.ends.support[hot_spot] != AT_WEB
        rests_on = {
            _FORMULAE: True,
            _BEAM: True,
            _FLANGE: profile.kind in ("L", "HP"),
            _BULB: profile.kind == "HP",
            _DISPLACEMENT: at_bulkhead,
            _STOOL: at_bulkhead,
            _ASSUMED_TYPE: self.ends.assumed[hot_spot],
        }
        return (*(premise for premise, applies in rests_on.items() if applies), *self.constant_premises)

    def check(self, hot_spot: int) -> Check:
        longitudinal, ends = self.longitudinal(hot_spot), self.ends
        return damage_check(
            self.chain,
            hot_spot,
            kind=KIND,
            member=longitudinal.name,
            owner=longitudinal.strake.name,
            group="End connections of longitudinals",
            model=f"hold {ends.hold[hot_spot]}",
            arrangement=f"{longitudinal.ship_side}, {self.place(hot_spot)}",
            location_m=self.unit.face[hot_spot],
            inputs=self.stress_steps(hot_spot),
            unconfirmed=(*self.stress_premises(hot_spot), *self.load_premises),
        )

    def stress_steps(self, at: int) -> Iterator[Step]:
        """What turns the loads into stresses."""
        ends, unit = self.ends, self.unit
        source = f"{_SECTION} Tables 1 and 2, type {ends.type[at]}" if ends.type[at] else "ship file"
        yield Step("N", self.girder.neutral_axis, "m", "net section")
        yield Step("I_Y", self.girder.iy, "m⁴")
        yield Step("I_Z", self.girder.iz, "m⁴")
        yield Step("s", self.longitudinal(at).spacing, "m", f"{_SECTION} [2.3.3]")
        yield Step("l", float(ends.span[at]), "m")
        yield Step("x_f", float(ends.offset[at]), "m")
        yield Step("s_e", float(unit.effective_breadth[at]), "m")
        yield Step("w", float(unit.modulus[at]), "cm³")
        yield Step("K_s", float(unit.unsymmetry[at]))
        yield Step("K_gl", float(ends.lateral[at]), "", source)
        yield Step("K_gh", float(ends.hull_girder[at]))
        yield Step(
            "sigma_per_p",
            float(ends.lateral[at] * unit.unsymmetry[at] * unit.pressure[at]),
            "MPa",
            label="hot spot stress per kN/m²",
        )
        if ends.support[at] != AT_WEB:
            yield from self._displacement_steps(at)

    def _displacement_steps(self, at: int) -> Iterator[Step]:
        ends, row = self.ends, int(np.searchsorted(self.displaced.rows, at))
        reading = self.reading[row]
        yield Step(
            "l_beyond_web",
            float(ends.far_span[at]),
            "m",
            f"{_SECTION} [2.3.6]: {READINGS[reading]}",
            label="l beyond the web",
        )
        if reading:
            yield Step("l_beyond_stool", float(ends.beyond_span[at]), "m", label="l beyond the stool")
        yield Step("I", float(self.unit.inertia[at]), "cm⁴")
        concentrations = (ends.displacement, ends.beyond_displacement) if reading else (ends.displacement,)
        for web, concentration in enumerate(concentrations):
            which = ("near", "far")[web]
            yield Step(("K_dF", "K_dA")[ends.support[at] ^ web], float(concentration[at]))
            yield Step(
                f"sigma_per_delta_{which}",
                float(self.displaced.per_mm[reading, row, web]),
                "MPa",
                label=f"hot spot stress per mm of δ {WEBS[web]}",
            )
            for index, (condition, pair) in enumerate(
                zip(self.chain.conditions, self.chain.predominant[at], strict=True)
            ):
                suffix = condition.replace(" ", "_")
                first, second = self.displaced.moved[row, web, index, 1:].reshape(-1, 2)[pair].tolist()
                yield Step(
                    f"delta_{which}_{suffix}",
                    round(first - second, 6),
                    "mm",
                    label=f"range of δ {WEBS[web]}, {condition}",
                )


def write_details(details: StiffenerDetails, path: Path) -> None:
    ends, unit, chain = details.ends, details.unit, details.chain
    longitudinals = [details.longitudinals[number] for number in ends.longitudinal.tolist()]
    numbers = {
        **dict(zip(("x_m", "y_m", "z_m"), unit.face.T, strict=True)),
        "damage": chain.damage,
        "life_years": chain.life,
        "span_m": ends.span,
        "w_cm3": unit.modulus,
        "k_gl": ends.lateral,
        "k_gh": ends.hull_girder,
        "k_d": ends.displacement,
        "k_s": unit.unsymmetry,
        "f_coat": chain.coating,
        "yield_mpa": chain.yield_stress,
        "f_thick": chain.thickness_factor,
    }
    columns: dict[str, Iterable[object]] = {
        "longitudinal": (as_text(longitudinal.name) for longitudinal in longitudinals),
        "side": (longitudinal.ship_side for longitudinal in longitudinals),
        "hold": ends.hold.tolist(),
        "at": map(details.place, range(len(longitudinals))),
        "type": (kind or "own" for kind in ends.type.tolist()),
        "result": np.where(chain.damage <= 1, "pass", "fail").tolist(),
        **{name: _written(values) for name, values in numbers.items()},
    }
    by_condition = {
        "range_mpa": chain.stress_range,
        "mean_mpa": chain.mean,
        "f_mean": chain.mean_factor,
        "damage": chain.damages,
    }
    for index, condition in enumerate(condition_name.replace(" ", "_") for condition_name in chain.conditions):
        columns[f"{condition}_case"] = np.array(chain.pairs)[chain.predominant[:, index]].tolist()
        columns |= {f"{condition}_{name}": _written(values[:, index]) for name, values in by_condition.items()}
    write_csv(path, columns, zip(*columns.values(), strict=True))


def _written(values: Floats) -> list[str]:
    return [f"{value:.6g}" for value in values.tolist()]


def of_longitudinals(found: StiffenerDetails) -> DetailTable:
    rows, ends = range(len(found.ends.x)), found.ends
    ship_sides = [SHIP_SIDES.index(found.longitudinal(row).ship_side) for row in rows]
    return DetailTable(
        title="Longitudinals",
        kind=KIND,
        members=[found.longitudinal(row).name for row in rows],
        places=[f"hold {ends.hold[row]}, {found.place(row)}" for row in rows],
        points=found.unit.face,
        conditions=found.chain.conditions,
        design_life=factors.DESIGN_LIFE,
        steps=tuple(chain_steps(found.chain)),
        damages=found.chain.damages,
        connections=np.column_stack([ends.hold, ends.support, ship_sides]),
    )
