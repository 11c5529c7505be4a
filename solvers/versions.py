"""What tells one gmsh or CalculiX from another, for the keys of stored work."""

import subprocess
import uuid
from functools import lru_cache
from pathlib import Path

from midship.solvers.programs import Program, find_program
from midship.store.keys import digest, file_digest

_ASKED_BY = {"gmsh": "--version", "ccx": "-v"}
_PATIENCE_SECONDS = 20


def program_digest(name: Program) -> str:
    """A digest of the program's file and of its stated version, since the file may only start the real program."""
    path = find_program(name)
    status = path.stat()
    return _digest(name, path, status.st_mtime_ns, status.st_size)


@lru_cache(maxsize=8)
def _digest(name: Program, path: Path, *stamp: int) -> str:
    try:
        stated = subprocess.run(
            [str(path), _ASKED_BY[name]],
            stdin=subprocess.DEVNULL,
            capture_output=True,
            timeout=_PATIENCE_SECONDS,
            creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
        )
    except (OSError, subprocess.TimeoutExpired):
        return uuid.uuid4().hex  # like no other
    return digest(file_digest(path), stated.stdout, stated.stderr)
