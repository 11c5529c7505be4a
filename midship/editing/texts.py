"""Values of the ship description as a user types them into a form, and the check that every edit has to pass."""

from __future__ import annotations

import re
from functools import lru_cache
from types import UnionType
from typing import Any, Literal, Union, get_args, get_origin

import yaml

from midship.design import prepare
from midship.errors import InputError
from midship.prepared import Design
from midship.ship import values
from midship.ship.model import Ship
from midship.ship.reader import parse, scalar
from midship.ship.scantlings import Grade
from midship.ship.schema import Item, Spec
from midship.ship.steel import YIELD_STRESS
from midship.ship.writer import inline, ship_text, stands_for_nothing


def bare_type(kind: Any) -> Any:
    """X, of `X | None`."""
    return get_args(kind)[0] if get_origin(kind) in (Union, UnionType) else kind


def item_type(spec: Spec) -> type | None:
    """The kind of item that a key holds, singly or in a list."""
    kind = bare_type(spec.type)
    kind = get_args(kind)[0] if get_origin(kind) is tuple else kind
    return kind if isinstance(kind, type) and get_origin(kind) is None and issubclass(kind, Item) else None


def is_list(spec: Spec) -> bool:
    kind = bare_type(spec.type)
    return get_origin(kind) is tuple and get_args(kind)[-1] is Ellipsis


def choices(kind: Any) -> tuple[str, ...]:
    """The words that a value of this type can be; none if it is not one of a fixed set."""
    kind = bare_type(kind)
    if kind is Grade:
        return tuple(YIELD_STRESS)
    return get_args(kind) if get_origin(kind) is Literal else ()


def to_text(value: object, spec: Spec) -> str:
    """A value as the ship file spells it, less quotes and a list's outer brackets. What is left out is empty."""
    if stands_for_nothing(value, spec):
        return ""
    if isinstance(value, tuple):
        return inline(value)[1:-1]
    return inline(value) if isinstance(value, int | float) else str(value)


def from_text(text: str, spec: Spec) -> Any:
    """The reverse of `to_text`. Raises InputError that names the key."""
    kind = bare_type(spec.type)
    try:
        if not text.strip():
            if spec.required:
                raise values.BadValue("has no value")
            return spec.default
        return _value(_members(text, kind) if get_origin(kind) is tuple else text, kind, spec)
    except values.BadValue as error:
        raise InputError(f"{spec.key} {error}") from None


def _members(text: str, kind: Any) -> list[Any]:
    try:
        members = yaml.load(f"[{text}]", Loader=yaml.BaseLoader)
    except (yaml.YAMLError, RecursionError):
        raise values.BadValue(f'"{text}" is not a list. Check its commas and brackets') from None
    given, wanted = _depth(members), str(kind).count("tuple[")
    if given > wanted and len(members) == 1:
        return members[0]
    return [members] if given < wanted else members


def _depth(members: object) -> int:
    return 1 + _depth(members[0]) if isinstance(members, list) and members else 0


def _value(given: Any, kind: Any, spec: Spec) -> Any:
    if get_origin(kind) is tuple:
        kinds = get_args(kind)
        if not isinstance(given, list) or (kinds[-1] is not Ellipsis and len(given) != len(kinds)):
            raise values.BadValue("needs pairs, like [2, 3], with a point for decimals")
        return tuple(_value(member, kinds[0], spec) for member in given)
    if not isinstance(given, str):
        raise values.BadValue("has a list where a single value belongs")
    return scalar(kind, spec, given if kind is str else given.strip())


@lru_cache(maxsize=8)
def parsed(text: str) -> tuple[Ship | None, list[str]]:
    """The ship in a text, cached because each edit starts from the text that the one before it ended with."""
    return parse(text, "ship")


def reread(ship: Ship) -> Ship:
    """The ship as its own file reads. Raises InputError for any single value that a file could not hold."""
    found, problems = parsed(ship_text(ship))
    if found is None or problems:
        raise InputError(map(_without_place, problems))
    return found


def checked(ship: Ship) -> Design:
    """`prepare` a ship that came from no file: ranges are checked too, and messages name items, not lines."""
    found = reread(ship)
    try:
        return prepare(found)
    except InputError as error:
        raise InputError(map(_without_place, error.problems)) from None


def _without_place(problem: str) -> str:
    return re.sub(r"^ship(:\d+)?: ", "", problem)
