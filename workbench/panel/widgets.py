"""Small pieces that the panel's pages share."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import Any

from PySide import QtCore, QtGui

from midship.errors import MidshipError, memory_message
from midship.workbench import watching
from midship.workbench.common import show_error

PASS_COLOUR, FAIL_COLOUR, NEUTRAL_COLOUR = "#1b7a3d", "#c21d14", "#55606e"


def plain_label(text: str = "", wrap: bool = True, name: str = "") -> Any:
    """A label that never reads its text as markup."""
    label = QtGui.QLabel(wordWrap=wrap, objectName=name)
    label.setTextFormat(QtCore.Qt.PlainText)
    label.setText(text)
    return label


def guarded(action: Callable[[], object]) -> Callable[..., None]:
    """A slot that takes no arguments from its signal, and shows a MidshipError as a message."""

    def slot(*_: object) -> None:
        try:
            with memory_message():
                action()
        except MidshipError as error:
            show_error(str(error))
        watching.changed()

    return slot


def combo(name: str, chosen: Callable[[Any], object]) -> Any:
    """`chosen` gets the value of what the user picks."""
    box = QtGui.QComboBox(objectName=name, maxVisibleItems=30, minimumContentsLength=8)
    box.setSizeAdjustPolicy(QtGui.QComboBox.AdjustToMinimumContentsLengthWithIcon)
    box.activated.connect(guarded(lambda: chosen(box.currentData())))
    return box


def offer(box: Any, choices: Iterable[tuple[str, Any]], current: Any) -> None:
    """Give a combo box its (text, value) pairs. It is left alone if it has them, as its list may be open."""
    choices = list(choices)
    if choices != [(box.itemText(index), box.itemData(index)) for index in range(box.count())]:
        box.clear()
        for text, value in choices:
            box.addItem(text, value)
    index = next((index for index, (_, value) in enumerate(choices) if value == current), 0)
    if index != box.currentIndex():
        box.setCurrentIndex(index)


def flat_tree(name: str, headings: Iterable[str]) -> Any:
    tree = QtGui.QTreeWidget(objectName=name, rootIsDecorated=False, uniformRowHeights=True)
    tree.setHeaderLabels(list(headings))
    tree.header().setStretchLastSection(False)
    tree.header().setSectionResizeMode(QtGui.QHeaderView.ResizeToContents)
    tree.header().setSectionResizeMode(0, QtGui.QHeaderView.Stretch)
    return tree


def splitter(orientation: Any, *parts: tuple[Any, int]) -> Any:
    """A splitter of widgets, each with its share of the space in thousandths."""
    made = QtGui.QSplitter(orientation, childrenCollapsible=False)
    for widget, _ in parts:
        made.addWidget(widget)
    made.setSizes([10 * share for _, share in parts])
    return made


def ticked(item: Any) -> bool:
    return bool(item.checkState(0) == QtCore.Qt.Checked)


def tick(item: Any, on: bool) -> None:
    item.setCheckState(0, QtCore.Qt.Checked if on else QtCore.Qt.Unchecked)


def box_layout(kind: Any, *parts: Any, stretch: Any = None) -> Any:
    """A row or column of widgets and layouts, of which `stretch` takes the spare room."""
    layout = kind()
    layout.setContentsMargins(0, 0, 0, 0)
    for part in parts:
        add = layout.addLayout if isinstance(part, QtGui.QLayout) else layout.addWidget
        add(part, int(part is stretch))
    return layout
