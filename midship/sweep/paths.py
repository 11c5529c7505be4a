"""Changes a ship file's keys by paths such as `holds.3.alternate` or `strakes.bottom *.thickness`."""

from __future__ import annotations

from collections.abc import Iterator
from fnmatch import fnmatchcase
from typing import Any, get_args, get_origin

import yaml

from midship.errors import InputError
from midship.ship.schema import Item, Spec, specs
from midship.ship.values import suggestion
from midship.ship.writer import inline

Tree = dict[str, Any]  # a ship file's keys; every single value is text, for the reader to judge


class BadPath(InputError):
    """The path leads nowhere in this ship."""


def as_tree(text: str) -> Any:
    return yaml.load(text, yaml.BaseLoader)


def assign(tree: Tree, kind: type, path: str, text: str) -> None:
    """Give a value to every key that the path leads to. `90%` scales what is there, and `default` leaves it out."""
    try:
        found = list(_places(tree, kind, path))
    except BadPath as error:
        raise BadPath(f"--vary {path}: {error}") from None
    for owner, spec in found:
        if text == "default":
            owner.pop(spec.key, None)
        elif text.endswith("%") and spec.type is not str:
            try:
                given = float(owner.get(spec.key, "" if spec.derived else spec.default))
                owner[spec.key] = f"{given * float(text[:-1]) / 100:.10g}"
            except (TypeError, ValueError):
                raise InputError(f'{path}: "{text}" needs a number before the %, and one in the ship file.') from None
        else:
            try:
                owner[spec.key] = as_tree(text) if text.startswith(("[", "{")) else text
            except (yaml.YAMLError, RecursionError):
                raise InputError(f'{path}: "{text}" is no list like [2, 3] and no item like {{radius: 2}}.') from None


def _places(tree: Tree, kind: type, path: str) -> Iterator[tuple[Tree, Spec]]:
    key, _, rest = path.partition(".")
    known = {spec.key: spec for spec in specs(kind)}
    if (spec := known.get(key.strip().lower().replace(" ", "_"))) is None:
        raise BadPath(f'there is no key "{key}". {suggestion(key, known)}')
    inner = next((candidate for candidate in (spec.type, *get_args(spec.type)) if _is_item(candidate)), None)
    if not rest:
        yield tree, spec
    elif inner is None:
        raise BadPath(f'"{key}" has no keys of its own, so the path must end there.')
    elif get_origin(spec.type) is tuple:
        members, rest = _members(tree.get(spec.key, []), key, rest)
        for member in members:
            yield from _places(member, inner, rest)
    else:
        default = as_tree(inline(spec.default)) if spec.default else {}
        if not isinstance(tree.setdefault(spec.key, default), dict):
            raise BadPath(f'another --vary has made "{key}" a single value.')
        yield from _places(tree[spec.key], inner, rest)


def _members(listed: Any, key: str, path: str) -> tuple[list[Tree], str]:
    """The members that the path starts with, by name, number or else place in the list; and the rest of the path."""
    named = [
        (str(member.get("name", member.get("number", place))), member)
        for place, member in enumerate(listed, 1)
        if isinstance(member, dict)
    ]
    # A name may have points in it, so the longest that fits is taken.
    splits = [(path[:at], path[at + 1 :]) for at, letter in enumerate(path) if letter == "."]
    for fits in (str.__eq__, fnmatchcase):
        for pattern, rest in splits[::-1] if fits is str.__eq__ else splits:
            if members := [member for name, member in named if fits(name, pattern)]:
                return members, rest
    if not splits:
        raise BadPath(f"name one of the {key} and then one of its keys, as in {key}.NAME.KEY.")
    raise BadPath(f'none of the {key} is "{splits[0][0]}". {suggestion(splits[0][0], [name for name, _ in named])}')


def _is_item(kind: object) -> bool:
    return get_origin(kind) is None and isinstance(kind, type) and issubclass(kind, Item)
