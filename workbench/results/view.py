"""The view provider of a mesh or of results."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from pivy import coin

from midship.errors import InputError
from midship.ship.values import suggestion
from midship.viewing.colouring import MESH_FIELDS, STRESS_FIELDS, Colouring, colouring, deflected, fields_of
from midship.viewing.saved import SavedCheck, SavedModel, SavedRun, utilisation_text
from midship.viewing.sight import clear_view
from midship.workbench import watching
from midship.workbench.common import icon, translate
from midship.workbench.results import camera
from midship.workbench.results.objects import RESULTS, saved_run
from midship.workbench.results.overlay import Overlay
from midship.workbench.results.scene import ModelScene
from midship.workbench.results.wording import field_title, translated_band
from midship.workbench.stage import Staged, open_panel

_CLOSE_UP = 0.3  # of the model's length


@dataclass(frozen=True)
class Display:
    """What is shown. It is not saved, so a document never opens with a failing member hidden."""

    model: str
    field: str
    case: str | None = None  # its label; None for the envelope
    combined: bool = True  # stresses and deflections include hull girder bending
    deflection: float = 0.0  # 0 to 1
    hidden: frozenset[str] = frozenset()  # member groups


class RunView(Staged):
    def attach(self, view_object: Any) -> None:
        self.run: SavedRun | None = None
        self.fault = ""  # why the data cannot be read
        self.element: int | None = None  # the one that is picked
        self.check: SavedCheck | None = None  # the row that is selected
        self.overlay = Overlay()
        self._content = coin.SoSeparator()
        self._stale = False
        self._hidden_to_see: frozenset[str] = frozenset()
        self.stage(view_object, self._content, self.overlay.node)

    def getIcon(self) -> str:
        if getattr(self.holder, "Stale", False):
            return icon("results-stale")
        return icon("results" if getattr(self.holder, "RunKind", RESULTS) == RESULTS else "mesh")

    def refresh(self) -> None:
        """Catch up with the document object."""
        if self._stale != self.holder.Stale:
            self._stale = self.holder.Stale
            self.holder.ViewObject.signalChangeIcon()
        self.overlay.set_banner(translate("STALE: the ship has changed since this run") if self._stale else "")
        if not self.holder.ViewObject.Visibility:
            return
        try:
            run, self.fault = saved_run(self.holder), ""
        except InputError as error:
            self.run, self.fault = None, str(error)
            self._content.removeAllChildren()
            return
        if run is not self.run:
            self.run = run
            model = next(filter(None, (run.model(check.model) for check in run.checks)), run.models[0])
            self._draw(Display(model.name, fields_of(model)[0]), model, None)
            # A document can be opened without the workbench ever being chosen, and colours need their verdict.
            open_panel()

    def fit(self) -> None:
        if self.run:
            camera.fit(self.holder.Document, self.model.nodes, self.overlay.legend_size)

    @property
    def model(self) -> SavedModel:
        return self.scene.model

    @property
    def case(self) -> int | None:
        return [case.label for case in self.model.cases].index(self.display.case) if self.display.case else None

    def set(self, **changes: Any) -> None:
        """Change some fields of `display`. Raises InputError for a name that the run does not have."""
        assert self.run
        display = replace(self.display, **changes)
        model = self.run.model(_known(display.model, [each.name for each in self.run.models])) or self.model
        labels = [case.label for case in model.cases]
        if model is not self.model:
            kept = {
                "case": display.case if display.case in labels else None,
                "hidden": display.hidden & set(model.groups),
            }
            display = replace(display, **(kept | changes))
        _known(display.field, fields_of(model))
        for group in display.hidden:
            _known(group, model.groups)
        if display.case:
            _known(display.case, labels)
        other_model = model is not self.model
        self._draw(display, model, None if other_model else self.display)
        if other_model:
            self.fit()

    def pick(self, element: int | None, check: SavedCheck | None = None) -> None:
        if element is not None and not 0 <= element < len(self.model.part):
            raise InputError(translate("There is no element {element} in this model.").format(element=element))
        self.element, self.check = element, check
        self.scene.mark(element)
        watching.changed()

    def click(self, view: Any, pixel: tuple[int, int]) -> None:
        if self.run:
            self.pick(self.scene.element_at(view.getCameraNode(), view.getSize(), pixel))

    def go_to(self, check: SavedCheck) -> None:
        assert self.run
        if check.element is None or not self.run.model(check.model):
            self.pick(None, check)
            return
        self.set(model=check.model)
        # Another case would colour the element as if this check were not there.
        if self.display.case not in (None, check.case_label):
            self.set(case=check.case_label)
        self.zoom_to(check.element, check)

    def zoom_to(self, element: int, check: SavedCheck | None = None) -> None:
        """Pick an element and turn to it, hiding the member groups that are in the way."""
        self.pick(element, check)
        direction, in_the_way = clear_view(self.model, element)
        by_hand = self.display.hidden - self._hidden_to_see - {self.model.part_of(element).group}
        self.set(hidden=by_hand | in_the_way)
        self._hidden_to_see = in_the_way - by_hand
        size = float(np.ptp(self.model.nodes, axis=0).max())
        camera.look_at(self.holder.Document, self.scene.centre(element), _CLOSE_UP * size, direction, 2 * size)

    def _draw(self, display: Display, model: SavedModel, before: Display | None) -> None:
        def differs(*names: str) -> bool:
            return before is None or any(getattr(before, name) != getattr(display, name) for name in names)

        self.display = display
        if before is None:
            self.scene, self.element, self.check, self._hidden_to_see = ModelScene(model), None, None, frozenset()
            self._content.removeAllChildren()
            self._content.addChild(self.scene.root)
            self._deflection_notes: list[str] = []
        if differs("field", "case", "combined"):
            self.colouring: Colouring = colouring(model, display.field, self.case, display.combined)
        if differs("hidden"):
            self.scene.show(model.of_part(lambda part: part.group not in display.hidden))
        if differs("field", "case", "combined", "hidden"):
            self.scene.colour(self.colouring)
        if (display.deflection or self._deflection_notes) and differs("case", "combined", "deflection"):
            self._deflect()
        self._write_legend()
        watching.changed()

    def _deflect(self) -> None:
        """An envelope has no shape, so it is drawn on that of the model's governing case."""
        assert self.run
        model, labels = self.model, [case.label for case in self.model.cases]
        if not (self.display.deflection and labels):
            self.scene.move(model.nodes)
            self._deflection_notes = []
            return
        governing = (
            each.case_label for each in self.run.checks if each.model == model.name and each.case_label in labels
        )
        label = self.display.case or next(governing, labels[0])
        nodes, scale, peak = deflected(model, labels.index(label), self.display.combined, self.display.deflection)
        self.scene.move(nodes)
        self._deflection_notes = [
            translate("Deflection × {scale:.0f}, peak {peak:.1f} mm").format(scale=scale, peak=peak),
            f"{label}, {self._loads()}",
        ]

    def _loads(self) -> str:
        return translate("with hull girder bending") if self.display.combined else translate("local loads alone")

    def _write_legend(self) -> None:
        display, colours, model = self.display, self.colouring, self.model
        title = field_title(display.field) + (f", {colours.unit}" if colours.unit else "")
        breadth = translate("half breadth") if model.half_breadth else translate("full breadth")
        above, below = [f"{model.name}, {breadth}"], []
        if display.field not in MESH_FIELDS:
            above.append(display.case or translate("envelope of {count} cases").format(count=len(model.cases)))
            if display.field in STRESS_FIELDS:
                above.append(self._loads())
            if not np.isnan(colours.values).all():
                peak = float(colours.values[np.nanargmax(np.abs(colours.values))])
                text = f"{peak:.0f} {colours.unit}" if colours.unit else utilisation_text(peak)
                below.append(translate("Peak {value}").format(value=text))
        if display.hidden:
            below.append(translate("Groups hidden: {count}").format(count=len(display.hidden)))
        bands = [translated_band(band) for band in colours.bands]
        self.overlay.set_legend(title, above, bands, below + self._deflection_notes)


def _known(name: str, names: Any) -> str:
    if name not in names:
        raise InputError(translate('There is no "{name}" here.').format(name=name) + f" {suggestion(name, names)}")
    return name
