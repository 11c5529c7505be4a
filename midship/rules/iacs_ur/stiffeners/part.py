"""Whether each stiffener is stocky and stiff enough to bound its panels, and a sniped one can carry its pressure."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cache, partial
from typing import Any, NamedTuple

import numpy as np

from midship.premises import Premise
from midship.prepared import Design
from midship.report.chapter import Chapter
from midship.results.check import Check, Step
from midship.results.detail_table import DetailTable
from midship.results.model_record import ModelRecord
from midship.results.part import NotRun, PartResult
from midship.rules.iacs_ur.steel import material_factor
from midship.rules.iacs_ur.stiffeners import formulae as rule
from midship.rules.iacs_ur.stiffeners.listing import PlatedStiffener, stiffeners_of
from midship.section.plated import plated_section
from midship.sensitivity.constraints import Constraint
from midship.sensitivity.state import SizingState
from midship.ship.profiles import Profile
from midship.structure.parts import Group, Role

MODEL = "stiffeners"
_SLENDERNESS = "CSR-H Ch 8 Sec 2"
_INERTIAS = {"[3.1.3]": "I_min", "[4.2.2]": "I_min_across"}  # the symbol of the least inertia by each clause
_LEAST_NET = 0.1  # mm; what corrosion is taken to leave, so that a check fails by a number
LEAST_INERTIA = Premise(
    "stiffener inertia",
    "supported",
    "The least inertia of a stiffener (CSR-H Ch 8 Sec 2 [3.1.3] and [4.2.2]) has the form that Korean Register's "
    "rules Pt 15 Ch 8 print, with the coefficients of CSR-H, January 2019.",
)
FACE_PLATE_THICKNESS = Premise(
    "face plate thickness",
    "supported",
    "The least thickness of a face plate (CSR-H Ch 8 Sec 2 [4.1.1]) is as Korean Register's rules Pt 15 Ch 8 print it.",
)
FACE_PLATE_BREADTH = Premise(
    "face plate breadth",
    "supported",
    "A face plate is held to the least size of an opening's edge stiffener (CSR-H Ch 8 Sec 2 [6.2.1]), as Korean "
    "Register's rules Pt 15 Ch 8 print it.",
)
SNIPED_ENDS = Premise(
    "sniped ends",
    "supported",
    "A sniped stiffener and its plating (CSR-H Ch 6 Sec 5 [1.2] and Ch 3 Sec 6 [3.4.1]) are checked by the formulae "
    "that Korean Register's rules Pt 15 print, with their limits for static loads.",
)
QUANTITIES = {  # of each criterion, by its symbol
    "t_w": "web thickness",
    "t_f": "flange thickness",
    "b_f": "flange breadth",
    "I_st": "stiffener inertia",
    "Z": "modulus as a simply supported beam",
    "t_p": "thickness at sniped ends",
}


class Requirement(NamedTuple):
    kind: str
    symbol: str
    clause: str
    required: float
    offered: float
    unit: str
    steps: tuple[Step, ...]
    unconfirmed: tuple[Premise, ...] = ()

    @property
    def utilisation(self) -> float:
        return self.required / self.offered


def requirements(stiffener: PlatedStiffener) -> Iterator[Requirement]:
    yield from proportions(stiffener)
    if stiffener.role is not Role.FACE_PLATE:
        yield _stiffness(stiffener)
    if stiffener.pressure.value > 0:
        yield from _under_pressure(stiffener)


def requirements_of_profile(stiffener: PlatedStiffener) -> Iterator[Requirement]:
    """The requirements that a larger profile can meet."""
    return (requirement for requirement in requirements(stiffener) if requirement.kind != "plate-thickness")


def check_of(stiffener: PlatedStiffener, requirement: Requirement, x: float) -> Check:
    of_plating = requirement.kind == "plate-thickness"
    return Check(
        kind=requirement.kind,
        member=stiffener.plate.member if of_plating else stiffener.member,
        group=Group.STIFFENER.value,
        model=MODEL,
        case="rule minimum" if requirement.kind == "slenderness" else stiffener.pressure.case,
        arrangement="",
        clause=requirement.clause,
        quantity=QUANTITIES[requirement.symbol],
        value=float(requirement.required),
        limit=float(requirement.offered),
        unit=requirement.unit,
        location_m=(x, *stiffener.place),
        element=-1,
        inputs=tuple(step._replace(value=float(step.value)) for step in requirement.steps),
        unconfirmed=requirement.unconfirmed,
        symbol=requirement.symbol,
    )


def proportions(stiffener: PlatedStiffener) -> Iterator[Requirement]:
    """The slenderness limits. Thicknesses are as built, so that a bar which corrodes away still has a utilisation."""
    bar, yield_stress = stiffener.profile, stiffener.yield_stress

    def thickness(symbol: str, clause: str, size: Step, net: float, offered: float) -> Requirement:
        steps = (
            size,
            Step("R_eH", yield_stress, "MPa", label="yield stress"),
            Step("t_net", net, "mm", f"{_SLENDERNESS} {clause}", label="least net thickness"),
            Step("t_c", stiffener.addition, "mm", label="corrosion addition"),
        )
        required = net + stiffener.addition
        return Requirement("slenderness", symbol, steps[2].clause, required, offered, "mm", steps)

    def flange(clause: str, outstand: float, offered: float) -> Requirement:
        net = rule.least_flange_thickness(outstand, yield_stress)
        return thickness("t_f", clause, Step("b_out", outstand, "mm", label="flange outstand"), net, offered)

    if stiffener.role is Role.FACE_PLATE:
        yield flange("[4.1.1]", bar.web_height / 2, bar.web_thickness)._replace(unconfirmed=(FACE_PLATE_THICKNESS,))
        least = rule.least_edge_stiffener(stiffener.span, yield_stress)
        steps = (Step("l", stiffener.span, "m", label="span"),)
        yield Requirement(
            "slenderness",
            "b_f",
            f"{_SLENDERNESS} [6.2.1]",
            least,
            bar.web_height,
            "mm",
            steps,
            (FACE_PLATE_BREADTH,),
        )
        return
    height = Step("h_w", bar.web_height, "mm", label="web height")
    # The hold models check a frame's web for buckling, under its real stresses.
    if stiffener.role is not Role.SIDE_FRAME:
        net = rule.least_web_thickness(bar.kind, bar.web_height, yield_stress)
        yield thickness("t_w", "[3.1.1]", height, net, bar.web_thickness)
    if bar.kind in ("T", "L"):
        outstand = bar.flange_width / 2 if bar.kind == "T" else bar.flange_width - bar.web_thickness / 2
        yield flange("[3.1.1]", outstand, bar.flange_thickness)
        least, clause = rule.least_flange_breadth(bar.web_height), f"{_SLENDERNESS} [3.1.2]"
        yield Requirement("slenderness", "b_f", clause, least, bar.flange_width, "mm", (height,))


def _stiffness(stiffener: PlatedStiffener) -> Requirement:
    plate, span, spacing = stiffener.plate, stiffener.span, stiffener.spacing
    section = _net_section(stiffener, rule.EFFECTIVE_PLATING * spacing)
    coefficient = rule.LONGITUDINAL if stiffener.role is Role.LONGITUDINAL else rule.OTHER
    least = {"[3.1.3]": rule.least_inertia(coefficient, span, section.area, plate.yield_stress)}
    if stiffener.on_web or stiffener.role is Role.BUCKLING_STIFFENER:
        least["[4.2.2]"] = rule.least_inertia_across(span, spacing, section.thickness, plate.yield_stress)
    clause = max(least, key=least.__getitem__)
    steps = (
        *_panel_steps(stiffener, section),
        Step("A_eff", section.area, "cm²", label="net area with 0.8 s of plating"),
        Step("C", coefficient, label="coefficient C"),
        *(
            Step(_INERTIAS[name], value, "cm⁴", f"{_SLENDERNESS} {name}", f"least inertia by {name}")
            for name, value in least.items()
        ),
    )
    return Requirement(
        *("slenderness", "I_st", f"{_SLENDERNESS} {clause}", least[clause], section.inertia, "cm⁴"),
        *(steps, (LEAST_INERTIA,)),
    )


def _under_pressure(stiffener: PlatedStiffener) -> Iterator[Requirement]:
    plate, span, spacing, pressure = stiffener.plate, stiffener.span, stiffener.spacing, stiffener.pressure.value
    # CSR-H Ch 3 Sec 7 [1.3.1] takes no more plating than a fifth of the span.
    section = _net_section(stiffener, min(spacing, 200 * span))
    beam = rule.carling_moment if stiffener.role is Role.BUCKLING_STIFFENER else rule.simply_supported_moment
    moment, permissible = beam(pressure, spacing, span), rule.PERMISSIBLE_BENDING * stiffener.yield_stress
    steps = (*_panel_steps(stiffener, section), Step("P", pressure, "kN/m²", label="pressure"))
    yield Requirement(
        *("stiffener-modulus", "Z", "CSR-H Ch 6 Sec 5 [1.2]"),
        *(1e3 * moment / permissible, section.modulus, "cm³"),
        (
            *steps,
            Step("M", moment, "kN·m", label="moment at mid-span"),
            Step("sigma_perm", permissible, "MPa", label="permissible stress"),
        ),
        (SNIPED_ENDS,),
    )
    clause = "CSR-H Ch 3 Sec 6 [3.4.1]"
    net = rule.least_plating_at_sniped_ends(pressure, spacing, span, float(material_factor(plate.yield_stress)))
    yield Requirement(
        *("plate-thickness", "t_p", clause, net + plate.addition, plate.thickness, "mm"),
        (
            *steps,
            Step("t_net", net, "mm", clause, label="least net thickness"),
            Step("t_c", plate.addition, "mm", label="corrosion addition"),
        ),
        (SNIPED_ENDS,),
    )


class _NetSection(NamedTuple):
    thickness: float  # mm, of the plating
    area: float  # cm²
    inertia: float  # cm⁴
    modulus: float  # cm³, at the flange


def _net_section(stiffener: PlatedStiffener, breadth: float) -> _NetSection:
    thickness = max(stiffener.plate.thickness - stiffener.plate.addition, _LEAST_NET)
    return _plated(stiffener.profile, stiffener.addition, round(breadth, 3), thickness)


@cache
def _plated(bar: Profile, addition: float, breadth: float, thickness: float) -> _NetSection:
    net = bar.thinned(min(addition, min(bar.web_thickness, bar.flange_thickness or np.inf) - _LEAST_NET))
    sizes = net.moments(thickness / 2), thickness / 2 + net.height, breadth, thickness
    inertia, modulus = plated_section(*map(np.asarray, sizes))
    return _NetSection(thickness, (net.area + breadth * thickness) / 100, float(inertia), float(modulus))


def _panel_steps(stiffener: PlatedStiffener, section: _NetSection) -> tuple[Step, ...]:
    return (
        Step("l", stiffener.span, "m", label="span"),
        Step("s", stiffener.spacing, "mm", label="spacing"),
        Step("t_p", section.thickness, "mm", label="net thickness of the plating"),
        Step("R_eH_p", stiffener.plate.yield_stress, "MPa", label="yield stress of the plating"),
        Step("t_c_s", stiffener.addition, "mm", label="corrosion addition of the stiffener"),
    )


@dataclass(frozen=True, eq=False, kw_only=True)
class StiffenerResult(PartResult):
    key = "stiffeners"

    stiffeners: tuple[PlatedStiffener, ...]  # one for each check

    def summary(self) -> dict[str, Any]:
        return {"members": list(dict.fromkeys(stiffener.member for stiffener in self.stiffeners))}

    def chapters(self) -> Iterable[Chapter]:
        from midship.rules.iacs_ur.stiffeners import chapter

        return [Chapter("stiffeners", "Stiffeners", partial(chapter.write, self))]

    def detail_tables(self) -> Iterable[DetailTable]:
        return ()

    def model_records(self) -> Iterable[ModelRecord[Any]]:
        return ()

    def sensitivities(self, state: SizingState) -> Iterable[Constraint]:
        from midship.rules.iacs_ur.stiffeners.sensitivities import stiffener_constraints

        return stiffener_constraints(self, state)


def assess_stiffeners(design: Design, earlier: Sequence[PartResult] = ()) -> StiffenerResult:
    """The governing check of each criterion, for each profile of each member on each plate."""
    worst: dict[object, tuple[PlatedStiffener, Requirement]] = {}
    listed = list(stiffeners_of(design, [load for result in earlier for load in result.hold_loads()]))
    for stiffener in listed:
        for requirement in requirements(stiffener):
            on_plate = requirement.unconfirmed and stiffener.plate.member
            label = stiffener.member, stiffener.profile, stiffener.yield_stress, on_plate, requirement.symbol
            if label not in worst or requirement.utilisation > worst[label][1].utilisation + 1e-9:
                worst[label] = stiffener, requirement
    middle = design.ship.particulars.length / 2
    checks = tuple(check_of(stiffener, requirement, middle) for stiffener, requirement in worst.values())
    return StiffenerResult(
        design=design,
        checks=checks,
        not_run=tuple(_beam_supports(design, listed)),
        stiffeners=tuple(stiffener for stiffener, _ in worst.values()),
    )


def _beam_supports(design: Design, listed: Sequence[PlatedStiffener]) -> Iterator[NotRun]:
    """The ship file has no carlings, so the verdict says where it relies on them."""
    for beams in [stiffener for stiffener in listed if stiffener.role is Role.CROSS_DECK_BEAM][:1]:
        unsupported = replace(beams, span=2 * float(design.sections[0].hatch_side[0]))
        if any(found.utilisation > 1 for found in requirements(unsupported) if found.symbol == "I_st"):
            yield NotRun(
                "cross-deck-supports",
                f"The cross deck beams need carlings or brackets at most {beams.span:.2f} m apart, which are assumed "
                "and not checked.",
            )
