"""Where the webs, bulkheads and tanks of a tanker are drawn."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from midship.editing.items import Path
from midship.section.contents import web_claims
from midship.section.transverses import cross_tie_outlines, crossings, transverse_outlines
from midship.workbench.model.sheets import Sheet, Side, corners_only


class TankerSide(Side):
    def sheets(self) -> Iterator[tuple[Path, Sheet]]:
        for source in (self._strakes, self._webs, self._cargo_webs, self._bulkheads, self._holds, self._tanks):
            yield from source()

    def _stations(self, spacing: float) -> list[float]:
        """The x of the webs between the bulkheads."""
        return [x for hold in self.ship.holds for x in self.ship.web_stations(hold.number, spacing)[1:-1]]

    def _webs(self) -> Iterator[tuple[Path, Sheet]]:
        between_holds = [self.ship.aft_end(number) for number in range(1, len(self.ship.holds))]
        for cell in range(len(self.section.cells)):
            for web in web_claims(self.ship, self.section, cell):
                yield from self._web(web, cell, self._stations(web.spacing), between_holds)

    def _cargo_webs(self) -> Iterator[tuple[Path, Sheet]]:
        at = self._stations(self.ship.particulars.floor_spacing)
        for index, web in enumerate(self.ship.transverses):
            for _, outline in transverse_outlines(self.ship, self.section, web):
                yield ("transverses", index), self._plate(corners_only(outline), at)
        for index, tie in enumerate(self.ship.cross_ties):
            for _, outline in cross_tie_outlines(self.ship, self.section, tie):
                yield ("cross_ties", index), self._plate(outline, at)

    def _bulkheads(self) -> Iterator[tuple[Path, Sheet]]:
        """The bulkheads between holds, as in a bulk carrier."""
        ship, numbers = self.ship, range(1, len(self.ship.holds))
        for index, bulkhead in enumerate(ship.plane_bulkheads):
            at = [ship.aft_end(number) for number in numbers if ship.plane_bulkhead(number, number + 1) is bulkhead]
            for outline in map(self.section.polygon, self.section.cargo_cells if at else ()):
                yield ("plane_bulkheads", index), self._plate(corners_only(outline), at)
                for place, stringer in enumerate(bulkhead.stringers):
                    z, reach = stringer.height, stringer.depth / (1000 if bulkhead.stiffened_side == "fore" else -1000)
                    inboard, *_, outboard = crossings(outline, 1, z)
                    plan = [(0, inboard, z), (reach, inboard, z), (reach, outboard, z), (0, outboard, z)]
                    yield ("plane_bulkheads", index, "stringers", place), self._plate(np.array(plan), at)

    def _holds(self) -> Iterator[tuple[Path, Sheet]]:
        for index, hold in enumerate(self.ship.holds):
            for outline in map(self.section.polygon, self.section.cargo_cells):
                extent = self.ship.aft_end(hold.number), hold.length
                yield ("holds", index), self._along(corners_only(outline), *extent, "solid")
