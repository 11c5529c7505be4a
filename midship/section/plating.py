"""The strakes of one side of a ship as a joined graph, with the faults that keep it from being a section."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from midship.arrays import Floats
from midship.errors import InputError
from midship.section.curves import Curve
from midship.section.graph import JOIN_TOLERANCE, Edge, Graph, group, join
from midship.ship.scantlings import Longitudinals, Strake
from midship.ship.values import at_least, in_range

SHORTEST_STRAKE = 0.1  # m
LARGEST_SLIP = 1.0  # m; a wider gap is a missing strake, not a mistyped end


@dataclass(frozen=True, eq=False)
class Plating:
    strakes: tuple[Strake, ...]
    graph: Graph  # its plates are numbered as the strakes


def curve_of(strake: Strake) -> Curve:
    return Curve(np.array(strake.start, dtype=float), np.array(strake.end, dtype=float), strake.radius)


def join_strakes(strakes: Sequence[Strake], problems: list[str]) -> Plating:
    """Join the strakes. A small gap is added to `problems` and closed, so that checking can go on; worse ones raise."""
    strakes = list(strakes)
    if faults := [fault for strake in strakes if (fault := _shape_fault(strake))]:
        raise InputError(faults)
    for _ in range(2 * len(strakes)):
        graph = join([curve_of(strake) for strake in strakes])
        loose = _loose_ends(graph)
        if not loose:
            break
        distance, index, end, other, target = min(_nearest_plate(graph, *loose_end) for loose_end in loose)
        if distance > LARGEST_SLIP:
            raise InputError(
                strakes[index].problem(
                    f"its end {point_text(getattr(strakes[index], end))} joins nothing. Is a strake missing?", end
                )
                for index, end in loose
            )
        message = (
            f"its end {point_text(getattr(strakes[index], end))} leaves a gap of {distance * 1000:.0f} mm to strake "
            f'"{strakes[other].name}"; ends join within 20 mm. Did you mean {point_text(target)}?'
        )
        problems.append(strakes[index].problem(message, end))
        strakes[index] = (
            replace(strakes[index], start=target) if end == "start" else replace(strakes[index], end=target)
        )
        if _shape_fault(strakes[index]):
            raise InputError([])
    if faults := _overlaps(graph, strakes) + _loose_pieces(graph, strakes):
        raise InputError(faults)
    return Plating(tuple(strakes), graph)


def longitudinal_positions(length: float, longitudinals: Longitudinals) -> Floats:
    """Distances in m from a strake's start. They pass its end if too many are asked for."""
    spacing = longitudinals.spacing / 1000
    if longitudinals.first is None:
        count = longitudinals.count or max(round(length / spacing) - 1, 1)
        first = (length - (count - 1) * spacing) / 2
    else:
        first = longitudinals.first / 1000
        count = longitudinals.count or max(int((length + JOIN_TOLERANCE - first) / spacing) + 1, 1)
    return first + spacing * np.arange(count, dtype=float)


def nearest_set(strake: Strake, length: float, distance: float | Floats) -> Longitudinals:
    """The set that has a longitudinal nearest to a distance in m along a strake of this length."""
    return min(
        strake.longitudinals,
        key=lambda stiffener_set: np.abs(longitudinal_positions(length, stiffener_set) - distance).min(),
    )


def point_text(point: Sequence[float] | Floats) -> str:
    return f"[{round(point[0], 3):g}, {round(point[1], 3):g}]"


def _shape_fault(strake: Strake) -> str | None:
    curve = curve_of(strake)
    if curve.chord < SHORTEST_STRAKE:
        return strake.problem(
            f"is only {curve.chord * 1000:.0f} mm wide. Check `from` and `to`, which are in m.", "end"
        )
    if strake.radius is not None and strake.radius < curve.chord / 2 - JOIN_TOLERANCE:
        # With less, the arc would bulge out beyond its ends, as a bilge beyond the side.
        rise = min(abs(strake.end[0] - strake.start[0]), abs(strake.end[1] - strake.start[1]))
        tangent = round(curve.chord**2 / (2 * rise), 6) if rise else np.inf
        least = tangent if in_range(strake, "radius", tangent) else curve.chord / 2
        message = f"radius {strake.radius:g} cannot span its ends. Use {at_least(least, 3)} or more."
        return strake.problem(message, "radius")
    for stiffener_set in strake.longitudinals:
        positions = longitudinal_positions(curve.length, stiffener_set)
        if positions[0] < -JOIN_TOLERANCE or positions[-1] > curve.length + JOIN_TOLERANCE:
            message = f"its longitudinals do not fit on its {curve.length * 1000:.0f} mm. Lower `first` or `count`."
            return strake.problem(message, "longitudinals")
    return None


def _loose_ends(graph: Graph) -> list[tuple[int, str]]:
    degree = Counter(node for edge in graph.edges for node in (edge.start, edge.end))
    return [
        (edge.plate, end)
        for edge in graph.edges
        for end, node in (("start", edge.start), ("end", edge.end))
        if degree[node] == 1 and graph.nodes[node, 0] > 0
    ]


def _nearest_plate(graph: Graph, index: int, end: str) -> tuple[float, int, str, int, tuple[float, float]]:
    point = getattr(graph.plates[index], end)
    targets = np.array([plate.point(plate.nearest(point)) for plate in graph.plates])
    distances = np.linalg.norm(targets - point, axis=1)
    # The plates that meet this one's other end are no candidates, or a short strake would fold onto itself.
    far_end = getattr(graph.plates[index], "end" if end == "start" else "start")
    distances[np.linalg.norm(targets - far_end, axis=1) < SHORTEST_STRAKE] = np.inf
    distances[index] = np.inf
    other = int(distances.argmin())
    return round(float(distances[other]), 6), index, end, other, (float(targets[other, 0]), float(targets[other, 1]))


def overlapping_edges(graph: Graph) -> list[tuple[Edge, int]]:
    """Each edge that joins the same nodes as one of an earlier plate, with that plate."""
    first_between: dict[frozenset[int], int] = {}
    found = ((edge, first_between.setdefault(frozenset((edge.start, edge.end)), edge.plate)) for edge in graph.edges)
    return [(edge, other) for edge, other in found if other != edge.plate]


def loose_plates(graph: Graph) -> list[int]:
    """The plates outside the largest connected piece."""
    piece = group(len(graph.nodes), np.array([(edge.start, edge.end) for edge in graph.edges]))
    main = np.bincount(piece).argmax()
    return sorted({edge.plate for edge in graph.edges if piece[edge.start] != main})


def _overlaps(graph: Graph, strakes: Sequence[Strake]) -> list[str]:
    faults = []
    for edge, other in overlapping_edges(graph):
        stretch = f"{point_text(graph.nodes[edge.start])} to {point_text(graph.nodes[edge.end])}"
        faults.append(strakes[edge.plate].problem(f'overlaps "{strakes[other].name}" from {stretch}. Shorten one.'))
    return faults


def _loose_pieces(graph: Graph, strakes: Sequence[Strake]) -> list[str]:
    message = "is not joined to the rest of the section. Check its ends."
    return [strakes[index].problem(message) for index in loose_plates(graph)]
