"""Gives the objects of a ship their Part shapes, in mm. Only those whose geometry has changed are made again."""

from __future__ import annotations

import hashlib
from collections.abc import Iterator
from typing import Any

import Part
from FreeCAD import Placement, Rotation, Vector

from midship.editing.items import Path
from midship.editing.texts import is_list
from midship.prepared import Design
from midship.ship.schema import specs
from midship.workbench.common import MM
from midship.workbench.model.objects import is_folder, kind_of
from midship.workbench.model.properties import is_own_object
from midship.workbench.model.sheets import Points, Sheet
from midship.workbench.model.surfaces import ship_sheets
from midship.workbench.model.tree import members


def update_shapes(ship_object: Any, design: Design) -> None:
    sheets = ship_sheets(design, ship_object.BothSides)
    for path, obj in shape_objects(ship_object):
        own = sheets.get(path, [])
        digest = hashlib.sha256(repr(own).encode()).hexdigest()
        if digest == obj.ShapeDigest and obj.Placement.isIdentity():
            continue
        obj.Placement = Placement()
        obj.Shape = Part.makeCompound([copy for sheet in own for copy in _copies(sheet)])
        obj.ShapeDigest = digest
        # The user's own features on this shape may have had their turn in this recompute already.
        for user in (parent for parent in obj.InList if not kind_of(parent) and not is_folder(parent)):
            user.touch()


def shape_objects(obj: Any, path: Path = ()) -> Iterator[tuple[Path, Any]]:
    """The objects below one that have a shape, each with its place in the ship description."""
    for spec in filter(is_own_object, specs(kind_of(obj))):
        for index, member in enumerate(members(obj, spec.name)):
            place = (*path, spec.name, index) if is_list(spec) else (*path, spec.name)
            if "Shape" in member.PropertiesList:
                yield place, member
            yield from shape_objects(member, place)


def _copies(sheet: Sheet) -> Iterator[Any]:
    """The copies share one surface, which is therefore stored and tessellated once."""
    shape = _shape(sheet)
    for x in sheet.at:
        yield shape.transformed(Placement(Vector(x * MM, 0, 0), Rotation()).toMatrix())


def _shape(sheet: Sheet) -> Any:
    forward = Vector(sheet.length * MM, 0, 0)
    if sheet.form == "line":
        return Part.LineSegment(*_vectors(sheet.points)).toShape().extrude(forward)
    if sheet.form == "arc":
        return Part.Arc(*_vectors(sheet.points)).toShape().extrude(forward)
    wires = [Part.makePolygon(_vectors(loop + loop[:1])) for loop in (sheet.points, sheet.hole) if loop]
    face = Part.Face(wires, "Part::FaceMakerBullseye") if sheet.hole else Part.Face(wires[0])
    return face.extrude(forward) if sheet.form == "solid" else face


def _vectors(points: Points) -> list[Any]:
    return [Vector(*point) * MM for point in points]
