"""The `midship` command."""

from __future__ import annotations

import argparse
import io
import logging
import os
import pkgutil
import signal
import sys
import traceback
from collections.abc import Sequence
from importlib import import_module

import midship.commands
from midship._version import __version__
from midship.commands import BAD_INPUT, INTERRUPTED, NO_VERDICT
from midship.errors import InputError, SolverError, memory_message
from midship.packages import missing_packages


class _OnceEach(logging.StreamHandler):
    """`size` assesses a ship many times, and would repeat its warnings."""

    def __init__(self) -> None:
        super().__init__()
        self.seen: set[str] = set()

    def emit(self, record: logging.LogRecord) -> None:
        if record.getMessage() not in self.seen:
            self.seen.add(record.getMessage())
            super().emit(record)


def main(arguments: Sequence[str] | None = None) -> int:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            # Windows gives a file or a pipe its old code page, which lacks the rules' symbols.
            redirected = sys.platform == "win32" and not stream.isatty() and "PYTHONIOENCODING" not in os.environ
            stream.reconfigure(encoding="utf-8" if redirected else None, errors="backslashreplace")
    logging.basicConfig(format="Warning: %(message)s", handlers=[_OnceEach()])
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        with memory_message():
            options = command_parser().parse_args(arguments)
            return int(options.run(options))
    except (InputError, SolverError) as error:
        print(error, file=sys.stderr)
        return BAD_INPUT if isinstance(error, InputError) else NO_VERDICT
    except KeyboardInterrupt:
        print("Interrupted. There is no new verdict.", file=sys.stderr)
        return INTERRUPTED
    except BrokenPipeError:  # the reader has stopped, as `head` does
        os.dup2(os.open(os.devnull, os.O_WRONLY), sys.stdout.fileno())
        return NO_VERDICT
    except Exception as error:
        if isinstance(error, ImportError) and (missing := missing_packages()):
            print(missing, file=sys.stderr)
            return NO_VERDICT
        # Python's own exit code would be 1, which scripts read as a failed check.
        traceback.print_exc()
        print(
            "Midship has a fault of its own, so there is no verdict. Please report it with the above.", file=sys.stderr
        )
        return NO_VERDICT


def command_parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="midship", description="Strength and fatigue assessment of bulk carriers and tankers."
    )
    parser.add_argument("--version", action="version", version=f"midship {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    for module in pkgutil.iter_modules(midship.commands.__path__):
        import_module(f"midship.commands.{module.name}").add(commands)
    return parser
