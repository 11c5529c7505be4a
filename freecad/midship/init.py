"""FreeCAD runs this at every start if Midship was installed with pip, as it runs Init.py of an add-on."""

from midship.workbench.recovery import watch_documents

watch_documents()
