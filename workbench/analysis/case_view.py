"""A load case in the 3D view: surfaces, waterline, pressures and supports."""

from __future__ import annotations

from typing import Any

import FreeCADGui
import numpy as np
from pivy import coin

from midship.errors import InputError, MidshipError
from midship.prepared import Design
from midship.rules.lr_sda_2004.holds.cases import LoadCase
from midship.rules.lr_sda_2004.holds.model import layouts_of
from midship.rules.lr_sda_2004.holds.scope import middle_holds
from midship.ship.model import Case
from midship.ship.values import suggestion
from midship.viewing.case_picture import Layer, case_picture
from midship.viewing.colouring import Band, Colour
from midship.viewing.sight import ALONG_THE_SHIP
from midship.workbench import watching
from midship.workbench.analysis.load_cases import RuleCaseObject, cases_holder, cases_of, with_every_case
from midship.workbench.common import MM, Stateless, icon, set_view_proxy, translatable, translate
from midship.workbench.model.document import ship_of
from midship.workbench.model.objects import kind_of, name_property
from midship.workbench.results import camera
from midship.workbench.results.overlay import Overlay
from midship.workbench.results.scene import flat_colours, node, set_values
from midship.workbench.stage import Staged, show, shown

_LOOKS: dict[str, tuple[str, Colour, float, float]] = {  # legend, colour, line width, transparency of faces
    "structure": ("", (0.22, 0.26, 0.31), 1.2, 0.86),
    "sea": (translatable("Sea, up to {peak:.0f} kN/m²"), (0.05, 0.33, 0.80), 1.6, 0.65),
    "cargo": (translatable("Cargo, up to {peak:.0f} kN/m²"), (0.72, 0.38, 0.08), 1.6, 0.5),
    "liquid": (translatable("Ballast or fuel, up to {peak:.0f} kN/m²"), (0.0, 0.62, 0.58), 1.3, 0.72),
    "held": (translatable("Supports: ends and Points E"), (0.80, 0.10, 0.45), 3.5, 0),
    "balanced": (translatable("Balancing forces: Lines C"), (0.98, 0.80, 0.05), 4.5, 0),
}


def attach_views(holder: Any) -> None:
    CasesView.provide_for(holder)
    for case in holder.Cases:
        if not isinstance(case.ViewObject.Proxy, RuleCaseView):
            set_view_proxy(case.ViewObject, RuleCaseView())
            case.ViewObject.Visibility = True


