"""Progress on a terminal or in a log, with an estimate of the time left."""

from __future__ import annotations

import time
from collections.abc import Callable
from typing import TextIO

_SECONDS_BETWEEN_LINES = 5.0


class ProgressLines:
    """Writes lines like `[ 35%] Solving hold 3, about 20 s left`."""

    def __init__(self, stream: TextIO, clock: Callable[[], float] = time.monotonic) -> None:
        self._stream, self._clock = stream, clock
        self._start = self._written = clock()
        self._stage = ""

    def __call__(self, stage: str, fraction: float) -> None:
        now = self._clock()
        if stage == self._stage and now - self._written < _SECONDS_BETWEEN_LINES:
            return
        self._stage, self._written = stage, now
        line = f"[{fraction:4.0%}] {stage}"
        if 0.05 < fraction < 1:
            left = (now - self._start) * (1 - fraction) / fraction
            line += (
                f", about {left / 60:.0f} min left" if left > 150 else f", about {max(5, 5 * round(left / 5))} s left"
            )
        print(line, file=self._stream, flush=True)
