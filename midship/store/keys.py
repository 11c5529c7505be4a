"""Digests of content: of values, of files, and of the software that does the work."""

from __future__ import annotations

import dataclasses
import hashlib
import os
import platform
import sys
import time
from collections.abc import Iterator, Mapping
from functools import cache, lru_cache
from importlib import metadata
from pathlib import Path, PurePath

import numpy as np

_LOADED = time.time()
_PACKAGE = Path(__file__).parents[1]
_PARTS = ("midship", "solvers", "resources")
_LEFT_OUT = (
    *("midship/solvers", "midship/resources"),  # in a wheel; they count as parts
    *("midship/workbench", "resources/icons", "resources/translations", "resources/ships"),
)
_LIBRARIES = ("numpy", "scipy", "PyYAML", "cvxopt", "openpyxl", "capytaine")


def digest(*values: object) -> str:
    """SHA-256 of plain values, arrays, and sequences, mappings and dataclasses of them."""
    found = hashlib.sha256()
    for piece in _pieces(values):
        found.update(piece)
    return found.hexdigest()


def _pieces(value: object) -> Iterator[bytes | memoryview]:
    if value is None or isinstance(value, str | bytes | int | float):
        yield f"{value!r};".encode("utf-8", "backslashreplace")
    elif isinstance(value, np.ndarray | np.generic) and not value.dtype.hasobject:
        yield f"array {value.dtype.str} {value.shape};".encode()
        yield np.ascontiguousarray(value).reshape(-1).view(np.uint8).data
    elif isinstance(value, PurePath):
        yield from _pieces(str(value))
    elif isinstance(value, tuple | list):
        yield b"sequence %d;" % len(value)
        for member in value:
            yield from _pieces(member)
    elif isinstance(value, Mapping):
        yield b"mapping;"
        yield from _pieces(list(value.items()))
    elif dataclasses.is_dataclass(value):
        yield f"{type(value).__qualname__};".encode()
        yield from _pieces([getattr(value, field.name) for field in dataclasses.fields(value)])
    else:
        raise TypeError(f"a {type(value).__name__} cannot be part of a key")


def file_digest(path: Path) -> str | None:
    """SHA-256 of a file, or None if there is no such file to read."""
    found = hashlib.sha256()
    try:
        if not path.is_file():
            return None
        with path.open("rb") as file:
            while block := file.read(1 << 20):
                found.update(block)
    except (OSError, ValueError):
        return None
    return found.hexdigest()


def software_digest() -> str | None:
    """A digest of Midship's code and resources, Python and the libraries.

    None if Midship's files have changed since it was loaded, as they then no longer tell what is running.
    """
    try:
        stamps = {name: stamp for part in _PARTS for name, stamp in _stamps(_folder_of(part), part)}
    except OSError:
        return None
    if any(_LOADED < changed <= time.time() for _, changed in stamps.values()):
        return None
    return digest(_code_digest(tuple(sorted(stamps.items()))), _versions())


def _folder_of(part: str) -> Path:
    """The folder of a part of Midship. In a checkout it lies beside the package, and in a wheel inside it."""
    return _PACKAGE / part if (_PACKAGE / part).is_dir() else _PACKAGE if part == "midship" else _PACKAGE.parent / part


def _stamps(folder: str | Path, name: str) -> Iterator[tuple[str, tuple[str, float]]]:
    """The name of each file that bears on results, with its path and its time of change."""
    for entry in list(os.scandir(folder)):
        if entry.name.startswith((".", "__pycache__")) or f"{name}/{entry.name}" in _LEFT_OUT:
            continue
        if entry.is_dir():
            yield from _stamps(entry.path, f"{name}/{entry.name}")
        else:
            yield f"{name}/{entry.name}", (entry.path, entry.stat().st_mtime)


@lru_cache(maxsize=1)
def _code_digest(stamps: tuple[tuple[str, tuple[str, float]], ...]) -> str:
    return digest([(name, file_digest(Path(path))) for name, (path, _) in stamps])


@cache
def _versions() -> list[str | None]:
    def version(library: str) -> str | None:
        try:
            return metadata.version(library)
        except metadata.PackageNotFoundError:
            return None

    return [sys.version, sys.platform, platform.machine(), np.__version__, *map(version, _LIBRARIES)]
