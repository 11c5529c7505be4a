"""Reads a section from a table with one plate to a row."""

from __future__ import annotations

import logging
import math
from collections.abc import Sequence
from dataclasses import replace
from os import PathLike
from pathlib import Path

import numpy as np
from scipy.spatial import cKDTree

from midship.arrays import Floats, Ints
from midship.errors import InputError
from midship.section.curves import Curve
from midship.section.cutting import cut
from midship.section.graph import JOIN_TOLERANCE, Graph, join
from midship.section.plating import loose_plates, overlapping_edges, point_text
from midship.section.table_stiffeners import place_stiffeners
from midship.section.walls import SectionPlate, Stiffener, ThinSection
from midship.ship.profiles import Profile
from midship.ship.steel import YIELD_STRESS
from midship.tables import Column, Row, read_table

COLUMNS = (
    *(Column(name, "m", limits=(-150, 150)) for name in ("y1", "z1", "y2", "z2")),
    Column("t", "mm", limits=(0.5, 1000), aliases=("thickness",)),
    Column("name", required=False, parse=str),
    Column("yield", "MPa", required=False, limits=(50, 1500), aliases=("yield stress", "ReH")),
    Column("grade", required=False, choices=tuple(YIELD_STRESS)),
    Column("stiffener", required=False, parse=Profile.parse, aliases=("stiffeners", "profile")),
    Column("spacing", "mm", required=False, limits=(50, 10_000)),
    Column("span", "m", required=False, limits=(0.05, 100)),
)
MILD_STEEL = YIELD_STRESS["A"]
NOTHING = 1e-6  # m
NARROWEST_HALF = 1.0  # m: a narrower table to starboard is a profile, such as a channel, and no half of a hull
SLIGHT_OVERHANG = 0.05  # of the breadth: so little past the centreline is more likely part of a half section
MOST_FAULTS = 20
MAX_ROWS, MAX_STIFFENERS = 10_000, 50_000

_log = logging.getLogger(__name__)


def read_plate_table(path: str | PathLike[str]) -> ThinSection:
    """The whole section that a CSV or xlsx table describes. Raises InputError with the faults of its rows."""
    return table_section(read_table(Path(path), COLUMNS, MAX_ROWS).rows)


def table_section(rows: Sequence[Row]) -> ThinSection:
    ends = np.array([[(row["y1"], row["z1"]), (row["y2"], row["z2"])] for row in rows], dtype=float)
    widths = np.linalg.norm(ends[:, 1] - ends[:, 0], axis=1)
    _refuse([_about(row, fault) for row, width in zip(rows, widths, strict=True) if (fault := _fault(row, width))])
    stiffeners = np.cumsum(widths * [1000 / row["spacing"] if row["stiffener"] else 0 for row in rows])
    if stiffeners[-1] > MAX_STIFFENERS:
        message = f"brings the stiffeners to more than {MAX_STIFFENERS:,}. Is `spacing` in mm?"
        raise InputError(_about(rows[int(np.argmax(stiffeners > MAX_STIFFENERS))], message))
    # A ship's 20 mm would swallow the plates of a small section, or the chords of a finely drawn curve.
    size = float(np.ptp(ends.reshape(-1, 2), axis=0).max())
    tolerance = min(JOIN_TOLERANCE, size / 400, 0.4 * float(widths.min()))

    side, sources = _side_of_half(rows, ends[:, :, 0], tolerance), np.arange(len(rows))
    if side:
        ends[side * ends[:, :, 0] <= tolerance, 0] = 0.0
        beside = ends[:, :, 0].any(axis=1)
        ends, sources = np.concatenate([ends, ends[beside] * (-1, 1)]), np.concatenate([sources, sources[beside]])
    owners = [rows[index] for index in sources]
    graph = join([Curve(start, end) for start, end in ends], tolerance, centreline=False)
    _refuse(_joining_faults(graph, owners, side))
    _warn_of_gaps(graph, owners, size / 100)
    return replace(_section(graph, rows, sources), mirrored=bool(side))


def _side_of_half(rows: Sequence[Row], y: Floats, tolerance: float) -> int:
    """1 for a half section to port, -1 for one to starboard, and 0 for a whole section. `y` is by row and end."""
    if y.min() > -NOTHING:
        return 1
    side = 1 if y.max() > -y.min() else -1
    nearest, overhang = rows[(side * y).min(axis=1).argmin()], -(side * y).min()
    if -tolerance <= overhang < NOTHING:
        if np.ptp(y) < NARROWEST_HALF:
            _log.warning("%s", _about(nearest, "ends on y = 0, but so narrow a table to starboard is not mirrored."))
            return 0
        message = "ends on the centreline and no y is positive, so the table is mirrored as the starboard half."
        _log.warning("%s", _about(nearest, f"{message} If it is the whole section, move it across y = 0."))
        return -1
    if overhang < 0:
        _log.warning("%s", _about(nearest, "stops short of the centreline, so the table is not mirrored."))
    elif overhang <= max(tolerance, SLIGHT_OVERHANG * np.ptp(y)):
        where = "below" if side > 0 else "above"
        _log.warning("%s", _about(nearest, f"has a y just {where} 0, so the table is not mirrored."))
    return 0


