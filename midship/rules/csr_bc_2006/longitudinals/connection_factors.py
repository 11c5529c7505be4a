"""Stress concentration at the ends of longitudinals (CSR-BC Ch 8 Sec 4 Tables 1 and 2)."""

from __future__ import annotations

from typing import Literal, NamedTuple

HotSpot = Literal["a", "f"]  # aft and forward of the web
_Cell = float | tuple[float, float]  # a pair is for dw ≤ d < 1.5 dw, and for d ≥ 1.5 dw


class Concentration(NamedTuple):
    lateral: float  # K_gl
    hull_girder: float  # K_gh
    fore: float  # K_dF
    aft: float  # K_dA


# fmt: off
_OPEN: dict[tuple[int, HotSpot], tuple[_Cell, _Cell]] = {
    # Table 1   K_gl          K_gh
    (1, "a"):  (1.65,         1.1),
    (2, "a"):  ((1.55, 1.5),  (1.1, 1.05)),
    (3, "a"):  ((1.5, 1.45),  (1.1, 1.05)),
    (4, "f"):  (1.4,          (1.1, 1.05)),
    (5, "f"):  (1.35,         (1.1, 1.05)),
    (6, "a"):  ((1.15, 1.1),  1.05),
    (7, "a"):  ((1.15, 1.1),  1.05),
    (8, "a"):  ((1.1, 1.05),  (1.1, 1.05)),
    (9, "a"):  (1.45,         1.1),
    (10, "a"): (1.35,         1.1),
    (11, "a"): (1.15,         1.1),
    (11, "f"): (1.85,         1.1),
    (12, "a"): (1.15,         1.1),
    (12, "f"): (1.35,         1.1),
    (13, "a"): (1.1,          1.1),
    (13, "f"): (2.05,         1.1),
    (14, "a"): (1.1,          1.1),
    (14, "f"): (1.8,          1.1),
}
_TIGHT: dict[tuple[int, HotSpot], tuple[_Cell, _Cell, _Cell, _Cell]] = {
    # Table 2   K_gl          K_gh          K_dF          K_dA
    (1, "a"):  (1.5,          1.1,          1.15,         1.5),
    (1, "f"):  (1.1,          1.05,         1.55,         1.05),
    (2, "a"):  ((1.45, 1.4),  (1.1, 1.05),  1.15,         (1.4, 1.35)),
    (2, "f"):  ((1.1, 1.05),  1.05,         (1.15, 1.1),  (1.1, 1.05)),
    (3, "a"):  ((1.4, 1.35),  (1.1, 1.05),  (1.1, 1.05),  (1.35, 1.3)),
    (3, "f"):  (1.05,         1.05,         (1.1, 1.05),  1.05),
    (4, "a"):  ((1.1, 1.05),  1.05,         1.05,         (1.25, 1.2)),
    (4, "f"):  (1.3,          (1.1, 1.05),  (1.35, 1.3),  1.05),
    (5, "a"):  ((1.1, 1.05),  1.05,         1.05,         (1.2, 1.15)),
    (5, "f"):  (1.3,          (1.1, 1.05),  (1.55, 1.5),  (1.1, 1.05)),
    (6, "a"):  ((1.1, 1.05),  1.05,         1.05,         (1.1, 1.05)),
    (6, "f"):  (1.05,         1.05,         (1.1, 1.05),  1.05),
    (7, "a"):  ((1.1, 1.05),  1.05,         1.05,         (1.2, 1.15)),
    (7, "f"):  (1.05,         1.05,         1.05,         1.05),
    (8, "a"):  ((1.1, 1.05),  (1.1, 1.05),  1.05,         (1.15, 1.1)),
    (8, "f"):  (1.05,         1.05,         (1.1, 1.05),  1.05),
    (9, "a"):  (1.4,          1.05,         1.05,         1.75),
    (9, "f"):  (1.6,          1.05,         1.7,          1.05),
    (10, "a"): (1.3,          1.05,         1.05,         1.75),
    (10, "f"): (1.55,         1.05,         1.3,          1.05),
    (11, "a"): (1.1,          1.05,         1.05,         1.2),
    (11, "f"): (1.75,         1.05,         1.4,          1.05),
    (12, "a"): (1.1,          1.05,         1.05,         1.2),
    (12, "f"): (1.3,          1.05,         1.05,         1.05),
    (13, "a"): (1.05,         1.05,         1.05,         1.15),
    (13, "f"): (1.95,         1.05,         1.55,         1.05),
    (14, "a"): (1.05,         1.05,         1.05,         1.15),
    (14, "f"): (1.7,          1.05,         1.15,         1.05),
}
# fmt: on


def assessed_at_open_web(kind: int, point: HotSpot) -> bool:
    """Table 1 leaves out the points that cannot govern."""
    return (kind, point) in _OPEN


def concentration(kind: int, point: HotSpot, tight: bool, large_bracket: bool) -> Concentration:
    """The concentration factors by [1.1.2]. Where Table 1 has no entry for an open web, Table 2 stands in."""
    row = _TIGHT[kind, point]
    cells = (*(row[:2] if tight else _OPEN.get((kind, point), row[:2])), *row[2:])
    return Concentration(*(cell[large_bracket] if isinstance(cell, tuple) else cell for cell in cells))
