"""Stress checks (SDA Section 5)."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np
from scipy.sparse import csr_matrix

from midship.analysis.stresses import Stresses, von_mises
from midship.arrays import Bools, Floats, Ints
from midship.results.check import Check, CheckTable, StepTable
from midship.rules.lr_sda_2004.holds.criteria import SCREENING_LIMIT, STRESS_LIMITS, STRESS_SCREEN, StressLimit
from midship.structure.mesh import HoldMesh
from midship.structure.parts import Form, X

_NAMES = {
    "sigma": "direct stress",
    "tau": "mean shear stress",
    "sigma_e": "von Mises stress",
    "sigma_end": "corrugation end stress",
    "tau_end": "corrugation end stress (shear)",
    "sigma_e_end": "corrugation end stress (von Mises)",
}
_AT_THE_END = ("sigma_end", "tau_end", "sigma_e_end")
COMPONENTS = {"sigma_1": "σ1", "sigma_2": "σ2", "tau": "τ"}  # the symbol and label of each membrane stress
VON_MISES = ("sigma_e", "sigma_e_end", "sigma_e_average", "sigma_e_peak")  # criteria of the holds and fine meshes


def stress_checks(
    mesh: HoldMesh, stresses: Stresses, case_names: Sequence[str], only: Bools | bool = True
) -> Iterator[CheckTable]:
    """A table for each limit, for all elements or `only` some."""
    corrected = _Corrected(mesh, stresses)
    for limit in STRESS_LIMITS:
        applies = mesh.of_part(lambda part, limit=limit: part.group is limit.group and part.form in limit.forms)  # type: ignore[misc]
        applies = applies & only
        if limit.quantity in _AT_THE_END:
            applies = applies & (corrected.neighbour >= 0)
        cases = np.flatnonzero([name in limit.cases for name in case_names])
        if applies.any() and len(cases):
            yield corrected.table(limit, cases, np.flatnonzero(applies))


def local_stress(check: Check) -> Floats:
    """σ1, σ2 and τ from the local loads in a stress check, in MPa."""
    return _components(check, "local")


def girder_stress(check: Check) -> Floats:
    """σ1, σ2 and τ from hull girder bending in a stress check, in MPa."""
    return _components(check, "girder") if check.combined else np.zeros(3)


def _components(check: Check, source: str) -> Floats:
    if "t" not in check:  # a rod, which has no thickness and only an axial stress
        return np.array([check[f"sigma_1_{source}"], 0.0, 0.0])
    return np.array([check[f"{symbol}_{source}"] for symbol in COMPONENTS])


class _Corrected:
    """Element stresses, with what the rule and the mesh's simplifications ask to be added to them."""

    def __init__(self, mesh: HoldMesh, stresses: Stresses) -> None:
        self.mesh, self.stresses = mesh, stresses
        rods = len(mesh.model.rods)
        self.shear_gain = np.pad(
            mesh.of_property(lambda shell_property: shell_property.shear_gain), (0, rods), constant_values=1
        )
        self.mean_shear = np.pad(
            mean_shear(mesh, stresses.membrane[:, : len(mesh.shell_property), 2]), ((0, 0), (0, rods))
        )
        self.width_gain = np.pad(width_gain(mesh), (0, rods), constant_values=1)
        self.neighbour = np.pad(_inward_neighbours(mesh), (0, rods), constant_values=-1)
        self.thickness = mesh.of_part(lambda part: part.thickness)
        self.is_web = mesh.of_part(lambda part: part.form is Form.WEB)
        self.yield_stress = mesh.of_part(lambda part: part.yield_stress)

    def _loaded(self, field: Floats, limit: StressLimit, cases: Ints, elements: Ints) -> Floats:
        local = field[cases[:, None], elements]
        return local + np.multiply.outer(self.stresses.moments[cases], field[-1, elements]) if limit.combined else local

    def _stress(self, limit: StressLimit, cases: Ints, elements: Ints) -> Floats:
        stress = self._loaded(self.stresses.membrane, limit, cases, elements)
        stress[..., 1] *= self.width_gain[elements]
        return stress

    def table(self, limit: StressLimit, cases: Ints, elements: Ints) -> CheckTable:
        stress, steps = self._stress(limit, cases, elements), self._stress_steps(limit, cases, elements)
        if limit.quantity == "sigma":
            value = np.abs(stress[..., :2]).max(axis=-1)
        elif limit.quantity in _AT_THE_END:
            value, of_end = self._at_the_end(limit, cases, elements, stress)
            steps += of_end
        else:
            mean, gain = self._loaded(self.mean_shear, limit, cases, elements), self.shear_gain[elements]
            value = np.abs(mean) * gain
            if limit.quantity == "sigma_e":
                value = von_mises(np.dstack([stress[..., :2], np.maximum(np.abs(stress[..., 2]), value)]))
            in_web = np.where(self.is_web[elements], 1, np.nan)
            steps.append(StepTable("tau_m", mean * in_web, "MPa", "SDA 5.6", label="mean τ over the web's depth"))
            steps.append(StepTable("k", gain * in_web, "", "SDA 5.6", label="intact over net shear area"))
        steps.append(StepTable("sigma_o", self.yield_stress[elements], "MPa", label="yield stress σo"))
        steps.append(StepTable("share", limit.share, "", limit.clause, label="permissible share of σo"))
        return CheckTable(
            "stress",
            limit.quantity,
            limit.clause,
            f"{'combined' if limit.combined else 'local'} {_NAMES[limit.quantity]}",
            limit.combined,
            cases,
            elements,
            value,
            limit.share * self.yield_stress[elements],
            elements,
            np.arange(len(elements)),
            tuple(steps),
            {SCREENING_LIMIT: limit.clause == STRESS_SCREEN},
        )

    def _at_the_end(
        self, limit: StressLimit, cases: Ints, elements: Ints, stress: Floats
    ) -> tuple[Floats, list[StepTable]]:
        inward, heights = self.neighbour[elements], self.mesh.extents[:, 1:]
        beside = self._stress(limit, cases, inward) * (self.thickness[inward] / self.thickness[elements])[:, None]
        end = end_stress(stress, beside, heights[elements], heights[inward])
        if limit.quantity == "sigma_e_end":
            return von_mises(end), [
                StepTable(f"{symbol}_end", end[..., index], "MPa", "SDA 5.7", label=f"{name} at the end")
                for index, (symbol, name) in enumerate(COMPONENTS.items())
            ]
        index, symbol = (1, "sigma_2") if limit.quantity == "sigma_end" else (2, "tau")
        name = COMPONENTS[symbol]
        step = StepTable(
            f"{symbol}_next",
            beside[..., index],
            "MPa",
            "SDA 5.7",
            label=f"{name} of the next element, at this thickness",
        )
        return np.abs(end[..., index]), [step]

    def _stress_steps(self, limit: StressLimit, cases: Ints, elements: Ints) -> list[StepTable]:
        in_shell = np.where(elements < len(self.mesh.shell_property), 1, np.nan)
        widened = np.where(self.width_gain[elements] > 1.001, self.width_gain[elements], np.nan)

        def components(source: str, title: str, stress: Floats, clause: str) -> Iterator[StepTable]:
            for index, (symbol, name) in enumerate(COMPONENTS.items()):
                values = stress[..., index] * (in_shell if index else 1)
                yield StepTable(f"{symbol}_{source}", values, "MPa", clause, f"{title} {name}")

        steps = [StepTable("t", self.thickness[elements] * in_shell, "mm", label="thickness")]
        steps += components("local", "local", self.stresses.membrane[cases[:, None], elements], "")
        if limit.combined:
            moments = self.stresses.moments[cases]
            steps.append(
                StepTable("M_t", moments[:, None], "kN·m", "SDA 4.11", label="corrected hull girder moment Mt")
            )
            steps += components(
                "girder", "hull girder", np.multiply.outer(moments, self.stresses.membrane[-1, elements]), "SDA 5.5"
            )
        return [*steps, StepTable("w", widened, label="meshed over true width of the corrugation, applied to σ2")]


