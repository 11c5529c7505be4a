"""Rows of a tanker's details as checks."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

from midship.hydrostatics import still_water
from midship.prepared import Design
from midship.results.check import Check, Step
from midship.rules.csr_ot_2006 import damage as rule
from midship.rules.csr_ot_2006.loads.motions import CONDITIONS, motions_in_conditions
from midship.rules.csr_ot_2006.loads.pressures import waterline_head
from midship.rules.csr_ot_2006.longitudinals.details import TankerDetails
from midship.rules.csr_ot_2006.longitudinals.end_connections import EndSpot
from midship.rules.csr_ot_2006.sn_classes import NO_WEB_STIFFENER, needs_collar_or_cut_out
from midship.rules.lr_sda_2004.holds.criteria import UNCONFIRMED
from midship.sensitivity.fatigue import DAMAGE
from midship.ship.model import Ship

KIND = "fatigue-stiffener"
_APPENDIX = "CSR-OT App. C"
_LOADS, _STRESSES, _ENDS = "tanker load formulae", "tanker stress formulae", "midship section at the ends"
_LOAD_STEPS = (
    ("M_v", "kN·m", "1.3.4"),
    ("M_h", "kN·m", "1.3.5"),
    ("P_ex", "kN/m²", "1.3.6"),
    ("P_in", "kN/m²", "1.3.7"),
)


def tanker_basis(ship: Ship) -> dict[str, str]:
    """Explains each name in the `unconfirmed` of a tanker's checks."""
    return ship.fatigue.tanker.constants.basis() | {
        _LOADS: "The equations of a tanker's motions, accelerations, horizontal moment and dynamic pressures (CSR-OT "
        "Sec 7/3) are recalled. The rule's text shows their symbols, tables and fatigue factors only.",
        _STRESSES: f"The equations of the combined range, the Weibull shape, the effective breadth and the thickness "
        f"effect ({_APPENDIX} 1.4; Sec 4/2.3.3) are recalled, or were read in a related rule.",
        _ENDS: "Outside 0.3 L to 0.7 L the section, its scantlings and its tanks are taken as those amidships. Where "
        "the ship is narrower or lighter, the life is shorter than given.",
    }


def estimated_means(design: Design) -> dict[str, str]:
    """What is estimated in the loading conditions that give the mean stresses. The rule asks for the actual ones."""
    keys = design.ship.fatigue.tanker
    named = keys.full_load.loading_condition or keys.ballast.loading_condition
    return {name: UNCONFIRMED[name] for name in still_water(design).unconfirmed} if named else {}


def damage_checks(ship: Ship, details: TankerDetails, estimated: tuple[str, ...] = ()) -> Iterator[Check]:
    """The worst support of each longitudinal, and each failing one that is the worst of its kind in its hold."""
    names = [spot.longitudinal.name for spot in details.spots]
    supports = [spot.support for spot in details.spots]
    in_holds = details.worst(list(zip(names, supports, details.hold.tolist(), strict=True)))
    rows = {*details.worst(names).tolist(), *in_holds[details.damage[in_holds] > 1].tolist()}
    checks = (damage_check(ship, details, row) for row in sorted(rows))
    return (replace(check, unconfirmed=check.unconfirmed + estimated) for check in checks)


def damage_check(ship: Ship, details: TankerDetails, row: int) -> Check:
    spot = details.spots[row]
    x, y, z = details.points[row].tolist()
    amidships = 0.3 <= x / ship.particulars.length <= 0.7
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
        unconfirmed=(_LOADS, _STRESSES, *ship.fatigue.tanker.constants.unconfirmed(), *(_ENDS,) * (not amidships)),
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
            inputs=(Step("A conventional slot", 1.0), Step("A full collar, or a cut-out to Fig. C.1.11", 2.0)),
            unconfirmed=(),
        )


def _steps(ship: Ship, details: TankerDetails, row: int) -> Iterator[Step]:
    spot: EndSpot = details.spots[row]
    constant, slope, knee, _ = details.curves[row].tolist()
    yield Step(f"ID at hot spot {spot.letter}", spot.connection.sketch, "", f"{_APPENDIX} Table C.1.7")
    yield from (Step("K_2", constant, "", "Table C.1.6"), Step("m", slope), Step("S_q", knee, "MPa"))
    yield Step("N_L", rule.cycles(ship.particulars.length, ship.fatigue.tanker.design_life), "", "1.4.1.4")
    for name, factor in zip(("Z_v", "Z_h"), details.stress_factors[row, 0].tolist(), strict=False):
        yield Step(f"1/{name}", 1000 * abs(factor), "1/m³", "net75")
    yield from (Step("s", spot.longitudinal.spacing, "mm"), Step("l_bdg", spot.span, "m"))
    yield Step("Z_net50", spot.modulus, "cm³", "1.4.4.11")
    yield from (Step("K_n", spot.unsymmetry, "", "1.4.4.15"), Step("r_p", spot.moment_factor, "", "1.4.4.11"))
    yield Step("f_SN", rule.ENVIRONMENT_FACTOR, "", "1.4.4.19")
    yield Step("Thickness factor", float(details.thickness_factor[row]), "", "1.4.5.12")
    for index, condition in enumerate(CONDITIONS):
        at = row, index
        yield Step(f"K_d, {condition}", spot.deflection[index], "", "1.4.4.11")
        for number, (name, unit, clause) in enumerate(_LOAD_STEPS):
            if load := float(details.loads[at][number]):
                yield Step(name, load, unit, clause)
                yield Step(f"S_{'vhei'[number]}", float(details.ranges[at][number]), "MPa")
                yield Step(f"f_{number + 1}", float(details.combination[at][number]))
        yield Step("S", float(details.stress_range[at]), "MPa", "1.4.4.19")
        yield Step("σ_mean", float(details.means[at].sum()), "MPa", "1.4.5.11")
        yield Step("S_R", float(details.corrected_range[at]), "MPa", "1.4.5.11")
        yield Step("ξ", float(details.shape[at]), "", "1.4.1.6")
        yield Step(f"DM, {condition}", float(details.damages[at]), "", "1.4.1.4")
