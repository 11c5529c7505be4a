"""The variants of a sweep. Each carries all its input, so that it can be assessed on any computer."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence
from copy import deepcopy
from dataclasses import dataclass, field
from functools import cache, cached_property
from itertools import product
from pathlib import Path

import yaml

from midship.errors import InputError
from midship.ship.model import Ship
from midship.ship.reader import parse, read_bytes, read_text
from midship.ship.rule_values import RULE_VALUES_FILE, rule_values
from midship.ship.writer import ship_text
from midship.store.keys import digest
from midship.sweep.paths import BadPath, Tree, as_tree, assign

SHIP_FILE = "ship.yaml"
WHOLE_SHIP = "ship"  # the key whose values are ship files
MOST_VARIANTS = 10_000

_FILE_KEYS = ("offsets", "scatter", "file")
_LARGEST_FILE = 200_000_000


@dataclass(frozen=True, eq=False)
class Variant:
    values: tuple[str, ...]  # one for each varied key
    files: Mapping[str, bytes] = field(default_factory=dict)  # the ship file, those that it names, the rule values
    fault: str = ""  # why there is nothing to assess

    @cached_property
    def content(self) -> str:
        return digest(self.files, self.fault)


def varied_keys(arguments: Sequence[str]) -> dict[str, list[str]]:
    """The values of each varied key, from the texts `KEY=A,B,...`. Commas within brackets part no values."""
    found: dict[str, list[str]] = {}
    for argument in arguments:
        key, _, listed = (part.strip() for part in argument.partition("="))
        values, depth = [""], 0
        for letter in listed:
            depth += (letter in "[{") - (letter in "]}")
            values[-1:] = [values[-1], ""] if letter == "," and depth == 0 else [values[-1] + letter]
        if not key or not all(value.strip() for value in values):
            raise InputError(
                f'--vary "{argument}" lacks a key or a value. Write it like holds.3.alternate=28000,30000.'
            )
        if key in found:
            raise InputError(f"--vary {key} is given twice. List all its values once.")
        found[key] = [value.strip() for value in values]
    if (count := math.prod(map(len, found.values()))) > MOST_VARIANTS:
        raise InputError(f"That makes {count} variants, and a sweep takes at most {MOST_VARIANTS}.")
    return found


def variants_of(base: Path, varied: Mapping[str, Sequence[str]]) -> list[Variant]:
    """Every combination. Raises InputError if `base` is unreadable, or if a path leads nowhere in any variant."""
    tree_of, contents = cache(_tree_of), cache(lambda path: read_bytes(path, _LARGEST_FILE, "file that a ship names"))
    tree_of(base)
    users = rule_values()
    for_all = {RULE_VALUES_FILE: contents(users.path)} if users.values else {}
    variants, bad_paths = [], []
    for values in product(*varied.values()):
        chosen = dict(zip(varied, values, strict=True))
        source = Path(chosen.pop(WHOLE_SHIP, base))
        try:
            tree, files = deepcopy(tree_of(source)), dict(for_all)
            for path, text in chosen.items():
                assign(tree, Ship, path, text)
            for number, (owner, key) in enumerate(_named_files(tree), 1):
                named = source.parent / owner[key]
                owner[key] = f"files/{number}/{named.name}"
                files[owner[key]] = contents(named)
            variants.append(Variant(values, {SHIP_FILE: _text_of(tree).encode("utf-8"), **files}))
        except InputError as error:
            variants.append(Variant(values, fault=str(error)))
            if isinstance(error, BadPath):
                bad_paths.append(error)
    if len(bad_paths) == len(variants):
        raise bad_paths[0]
    return variants


def _tree_of(path: Path) -> Tree:
    ship, problems = parse(read_text(path), str(path))
    if ship is None or problems:
        raise InputError(problems)
    tree: Tree = as_tree(ship_text(ship))
    return tree


def _text_of(tree: Tree) -> str:
    """The ship file as the writer spells it, so that equal ships are equal text. A faulty one stays as asked for."""
    text = yaml.safe_dump(tree, sort_keys=False, allow_unicode=True)
    ship, problems = parse(text, SHIP_FILE)
    return text if ship is None or problems else ship_text(ship)


def _named_files(value: object) -> Iterator[tuple[Tree, str]]:
    if isinstance(value, dict):
        yield from ((value, key) for key in _FILE_KEYS if value.get(key) and isinstance(value[key], str))
        value = list(value.values())
    for member in value if isinstance(value, list) else ():
        yield from _named_files(member)
