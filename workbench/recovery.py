"""Gives a document's objects their proxies back.

FreeCAD drops a proxy whose module it cannot import, and saves the document without it. All of Midship's data is in
properties, which stay, and which tell what each object is. Nothing else of Midship is imported until one is found.
"""

from __future__ import annotations

from functools import cache
from importlib import import_module
from typing import Any

import FreeCAD

from midship.packages import missing_packages

# The first entry whose properties an object has gives the module and the class of its proxy.
_PROXIES = (
    ({"ItemKind", "ItemKey", "DocumentFormat"}, "model.objects", "ShipObject"),
    ({"ItemKind", "ItemKey", "SpeltOut"}, "model.objects", "ItemObject"),
    ({"ItemKey", "Group"}, "model.objects", "FolderObject"),
    ({"RunKind", "Fingerprint", "ShipName"}, "results.objects", "RunHolder"),
    ({"CaseName", "Clause", "AppliesTo"}, "analysis.load_cases", "RuleCaseObject"),
    ({"Cases", "ShipName"}, "analysis.load_cases", "RuleCases"),
)


def restore_proxies(document: Any) -> None:
    if document is None or document.Restoring:
        return
    lost = [(obj, found) for obj in document.Objects if (found := _lost_proxy(obj))]
    if not lost:
        return
    if missing := missing_packages():
        _tell_once(document.Name, missing)
        return
    classes = [getattr(import_module(f"midship.workbench.{module}"), name) for _, (module, name) in lost]
    untouched = [obj for obj in document.Objects if "Touched" not in obj.State]
    for (obj, _), proxy in zip(lost, classes, strict=True):
        obj.Proxy = proxy()
    for obj, _ in lost:
        if hasattr(obj.Proxy, "onDocumentRestored"):
            obj.Proxy.onDocumentRestored(obj)
    for obj in untouched:
        obj.purgeTouched()


def _lost_proxy(obj: Any) -> tuple[str, str] | None:
    if getattr(obj, "Proxy", True) is not None:
        return None
    present = set(obj.PropertiesList)
    return next(((module, name) for properties, module, name in _PROXIES if properties <= present), None)


@cache
def _tell_once(document_name: str, missing: str) -> None:
    FreeCAD.Console.PrintError(f'Midship: the ship in "{document_name}" is whole, but cannot be edited. {missing}\n')


class _Observer:
    """FreeCAD has no signal for Python that a document has been opened, but it activates one then."""

    def slotActivateDocument(self, document: Any) -> None:
        restore_proxies(document)


@cache
def watch_documents() -> None:
    FreeCAD.addDocumentObserver(_Observer())
