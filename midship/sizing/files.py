"""The new ship file: its text, and writing it without harm to any other."""

from __future__ import annotations

import os
import shutil
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import TypeVar

from midship.errors import InputError
from midship.ship.schema import Item, children, keys_of

_FILE_KEYS = ("offsets", "scatter", "file", "catalogue")
_Item = TypeVar("_Item", bound=Item)


def check_target(out: Path, source: Path | None, overwrite: bool) -> None:
    """Raises InputError before any work is done."""
    try:
        if source and out.exists() and source.exists() and out.samefile(source):
            raise InputError(f"{out}: is the ship file itself. Choose another name for the new one.")
        if out.is_dir():
            raise InputError(f"{out}: is a folder. Give the name of the new ship file.")
        if os.path.lexists(out) and not overwrite:
            raise InputError(f"{out}: exists already. Choose another name, or replace it with --force.")
        out.parent.mkdir(parents=True, exist_ok=True)
        tempfile.TemporaryFile(dir=out.parent).close()
    except OSError as error:
        raise InputError(f"{out}: cannot be written: {error.strerror}.") from None


def write_ship(out: Path, text: str, overwrite: bool) -> None:
    """A file that is to be replaced stays whole until the new one is."""
    try:
        if overwrite and out.is_file():
            target = out.resolve()
            with tempfile.TemporaryDirectory(prefix=".midship-", dir=target.parent) as folder:
                scratch = Path(folder) / target.name
                scratch.write_bytes(text.encode("utf-8"))
                shutil.copymode(target, scratch)
                scratch.replace(target)
        else:
            with out.open("wb" if overwrite else "xb") as file:
                file.write(text.encode("utf-8"))
    except OSError as error:
        raise InputError(f"{out}: cannot be written: {error.strerror}.") from None


def moved(item: _Item, folder: Path) -> _Item:
    """The item with its relative paths rewritten, as seen from another folder."""
    changed = {}
    for spec in keys_of(item):
        new = value = getattr(item, spec.name)
        if inner := tuple(moved(child, folder) for child in children(value)):
            new = inner if isinstance(value, tuple) else inner[0]
        elif spec.name in _FILE_KEYS and value and isinstance(value, str) and not Path(value).is_absolute():
            new = _from(folder, item.locate(value).resolve(), value)
        if new != value:
            changed[spec.name] = new
    return replace(item, **changed)


def _from(folder: Path, file: Path, name: str) -> str:
    if not file.exists() or (folder / name).resolve() == file:
        return name
    try:
        return Path(os.path.relpath(file, folder.resolve())).as_posix()
    except ValueError:  # on another drive
        return str(file)
