"""How a field of the ship description states its meaning, unit, range and default, and where it was written."""

from __future__ import annotations

import dataclasses
from collections.abc import Iterator, Mapping
from dataclasses import MISSING, dataclass, field
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any, TypeVar, get_type_hints

if TYPE_CHECKING:
    from midship.ship.model import Ship

# Stands for a positive quantity that was left out and is worked out from the others.
AUTO = 0.0

_Item = TypeVar("_Item", bound="Item")


@dataclass(frozen=True, eq=False)
class Spec:
    """One key of the ship file."""

    doc: str
    unit: str = ""
    limits: tuple[float, float] | None = None
    derived: str = ""  # how the value is found when it is left out
    key: str = ""
    name: str = ""
    type: Any = None
    default: Any = None
    required: bool = False


def entry(
    doc: str,
    unit: str = "",
    limits: tuple[float, float] | None = None,
    *,
    default: Any = MISSING,
    derived: str = "",
    key: str = "",
) -> Any:
    """A dataclass field that is also a key of the ship file."""
    if derived and default is MISSING:
        default = AUTO
    return field(default=default, metadata={"spec": Spec(doc, unit, limits, derived, key)})


@dataclass(frozen=True, eq=False)
class Origin:
    """The place in a file where an item was written."""

    file: str = "ship"
    line: int = 0
    lines: Mapping[str, int] = field(default_factory=dict)  # by field name

    def at(self, name: str = "") -> str:
        line = self.lines.get(name, self.line)
        return f"{self.file}:{line}" if line else self.file


@dataclass(frozen=True, kw_only=True)
class Item:
    """Base of everything in the ship description."""

    origin: Origin = field(default=Origin(), compare=False, repr=False)

    def problem(self, message: str, name: str = "") -> str:
        """An error message that leads with the file, line and item."""
        return f"{self.origin.at(name)}: {label(type(self), getattr(self, 'name', ''))}: {message}"

    def faults(self, ship: Ship) -> Iterator[str]:
        """What is wrong between this item and the rest of the ship, whose dimensions have their defaults."""
        return iter(())

    def locate(self, file: str) -> Path:
        """A file that the item names. A relative path starts in the folder of the ship file."""
        return Path(self.origin.file).parent / file


def label(kind: type, name: object = "") -> str:
    """How messages call an item: `strake "keel"`, `hold 3`, `cross deck`."""
    noun = "".join(f" {letter.lower()}" if letter.isupper() else letter for letter in kind.__name__).strip()
    if not name or noun == "ship":
        return noun
    return f"{noun} {name}" if noun == "hold" else f'{noun} "{name}"'


def in_words(key: str) -> str:
    return key.replace("_", " ").capitalize()


@cache
def specs(kind: type) -> tuple[Spec, ...]:
    """The keys of a kind of item, in the order of the file."""
    hints = get_type_hints(kind)
    return tuple(
        dataclasses.replace(
            spec,
            key=spec.key or attribute.name,
            name=attribute.name,
            type=hints[attribute.name],
            default=None if attribute.default is MISSING else attribute.default,
            required=attribute.default is MISSING,
        )
        for attribute in dataclasses.fields(kind)
        if (spec := attribute.metadata.get("spec"))
    )


def keys_of(item: object) -> tuple[Spec, ...]:
    """The keys of an item, in the order of the file."""
    kind: type = type(item)
    return specs(kind)


def filled(item: _Item, **values: float) -> _Item:
    """The item with these values for those of its keys that were left out."""
    left_out: dict[str, Any] = {name: value for name, value in values.items() if getattr(item, name) == AUTO}
    return dataclasses.replace(item, **left_out)


def children(value: object) -> Iterator[Item]:
    """The items held by a field's value."""
    for member in value if isinstance(value, tuple) else (value,):
        if isinstance(member, Item):
            yield member


def walk(item: Item) -> Iterator[Item]:
    """An item and every item in it."""
    yield item
    kind: type = type(item)
    for spec in specs(kind):
        for child in children(getattr(item, spec.name)):
            yield from walk(child)
