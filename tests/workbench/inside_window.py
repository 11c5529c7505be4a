"""Runs inside FreeCAD for remote_window.py. Its names are those that the code sent from there can use."""

import ast
import json
import time
import traceback
from pathlib import Path

import FreeCAD as App
import FreeCADGui as Gui
from PySide import QtCore, QtGui


def serve(home):
    requests, names = Path(home) / "requests", dict(globals())

    def answer():
        for request in requests.glob("*.py"):
            code = ast.parse(request.read_text(encoding="utf-8"))
            request.unlink()
            last = code.body.pop().value if isinstance(code.body[-1], ast.Expr) else ast.Constant(None)
            try:
                exec(compile(code, "<request>", "exec"), names)
                found = eval(compile(ast.fix_missing_locations(ast.Expression(last)), "<request>", "eval"), names), ""
            except Exception:
                found = None, traceback.format_exc()
            request.with_suffix(".out").write_text(json.dumps(found, default=str))
            request.with_suffix(".out").rename(request.with_suffix(".json"))

    window = Gui.getMainWindow()
    window.setGeometry(QtGui.QApplication.primaryScreen().geometry())
    for dock in window.findChildren(QtGui.QDockWidget):
        dock.setVisible(dock.objectName() in ("Combo View", "Model"))
    # FreeCAD's own start can complain of packages that Midship does not use.
    names["start_up_report"] = report_view()
    _report_widget().clear()
    timer = QtCore.QTimer(window, interval=20)
    timer.timeout.connect(answer)
    timer.start()
    return timer


def settle(seconds=0.15):
    end = time.monotonic() + seconds
    while time.monotonic() < end:
        QtGui.QApplication.processEvents()
        time.sleep(0.005)
    QtGui.QApplication.processEvents()


def widget(name):
    return Gui.getMainWindow().findChild(QtGui.QWidget, name)


def panel():
    from midship.workbench.panel.dock import dock

    return dock()


def shown_view():
    from midship.workbench.stage import shown

    return shown(App.ActiveDocument).ViewObject.Proxy


def _report_widget():
    return Gui.getMainWindow().findChild(QtGui.QTextEdit, "Report view")


def report_view():
    settle(0.05)
    return _report_widget().toPlainText()


def take_messages():
    """The texts of the open message boxes, which are closed. The Report view, which repeats them, is cleared."""
    boxes = [box for box in Gui.getMainWindow().findChildren(QtGui.QMessageBox) if box.isVisible()]
    texts, left = [box.text() for box in boxes], report_view()
    for box in boxes:
        left = left.replace(f"Midship: {box.text()}", "")
        box.close()
    if not any(letter.isalpha() for letter in left):
        _report_widget().clear()
    return texts


def middle_of(target, rectangle=None):
    assert target.isVisible(), "the widget cannot be seen"
    point = target.mapToGlobal((rectangle or target.rect()).center())
    return point.x(), point.y()


def tool_button(command):
    buttons = Gui.getMainWindow().findChildren(QtGui.QToolButton)
    Gui.updateGui()
    return next(
        button for button in buttons if button.defaultAction() and button.defaultAction().objectName() == command
    )


def ok_button():
    boxes = Gui.getMainWindow().findChildren(QtGui.QDialogButtonBox)
    return next(box for box in boxes if box.isVisible()).button(QtGui.QDialogButtonBox.Ok)


def choose(combo, index):
    combo.setCurrentIndex(index)
    combo.activated.emit(index)
    settle(0.05)


def row_of(tree, row, column=0):
    return middle_of(tree.viewport(), tree.visualRect(tree.model().index(row, column)))


def tick_box_of(tree, row):
    box = tree.visualRect(tree.model().index(row, 0))
    return middle_of(tree.viewport(), QtCore.QRect(box.left(), box.top(), 20, box.height()))


def viewport():
    return Gui.getMainWindow().findChild(QtGui.QMdiArea).activeSubWindow().findChild(QtGui.QGraphicsView)


def on_screen(point):
    """Where a point in m is seen through an orthographic camera, worked out without Coin's picking."""
    view = Gui.ActiveDocument.ActiveView
    camera, (width, height) = view.getCameraNode(), view.getSize()
    eye = App.Vector(*camera.position.getValue().getValue())
    seen = view.getCameraOrientation().inverted().multVec(App.Vector(*map(float, point)) * 1000 - eye)
    pixels = min(width, height) / camera.height.getValue()
    found = viewport().mapToGlobal(
        QtCore.QPoint(round(width / 2 + seen.x * pixels), round(height / 2 - seen.y * pixels))
    )
    return found.x(), found.y()


def screen():
    settle()
    return QtGui.QApplication.primaryScreen().grabWindow(0).toImage()


def colour_at(place):
    return screen().pixelColor(*place).getRgbF()[:3]


def pixels_of(colour):
    """How many pixels of the 3D view have exactly this colour, given as #rrggbb."""
    corner = viewport().mapToGlobal(QtCore.QPoint(0, 0))
    image = screen().copy(QtCore.QRect(corner, viewport().size()))
    return bytes(image.constBits()).count(bytes.fromhex(colour[1:])[::-1])
