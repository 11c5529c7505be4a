"""Memory and disk checks, which refuse a solve before it starts if this computer lacks what it needs."""

import shutil
from contextlib import suppress
from importlib.util import find_spec
from pathlib import Path

from midship.errors import SolverError
from midship.solvers.machine import MEMORY_VARIABLE, memory_to_be_had

STEP_BYTES_PER_SHELL = 120_000  # of memory, for a CalculiX static run

# Fitted to the peaks of hold models of 3,000 to 43,000 shells.
_BYTES_PER_SHELL = 36_000
_BYTES_PER_SHELL_AND_CASE = 320
_WITH_SCIPY = 1.5
_DISK_PER_SOLID = 20_000
_DISK_PER_SHELL, _DISK_PER_SHELL_AND_STEP = 1_000, 200


def factorising_memory(shells: int, cases: int) -> float:
    """The memory in bytes for solving all cases with one factorisation."""
    solver = 1.0 if find_spec("cvxopt") else _WITH_SCIPY
    return float(shells * (solver * _BYTES_PER_SHELL + _BYTES_PER_SHELL_AND_CASE * cases))


def require_memory_to_factorise(shells: int, cases: int) -> None:
    _require_memory(factorising_memory(shells, cases), shells)


def require_resources_for_steps(shells: int, steps: int, folder: Path) -> None:
    """Check the memory for one CalculiX static run, as the others can wait, and the disk for the decks of all."""
    _require_memory(STEP_BYTES_PER_SHELL * shells, shells)
    _require_disk(shells * (_DISK_PER_SHELL + _DISK_PER_SHELL_AND_STEP * steps), folder)


def require_disk_for_solids(solids: int, folder: Path) -> None:
    """Check the disk for the stiffness of each distinct element, which CalculiX writes as text."""
    _require_disk(_DISK_PER_SOLID * solids, folder)


def _require_memory(needed: float, shells: int) -> None:
    if (free := memory_to_be_had()) is not None and needed > free:
        raise SolverError(
            f"Solving a model of {shells:,} plate elements needs about {_size(needed)} of memory, and {_size(free)} "
            f"is free. There is no verdict. Close other programs, or set {MEMORY_VARIABLE} to try all the same."
        )


def _require_disk(needed: float, folder: Path) -> None:
    with suppress(OSError, StopIteration):  # some network drives do not tell
        usage = shutil.disk_usage(next(place for place in (folder, *folder.absolute().parents) if place.exists()))
        if usage.total and needed > usage.free:
            raise SolverError(
                f"The disk is too full: CalculiX needs about {_size(needed)} in {folder}, and {_size(usage.free)} is "
                "free. There is no verdict. Free some space, or choose a folder on another disk."
            )


def _size(count: float) -> str:
    return f"{count / 1e9:.1f} GB" if count >= 1e9 else f"{count / 1e6:.0f} MB" if count >= 1e6 else "under 1 MB"
