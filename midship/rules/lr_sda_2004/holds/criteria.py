"""The acceptance criteria: SDA Table 2.5.1(a) for stress and Table 2.6.2(a) for buckling."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Literal

from midship.premises import Premise
from midship.rules.lr_sda_2004.holds.load_cases import RULE_CASE_NAMES
from midship.structure.parts import Form, Group

# Direct, shear and von Mises stress: at the centre of an element, and at the end of a corrugation.
Quantity = Literal["sigma", "tau", "sigma_e", "sigma_end", "tau_end", "sigma_e_end"]

STRESS_TABLE, BUCKLING_TABLE = "SDA Table 2.5.1(a)", "SDA Table 2.6.2(a)"
STRESS_SCREEN, BUCKLING_SCREEN = "SDA 5.4", "SDA 6.1"
SCREENING_LIMIT = Premise(
    "screening limit",
    "recalled",
    "SDA 5.4 and 6.1 give no limit for this member. Midship holds it to the limit for like members, which is its own "
    "choice and has no source.",
)


@dataclass(frozen=True)
class Cases:
    """The load cases of a row. A user's own case meets every limit but the eased ones for two adjacent holds."""

    names: frozenset[str]
    with_users: bool = True

    def __contains__(self, name: str) -> bool:
        return name in self.names if name in RULE_CASE_NAMES else self.with_users


def all_but(*names: str) -> Cases:
    return Cases(RULE_CASE_NAMES - set(names))


_PAIRS = ("Mp.3", "Mp.3B", "Mp.4", "Blk.1H", "Blk.1S", "Har.2")
TWO_HOLDS = Cases(frozenset(_PAIRS), with_users=False)
WITH_HULL_BENDING = all_but("Alt.3", "Bal.3", "Bal.4")
SAGGING = Cases(frozenset(("Homo.1", "Mp.1", "Mp.3", "Alt.1S", "Blk.1S", "Bal.2", "Har.1", "Har.2", "Har.3")))
HOPPER_END = all_but("Bal.4", *_PAIRS)
TOPSIDE_END = all_but("Alt.3", "Bal.3", *_PAIRS)
DEEP_TANK = all_but("Alt.3", "Bal.1", "Bal.4", *_PAIRS)
WATERTIGHT = all_but("Bal.2", "Bal.3", "Bal.4", *_PAIRS)
CROSS_DECK = all_but("Bal.3", "Bal.4", *_PAIRS)


@dataclass(frozen=True)
class StressLimit:
    group: Group
    cases: Cases
    combined: bool  # with hull girder bending, or local loads alone
    quantity: Quantity
    share: float  # of the yield stress σo
    forms: tuple[Form, ...]
    clause: str


_PLATING = (Form.PLATE, Form.WEB, Form.CORRUGATION, Form.BRACKET)
_FLAT = (Form.PLATE, Form.WEB)
_LOCAL, _COMBINED = False, True


def _row(
    group: Group,
    cases: Cases,
    combined: bool,
    direct: float | None,
    shear: float | None,
    von_mises: float | None,
    forms: tuple[Form, ...] = _PLATING,
    clause: str = STRESS_TABLE,
) -> list[StressLimit]:
    shares: dict[Quantity, float | None] = {"sigma": direct, "tau": shear, "sigma_e": von_mises}
    if Form.CORRUGATION in forms and group in (Group.DEEP_TANK, Group.WATERTIGHT):
        shares |= {"sigma_end": direct, "tau_end": shear, "sigma_e_end": von_mises}
    return [StressLimit(group, cases, combined, name, share, forms, clause) for name, share in shares.items() if share]


