"""The fine mesh models."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from midship.report.figures.charts import Plot
from midship.report.figures.local_models import close_up, in_place
from midship.report.figures.scales import rising
from midship.report.markup import Content, bullets, figure, grid, heading, note, paragraph, table
from midship.report.steps import check_table, worked_steps
from midship.report.wording import number, place, rated
from midship.rules.lr_sda_2004.fine_mesh.part import FineMeshResult

_METHOD = (
    "Each model is cut from its hold model, out to beyond the next floor. Its edge takes that model's displacements, "
    "and its plating the same pressures. The places are the worst in the hold model for each way in which the detail "
    "is built, and those that the ship file picks.",
    "Every plate element that reaches to within a frame space of the place is meshed to at most 15 t and 200 mm "
    "(SDA 2.23) and assessed. Stiffeners are meshed, and not assessed here. Openings are not meshed: shear stress is "
    "raised by intact over net area (SDA 5.6).",
    "The peak is an element's membrane von Mises stress, against 1.2 σo. The average is over that element and those "
    "round it in the same plate, against σo (SDA Table 2.5.1(a)). Both are checked in every case but Bal.4, with hull "
    "girder bending and without.",
    "A finer mesh is softer, so under the same displacements it carries less load. Where it does, all its stresses are "
    "raised to the hold model's load.",
)


def write(result: FineMeshResult) -> Iterator[Content]:
    if not result.models:
        yield paragraph("No fine mesh model was built."), bullets(omission.reason for omission in result.not_run)
        return
    overview, *close_ups = plots(result)
    yield bullets(_METHOD), figure(overview.drawing, overview.title)
    headings = (
        ">No.",
        "Model",
        "Worst at x, y, z (m)",
        ">Elements",
        ">Size (mm)",
        ">Load carried",
        ">σe, hold model",
        ">σe, fine",
        ">Util.",
    )
    rows = (
        (
            *(str(index), model.record.name, place(model.checks[0]), number(len(model.record.specifics.stress))),
            *(
                number(model.record.specifics.element_size),
                f"{number(100 * model.record.specifics.stiffness_ratio, 1)} %",
                number(model.coarse_stress),
            ),
            *(
                number(model.record.specifics.stress[~np.isnan(model.record.specifics.utilisation)].max()),
                rated(model.checks[0].utilisation),
            ),
        )
        for index, model in enumerate(result.models, start=1)
    )
    yield table(headings, rows)
    for local_model in result.models:
        if found := local_model.record.cross_check:
            yield note(
                f"A CalculiX static run of {local_model.record.name} ({found.case}), whose shells are joined by "
                f"knots, differs by {found.displacement_error:.1%} of the peak displacement and "
                f"{found.stress_error:.1%} of the peak stress."
            )
    yield heading("Greatest von Mises stress (MPa)"), grid(3, (figure(plot.drawing, plot.title) for plot in close_ups))
    governing = [
        next(check for check in model.checks if check.symbol == symbol)
        for model in result.models
        for symbol in ("sigma_e_peak", "sigma_e_average")
    ]
    yield heading("Governing checks"), check_table(governing), worked_steps(result.checks[0])


def plots(result: FineMeshResult) -> list[Plot]:
    if not result.models:
        return []
    records = [model.record for model in result.models]
    places, worst = (
        np.array([local_record.specifics.place for local_record in records]),
        [model.checks[0].utilisation for model in result.models],
    )
    found = [in_place("The fine mesh models in place, coloured by utilisation", result.design, places, worst, records)]
    for index, record in enumerate(records, start=1):
        stress = np.where(np.isnan(record.specifics.utilisation), np.nan, record.specifics.stress)
        found.append(close_up(f"{index}: {record.name}", record, stress, rising(np.nanmax(stress)), 1.1))
    return found
