"""Seeded changes to a ship's bulkheads, holds and framing."""

from dataclasses import replace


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
            replace(each, spacing=each.spacing * random.uniform(0.85, 1.15), first=None, count=None)
            for each in given.longitudinals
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
