"""Writes a run beside the earlier results, which it replaces only once it is whole."""

from __future__ import annotations

import shutil
import signal
import tempfile
import threading
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from midship.errors import InputError, SolverError, is_out_of_memory
from midship.output import RESULTS
from midship.output.claim import claimed, unwritable
from midship.output.ownership import is_inside, is_users, keeping_folder, read_json, record_of, recorded, tell_of_kept
from midship.results import MODEL_FILES
from midship.store.keys import file_digest

RECORD = ".midship-results.json"
# What version 0.1.0, which left no record, wrote besides the folders of its models.
_UNRECORDED = (
    *(RESULTS, "report.html", "checks.csv"),
    *("fatigue-longitudinals.csv", "fatigue-spectral.csv", "tanker-longitudinals.csv"),
)


@contextmanager
def staged(out: Path) -> Iterator[tuple[Path, Path]]:
    """A folder to work in and one for results, which move to `out` at the end. After a SolverError the work is kept."""
    with claimed(out), _staged(out) as folders:
        yield folders


@contextmanager
def _staged(out: Path) -> Iterator[tuple[Path, Path]]:
    try:
        work = Path(tempfile.mkdtemp(prefix="unfinished-", dir=out))
    except OSError as error:
        raise unwritable(out, error) from None
    results, keep = work / "results", False
    try:
        results.mkdir()
        yield work, results
        with _uninterrupted():
            _publish(results, out, work / "earlier")
    except SolverError:
        keep = True
        raise
    except OSError as error:
        if is_out_of_memory(error):
            raise
        raise SolverError(
            f"{error.filename or out}: {error.strerror}. There is no verdict. Is the disk full?"
        ) from error
    finally:
        shutil.rmtree(results if keep else work, ignore_errors=True)
        with suppress(OSError):
            work.rmdir()


def _publish(results: Path, out: Path, aside: Path) -> None:
    """All earlier files leave before a new one comes, so that not even a kill leaves those of two runs together.

    A record is the last to leave and the first to come, so it always covers the files that are there.
    """
    new = {path.relative_to(results).as_posix(): file_digest(path) for path in results.rglob("*") if path.is_file()}
    (results / RECORD).write_bytes(record_of(new))
    coming = [RECORD, *sorted(new, key=lambda name: name == RESULTS)]
    for name in coming:
        _require_place(out, name)
    own = recorded(out / RECORD) or dict.fromkeys(_unrecorded(out))
    leaving = sorted({*own, *coming}, key=lambda name: (name != RESULTS, name == RECORD, name))
    leaving = [name for name in leaving if (out / name).is_file() or (out / name).is_symlink()]
    users = {name for name in leaving if name != RECORD and is_users(out / name, own.get(name), new.get(name))}
    kept = keeping_folder(out)
    try:
        _move_all(
            [(out / name, (kept if name in users else aside) / name) for name in leaving]
            + [(results / name, out / name) for name in coming]
        )
    finally:
        emptied = {(out / name).parent for name in leaving} | {(kept / name).parent for name in users} | {kept}
        for folder in sorted(emptied - {out}, reverse=True):
            with suppress(OSError):
                folder.rmdir()
    if users:
        tell_of_kept(users, kept)


def _require_place(out: Path, name: str) -> None:
    path = out / name
    if path.is_dir():
        raise InputError(f"{path} is a folder, where a file of results belongs. Move it away.")
    if path.parent.is_file():
        raise InputError(f"{path.parent} is a file, where a folder of results belongs. Move it away.")


def _unrecorded(out: Path) -> list[str]:
    """The files of a run that left no record, by its results.json. Left there, they would pass for new results."""
    results = read_json(out / RESULTS)
    if "midship" not in results:
        return []
    models = [f"{folder}/{name}" for folder in _model_folders(results) for name in MODEL_FILES]
    return [*_UNRECORDED, *models]


def _model_folders(results: object) -> Iterator[str]:
    if isinstance(results, dict):
        if isinstance(folder := results.get("folder"), str) and is_inside(folder):
            yield folder
        results = list(results.values())
    if isinstance(results, list):
        for inner in results:
            yield from _model_folders(inner)


def _move_all(moves: list[tuple[Path, Path]]) -> None:
    """Or none: Windows does not move a file that a spreadsheet has open."""
    for done, (source, target) in enumerate(moves):
        try:
            target.parent.mkdir(parents=True, exist_ok=True)
            source.replace(target)
        except OSError as error:
            for origin, moved in reversed(moves[:done]):
                with suppress(OSError):
                    moved.replace(origin)
            raise SolverError(
                f"{error.filename}: {error.strerror}. There is no new verdict. "
                "Close any program that has the file open, and check that the disk is not full."
            ) from error


@contextmanager
def _uninterrupted() -> Iterator[None]:
    """Holds back Ctrl-C and a request to terminate until the end of the block."""
    caught: list[int] = []
    numbers = (signal.SIGINT, signal.SIGTERM) if threading.current_thread() is threading.main_thread() else ()
    handlers = {number: signal.signal(number, lambda number, _: caught.append(number)) for number in numbers}
    try:
        yield
    finally:
        for number, handler in handlers.items():
            signal.signal(number, handler)
        for pending in caught[:1]:
            signal.raise_signal(pending)
