"""The values with which a new part of a ship starts, where the ship description requires some."""

from __future__ import annotations

from typing import Any, get_args, get_origin

from midship.editing.texts import bare_type, choices, is_list, item_type
from midship.ship.profiles import Profile
from midship.ship.scantlings import Longitudinals, Opening, Ring, SideFrames
from midship.ship.schema import Item, Spec, label, specs
from midship.ship.tanker import BulkheadStringer, CrossTie, Transverse

_DEEP_WEB: dict[str, object] = {"depth": 1500.0, "thickness": 15.0, "face_plate": Profile.parse("FB 400x25")}
_USUAL: dict[type, dict[str, object]] = {
    Opening: {"width": 400.0, "height": 300.0},
    Ring: {"depth": 700.0, "face_plate": Profile.parse("FB 200x18")},
    Longitudinals: {"profile": Profile.parse("HP 260x11"), "spacing": 800.0},
    SideFrames: {"profile": Profile.parse("T 500x13+180x20")},
    **dict.fromkeys((Transverse, CrossTie, BulkheadStringer), _DEEP_WEB),
}


def starting_item(kind: type, owner: Item | None = None) -> Any:
    """An item with its required keys filled in. A plate starts as thick and as strong as the one it belongs to."""
    found = {spec.name: starting_value(spec) for spec in specs(kind) if spec.required} | _USUAL.get(kind, {})
    if "name" in found and not found["name"]:
        found["name"] = f"new {label(kind)}"
    if "thickness" in found and hasattr(owner, "thickness"):
        found |= {name: getattr(owner, name) for name in ("thickness", "grade")}
    return kind(**found)


def starting_value(spec: Spec) -> Any:
    if not spec.required and spec.default is not None:
        return spec.default
    if is_list(spec):
        return ()
    if kind := item_type(spec):
        return starting_item(kind)
    return _plain(bare_type(spec.type), spec)


def _plain(kind: Any, spec: Spec) -> object:
    if get_origin(kind) is tuple:
        return tuple(_plain(argument, spec) for argument in get_args(kind))
    if choices(kind):
        return choices(kind)[0]
    if kind is Profile:
        return Profile.parse("FB 150x12")
    if kind in (int, float):
        return kind(max(0, spec.limits[0]) if spec.limits else 0)
    return kind()
