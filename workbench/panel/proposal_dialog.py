"""The window in which the changes that Strengthen proposes are applied or discarded."""

from __future__ import annotations

from collections.abc import Sequence
from html import escape
from typing import Any

import FreeCADGui
from PySide import QtCore, QtGui

from midship.viewing.saved import utilisation_text
from midship.workbench import watching
from midship.workbench.analysis.strengthening import Proposal
from midship.workbench.common import translate
from midship.workbench.panel.widgets import FAIL_COLOUR, PASS_COLOUR, guarded, plain_label
from midship.workbench.results.objects import RESULTS, find_holder
from midship.workbench.results.overlay import STALE_COLOUR
from midship.workbench.results.wording import verdict_lines
from midship.workbench.stage import show


class ProposalDialog(QtGui.QDialog):
    """A proposal's dialog. It is modeless, so that the ship can be looked at, and an edit undone, before deciding."""

    def __init__(self, proposal: Proposal) -> None:
        super().__init__(FreeCADGui.getMainWindow(), objectName="MidshipProposal")
        self.proposal, self._warned = proposal, False
        self.setWindowTitle(translate("Strengthen: {document}").format(document=proposal.document.Label))
        self.setAttribute(QtCore.Qt.WA_DeleteOnClose)
        # It appears unasked after a long run, and must not take a key that was meant for something else.
        self.setAttribute(QtCore.Qt.WA_ShowWithoutActivating)
        self.verdict = _banner(_verdict(proposal), PASS_COLOUR if proposal.run.verdict == "pass" else FAIL_COLOUR)
        edited = translate(
            "The ship has been edited since Strengthen began, and this proposal knows nothing of that. To keep your "
            "edits, discard it and strengthen again."
        )
        self.warning = _banner(edited, STALE_COLOUR)
        self.details = QtGui.QTextBrowser()
        self.details.setHtml(_details(proposal))
        buttons = QtGui.QDialogButtonBox()
        self.apply = buttons.addButton("", QtGui.QDialogButtonBox.ActionRole)
        self.apply.clicked.connect(guarded(self._apply))
        self.discard = buttons.addButton(translate("Discard"), QtGui.QDialogButtonBox.ActionRole)
        self.discard.clicked.connect(self.reject)
        for button in (self.apply, self.discard):
            button.setAutoDefault(False)
        layout = QtGui.QVBoxLayout(self)
        for part in (self.verdict, self.warning, self.details, buttons):
            layout.addWidget(part)
        self.resize(125 * self.fontMetrics().horizontalAdvance("0"), 32 * self.fontMetrics().height())
        watching.on_settled.append(self._refresh)
        watching.on_close.append(self._close_with)
        self.finished.connect(self._stop_watching)
        self._refresh()

    def _refresh(self) -> None:
        self._warned = self.proposal.outdated
        self.warning.setVisible(self._warned)
        usual = translate("Apply") if self.proposal.changes else translate("Keep the results")
        self.apply.setText(translate("Apply, and drop my edits") if self._warned else usual)

    def _apply(self) -> None:
        document = self.proposal.document
        self.proposal.apply(overwrite=self._warned)
        self.accept()
        show(document, find_holder(document, RESULTS), fit=True)

    def _close_with(self, document: Any) -> None:
        if document is self.proposal.document:
            self.reject()

    def _stop_watching(self) -> None:
        watching.on_settled.remove(self._refresh)
        watching.on_close.remove(self._close_with)


def _banner(text: str, colour: str) -> Any:
    label = plain_label(text)
    label.setStyleSheet(f"background: {colour}; color: white; padding: 6px")
    return label


def _verdict(proposal: Proposal) -> str:
    headline, *lines = verdict_lines(proposal.run, stale=False)
    form = translate("With these changes: {verdict}") if proposal.changes else translate("No changes: {verdict}")
    return "\n".join([form.format(verdict=headline), *lines])


def _details(proposal: Proposal) -> str:
    before, after = proposal.steel_before, proposal.steel_after
    steel = translate("Steel: {before:.3f} t/m before, {after:.3f} t/m after ({share:+.1%}).")
    steel = steel.format(before=before, after=after, share=after / before - 1)
    blocking = [
        (reason["member"], reason["kind"], reason["case"], utilisation_text(reason["utilisation"]), reason["why"])
        for reason in proposal.blocking
    ]
    member, why = translate("Member"), translate("Reason")
    of_checks = (member, translate("Check"), translate("Case"), translate("Utilisation"), why)
    return (
        f"<p>{escape(steel)}</p>"
        + _table(translate("Checks that block a pass"), of_checks, blocking)
        + _table(translate("Changes"), (member, translate("Before"), translate("After"), why), proposal.changes)
        + _table(translate("Not run"), (translate("Check"), why), proposal.run.not_run)
        + "".join(f"<p>{escape(warning)}</p>" for warning in proposal.run.warnings)
    )


def _table(title: str, headings: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    """Nothing, if there are no rows."""
    head = "".join(f'<th align="left">{escape(heading)}</th>' for heading in headings)
    body = "".join("<tr>" + "".join(f"<td>{escape(cell)}</td>" for cell in row) + "</tr>" for row in rows)
    style = 'width="100%" border="1" cellpadding="3" style="border-collapse: collapse; border-color: #bbb"'
    return f"<h4>{escape(title)}</h4><table {style}><tr>{head}</tr>{body}</table>" if rows else ""
