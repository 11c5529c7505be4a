"""Time and memory of one three-hold fatigue model, in units of one CalculiX static run of the hold model.

./run python benchmarks/fatigue_model.py [--ship bulker-242] [--hold 3]
"""

import argparse
import sys
import tempfile
from pathlib import Path

from measuring import measure

from midship.design import load_ship, prepare
from midship.examples import example_ships
from midship.results.part import Run
from midship.rules.csr_bc_2006.loads.model import fatigue_model
from midship.rules.lr_sda_2004.holds.model import hold_model
from midship.solvers.deck import write_deck
from midship.solvers.programs import find_program


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--ship", default="bulker-242")
    parser.add_argument("--hold", type=int, default=3)
    parser.add_argument("--solve", choices=("alone", "cross-checked"), help="solve it in this process, untimed")
    options = parser.parse_args()
    design = prepare(load_ship(example_ships()[options.ship]))
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        if options.solve:
            fatigue_model(Run(design, folder, cross_check=options.solve != "alone"), options.hold)
            return
        model = hold_model(design, options.hold, folder)
        forces = model.supports.roughly_balanced(model.loads[0].forces)
        write_deck(folder / "step.inp", model.mesh.model, model.supports.fixed, forces, 0 * forces, "step", frd=False)
        step = measure([str(find_program("ccx")), "-i", "step"], folder)
        print(f"one static run: {step.seconds:.0f} s")
        for way in ("alone", "cross-checked"):
            found = measure([sys.executable, __file__, *sys.argv[1:], "--solve", way], Path.cwd())
            print(f"{way}: {found.seconds:.0f} s, {found.seconds / step.seconds:.2f} units, {found.gigabytes:.1f} GB")


if __name__ == "__main__":
    main()
