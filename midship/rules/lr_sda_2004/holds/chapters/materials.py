"""The steels in the models."""

from __future__ import annotations

from collections.abc import Iterator

from midship.report.markup import Markup, paragraph, table, tag
from midship.report.wording import number, short
from midship.rules.lr_sda_2004.holds.part import HoldsResult
from midship.ship.steel import DENSITY, POISSON, YIELD_STRESS, YOUNG
from midship.structure.parts import Group

SPECIAL_YIELD_STRESS = 355.0  # MPa (SDA Ch 1, Section 2)


def write(holds: HoldsResult) -> Iterator[Markup]:
    groups: dict[float, set[Group]] = {}
    for result in holds.models:
        for part in result.model.mesh.parts:
            groups.setdefault(part.yield_stress, set()).add(part.group)
    yield paragraph(
        f"All steel is linear elastic, with E = {number(YOUNG)} MPa and ν = {short(POISSON)}. Its density, "
        f"{short(DENSITY)} t/m³, is used for the steel mass alone. Yield stresses are the minima of IACS UR W11."
    )
    rows = (
        (
            number(stress),
            ", ".join(grade for grade, yield_stress in YIELD_STRESS.items() if yield_stress == stress),
            "; ".join(group.value.lower() for group in Group if group in users),
        )
        for stress, users in sorted(groups.items())
    )
    yield table((">σo (MPa)", "Grades", "Used in"), rows, "steels")
    if max(groups) >= SPECIAL_YIELD_STRESS:
        yield paragraph(
            tag("b", f"SDA gives steel of {number(SPECIAL_YIELD_STRESS)} MPa and above special consideration"),
            " (Ch 1, Section 2). Here it is credited with its full yield stress, which class may not allow.",
        )
