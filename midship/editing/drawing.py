"""The lines with which a strake and its longitudinals are drawn in a section, in m."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from midship.arrays import Floats, unit
from midship.section.curves import left_of
from midship.section.half import HalfSection
from midship.section.mesh_lines import Longitudinal
from midship.section.plating import curve_of, longitudinal_positions
from midship.ship.scantlings import Longitudinals, Strake


def strake_line(strake: Strake) -> Floats:
    curve = curve_of(strake)
    return curve.point(np.linspace(0, curve.length, 17 if strake.radius else 2))


def stiffener_lines(strake: Strake, group: Longitudinals, section: HalfSection) -> Iterator[Floats]:
    """The web and flange of each longitudinal of a set that the section has; it drops those that fall on a girder."""
    curve, profile = curve_of(strake), group.profile
    asked = curve.point(longitudinal_positions(curve.length, group))
    for longitudinal in section.longitudinals:
        foot = section.nodes[longitudinal.node]
        if (
            _belongs(longitudinal, strake, group, section)
            and np.linalg.norm(asked - foot, axis=1).min() < group.spacing / 2000
        ):
            direction = unit(section.direction(longitudinal))
            tip = foot + direction * profile.height / 1000
            flange = left_of(direction) * profile.flange_width / 1000
            yield np.array([foot, tip])
            if profile.flange_width:
                yield np.array([tip - flange / 2, tip + flange / 2] if profile.kind == "T" else [tip, tip + flange])


def _belongs(longitudinal: Longitudinal, strake: Strake, group: Longitudinals, section: HalfSection) -> bool:
    return section.segments[longitudinal.segment].strake.name == strake.name and longitudinal.profile == group.profile
