"""What every command and panel of the workbench shares. It can be imported without FreeCAD's window."""

from __future__ import annotations

import logging
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass
from typing import Any

import FreeCAD

from midship.errors import MidshipError, memory_message
from midship.examples import RESOURCES

CONTEXT = "Midship"
MM = 1000.0  # per m
READ_ONLY, HIDDEN, OUTPUT = 1, 4, 8  # flags of `addProperty`; a change of an output asks for no recompute

# A run's warnings are kept with its results. Those of a mere preview would pop up as errors at every edit.
logging.getLogger("midship").addHandler(logging.NullHandler())


def translate(text: str) -> str:
    return FreeCAD.Qt.translate(CONTEXT, text)


def translatable(text: str) -> str:
    """Marks a text that is translated later, where it is shown."""
    return text


def icon(name: str) -> str:
    """The path of resources/icons/NAME.svg."""
    return str(RESOURCES / "icons" / f"{name}.svg")


def settings(group: str = "Midship") -> Any:
    """The preferences of Midship, or of another workbench."""
    return FreeCAD.ParamGet(f"User parameter:BaseApp/Preferences/Mod/{group}")


def report_error(message: str) -> None:
    FreeCAD.Console.PrintError(f"Midship: {message}\n")


def report_warning(message: str) -> None:
    FreeCAD.Console.PrintWarning(f"Midship: {message}\n")


def show_error(message: str) -> None:
    """Put a message in the Report view and, if there is a window, in a box that does not block the caller."""
    report_error(message)
    if not FreeCAD.GuiUp:
        return
    import FreeCADGui
    from PySide import QtCore, QtGui  # FreeCAD keeps the widgets in QtGui, and 0.20 has no QtWidgets

    box = QtGui.QMessageBox(FreeCADGui.getMainWindow())
    box.setObjectName("MidshipError")
    box.setAttribute(QtCore.Qt.WA_DeleteOnClose)
    box.setIcon(QtGui.QMessageBox.Warning)
    box.setWindowTitle("Midship")
    box.setTextFormat(QtCore.Qt.PlainText)
    box.setText(message)
    box.open()


@contextmanager
def transaction(document: Any, name: str) -> Iterator[None]:
    """One step of Undo, taken back if the block raises. Inside another step it becomes part of that one."""
    if document.Name in _in_transaction:
        yield
        return
    _in_transaction.add(document.Name)
    document.openTransaction(name)
    try:
        yield
    except BaseException:
        document.abortTransaction()
        raise
    else:
        document.commitTransaction()
    finally:
        _in_transaction.discard(document.Name)


_in_transaction: set[str] = set()


@dataclass(frozen=True)
class Command:
    """A menu and toolbar command. Mark `text` and `tip` as `translatable`. A MidshipError becomes a message."""

    name: str  # Midship_...
    text: str
    tip: str
    icon: str
    run: Callable[[], object]
    enabled: Callable[[], bool] = lambda: True

    def register(self) -> str:
        import FreeCADGui

        FreeCADGui.addCommand(self.name, self)
        return self.name

    def GetResources(self) -> dict[str, str]:
        return {"MenuText": translate(self.text), "ToolTip": translate(self.tip), "Pixmap": icon(self.icon)}

    def IsActive(self) -> bool:
        return self.enabled()

    def Activated(self) -> None:
        try:
            with memory_message():
                self.run()
        except MidshipError as error:
            show_error(str(error))


def set_view_proxy(view_object: Any, proxy: Any) -> None:
    """FreeCAD attaches only a view's first proxy, and puts a number in the place of a lost one."""
    was_attached = view_object.Proxy is not None
    if was_attached:
        proxy.attach(view_object)
    view_object.Proxy = proxy
    if was_attached and hasattr(proxy, "getDisplayModes"):
        view_object.DisplayMode = modes = proxy.getDisplayModes(view_object)
        view_object.DisplayMode = modes[0]


class Stateless:
    """Base of proxies that keep everything in properties, with the names that each version of FreeCAD calls."""

    def dumps(self) -> None:
        return None

    def loads(self, state: object) -> None:
        return None

    __getstate__ = dumps
    __setstate__ = loads
