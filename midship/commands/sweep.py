"""`midship sweep`."""

from __future__ import annotations

import argparse
import sys
from pathlib import Path

from midship.commands import BAD_INPUT, NO_VERDICT, PASSED, Commands
from midship.commands.assess import parts_named
from midship.progress import ProgressLines


def add(commands: Commands) -> None:
    sweep = commands.add_parser(
        "sweep",
        help="assess variants of a ship, and plot steel against worst utilisation",
        epilog="Exit code: 0 every variant has a verdict, pass or fail; 2 bad input in any; 3 any has no verdict.",
    )
    sweep.add_argument("ship", metavar="SHIP", type=Path, help="a ship file")
    sweep.add_argument(
        "--vary",
        metavar="KEY=A,B,...",
        action="append",
        required=True,
        help="such as holds.3.alternate=28000,32000 or strakes.deck.thickness=90%%,110%% or ship=a.yaml,b.yaml; "
        "give it again for every combination",
    )
    sweep.add_argument("--out", metavar="DIR", type=Path, required=True, help="folder for sweep.csv and the plot")
    sweep.add_argument("--scheduler", metavar="ADDRESS", help="of a Dask cluster (default: processes on this computer)")
    sweep.add_argument("--jobs", metavar="N", type=int, help="variants at a time (default: as cores and memory allow)")
    sweep.add_argument("--only", metavar="PART,...", help="hull-girder, holds, fine-mesh, fatigue (default: all)")
    sweep.add_argument("--hold", metavar="N", type=int, help="only the model with hold N in the middle")
    sweep.add_argument(
        "--no-cross-check", action="store_true", help="do not solve one case again by a CalculiX static run"
    )
    sweep.add_argument("--no-cache", action="store_true", help="assess every variant afresh")
    sweep.set_defaults(run=_sweep)


def _sweep(options: argparse.Namespace) -> int:
    from midship.api import Options
    from midship.sweep.running import sweep
    from midship.sweep.table import PLOT, TABLE
    from midship.sweep.variants import varied_keys

    parts = parts_named(options.only)
    rows = sweep(
        options.ship,
        varied_keys(options.vary),
        options.out,
        Options(parts and tuple(sorted(set(parts))), options.hold, cross_check=not options.no_cross_check),
        jobs=options.jobs,
        scheduler=options.scheduler,
        cache=not options.no_cache,
        progress=ProgressLines(sys.stderr),
    )
    for number, (values, found, _) in enumerate(rows, 1):
        figures = f"{found.worst['utilisation']:.3f}  {found.steel:.3f} t/m" if found.worst else ""
        print(f"{number:>3}  {found.verdict.upper():<10}  {figures:<18}  {', '.join(values)}")
        if found.message:
            print(f"Variant {number}: {found.message}", file=sys.stderr)
    if not_run := dict.fromkeys(kind for row in rows for kind in row.finding.not_run):
        print(f"Not run: {', '.join(not_run)}")
    print(f"Table: {options.out / TABLE}\nPlot: {options.out / PLOT}")
    verdicts = {row.finding.verdict for row in rows}
    return PASSED if verdicts <= {"pass", "fail"} else NO_VERDICT if "no verdict" in verdicts else BAD_INPUT
