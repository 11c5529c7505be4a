"""Meshes, assesses or sizes a ship in a child process, which can be watched and cancelled."""

from __future__ import annotations

import atexit
import json
import os
import shutil
import signal
import subprocess
import sys
import tempfile
import time
from collections.abc import Collection, Mapping
from contextlib import suppress
from pathlib import Path
from typing import Any, Literal

from midship.assessment import PARTS
from midship.errors import InputError, SolverError
from midship.viewing.saved import fingerprint
from midship.viewing.worker import EVENTS, LOG, REQUEST, SAVED, SHIP

Task = Literal["assess", "mesh", "strengthen"]

_NO_WINDOW = getattr(subprocess, "CREATE_NO_WINDOW", 0)
_ENOUGH_TO_ESTIMATE = 0.12  # share of the work


def _inherited_by(python: Path) -> dict[str, str]:
    """This process's variables. FreeCAD's launchers point some at its own Python's library, which kills any other."""
    inherited = dict(os.environ)
    home = inherited.get("PYTHONHOME")
    if home and not Path(python).parent.resolve().is_relative_to(Path(home).resolve()):
        del inherited["PYTHONHOME"]
        paths = filter(None, inherited.get("PYTHONPATH", "").split(os.pathsep))
        outside = (path for path in paths if not Path(path).resolve().is_relative_to(Path(home).resolve()))
        inherited["PYTHONPATH"] = os.pathsep.join(outside)
    return inherited


class BackgroundRun:
    """Starts at once. Call `poll` until it is true, then `outcome`, and `close` in any event."""

    def __init__(
        self,
        task: Task,
        ship_text: str,
        python: Path,
        environment: Mapping[str, str],
        *,
        hold: int | None = None,
        full_breadth: bool = False,
        out: Path | None = None,
        only: Collection[str] = PARTS,
        linked: str = "",
    ) -> None:
        """`linked` stands for the contents of the files that the ship names, and joins the fingerprint."""
        self.task, self.stage, self.fraction = task, "", 0.0
        self.folder = Path(tempfile.mkdtemp(prefix="midship-"))
        self._failure: dict[str, Any] = {}
        self._keep_folder = self._has_begun = False
        self._started = self._advanced = time.monotonic()
        self.fingerprint = fingerprint(ship_text + linked)
        request = {"task": task, "fingerprint": self.fingerprint, "linked": linked, "only": list(only), "hold": hold}
        request |= {"full_breadth": full_breadth, "out": str(out.absolute()) if out else None}
        (self.folder / REQUEST).write_text(json.dumps(request), encoding="utf-8")
        (self.folder / SHIP).write_text(ship_text, encoding="utf-8")
        (self.folder / EVENTS).touch()
        self._python, inherited = python, _inherited_by(python)
        paths = [str(Path(__file__).parents[2]), environment.get("PYTHONPATH"), inherited.get("PYTHONPATH")]
        try:
            with (self.folder / LOG).open("wb") as log:
                self._process = subprocess.Popen(
                    [python, "-m", "midship.viewing.worker", self.folder],
                    cwd=self.folder,
                    env={**inherited, **environment, "PYTHONPATH": os.pathsep.join(filter(None, paths))},
                    stdin=subprocess.PIPE,
                    stdout=log,
                    stderr=subprocess.STDOUT,
                    start_new_session=True,
                    creationflags=_NO_WINDOW,
                )
        except OSError as error:
            shutil.rmtree(self.folder, ignore_errors=True)
            raise SolverError(f"{python} could not be started: {error.strerror}. Check that it is a Python.") from None
        atexit.register(self.close)

    def poll(self) -> bool:
        """Bring `stage` and `fraction` up to date, and say whether the child has ended."""
        ended = self._process.poll() is not None
        with suppress(FileNotFoundError):
            events = [json.loads(line) for line in (self.folder / EVENTS).read_bytes().split(b"\n")[:-1]]
            self._has_begun = bool(events)
            self._failure = next((event for event in events if "error" in event), {})
            latest = next((event for event in reversed(events) if "stage" in event), None)
            if latest and (latest["stage"], latest["fraction"]) != (self.stage, self.fraction):
                self.stage, self.fraction, self._advanced = latest["stage"], latest["fraction"], time.monotonic()
        return ended

    @property
    def seconds_left(self) -> float | None:
        """None while it is too early to tell."""
        if self.fraction < _ENOUGH_TO_ESTIMATE:
            return None
        when_last_heard = (self._advanced - self._started) * (1 - self.fraction) / self.fraction
        return max(when_last_heard - (time.monotonic() - self._advanced), when_last_heard / 2)

    def outcome(self) -> Path:
        """The saved file, which lasts until `close`. Raises what stopped the child; its logs are then kept."""
        if self._process.returncode == 0 and (self.folder / SAVED).is_file():
            return self.folder / SAVED
        if self._failure.get("bad_input"):
            raise InputError(self._failure["error"].replace(str(self.folder / SHIP), SHIP).splitlines())
        message = self._failure.get("error") or self._unexplained_end()
        self._keep_folder = str(self.folder) in message
        raise SolverError(message)

    def _unexplained_end(self) -> str:
        if self._has_begun:
            cause = "It may have run out of memory, or Midship has a fault of its own."
        else:
            cause = f"{self._python} did not start Midship. Name a Python 3.10 or later in the preferences."
        return (
            f"The run ended with code {self._process.returncode}, so there is no verdict. {cause} "
            f"The log is {self.folder / LOG}"
        )

    def close(self) -> None:
        """End the child with all that it started, and remove its files."""
        atexit.unregister(self.close)
        if self._process.poll() is None:
            if sys.platform == "win32":
                command = ["taskkill", "/F", "/T", "/PID", str(self._process.pid)]
                subprocess.run(command, capture_output=True, creationflags=_NO_WINDOW, check=False)
            else:
                os.killpg(self._process.pid, signal.SIGKILL)
            self._process.wait()
        if self._process.stdin:
            self._process.stdin.close()
        if not self._keep_folder:
            shutil.rmtree(self.folder, ignore_errors=True)
