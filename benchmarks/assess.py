"""Time and memory of the whole `midship assess` command, in units of one ordinary single-threaded CalculiX step.

./run python benchmarks/assess.py [--ship bulker-242] [--no-steps]

Run it on an otherwise idle Linux computer. Memory is the peak of the summed resident sets of all processes.
"""

import argparse
import json
import os
import subprocess
import sys
import tempfile
import time
from contextlib import suppress
from pathlib import Path

from midship.examples import example_ships
from midship.solvers.programs import find_program


def resident_bytes(process: int) -> int:
    """Of a process and its descendants."""
    parents, pages = {}, {}
    for path in Path("/proc").glob("[0-9]*/stat"):
        with suppress(OSError, IndexError):
            fields = path.read_text().rpartition(")")[2].split()
            parents[int(path.parent.name)], pages[int(path.parent.name)] = int(fields[1]), int(fields[21])
    family = [process]
    for member in family:
        family += [child for child, parent in parents.items() if parent == member]
    return sum(pages.get(member, 0) for member in family) * os.sysconf("SC_PAGE_SIZE")


def measure(command: list[str], folder: Path, **environment: str) -> tuple[float, float]:
    """Seconds and peak GB."""
    start, peak = time.perf_counter(), 0
    quiet = subprocess.DEVNULL
    with subprocess.Popen(command, cwd=folder, env=os.environ | environment, stdout=quiet, stderr=quiet) as process:
        while process.poll() is None:
            peak = max(peak, resident_bytes(process.pid))
            time.sleep(0.1)
    if process.returncode not in (0, 1):
        sys.exit(f"{' '.join(command)} ended with code {process.returncode}")
    return time.perf_counter() - start, peak / 1e9


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--ship", choices=example_ships(), default="bulker-242")
    parser.add_argument("--no-steps", action="store_true", help="leave out --solver steps, which takes longest")
    options = parser.parse_args()
    assess = [sys.executable, "-m", "midship", "assess", str(example_ships()[options.ship]), "--only", "holds"]
    variants = [[], ["--no-cross-check"]] + [["--solver", "steps"]] * (not options.no_steps)

    with tempfile.TemporaryDirectory() as name:
        folder, found, worst = Path(name), {}, {}
        for index, extra in enumerate(variants):
            label = " ".join(["assess --hold 3", *extra])
            found[label] = measure([*assess, "--hold", "3", "--out", str(index), *extra], folder)
            results = json.loads((folder / str(index) / "results.json").read_text(encoding="utf-8"))
            worst[label] = f"{max(check['utilisation'] for check in results['checks']):.4f}"
        # Without the pictures' results file, which would make the unit longer.
        deck = (folder / "0" / "hold-3" / "cross-check.inp").read_text(encoding="utf-8")
        (folder / "unit.inp").write_text(deck.replace("*NODE FILE\nU\n*EL FILE\nS\n", ""), encoding="utf-8")
        unit = measure([str(find_program("ccx")), "unit"], folder, OMP_NUM_THREADS="1", OPENBLAS_NUM_THREADS="1")

    print(f"{options.ship}: {results['models'][0]['elements']} shells, {results['models'][0]['rods']} rods\n")
    print("| Run | Units | Seconds | GB | Worst utilisation |\n|---|---|---|---|---|")
    for label, (seconds, memory) in ({"One ordinary step": unit} | found).items():
        print(f"| {label} | {seconds / unit[0]:.2f} | {seconds:.0f} | {memory:.1f} | {worst.get(label, '')} |")


if __name__ == "__main__":
    main()
