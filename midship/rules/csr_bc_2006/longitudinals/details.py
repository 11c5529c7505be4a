"""All hot spots of the longitudinals as arrays, as a table, and any one of them as a check."""

from __future__ import annotations

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from midship.arrays import Floats, Ints
from midship.errors import SolverError
from midship.prepared import Design
from midship.results.check import Check, Step
from midship.results.detail_table import DetailTable
from midship.rules.csr_bc_2006.damage import factors
from midship.rules.csr_bc_2006.damage.chain import DamageChain, _chain_steps, damage_basis, damage_check
from midship.rules.csr_bc_2006.loads.conditions import Condition, loads_basis
from midship.rules.csr_bc_2006.longitudinals.end_connections import AT_WEB, SUPPORTS, Ends, NamedLongitudinal
from midship.rules.csr_bc_2006.longitudinals.stresses import DISPLACEMENT, READINGS, WEBS, Displaced, UnitStresses
from midship.section.bending import Bending
from midship.section.half import SHIP_SIDES
from midship.tables import as_text, write_csv

KIND = "fatigue-stiffener"
_SECTION = "CSR-BC Ch 8 Sec 4"
_FORMULAE, _FLANGE, _DISPLACEMENT = "stiffener stress formulae", "unsymmetrical flange", "relative displacement"
_ASSUMED = "end connection type"
_BASIS = {
    _FORMULAE: f"The equations for the effective breadth, C_NE, C_NI and the mean stress ({_SECTION} [2.3], [3.3]) are "
    "recalled. The beam formula, and how the corrosion addition is rounded, were read in later rules.",
    _FLANGE: f"The equation for K_s ({_SECTION} [2.3.3]) is recalled, as is the angle that stands for a bulb flat.",
    _DISPLACEMENT: f"The stress from relative displacement ({_SECTION} [2.3.6]) was read in a later rule of the same "
    "family. A stool is taken as one support, and each of its faces as one; the greater damage counts.",
    _ASSUMED: f"The ship file names no end connection, so type 1 of {_SECTION} Tables 1 and 2 is taken, with no "
    "bracket. Some types have higher factors. Give it under fatigue.longitudinals.",
}


def stiffener_basis(design: Design) -> dict[str, str]:
    fatigue = design.ship.fatigue
    return _BASIS | fatigue.longitudinals.constants.basis() | loads_basis(design) | damage_basis(fatigue.constants)


@dataclass(frozen=True, eq=False)
class StiffenerDetails:
    """A hot spot's number is its row in `ends`, `unit` and `chain`."""

    longitudinals: tuple[NamedLongitudinal, ...]
    ends: Ends
    unit: UnitStresses
    girder: Bending
    conditions: tuple[Condition, ...]
    displaced: Displaced
    reading: Ints  # for each of its rows, the severer of READINGS
    chain: DamageChain
    unconfirmed: tuple[str, ...]  # what all of them rest on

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

    def check(self, hot_spot: int) -> Check:
        longitudinal, ends = self.longitudinal(hot_spot), self.ends
        rests_on = {
            _FORMULAE: True,
            _FLANGE: longitudinal.profile.kind in ("L", "HP"),
            _DISPLACEMENT: ends.support[hot_spot] != AT_WEB,
            _ASSUMED: ends.assumed[hot_spot],
        }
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
            unconfirmed=(*(name for name, applies in rests_on.items() if applies), *self.unconfirmed),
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
            "hot spot stress per kN/m²", float(ends.lateral[at] * unit.unsymmetry[at] * unit.pressure[at]), "MPa"
        )
        if ends.support[at] != AT_WEB:
            yield from self._displacement_steps(at)

    def _displacement_steps(self, at: int) -> Iterator[Step]:
        ends, row = self.ends, int(np.searchsorted(self.displaced.rows, at))
        reading = self.reading[row]
        yield Step("l beyond the web", float(ends.far_span[at]), "m", f"{_SECTION} [2.3.6]: {READINGS[reading]}")
        if reading:
            yield Step("l beyond the stool", float(ends.beyond_span[at]), "m")
        yield Step("I", float(self.unit.inertia[at]), "cm⁴")
        for web, concentration in enumerate((ends.displacement, ends.beyond_displacement)[: 1 + reading]):
            yield Step(("K_dF", "K_dA")[ends.support[at] ^ web], float(concentration[at]))
            yield Step(
                f"hot spot stress per mm of δ {WEBS[web]}", float(self.displaced.per_mm[reading, row, web]), "MPa"
            )
            for index, (condition, pair) in enumerate(
                zip(self.chain.conditions, self.chain.predominant[at], strict=True)
            ):
                first, second = self.displaced.moved[row, web, index, 1:].reshape(-1, 2)[pair].tolist()
                yield Step(f"range of δ {WEBS[web]}, {condition}", round(first - second, 6), "mm")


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
        steps=tuple(_chain_steps(found.chain)),
        damages=found.chain.damages,
        connections=np.column_stack([ends.hold, ends.support, ship_sides]),
    )
