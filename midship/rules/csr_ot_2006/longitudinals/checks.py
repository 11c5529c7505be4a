"""Rows of a tanker's details as checks."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from midship.hydrostatics import still_water
from midship.premises import Premise
from midship.prepared import Design
from midship.results.check import Check, Step
from midship.rules.csr_ot_2006 import damage as rule
from midship.rules.csr_ot_2006.loads.motions import CONDITIONS, motions_in_conditions
from midship.rules.csr_ot_2006.loads.pressures import waterline_head
from midship.rules.csr_ot_2006.longitudinals.details import TankerDetails
from midship.rules.csr_ot_2006.longitudinals.end_connections import EndSpot
from midship.rules.csr_ot_2006.sn_classes import NO_WEB_STIFFENER, needs_collar_or_cut_out
from midship.sensitivity.fatigue import DAMAGE
from midship.ship.model import Ship

KIND = "fatigue-stiffener"
_APPENDIX = "CSR-OT App. C"
_LOADS = Premise(
    "tanker load formulae",
    "recalled",
    "The equations of a tanker's pitch, accelerations, horizontal moment and dynamic pressures (CSR-OT Sec 7/3) are "
    "recalled. The rule's text shows their symbols, tables and fatigue factors only. Their numbers can be set "
    "under fatigue.tanker.constants.",
)
_STRESSES = Premise(
    "tanker stress formulae",
    "recalled",
    "The equations of the hull girder stress, the combined range, the Weibull shape and the effective breadth "
    f"({_APPENDIX} 1.4; Sec 4/2.3.3) are recalled.",
)
_LOCAL_BENDING = Premise(
    "tanker local bending formulae",
    "supported",
    f"The equations of the bending stress under pressure, of r_p and of K_n's terms ({_APPENDIX} 1.4.4.10 to "
    "1.4.4.17) are taken from a related rule, Korean Register Part 15.",
)
_ENDS = Premise(
    "midship section at the ends",
    "assumed",
    "Outside 0.3 L to 0.7 L the section, its scantlings and its tanks are taken as those amidships. Where the ship "
    "is narrower or lighter, the life is shorter than given.",
)
_MOMENT = Premise(
    "tanker still-water moment",
    "assumed",
    "The ship file gives no still-water moments for full load or for ballast, so each detail's mean stress is that "
    "of the permissible moment that puts it in tension. Give the moments, or name a loading condition, under "
    "fatigue.tanker.",
)
_LOAD_STEPS = (
    ("M_v", "kN·m", "1.3.4"),
    ("M_h", "kN·m", "1.3.5"),
    ("P_ex", "kN/m²", "1.3.6"),
    ("P_in", "kN/m²", "1.3.7"),
)
_RANGES = "S_v", "S_h", "S_e", "S_i"  # of those loads
_SUFFIXES = tuple(condition.replace(" ", "_") for condition in CONDITIONS)  # of the symbols of each condition's steps


def mean_stress_premises(design: Design) -> tuple[Premise, ...]:
    """What is assumed in the still-water moments that give the mean stresses. The rule asks for the actual ones."""
    keys = design.ship.fatigue.tanker
    conditions, premises = (keys.full_load, keys.ballast), list[Premise]()
    if any(given.loading_condition for given in conditions):
        premises += still_water(design).unconfirmed
    if not all(given.loading_condition or given.still_water_moments for given in conditions):
        premises.append(_MOMENT)
    return tuple(premises)


def stress_premises(ship: Ship, x: float) -> tuple[Premise, ...]:
    """The premises of the way from the loads to the damage of a detail at x, in m."""
    breadth = ship.fatigue.tanker.constants.unconfirmed("effective_breadth")
    premises = _STRESSES, _LOCAL_BENDING, rule.DAMAGE_FORMULAE, *breadth
    return premises if 0.3 <= x / ship.particulars.length <= 0.7 else (*premises, _ENDS)


def damage_checks(ship: Ship, details: TankerDetails, mean_premises: tuple[Premise, ...] = ()) -> Iterator[Check]:
    """The worst support of each longitudinal, and each failing one that is the worst of its kind in its hold."""
    names = [spot.longitudinal.name for spot in details.spots]
    supports = [spot.support for spot in details.spots]
    in_holds = details.worst(list(zip(names, supports, details.hold.tolist(), strict=True)))
    rows = {*details.worst(names).tolist(), *in_holds[details.damage[in_holds] > 1].tolist()}
    checks = (damage_check(ship, details, row) for row in sorted(rows))
    return (replace(check, unconfirmed=check.unconfirmed + mean_premises) for check in checks)


def damage_check(ship: Ship, details: TankerDetails, row: int) -> Check:
    spot = details.spots[row]
    x, y, z = details.points[row].tolist()
    premises = _LOADS, *ship.fatigue.tanker.constants.unconfirmed(), *stress_premises(ship, x)
    return Check(
        kind=KIND,
        member=spot.longitudinal.name,
        group=f"{spot.longitudinal.location} longitudinals",
        model="",
        case=CONDITIONS[int(details.damages[row].argmax())],
        arrangement=f"{spot.support} of hold {details.hold[row]}, class {spot.sn_class}",
        clause=f"{_APPENDIX} 1.4.1.3",
        quantity="fatigue damage",
        symbol=DAMAGE,
        owner=spot.longitudinal.strake,
        value=float(details.damage[row]),
        limit=1.0,
        unit="",
        location_m=(x, y, z),
        element=-1,
        inputs=tuple(_steps(ship, details, row)),
        unconfirmed=tuple(dict.fromkeys(premises)),
    )


def rows_under_note_6(ship: Ship, details: TankerDetails) -> list[int]:
    """Connections without a web stiffener or collar, where Table C.1.7 asks for an improved cut-out."""
    full_load, depth = motions_in_conditions(ship)[0], ship.particulars.depth
    wetted = full_load.draught + waterline_head(full_load, details.x)
    return [
        row
        for row, spot in enumerate(details.spots)
        if spot.connection.sketch == NO_WEB_STIFFENER
        and needs_collar_or_cut_out(spot.longitudinal.location, spot.longitudinal.foot[1], depth, wetted[row])
    ]


def slot_checks(ship: Ship, details: TankerDetails, rows: list[int]) -> Iterator[Check]:
    """A failing check for each longitudinal that has a conventional slot in one of these rows."""
    conventional = (row for row in rows if details.spots[row].connection.cut_out == "conventional")
    for row in {details.spots[row].longitudinal.name: row for row in conventional}.values():
        yield replace(
            damage_check(ship, details, row),
            case="",
            clause=f"{_APPENDIX} Table C.1.7 note 6",
            quantity="slot needed over slot fitted",
            symbol="slot",
            value=2.0,
            inputs=(
                Step("slot_fitted", 1.0, label="A conventional slot"),
                Step("slot_needed", 2.0, label="A full collar, or a cut-out to Fig. C.1.11"),
            ),
            unconfirmed=(),
        )


def _steps(ship: Ship, details: TankerDetails, row: int) -> Iterator[Step]:
    spot: EndSpot = details.spots[row]
    constant, slope, knee, _ = details.curves[row].tolist()
    yield Step("ID", spot.connection.sketch, "", f"{_APPENDIX} Table C.1.7", label=f"ID at hot spot {spot.letter}")
    yield from (Step("K_2", constant, "", "Table C.1.6"), Step("m", slope), Step("S_q", knee, "MPa"))
    yield Step("N_L", rule.cycles(ship.particulars.length, ship.fatigue.tanker.design_life), "", "1.4.1.4")
    for name, factor in zip(("Z_v", "Z_h"), details.stress_factors[row, 0].tolist(), strict=False):
        yield Step(f"inverse_{name}", 1000 * abs(factor), "1/m³", "net75", label=f"1/{name}")
    yield from (Step("s", spot.longitudinal.spacing, "mm"), Step("l_bdg", spot.span, "m"))
    yield Step("Z_net50", spot.modulus, "cm³", "1.4.4.11")
    yield from (Step("K_n", spot.unsymmetry, "", "1.4.4.15"), Step("r_p", spot.moment_factor, "", "1.4.4.11"))
    yield Step("f_SN", rule.ENVIRONMENT_FACTOR, "", "1.4.4.19")
    yield Step("f_thick", float(details.thickness_factor[row]), "", "1.4.5.12", label="Thickness factor")
    for index, (condition, suffix) in enumerate(zip(CONDITIONS, _SUFFIXES, strict=True)):
        for step in _condition_steps(details, row, index):
            yield step._replace(symbol=f"{step.symbol}_{suffix}", label=f"{step.name}, {condition}")


def _condition_steps(details: TankerDetails, row: int, condition: int) -> Iterator[Step]:
    """The steps of one condition. A load that the detail does not feel has none."""
    at = row, condition
    yield Step("K_d", details.spots[row].deflection[condition], "", "1.4.4.11")
    for number, (symbol, unit, clause) in enumerate(_LOAD_STEPS):
        if load := float(details.loads[at][number]):
            yield Step(symbol, load, unit, clause)
            yield Step(_RANGES[number], float(details.ranges[at][number]), "MPa")
            yield Step(f"f_{number + 1}", float(details.combination[at][number]))
    yield Step("S", float(details.stress_range[at]), "MPa", "1.4.4.19")
    yield Step("sigma_mean", float(details.means[at].sum()), "MPa", "1.4.5.11", label="σ_mean")
    yield Step("S_R", float(details.corrected_range[at]), "MPa", "1.4.5.11")
    yield Step("xi", float(details.shape[at]), "", "1.4.1.6", label="ξ")
    yield Step("DM", float(details.damages[at]), "", "1.4.1.4")


def range_shares(check: Check) -> tuple[float, float]:
    """The shares of hull girder bending and of relative displacement in the stress range of a damage check."""
    terms = [
        (symbol, abs(check[f"{symbol}_{suffix}"] * check[f"f_{number}_{suffix}"]))
        for suffix in _SUFFIXES
        for number, symbol in enumerate(_RANGES, start=1)
        if f"{symbol}_{suffix}" in check
    ]
    total = sum(term for _, term in terms)
    bending = sum(term for symbol, term in terms if symbol in ("S_v", "S_h"))
    return (bending / total if total else 0.5), 0.0
