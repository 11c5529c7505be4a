"""The document objects that hold a mesh or results, and whether those are still of the document's ship."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import FreeCAD

from midship.viewing.saved import SavedRun
from midship.workbench import watching
from midship.workbench.common import HIDDEN, OUTPUT, READ_ONLY, Stateless, translatable, translate
from midship.workbench.recovery import restore_proxies
from midship.workbench.results.wording import coverage
from midship.workbench.ships import fingerprint_of

MESH, RESULTS = "Mesh", "Results"

_TITLES = {MESH: translatable("Mesh"), RESULTS: translatable("Results")}
_PROPERTIES = {
    "RunKind": ("String", HIDDEN, translatable("Whether this is a mesh or results")),
    "Data": ("FileIncluded", HIDDEN, translatable("The saved run")),
    "ShipName": ("String", HIDDEN, translatable("Internal name of the ship's object")),
    "Fingerprint": ("String", HIDDEN, translatable("Hash of the ship that was run")),
    "Models": ("String", READ_ONLY, translatable("The parts that ran, and the hold in the middle of each model")),
    "Made": ("String", READ_ONLY, translatable("When, and by which version of Midship")),
    "Stale": ("Bool", READ_ONLY, translatable("The ship has changed since this run")),
}


class RunHolder(Stateless):
    """Holds a run. A link to the ship would go stale on any touch, so it keeps the ship's fingerprint instead."""

    run: SavedRun | None = None

    def onChanged(self, holder: Any, name: str) -> None:
        if name == "Data":
            self.run = None

    def onDocumentRestored(self, holder: Any) -> None:
        _add_missing_properties(holder)
        _attach_view(holder)
        watching.changed(holder.Document)

    def execute(self, holder: Any) -> None:
        """There is nothing to recompute: a run starts only when asked for."""


def holders(document: Any) -> list[Any]:
    restore_proxies(document)
    return [obj for obj in document.Objects if isinstance(getattr(obj, "Proxy", None), RunHolder)]


def find_holder(document: Any, content: str) -> Any:
    return next((holder for holder in holders(document) if holder.RunKind == content), None) if document else None


def saved_run(holder: Any) -> SavedRun:
    """The run that an object holds. Raises InputError if its data cannot be read."""
    if holder.Proxy.run is None:
        holder.Proxy.run = SavedRun(Path(holder.Data))
    return holder.Proxy.run


def is_stale(holder: Any) -> bool:
    return bool(holder.Fingerprint != fingerprint_of(holder.Document.getObject(holder.ShipName)))


def store(document: Any, content: str, ship_name: str, path: Path) -> Any:
    """Replace the mesh or results. This is no step of Undo, so Undo goes on taking back edits of the ship."""
    run = SavedRun(path)
    holder = find_holder(document, content)
    if holder is None:
        holder = document.addObject("App::FeaturePython", f"Midship{content}")
        holder.Proxy = RunHolder()
        _add_missing_properties(holder)
        holder.RunKind = content
        _attach_view(holder)
    holder.Data = (str(path), f"{content.lower()}.npz")
    holder.Fingerprint, holder.Made = run.fingerprint, f"{run.made}, Midship {run.version}"
    holder.ShipName = ship_name
    holder.Models = coverage(run)
    holder.Proxy.run = run
    _mark(document)
    return holder


def _add_missing_properties(holder: Any) -> None:
    for name, (kind, mode, tip) in _PROPERTIES.items():
        if name not in holder.PropertiesList:
            holder.addProperty(f"App::Property{kind}", name, "Run", translate(tip), mode | OUTPUT)
    holder.setEditorMode("Label", ["ReadOnly"])


def _attach_view(holder: Any) -> None:
    if FreeCAD.GuiUp:
        from midship.workbench.results.view import RunView

        RunView.provide_for(holder)


def _mark(document: Any) -> None:
    for holder in holders(document):
        stale = is_stale(holder)
        label = f"{translate(_TITLES[holder.RunKind])}, {holder.Models}"
        label = translate("STALE: {label}").format(label=label) if stale else label
        if (holder.Stale, holder.Label) != (stale, label):
            holder.Stale, holder.Label = stale, label
        holder.purgeTouched()
        if FreeCAD.GuiUp:
            holder.ViewObject.Proxy.refresh()


watching.on_change.append(_mark)