def mean_shear(mesh: HoldMesh, shear: Floats) -> Floats:
    """The shear stress (cases, shells) averaged over the depth of each web (SDA 5.6). Other elements keep their own."""
    count = len(mesh.shell_property)
    cut = mesh.of_property(lambda shell_property: shell_property.cut if shell_property.part.form is Form.WEB else 0)
    station = np.where(
        mesh.of_property(lambda shell_property: shell_property.axis == X), mesh.centres[:count, 0].round(2), 0
    )
    keys = np.column_stack([cut, station, np.where(cut == 0, np.arange(count), 0)])
    section = np.unique(keys, axis=0, return_inverse=True)[1].ravel()
    weights = mesh.areas * mesh.model.thickness
    average = csr_matrix((weights / np.bincount(section, weights)[section], (section, np.arange(count))))
    return np.asarray((average @ shear.T)[section].T)


def end_stress(at_end: Floats, beside: Floats, end_height: Floats, beside_height: Floats) -> Floats:
    """The stress at a corrugation's end, extrapolated from the centres of its last two elements (SDA 5.7)."""
    return at_end + (at_end - beside) * end_height / (end_height + beside_height)


def width_gain(mesh: HoldMesh) -> Floats:
    """How much wider than the real one a corrugation's element is, where it was widened to meet a node of a slope."""
    true_width = mesh.of_property(
        lambda shell_property: shell_property.panel_width if shell_property.part.form is Form.CORRUGATION else np.inf
    )
    return np.maximum(mesh.extents[:, 0] / true_width, 1)


def _inward_neighbours(mesh: HoldMesh) -> Ints:
    """The next quadrilateral along a corrugation's flange or web, for its lowest and highest; -1 for the rest."""
    strip = mesh.of_property(
        lambda shell_property: shell_property.cut if shell_property.part.form is Form.CORRUGATION else 0
    )
    elements = np.flatnonzero((strip != 0) & ~mesh.is_triangle)
    elements = elements[np.lexsort((mesh.centres[elements, 2], strip[elements]))]
    starts = np.flatnonzero(np.diff(strip[elements], prepend=0))
    ends = np.flatnonzero(np.diff(strip[elements], append=0))
    neighbour = np.full(len(mesh.shell_property), -1)
    neighbour[elements[starts]], neighbour[elements[ends]] = elements[starts + 1], elements[ends - 1]
    return neighbour
