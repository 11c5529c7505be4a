"""The still-water loads of each example, with all flooding, against reading and checking its ship file."""

import time

from midship.design import load_ship, prepare
from midship.examples import example_ships
from midship.hydrostatics import still_water


def main() -> None:
    for name, path in example_ships().items():
        start = time.process_time()
        design = prepare(load_ship(path))
        read = time.process_time()
        loads = still_water(design)
        seconds = time.process_time() - read
        count = len(loads.intact) + len(loads.flooded)
        print(f"{name}: {count} conditions in {seconds:.3f} s, {seconds / (read - start):.1f} times the reading")


if __name__ == "__main__":
    main()
