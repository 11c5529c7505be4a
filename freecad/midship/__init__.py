"""FreeCAD takes only a package for an add-on."""
