"""The store. Each entry is one zip file, which appears whole or not at all and whose checksums show any damage."""

from __future__ import annotations

import logging
import os
import pickle
import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from contextvars import ContextVar
from dataclasses import dataclass
from pathlib import Path
from typing import IO, Any, TypeVar
from zipfile import ZipFile, ZipInfo

from midship.store.folder import UNFINISHED, WHOLE, is_private, size_limit, store_folder, trim
from midship.store.keys import digest, software_digest

logger = logging.getLogger(__name__)

_Value = TypeVar("_Value")
_FILES = "files/"
_current: ContextVar[Store | None] = ContextVar("store", default=None)


@dataclass(frozen=True)
class Store:
    """Nothing that goes wrong in it stops a run: the work is then done afresh."""

    folder: Path
    limit: int  # bytes
    software: str

    def key(self, kind: str, *inputs: object) -> str:
        return f"{kind}-{digest(self.software, *inputs)}"

    def has(self, key: str) -> bool:
        return (self.folder / f"{key}{WHOLE}").exists()

    def read(self, key: str, *names: str, files: Path | None = None) -> list[Any] | None:
        """The named values of an entry, or None. Its files are copied into the empty folder `files`."""
        path = self.folder / f"{key}{WHOLE}"
        try:
            # Unpickling runs code, so the owner is asked of the very file that is read.
            with path.open("rb") as file:
                if not is_private(path, os.fstat(file.fileno())):
                    raise ValueError("somebody else could have written it")
                values = _unpacked(file, key, names, files)
        except FileNotFoundError:
            values = None
        except Exception as error:
            logger.warning("The stored work in %s cannot be used, and is done again: %s", path, error)
            values = None
        if values is None and files:
            shutil.rmtree(files)
            files.mkdir()
        with suppress(OSError):
            os.utime(path)
        return values

    def write(self, key: str, files: Path | None = None, **values: object) -> None:
        if software_digest() != self.software:
            return
        try:
            handle, name = tempfile.mkstemp(UNFINISHED, f"{key}.", self.folder)
            try:
                with os.fdopen(handle, "wb") as file:
                    _pack(file, key, values, files)
                if Path(name).stat().st_size <= self.limit:
                    Path(name).replace(self.folder / f"{key}{WHOLE}")
            finally:
                Path(name).unlink(missing_ok=True)
        except (OSError, pickle.PicklingError, AttributeError, TypeError, MemoryError) as error:
            reason = str(error) or "the memory ran out"
            logger.warning("This work could not be stored in %s for the next run: %s", self.folder, reason)
        trim(self.folder, self.limit)


def _pack(file: IO[bytes], key: str, values: dict[str, object], files: Path | None) -> None:
    with ZipFile(file, "w", strict_timestamps=False) as archive:
        paths = (
            {path.relative_to(files).as_posix(): path for path in files.rglob("*") if path.is_file()} if files else {}
        )
        # A zip file's own list of members has no checksum.
        archive.writestr("contents", "\n".join([key, *paths]))
        for name, path in paths.items():
            archive.write(path, _FILES + name)
        for name, value in values.items():
            with archive.open(ZipInfo(name), "w", force_zip64=True) as member:
                pickle.dump(value, member, pickle.HIGHEST_PROTOCOL)


def _unpacked(file: IO[bytes], key: str, names: tuple[str, ...], files: Path | None) -> list[Any]:
    with ZipFile(file) as archive:
        own_key, *paths = archive.read("contents").decode().split("\n")
        if own_key != key:
            raise ValueError("it is the answer to another question")
        if files:
            for path in paths:
                (files / path).parent.mkdir(parents=True, exist_ok=True)
                (files / path).write_bytes(archive.read(_FILES + path))
        # `read` holds all of a member against its checksum before any of it is unpickled.
        return [pickle.loads(archive.read(name)) for name in names]


@contextmanager
def stored_work(wanted: bool = True) -> Iterator[Store | None]:
    """A context in which `remembered` uses the store, if that is wanted and can be trusted."""
    token = _current.set(_opened() if wanted else None)
    try:
        yield _current.get()
    finally:
        _current.reset(token)


def current_store() -> Store | None:
    return _current.get()


def remembered(kind: str, inputs: Callable[[], object], work: Callable[[], _Value]) -> _Value:
    """What `work` gives, from the store if it has been done before. `inputs` must give all that it depends on."""
    if (store := current_store()) is None:
        return work()
    key = store.key(kind, inputs())
    if found := store.read(key, "value"):
        return found[0]
    value = work()
    store.write(key, value=value)
    return value


def _opened() -> Store | None:
    limit, software = size_limit(), software_digest()
    if not limit or software is None:
        return None
    try:
        folder = store_folder()
        folder.mkdir(0o700, parents=True, exist_ok=True)
        if is_private(folder, folder.stat()):
            return Store(folder, limit, software)
        reason = f"others can write to {folder}"
    except (OSError, RuntimeError) as error:
        reason = str(error)
    logger.warning("No work is stored or reused, as %s. Set MIDSHIP_CACHE to a folder of your own.", reason)
    return None
