"""The keys of the ship description as FreeCAD properties. All of it is derived from `specs`."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cache, cached_property
from typing import Any

import FreeCAD

from midship.editing.starting import starting_item, starting_value
from midship.editing.texts import bare_type, choices, from_text, is_list, item_type, to_text
from midship.ship.scantlings import Coaming, CrossDeck, Point, SideFrames, Stool
from midship.ship.schema import Item, Spec, specs
from midship.ship.types import only_for
from midship.ship.writer import stands_for_nothing
from midship.workbench.common import translate

_HIDDEN_MODE = 2
DIGITS = 12  # more than any drawing has, and few enough to undo the noise of converting units

_QUANTITIES = {  # the property's type, and the size of the unit in FreeCAD's mm, kg and degrees
    "m": ("Distance", 1e3),
    "mm": ("Distance", 1.0),
    "degrees": ("Angle", 1.0),
    "t": ("Quantity", 1e3),
    "t/m³": ("Quantity", 1e-6),
}
_DIMENSIONS = {"t": "kg", "t/m³": "kg/mm^3"}
# FreeCAD would show a moment as an energy, in kWh. It is a plain number, with the unit in its name.
_SUFFIXES = {"kN·m": "KNm"}
_TAKEN = {"Name", "Label", "Shape", "Group", "Placement", "Visibility", "State", "Content", "Document", "Module"}
# A document holds a choice for every key. With these options, as saved, the first one stood for the default.
_EARLIER_OPTIONS = {"Ellipse": ["model", "rule"]}
_DRAWN_APART = (Stool, SideFrames, CrossDeck, Coaming)


def is_own_object(spec: Spec) -> bool:
    """Whether a key's items are objects in the tree. Other items are groups of their owner's properties."""
    kind = item_type(spec)
    return kind is not None and (is_list(spec) or kind in _DRAWN_APART or any(map(is_own_object, specs(kind))))


@dataclass(frozen=True)
class Field:
    """One key: a property, two for a point, or a group of them for an item."""

    spec: Spec
    name: str
    group: str
    only: str | None  # the type of ship that alone has it
    members: tuple[Field, ...] = ()

    @cached_property
    def kind(self) -> Any:
        return bare_type(self.spec.type)

    @cached_property
    def switch(self) -> str | None:
        """The property that says whether the key is given, where no value can stand for leaving it out."""
        if self.spec.required or self.spec.default is not None:
            return None
        if self.members:
            return f"{self.name}_Present"
        low, high = self.spec.limits or (0, 0)
        can_be_zero = self.kind in (int, float) and low <= 0 <= high
        return f"{self.name}Given" if can_be_zero or self.kind in (Point, bool) else None

    @cached_property
    def names(self) -> tuple[str, ...]:
        """The properties that hold its value."""
        if self.members:
            return ()
        return (f"{self.name}Y", f"{self.name}Z") if self.kind == Point else (self.name,)

    @cached_property
    def options(self) -> list[str]:
        words = list(choices(self.kind))
        return [f"({self.spec.derived or 'none'})", *words] if words and self._may_be_none else words

    @cached_property
    def _may_be_none(self) -> bool:
        return not self.spec.required and self.spec.default is None

    @cached_property
    def _type(self) -> str:
        if self.options:
            return "Enumeration"
        if self.kind in (float, Point):
            return _QUANTITIES.get(self.spec.unit, ("Float",))[0]
        lists = {tuple[int, ...]: "IntegerList", tuple[str, ...]: "StringList"}
        return ({bool: "Bool", int: "Integer"} | lists).get(self.kind, "String")

    @cached_property
    def tooltip(self) -> str:
        spec, sentences = self.spec, [translate(self.spec.doc)]
        if spec.limits:
            limits = translate("From {low:.10g} to {high:.10g} {unit}")
            sentences.append(limits.format(low=spec.limits[0], high=spec.limits[1], unit=spec.unit).strip())
        if spec.derived or (self._may_be_none and not self.members):
            number = self.kind in (int, float) and not self.switch
            lead = translate("0 leaves it out") if number else translate("It can be left out")
            sentences.append(f"{lead}: {translate(spec.derived)}" if spec.derived else lead)
        return ". ".join(sentences) + "."

    def install(self, obj: Any) -> None:
        """Add what the object lacks, with the key's default, and renew what a file does not keep."""
        missing = [name for name in self.names if name not in obj.PropertiesList]
        if self.switch and self.switch not in obj.PropertiesList:
            obj.addProperty("App::PropertyBool", self.switch, self.group, self.tooltip)
            if self.kind is bool and not missing:  # it was saved when the key could not be left out
                setattr(obj, self.switch, getattr(obj, self.name) or self.spec.name in obj.SpeltOut)
        for member in self.members:
            member.install(obj)
        for name in self.names:
            if name in missing:
                obj.addProperty(f"App::Property{self._type}", name, self.group, self.tooltip)
            obj.setDocumentationOfProperty(name, self.tooltip)
            if self._type == "Quantity":
                setattr(obj, name, FreeCAD.Units.Unit(_DIMENSIONS[self.spec.unit]))
            if self.options and obj.getEnumerationsOfProperty(name) != self.options:
                self._renew_options(obj, None if missing else getattr(obj, name))
        if missing:
            self.write(obj, starting_value(self.spec) if self.spec.required else self.spec.default)

    def _renew_options(self, obj: Any, chosen: str | None) -> None:
        earlier = _EARLIER_OPTIONS.get(self.name)
        was_default = earlier and obj.getEnumerationsOfProperty(self.name) == earlier and chosen == earlier[0]
        if was_default and self.spec.name not in obj.SpeltOut:
            chosen = self.spec.default
        # A word that is no longer known stays chosen, so that it is refused and not replaced in silence.
        kept = [chosen] if chosen and chosen not in self.options and not chosen.startswith("(") else []
        setattr(obj, self.name, self.options + kept)
        setattr(obj, self.name, chosen if chosen in self.options + kept else self.options[0])

    def read(self, obj: Any) -> Any:
        """The value of a key that is no item. Raises InputError for text that spells none."""
        if self.switch and not getattr(obj, self.switch):
            return None
        if self.kind == Point:
            return tuple(self._number(obj, name) for name in self.names)
        value: Any = self._number(obj, self.name) if self.kind is float else getattr(obj, self.name)
        if self.options:
            return None if value.startswith("(") else value
        if self._type == "String":
            return value if self.kind is str and value else from_text(value, self.spec)
        if isinstance(value, list):
            return tuple(value)
        return None if self._may_be_none and not self.switch and not value else value

    def _number(self, obj: Any, name: str) -> float:
        return float(f"{float(getattr(obj, name)) / self._scale:.{DIGITS}g}")

    @cached_property
    def _scale(self) -> float:
        return _QUANTITIES.get(self.spec.unit, ("", 1.0))[1]

    def write(self, obj: Any, value: Any, owner: Item | None = None) -> None:
        if self.switch:
            put(obj, self.switch, value is not None)
        if self.members:
            item = value or starting_item(self.kind, owner)
            for member in self.members:
                member.write(obj, getattr(item, member.spec.name), item)
        elif self.kind in (float, Point):
            numbers = value if isinstance(value, tuple) else (value or 0.0,) * len(self.names)
            for name, number in zip(self.names, numbers, strict=True):
                if self._number(obj, name) != number:
                    setattr(obj, name, float(number * self._scale))
        elif self.options:
            put(obj, self.name, self.options[0] if value is None else value)
        elif self._type == "String":
            put(obj, self.name, to_text(value, self.spec))
        elif self._type.endswith("List"):
            put(obj, self.name, list(value or ()))
        else:
            put(obj, self.name, self.kind() if stands_for_nothing(value, self.spec) else value)

    def _is_given(self, obj: Any) -> bool:
        return not self.members and not self.spec.required and self.read(obj) != self.spec.default

    def editor_modes(self, obj: Any, shown: bool = True) -> Iterator[tuple[str, int]]:
        """Values are hidden while their switch is off, and in a type of ship that does not have them.

        One that such a ship has nevertheless is shown, so that it can be taken out.
        """
        shown = shown and (self.only in (None, ship_type_of(obj)) or self._is_given(obj))
        if self.switch:
            yield self.switch, 0 if shown else _HIDDEN_MODE
            shown = shown and getattr(obj, self.switch)
        yield from ((name, 0 if shown and self.spec.key != "format" else _HIDDEN_MODE) for name in self.names)
        for member in self.members:
            yield from member.editor_modes(obj, shown)


