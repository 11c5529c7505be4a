"""Every hot spot of the longitudinals as a row for a spreadsheet."""

from __future__ import annotations

from collections.abc import Iterable
from pathlib import Path

import numpy as np

from midship.arrays import Floats
from midship.assessment.fatigue.stiffener_details import StiffenerDetails
from midship.tables import as_text, write_csv


def write_details(details: StiffenerDetails, path: Path) -> None:
    ends, unit, chain = details.ends, details.unit, details.chain
    longitudinals = [details.longitudinals[number] for number in ends.longitudinal.tolist()]
    numbers = {
        **dict(zip(("x_m", "y_m", "z_m"), unit.face.T, strict=True)),
        "damage": chain.damage,
        "life_years": chain.life,
        "span_m": ends.span,
        "w_cm3": unit.modulus,
        "k_gl": ends.lateral,
        "k_gh": ends.hull_girder,
        "k_d": ends.displacement,
        "k_s": unit.unsymmetry,
        "f_coat": chain.coating,
        "yield_mpa": chain.yield_stress,
        "f_thick": chain.thickness_factor,
    }
    columns: dict[str, Iterable[object]] = {
        "longitudinal": (as_text(longitudinal.name) for longitudinal in longitudinals),
        "side": (longitudinal.hand for longitudinal in longitudinals),
        "hold": ends.hold.tolist(),
        "at": map(details.place, range(len(longitudinals))),
        "type": (kind or "own" for kind in ends.type.tolist()),
        "result": np.where(chain.damage <= 1, "pass", "fail").tolist(),
        **{name: _written(values) for name, values in numbers.items()},
    }
    by_condition = {
        "range_mpa": chain.stress_range,
        "mean_mpa": chain.mean,
        "f_mean": chain.mean_factor,
        "damage": chain.damages,
    }
    for index, condition in enumerate(condition_name.replace(" ", "_") for condition_name in chain.conditions):
        columns[f"{condition}_case"] = np.array(chain.pairs)[chain.predominant[:, index]].tolist()
        columns |= {f"{condition}_{name}": _written(values[:, index]) for name, values in by_condition.items()}
    write_csv(path, columns, zip(*columns.values(), strict=True))


def _written(values: Floats) -> list[str]:
    return [f"{value:.6g}" for value in values.tolist()]