__ = None  # a dash in the table
_FACE, _CORRUGATION = (Form.FACE_PLATE,), (Form.CORRUGATION,)
# fmt: off
STRESS_LIMITS = (
    #                                                        σ     τ     σe
    *_row(Group.DECK,        WITH_HULL_BENDING,   _COMBINED, 0.92, __,   __),
    *_row(Group.BOTTOM,      WITH_HULL_BENDING,   _COMBINED, 0.92, __,   1.0),
    *_row(Group.BOTTOM,      WITH_HULL_BENDING,   _LOCAL,    0.63, __,   0.75),
    *_row(Group.GIRDER,      WITH_HULL_BENDING,   _COMBINED, __,   __,   1.0),
    *_row(Group.GIRDER,      WITH_HULL_BENDING,   _LOCAL,    __,   0.42, 0.75),
    *_row(Group.FLOOR,       WITH_HULL_BENDING,   _LOCAL,    __,   0.42, 0.75),
    *_row(Group.FLOOR,       WITH_HULL_BENDING,   _LOCAL,    0.75, __,   __,   _FACE, STRESS_SCREEN),
    *_row(Group.HOPPER_WEB,  all_but("Bal.4"),    _LOCAL,    0.75, 0.42, 0.75),
    *_row(Group.HOPPER_WEB,  all_but("Bal.4"),    _LOCAL,    0.75, __,   __,   _FACE),
    *_row(Group.HOPPER_END,  HOPPER_END,          _LOCAL,    __,   0.42, 0.75),
    *_row(Group.HOPPER_END,  HOPPER_END,          _LOCAL,    0.75, __,   __,   _FACE),
    *_row(Group.HOPPER_END,  TWO_HOLDS,           _LOCAL,    __,   0.47, 0.85),
    *_row(Group.HOPPER_END,  TWO_HOLDS,           _LOCAL,    0.85, __,   __,   _FACE),
    *_row(Group.TOPSIDE_WEB, all_but("Alt.3", "Bal.3"), _LOCAL, __,   0.42, 0.75),
    *_row(Group.TOPSIDE_WEB, all_but("Alt.3", "Bal.3"), _LOCAL, 0.75, __,   __, _FACE),
    *_row(Group.TOPSIDE_END, TOPSIDE_END,         _LOCAL,    __,   0.42, 0.75),
    *_row(Group.TOPSIDE_END, TOPSIDE_END,         _LOCAL,    0.75, __,   __,   _FACE),
    *_row(Group.TOPSIDE_END, TWO_HOLDS,           _LOCAL,    __,   0.47, 0.85),
    *_row(Group.TOPSIDE_END, TWO_HOLDS,           _LOCAL,    0.85, __,   __,   _FACE),
    *_row(Group.DEEP_TANK,   DEEP_TANK,           _LOCAL,    0.63, 0.35, 0.75, _CORRUGATION),
    *_row(Group.DEEP_TANK,   DEEP_TANK,           _LOCAL,    0.63, 0.42, 0.75, _FLAT),
    *_row(Group.DEEP_TANK,   TWO_HOLDS,           _LOCAL,    0.70, 0.47, 0.85),
    *_row(Group.WATERTIGHT,  WATERTIGHT,          _LOCAL,    0.63, 0.35, 0.75, _CORRUGATION),
    *_row(Group.WATERTIGHT,  WATERTIGHT,          _LOCAL,    0.63, 0.42, 0.75, _FLAT),
    *_row(Group.WATERTIGHT,  TWO_HOLDS,           _LOCAL,    0.70, 0.47, 0.85),
    *_row(Group.CROSS_DECK,  CROSS_DECK,          _LOCAL,    0.63, __,   __,   (Form.PLATE,)),
    *_row(Group.CROSS_DECK,  CROSS_DECK,          _LOCAL,    0.75, __,   __,   _FACE),
    *_row(Group.CROSS_DECK,  CROSS_DECK,          _LOCAL,    __,   0.42, 0.75),
    *_row(Group.CROSS_DECK,  TWO_HOLDS,           _LOCAL,    0.63, __,   __,   (Form.PLATE,)),
    *_row(Group.CROSS_DECK,  TWO_HOLDS,           _LOCAL,    0.85, __,   __,   _FACE),
    *_row(Group.CROSS_DECK,  TWO_HOLDS,           _LOCAL,    __,   0.47, 0.85),

    # SDA 5.4 has every part examined and gives no limit. These are the table's limits for like members.
    *_row(Group.DECK,               all_but("Bal.4"), _COMBINED, __,   __, 1.0,  _PLATING, STRESS_SCREEN),
    *_row(Group.OTHER_LONGITUDINAL, all_but("Bal.4"), _COMBINED, __,   __, 1.0,  _PLATING, STRESS_SCREEN),
    *_row(Group.OTHER_TRANSVERSE,   HOPPER_END,       _LOCAL,    __,   __, 0.75, _PLATING + _FACE, STRESS_SCREEN),
    *_row(Group.OTHER_TRANSVERSE,   TWO_HOLDS,        _LOCAL,    __,   __, 0.85, _PLATING + _FACE, STRESS_SCREEN),
    *_row(Group.STIFFENER,          all_but("Bal.4"), _COMBINED, __,   __, 1.0,  (Form.STIFFENER,), STRESS_SCREEN),
)
# fmt: on


