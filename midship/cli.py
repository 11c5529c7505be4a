"""The `midship` command."""

from __future__ import annotations

import argparse
import io
import json
import logging
import signal
import sys
import traceback
from collections.abc import Sequence
from pathlib import Path

from midship._version import __version__
from midship.errors import InputError, SolverError
from midship.examples import copy_example, example_ships
from midship.progress import ProgressLines

PASSED, FAILED, BAD_INPUT, NO_VERDICT, INTERRUPTED = 0, 1, 2, 3, 130
_LISTED_FAILURES = 10


def main(arguments: Sequence[str] | None = None) -> int:
    options = _parser().parse_args(arguments)
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(errors="backslashreplace")
    logging.basicConfig(format="Warning: %(message)s")
    signal.signal(signal.SIGTERM, signal.default_int_handler)
    try:
        return int(options.run(options))
    except (InputError, SolverError) as error:
        print(error, file=sys.stderr)
        return BAD_INPUT if isinstance(error, InputError) else NO_VERDICT
    except KeyboardInterrupt:
        print("Interrupted. There is no new verdict.", file=sys.stderr)
        return INTERRUPTED
    except Exception:
        # Python's own exit code would be 1, which scripts read as a failed check.
        traceback.print_exc()
        print(
            "Midship has a fault of its own, so there is no verdict. Please report it with the above.", file=sys.stderr
        )
        return NO_VERDICT


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="midship", description="Direct strength assessment of bulk carrier cargo holds."
    )
    parser.add_argument("--version", action="version", version=f"midship {__version__}")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")

    new = commands.add_parser("new", help="write a commented ship file to start from")
    new.add_argument("kind", metavar="KIND", help=", ".join(example_ships()))
    new.add_argument("file", metavar="FILE", type=Path)
    new.set_defaults(run=_new)

    assess = commands.add_parser(
        "assess",
        help="mesh, solve and check the cargo holds, and write a report",
        epilog="Exit code: 0 every check passes, 1 a check fails, 2 bad input, 3 no verdict.",
    )
    assess.add_argument("ship", metavar="SHIP", type=Path, help="a ship file")
    assess.add_argument("--out", metavar="DIR", type=Path, required=True, help="folder for the report and results")
    assess.add_argument("--only", metavar="PART,...", default="holds", help="parts to run; this version has: holds")
    assess.add_argument(
        "--hold", metavar="N", type=int, help="only the model with hold N in the middle (default: each kind of hold)"
    )
    assess.add_argument(
        "--solver",
        choices=("once", "steps"),
        default="once",
        help="factorise once, or an ordinary CalculiX step for each case",
    )
    assess.add_argument("--no-cross-check", action="store_true", help="do not solve one case again by an ordinary step")
    assess.add_argument("--no-cache", action="store_true", help="ignore stored work (this version stores none)")
    assess.add_argument("--full-breadth", action="store_true", help="model both sides of a symmetrical ship")
    assess.add_argument("--json", action="store_true", help="print results.json in place of the summary")
    assess.set_defaults(run=_assess)
    return parser


def _new(options: argparse.Namespace) -> int:
    copy_example(options.kind, options.file)
    print(f"Wrote {options.file}")
    return PASSED


def _assess(options: argparse.Namespace) -> int:
    # Imported here so that --help and `new` do not wait for SciPy.
    from midship.api import assess
    from midship.output.results_json import summary

    assessment = assess(
        options.ship,
        options.out,
        only=[part.strip() for part in options.only.split(",")],
        hold=options.hold,
        solver=options.solver,
        cross_check=not options.no_cross_check,
        full_breadth=options.full_breadth,
        progress=ProgressLines(sys.stderr),
    )
    if options.json:
        print(json.dumps(summary(assessment)))
    else:
        worst = {(check.member, check.kind): check for check in reversed(assessment.checks)}.values()
        failing = sorted((check for check in worst if not check.passes), key=lambda check: -check.utilisation)
        print(f"{assessment.design.ship.name}: {assessment.verdict.upper()}")
        for check in failing[:_LISTED_FAILURES] or assessment.checks[:1]:
            print(f"  {check.utilisation:.3f}  {check.member}, {check.kind}, {check.case}, {check.model}")
        if len(failing) > _LISTED_FAILURES:
            print(f"  and {len(failing) - _LISTED_FAILURES} more")
        print(f"Not run: {', '.join(dict.fromkeys(each.kind for each in assessment.not_run))}")
        print(f"Report: {options.out / 'report.html'}")
    return PASSED if assessment.verdict == "pass" else FAILED
