"""The models and checks of a saved run. Positions are in m, in the ship's axes."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, fields
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from midship.arrays import Bools, Floats
from midship.premises import Premise, Standing, weakest_basis
from midship.results.check import Step

PER_UNIT, NO_CRITERION = 1000, 65535  # utilisations are kept as thousandths


class SavedPart(NamedTuple):
    member: str
    group: str
    thickness: float
    yield_stress: float
    unconfirmed: list[str]


class SavedCase(NamedTuple):
    name: str
    arrangement: str
    corrected_moment: float  # kN·m

    @property
    def label(self) -> str:
        return f"{self.name} ({self.arrangement})" if self.arrangement else self.name


class SavedFinding(NamedTuple):
    what: str
    fatal: bool
    elements: list[int]


@dataclass(frozen=True, kw_only=True)
class SavedCheck:
    """A check of any kind. One that belongs to no model has no element, and may have no place."""

    kind: str
    member: str
    case: str
    clause: str
    quantity: str
    value: float
    limit: float
    unit: str
    utilisation: float
    passes: bool
    group: str = ""
    model: str = ""
    arrangement: str = ""
    location_m: tuple[float, ...] | None = None
    element: int | None = None
    inputs: tuple[Step, ...] = ()
    unconfirmed: tuple[str, ...] = ()
    set_apart: bool = False  # in an outer half hold, and no part of the verdict
    basis: str = "recalled"  # results that were saved without one mark every premise

    @property
    def is_marked(self) -> bool:
        """Whether it rests on a recalled value."""
        return bool(self.unconfirmed) and self.basis == "recalled"

    @property
    def case_label(self) -> str:
        return SavedCase(self.case, self.arrangement, 0).label

    @classmethod
    def from_json(cls, written: dict[str, Any]) -> SavedCheck:
        known = {
            attribute.name: written[attribute.name]
            for attribute in fields(cls)
            if written.get(attribute.name) is not None
        }
        known["inputs"] = tuple(Step(*step) for step in known.get("inputs", ()))
        if known.get("element", 0) < 0:
            del known["element"]
        return cls(**known | {name: tuple(value) for name, value in known.items() if isinstance(value, list)})


class SavedModel:
    """One hold model. Its elements are the shells followed by the rods. A bare mesh has no cases."""

    def __init__(self, described: dict[str, Any], read: Callable[[str], np.ndarray]) -> None:
        self._read, self._arrays, self._tables = read, dict[str, np.ndarray](), described.get("tables", ())
        self.name: str = described["name"]
        self._standings: dict[str, Standing] = described.get("standings", {})
        self.half_breadth: bool = described["half_breadth"]
        self.parts = tuple(SavedPart(*entry) for entry in described["parts"])
        self.findings = tuple(SavedFinding(*entry) for entry in described["findings"])
        self.cases = tuple(SavedCase(*entry) for entry in described.get("cases", ()))
        self.kinds: tuple[str, ...] = tuple(described.get("kinds", ()))
        self.nodes, self.centres, self.shells, self.rods, self.part = map(
            read, ("nodes", "centres", "shells", "rods", "part")
        )

    def _array(self, name: str) -> np.ndarray:
        if name not in self._arrays:
            self._arrays[name] = self._read(name)
        return self._arrays[name]

    @cached_property
    def groups(self) -> tuple[str, ...]:
        return tuple(dict.fromkeys(self.parts[index].group for index in np.unique(self.part)))

    @property
    def beside_supports(self) -> Bools:
        return self._array("beside_supports")

    def part_of(self, element: int) -> SavedPart:
        return self.parts[self.part[element]]

    def of_part(self, read: Callable[[SavedPart], Any]) -> np.ndarray:
        """A value for each element."""
        return np.array([read(part) for part in self.parts])[self.part]

    def nodes_of(self, element: int) -> np.ndarray:
        return self.shells[element] if element < len(self.shells) else self.rods[element - len(self.shells)]

    def stress(self, case: int, combined: bool = True) -> Floats:
        """(elements, 3): membrane σ1, σ2 and τ in MPa, with or without hull girder bending."""
        return self._loaded("stress", case, combined)

    def displacement(self, case: int, combined: bool = True) -> Floats:
        """(nodes, 3) in mm."""
        return self._loaded("displacement", case, combined)

    def _loaded(self, name: str, case: int, combined: bool) -> Floats:
        rows, steps = self._array(name), self._array(f"{name}_step")
        bending = self.cases[case].corrected_moment * steps[-1] * combined
        return np.asarray(rows[case].astype(float) * steps[case] + rows[-1].astype(float) * bending)

    def utilisation(self, kind: str, case: int | None = None) -> Floats:
        """Of each element in one case or the worst, to 0.001. NaN where no criterion applies."""
        rows = self._array(f"{kind}/utilisation")[slice(None) if case is None else [case]]
        worst = np.where(rows == NO_CRITERION, -1, rows.astype(np.int32)).max(axis=0)
        return np.where(worst < 0, np.nan, worst / PER_UNIT)

    def set_apart(self, kind: str) -> Bools:
        """Whether an element's check is left out of the verdict. A panel goes by its middle."""
        return self._array(f"{kind}/set_apart")

    def checks_at(self, element: int) -> list[SavedCheck]:
        """An element's governing check of each kind. Those in the verdict come first, and of them the worst."""
        found = (self._work_out(kind, element) for kind in self.kinds)
        return sorted(filter(None, found), key=lambda check: (check.set_apart, -check.utilisation))

    def _work_out(self, kind: str, element: int) -> SavedCheck | None:
        number, place = (int(self._array(f"{kind}/{name}")[element]) for name in ("table", "place"))
        if number < 0:
            return None
        table = self._tables[number]
        at, row, value, limit = (
            self._array(f"table/{number}/{name}")[place].item() for name in ("element", "case", "value", "limit")
        )
        steps, flags = (
            [column[place].item() for column in self._array(f"table/{number}/{name}")] for name in ("steps", "flags")
        )
        part, case = self.part_of(at), self.cases[row]
        premises = (
            *table["unconfirmed_by_case"][row],
            *part.unconfirmed,
            *(name for name, flag in zip(table["flags"], flags, strict=True) if flag),
        )
        return SavedCheck(
            kind=kind,
            member=part.member,
            case=case.name,
            clause=table["clause"],
            quantity=table["quantity"],
            value=value,
            limit=limit,
            unit="MPa",
            utilisation=value / limit,
            passes=value / limit <= 1,
            group=part.group,
            model=self.name,
            arrangement=case.arrangement,
            location_m=tuple(self.centres[at].tolist()),
            element=at,
            inputs=tuple(
                Step(name, found, unit, clause)
                for (name, unit, clause), found in zip(table["steps"], steps, strict=True)
                if not math.isnan(found)
            ),
            unconfirmed=premises,
            basis=weakest_basis(Premise(name, self._standings.get(name, "recalled"), "") for name in premises),
            set_apart=bool(self.set_apart(kind)[element]),
        )
