"""From a `Ship` to the tree of document objects, and back."""

from __future__ import annotations

from collections.abc import Iterator
from itertools import chain, count
from typing import Any

from midship.editing.items import Path, spec_of
from midship.editing.texts import is_list
from midship.errors import InputError
from midship.ship.model import Ship
from midship.ship.schema import Item, Origin, Spec, children, in_words, keys_of, label, specs
from midship.ship.types import only_for
from midship.ship.writer import is_written
from midship.workbench.common import translatable, translate
from midship.workbench.model.objects import (
    DOCUMENT_FORMAT,
    FolderObject,
    ItemObject,
    ShipObject,
    is_folder,
    kind_of,
    name_property,
    writing,
)
from midship.workbench.model.properties import Field, fields, is_own_object, put, show_given_values

_FOLDER_TITLES = {"strakes": translatable("Section"), "cases": translatable("Load cases")}
_SHOWN_WHEN_EMPTY = ("tanks", "cases")


def new_ship_object(document: Any) -> Any:
    with writing():
        ship_object = document.addObject("App::DocumentObjectGroupPython", "Ship")
        ShipObject().attach_to(ship_object, Ship, "")
        ship_object.DocumentFormat = DOCUMENT_FORMAT
        ship_object.JoinedEndsFollow = True
    return ship_object


def folder(ship_object: Any, key: str) -> Any | None:
    return next((child for child in ship_object.Group if is_folder(child) and child.ItemKey == key), None)


def members(obj: Any, key: str) -> list[Any]:
    """The objects under one key of an item's object, in their order. Those of other workbenches are passed over."""
    holder = (kind_of(obj) is Ship and folder(obj, key)) or obj
    return [child for child in _held(holder) if kind_of(child) and child.ItemKey == key]


def descendants(obj: Any) -> Iterator[Any]:
    """Every item and folder below an object."""
    for child in _held(obj):
        if kind_of(child) or is_folder(child):
            yield child
            yield from descendants(child)


def owner_of(obj: Any) -> Any | None:
    """The item or folder that holds an object."""
    return next(
        (parent for parent in obj.InList if (kind_of(parent) or is_folder(parent)) and obj in _held(parent)), None
    )


def ship_above(obj: Any) -> Any | None:
    while obj is not None and kind_of(obj) is not Ship:
        obj = owner_of(obj)
    return obj


def path_of(obj: Any) -> Path:
    """The place of an item's object in the ship description."""
    owner = owner_of(obj)
    if owner is None:
        return ()
    owner = owner_of(owner) if is_folder(owner) else owner
    if is_list(spec_of(kind_of(owner), obj.ItemKey)):
        return (*path_of(owner), obj.ItemKey, members(owner, obj.ItemKey).index(obj))
    return (*path_of(owner), obj.ItemKey)


def _held(obj: Any) -> list[Any]:
    return getattr(obj, _link_property(obj))


def _link_property(obj: Any) -> str:
    return "Members" if "Members" in obj.PropertiesList else "Group"


def read_item(obj: Any) -> Any:
    """The item as its properties stand now. Ranges are not checked here."""
    kind = kind_of(obj)
    named = name_property(kind)
    where = label(kind, getattr(obj, named)) if named else obj.Label
    found: dict[str, Any] = {}
    for spec in filter(is_own_object, specs(kind)):
        items = tuple(read_item(child) for child in members(obj, spec.name))
        if spec.required and not items:
            raise InputError(f"{where}: cannot do without its {spec.key.replace('_', ' ')}.")
        if items:
            found[spec.name] = items if is_list(spec) else items[0]
    try:
        return _read_fields(obj, kind, fields(kind), "", found)
    except InputError as error:
        raise InputError(f"{where}: {error}") from None


def _read_fields(obj: Any, kind: type, own: tuple[Field, ...], path: str, found: dict[str, Any]) -> Any:
    for field in own:
        name = field.spec.name
        if not field.members:
            found[name] = field.read(obj)
        elif not field.switch or getattr(obj, field.switch):
            found[name] = _read_fields(obj, field.kind, field.members, f"{path}{name}.", {})
    spelt_out = obj.SpeltOut
    lines = {spec.name: 0 for spec in specs(kind) if path + spec.name in spelt_out}
    return kind(**found, origin=Origin(lines=lines))


