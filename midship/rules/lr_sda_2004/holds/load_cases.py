"""The standard load cases: SDA Table 2.4.1 with Tables 2.4.2(a) to (g)."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from midship.ship.model import Wave

Contents = Literal[
    "empty", "Mh", "0.5 Mh", "Mfull", "Mhd", "Mhd + 0.1 Mh", "light Mhd + 0.1 Mh", "Mblk + 0.1 Mh", "slack", "ballast"
]
Draught = Literal["Tsc", "0.83 Tsc", "0.75 Tsc", "0.67 Tsc", "Tbd", "Tbs", "D/3 + Δh", "Ta"]
StillWater = Literal["Msh", "Mss", "Mss in harbour", "alternate", "ballast", "block", "slack"]
Ships = Literal["all", "MP", "BC-A"]
Holds = Literal["any", "ore", "empty", "ballast", "slack", "any two", "two with ballast", "block"]


@dataclass(frozen=True)
class RuleCase:
    name: str
    table: str
    ships: Ships
    holds: Holds  # the hold in the middle, or the pair that it is one of
    loaded: Contents  # of that hold or pair
    others: Contents
    # The full tanks. "fuel": that under the loaded holds. "upper": all but the double bottom tanks under those holds.
    tanks: Literal["none", "fuel", "upper", "all"]
    draught: Draught
    wave: Wave | None
    still_water: StillWater | None  # a loading condition stands for 1.05 times its actual moment
    wave_moment: Literal["hogging", "sagging"] | None


# fmt: off
RULE_CASES = tuple(RuleCase(*row) for row in (
    ("Homo.1", "a",   "all",  "any",     "Mfull",  "Mfull", "fuel", "Tsc", "trough", "Mss", "sagging"),
    ("Homo.2", "a",   "all",  "any",     "0.5 Mh", "Mh",    "none", "Tsc", "crest",  "Msh", "hogging"),

    ("Mp.1",   "d-1", "MP",   "any",              "Mfull", "empty", "fuel", "0.67 Tsc", "trough", "Mss", "sagging"),
    ("Mp.2",   "d-1", "MP",   "any",              "empty", "Mh",    "none", "0.83 Tsc", "crest",  "Msh", "hogging"),
    ("Mp.3",   "d-1", "MP",   "any two",          "Mfull", "empty", "fuel", "0.67 Tsc", "trough", "Mss", "sagging"),
    ("Mp.3B",  "d-2", "MP",   "two with ballast", "Mfull", "empty", "fuel", "0.67 Tsc", "trough", "Mss", "sagging"),
    ("Mp.4",   "d-2", "MP",   "any two",          "empty", "Mh",    "none", "0.75 Tsc", "crest",  "Msh", "hogging"),

    ("Alt.1H", "e-1", "BC-A", "ore",   "Mhd + 0.1 Mh",       "empty", "fuel", "Tsc", "crest",  "alternate", "hogging"),
    ("Alt.1S", "e-1", "BC-A", "ore",   "Mhd + 0.1 Mh",       "empty", "fuel", "Tsc", "trough", "alternate", "sagging"),
    ("Alt.2H", "e-2", "BC-A", "empty", "empty",              "Mhd",   "none", "Tsc", "crest",  "alternate", "hogging"),
    ("Alt.3",  "e-2", "BC-A", "ore",   "light Mhd + 0.1 Mh", "empty", "none", "Tsc", "trough", None,        None),
    ("Blk.1H", "f",   "BC-A", "block", "Mblk + 0.1 Mh",      "empty", "fuel", "Tsc", "crest",  "block",     "hogging"),
    ("Blk.1S", "f",   "BC-A", "block", "Mblk + 0.1 Mh",      "empty", "fuel", "Tsc", "trough", "block",     "sagging"),

    ("Bal.1",  "b-1", "all",  "any",     "empty",   "empty", "upper", "Tbd",     "crest",  "ballast", "hogging"),
    ("Bal.2",  "b-1", "all",  "ballast", "ballast", "empty", "all",  "Tbs",      "trough", "Mss", "sagging"),
    ("Bal.3",  "b-2", "all",  "ballast", "ballast", "empty", "none", "Tbs",      None,     None,  None),
    ("Bal.4",  "b-2", "all",  "ballast", "ballast", "empty", "none", "D/3 + Δh", None,     None,  None),

    ("Har.1",  "c",   "all",  "any",     "Mfull", "0.5 Mh", "fuel", "0.67 Tsc", None,    "Mss in harbour", None),
    ("Har.2",  "c",   "all",  "any two", "Mfull", "0.5 Mh", "fuel", "0.67 Tsc", None,    "Mss in harbour", None),
    ("Har.3",  "c",   "BC-A", "ore",     "Mhd",   "empty",  "fuel", "0.67 Tsc", None,    "Mss in harbour", None),

    ("Slk.1",  "g",   "all",  "slack",   "slack", "Mh",     "none", "Ta",       "crest", "slack", "hogging"),
))
# fmt: on

RULE_CASE_NAMES = frozenset(case.name for case in RULE_CASES)


def applies_to_notation(case: RuleCase, notation: str) -> bool:
    """Table 2.4.1. The cases that it lets one dispense with (Y1) are run too."""
    return {"all": True, "MP": not notation.endswith("no MP"), "BC-A": notation.startswith("BC-A")}[case.ships]
