"""Time of the section properties and ultimate moments, and how it grows with the number of plates.

./run python benchmarks/section.py

Each figure is the least CPU time of several runs, and each run starts from the ship or the table's rows.
"""

import time
from collections.abc import Callable
from dataclasses import replace
from functools import partial
from itertools import pairwise

import numpy as np

from midship.design import load_ship, prepare
from midship.examples import example_ships
from midship.section.bending import bending, plastic_moment
from midship.section.girder import girder_section
from midship.section.plate_table import table_section
from midship.section.plating import longitudinal_positions
from midship.section.shear_flow import shear_flow
from midship.section.torsion import torsion
from midship.section.ultimate import ultimate_strength
from midship.section.walls import ThinSection
from midship.ship.model import Ship
from midship.ship.profiles import Profile
from midship.tables import Row

PROPERTIES_LIMIT, ULTIMATE_LIMIT, GROWTH_LIMIT = 0.020, 0.5, 15


def seconds(work: Callable[[], object], runs: int) -> float:
    times = []
    for _ in range(runs):
        start = time.process_time()
        work()
        times.append(time.process_time() - start)
    return min(times)


def properties(build: Callable[[], ThinSection]) -> object:
    section = build()
    return bending(section), shear_flow(section).peak, torsion(section), plastic_moment(section)


def ultimate(build: Callable[[], ThinSection]) -> object:
    return ultimate_strength(build())


def split_strakes(ship: Ship, pieces: int) -> Ship:
    """Each straight strake in so many pieces. Its longitudinals stay where they are."""
    strakes = []
    for strake in ship.strakes:
        if strake.radius:
            strakes.append(strake)
            continue
        points = np.linspace(strake.start, strake.end, pieces + 1)
        width = float(np.linalg.norm(points[1] - points[0]))
        for index, (start, end) in enumerate(pairwise(points.tolist())):
            groups = []
            for group in strake.longitudinals:
                at = longitudinal_positions(pieces * width, group) - index * width
                if len(here := at[(at >= 0) & (at < width)]):
                    groups.append(replace(group, first=1000 * float(here[0]), count=len(here)))
            name = f"{strake.name} {index}"
            strakes.append(replace(strake, name=name, start=tuple(start), end=tuple(end), longitudinals=tuple(groups)))
    return replace(ship, strakes=tuple(strakes))


def double_bottom(cells: int) -> list[Row]:
    """The rows of a stiffened half box with so many cells in its bottom, three plates to a cell."""
    breadths = np.linspace(0, 100, cells + 1).tolist()
    plates = [(100, 2, 100, 20), (100, 20, 0, 20)]
    for inner, outer in pairwise(breadths):
        plates += [(inner, 0, outer, 0), (inner, 2, outer, 2), (outer, 0, outer, 2)]
    others = {"t": 18, "stiffener": Profile.parse("FB 150x12"), "spacing": 700, "span": 3}
    return [Row("", dict(zip(("y1", "z1", "y2", "z2"), plate, strict=True)) | others) for plate in plates]


def main() -> None:
    ship = prepare(load_ship(example_ships()["bulker-242"])).ship
    split = split_strakes(ship, 10)
    cases = [
        ("bulker-242", len(ship.strakes), partial(girder_section, ship)),
        ("bulker-242, split", len(split.strakes), partial(girder_section, split)),
        *(("table", len(rows), partial(table_section, rows)) for rows in map(double_bottom, (6, 66, 666))),
    ]
    print(f"Limits: properties {1000 * PROPERTIES_LIMIT:.0f} ms and ultimate moments {1000 * ULTIMATE_LIMIT:.0f} ms")
    print(f"for bulker-242, and {GROWTH_LIMIT} times the time for ten times the plates.")
    print(f"{'section':<20}{'plates':>7}{'properties':>14}{'growth':>8}{'ultimate':>14}{'growth':>8}")
    before: dict[str, list[float]] = {}
    for name, plates, build in cases:
        times = [seconds(partial(properties, build), 20), seconds(partial(ultimate, build), 3)]
        last = before.get(family := name.partition(",")[0])
        growths = [f"{now / then:.1f}" for now, then in zip(times, last, strict=True)] if last else ["", ""]
        cells = (f"{1000 * taken:>11.1f} ms{growth:>8}" for taken, growth in zip(times, growths, strict=True))
        print(f"{name:<20}{plates:>7}", *cells, sep="")
        before[family] = times


if __name__ == "__main__":
    main()
