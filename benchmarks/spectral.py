"""Time and memory of a spectral analysis of many details, given the load transfer functions.

./run python benchmarks/spectral.py [--details 5000]

Each detail gets its four stress transfer functions, its short-term and long-term amplitudes and factors, and its
damage, for 12 headings, 60 frequencies and the whole North Atlantic scatter diagram. The yardstick is the time that
NumPy takes for the magnitudes and phases of the same transfer functions.
"""

import argparse
import resource
import time

import numpy as np

from midship.fatigue.spectral.damage import AT_SEA, YEAR, spectral_damage
from midship.fatigue.spectral.reading.scatter import north_atlantic
from midship.fatigue.spectral.study import Method
from midship.fatigue.spectral.transfer import Transfer
from midship.rules.csr_ot_2006.sn_classes import CURVES


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__, formatter_class=argparse.RawDescriptionHelpFormatter)
    parser.add_argument("--details", type=int, default=5000)
    count = parser.parse_args().details
    headings, omega = np.arange(0.0, 360, 30), np.linspace(0.2, 1.8, 60)
    rng = np.random.default_rng(1)
    peaks, strengths = rng.uniform(0.4, 0.9, (4, 12, 1)), rng.uniform(0.1, 1, (4, 12, 1))
    loads = strengths / (1 - (omega / peaks) ** 2 + 0.4j * omega / peaks)
    factors = rng.normal(0, 4, (count, 4, 1, 1))
    method = Method(north_atlantic(), speed=11.25)

    start, start_cpu = time.perf_counter(), time.process_time()
    short = method.short_term(Transfer(tuple("1234"), headings, omega, factors * loads))
    found = method.long_term(short)
    damage = spectral_damage(short, method.scatter, CURVES["F"], 25 * YEAR * AT_SEA)
    seconds, cpu = time.perf_counter() - start, time.process_time() - start_cpu
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / 1e6

    start_cpu = time.process_time()
    for factor in factors:
        np.abs(factor * loads), np.angle(factor * loads)
    yardstick = time.process_time() - start_cpu

    print(f"{count} details: median amplitude {np.median(found.total):.1f} MPa, median damage {np.median(damage):.2f}")
    print(f"{seconds:.2f} s ({cpu:.2f} s of CPU, {cpu / yardstick:.1f} yardsticks); target 5 s for 5000")
    print(f"{peak:.2f} GB at the peak; target 2 GB")


if __name__ == "__main__":
    main()
