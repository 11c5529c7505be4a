"""From a document to a ship file, and to STEP."""

from __future__ import annotations

import base64
import os
import shutil
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import count
from pathlib import Path
from typing import Any

from midship.editing.texts import checked, parsed
from midship.errors import InputError
from midship.ship.patching import patched
from midship.ship.reader import read_text
from midship.ship.writer import ship_text
from midship.viewing.linked_files import as_in_source
from midship.workbench.common import translate
from midship.workbench.model.document import remember_file, ship_of
from midship.workbench.model.shapes import shape_objects


def save_ship_file(ship_object: Any, path: str | os.PathLike[str]) -> list[str]:
    """Write the ship file, keeping the comments and layout of the one it came from. Returns what to tell the user."""
    path, ship = Path(path), ship_of(ship_object)
    checked(ship)
    source, notes = base64.b64decode(ship_object.SourceBytes), []
    data = ship_text(ship).encode()
    if source:
        text = _decoded(source)
        written = parsed(text)[0]
        result = patched(text, as_in_source(ship, written, path.parent) if written else ship)
        data = source if result.text == text else result.text.encode()
        if not result.layout_kept:
            notes.append(translate("The changes did not fit the file's layout, so it was written afresh."))
        if result.stray_comments:
            notes.append(translate("Comments whose lines are gone were moved to the end of the file."))
    with _replacing(path) as scratch:
        scratch.write_bytes(data)
        if path.is_file() and path.read_bytes() not in (source, data):
            backups = (path.with_name(f"{path.name}.{number}.bak") for number in count(1))
            backup = shutil.copy2(path, next(backup for backup in backups if not backup.exists()))
            notes.append(translate("The file held something else, which is kept as {file}.").format(file=backup))
    remember_file(ship_object, path, data)
    return notes


def export_step(ship_object: Any, path: str | os.PathLike[str]) -> None:
    """Write the mid-surfaces of the steel, named as in the tree. Holds and tanks are left out."""
    import Import  # type: ignore[import-not-found]

    checked(ship_of(ship_object))
    ship_object.Document.recompute()
    steel = [obj for _, obj in shape_objects(ship_object) if obj.Shape.Faces and not obj.Shape.Solids]
    with _replacing(Path(path), ".step") as scratch:
        Import.export(steel, str(scratch), exportHidden=True)


def _decoded(data: bytes) -> str:
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder) / "ship.yaml"
        path.write_bytes(data)
        return read_text(path)


@contextmanager
def _replacing(path: Path, suffix: str = "") -> Iterator[Path]:
    """A scratch file that takes the place of `path` once it is whole."""
    target = path.resolve()
    try:
        with tempfile.TemporaryDirectory(dir=target.parent, prefix=".midship-") as folder:
            scratch = Path(folder) / (target.stem + suffix)
            yield scratch
            if target.is_file():
                shutil.copymode(target, scratch)
            scratch.replace(target)
    except OSError as error:
        message = translate("{file}: cannot be written: {reason}.")
        raise InputError(message.format(file=path, reason=error.strerror)) from None
