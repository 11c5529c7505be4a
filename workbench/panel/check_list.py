"""The sortable list of checks."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from html import escape
from typing import Any

from PySide import QtCore, QtGui

from midship.viewing.saved import SavedCheck, utilisation_text
from midship.workbench.common import translatable, translate
from midship.workbench.panel.check_text import number
from midship.workbench.panel.widgets import FAIL_COLOUR, guarded

Qt = QtCore.Qt


def _utilisation(check: SavedCheck) -> str:
    return utilisation_text(check.utilisation) + ("*" if check.is_marked else "")


# Heading, width in letters, and text.
_COLUMNS: tuple[tuple[str, int, Callable[[SavedCheck], str]], ...] = (
    (translatable("Util."), 8, _utilisation),
    (translatable("Member"), 22, lambda check: check.member),
    (translatable("Kind"), 14, lambda check: check.kind),
    (translatable("Case"), 8, lambda check: check.case),
    (translatable("Model"), 7, lambda check: check.model),
    (translatable("Quantity"), 36, lambda check: check.quantity),
    (translatable("Clause"), 19, lambda check: check.clause),
)


class CheckRows(QtCore.QAbstractTableModel):
    def __init__(self) -> None:
        super().__init__()
        self.checks: list[SavedCheck] = []

    def rowCount(self, parent: Any = None) -> int:
        return 0 if parent is not None and parent.isValid() else len(self.checks)

    def columnCount(self, parent: Any = None) -> int:
        return len(_COLUMNS)

    def headerData(self, section: int, orientation: Any, role: Any = Qt.DisplayRole) -> str | None:
        return translate(_COLUMNS[section][0]) if role == Qt.DisplayRole else None

    def data(self, index: Any, role: Any = Qt.DisplayRole) -> Any:
        check = self.checks[index.row()]
        if role == Qt.DisplayRole:
            return _COLUMNS[index.column()][2](check)
        if role == Qt.ToolTipRole:
            text = f"{check.member}: {check.quantity}, {number(check.value)} / {number(check.limit)} {check.unit}"
            return f"<p>{escape(text)}</p>"
        if not check.passes and index.column() == 0 and role in (Qt.BackgroundRole, Qt.ForegroundRole):
            return QtGui.QColor(FAIL_COLOUR if role == Qt.BackgroundRole else "white")
        return None

    def sort(self, column: int, order: Any = Qt.AscendingOrder) -> None:
        """Failures stay on top, whatever the order."""
        text = _COLUMNS[column][2]
        self.beginResetModel()
        self.checks.sort(key=lambda check: -check.utilisation)
        self.checks.sort(
            key=lambda check: text(check).casefold() if column else check.utilisation,
            reverse=order == Qt.DescendingOrder,
        )
        self.checks.sort(key=lambda check: check.passes)
        self.endResetModel()


class CheckList(QtGui.QTreeView):
    def __init__(self, chosen: Callable[[SavedCheck], None]) -> None:
        super().__init__()
        self.setObjectName("MidshipChecks")
        self.rows = CheckRows()
        self.setModel(self.rows)
        self.setRootIsDecorated(False)
        self.setUniformRowHeights(True)
        self.setAlternatingRowColors(True)
        self.setSortingEnabled(True)
        for column, (_, letters, _) in enumerate(_COLUMNS):
            self.setColumnWidth(column, letters * self.fontMetrics().horizontalAdvance("0"))
        self._chosen, self._all = chosen, tuple[SavedCheck, ...]()
        self.worst_only = QtGui.QCheckBox(translate("Only the worst of each member and kind"), checked=True)
        self.worst_only.toggled.connect(guarded(lambda: self.fill(self._all)))
        self.selectionModel().selectionChanged.connect(guarded(self._choose))

    def fill(self, checks: Sequence[SavedCheck]) -> None:
        self._all = tuple(checks)
        rising = sorted(checks, key=lambda check: check.utilisation)
        worst = {(check.member, check.kind): check for check in rising}.values()
        self.rows.checks = list(worst if self.worst_only.isChecked() else checks)
        self.header().setSortIndicator(0, Qt.DescendingOrder)
        self.rows.sort(0, Qt.DescendingOrder)

    def _choose(self) -> None:
        for index in self.selectionModel().selectedRows():
            self._chosen(self.rows.checks[index.row()])
