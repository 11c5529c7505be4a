"""How the ship's objects look in the tree and the 3D view."""

from __future__ import annotations

from typing import Any

from midship.workbench.common import Stateless, icon

_STEEL = (0.62, 0.68, 0.74)
_LOOKS = {  # icon and colour, by class and by the ship's key
    ("Ship", ""): ("ship", _STEEL),
    ("Strake", "strakes"): ("strake", _STEEL),
    ("Longitudinals", "longitudinals"): ("stiffener", (0.45, 0.52, 0.60)),
    ("Web", "webs"): ("web", (0.90, 0.72, 0.36)),
    ("SideFrames", "side_frames"): ("web", (0.90, 0.72, 0.36)),
    ("Bulkhead", "bulkheads"): ("bulkhead", (0.42, 0.68, 0.62)),
    ("Stool", ""): ("stool", (0.32, 0.56, 0.52)),
    ("CrossDeck", "cross_deck"): ("hatch", _STEEL),
    ("Coaming", "coaming"): ("hatch", (0.78, 0.45, 0.36)),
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
    visible = obj.Visibility
    view.Proxy = ItemView()
    if "Shape" in obj.PropertiesList:
        view.ShapeColor, view.LineColor = looks(obj.ItemKind)[1], (0.16, 0.20, 0.25)
        view.LineWidth = view.PointSize = 1.0
        view.Lighting = "Two side"
        view.Transparency = 50 if obj.ItemKind in ("Hold", "Tank") else 0
    view.Visibility = visible


class ItemView(Stateless):
    """The view provider of every item and folder. Saved documents name it."""

    def attach(self, view: Any) -> None:
        self.obj = view.Object

    def getIcon(self) -> str:
        name = getattr(self.obj, "ItemKind", None) or getattr(self.obj, "ItemKey", "data")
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
        from midship.workbench.model.deleting import prepare_deletion

        return prepare_deletion(view.Object)

    def doubleClicked(self, view: Any) -> bool:
        from midship.workbench.model.commands import edit_scantlings_of

        return edit_scantlings_of(view.Object)
