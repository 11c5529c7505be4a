"""Every fatigue detail of a saved run, each with its way from load to damage."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from functools import cached_property
from typing import Any, NamedTuple

import numpy as np

from midship.arrays import Bools, Floats, Ints
from midship.ship.fatigue.connections import PickedConnection
from midship.viewing.saved_model import SavedCheck

_SUPPORTS, _HANDS = ("aft bulkhead", "fore bulkhead", "web"), ("port", "starboard")


class ChainRow(NamedTuple):
    """One step of a detail's chain, in each loading condition."""

    heading: str
    name: str
    values: Floats
    shares: Floats | None  # of the whole that it is a part of; NaN where that is nil


class SavedDetails:
    """The details of one kind. A detail is known by its row."""

    def __init__(self, described: dict[str, Any], read: Callable[[str], np.ndarray]) -> None:
        self._read, self._steps = read, described["steps"]
        self.title: str = described["title"]
        self.kind: str = described["kind"]  # of their checks
        self.on_deck: bool = described["on_deck"]  # better seen on a deck plan than on the section
        self.mirrored: bool = described["mirrored"]  # those to port stand for both sides
        self.design_life: float = described["design_life"]
        self.in_verdict: bool = described["in_verdict"]
        self.unconfirmed: tuple[str, ...] = tuple(described["unconfirmed"])  # what any of them rests on
        self.is_marked = bool(self.unconfirmed) and described.get("basis", "recalled") == "recalled"
        self.conditions: tuple[str, ...] = tuple(described["conditions"])
        self.members, self.places = (np.array(described[name])[read(name)] for name in ("members", "places"))
        self.points: Floats = read("points")
        self.damages: Floats = read("damages")  # (details, conditions)
        self.damage: Floats = read("damage")
        self.passes: Bools = self.damage <= read("limits")
        self.can_be_picked: bool = described["can_be_picked"]  # for a local model

    @cached_property
    def life(self) -> Floats:
        """In years."""
        with np.errstate(divide="ignore", over="ignore"):
            return self.design_life / self.damage

    @cached_property
    def drawn_at(self) -> Floats:
        """Each detail's place on the deck plan (x, y) or on the section seen from aft (−y, z)."""
        return self.points[:, :2] if self.on_deck else self.points[:, 1:] * (-1, 1)

    @cached_property
    def _marks(self) -> Ints:
        """Details that fall on one place of the drawing share a mark."""
        return np.unique(self.drawn_at.round(1) + 0.0, axis=0, return_inverse=True)[1].ravel()

    def worst_of_each_mark(self) -> Ints:
        """The worst of all first."""
        order = np.argsort(-self.damage, kind="stable")
        return order[np.sort(np.unique(self._marks[order], return_index=True)[1])]

    def marks(self) -> tuple[Ints, Floats]:
        """The row that each mark of the drawing stands for, the worst first, and its place."""
        rows = self.worst_of_each_mark()
        if not self.mirrored:
            return rows, self.drawn_at[rows]
        both = np.stack([self.drawn_at[rows], self.drawn_at[rows] * ((1, -1) if self.on_deck else (-1, 1))], axis=1)
        return rows.repeat(2), both.reshape(-1, 2)

    def beside(self, row: int) -> Ints:
        """All that share a detail's mark, the worst first."""
        rows = np.flatnonzero(self._marks == self._marks[row])
        return rows[np.argsort(-self.damage[rows], kind="stable")]

    def row_of(self, check: SavedCheck) -> int | None:
        """The detail that a check is of."""
        if check.kind != self.kind or check.location_m is None:
            return None
        same = (self.members == check.member) & np.isclose(self.damage, check.value, rtol=1e-9, atol=0)
        if not same.any():
            return None
        return int(np.where(same, np.linalg.norm(self.points - check.location_m, axis=1), np.inf).argmin())

    def connection(self, row: int) -> PickedConnection:
        """What asks for a local model of a detail that `can_be_picked`."""
        hold, support, ship_side = self._read("connections")[row].tolist()
        strake, _, number = str(self.members[row]).rpartition(", no. ")
        where: dict[str, Any] = {"hold": hold, "at": _SUPPORTS[support], "hand": _HANDS[ship_side]}
        x = round(float(self.points[row, 0]), 2) if where["at"] == "web" else None
        return PickedConnection(strake=strake, longitudinal=int(number), x=x, **where)

    @cached_property
    def _values(self) -> np.ndarray:
        return self._read("values")

    def chain(self, row: int) -> Iterator[ChainRow]:
        """It ends with the damage, and each condition's share of it. A load that gives nothing is left out."""
        values = self._values[:, :, row].astype(float)
        for (heading, name, whole), found in zip(self._steps, values, strict=True):
            if not np.isnan(found).all() and (whole is None or found.any()):
                yield ChainRow(heading, name, found, None if whole is None else _shares(found, values[whole]))
        yield ChainRow("Damage", "Damage", self.damages[row], _shares(self.damages[row], self.damage[row]))


def _shares(parts: Floats, whole: Floats) -> Floats:
    return np.asarray(parts / np.where(whole == 0, np.nan, whole))
