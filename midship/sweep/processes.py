"""Runs tasks in processes on this computer. A process that dies costs only the task that it had."""

from __future__ import annotations

import multiprocessing
import os
import signal
import tempfile
from collections import Counter, deque
from collections.abc import Iterator, Mapping
from contextlib import ExitStack, suppress
from multiprocessing.connection import wait
from typing import Any

from midship.api import Options
from midship.solvers.machine import jobs_that_fit
from midship.solvers.programs import THREAD_VARIABLES
from midship.sweep.task import Outcome, Task, peak_memory, perform, software_here

_ATTEMPTS = 2
_SECONDS_TO_END = 5


class Processes:
    def __init__(self, options: Options, jobs: int | None) -> None:
        self._options, self._jobs = options, jobs or jobs_that_fit(peak_memory(options))

    def __enter__(self) -> Processes:
        self._cleanup = ExitStack()
        self._scratch = self._cleanup.enter_context(tempfile.TemporaryDirectory(prefix="midship-sweep-"))
        return self

    def __exit__(self, *exception: object) -> None:
        self._cleanup.close()

    def software(self) -> set[str | None]:
        return {software_here(self._options)}

    def run(self, tasks: Mapping[str, Task]) -> Iterator[tuple[str, Outcome]]:
        waiting, deaths = deque(tasks), Counter[str]()
        idle: list[Any] = []
        busy: dict[Any, str] = {}
        while waiting or busy:
            while waiting and len(busy) < self._jobs:
                pipe = idle.pop() if idle else self._started()
                busy[pipe] = waiting.popleft()
                with suppress(OSError):  # a death shows when the answer is read
                    pipe.send(tasks[busy[pipe]])
            ready: list[Any] = wait(list(busy))
            for pipe in ready:
                name = busy.pop(pipe)
                try:
                    outcome = pipe.recv()
                    idle.append(pipe)
                except (EOFError, OSError):
                    deaths[name] += 1
                    if deaths[name] < _ATTEMPTS:
                        waiting.append(name)
                        continue
                    outcome = Outcome("no verdict", "Its process died twice. If memory ran out, try fewer --jobs.")
                yield name, outcome

    def _started(self) -> Any:
        """The pipe to a new process."""
        context = multiprocessing.get_context("spawn")
        own, other = context.Pipe()
        process = context.Process(target=_serve, args=(other, self._scratch), daemon=True)
        # The libraries read these as they load, so the process must have them from its start.
        unset = [name for name in THREAD_VARIABLES if name not in os.environ and self._jobs > 1]
        os.environ.update(dict.fromkeys(unset, "1"))
        try:
            process.start()
        finally:
            for name in unset:
                del os.environ[name]
        other.close()
        for step in (own.close, process.join, process.kill, lambda: process.join(_SECONDS_TO_END), process.terminate):
            self._cleanup.callback(step)
        return own


def _serve(pipe: Any, scratch: str) -> None:
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    with suppress(EOFError, OSError, KeyboardInterrupt):
        while True:
            pipe.send(perform(pipe.recv(), scratch))
