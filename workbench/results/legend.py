"""What the legend of a mesh or of results says."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from midship.viewing.colouring import LOCAL_STRESS, MESH_FIELDS, STRESS_FIELDS, Band, Colouring
from midship.viewing.saved import SavedModel, utilisation_text
from midship.viewing.saved_places import SavedLocal, WholeShip
from midship.workbench.common import translate
from midship.workbench.results.wording import field_title, translated_band


@dataclass(frozen=True)
class Display:
    """What is shown. It is not saved, so a document never opens with a failing member hidden."""

    model: str
    field: str
    case: str | None = None  # its label; None for the envelope
    combined: bool = True  # stresses and deflections include hull girder bending
    deflection: float = 0.0  # 0 to 1
    hidden: frozenset[str] = frozenset()  # member groups

    @property
    def loads(self) -> str:
        return translate("with hull girder bending") if self.combined else translate("local loads alone")


def legend(model: SavedModel, display: Display, colours: Colouring) -> tuple[str, list[str], list[Band], list[str]]:
    """The title, the lines above the bands, the bands, and the lines below."""
    own_name = isinstance(model, SavedLocal) and display.field == LOCAL_STRESS and translate(model.stress_name)
    title = (own_name or field_title(display.field)) + (f", {colours.unit}" if colours.unit else "")
    below = []
    if display.field not in MESH_FIELDS and not np.isnan(colours.values).all():
        peak = float(colours.values[np.nanargmax(np.abs(colours.values))])
        text = f"{peak:.0f} {colours.unit}" if colours.unit else utilisation_text(peak)
        below.append(translate("Peak {value}").format(value=text))
    if display.hidden:
        below.append(translate("Groups hidden: {count}").format(count=len(display.hidden)))
    return title, _subject(model, display), [translated_band(band) for band in colours.bands], below


def _subject(model: SavedModel, display: Display) -> list[str]:
    if isinstance(model, WholeShip):
        return [translate("hull girder, fine mesh"), translate("and fatigue checks")]
    if isinstance(model, SavedLocal):
        return [model.name, translate("elements of {size:.0f} mm").format(size=model.element_size)]
    breadth = translate("half breadth") if model.half_breadth else translate("full breadth")
    lines = [f"{model.name}, {breadth}"]
    if display.field not in MESH_FIELDS:
        lines.append(display.case or translate("envelope of {count} cases").format(count=len(model.cases)))
    return [*lines, display.loads] if display.field in STRESS_FIELDS else lines
