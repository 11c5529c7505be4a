"""What a worker does with one variant. Everything comes and goes as bytes, so it needs no shared disk."""

from __future__ import annotations

import os
import tempfile
import traceback
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path
from typing import Literal

from midship._version import __version__
from midship.api import Options, Reuse, assess_briefly
from midship.errors import InputError, SolverError, memory_message
from midship.output import RESULTS
from midship.output.reuse import programs_digest
from midship.ship.rule_values import RULE_VALUES_FILE, RuleValues, read_rule_values, using_rule_values
from midship.store.keys import digest, software_digest
from midship.sweep.variants import SHIP_FILE

Status = Literal["assessed", "bad input", "no verdict"]
RETURNED = (RESULTS, "checks.csv", "report.html")
LOG = "fault.log"
_LOG_TAIL = 20_000  # bytes of each
_PEAK_BYTES = {"hull-girder": 0.4e9, "holds": 4e9, "fine-mesh": 4e9, "fatigue": 8e9}


@dataclass(frozen=True)
class Task:
    files: Mapping[str, bytes]
    options: Options
    reuse: Reuse
    folder: str  # where the variant's files lie for the user, which messages name
    version: str = __version__


@dataclass(frozen=True)
class Outcome:
    status: Status
    message: str = ""
    files: Mapping[str, bytes] = field(default_factory=dict)
    software: str | None = None  # `software_here` of the worker


def peak_memory(options: Options) -> float:
    """The memory that one variant of a large ship needs, in bytes."""
    return max(size for part, size in _PEAK_BYTES.items() if options.only is None or part in options.only)


def software_here(options: Options) -> str | None:
    """A digest of all the software that would do the work in this process, or None if that cannot be told."""
    software = software_digest()
    return software and digest(software, options.needs_programs and programs_digest())


def perform(task: Task, scratch: str | None = None) -> Outcome:
    if task.version != __version__:
        return Outcome("no verdict", f"A worker has Midship {__version__}. Install {task.version} on it.")
    try:
        with tempfile.TemporaryDirectory(prefix="midship-", dir=scratch) as name:
            return _assessed(task, Path(name))
    except Exception as error:
        return Outcome("no verdict", f"{type(error).__name__}: {error}", {LOG: traceback.format_exc().encode()})


def _assessed(task: Task, folder: Path) -> Outcome:
    write_files(task.files, folder)
    out = folder / "out"
    try:
        # A worker may have a file of rule values of its own, which must play no part.
        path = folder / RULE_VALUES_FILE
        values = read_rule_values(path) if RULE_VALUES_FILE in task.files else RuleValues(path)
        with memory_message(), using_rule_values(values):
            assess_briefly(folder / SHIP_FILE, out, task.options, task.reuse)
    except InputError as error:
        return Outcome("bad input", str(error).replace(f"{folder}{os.sep}", f"{task.folder}/"))
    except SolverError as error:
        logs = [f"== {path}\n".encode() + path.read_bytes()[-_LOG_TAIL:] for path in sorted(out.rglob("*.log"))]
        return Outcome("no verdict", f"{error} (logs: {task.folder}/{LOG})", {LOG: b"\n".join(logs)})
    return Outcome("assessed", "", {name: (out / name).read_bytes() for name in RETURNED}, software_here(task.options))


def write_files(files: Mapping[str, bytes], folder: Path) -> None:
    """Write files so that each appears whole or not at all."""
    for name, content in files.items():
        path = folder / name
        path.parent.mkdir(parents=True, exist_ok=True)
        unfinished = path.with_name(f".{path.name}.{os.getpid()}")
        try:
            unfinished.write_bytes(content)
            unfinished.replace(path)
        finally:
            unfinished.unlink(missing_ok=True)
