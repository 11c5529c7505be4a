"""The t × t mesh round a hot spot, and the weld toes that are read in it (CSR-BC Ch 7 Sec 4 [2.1] and [3.2])."""

from __future__ import annotations

from collections.abc import Iterator
from pathlib import Path

import numpy as np

from midship.arrays import Floats
from midship.assessment.fatigue.hot_spot_details import BACKING, Detail
from midship.assessment.fatigue.model import FatigueModel
from midship.errors import InputError
from midship.rules.hot_spot import intersection_factor
from midship.ship.model import Ship
from midship.structure.frame_ends import frame_ends
from midship.structure.local.flanges import plate_flanges
from midship.structure.local.junctions import Junctions, region_reach
from midship.structure.local.lugs import with_lugs
from midship.structure.local.refine import refine
from midship.structure.local.region import LocalMesh, cut_out, with_insert
from midship.structure.local.sizing import Graded
from midship.structure.local.soft_toes import with_soft_toes
from midship.structure.local.toes import Toe, toes
from midship.structure.mesh import MM
from midship.structure.parts import X

_SNIPE = np.tan(np.radians(15))  # of each edge of a face plate toward its end


def hot_spot_mesh(
    model: FatigueModel, detail: Detail, spot: Floats, folder: Path, fineness: float = 1.0
) -> tuple[LocalMesh, Floats, float]:
    """The local mesh, its hot spot, and its squares' size in mm: the thinnest welded plate's over `fineness`."""
    layout, ship = model.layouts[0], model.layouts[0].ship
    given = ship.fatigue.hot_spots.of_detail(detail.name, model.hold)
    toe = soft_toe(model, detail, spot[1])
    centre = np.array([spot[0], *toe[-2]]) if len(toe) else spot
    region = cut_out(model.mesh, centre, region_reach(layout))
    if len(toe):
        region, moved = with_soft_toes(region, Junctions(region.mesh, ship), detail.plates[0], len(toe) - 1)
        spot = region.mesh.nodes[moved[region.node_at(spot)]]
    junctions = Junctions(region.mesh, ship)
    around = junctions.around(region.node_at(spot))
    plates = around & junctions.shells(*detail.plates)
    for shells, thickness in ((plates, given.insert), (around & junctions.shells(*BACKING), given.web_insert)):
        if thickness:
            region = with_insert(region, shells, thickness)
    size = float(region.mesh.model.thickness[plates].min()) / fineness
    local = refine(region, Graded(spot, size, layout.frame_spacing / 4), folder)
    local = with_lugs(local, spot, 1.5 * layout.frame_spacing)
    return (_with_sniped_face_plates(local, ship, spot) if detail.is_frame_end else local), spot, size


def soft_toe(model: FatigueModel, detail: Detail, y: float) -> Floats:
    """The (y, z) of the slope's nodes under a soft toe, on the side of y; none if the detail has no such toe."""
    layout = model.layouts[0 if y > 0 else -1]
    keys = layout.ship.fatigue.hot_spots
    if not keys.has_soft_toe(detail.name, model.hold):
        return np.empty((0, 2))
    end, given = (
        frame_ends(layout.ship, layout.section)["topside" in detail.meeting],
        keys.of_detail(detail.name, model.hold),
    )
    if given.soft_toe and not end.soft_foot:
        message = (
            "the slope has no further longitudinal for a longer bracket to end on. Add one, or leave `soft_toe` out."
        )
        raise InputError(given.problem(message, "soft_toe"))
    return np.asarray(layout.section.nodes[list(end.soft_foot[len(end.foot) - 1 :])] * (np.sign(y), 1))


def _with_sniped_face_plates(local: LocalMesh, ship: Ship, toe: Floats) -> LocalMesh:
    """As a rod, a frame's face plate would put all its load on one node of the slope. A real one tapers to nothing."""
    assert ship.side_frames
    profile, rods = ship.side_frames.profile, Junctions(local.mesh, ship).rods("frame")
    from_toe = MM * np.linalg.norm((local.mesh.nodes - toe)[:, 1:], axis=1)
    width = np.minimum(profile.web_thickness + 2 * _SNIPE * from_toe, profile.flange_width)
    lines = np.linspace(0, 1, 5) - (0.5 if profile.kind == "T" else 0)
    thickness = float(local.mesh.model.rod_area[rods].min()) / profile.flange_width
    return plate_flanges(local, rods, thickness, np.outer(width, lines))


def weld_toes(local: LocalMesh, ship: Ship, detail: Detail, spot: Floats) -> Iterator[tuple[Toe, float]]:
    """Each toe with its λ. A bracket's end is read in the plating (Fig. 4), and has none."""
    junctions, node = Junctions(local.mesh, ship), local.node_at(spot)
    constants = ship.fatigue.hot_spots.constants
    for plate, other in detail.joints:
        if detail.is_frame_end:
            yield from ((toe, 1.0) for toe in toes(local, spot, X, junctions.shells(plate)))
            continue
        welds = junctions.welds(plate, other)
        for row in np.flatnonzero(welds.node == node):
            factor = intersection_factor(welds.angle[row], constants["lambda_oblique"], constants["lambda_square"])
            for toe in toes(local, spot, welds.direction[row], np.arange(len(local.origin)) == welds.shell[row]):
                yield toe, factor