@dataclass(frozen=True)
class BucklingLimit:
    group: Group
    cases: Cases
    combined: bool
    factor: float  # λ
    clause: str


def _panels(
    group: Group, cases: Cases, local: float | None, combined: float | None, clause: str = BUCKLING_TABLE
) -> list[BucklingLimit]:
    factors = ((_LOCAL, local), (_COMBINED, combined))
    return [BucklingLimit(group, cases, loads, factor, clause) for loads, factor in factors if factor]


# fmt: off
BUCKLING_LIMITS = (
    #                                                      local  combined
    *_panels(Group.DECK,        SAGGING,                   __,    1.0),
    *_panels(Group.BOTTOM,      WITH_HULL_BENDING,         1.2,   1.0),
    *_panels(Group.GIRDER,      WITH_HULL_BENDING,         1.2,   1.0),
    *_panels(Group.FLOOR,       WITH_HULL_BENDING,         1.1,   __),
    *_panels(Group.HOPPER_WEB,  all_but("Bal.4"),          1.1,   __),
    *_panels(Group.HOPPER_END,  HOPPER_END,                1.1,   __),
    *_panels(Group.HOPPER_END,  TWO_HOLDS,                 1.0,   1.1),
    *_panels(Group.TOPSIDE_WEB, all_but("Alt.3", "Bal.3"), 1.1,   1.1),
    *_panels(Group.TOPSIDE_END, TOPSIDE_END,               1.1,   __),
    *_panels(Group.TOPSIDE_END, TWO_HOLDS,                 1.0,   __),
    *_panels(Group.DEEP_TANK,   DEEP_TANK,                 1.2,   __),
    *_panels(Group.DEEP_TANK,   TWO_HOLDS,                 1.0,   __),
    *_panels(Group.WATERTIGHT,  WATERTIGHT,                1.2,   __),
    *_panels(Group.WATERTIGHT,  TWO_HOLDS,                 1.0,   __),
    *_panels(Group.CROSS_DECK,  CROSS_DECK,                1.1,   __),
    *_panels(Group.CROSS_DECK,  TWO_HOLDS,                 1.0,   __),

    # SDA 6.1 has all primary structure investigated and gives no factor for these. They take the table's lowest.
    *_panels(Group.OTHER_LONGITUDINAL, all_but("Bal.4"),   1.0,   1.0, BUCKLING_SCREEN),
    *_panels(Group.OTHER_TRANSVERSE,   all_but("Bal.4"),   1.0,   __,  BUCKLING_SCREEN),
)
# fmt: on

# The edge restraint factor c of SDA 6.8. That for floor stiffeners is in its text; the rest are from UR S11.
EDGE_RESTRAINT = {"none": 1.0, "floor stiffener": 1.15, "girder": 1.3, "flanged": 1.21, "bulb": 1.10, "flat": 1.05}