class CasesView(Staged):
    def attach(self, view_object: Any) -> None:
        self.hold: int | None = None
        self.label = ""
        self.alone = False  # whether one hold is asked for, which then takes its own still-water moments
        self.design: Design | None = None  # with every case on; None if the ship has a fault
        self.fault = ""
        self.skipped: tuple[str, ...] = ()
        self.overlay, self._content = Overlay(), coin.SoSeparator()
        self._drawn: tuple[object, ...] = ()
        self._points = np.zeros((0, 3))
        self.stage(view_object, self._content, self.overlay.node)

    def getIcon(self) -> str:
        return icon("load-cases")

    def claimChildren(self) -> list[Any]:
        return getattr(self.holder, "Cases", [])

    def onDelete(self, view_object: Any, names: object) -> bool:
        for case in self.holder.Cases:
            self.holder.Document.removeObject(case.Name)
        return super().onDelete(view_object, names)

    @property
    def cases(self) -> tuple[LoadCase, ...]:
        return cases_of(self.design, self.hold, self.alone) if self.design else ()

    @property
    def case(self) -> LoadCase | None:
        return next((case for case in self.cases if case.label == self.label), None)

    def select(self, name: str, hold: int | None = None) -> None:
        """Show a case by its name or label: on this hold, else on the one shown, else on one that has the case."""
        document, first = self.holder.Document, shown(self.holder.Document) != self.holder
        show(document, self.holder, fit=first)
        if not self.design:
            raise InputError(self.fault)
        ship, labels = self.design.ship, []
        anywhere = (self.hold, *middle_holds(ship, None), *(hold.number for hold in ship.holds))
        for number in filter(None, (hold,) if hold else anywhere):
            for case in cases_of(self.design, number):
                labels.append(case.label)
                if name in (case.label, case.name):
                    self.choose(number, case.label)
                    return
        message = translate('The ship as it is has no load case "{name}" here.').format(name=name)
        raise InputError(f"{message} {suggestion(name, dict.fromkeys(labels))}")

    def choose(self, hold: int | None, label: str) -> None:
        moved, self.hold, self.label = hold != self.hold, hold, label
        self.refresh()
        if moved:
            self.fit()
        watching.changed()

    def refresh(self) -> None:
        if not self.holder.ViewObject.Visibility:
            return
        try:
            if not (ship_object := self.holder.Document.getObject(self.holder.ShipName)):
                raise InputError(translate("The ship of these load cases is gone."))
            ship = ship_of(ship_object)
            self.design, self.skipped, self.fault = with_every_case(ship), ship.skipped_cases, ""
        except MidshipError as error:
            self.design, self.fault, self._drawn = None, str(error), ()
            self._content.removeAllChildren()
            self.overlay.set_legend(translate("No load case can be shown"), [], [], [])
            return
        if all(hold.number != self.hold for hold in ship.holds):
            self.hold = max(middle_holds(self.design.ship, None), key=lambda number: ship.hold(number).carries_ore)
        case = self.case or self.cases[0]
        self.label = case.label
        if self._drawn != (state := (self.design, self.hold, case.label, case.name in self.skipped)):
            self._drawn = state
            self._draw(self.design, case)

    def fit(self) -> None:
        if len(self._points):
            camera.fit(self.holder.Document, self._points, self.overlay.legend_size, ALONG_THE_SHIP)

    def _draw(self, design: Design, case: LoadCase) -> None:
        assert self.hold
        layouts = layouts_of(design, self.hold)
        self._content.removeAllChildren()
        for setting in flat_colours():
            self._content.addChild(setting)
        bands, points = [], []
        for name, layer in case_picture(layouts, case).items():
            text, colour, width, transparency = _LOOKS[name]
            self._content.addChild(_layer_node(layer, colour, width, transparency))
            points += [points.reshape(-1, 3) for points in (*layer.lines, *layer.faces)]
            if text and layer.lines:
                bands.append(Band(translate(text).format(peak=layer.peak), colour))
        self._points = np.vstack(points)
        sea = translate("wave {wave}").format(wave=case.wave) if case.wave else translate("still water")
        above = [
            translate("Hold {hold}, draught {draught:.2f} m, {sea}").format(
                hold=self.hold, draught=case.draught, sea=sea
            )
        ]
        below = [translate("Symmetry at the centre plane")] if len(layouts) == 1 else []
        self.overlay.set_legend(case.label, above, bands, below)
        self.overlay.set_banner(translate("Switched off: this case is not run") if case.name in self.skipped else "")


def _layer_node(layer: Layer, colour: Colour, width: float, transparency: float) -> Any:
    made = node(coin.SoSeparator, node(coin.SoDrawStyle, lineWidth=width, pointSize=13))
    for arrays, shape, clear in (
        (layer.lines, coin.SoLineSet(), 0),
        (layer.faces, coin.SoFaceSet(), transparency),
        (layer.points, coin.SoPointSet(), 0),
    ):
        if not arrays or not len(corners := np.concatenate(arrays)):
            continue
        coordinates = coin.SoCoordinate3()
        set_values(coordinates.point, corners.reshape(-1, 3) * MM)
        if corners.ndim == 3:
            set_values(shape.numVertices, np.full(len(corners), corners.shape[1]))
        material = node(coin.SoMaterial, diffuseColor=colour, transparency=clear)
        made.addChild(node(coin.SoSeparator, material, coordinates, shape))
    return made


class RuleCaseView(Stateless):
    def attach(self, view_object: Any) -> None:
        # An object without a display mode is greyed out in the tree.
        view_object.addDisplayMode(coin.SoGroup(), "Case")

    def getDisplayModes(self, view_object: Any) -> list[str]:
        return ["Case"]

    def getIcon(self) -> str:
        return icon("load-case")


class _Selecting:
    """Shows the case that is selected in the tree, be it the rule's or the user's."""

    def addSelection(self, document_name: str, name: str, *_: object) -> None:
        selected = FreeCADGui.Selection.getSelection(document_name)
        holder = len(selected) == 1 and cases_holder(selected[0].Document)
        if not holder:
            return
        if isinstance(getattr(selected[0], "Proxy", None), RuleCaseObject):
            case = selected[0].CaseName
        elif kind_of(selected[0]) is Case:
            case = getattr(selected[0], name_property(Case) or "Label")
        else:
            return
        try:
            holder.ViewObject.Proxy.select(case)
        except MidshipError as error:
            FreeCADGui.getMainWindow().statusBar().showMessage(str(error), 8000)


FreeCADGui.Selection.addObserver(_Selecting())
