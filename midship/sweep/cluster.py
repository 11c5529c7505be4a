"""Runs tasks on a Dask cluster, whose scheduler gives the tasks of a dead worker to another."""

from __future__ import annotations

import logging
import math
from collections.abc import Iterator, Mapping
from concurrent.futures import CancelledError
from itertools import islice

from midship.api import Options
from midship.errors import InputError, SolverError
from midship.sweep.task import Outcome, Task, peak_memory, perform, software_here

_SECONDS_TO_CONNECT = 15


class Cluster:
    def __init__(self, options: Options, jobs: int | None, address: str) -> None:
        self._options, self._jobs, self._address = options, jobs, address

    def __enter__(self) -> Cluster:
        try:
            from distributed import Client
        except ImportError:
            raise InputError("--scheduler needs Dask. Install it: pip install distributed") from None
        try:
            if not self._address.strip():  # Dask would start a cluster of its own
                raise ValueError("it is empty")
            self._client = Client(self._address, timeout=_SECONDS_TO_CONNECT, set_as_default=False)
        except (OSError, ValueError, RuntimeError) as error:
            raise InputError(
                f'--scheduler "{self._address}" cannot be reached: {error}. Give an address like tcp://HOST:8786.'
            ) from None
        self._warn_of_memory_limits()
        return self

    def _warn_of_memory_limits(self) -> None:
        """Warn of low limits, as Dask by default kills a worker with one thread at one core's share of the memory."""
        limits = [worker["memory_limit"] for worker in self._client.scheduler_info()["workers"].values()]
        lowest, needed = min(filter(None, limits), default=math.inf), peak_memory(self._options)
        if lowest < needed:
            logging.getLogger(__name__).warning(
                "A worker has a memory limit of %.1f GB, and a large ship needs %g GB. Start it with --memory-limit 0.",
                lowest / 1e9,
                needed / 1e9,
            )

    def __exit__(self, *exception: object) -> None:
        self._client.close()

    def software(self) -> set[str | None]:
        """The digest of each worker's software."""
        try:
            if not self._client.nthreads():
                logging.getLogger(__name__).warning("The cluster has no worker yet. Waiting for one.")
                self._client.wait_for_workers(1)
            found = self._client.run(software_here, self._options, on_error="return")
        except Exception as error:
            raise SolverError(f"The cluster cannot be asked: {error}. Is Midship installed on it?") from None
        return {answer for answer in found.values() if isinstance(answer, str)}

    def run(self, tasks: Mapping[str, Task]) -> Iterator[tuple[str, Outcome]]:
        from distributed import as_completed

        waiting, names = iter(tasks), {}
        running = as_completed(loop=self._client.loop)

        def submit(count: int | None) -> None:
            for name in islice(waiting, count):
                try:
                    future = self._client.submit(perform, tasks[name], pure=False)
                except Exception as error:
                    raise SolverError(f"The cluster takes no more work: {error}. Run again to go on.") from None
                names[future.key] = name
                running.add(future)

        submit(self._jobs)
        for future in running:
            try:
                outcome = future.result()
            except (Exception, CancelledError) as error:
                outcome = Outcome("no verdict", f"The cluster gave no answer. {type(error).__name__}: {error}")
            future.release()
            yield names.pop(future.key), outcome
            submit(1)
