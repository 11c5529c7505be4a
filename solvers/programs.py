"""Finding gmsh and CalculiX, and running them so that none is left behind."""

import ctypes
import os
import shutil
import signal
import subprocess
import sys
from collections.abc import Callable
from pathlib import Path
from typing import Literal

from midship.errors import SolverError

Program = Literal["gmsh", "ccx"]

_INSTALLING = {
    "gmsh": "on Debian or Ubuntu: apt install gmsh",
    "ccx": "on Debian 12 or Ubuntu: apt install calculix-ccx; on Debian 13, ./run unpacks it",
}
THREAD_VARIABLES = (
    "OMP_NUM_THREADS",
    "OPENBLAS_NUM_THREADS",
    "MKL_NUM_THREADS",
    "NUMBER_OF_CPUS",
    "CCX_NPROC_STIFFNESS",
    "CCX_NPROC_EQUATION_SOLVER",
    "CCX_NPROC_RESULTS",
)
# gmsh would read the options that its user has saved, of which one scales the geometry without a word.
_NO_SAVED_OPTIONS = {"GMSH_HOME": "."}
_PR_SET_PDEATHSIG = 1


def find_program(name: Program) -> Path:
    """The program that MIDSHIP_GMSH or MIDSHIP_CCX names, else the one on PATH or beside this Python."""
    variable = f"MIDSHIP_{name.upper()}"
    if chosen := os.environ.get(variable):
        found = runnable(chosen)
        if not found:
            raise SolverError(
                f'{variable} is "{chosen}", which is not a program that can be run. '
                f"Set it to the full path of {name}, or unset it to search PATH."
            )
    else:
        beside = (Path(sys.executable).parent, Path(sys.prefix) / "Library" / "bin")  # the second is conda's on Windows
        found = next(filter(None, map(runnable, [name, *(str(folder / name) for folder in beside)])), None)
        if not found:
            raise SolverError(
                f"The program {name} was not found. Install it ({_INSTALLING[name]}; see docs/guide/install.md), "
                f"or set {variable} to its full path."
            )
    return Path(found).absolute()


def runnable(name: str) -> str | None:
    """The file of a program's name or path. Before Python 3.12, `which` adds Windows's ending to a bare name only."""
    return (shutil.which(f"{name}.exe") if sys.platform == "win32" else None) or shutil.which(name)


class Job:
    """A single-threaded child process that runs in `folder` and writes to `log`.

    It starts when the context is entered, and is killed if it still runs when the context is left.
    """

    def __init__(self, command: list[str], folder: Path, log: Path) -> None:
        self.command = command
        self.folder = folder
        self.log = log
        self._name = Path(command[0]).name

    def __enter__(self) -> "Job":
        try:
            with self.log.open("wb") as output:
                self._process = subprocess.Popen(
                    self.command,
                    cwd=self.folder,
                    env=os.environ | dict.fromkeys(THREAD_VARIABLES, "1") | _NO_SAVED_OPTIONS,
                    stdin=subprocess.DEVNULL,
                    stdout=output,
                    stderr=subprocess.STDOUT,
                    preexec_fn=_tie_to_parent(),
                    creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
                )
        except OSError as error:
            raise SolverError(
                f"{self.command[0]} could not be started: {error}. "
                f"Check that it runs on this computer and that {self.folder} can be written to."
            ) from error
        return self

    def __exit__(self, *exception: object) -> None:
        self._process.kill()
        self._process.wait()

    def ends_within(self, seconds: float) -> bool:
        """Whether the child has ended, after waiting at most this long for it."""
        try:
            self._process.wait(seconds)
        except subprocess.TimeoutExpired:
            return False
        return True

    def output(self) -> str:
        """What the child has written to its log so far."""
        return self.log.read_text(encoding="utf-8", errors="replace")

    def wait(self) -> str:
        """The text of the log, once the child has ended well."""
        code = self._process.wait()
        text = self.output()
        if code < 0:
            raise SolverError(
                f"{self._name} was stopped by signal {-code}: it crashed, was killed or ran out of memory or disk. "
                f"Free some and run again. Its log is {self.log}"
            )
        if code > 0:
            last_lines = [line.strip() for line in text.splitlines() if line.strip()][-4:]
            raise SolverError(
                f"{self._name} failed with exit code {code}. Check that it runs on its own and that the disk is "
                f"not full, and read its log, {self.log}" + "".join(f"\n  {line}" for line in last_lines)
            )
        return text


def _tie_to_parent() -> Callable[[], None] | None:
    """What a child must call on Linux to be killed with its parent, even if that has no time to clean up."""
    if sys.platform != "linux":
        return None
    prctl = ctypes.CDLL(None).prctl
    parent = os.getpid()

    def tie() -> None:
        prctl(_PR_SET_PDEATHSIG, ctypes.c_ulong(signal.SIGKILL))
        if os.getppid() != parent:
            os._exit(1)

    return tie