def _section(graph: Graph, rows: Sequence[Row], sources: Ints) -> ThinSection:
    row_of_edge = sources[[edge.plate for edge in graph.edges]]
    feet = place_stiffeners(
        graph, [(rows[row_index]["stiffener"], rows[row_index]["spacing"]) for row_index in row_of_edge]
    )
    walls = cut(
        graph,
        np.array([stiffener_foot.edge for stiffener_foot in feet], dtype=np.int64),
        np.array([stiffener_foot.distance for stiffener_foot in feet]),
    )
    plates = tuple(
        SectionPlate(row["name"] or f"plate {number}", "", row["yield"] or YIELD_STRESS.get(row["grade"], MILD_STEEL))
        for number, row in enumerate(rows, 1)
    )
    stiffeners = []
    for foot, node, wall in zip(feet, walls.cut_nodes.tolist(), walls.cut_walls.tolist(), strict=True):
        row, plate, (y, z) = rows[row_of_edge[foot.edge]], plates[row_of_edge[foot.edge]], walls.nodes[node]
        name = f"{plate.name} longitudinal at [{y:.2f}, {z:.2f}]"
        stiffeners.append(
            Stiffener(
                name, node, wall, foot.direction, row["stiffener"], plate.yield_stress, row["span"], row["spacing"]
            )
        )
    stiffened = {(stiffener.profile, stiffener.spacing) for stiffener in stiffeners}
    for row in rows:
        if row["spacing"] and (row["stiffener"], row["spacing"]) not in stiffened:
            reason = "is too narrow for a stiffener at that spacing" if row["stiffener"] else "has no `stiffener`"
            _log.warning("%s", _about(row, f"{reason}, so it is taken as unstiffened."))

    source = row_of_edge[walls.edge]
    thickness, span = np.array([(row["t"], row["span"] or math.nan) for row in rows])[source].T
    return ThinSection(
        nodes=walls.nodes,
        ends=walls.ends,
        plate=source,
        thickness=thickness,
        gross_thickness=thickness,
        corrosion=np.zeros(len(source)),
        span=span,
        frame_spacing=np.full(len(source), math.nan),
        opening=np.zeros(len(source), dtype=bool),
        plates=plates,
        stiffeners=tuple(stiffeners),
        deck_height=float(walls.nodes[:, 1].max()),
        breadth=float(np.ptp(walls.nodes[:, 0])),
    )


def _about(row: Row, message: str) -> str:
    return row.problem(f'plate "{row["name"]}" {message}' if row["name"] else f"the plate {message}")


def _refuse(faults: Sequence[str]) -> None:
    if faults:
        raise InputError(list(dict.fromkeys(faults))[:MOST_FAULTS])


def _fault(row: Row, width: float) -> str | None:
    if width < 10 * NOTHING:
        return f"has zero length: both its ends are at {point_text((row['y1'], row['z1']))}."
    if row["stiffener"] and not row["spacing"]:
        return "has a stiffener but no `spacing`. Give it in mm."
    if row["grade"] and row["yield"] and abs(YIELD_STRESS[row["grade"]] - row["yield"]) > 0.5:
        return f"has yield {row['yield']:g} MPa, but grade {row['grade']} has {YIELD_STRESS[row['grade']]:g}. Give one."
    return None


def _joining_faults(graph: Graph, owners: Sequence[Row], side: int) -> list[str]:
    if side and (gap := float(np.abs(graph.nodes[:, 0]).min())) > 0:
        nearest = min(owners, key=lambda row: min(row["y1"], row["y2"]))
        message = (
            f"is the nearest to the centreline, and stops {gap:g} m short of it. With no negative y the table is a "
            "half section, so its halves are loose pieces. Extend it to y = 0; or, if the table is the whole section, "
            "move it across y = 0."
        )
        return [_about(nearest, message)]
    lost = "is so short that both its ends join the same point. Leave it out."
    faults = [_about(owners[edge.plate], lost) for edge in graph.edges if edge.start == edge.end]
    for edge, other in overlapping_edges(graph):
        stretch = graph.nodes[[edge.start, edge.end]]
        if (side * stretch[:, 0]).min() >= 0:
            message = (
                f"overlaps that of {owners[other].place} from {point_text(stretch[0])} to {point_text(stretch[1])}."
            )
            faults.append(_about(owners[edge.plate], f"{message} Shorten one."))
    loose = "is not joined to the rest: the section is in loose pieces. Check its ends."
    return faults + [_about(owners[plate], loose) for plate in loose_plates(graph)]


def _warn_of_gaps(graph: Graph, owners: Sequence[Row], reach: float) -> None:
    """A free end is allowed, but one close to another plate is more likely a slip, which opens a cell."""
    tips = np.array([(edge.start, edge.end) for edge in graph.edges])
    start, step = graph.nodes[tips[:, 0]], np.diff(graph.nodes[tips], axis=1)[:, 0]
    lengths = np.linalg.norm(step, axis=1)
    tree, warned = cKDTree(start + step / 2), set()
    for edge, end in np.argwhere(np.bincount(tips.ravel())[tips] == 1):
        point, row = graph.nodes[tips[edge, end]], owners[graph.edges[edge].plate]
        near = np.array(tree.query_ball_point(point, lengths.max() / 2 + reach))
        along = np.clip(((point - start[near]) * step[near]).sum(axis=1) / lengths[near] ** 2, 0, 1)
        gaps: Floats = np.linalg.norm(start[near] + along[:, None] * step[near] - point, axis=1)
        gaps[near == edge] = np.inf
        # What hangs on the plate's other end is a whole plate's width away.
        if gaps.min() < min(reach, lengths[edge] / 2) and row not in warned:
            warned.add(row)
            other = owners[graph.edges[near[gaps.argmin()]].plate]
            message = f"ends {1000 * gaps.min():.3g} mm from that of {other.place}, and is not joined to it there."
            _log.warning("%s", _about(row, message))
