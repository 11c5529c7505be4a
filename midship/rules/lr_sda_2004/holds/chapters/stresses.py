"""Plots of stress and utilisation for each group of members."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from midship.analysis.stresses import von_mises
from midship.arrays import Floats
from midship.report.figures import svg
from midship.report.figures.scales import LEGEND_HEIGHT, UTILISATION, rising
from midship.report.figures.solid_plots import INSIDE, OUTSIDE, solid
from midship.report.markup import Content, Markup, bullets, figure, grid, heading, tag
from midship.report.wording import clipped, number, utilisation
from midship.rules.lr_sda_2004.holds.chapters.plots import FlatPlot, Sheet, sheets
from midship.rules.lr_sda_2004.holds.model import ModelResult
from midship.rules.lr_sda_2004.holds.model_checks import KINDS
from midship.rules.lr_sda_2004.holds.part import HoldsResult
from midship.structure.parts import Group

_HOW_TO_READ = (
    "Every plot is an envelope: each element has its worst value among the cases in which it is checked. Where floors, "
    "webs or stool sides lie behind each other, the worst is shown. Rods and plates seen edge-on are thick lines.",
    "Stresses are those at the element centres, with hull girder bending in the longitudinal members and stiffeners. "
    "σ1 runs fore and aft in longitudinal members, along the member in webs, frames and stiffeners, and horizontally "
    "in bulkheads; σ2 is square to it. The peak is marked with its sign.",
    "Utilisations are those of the checks, with the net shear area and the other corrections. Red fails, and grey "
    "has no such check. A ring marks the governing place of each group.",
    "The outer half holds are set apart from one floor space beyond the stools, and are judged by their own models: "
    "hatched in plans and elevations, grey in an overview, and left out of sections.",
    "Axes are in m. Plans and elevations have the bow to the right and triangles at the bulkheads, and shallow members "
    "are stretched in height. Sections and bulkheads have the centreline to the left.",
)


def write(holds: HoldsResult) -> Iterator[Content]:
    yield bullets(_HOW_TO_READ)
    for result in holds.models:
        fields = _Fields(result)
        yield heading(f"{result.model.name.capitalize()}: overview"), grid(2, _overview(result))
        for sheet in sheets(result.model):
            yield heading(f"{result.model.name.capitalize()}: {sheet.title[0].lower()}{sheet.title[1:]}")
            yield grid(2, fields.figures(sheet))


def stress_envelopes(result: ModelResult) -> Floats:
    """The σ1, σ2, τ and σe of greatest size in each element's cases, in MPa; NaN if it has no case."""
    stresses = result.stresses
    applies = np.zeros(stresses.membrane[:-1].shape[:2], dtype=bool)
    bent = np.zeros(applies.shape[1], dtype=bool)
    for table in result.checks.tables:
        if table.kind == "stress":
            applies[np.ix_(table.cases, table.covered)] = True
            bent[table.covered] |= table.combined
    stress = stresses.membrane[:-1] + np.multiply.outer(stresses.moments, stresses.membrane[-1] * bent[:, None])
    values = np.dstack([stress, von_mises(stress)]) * applies[..., None]
    greatest = np.take_along_axis(values, np.abs(values).argmax(axis=0)[None], axis=0)[0]
    return np.where(applies.any(axis=0)[:, None], greatest, np.nan)


def _overview(result: ModelResult) -> Iterator[Markup]:
    mesh, checks = result.model.mesh, result.checks
    shells = len(mesh.shell_property)
    bands = np.where(checks.beside_supports | (checks.envelope == 0), -1, UTILISATION.bands(checks.envelope))[:shells]
    plating = mesh.is_plating
    colours = (*UTILISATION.colours, UTILISATION.colour(-1))
    for eye, where in ((INSIDE, "from the centreline"), (OUTSIDE, "from below, bow to the left")):
        picture, height = solid(mesh, mesh.nodes, plating, bands, colours, (svg.HALF, 520), eye)
        legend = UTILISATION.legend(40, height, svg.HALF - 80)
        drawing = svg.drawing(svg.HALF, height + LEGEND_HEIGHT, "Greatest utilisation", picture, legend)
        yield figure(drawing, tag("b", "Greatest utilisation"), f", port half {where}")


class _Fields:
    def __init__(self, result: ModelResult) -> None:
        self.result, self.mesh, checks = result, result.model.mesh, result.checks
        self.stresses = stress_envelopes(result)
        self.group = self.mesh.of_part(lambda part: list(Group).index(part.group))
        # A panel counts once, at its centre element, and is set apart with that.
        self.at_places = {kind: np.full(len(self.group), np.nan) for kind in KINDS}
        self.utilisation = {kind: np.full(len(self.group), np.nan) for kind in KINDS}
        for table in checks.tables:
            worst = table.utilisation.max(axis=0)
            np.fmax.at(self.at_places[table.kind], table.elements, worst)
            np.fmax.at(self.utilisation[table.kind], table.covered, worst[table.place_of_covered])

    def figures(self, sheet: Sheet) -> Iterator[Markup]:
        plot = FlatPlot(self.result.model, sheet, self.result.checks.beside_supports)
        first, second, shear, equivalent = self.stresses.T
        yield self._stress(plot, "Von Mises stress σe", equivalent)
        if sheet.is_plating:
            yield self._stress(plot, "Shear stress |τ|", np.abs(shear))
            yield self._stress(plot, "Direct stress |σ1|", first)
            yield self._stress(plot, "Direct stress |σ2|", second)
        yield self._utilisation(plot, "stress")
        if sheet.is_plating:
            yield self._utilisation(plot, "buckling")

    def _counted(self, plot: FlatPlot, values: Floats) -> Floats:
        """The value of each element of the plot, or -1 if it has none or is set apart."""
        return np.nan_to_num(np.where(self.result.checks.beside_supports, np.nan, values), nan=-1)[plot.elements]

    def _stress(self, plot: FlatPlot, name: str, values: Floats) -> Markup:
        sizes = self._counted(plot, np.abs(values))
        peak = int(sizes.argmax())
        marks = {peak: number(values[plot.elements[peak]])} if sizes[peak] >= 0 else {}
        drawing = plot.draw(name, np.abs(values), rising(sizes[peak]), np.abs(values), marks)
        return figure(drawing, tag("b", name), f" (MPa), {self.result.model.name}")

    def _utilisation(self, plot: FlatPlot, kind: str) -> Markup:
        name, values = f"{kind.capitalize()} utilisation", self.utilisation[kind]
        counted = self._counted(plot, self.at_places[kind])
        order = np.argsort(-counted, kind="stable")[: np.count_nonzero(counted >= 0)]
        labels = (plot.view_of * len(Group) + self.group[plot.elements])[order]
        peaks = order[np.sort(np.unique(labels, return_index=True)[1])].tolist()
        drawing = plot.draw(name, values, UTILISATION, values, {peak: utilisation(counted[peak]) for peak in peaks})
        if not peaks:
            return figure(drawing, tag("b", name), ": not checked")
        element = plot.elements[peaks[0]]
        member = self.mesh.parts[self.mesh.part[element]].member
        case = self.result.model.cases[int(self.result.checks.utilisation[kind][:, element].round(9).argmax())]
        return figure(drawing, tag("b", name), f": {clipped(member, 28)}, {clipped(case.name, 10)}")
