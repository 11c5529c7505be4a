"""`midship assess`."""

from __future__ import annotations

import argparse
import json
import sys
from collections.abc import Iterable
from pathlib import Path

from midship.commands import FAILED, PASSED, Commands
from midship.progress import ProgressLines

_LISTED_FAILURES = 10
_OF_LOADING = ("still-water", "hold-mass")  # these are cured in a condition, so the summary names that


def add(commands: Commands) -> None:
    assess = commands.add_parser(
        "assess",
        help="check the hull girder, the holds and fatigue, and write a report",
        epilog="Exit code: 0 every check passes, 1 a check fails, 2 bad input, 3 no verdict.",
    )
    assess.add_argument("ship", metavar="SHIP", type=Path, help="a ship file")
    assess.add_argument("--out", metavar="DIR", type=Path, required=True, help="folder for the report and results")
    assess.add_argument("--only", metavar="PART,...", help="hull-girder, holds, fine-mesh, fatigue (default: all)")
    assess.add_argument(
        "--hold", metavar="N", type=int, help="only the model with hold N in the middle (default: each kind of hold)"
    )
    assess.add_argument(
        "--solver",
        choices=("once", "steps"),
        default="once",
        help="factorise once, or a CalculiX static run for each case",
    )
    assess.add_argument(
        "--no-cross-check", action="store_true", help="do not solve one case again by a CalculiX static run"
    )
    assess.add_argument("--no-cache", action="store_true", help="neither reuse stored work nor store any")
    assess.add_argument("--full-breadth", action="store_true", help="model both sides of a symmetrical ship")
    assess.add_argument("--json", action="store_true", help="print results.json in place of the summary")
    assess.set_defaults(run=_assess)


def parts_named(text: str | None) -> tuple[str, ...] | None:
    """From the value of --only."""
    return None if text is None else tuple(part.strip() for part in text.split(","))


def print_not_run(reasons: Iterable[str]) -> None:
    print("Not run, and no part of this verdict:")
    for reason in dict.fromkeys(reasons):
        print(f"  {reason}")


def _assess(options: argparse.Namespace) -> int:
    from midship.api import Options, assess_briefly

    chosen = Options(
        parts_named(options.only), options.hold, options.solver, not options.no_cross_check, options.full_breadth
    )
    results = assess_briefly(
        options.ship, options.out, chosen, "nothing" if options.no_cache else "all", ProgressLines(sys.stderr)
    )
    if options.json:
        print(json.dumps(results))
    else:
        worst = {(check["member"], check["kind"]): check for check in reversed(results["checks"])}.values()
        failing = sorted(
            (governing for governing in worst if governing["utilisation"] > 1),
            key=lambda governing: -governing["utilisation"],
        )
        print(f"{results['ship']['name']}: {results['verdict'].upper()}")
        for check in failing[:_LISTED_FAILURES] or results["checks"][:1]:
            where = "{quantity}, {arrangement}" if check["kind"] in _OF_LOADING else "{model}"
            print(f"  {{utilisation:.3f}}  {{member}}, {{kind}}, {{case}}, {where}".format_map(check))
        if len(failing) > _LISTED_FAILURES:
            print(f"  and {len(failing) - _LISTED_FAILURES} more")
        print_not_run(entry["reason"] for entry in results["not_run"])
        print(f"Report: {options.out / 'report.html'}")
    return PASSED if results["verdict"] == "pass" else FAILED
