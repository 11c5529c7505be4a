"""What the assessment was given: plans, notes, particulars, holds and tanks, and the defaults that filled the gaps."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from midship.prepared import Design
from midship.report.markup import Content, Markup, bullets, grid, heading, note, paragraph, table, tag
from midship.report.wording import NOTHING, number, short
from midship.results.assessment import AppliedRules, Assessment
from midship.ship.model import Ship


def write(assessment: Assessment) -> Iterator[Content]:
    design = assessment.design
    ship = design.ship
    if warnings := [warning for part in assessment.parts for warning in part.warnings]:
        yield heading("Warnings on the still-water loads"), bullets(tag("strong", warning) for warning in warnings)
    yield heading("Plans used")
    if ship.plans:
        yield table(("Plan", "Version", "Date"), ((plan.title, plan.version, plan.date) for plan in ship.plans))
    else:
        yield paragraph("The ship file lists no plans. A submission to class needs them, with versions and dates.")
    if ship.notes:
        yield heading("Notes"), bullets(ship.notes)
    yield heading("Particulars"), _particulars(ship, assessment.rules)
    yield heading("Holds"), _tanker_holds(design) if ship.traits.has_cargo_tanks else _holds(design)
    yield heading("Tanks"), _tanks(ship)
    if ship.loading.weights:
        yield heading("Lightship weights"), _weights(ship)
    yield heading("Defaults used"), _defaults(design)


def _particulars(ship: Ship, applied: Sequence[AppliedRules]) -> Markup:
    main, draughts, moments = ship.particulars, ship.draughts, ship.moments
    dimensions = (
        ("Notation", ship.notation),
        ("Rule length L", f"{short(main.length)} m"),
        ("Breadth B", f"{short(main.breadth)} m"),
        ("Depth D", f"{short(main.depth)} m"),
        ("Block coefficient", short(main.block_coefficient, 3)),
        ("Frame spacing", f"{short(main.frame_spacing)} mm"),
        ("Floor spacing", f"{short(main.floor_spacing, 3)} m"),
        ("Aft end of the holds", f"{short(main.holds_start)} m"),
        ("Type", "double-hull tanker")
        if ship.traits.has_cargo_tanks
        else ("Density of ore", f"{short(ship.ore_density)} t/m³"),
    )
    of_tankers = (
        ("Design draught", f"{short(draughts.design)} m"),
        ("Normal ballast draught", f"{short(draughts.normal_ballast)} m"),
        ("Service speed", f"{short(main.speed)} knots"),
    )
    of_bulk_carriers = (
        ("Deepest ballast draught Tbd", f"{short(draughts.deepest_ballast)} m"),
        ("Shallowest ballast draught Tbs", f"{short(draughts.shallowest_ballast)} m"),
    )
    loading = (
        ("Scantling draught Tsc", f"{short(draughts.scantling)} m"),
        *(of_tankers if ship.traits.has_cargo_tanks else of_bulk_carriers),
        ("Permissible hogging Msh", f"{number(moments.hogging)} kN·m"),
        ("Permissible sagging Mss", f"{number(-moments.sagging)} kN·m"),
        ("Permissible sagging in harbour", f"{number(-moments.harbour_sagging)} kN·m"),
        *(
            (name, f"{short(value) if abs(value) < 100 else number(value)} {unit}")
            for rules in applied
            for name, value, unit in rules.particulars
        ),
    )
    return grid(2, (table(("Ship", ">"), dimensions), table(("Loading", ">"), loading)))


def _holds(design: Design) -> Markup:
    masses = (f">{name} (t)" for name in ("Mh", "Mfull", "Mhd", "Mblk", "Slack"))
    return table(
        (">Hold", "Kind", ">Aft end (m)", ">Length (m)", ">Capacity (m³)", *masses),
        (
            (
                hold.name,
                hold.kind,
                number(design.ship.aft_end(hold.number), 2),
                number(hold.length, 2),
                number(design.capacities[hold.number]),
                *(
                    NOTHING if mass is None else number(mass)
                    for mass in (hold.homogeneous, hold.full, hold.alternate or None, hold.block, hold.slack)
                ),
            )
            for hold in design.ship.holds
        ),
        "holds",
    )


def _tanker_holds(design: Design) -> Markup:
    return table(
        (">Hold", ">Aft end (m)", ">Length (m)", ">Cargo tanks (m³)", "Wash bulkhead"),
        (
            (
                hold.name,
                number(design.ship.aft_end(hold.number), 2),
                number(hold.length, 2),
                number(design.capacities[hold.number]),
                "yes" if hold.wash_bulkhead else "no",
            )
            for hold in design.ship.holds
        ),
        "holds",
    )


def _tanks(ship: Ship) -> Markup:
    if not ship.tanks:
        return paragraph("The ship file has no tanks, so no case has ballast or fuel outside the holds.")
    last = ("Heated",) if ship.traits.has_cargo_tanks else (">Overflow (m)", "Flow-through")
    return table(
        ("", "Tank", "Contents", "In way of holds", "Side", ">Density (t/m³)", *last),
        (
            (
                f"T{index}",
                tank.name,
                tank.kind,
                ", ".join(map(str, tank.holds)) or "all",
                tank.side,
                number(tank.density, 3),
                *(() if ship.traits.has_cargo_tanks else (number(tank.overflow, 2),)),
                "yes" if tank.flow_through or tank.heated else "no",
            )
            for index, tank in enumerate(ship.tanks, start=1)
        ),
    )


def _weights(ship: Ship) -> Markup:
    rows = ((part.name, short(part.aft), short(part.fore), short(part.mass, 1)) for part in ship.loading.weights)
    return table(("Weight", ">Aft end (m)", ">Fore end (m)", ">Mass (t)"), rows)


def _defaults(design: Design) -> Iterator[Markup]:
    yield note("These keys were left out of the ship file. The results hold only if the ship has these values.")
    rows = (
        (default.key, default.value, ", ".join(map(_bare, filter(None, default.items)))) for default in design.defaults
    )
    yield table(("Key", "Taken as", "For"), rows, "defaults")


def _bare(item: str) -> str:
    """`strake "keel"` as `keel`, since the key beside it says what it is."""
    return item.partition('"')[2].removesuffix('"') or item
