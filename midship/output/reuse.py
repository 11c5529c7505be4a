"""What tells one assessment's input from another's, and the warnings that a stored one has to give again."""

from __future__ import annotations

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import PurePath

from midship.errors import SolverError
from midship.ship.model import Ship
from midship.ship.rule_values import rule_values
from midship.ship.schema import walk
from midship.solvers.versions import program_digest
from midship.store.keys import digest, file_digest


def ship_digest(ship: Ship) -> str:
    """A digest of every value, of where it was written, of the files that the ship names, and of the rule values.

    Any text is taken for the name of a file if there is such a file, so that no key can be forgotten here.
    """
    texts = (
        (item, str(entry))
        for item in walk(ship)
        for value in vars(item).values()
        for entry in (value if isinstance(value, tuple | list) else (value,))
        if isinstance(entry, str | PurePath)
    )
    return digest(ship, [file_digest(item.locate(text)) for item, text in texts], rule_values().listing)


def programs_digest() -> str | None:
    """None if one is missing, which is told once the input has been checked."""
    try:
        return digest(program_digest("gmsh"), program_digest("ccx"))
    except SolverError:
        return None


@contextmanager
def recorded_warnings() -> Iterator[list[str]]:
    """Those of the calculation, which go on to the log as usual."""
    messages: list[str] = []
    thread = threading.get_ident()

    class Recorder(logging.Handler):
        def emit(self, record: logging.LogRecord) -> None:
            if record.thread == thread and not record.name.startswith("midship.store"):
                messages.append(record.getMessage())
            # Having any handler at all switches off the last resort.
            if logger.handlers == [self] and not logging.root.handlers and logging.lastResort:
                logging.lastResort.handle(record)

    logger, recorder = logging.getLogger("midship"), Recorder(logging.WARNING)
    logger.addHandler(recorder)
    try:
        yield messages
    finally:
        logger.removeHandler(recorder)
