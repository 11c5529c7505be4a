"""Which files of a folder are Midship's to remove: those that a run recorded, for as long as they are unchanged.

Any other file that has to make way is the user's, and is moved into a new folder `kept-N`.
"""

from __future__ import annotations

import json
import logging
import os
from collections.abc import Collection, Mapping
from itertools import count
from pathlib import Path, PureWindowsPath
from typing import Any

from midship.store.keys import file_digest

_MOST_NAMED = 4


def read_json(path: Path) -> dict[str, Any]:
    """The object that a file holds, or an empty one if it is missing or holds something else."""
    try:
        found = json.loads(path.read_bytes())
    except (OSError, ValueError, RecursionError):
        return {}
    return found if isinstance(found, dict) else {}


def recorded(record: Path) -> dict[str, str | None]:
    """The digest of each file that a record names, by its path from the record's folder."""
    files = read_json(record).get("files")
    return {name: digest for name, digest in files.items() if is_inside(name)} if isinstance(files, dict) else {}


def record_of(digests: Mapping[str, str | None]) -> bytes:
    return json.dumps({"files": digests}, indent=1, sort_keys=True).encode()


def is_inside(name: str) -> bool:
    """Whether a path stays within the folder that it starts from, on any system."""
    path = PureWindowsPath(name)
    return bool(path.parts) and not path.anchor and ".." not in path.parts


def is_users(path: Path, *own_digests: str | None) -> bool:
    """Whether removing a file would lose anything but Midship's own output, which has one of these digests."""
    return path.is_symlink() or (path.is_file() and file_digest(path) not in set(own_digests) - {None})


def keeping_folder(folder: Path) -> Path:
    """The first `kept-N` that is not there yet."""
    return next(path for number in count(1) if not os.path.lexists(path := folder / f"kept-{number}"))


def tell_of_kept(names: Collection[str], kept: Path) -> None:
    listed = ", ".join(sorted(names, key=lambda name: ("/" in name, name))[:_MOST_NAMED])
    if len(names) > _MOST_NAMED:
        listed += f" and {len(names) - _MOST_NAMED} more"
    logging.getLogger(__name__).warning(
        "Files that were changed, or that no run recorded as its own, made way for the new results: %s. "
        "They are kept in %s",
        listed,
        kept,
    )
