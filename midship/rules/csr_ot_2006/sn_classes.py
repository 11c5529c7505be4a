"""S-N curves, and the class of a longitudinal's end connection (CSR-OT App. C 1.4.5.5 and 1.5)."""

from __future__ import annotations

from typing import NamedTuple

from midship.fatigue.sn_curves import SnCurve
from midship.ship.fatigue.tanker import TankerConnection
from midship.ship.profiles import Profile

# Table C.1.6, in air: K_2, m, S_q in MPa, and m + 2 below it.
CURVES = {
    "B": SnCurve(1.01e15, 4.0, 100.2, 6.0),
    "C": SnCurve(4.23e13, 3.5, 78.2, 5.5),
    "D": SnCurve(1.52e12, 3.0, 53.4, 5.0),
    "E": SnCurve(1.04e12, 3.0, 47.0, 5.0),
    "F": SnCurve(0.63e12, 3.0, 39.8, 5.0),
    "F2": SnCurve(0.43e12, 3.0, 35.0, 5.0),
    "G": SnCurve(0.25e12, 3.0, 29.2, 5.0),
    "W": SnCurve(0.16e12, 3.0, 25.2, 5.0),
}


class _Entry(NamedTuple):
    name: str
    axial: bool = False  # class F under mainly axial load (notes 4 and 5)
    graded: bool = True  # notes 1 and 2 apply


_F, _F2 = _Entry("F"), _Entry("F2")
_SOFT_HEEL, _COLLAR = _Entry("F2", axial=True), _Entry("F2", axial=True, graded=False)

# Table C.1.7: hot spots A and B, by ID.
_TABLE = {
    (1, 7, 8, 10, 13, 15): (_F2, _F2),
    (2, 6, 14): (_F2, _SOFT_HEEL),
    (3, 11, 17, 20, 21, 24): (_F, _F2),
    (4, 18, 22): (_F, _SOFT_HEEL),
    (5, 19, 23): (_F, _F),
    (9, 12, 16): (_F2, _F),
    (25, 27, 28): (_F2, _COLLAR),
    (26, 29, 30): (_F, _COLLAR),
    (31,): (_COLLAR, _COLLAR),
}
NO_WEB_STIFFENER = 32
SHORT_ATTACHMENT = 150.0  # mm
LEAST_CLEARANCE = 8.0  # mm


def classes(connection: TankerConnection, profile: Profile, location: str, height: float) -> dict[str, str]:
    """The S-N class of each hot spot, A and B, at a height z/D (Table C.1.7 and its notes)."""
    if connection.sketch == NO_WEB_STIFFENER:
        # Note 7 allows E with any slot off the deck, but IACS KC 141 holds a conventional one to F.
        return {"A": "F" if location == "deck" or connection.cut_out == "conventional" else "E"}
    axial = height >= 0.9  # an upper stool counts as deck, but may reach further down
    short = connection.attachment_length is not None and connection.attachment_length <= SHORT_ATTACHMENT
    at_edge = profile.kind == "FB" or (profile.kind != "T" and connection.edge_clearance < LEAST_CLEARANCE)
    order = list(CURVES)

    def graded(entry: _Entry) -> str:
        return order[order.index("F" if entry.axial and axial else entry.name) + entry.graded * (at_edge - short)]

    entries = next(found for sketches, found in _TABLE.items() if connection.sketch in sketches)
    return dict(zip("AB", map(graded, entries), strict=True))


def needs_collar_or_cut_out(location: str, z: float, depth: float, wetted_to: float) -> bool:
    """Whether note 6 forbids a conventional slot without a web stiffener. `wetted_to` is T_full + h_WL, in m."""
    tops = {"side": min(wetted_to, 0.9 * depth), "inner hull": 0.9 * depth}
    return location in ("bottom", "inner bottom") or z < tops.get(location, 0.0)
