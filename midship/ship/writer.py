"""From a `Ship` to the text of a ship file."""

from __future__ import annotations

import re
import sys
from collections.abc import Iterator

import yaml

from midship.ship.model import Ship
from midship.ship.schema import AUTO, Item, Spec, keys_of

WIDTH = 120

_SAFE_WITHOUT_QUOTES = re.compile(r"[A-Za-z]([A-Za-z0-9 .+()/_-]*[A-Za-z0-9.)])?")
_YAML_WORDS = {"null", "true", "false", "yes", "no", "on", "off"}


def ship_text(ship: Ship) -> str:
    """YAML that the reader turns into an equal ship. What was left out stays left out."""
    return "".join(f"{line}\n" for line in _item_lines(ship, WIDTH))


def is_written(item: Item, spec: Spec) -> bool:
    """Whether a key belongs in the file: it differs from its default, or the default was spelt out."""
    value = getattr(item, spec.name)
    if spec.required or value != spec.default:
        return True
    return spec.name in item.origin.lines and not stands_for_nothing(value, spec)


def stands_for_nothing(value: object, spec: Spec) -> bool:
    """Whether a value can be spelt only by leaving its key out."""
    return value is None or (spec.type is float and bool(spec.derived) and value == spec.default == AUTO)


def inline(value: object) -> str:
    """Any value of the ship description, on one line."""
    if isinstance(value, Item):
        return "{" + ", ".join(f"{key}: {inline(member)}" for key, member in _entries(value)) + "}"
    if isinstance(value, tuple | list):
        return "[" + ", ".join(map(inline, value)) + "]"
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, int | float):
        return repr(float(value)).removesuffix(".0")
    if value is None:
        return "null"
    text = str(value)
    if _SAFE_WITHOUT_QUOTES.fullmatch(text) and text.lower() not in _YAML_WORDS:
        return text
    return yaml.safe_dump(text, default_style='"', allow_unicode=True, width=sys.maxsize).rstrip("\n")


def entry_lines(key: str, value: object, width: int = WIDTH) -> list[str]:
    """A key and its value in block style."""
    line = f"{key}: {inline(value)}"
    if isinstance(value, Item) and len(line) > width:
        return [f"{key}:", *(f"  {inner}" for inner in _item_lines(value, width - 2))]
    if isinstance(value, tuple) and value and (len(line) > width or isinstance(value[0], Item)):
        return [f"{key}:", *(f"  {inner}" for member in value for inner in member_lines(member, width - 2))]
    return [line]


def member_lines(member: object, width: int = WIDTH) -> list[str]:
    """One member of a list in block style."""
    line = f"- {inline(member)}"
    if len(line) <= width or not isinstance(member, Item):
        return [line]
    first, *rest = _item_lines(member, width - 2)
    return [f"- {first}", *(f"  {inner}" for inner in rest)]


def _item_lines(item: Item, width: int) -> list[str]:
    return [line for key, value in _entries(item) for line in entry_lines(key, value, width)]


def _entries(item: Item) -> Iterator[tuple[str, object]]:
    for spec in sorted(keys_of(item), key=lambda spec: spec.key not in ("format", "name")):
        if spec.key == "format" or is_written(item, spec):
            yield spec.key, getattr(item, spec.name)