@cache
def fields(kind: type, path: str = "") -> tuple[Field, ...]:
    """The keys that an object holds in its own properties. The editor shows `Ring_Depth` as Depth, under Ring."""

    def field(spec: Spec) -> Field:
        word = spec.key.title().replace("_", "") + _SUFFIXES.get(spec.unit, "")
        if inner := item_type(spec):
            # FreeCAD 0.20 shortens the names only in a group whose own name has no inner capital.
            group = f"{path}_{spec.key}" if path else spec.key.capitalize()
            # Groups are sorted by name, and the object's own values belong at the top.
            group = group if group > "Base" else f"{kind.__name__}_{spec.key}"
            return Field(spec, group, group, only_for(kind, spec), fields(inner, group))
        group = path or "Base"
        return Field(spec, f"{group}_{word}" if path or word in _TAKEN else word, group, only_for(kind, spec))

    return tuple(field(spec) for spec in specs(kind) if not is_own_object(spec))


def ship_type_of(obj: Any) -> str:
    """The type of the ship that an item's object belongs to."""
    return obj.ShipType or "bulk carrier"


def put(obj: Any, name: str, value: object) -> None:
    """Set a property only if that changes it, so that nothing is touched or stored for Undo in vain."""
    if getattr(obj, name) != value:
        setattr(obj, name, value)


def show_given_values(obj: Any, kind: type) -> None:
    for field in fields(kind):
        for name, mode in field.editor_modes(obj):
            if ("Hidden" in obj.getEditorMode(name)) != (mode == _HIDDEN_MODE):
                obj.setEditorMode(name, mode)
