"""Times a tanker's hopper knuckle: ./run python benchmarks/knuckle.py [SHIP]"""

import sys
import tempfile
import time
from pathlib import Path

from midship.design import load_ship, prepare
from midship.results.part import Run
from midship.rules.csr_ot_2006.knuckle.part import assess_tanker_knuckle

VLCC = Path(__file__).parents[1] / "resources" / "ships" / "vlcc.yaml"


def main() -> None:
    design = prepare(load_ship(sys.argv[1] if len(sys.argv) > 1 else VLCC))
    starts: dict[str, float] = {}

    def progress(stage: str, fraction: float) -> None:
        starts.setdefault(stage, time.perf_counter())

    with tempfile.TemporaryDirectory() as folder:
        result = assess_tanker_knuckle(Run(design, Path(folder), progress=progress))
    times = [*starts.values(), time.perf_counter()]
    for stage, start, end in zip(starts, times, times[1:], strict=False):
        print(f"{stage}: {end - start:.1f} s, {(end - start) / (times[-1] - times[0]):.0%} of the whole")
    for check in result.checks:
        print(f"{check.member}: damage {check.value:.2f}")


if __name__ == "__main__":
    main()
