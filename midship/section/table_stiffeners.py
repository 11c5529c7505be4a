"""Where the stiffeners of a plate table stand. It depends on the panels, not on how they are divided into rows."""

from __future__ import annotations

import math
from bisect import bisect
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise

import numpy as np

from midship.arrays import Floats, unit
from midship.section.curves import left_of, polygon_area
from midship.section.graph import Graph, cells
from midship.ship.profiles import Profile

KNUCKLE = math.radians(30)  # a sharper bend ends a panel (CSR-BC Ch 5 App 1 [2.1.3])

Stiffening = tuple[Profile | None, float | None]  # an edge's profile, and its spacing in mm


@dataclass(frozen=True)
class Foot:
    edge: int
    distance: float  # m along the edge's plate
    direction: tuple[float, float]


def place_stiffeners(graph: Graph, stiffening: Sequence[Stiffening]) -> list[Foot]:
    """Centre as many as fit on each panel between junctions, knuckles and changes of spacing."""
    spacings = [spacing / 1000 if profile and spacing else 0.0 for profile, spacing in stiffening]
    if not any(spacings):
        return []
    areas = [profile.area if profile else 0.0 for profile, _ in stiffening]
    directions, feet = _directions(graph).tolist(), []
    for panel in _panels(graph, spacings):
        seams = [0.0, *accumulate(graph.edges[edge].ends - graph.edges[edge].begins for edge, _ in panel)]
        spacing, width = spacings[panel[0][0]], seams[-1]
        count = max(round(width / spacing + 1e-6) - 1, width > 1.001 * spacing)
        for number in range(count):
            at = width / 2 + (number - (count - 1) / 2) * spacing
            # One that stands on a seam has the lighter of the two profiles.
            place = min(
                (bisect(seams, at + gap) - 1 for gap in (-1e-6, 1e-6)), key=lambda candidate: areas[panel[candidate][0]]
            )
            (index, forward), along = panel[place], at - seams[place]
            edge = graph.edges[index]
            feet.append(Foot(index, edge.begins + along if forward else edge.ends - along, tuple(directions[index])))
    return feet


def _panels(graph: Graph, spacings: Sequence[float]) -> Iterator[list[tuple[int, bool]]]:
    """Each stiffened panel as its edges in order, with whether each runs that way."""
    leaving: dict[int, list[tuple[int, bool]]] = {}
    for index, edge in enumerate(graph.edges):
        leaving.setdefault(edge.start, []).append((index, True))
        leaving.setdefault(edge.end, []).append((index, False))
    headings = unit(np.diff(graph.nodes[[(edge.start, edge.end) for edge in graph.edges]], axis=1)[:, 0])

    def is_seam(node: int) -> bool:
        if len(leaving[node]) != 2:
            return False
        (first, out), (second, onward) = leaving[node]
        bend = headings[first] @ headings[second] * (-1 if out == onward else 1)
        return spacings[first] == spacings[second] and bend > math.cos(KNUCKLE) + 1e-6

    seams, walked = {node for node in leaving if is_seam(node)}, set()
    places = graph.nodes.round(6).tolist()
    # A smooth ring has only seams, and starts at its lowest.
    for node in sorted(leaving, key=lambda node: (node in seams, places[node][::-1])):
        for index, forward in leaving[node]:
            panel = []
            while spacings[index] and index not in walked:
                walked.add(index)
                panel.append((index, forward))
                ahead = graph.edges[index].end if forward else graph.edges[index].start
                if ahead in seams:
                    index, forward = next(branch for branch in leaving[ahead] if branch[0] != index)
            if panel:
                yield panel


def _directions(graph: Graph) -> Floats:
    """The stiffeners' direction on each edge: into the smaller cell, else inwards, else down or to port."""
    links = [(edge.start, edge.end) for edge in graph.edges]
    on_left: dict[tuple[int, int], float] = {}
    for loop in cells(graph.nodes, links):
        on_left |= dict.fromkeys(pairwise(loop + loop[:1]), 1 / polygon_area(graph.nodes[loop]))
    start, end = graph.nodes[np.array(links).T]
    normals, middle = left_of(unit(end - start)), (graph.nodes.min(axis=0) + graph.nodes.max(axis=0)) / 2
    preferences = (
        np.array([on_left.get(link, 0.0) - on_left.get(link[::-1], 0.0) for link in links]),
        ((middle - start) * normals).sum(axis=1),
        -normals[:, 1],
        normals[:, 0],
    )
    signs = np.select(
        [np.abs(preference) > 1e-6 for preference in preferences], [np.sign(preference) for preference in preferences]
    )
    return signs[:, None] * normals
