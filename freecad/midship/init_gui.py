"""Where FreeCAD looks for a workbench that was installed with pip."""

from midship.workbench.shell import register

register()
