"""What `midship size` adds to a failing ship, against uniform thickening, and whether a step can be taken back.

    ./run python benchmarks/size.py bulker-242|thin-panamax|FILE [--only PART,...] [--hold N] [--skip uniform,steps]

`uniform` thickens each failing group of members as a whole. `steps` solves the sized ship again with each change a
step lighter, and keeps what passes, until no step can be taken back.
"""

import argparse
import tempfile
from dataclasses import replace
from pathlib import Path

from size_uniform import thicken_uniformly

from midship import load_ship
from midship.api import Options
from midship.commands.assess import parts_named
from midship.design import prepare
from midship.examples import example_ships
from midship.sensitivity.catalogue import read_catalogue
from midship.ship.schema import children, keys_of
from midship.sizing import size
from midship.sizing.run import Solves
from midship.sizing.search import Search


def thinned(item, share):
    """Every plate thinner by a share, to the nearest 0.5 mm. Profiles stay."""
    changed = {}
    for spec in keys_of(item):
        value = getattr(item, spec.name)
        if inner := tuple(thinned(child, share) for child in children(value)):
            changed[spec.name] = inner if isinstance(value, tuple) else inner[0]
        elif spec.name in ("thickness", "bracket_thickness") and value:
            changed[spec.name] = round(2 * value * (1 - share)) / 2
    return replace(item, **changed)


def sized(ship, parts, hold, out):
    scope = {"only": parts, "hold": hold, "cross_check": False}
    sizing = size(ship, out and out / "sized.yaml", report=out, overwrite=True, **scope)
    given = sizing.search.trials[0].steel
    print(f"As given: {given:.3f} t/m")
    for index, trial in enumerate(sizing.search.trials):
        worst = max(check.utilisation for check in trial.worst.values())
        print(f"  solve {index}: {trial.steel - given:+.3f} t/m, {len(trial.failing)} fail, worst {worst:.3f}")
    for change in sizing.changes:
        print("  {}: {} → {} ({})".format(*change))
    for check, why in sizing.blocking:
        print(f"  blocked by {check.member}, {check.kind}, {check.utilisation:.3f}: {why}")
    added, solves = sizing.amendments.steel_after - given, sizing.amendments.solves - 1
    print(f"Sized: {added:+.3f} t/m, {sizing.verdict}, {len(sizing.changes)} changes, {solves} re-solves in all")
    return sizing.search


def uniform(ship, solves):
    choices = replace(ship.sizing, stiffeners=False, inserts=False, most_added=60)
    inventory = Search(solves, prepare(ship), choices, read_catalogue(choices)).inventory
    for assessment in thicken_uniformly(inventory, solves):
        added = assessment.steel_per_metre - inventory.first.steel_per_metre
        worst = max(assessment.checks, key=lambda check: check.utilisation)
        print(f"Uniform: {added:+.3f} t/m, {assessment.verdict}, worst {worst.utilisation:.3f} in {worst.member}")


def steps(search, solves):
    search.solve, first, taken = solves, search.best, 0
    for variable, passes in search.steps_back():
        taken += passes
        print(f"  a step back, {variable.member}, {variable.what}: {'passes' if passes else 'fails'}")
    added, saved = search.best.steel - search.trials[0].steel, first.steel - search.best.steel
    print(f"Thorough: {added:+.3f} t/m, {taken} steps of {saved:.3f} t/m taken back in {solves.count} re-solves")


def main():
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("ship")
    parser.add_argument("--only")
    parser.add_argument("--hold", type=int)
    parser.add_argument("--skip", default="", help="sizing (and with it steps), uniform, steps")
    parser.add_argument("--out", type=Path, help="folder for the sized ship and its report")
    options = parser.parse_args()
    name = options.ship.removeprefix("thin-")
    ship = load_ship(example_ships().get(name, name))
    ship = ship if name == options.ship else thinned(ship, 0.15)
    parts = parts_named(options.only)

    with tempfile.TemporaryDirectory() as folder:

        def solves():
            scope = Options(parts, options.hold).check(prepare(ship))
            return Solves(scope, options.hold, Path(folder), 1, lambda *_: None)

        if "sizing" not in options.skip:
            search = sized(ship, parts, options.hold, options.out)
            if "steps" not in options.skip:
                steps(search, solves())
        if "uniform" not in options.skip:
            uniform(ship, solves())


if __name__ == "__main__":
    main()
