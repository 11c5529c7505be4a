"""How the ship's objects look in the tree and the 3D view."""

from __future__ import annotations

from functools import partial
from importlib import import_module
from typing import Any

import FreeCADGui
from FreeCAD import Rotation, Vector
from PySide import QtGui

from midship.editing.items import spec_of
from midship.editing.texts import is_list, item_type
from midship.ship.model import Ship
from midship.ship.scantlings import Strake
from midship.ship.schema import label
from midship.ship.types import own_specs
from midship.workbench.common import Stateless, icon, set_view_proxy, show_error, translate
from midship.workbench.model.objects import is_folder, kind_of
from midship.workbench.model.properties import is_own_object, ship_type_of
from midship.workbench.model.tree import descendants, members, owner_of, ship_above
from midship.workbench.panel.widgets import guarded

# The view from aft, starboard and above.
_INTO_THE_HOLDS = Rotation(Vector(0, 0, 1), -48).multiply(Rotation(Vector(1, 0, 0), 58))

_MANY = ("Longitudinals", "Web", "SideFrames", "Transverse", "CrossTie")
_STEEL = (0.84, 0.90, 0.96)
_LOOKS = {  # icon and colour, by class and by the ship's key
    ("Ship", ""): ("ship", _STEEL),
    ("Strake", "strakes"): ("strake", _STEEL),
    ("Longitudinals", "longitudinals"): ("stiffener", (0.60, 0.68, 0.76)),
    ("Web", "webs"): ("web", (0.98, 0.80, 0.44)),
    ("SideFrames", "side_frames"): ("web", (0.98, 0.80, 0.44)),
    ("Bulkhead", "bulkheads"): ("bulkhead", (0.52, 0.80, 0.73)),
    ("Transverse", "transverses"): ("web", (0.98, 0.80, 0.44)),
    ("CrossTie", "cross_ties"): ("web", (0.90, 0.54, 0.44)),
    ("PlaneBulkhead", "plane_bulkheads"): ("bulkhead", (0.52, 0.80, 0.73)),
    ("BulkheadStringer", "stringers"): ("stool", (0.42, 0.70, 0.64)),
    ("Stool", ""): ("stool", (0.42, 0.70, 0.64)),
    ("CrossDeck", "cross_deck"): ("hatch", _STEEL),
    ("Coaming", "coaming"): ("hatch", (0.90, 0.54, 0.44)),
    ("Hold", "holds"): ("hold", (0.72, 0.52, 0.32)),
    ("Tank", "tanks"): ("tank", (0.25, 0.55, 0.90)),
    ("Case", "cases"): ("own-case", _STEEL),
    ("Cargo", "cargo"): ("hold", _STEEL),
}


def looks(name: str) -> tuple[str, tuple[float, float, float]]:
    """Icon and colour for the name of a class, or for a key."""
    return next((found for names, found in _LOOKS.items() if name in names), ("data", _STEEL))


def attach_view(obj: Any) -> None:
    view = obj.ViewObject
    if isinstance(view.Proxy, ItemView):
        return
    set_view_proxy(view, ItemView())
    if "Shape" in obj.PropertiesList:
        view.ShapeColor, view.LineColor = looks(obj.ItemKind)[1], (0.16, 0.20, 0.25)
        view.LineWidth = view.PointSize = 1.0
        view.Lighting = "Two side"
        # The edges of the many small parts would show through the plating and blacken it.
        view.DisplayMode = "Shaded" if obj.ItemKind in _MANY else "Flat Lines"
        view.Transparency = 50 if obj.ItemKind in ("Hold", "Tank") else 0
    view.Visibility = obj.ItemKey not in ("holds", "tanks")


class ItemView(Stateless):
    """The view provider of every item and folder. Saved documents name it."""

    def attach(self, view: Any) -> None:
        self.obj = view.Object

    def getIcon(self) -> str:
        name = getattr(self.obj, "ItemKind", "") or getattr(self.obj, "ItemKey", "data")
        return icon("section" if name == "strakes" else looks(name)[0])

    def claimChildren(self) -> list[Any]:
        return getattr(self.obj, "Members", None) or getattr(self.obj, "Group", [])

    def canDragObjects(self) -> bool:
        return False

    def canDropObjects(self) -> bool:
        return False

    def canDelete(self, member: Any) -> bool:
        """Spares the user FreeCAD's warning about broken links: the ship checks the deletion itself."""
        return True

    def onDelete(self, view: Any, subelements: Any) -> bool:
        obj = view.Object
        # What goes with a selected owner is left to that owner.
        above = owner_of(obj)
        while above is not None and not FreeCADGui.Selection.isSelected(above):
            above = owner_of(above)
        if above is not None:
            return False
        if not _may_go(obj):
            show_error(translate('A ship cannot do without "{name}".').format(name=obj.Label))
            return False
        for name in [child.Name for child in descendants(obj)]:
            obj.Document.removeObject(name)
        return True

    def doubleClicked(self, view: Any) -> bool:
        from midship.workbench.model import actions

        obj, strake = view.Object, actions.selected(Strake)
        if not (ship_object := ship_above(obj)) or not (strake or obj.ItemKey == "strakes"):
            return False
        guarded(partial(actions.edit_scantlings, ship_object, strake))()
        return True

    def setupContextMenu(self, view: Any, menu: Any) -> None:
        """Offers whatever the ship description allows below this object."""
        from midship.workbench.model import actions

        obj = view.Object
        owner = owner_of(obj) if is_folder(obj) else obj
        if not ship_above(obj):
            return
        for spec in filter(is_own_object, own_specs(kind_of(owner), ship_type_of(owner))):
            if (owner is obj or spec.name == obj.ItemKey) and (is_list(spec) or not members(owner, spec.name)):
                text = translate("Add {item}").format(item=translate(label(item_type(spec) or Ship)))
                action = menu.addAction(QtGui.QIcon(icon(looks(spec.name)[0])), text)
                action.triggered.connect(guarded(partial(actions.add, owner, spec.name)))


def _may_go(obj: Any) -> bool:
    owner = owner_of(obj)
    if owner is None or is_folder(owner):
        return True
    spec = spec_of(kind_of(owner), obj.ItemKey)
    return not is_folder(obj) and (is_list(spec) or (not spec.required and spec.default is None))


def reveal(obj: Any) -> None:
    """Select an object, so that the tree and the property editor show it."""
    FreeCADGui.Selection.clearSelection()
    FreeCADGui.Selection.addSelection(obj)


def show_new_ship(ship_object: Any) -> None:
    import_module("pivy.coin")  # without it FreeCAD cannot hand out its camera
    document = FreeCADGui.getDocument(ship_object.Document.Name)
    document.toggleTreeItem(ship_object, 2)
    for view in document.mdiViewsOfType("Gui::View3DInventor"):
        view.setCameraOrientation(_INTO_THE_HOLDS.Q)
        view.fitAll()
        view.getCameraNode().scaleHeight(0.85)
