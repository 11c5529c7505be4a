"""The view provider of a mesh or of results."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from pivy import coin

from midship.errors import InputError
from midship.ship.values import suggestion
from midship.viewing.colouring import Colouring, colouring, deflected, fields_of
from midship.viewing.saved import SavedCheck, SavedModel, SavedRun
from midship.viewing.saved_places import WHOLE_SHIP, SavedLocal
from midship.viewing.sight import ALONG_THE_SHIP, clear_view
from midship.workbench import watching
from midship.workbench.common import MM, icon, translate
from midship.workbench.results import camera
from midship.workbench.results.legend import Display, legend
from midship.workbench.results.objects import RESULTS, saved_run
from midship.workbench.results.overlay import Overlay
from midship.workbench.results.scene import ModelScene
from midship.workbench.results.ship_scene import ShipScene
from midship.workbench.stage import Staged, open_panel

_CLOSE_UP = 0.3  # of a hold model's length
_LOCAL_CLOSE_UP = 35  # elements


class RunView(Staged):
    def attach(self, view_object: Any) -> None:
        self.run: SavedRun | None = None
        self.fault = ""  # why the data cannot be read
        self.element: int | None = None  # the one that is picked
        self.node: int | None = None  # its corner that is nearest to the click
        self.ship_scene: ShipScene | None = None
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
            model = run.first_view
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
        model = self.run.model(_known(display.model, [view.name for view in self.run.views])) or self.model
        labels = [case.label for case in model.cases]
        if model is not self.model:
            kept = {
                "field": display.field if fields_of(model) == fields_of(self.model) else fields_of(model)[0],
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
        self.node = None if element is None else int(self.model.nodes_of(element)[0])
        self.scene.mark(element)
        if self.ship_scene and self.model.name == WHOLE_SHIP:
            self.ship_scene.point_at(*((check.location_m, check.kind) if check else (None, None)))
        watching.changed()

    def click(self, view: Any, pixel: tuple[int, int]) -> None:
        if not self.run:
            return
        where = view.getCameraNode(), view.getSize(), pixel
        if self.ship_scene and self.model.name == WHOLE_SHIP:
            self.pick(None, self.ship_scene.check_at(*where))
            return
        element, node = self.scene.element_at(*where) or (None, None)
        self.pick(element)
        self.node = node

    def go_to(self, check: SavedCheck) -> None:
        assert self.run
        model = self.run.view_of(check)
        if model is None or model.name == WHOLE_SHIP:
            if model and check.location_m:
                self.point_at(check.location_m, check.kind)
            self.pick(None, check)
            return
        self.set(model=model.name)
        if isinstance(model, SavedLocal):
            self.zoom_to(model.nearest(check.location_m or model.place), check)
            return
        assert check.element is not None
        # Another case would colour the element as if this check were not there.
        if self.display.case not in (None, check.case_label):
            self.set(case=check.case_label)
        self.zoom_to(check.element, check)

    def point_at(self, place: Sequence[float], kind: str) -> None:
        """Mark a place on the whole ship, with the section there and the checks of one kind, and turn to it."""
        self.set(model=WHOLE_SHIP)
        assert self.ship_scene
        self.pick(None)
        self.ship_scene.point_at(place, kind)
        section = self.ship_scene.outline.section_at(place[0]).reshape(-1, 3)
        reach = np.array([0.4 * np.ptp(section[:, 1]), 0, 0])
        around = np.vstack([section - reach, section + reach])
        camera.fit(self.holder.Document, around, self.overlay.legend_size, ALONG_THE_SHIP)

    def zoom_to(self, element: int, check: SavedCheck | None = None) -> None:
        """Pick an element and turn to it, hiding the member groups that are in the way."""
        self.pick(element, check)
        direction, in_the_way = clear_view(self.model, element)
        by_hand = self.display.hidden - self._hidden_to_see - {self.model.part_of(element).group}
        self.set(hidden=by_hand | in_the_way)
        self._hidden_to_see = in_the_way - by_hand
        size = float(np.ptp(self.model.nodes, axis=0).max())
        height = (
            _LOCAL_CLOSE_UP * self.model.element_size / MM if isinstance(self.model, SavedLocal) else _CLOSE_UP * size
        )
        camera.look_at(self.holder.Document, self.scene.centre(element), height, direction, 2 * size)

    def _draw(self, display: Display, model: SavedModel, before: Display | None) -> None:
        def differs(*names: str) -> bool:
            return before is None or any(getattr(before, name) != getattr(display, name) for name in names)

        self.display = display
        if before is None:
            self.scene, self.element, self.check, self._hidden_to_see = ModelScene(model), None, None, frozenset()
            self._content.removeAllChildren()
            self._content.addChild(self.scene.root)
            self._add_ship(model)
            self._deflection_notes: list[str] = []
        if differs("field", "case", "combined"):
            self.colouring: Colouring = colouring(model, display.field, self.case, display.combined)
        if differs("hidden"):
            self.scene.show(model.of_part(lambda part: part.group not in display.hidden).astype(bool))
        if differs("field", "case", "combined", "hidden"):
            self.scene.colour(self.colouring)
        if (display.deflection or self._deflection_notes) and differs("case", "combined", "deflection"):
            self._deflect()
        title, above, bands, below = legend(model, display, self.colouring)
        self.overlay.set_legend(title, above, bands, below + self._deflection_notes)
        watching.changed()

    def _add_ship(self, model: SavedModel) -> None:
        """A hold model needs nothing round it."""
        assert self.run
        self.ship_scene = None
        if self.run.outline and model not in self.run.models:
            loose = [check for check in self.run.checks if check.element is None]
            self.ship_scene = ShipScene(self.run.outline, () if isinstance(model, SavedLocal) else loose)
            self.ship_scene.cut_at(model.place[0] if isinstance(model, SavedLocal) else None)
            self._content.addChild(self.ship_scene.root)

    def _deflect(self) -> None:
        """An envelope has no shape, so it is drawn on that of the model's governing case."""
        assert self.run
        model, labels = self.model, [case.label for case in self.model.cases]
        if not (self.display.deflection and labels):
            self.scene.move(model.nodes)
            self._deflection_notes = []
            return
        governing = (
            check.case_label for check in self.run.checks if check.model == model.name and check.case_label in labels
        )
        label = self.display.case or next(governing, labels[0])
        nodes, scale, peak = deflected(model, labels.index(label), self.display.combined, self.display.deflection)
        self.scene.move(nodes)
        self._deflection_notes = [
            translate("Deflection × {scale:.0f}, peak {peak:.1f} mm").format(scale=scale, peak=peak),
            f"{label}, {self.display.loads}",
        ]


def _known(name: str, names: Any) -> str:
    if name not in names:
        raise InputError(translate('There is no "{name}" here.').format(name=name) + f" {suggestion(name, names)}")
    return name
