"""Puts every structure of a hold model together and meshes it."""

from __future__ import annotations

from pathlib import Path

from midship.structure.builder import Builder
from midship.structure.bulk_carrier.corrugation import add_corrugation
from midship.structure.bulk_carrier.frames import add_side_frames
from midship.structure.bulk_carrier.hatches import add_cross_deck, add_side_coamings
from midship.structure.bulk_carrier.stools import add_stools
from midship.structure.extent import estimated_shells, require_meshable
from midship.structure.hull import add_plating
from midship.structure.layout import Layout
from midship.structure.mesh import HoldMesh, mesh_structure
from midship.structure.webs import add_webs


def build(layout: Layout, opposite: Layout, folder: Path) -> Builder:
    """The structure of one side."""
    builder = Builder()
    add_plating(builder, layout, opposite)
    add_webs(builder, layout, folder)
    add_side_frames(builder, layout)
    add_side_coamings(builder, layout)
    for bulkhead in layout.all_bulkheads:
        add_corrugation(builder, layout, bulkhead)
        add_stools(builder, layout, bulkhead)
        add_cross_deck(builder, layout, bulkhead)
    return builder


def shells_of(layout: Layout) -> int:
    """An estimate for one side."""
    return estimated_shells(layout.ship, layout.section, layout.length, layout.frame_spacing, len(layout.all_bulkheads))


def mesh_holds(layouts: tuple[Layout, ...], folder: Path) -> HoldMesh:
    """Mesh the port side alone, or port and starboard."""
    require_meshable(layouts[0].ship, map(shells_of, layouts))
    port, *starboard = (build(*sides, folder) for sides in zip(layouts, layouts[::-1], strict=True))
    return mesh_structure(port, starboard[0] if starboard else None, folder)
