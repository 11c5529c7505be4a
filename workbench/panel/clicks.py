"""Turns a click in the active 3D view into a picked element."""

from __future__ import annotations

import math
from contextlib import suppress
from typing import Any

import FreeCAD

from midship.workbench.results.camera import view_3d
from midship.workbench.results.view import RunView
from midship.workbench.stage import shown

_EVENT = "SoMouseButtonEvent"
_DRAG = 4  # pixels; a longer move turns or pans the view


class Clicks:
    def __init__(self) -> None:
        self._view: Any = None
        self._callback: Any = None
        self._pressed_at = (-1, -1)

    def follow(self, document: Any) -> None:
        """Listen to a document's 3D view, or with None to no view."""
        view = view_3d(document) if document else None
        if view is self._view:
            return
        if self._view is not None:
            # The view may have been closed.
            with suppress(RuntimeError, ReferenceError):
                self._view.removeEventCallback(_EVENT, self._callback)
        self._view = view
        self._callback = view.addEventCallback(_EVENT, self._on_button) if view else None

    def _on_button(self, event: dict[str, Any]) -> None:
        if event["Button"] != "BUTTON1":
            return
        if event["State"] == "DOWN":
            self._pressed_at = event["Position"]
        elif math.dist(self._pressed_at, event["Position"]) <= _DRAG:
            holder = shown(FreeCAD.ActiveDocument)
            if holder and isinstance(holder.ViewObject.Proxy, RunView):
                holder.ViewObject.Proxy.click(self._view, event["Position"])
