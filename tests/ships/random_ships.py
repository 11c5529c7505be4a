"""Seeded ships: their dimensions, and changes to their bulkheads, holds and framing."""

from contextlib import suppress
from dataclasses import replace

from midship.design import prepare
from midship.errors import InputError
from midship.templates import Dimensions, template_ship, template_tanker

_TRIES = 50


def random_dimensions(chance, length=None):
    length = length or round(chance.uniform(100, 330))
    breadth = round(length / chance.uniform(4.9, 7.7), 2)
    depth = round(min(max(7, breadth / chance.uniform(1.45, 2.25)), length / 9), 1)
    return Dimensions(length, breadth, depth, round(depth * chance.uniform(0.55, 0.8), 1))


def random_bulk_carrier(random, length=None):
    """A valid design of any proportions, notation and kind of side."""

    def ship():
        notation = random.choice(["BC-A", "BC-A", "BC-B", "BC-C no MP"])
        plain = template_ship(random_dimensions(random, length), notation, double_side=random.random() < 0.4)
        # The masses follow from the new capacities.
        holds = tuple(replace(hold, homogeneous=0.0, full=0.0, alternate=0.0) for hold in plain.holds)
        return varied(replace(plain, holds=holds), random)

    return _valid(ship)


def random_tanker(random, length=None):
    def ship():
        dimensions = random_dimensions(random, length or round(random.uniform(150, 330)))
        return template_tanker(dimensions, two_bulkheads=random.random() < 0.5)

    return _valid(ship)


def _valid(ship):
    for _ in range(_TRIES - 1):
        with suppress(InputError):
            return prepare(ship())
    return prepare(ship())


def varied(ship, random):
    breadth, depth = ship.particulars.breadth, ship.particulars.depth

    def bulkhead(given):
        corrugation = replace(
            given.corrugation,
            flange=random.uniform(600, 1200),
            depth=random.uniform(700, 1200),
            angle=random.choice([90.0, random.uniform(50, 85), random.uniform(50, 70)]),
        )
        narrowest = corrugation.depth / 1000
        widening = random.choice([0, random.uniform(0, 0.1 * breadth), random.uniform(0, 0.1 * breadth)])
        sloping = random.choice(["both", "both", "aft", "fore"])
        lower = replace(
            given.lower_stool, height=random.uniform(0.09, 0.33) * depth, width=narrowest + widening, sloping=sloping
        )
        upper_width = narrowest + random.choice([0, random.uniform(0, widening)])
        upper = replace(given.upper_stool, height=random.uniform(0.8, 0.2 * depth), width=upper_width, sloping=sloping)
        ends = random.choice(["both", "aft", "fore"])
        return replace(given, corrugation=corrugation, lower_stool=lower, upper_stool=upper, tank_ends=ends)

    def hold(given):
        length = given.length * random.uniform(0.95, 1.05)
        return replace(given, length=length, hatch_length=length * random.uniform(0.45, 0.7))

    def strake(given):
        sets = tuple(
            replace(longitudinal, spacing=longitudinal.spacing * random.uniform(0.85, 1.15), first=None, count=None)
            for longitudinal in given.longitudinals
        )
        return replace(given, longitudinals=sets)

    return replace(
        ship,
        particulars=replace(ship.particulars, holds_start=0.0),
        strakes=tuple(map(strake, ship.strakes)),
        bulkheads=tuple(map(bulkhead, ship.bulkheads)),
        holds=tuple(map(hold, ship.holds)),
        coaming=replace(ship.coaming, continuous=random.random() < 0.3),
    )
