"""Times edits of the Panamax in FreeCAD's window, from setting a property to the end of the recompute.

./run python benchmarks/workbench_modelling.py
"""

import statistics
import tempfile
from pathlib import Path

from midship.examples import example_ships
from tests.workbench.remote_window import RemoteWindow

ROUNDS = 5
EDITS = (  # what, label, property, and the two values that it takes in turn
    ("thickness of a strake", "deck", "Thickness", ("25 mm", "26 mm")),
    ("spacing of longitudinals", "deck: longitudinals", "Spacing", ("700 mm", "787 mm")),
    ("knuckle of three strakes", "hopper slope", "ToZ", ("6.2 m", "6.11 m")),
    ("length of a hold", "Hold 3", "Length", ("28.05 m", "25.5 m")),
    ("breadth, which moves nearly everything", "Panamax", "Particulars_Breadth", ("33 m", "32.26 m")),
)
INSIDE = """
from midship.workbench.model import open_ship_file
Gui.activateWorkbench("MidshipWorkbench")
ship = open_ship_file({path!r})

def timed(label, name, value):
    settle()
    start = time.perf_counter()
    ship.Document.openTransaction("Edit")
    setattr(ship.Document.getObjectsByLabel(label)[0], name, value)
    ship.Document.recompute()
    ship.Document.commitTransaction()
    seconds = time.perf_counter() - start
    assert not ship.Problems, ship.Problems
    return seconds
"""


def main():
    with tempfile.TemporaryDirectory() as folder, RemoteWindow(Path(folder) / "home") as window:
        window.run(INSIDE.format(path=str(example_ships()["panamax"])))
        for what, label, name, values in EDITS:
            times = [window.run(f"timed({label!r}, {name!r}, {value!r})") for value in values * ROUNDS]
            print(f"{what:40} median {statistics.median(times):.2f} s, slowest {max(times):.2f} s")


if __name__ == "__main__":
    main()
