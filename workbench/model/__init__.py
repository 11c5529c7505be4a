"""The modelling half of the workbench: a ship as a tree of document objects. `__all__` is what a macro needs."""

from midship.workbench.model.document import (
    add_ship,
    find_ship,
    load_case_group,
    open_ship_file,
    set_ship,
    ship_of,
    show_shapes,
)
from midship.workbench.model.files import export_step, save_ship_file

__all__ = [
    "add_ship",
    "export_step",
    "find_ship",
    "load_case_group",
    "open_ship_file",
    "save_ship_file",
    "set_ship",
    "ship_of",
    "show_shapes",
]
