"""The properties of the hull girder's section."""

from __future__ import annotations

from collections.abc import Iterator

from midship.prepared import Design
from midship.report.figures.charts import Plot
from midship.report.figures.section_plots import axes_plot, corrosion_plot, sectorial_plot, shear_flow_plot
from midship.report.markup import Markup, figure, note, paragraph, table
from midship.report.wording import significant
from midship.section.study import SectionStudy, study_section

_TORSION = {
    "it_m4": ("Torsion constant, IT", "m⁴"),
    "shear_centre_m": ("Shear centre above base", "m"),
    "warping_constant_m6": ("Warping constant, Iω", "m⁶"),
}
_PROPERTIES = {
    "area_m2": ("Area", "m²"),
    "neutral_axis_m": ("Neutral axis above base, N", "m"),
    "iy_m4": ("Inertia about the horizontal axis, IY", "m⁴"),
    "iz_m4": ("Inertia about the vertical axis, IZ", "m⁴"),
    "deck_modulus_m3": ("Modulus at deck, ZAD", "m³"),
    "bottom_modulus_m3": ("Modulus at bottom, ZAB", "m³"),
    "first_moment_m3": ("First moment at the neutral axis, S", "m³"),
    "max_shear_flow_per_m": ("Largest shear flow of a unit force", "1/m"),
    "plastic_moment_knm": ("Plastic moment", "kN·m"),
    "ultimate_hogging_knm": ("Ultimate moment, hogging", "kN·m"),
    "ultimate_sagging_knm": ("Ultimate moment, sagging", "kN·m"),
    **_TORSION,
}


def write(design: Design) -> Iterator[Markup]:
    return write_study(study_section(design))


def plots(design: Design) -> list[Plot]:
    return study_plots(study_section(design))


def write_study(study: SectionStudy, ultimate: bool = False) -> Iterator[Markup]:
    yield paragraph(basis(study))
    headings = ("Property", "Unit", *(f">{name.capitalize()}" for name in study.analyses))
    yield table(headings, property_rows(study, ultimate), "section-properties")
    yield note("Thin-wall theory on the plates' mid-lines. The drawings look forward, with port to the left.")
    yield from (figure(drawing, title) for title, drawing in study_plots(study))


def basis(study: SectionStudy) -> str:
    if "net" not in study.analyses:
        extent = "is a half section, and is mirrored" if study.shown.section.mirrored else "is the whole section"
        return f"The table {extent}. Its thicknesses are used as given."
    return (
        "The whole section, with its continuous longitudinal members and less the manholes in girders and stringers "
        "(CSR-BC Ch 5 Sec 1 [1.2]). Net is gross less half the corrosion addition tC; the rule's checks use it."
    )


def property_rows(study: SectionStudy, ultimate: bool) -> Iterator[list[str]]:
    columns = [analysis.summary(ultimate) for analysis in study.analyses.values()]
    closed = [summary["with_cross_deck"] for summary in columns if "with_cross_deck" in summary]
    for suffix, names, found in (("", _PROPERTIES, columns), (", with cross deck", _TORSION, closed)):
        for key, (name, unit) in names.items():
            if found and all(summary[key] is not None for summary in found):
                # A zero's rounding error is not shown.
                yield [
                    name + suffix,
                    unit,
                    *(significant(round(summary[key], 12 if unit == "m" else 20), zeros=True) for summary in found),
                ]


def study_plots(study: SectionStudy) -> list[Plot]:
    shown, which = study.shown, f"{study.scantlings} section" if "net" in study.analyses else "section"
    found = [
        Plot(
            f"The {which}, with its neutral axis and shear centre",
            axes_plot(shown.section, shown.bending, shown.torsion),
        )
    ]
    if shown.section.corrosion.any():
        found.append(Plot("Corrosion additions tC of plates and longitudinals (mm)", corrosion_plot(shown.section)))
    if shown.shear_flow:
        title = f"Shear flow in the {which} under an upward force of 1 MN (kN/m)"
        found.append(Plot(title, shear_flow_plot(shown.shear_flow)))
    found.append(Plot(f"Sectorial coordinate ω of the {which} (m²; blue is positive)", sectorial_plot(shown.torsion)))
    if shown.closed_torsion:
        found.append(Plot("Sectorial coordinate ω with the cross deck (m²)", sectorial_plot(shown.closed_torsion)))
    return found
