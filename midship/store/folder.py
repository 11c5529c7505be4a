"""Where stored work lives, and how much of it there may be."""

from __future__ import annotations

import math
import os
import re
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

from midship.errors import InputError

GB = 10**9
DEFAULT_LIMIT_GB = 4.0
WHOLE, UNFINISHED = ".zip", ".part"

_OWN_NAME = re.compile(r"([a-z]+)-[0-9a-f]{64}(\.zip|\.\w+\.part)")
_ABANDONED_SECONDS = 3600


class Entry(NamedTuple):
    used: float  # when, in seconds since the epoch
    path: Path
    kind: str
    size: int  # bytes


def store_folder() -> Path:
    """MIDSHIP_CACHE, or else a folder in the user's own cache."""
    if chosen := os.environ.get("MIDSHIP_CACHE"):
        return Path(chosen).expanduser().absolute()
    if sys.platform == "win32":
        return Path(os.environ.get("LOCALAPPDATA") or Path.home() / "AppData" / "Local") / "Midship" / "Cache"
    if sys.platform == "darwin":
        return Path.home() / "Library" / "Caches" / "Midship"
    base = Path(os.environ.get("XDG_CACHE_HOME", ""))
    return (base if base.is_absolute() else Path.home() / ".cache") / "midship"


def size_limit() -> int:
    """The greatest size of the store, in bytes."""
    text = os.environ.get("MIDSHIP_CACHE_GB") or str(DEFAULT_LIMIT_GB)
    with suppress(ValueError):
        if 0 <= float(text) * GB < math.inf:
            return int(float(text) * GB)
    raise InputError(f'MIDSHIP_CACHE_GB is "{text}". Set it to a size in GB, such as 2.5, or unset it.')


def is_private(path: Path, status: os.stat_result) -> bool:
    """Whether only this user can have written a file or folder. Windows has no owner to ask, but guards the home."""
    if hasattr(os, "geteuid"):
        return status.st_uid == os.geteuid() and not status.st_mode & 0o022
    return path.resolve().is_relative_to(Path.home().resolve())


def entries(folder: Path) -> list[Entry]:
    """Midship's own files there, the least recently used first. No other file is ever counted or removed."""
    found = []
    with suppress(OSError):
        for path in folder.iterdir():
            if named := _OWN_NAME.fullmatch(path.name):
                with suppress(OSError):  # another run has just removed it
                    status = path.lstat()
                    found.append(Entry(status.st_mtime, path, named[1], status.st_size))
    return sorted(found)


def trim(folder: Path, limit: int) -> None:
    """Remove the least recently used entries until the rest fit, and whatever a killed run left unfinished."""
    bytes_left = limit
    for entry in reversed(entries(folder)):
        if entry.path.suffix == WHOLE:
            bytes_left -= entry.size
        if bytes_left < 0 if entry.path.suffix == WHOLE else time.time() - entry.used > _ABANDONED_SECONDS:
            with suppress(OSError):
                entry.path.unlink()


def clear(folder: Path) -> None:
    for entry in entries(folder):
        try:
            entry.path.unlink(missing_ok=True)
        except OSError as error:
            raise InputError(f"{entry.path}: cannot be removed: {error.strerror}.") from None
