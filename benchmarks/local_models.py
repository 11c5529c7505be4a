"""Time of one hold's local models, in units of one CalculiX static run of its hold model, and the knuckle's figures.

./run python benchmarks/local_models.py [--ship bulker-242] [--hold 3]
"""

import argparse
import tempfile
import time
from dataclasses import replace
from pathlib import Path

from midship.design import load_ship, prepare
from midship.examples import example_ships
from midship.results.part import Run
from midship.rules.csr_bc_2006.hot_spots.details import KNUCKLE, places
from midship.rules.csr_bc_2006.hot_spots.model import solve_spot
from midship.rules.csr_bc_2006.hot_spots.part import assess_hot_spots
from midship.rules.csr_bc_2006.loads.model import fatigue_model
from midship.rules.lr_sda_2004.fine_mesh.part import fine_meshes
from midship.rules.lr_sda_2004.holds.part import solve_holds
from midship.section.bending import bending
from midship.section.girder import girder_section
from midship.solvers.calculix import solve_steps
from midship.solvers.model import Loads
from midship.structure.local.junctions import Junctions


def timed(function, *arguments):
    start = time.perf_counter()
    return function(*arguments), time.perf_counter() - start


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--ship", default="bulker-242")
    parser.add_argument("--hold", type=int, default=3)
    options = parser.parse_args()
    design = prepare(load_ship(example_ships()[options.ship]))
    with tempfile.TemporaryDirectory() as name:
        run = Run(design, Path(name), options.hold, cross_check=False)
        (held,) = solve_holds(run, [options.hold])
        forces = held.cases[held.deck_case].forces[None]
        loads = Loads(forces, 0 * forces)
        _, step = timed(solve_steps, held.model.mesh.model, held.model.supports.fixed, loads, run.folder)
        print(f"one static run: {step:.1f} s")
        fine, seconds = timed(fine_meshes, replace(run, cross_check=True), [held])
        print(f"{len(fine.models)} fine mesh models: {seconds:.1f} s, {seconds / step:.2f} units")
        model = fatigue_model(run, options.hold)
        hot, seconds = timed(assess_hot_spots, run, model)
        print(f"{len(hot.spots)} hot spot models: {seconds:.1f} s, {seconds / step:.2f} units")

        knuckle = hot.spots[0]
        ranges = {method: chain.stress_range.max() for method, chain in knuckle.chains.items()}
        place = next(places(model, Junctions(model.mesh, design.ship), KNUCKLE))
        girder = bending(girder_section(design.ship, 0.5, options.hold, openings=False))
        ranges["direct, t/2 mesh"] = solve_spot(model, place, girder, run.folder, 2).chains["direct"].stress_range.max()
        print("greatest range at the knuckle:", ", ".join(f"{name} {value:.0f} MPa" for name, value in ranges.items()))


if __name__ == "__main__":
    main()
