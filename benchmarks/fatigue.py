"""CPU time for the fatigue of the hatch corners, and of every longitudinal once the displacements are known.

./run python benchmarks/fatigue.py

The time does not depend on the displacements' values, so they are drawn at random and no model is solved. The unit is
the time to read and check the ship file.
"""

import tempfile
import time
from collections.abc import Callable
from functools import partial
from pathlib import Path

import numpy as np

from midship.design import load_ship, prepare
from midship.examples import example_ships
from midship.rules.csr_bc_2006.hatch_corners.part import assess_hatch_corners
from midship.rules.csr_bc_2006.loads.model import CASES, RelativeDisplacements
from midship.rules.csr_bc_2006.longitudinals.part import assess_longitudinals


def seconds(work: Callable[[], object]) -> float:
    times = []
    for _ in range(3):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def main() -> None:
    random = np.random.default_rng(0)
    for name in ("panamax", "bulker-242", "double-side"):
        path = example_ships()[name]
        design = prepare(load_ship(path))
        counts, holds = (
            [len(half.longitudinals) for half in design.sections],
            [hold.number for hold in design.ship.holds],
        )
        sides = [
            RelativeDisplacements(np.zeros((2, n, 4)), random.normal(0, 0.3, (2, n, 4, len(CASES), 2))) for n in counts
        ]
        longitudinals = partial(assess_longitudinals, design, holds, dict.fromkeys(holds, sides))
        result, unit = longitudinals(), seconds(partial(load_ship, path))
        print(f"{name}: {result.summary()['hot_spots']} hot spots in {len(holds)} holds; the unit is {unit:.3f} s")
        with tempfile.TemporaryDirectory() as folder:
            for label, work in (
                ("longitudinals", longitudinals),
                ("their CSV file", partial(result.write_files, Path(folder))),
                ("hatch corners", partial(assess_hatch_corners, design)),
            ):
                taken = seconds(work)
                print(f"  {label:<16}{taken / unit:6.1f} units {taken:7.3f} s")


if __name__ == "__main__":
    main()
