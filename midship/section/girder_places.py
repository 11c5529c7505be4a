"""Where the longitudinals and manholes of a half section lie on the edges of its plating."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from midship.arrays import Floats, unit
from midship.section.half import HalfSection
from midship.section.mesh_lines import Segment
from midship.section.openings import deducted_breadth

Cut = tuple[int, float]  # an edge, and a distance along its plate


@dataclass(frozen=True, eq=False)
class Places:
    half: HalfSection

    @cached_property
    def segments(self) -> list[Segment]:
        """The segment of the half section that the middle of each edge lies on."""
        graph, segments = self.half.plating.graph, self.half.segments
        middles = np.array([graph.plates[edge.plate].point((edge.begins + edge.ends) / 2) for edge in graph.edges])
        start, end = self.half.nodes[np.array([(segment.start, segment.end) for segment in segments]).T]
        spokes, step = middles[:, None] - start, end - start
        along = np.clip((spokes * step).sum(axis=2) / (step**2).sum(axis=1), 0, 1)
        return [segments[index] for index in ((spokes - along[..., None] * step) ** 2).sum(axis=2).argmin(axis=1)]

    @cached_property
    def feet(self) -> list[Cut]:
        """Where each longitudinal stands."""
        plating, longitudinals = self.half.plating, self.half.longitudinals
        points = self.half.nodes[[longitudinal.node for longitudinal in longitudinals]]
        own: dict[int, list[int]] = {}
        for index, stiffener in enumerate(longitudinals):
            own.setdefault(id(stiffener.strake), []).append(index)
        found: dict[int, Cut] = {}
        for plate, strake in enumerate(plating.strakes):
            if chosen := own.get(id(strake)):
                found.update(zip(chosen, self._on_plate(plate, points[chosen]), strict=True))
        return [found[index] for index in range(len(longitudinals))]

    def _on_plate(self, plate: int, points: Floats) -> Iterator[Cut]:
        graph = self.half.plating.graph
        edges = [index for index, edge in enumerate(graph.edges) if edge.plate == plate]
        for distance in graph.plates[plate].nearest(points).tolist():
            yield next((index for index in edges if distance <= graph.edges[index].ends), edges[-1]), distance

    def central_cuts(self, other: HalfSection) -> Iterator[Cut]:
        """Wherever either side has a node or a manhole's rim on the centreline, so that the two sides match."""
        if other is not self.half:
            graph = other.plating.graph
            holes = Places(other).holes()
            rims = [graph.plates[graph.edges[edge].plate].point(at) for hole in holes for edge, at in hole]
            nodes = np.vstack([self.half.nodes, other.nodes, graph.nodes, *rims])
            for plate, curve in enumerate(self.half.plating.graph.plates):
                if not (curve.start[0] or curve.end[0]):
                    yield from self._on_plate(plate, nodes[nodes[:, 0] == 0])

    def holes(self) -> Iterator[tuple[Cut, Cut]]:
        """The stretch of each edge that a manhole takes. It lies midway between the junctions."""
        graph, nodes = self.half.plating.graph, self.half.nodes
        manholes = {
            (segment.run, manhole)
            for edge, segment in zip(graph.edges, self.segments, strict=True)
            if (manhole := self.half.plating.strakes[edge.plate].manhole)
        }
        for run, manhole in manholes:
            chain = [segment for segment in self.half.segments if segment.run == run]
            first, last = nodes[chain[0].start], nodes[chain[-1].end]
            lost = deducted_breadth(manhole.width, manhole.height, 1000 * self.half.run_widths[run]) / 1000
            rims = (first + last) / 2 + np.outer((-lost / 2, lost / 2), unit(last - first))
            for index, edge in enumerate(graph.edges):
                if self.segments[index].run == run:
                    low, high = sorted(graph.plates[edge.plate].nearest(rims).tolist())
                    yield (index, low), (index, high)
