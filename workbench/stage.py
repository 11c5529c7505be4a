"""The 3D view shows one thing at a time: the ship, a load case, the mesh or the results. They lie in the same place."""

from __future__ import annotations

from typing import Any

from pivy import coin

from midship.workbench import watching
from midship.workbench.common import Stateless, set_view_proxy
from midship.workbench.model.document import show_shapes
from midship.workbench.ships import ship_objects

_MODE = "Colours"
_switching: set[str] = set()


class Staged(Stateless):
    """Base of the view providers that take the place of the ship's shapes."""

    holder: Any = None

    @classmethod
    def provide_for(cls, holder: Any) -> None:
        """Give a view, hidden at first, to a new object or one saved without a window or without Midship."""
        if not isinstance(holder.ViewObject.Proxy, cls):
            holder.ViewObject.Visibility = False
            set_view_proxy(holder.ViewObject, cls())

    def stage(self, view_object: Any, *nodes: Any) -> None:
        self.holder = view_object.Object
        group = coin.SoSeparator()
        for node in nodes:
            group.addChild(node)
        view_object.addDisplayMode(group, _MODE)
        # FreeCAD would tint a selected object green, which is a colour of the legend.
        view_object.SelectionStyle = "BoundBox"
        watching.changed(self.holder.Document)

    def refresh(self) -> None:
        raise NotImplementedError

    def fit(self) -> None:
        raise NotImplementedError

    def getDisplayModes(self, view_object: Any) -> list[str]:
        return [_MODE]

    def getDefaultDisplayMode(self) -> str:
        return _MODE

    def onChanged(self, view_object: Any, name: str) -> None:
        document = view_object.Object.Document
        if name != "Visibility" or not self.holder or document.Restoring or document.Name in _switching:
            return
        if view_object.Visibility:
            show(document, self.holder)
        elif not shown(document):
            show(document, None)

    def doubleClicked(self, view_object: Any) -> bool:
        show(self.holder.Document, self.holder)
        return True

    def onDelete(self, view_object: Any, names: object) -> bool:
        view_object.Visibility = False
        return True


def _staged(document: Any) -> list[Any]:
    return [obj for obj in document.Objects if isinstance(getattr(obj.ViewObject, "Proxy", None), Staged)]


def shown(document: Any) -> Any:
    """The object that is shown in place of the ship, or None."""
    return next((obj for obj in _staged(document) if obj.ViewObject.Visibility), None) if document else None


def show(document: Any, holder: Any, fit: bool = False) -> None:
    """Show one object, or with None the ship's shapes."""
    _switching.add(document.Name)
    try:
        for obj in _staged(document):
            obj.ViewObject.Visibility = obj == holder
        for ship in ship_objects(document):
            show_shapes(ship, holder is None)
    finally:
        _switching.discard(document.Name)
    if holder:
        open_panel()
        holder.ViewObject.Proxy.refresh()
        if fit:
            holder.ViewObject.Proxy.fit()
    watching.changed(document)


def open_panel() -> None:
    from midship.workbench.panel.dock import dock

    dock().show()
