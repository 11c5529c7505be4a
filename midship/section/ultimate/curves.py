"""The load-end shortening curve of every element, tabulated once so that the iteration only looks it up."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from midship.arrays import Floats, Ints
from midship.section.ultimate import shortening as rule
from midship.section.ultimate.elements import PLATE, STIFFENER, Elements, stiffener_span
from midship.ship.ultimate import Ultimate

MODES = ("yield", "beam-column", "torsional", "web", "flat bar web", "plate")
YIELD, BEAM_COLUMN, TORSIONAL, WEB, FLAT_BAR_WEB, PLATE_BUCKLING = range(6)

# The table is even in ε / (1 + ε), so it has a point at yield, is finest below it, and has no end.
INTERVALS = 160
_EVEN = np.clip(np.linspace(0, 1, INTERVALS + 1), 1e-9, 1 - 1e-9)
STRAINS = _EVEN / (1 - _EVEN)


@dataclass(frozen=True, eq=False)
class Curves:
    """A row for each element, then one for each stiffener that is worked out apart from its plating."""

    yield_stress: Floats  # MPa
    share: Floats  # (row, STRAINS): the stress over the elasto-plastic one
    peak_strain: Floats  # the relative shortening at which the stress is greatest
    mode: Ints  # place in MODES of the lowest curve there
    of_stiffener: Ints  # the row for the area of each of the section's stiffeners


def tabulate(elements: Elements, choices: Ultimate) -> Curves:
    section = elements.section
    chosen = np.flatnonzero(elements.kind == STIFFENER)
    stiffeners = [section.stiffeners[index] for index in elements.stiffener[chosen].tolist()]
    sniped = np.array([stiffener.sniped for stiffener in stiffeners], dtype=bool)
    of_plate, of_stiffener = (
        elements.plate_yield[chosen],
        np.array([stiffener.yield_stress for stiffener in stiffeners]),
    )
    if choices.mixed_steels == "separate":
        # IACS answers 519 (A1) and 634: the whole element in each steel, and each stress on its own steel's area.
        apart = np.flatnonzero((np.abs(of_plate - of_stiffener) > 1e-6) & ~sniped)
        yields = (np.concatenate([of_plate, of_stiffener[apart]]),) * 2
    else:
        apart = np.zeros(0, dtype=np.int64)
        yields = of_plate, np.where(sniped, np.minimum(of_plate, of_stiffener), of_stiffener)
    strip = _strips(elements, np.concatenate([chosen, chosen[apart]]), *yields)
    extra = len(elements) + np.arange(len(apart))
    rows = np.concatenate([chosen, extra])

    yield_stress = np.concatenate([elements.plate_yield, of_stiffener[apart]])
    sniped = np.concatenate([sniped, sniped[apart]])
    yield_stress[rows] = np.where(sniped, strip.plate_yield[:, 0], strip.equivalent_yield[:, 0])
    stresses = rule.elasto_plastic(yield_stress[:, None], STRAINS)
    lowest, modes = stresses.copy(), np.full(stresses.shape, YIELD, dtype=np.int8)

    def lower(where: Ints, mode: int, found: Floats) -> None:
        so_far = lowest[where]
        modes[where] = np.where(found < so_far * (1 - 1e-9), mode, modes[where])
        lowest[where] = np.minimum(so_far, found)

    flat_bar = strip.flange_width == 0
    lower(rows, BEAM_COLUMN, rule.beam_column(strip, STRAINS))
    lower(rows, TORSIONAL, rule.torsional(strip, STRAINS))
    lower(rows, WEB, np.where(flat_bar, np.inf, rule.flanged_web(strip, STRAINS)))
    lower(rows, FLAT_BAR_WEB, np.where(flat_bar, rule.flat_bar_web(strip, STRAINS), np.inf))
    # IACS answer 520: the panels beside a sniped stiffener carry no more than they do by themselves.
    lower(rows[sniped], PLATE_BUCKLING, rule.edge_function(STRAINS) * strip.plate_stress(STRAINS)[sniped])
    plates = np.flatnonzero(elements.kind == PLATE)
    lower(plates, PLATE_BUCKLING, _plate_stresses(elements, plates))

    peak = (lowest >= lowest.max(axis=1, keepdims=True) * (1 - 1e-9)).argmax(axis=1)
    row_of_stiffener = np.arange(len(elements))
    row_of_stiffener[chosen[apart]] = extra
    mode = modes[np.arange(len(peak)), peak].astype(np.int64)
    return Curves(yield_stress, lowest / stresses, STRAINS[peak], mode, row_of_stiffener[elements.of_stiffener])


def _strips(elements: Elements, chosen: Ints, plate_yield: Floats, stiffener_yield: Floats) -> rule.StiffenedStrip:
    section, indices = elements.section, elements.stiffener[chosen].tolist()
    profiles = [section.stiffeners[index].profile for index in indices]
    height, web, width, flange = np.reshape([rule.web_and_flange(profile) for profile in profiles], (-1, 4)).T[
        ..., None
    ]
    return rule.StiffenedStrip(
        spacing=1000 * elements.width[chosen, None],
        span=1000.0 * np.array([stiffener_span(section, index) for index in indices])[:, None],
        plate_thickness=elements.thickness[chosen, None],
        web_height=height,
        web_thickness=web,
        flange_width=width,
        flange_thickness=flange,
        tee=np.array([profile.kind == "T" for profile in profiles], dtype=bool)[:, None],
        plate_yield=plate_yield[:, None],
        stiffener_yield=stiffener_yield[:, None],
    )


def _plate_stresses(elements: Elements, chosen: Ints) -> Floats:
    """The stresses of plate elements, each with its whole panel's breadth.

    In a panel that is longer than broad, s = ℓ leaves the plating's curve of [2.2.5].
    """
    breadth, length = 1000 * elements.panel_breadth[chosen, None], 1000 * elements.panel_length[chosen, None]
    thickness, yield_stress = elements.thickness[chosen, None], elements.plate_yield[chosen, None]
    spacing = np.fmin(breadth, length)
    between_supports = rule.plate_buckling(spacing, breadth, thickness, yield_stress, STRAINS)
    free_edged = rule.edge_function(STRAINS) * rule.outstand_stress(breadth, thickness, yield_stress, STRAINS)
    return np.where(elements.outstand[chosen, None], np.minimum(free_edged, between_supports), between_supports)
