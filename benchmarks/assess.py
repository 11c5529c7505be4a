"""Time and memory of the whole `midship assess` command, in units of one single-threaded CalculiX static run.

./run python benchmarks/assess.py [ROW ...] [--ship bulker-242]

Run it on an otherwise idle Linux computer. The unit and the row `cold` are always measured, as the others are held
against them. Memory is the peak of the summed resident sets of all processes.
"""

import argparse
import json
import sys
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any, NamedTuple

from assess_ships import HOLD, more_cases, more_elements, other_criteria, other_loads
from assess_stages import STAGES
from measuring import Measured, measure

from midship import load_ship
from midship.examples import example_ships
from midship.ship.model import Ship
from midship.ship.writer import ship_text
from midship.solvers.programs import THREAD_VARIABLES, find_program

ONE_HOLD = f"--hold {HOLD}"
HOLDS = f"--only holds {ONE_HOLD}"
QUICK = f"{HOLDS} --no-cross-check"


class Row(NamedTuple):
    title: str
    flags: str  # without --no-cache, the unchanged ship is assessed first, into an empty store
    target: str = ""
    change: Callable[[Ship, int], Ship] = lambda ship, cases: ship  # is given the usual number of load cases


ROWS = {
    "cold": Row("One hold, no cross-check, nothing stored", f"{QUICK} --no-cache", "1.0 unit"),
    "loads": Row("The same after a change of loads", QUICK, "0.4 unit", lambda ship, _: other_loads(ship)),
    "criteria": Row("The same after a change of criteria", QUICK, "0.4 unit", lambda ship, _: other_criteria(ship)),
    "unchanged": Row("The same with nothing changed", QUICK, "2 s"),
    "cases": Row("Ten times the load cases", f"{QUICK} --no-cache", "2 × cold", lambda s, n: more_cases(s, 9 * n)),
    "elements": Row("Ten times the elements", f"{QUICK} --no-cache", "25 × cold, 20 GB", lambda s, _: more_elements(s)),
    "cross-check": Row("One hold with the cross-check", f"{HOLDS} --no-cache", "2 units, 4 GB"),
    "parts": Row("One hold, every part", f"{ONE_HOLD} --no-cache", "8 units, 8 GB"),
    "ship": Row("The whole ship", "--no-cache", "20 units, 8 GB"),
    "ship-unchanged": Row("The whole ship with nothing changed", "", "2 s"),
    "steps": Row("One hold by `--solver steps`", f"{HOLDS} --solver steps --no-cache"),
}
USUAL = [name for name in ROWS if name not in ("cold", "ship-unchanged", "steps")]


class Found(NamedTuple):
    run: Measured
    stages: dict[str, float]
    results: dict[str, Any]

    @property
    def cases(self) -> int:
        return sum(1 + len(case["other_arrangements"]) for model in self.results["models"] for case in model["cases"])


def assess(ship: Ship, flags: str, folder: Path, store: Path) -> Found:
    (folder / "ship.yaml").write_text(ship_text(ship), encoding="utf-8")
    stopwatch = [sys.executable, str(Path(__file__).resolve().with_name("assess_stages.py")), "stages.json"]
    command = [*stopwatch, "assess", "ship.yaml", "--out", "out", *flags.split()]
    (folder / "stages.json").unlink(missing_ok=True)
    run = measure(command, folder, MIDSHIP_CACHE=str(store))
    return Found(run, *(json.loads((folder / name).read_bytes()) for name in ("stages.json", "out/results.json")))


def static_run(folder: Path) -> Measured:
    """On the model that was assessed last. Without the pictures' results file, which would make the unit longer."""
    deck = (folder / "out" / f"hold-{HOLD}" / "cross-check.inp").read_text(encoding="utf-8")
    (folder / "unit.inp").write_text(deck.replace("*NODE FILE\nU\n*EL FILE\nS\n", ""), encoding="utf-8")
    return measure([str(find_program("ccx")), "unit"], folder, **dict.fromkeys(THREAD_VARIABLES, "1"))


def line(*cells: object) -> None:
    print("| " + " | ".join(map(str, cells)) + " |", flush=True)


def print_row(name: str, found: Found, unit: Measured, cold: Measured) -> None:
    run, worst = found.run, max(check["utilisation"] for check in found.results["checks"])
    ratios = f"{run.seconds / unit.seconds:.2f}", f"{run.seconds / cold.seconds:.1f}"
    used = f"{run.seconds:.1f}", f"{run.cpu_seconds:.1f}", f"{run.gigabytes:.1f}"
    shells = sum(model["elements"] for model in found.results["models"])
    line(f"`{name}`: {ROWS[name].title}", ROWS[name].target, *ratios, *used, shells, found.cases, f"{worst:.4f}")


def print_stages(found: dict[str, Found]) -> None:
    print()
    line("Seconds", *(f"`{name}`" for name in found))
    line(*["---"] * (len(found) + 1))
    for stage in STAGES:
        if any(stage in timed.stages for timed in found.values()):
            line(stage, *(f"{timed.stages[stage]:.1f}" if stage in timed.stages else "" for timed in found.values()))
    line("Start and the rest", *(f"{timed.run.seconds - sum(timed.stages.values()):.1f}" for timed in found.values()))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("rows", metavar="ROW", nargs="*", help=f"of {', '.join(ROWS)} (default: {', '.join(USUAL)})")
    parser.add_argument("--ship", choices=example_ships(), default="bulker-242")
    options = parser.parse_args()
    for unknown in set(options.rows) - set(ROWS):
        parser.error(f'there is no row "{unknown}"')
    ship = load_ship(example_ships()[options.ship])

    with tempfile.TemporaryDirectory() as temporary:
        folder = Path(temporary)
        found = {"cold": (cold := assess(ship, ROWS["cold"].flags, folder, folder / "store"))}
        unit = static_run(folder)
        line(options.ship, "At most", "Units", "× cold", "Seconds", "CPU s", "GB", "Shells", "Cases", "Worst check")
        line(*["---"] * 10)
        line("One static run", "", 1, "", *(f"{figure:.1f}" for figure in unit), "", "", "")
        print_row("cold", cold, unit, cold.run)
        for name in (name for name in options.rows or USUAL if name != "cold"):
            row, store = ROWS[name], folder / f"store-{name}"
            if "--no-cache" not in row.flags:
                assess(ship, row.flags, folder, store)
            found[name] = assess(row.change(ship, cold.cases), row.flags, folder, store)
            print_row(name, found[name], unit, cold.run)
    print_stages(found)


if __name__ == "__main__":
    main()
