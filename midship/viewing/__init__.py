"""What a viewer needs and FreeCAD does not supply: a run in a child process, its saved form, and its pictures."""
