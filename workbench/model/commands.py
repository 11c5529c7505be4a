"""The modelling commands."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

import FreeCADGui

from midship.ship.model import Case, Ship
from midship.ship.scantlings import Strake
from midship.workbench.common import Command, icon, translatable, translate
from midship.workbench.model import actions

_ADDITIONS = (  # command, text, icon, owner and key
    ("Strake", translatable("Add strake…"), "strake", Ship, "strakes"),
    ("Longitudinals", translatable("Add longitudinals to the strake…"), "stiffener", Strake, "longitudinals"),
    ("Web", translatable("Add web…"), "web", Ship, "webs"),
    ("Bulkhead", translatable("Add bulkhead…"), "bulkhead", Ship, "bulkheads"),
    ("Hold", translatable("Add hold"), "hold", Ship, "holds"),
    ("Tank", translatable("Add tank…"), "tank", Ship, "tanks"),
    ("Case", translatable("Add load case…"), "own-case", Ship, "cases"),
    ("Cargo", translatable("Add cargo to the load case…"), "hold", Case, "cargo"),
)


@dataclass(frozen=True)
class _Menu:
    """Several commands under one button."""

    commands: tuple[str, ...]

    def GetCommands(self) -> tuple[str, ...]:
        return self.commands

    def GetResources(self) -> dict[str, str]:
        tip = translate("Add a part to the ship. The Delete key removes the selected one")
        return {"MenuText": translate("Add"), "ToolTip": tip, "Pixmap": icon("strake")}

    def IsActive(self) -> bool:
        return actions.current_ship() is not None


def register() -> list[str]:
    """Add the commands to FreeCAD, and return their names in the order of the toolbar."""
    ship = actions.current_ship
    parts = [_addition(*addition).register() for addition in _ADDITIONS]
    split = _on(
        lambda: actions.selected(Strake),
        actions.split,
        "Midship_SplitStrake",
        translatable("Split the strake…"),
        translatable("Put a seam in the selected strake; its longitudinals stay where they are"),
        "split-strake",
    )
    FreeCADGui.addCommand("Midship_Add", _Menu((parts[0], split.register(), *parts[1:])))
    return [
        Command(
            "Midship_NewShip",
            translatable("New ship…"),
            translatable("Make a complete bulk carrier or tanker from its main dimensions"),
            "new-ship",
            actions.new_ship,
            lambda: not FreeCADGui.Control.activeDialog(),
        ).register(),
        Command(
            "Midship_OpenShip",
            translatable("Open ship file…"),
            translatable("Read a ship file, or one of the examples"),
            "open-ship",
            actions.open_ship,
        ).register(),
        _on(
            ship,
            actions.save_ship,
            "Midship_SaveShip",
            translatable("Save ship file…"),
            translatable("Write the ship file, with the comments that it had"),
            "save-ship",
        ).register(),
        _on(
            ship,
            lambda ship_object: actions.edit_scantlings(ship_object, actions.selected(Strake)),
            "Midship_Scantlings",
            translatable("Scantlings…"),
            translatable("Edit thicknesses, grades and longitudinals beside a drawing of the section"),
            "scantlings",
        ).register(),
        "Midship_Add",
        _on(
            ship,
            actions.make_sketch,
            "Midship_SketchFromSection",
            translatable("Sketch from section"),
            translatable("Copy the section into a sketch, to reshape it there"),
            "section-to-sketch",
        ).register(),
        _on(
            actions.selected_sketch,
            actions.take_sketch,
            "Midship_SectionFromSketch",
            translatable("Section from sketch…"),
            translatable("Make strakes from the lines and arcs of the selected sketch"),
            "sketch-to-section",
        ).register(),
        _on(
            actions.selected_solid,
            actions.take_hull,
            "Midship_HullFromSolid",
            translatable("Hull from solid"),
            translatable("Take the hull's offsets, for the still-water and wave loads, from the selected solid"),
            "hull-from-solid",
        ).register(),
        _on(
            ship,
            actions.export_shapes,
            "Midship_ExportStep",
            translatable("Export STEP…"),
            translatable("Write the surfaces of the steel to a STEP file"),
            "export-step",
        ).register(),
    ]


def _on(target: Callable[[], Any], action: Callable[[Any], None], name: str, text: str, tip: str, icon: str) -> Command:
    """A command that works on an object, and is greyed out while there is none."""
    return Command(name, text, tip, icon, lambda: action(target()), lambda: target() is not None)


def _addition(name: str, text: str, icon: str, owner: type, key: str) -> Command:
    target = actions.current_ship if owner is Ship else lambda: actions.selected(owner)
    return _on(target, lambda obj: actions.add(obj, key), f"Midship_Add{name}", text, text, icon)
