"""The panel's page for a mesh or for results."""

from __future__ import annotations

from typing import Any

import numpy as np
from PySide import QtCore, QtGui

from midship.viewing.colouring import MESH_FIELDS, STRESS_FIELDS, UTILISATION, colouring, fields_of
from midship.viewing.saved import SavedModel, SavedRun, utilisation_text
from midship.viewing.saved_places import WholeShip
from midship.workbench.analysis.choices import add_fine_mesh_place
from midship.workbench.common import translate
from midship.workbench.panel.check_list import CheckList
from midship.workbench.panel.check_text import CHAIN_LINK, element_html, hint_html, not_run_html, placed_check_html
from midship.workbench.panel.widgets import (
    FAIL_COLOUR,
    NEUTRAL_COLOUR,
    PASS_COLOUR,
    box_layout,
    combo,
    flat_tree,
    guarded,
    offer,
    plain_label,
    splitter,
    tick,
    ticked,
)
from midship.workbench.results.overlay import STALE_COLOUR
from midship.workbench.results.report import open_report
from midship.workbench.results.view import RunView
from midship.workbench.results.wording import field_title, verdict_lines
from midship.workbench.sheets.window import show_fatigue, show_plot

_STEPS = 100  # of the deflection slider


class RunPage(QtGui.QWidget):
    """One page serves the results and another the mesh, which has no cases, checks or verdict."""

    def __init__(self, with_results: bool) -> None:
        super().__init__()
        self.with_results = with_results
        self._run: SavedRun | None = None
        self._model: SavedModel | None = None
        self._detailed: tuple[object, ...] = ()
        self.banner, self.headline, self.summary = QtGui.QFrame(), plain_label(), plain_label()
        self.headline.setStyleSheet("font-weight: bold; font-size: 12pt")
        self.banner.setLayout(box_layout(QtGui.QVBoxLayout, self.headline, self.summary))
        self.banner.layout().setContentsMargins(8, 5, 8, 6)
        self.banner.layout().setSpacing(1)

        self.models = combo("MidshipModel", lambda name: self.view.set(model=name))
        self.fields = combo("MidshipField", lambda field: self.view.set(field=field))
        self.cases = combo("MidshipCase", lambda label: self.view.set(case=label or None))
        self.combined = QtGui.QCheckBox(translate("Hull girder bending"))
        self.combined.setToolTip(translate("Add hull girder bending to the stresses and deflections that are shown"))
        self.combined.clicked.connect(guarded(lambda: self.view.set(combined=self.combined.isChecked())))
        self.deflection = QtGui.QSlider(QtCore.Qt.Horizontal, maximum=_STEPS, objectName="MidshipDeflection")
        self.deflection.valueChanged.connect(
            guarded(lambda: self.view.set(deflection=self.deflection.value() / _STEPS))
        )

        self.checks = CheckList(lambda check: self.view.go_to(check))
        self.groups = flat_tree("MidshipGroups", [translate("Shown"), translate("Highest")])
        self.groups.itemChanged.connect(guarded(self._hide_unticked))
        self.findings = flat_tree("MidshipFindings", [translate("Mesh test"), translate("Elements")])
        self.findings.itemClicked.connect(guarded(self._next_finding))
        self.not_run, self.details = QtGui.QTextBrowser(), QtGui.QTextBrowser(objectName="MidshipDetails")
        self.lists = QtGui.QTabWidget()
        self.details.setOpenLinks(False)
        self.details.anchorClicked.connect(lambda link: guarded(lambda: self._follow(link.toString()))())
        share = 430 if with_results else 700
        both = splitter(QtCore.Qt.Vertical, (self.lists, share), (self.details, 1000 - share))
        self.setLayout(box_layout(QtGui.QVBoxLayout, self.banner, self._controls(), both, stretch=both))
        self._add_lists()

    def _controls(self) -> Any:
        form = QtGui.QFormLayout()
        form.setVerticalSpacing(3)
        form.setFieldGrowthPolicy(QtGui.QFormLayout.AllNonFixedFieldsGrow)
        form.addRow(
            translate("Model"), box_layout(QtGui.QHBoxLayout, self.models, *self._buttons(), stretch=self.models)
        )
        choices = (self.fields, self.cases) if self.with_results else (self.fields,)
        form.addRow(translate("Colour by"), box_layout(QtGui.QHBoxLayout, *choices))
        if self.with_results:
            row = box_layout(QtGui.QHBoxLayout, self.deflection, self.combined, stretch=self.deflection)
            form.addRow(translate("Deflection"), row)
        return form

    def _buttons(self) -> list[Any]:
        if not self.with_results:
            return []
        self.plots, self.fatigue, report = (
            QtGui.QToolButton(text=text) for text in (translate("Plots"), translate("Fatigue"), translate("Report"))
        )
        self.plots.clicked.connect(guarded(lambda: show_plot(self.view.holder.Document)))
        self.fatigue.clicked.connect(guarded(lambda: show_fatigue(self.view.holder.Document)))
        report.clicked.connect(guarded(lambda: open_report(self.view.holder.Document)))
        return [self.plots, self.fatigue, report]

    def _add_lists(self) -> None:
        show_all = QtGui.QPushButton(translate("Show all"))
        show_all.clicked.connect(guarded(lambda: self.view.set(hidden=frozenset())))
        self.members = QtGui.QWidget()
        self.members.setLayout(box_layout(QtGui.QVBoxLayout, self.groups, show_all))
        self.groups.setColumnHidden(1, not self.with_results)
        if self.with_results:
            checks = QtGui.QWidget()
            checks.setLayout(box_layout(QtGui.QVBoxLayout, self.checks, self.checks.worst_only))
            checks.layout().setSpacing(1)
            self.lists.addTab(checks, translate("Checks"))
            self.lists.addTab(self.members, translate("Members"))
            self.lists.addTab(self.not_run, translate("Not run"))
            self.lists.addTab(self.findings, translate("Quality"))
        else:
            self.lists.addTab(self.findings, translate("Quality"))
            self.lists.addTab(self.members, translate("Members"))

    def refresh(self, view: RunView) -> None:
        assert view.run
        self.view, run, model, display, stale = view, view.run, view.model, view.display, view.holder.Stale
        self._write_banner(run, stale)
        offer(self.models, ((view.name, view.name) for view in run.views), model.name)
        offer(self.fields, ((field_title(field), field) for field in fields_of(model)), display.field)
        cases = [(translate("Envelope of all cases"), ""), *((case.label, case.label) for case in model.cases)]
        offer(self.cases, cases, display.case or "")
        solved = bool(model.cases)
        self.cases.setEnabled(solved and (display.field not in MESH_FIELDS or display.deflection > 0))
        self.combined.setEnabled(solved and (display.field in STRESS_FIELDS or display.deflection > 0))
        self.deflection.setEnabled(solved)
        self.combined.setChecked(display.combined)
        for widget in (self.deflection, self.groups):
            widget.blockSignals(True)
        self.deflection.setValue(round(display.deflection * _STEPS))
        if run is not self._run and self.with_results:
            self.plots.setEnabled(bool(run.plots))
            self.fatigue.setEnabled(bool(run.fatigue))
            self.checks.fill(run.checks)
            self.not_run.setHtml(not_run_html(run))
        if model is not self._model:
            self._list_model(model)
        self._run, self._model = run, model
        for index, group in enumerate(model.groups):
            tick(self.groups.topLevelItem(index), group not in display.hidden)
        for widget in (self.deflection, self.groups):
            widget.blockSignals(False)
        if view.check is None:
            self.checks.clearSelection()
        if self._detailed != (detailed := (model, view.element, view.node, view.check, stale)):
            self._detailed = detailed
            self.details.setHtml(self._details(run, stale))

    def _write_banner(self, run: SavedRun, stale: bool) -> None:
        if self.with_results:
            headline, *lines = verdict_lines(run, stale)
            colour = PASS_COLOUR if run.verdict == "pass" else FAIL_COLOUR
        else:
            model = self.view.model
            faulty = any(finding.fatal and finding.elements for every in run.models for finding in every.findings)
            headline = translate("Faulty mesh: it cannot be assessed") if faulty else translate("Mesh: not assessed")
            headline = translate("STALE: the ship has changed") if stale else headline
            triangles = np.mean(model.shells[:, 2] == model.shells[:, 3])
            counts = translate("{model}: {shells} shells, {triangles:.1%} of them triangles, and {rods} rods.")
            lines = [
                counts.format(model=model.name, shells=len(model.shells), triangles=triangles, rods=len(model.rods))
            ]
            colour = FAIL_COLOUR if faulty else NEUTRAL_COLOUR
        self.headline.setText(headline)
        self.summary.setText("\n".join(lines))
        style = f"background: {STALE_COLOUR if stale else colour}; color: white"
        if style != self.banner.styleSheet():
            self.banner.setStyleSheet(style)

    def _list_model(self, model: SavedModel) -> None:
        self.groups.clear()
        values = (
            colouring(model, UTILISATION).values
            if UTILISATION in fields_of(model)
            else np.full(len(model.part), np.nan)
        )
        for group in model.groups:
            highest = np.fmax.reduce(values[model.of_part(lambda part, group=group: part.group == group)])  # type: ignore[misc]
            QtGui.QTreeWidgetItem(self.groups, [group, "–" if np.isnan(highest) else utilisation_text(highest)])
        self.findings.clear()
        for finding in model.findings:
            item = QtGui.QTreeWidgetItem(self.findings, [finding.what, str(len(finding.elements))])
            item.setToolTip(0, translate("Each click goes to the next of these elements"))

    def _details(self, run: SavedRun, stale: bool) -> str:
        view = self.view
        if view.element is not None and view.node is not None:
            return element_html(run, view.model, view.element, view.node, stale, view.check)
        if view.check:
            return placed_check_html(run, view.check, stale)
        if isinstance(view.model, WholeShip):
            return hint_html(translate("Click a dot, or select a check, to see it worked out."))
        if self.with_results:
            return hint_html(translate("Click an element, or select a check, to see it worked out."))
        return hint_html(translate("Click an element to see what it is."))

    def _follow(self, link: str) -> None:
        view = self.view
        if link != CHAIN_LINK:
            add_fine_mesh_place(view.holder.Document, view.model.nodes[view.node].tolist())
        elif view.run and view.check and (detail := view.run.detail_of(view.check)):
            show_fatigue(view.holder.Document, *detail)

    def _hide_unticked(self) -> None:
        groups = enumerate(self.view.model.groups)
        self.view.set(hidden=frozenset(name for index, name in groups if not ticked(self.groups.topLevelItem(index))))

    def _next_finding(self) -> None:
        elements = self.view.model.findings[self.findings.currentIndex().row()].elements
        if elements:
            following = elements.index(self.view.element) + 1 if self.view.element in elements else 0
            self.view.set(field="quality")
            self.view.zoom_to(elements[following % len(elements)])
