"""The files that a ship names. A document has no folder of its own, and a run starts in a temporary one."""

from __future__ import annotations

import hashlib
from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from functools import lru_cache
from pathlib import Path

from midship.errors import InputError
from midship.hydrostatics import read_offsets
from midship.ship.loading import Loading
from midship.ship.model import Ship
from midship.ship.schema import Item, Origin


def self_contained(ship: Ship, folder: Path = Path()) -> Ship:
    """With the hull's offsets read in, and every other file named by its whole path.

    A relative name starts in the folder of the ship's file, or without one in `folder`.
    Raises InputError for bad offsets.
    """

    def whole(item: Item, name: str) -> str:
        return str((folder / name if item.origin.file == Origin.file else item.locate(name)).absolute())

    if (loading := ship.loading).offsets:
        hull = read_offsets(Path(whole(loading, loading.offsets)), ship.particulars)
        ship = replace(ship, loading=replace(unspelt(loading, "offsets"), offsets="", hull=hull))
    return _renamed(ship, whole)


def as_in_source(ship: Ship, source: Ship, folder: Path) -> Ship:
    """Undo `self_contained` for a file in `folder`, wherever the names in `source` lead from there to the same."""
    with suppress(InputError):
        if (name := source.loading.offsets) and read_offsets(folder / name, ship.particulars) == ship.loading.hull:
            ship = replace(ship, loading=replace(unspelt(ship.loading, "hull"), offsets=name, hull=None))
    written = {str((folder / name).absolute()): name for name in (*_names(source), source.sizing.catalogue) if name}
    return _renamed(ship, lambda _, name: written.get(name, name))


def linked_contents(ship: Ship) -> str:
    """Text that changes when a file that the assessment reads does. It is empty for a ship that names none."""
    return "".join(f"# {_digest(Path(name))}\n" for name in _names(ship))


def _names(ship: Ship) -> list[str]:
    if not (keys := ship.spectral):
        return []
    return [name for name in (keys.scatter, *(source.file for one in keys.conditions for source in one.files)) if name]


def _renamed(ship: Ship, rename: Callable[[Item, str], str]) -> Ship:
    if (sizing := ship.sizing).catalogue:
        ship = replace(ship, sizing=replace(sizing, catalogue=rename(sizing, sizing.catalogue)))
    if not (keys := ship.spectral):
        return ship
    conditions = tuple(
        replace(
            one, files=tuple(replace(source, file=source.file and rename(source, source.file)) for source in one.files)
        )
        for one in keys.conditions
    )
    scatter = keys.scatter and rename(keys, keys.scatter)
    return replace(ship, spectral=replace(keys, scatter=scatter, conditions=conditions))


def unspelt(loading: Loading, key: str) -> Loading:
    """So that the key is not written with its default."""
    lines = {name: line for name, line in loading.origin.lines.items() if name != key}
    return replace(loading, origin=replace(loading.origin, lines=lines))


def _digest(path: Path) -> str:
    try:
        status = path.stat()
        return _hashed(path, status.st_mtime_ns, status.st_size) if path.is_file() else "no file"
    except (OSError, ValueError):
        return "no file"


@lru_cache(maxsize=512)
def _hashed(path: Path, *version: int) -> str:
    return hashlib.sha256(path.read_bytes()).hexdigest()