def write_item(obj: Any, item: Item, ship_type: str, owner_label: str = "") -> None:
    """Make an object and those below it spell an item, changing as little as possible."""
    kind: type = type(item)
    with writing():
        for field in fields(kind):
            field.write(obj, getattr(item, field.spec.name), item)
        put(obj, "SpeltOut", list(_spelt_out(item, "")))
        put(obj, "ShipType", ship_type)
        show_given_values(obj, kind)
        _put_label(obj, _label(item, obj.ItemKey, owner_label))
        for spec in filter(is_own_object, specs(kind)):
            own = only_for(kind, spec) in (None, ship_type)
            items = list(children(getattr(item, spec.name))) if own or is_written(item, spec) else []
            _write_members(obj, spec, items, own and spec.name in _SHOWN_WHEN_EMPTY)


def _spelt_out(item: Item, path: str) -> Iterator[str]:
    for spec in keys_of(item):
        value = getattr(item, spec.name)
        if not spec.required and value == spec.default and is_written(item, spec):
            yield path + spec.name
        if isinstance(value, Item) and not is_own_object(spec):
            yield from _spelt_out(value, f"{path}{spec.name}.")


def _write_members(obj: Any, spec: Spec, items: list[Item], shown_when_empty: bool) -> None:
    of_ship = kind_of(obj) is Ship
    holder = obj
    if of_ship and is_list(spec):
        if not items and not shown_when_empty and not folder(obj, spec.name):
            return
        holder = _ensure_folder(obj, spec.name)
    present = members(obj, spec.name)
    objects = [
        match or _new_object(obj.Document, type(item), spec.name)
        for match, item in zip(_matches(present, items), items, strict=True)
    ]
    if objects != present:
        others = [child for child in _held(holder) if child not in present]
        setattr(holder, _link_property(holder), others + objects)
    for child in (child for child in present if child not in objects):
        _remove_object(child)
    for member, item in zip(objects, items, strict=True):
        write_item(member, item, obj.ShipType, "" if of_ship else obj.Label)


def _ensure_folder(ship_object: Any, key: str) -> Any:
    found = folder(ship_object, key)
    if found is None:
        found = ship_object.Document.addObject("App::DocumentObjectGroupPython", key.title().replace("_", ""))
        FolderObject().attach_to(found, key)
        found.Label = translate(_FOLDER_TITLES.get(key, in_words(key)))
        ship_object.Group = [*ship_object.Group, found]
    return found


def _matches(present: list[Any], items: list[Item]) -> list[Any | None]:
    """The object to reuse for each item: the one of its name, or else one that is left over."""
    named = name_property(type(items[0])) if items else None
    by_name = {getattr(candidate, named): candidate for candidate in reversed(present)} if named else {}
    found = [by_name.pop(getattr(item, "name", None), None) for item in items]
    left_over = iter([candidate for candidate in present if candidate not in found])
    return [match or next(left_over, None) for match in found]


def _new_object(document: Any, kind: type[Item], key: str) -> Any:
    from midship.workbench.model.surfaces import DRAWN, SPACES

    obj = document.addObject("Part::FeaturePython" if kind in DRAWN else "App::FeaturePython", kind.__name__)
    ItemObject().attach_to(obj, kind, key)
    obj.Visibility = kind not in SPACES
    return obj


def _remove_object(obj: Any) -> None:
    document = obj.Document
    for name in [obj.Name, *(part.Name for part in descendants(obj))]:
        document.removeObject(name)


def _label(item: Item, key: str, owner_label: str) -> str:
    if name_property(type(item)):
        return str(getattr(item, "name", ""))
    if owner_label:
        return f"{owner_label}: {translate(in_words(key)).lower()}"
    noun = translate(in_words(label(type(item))))
    return f"{noun} {getattr(item, 'name', getattr(item, 'title', ''))}".strip()


def _put_label(obj: Any, text: str) -> None:
    # FreeCAD would turn a second "Hold 3" into "Hold 001".
    labels = chain([text], (f"{text} ({number})" for number in count(2)))
    free = (label for label in labels if label == obj.Label or not obj.Document.getObjectsByLabel(label))
    put(obj, "Label", next(free))
