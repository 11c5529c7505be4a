"""FreeCAD runs this at every start. Having it puts this folder on Python's path, which is all that macros need."""
