"""FreeCAD runs this at every start, with or without a window, and puts this folder on Python's path."""

from midship.workbench.recovery import watch_documents

watch_documents()
