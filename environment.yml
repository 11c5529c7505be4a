# Midship with FreeCAD, CalculiX and gmsh, for Windows, macOS and Linux. docs/guide/install.md says how to use it.
name: midship
channels:
  - conda-forge
  - nodefaults
dependencies:
  - freecad>=1.1
  - calculix>=2.20
  - gmsh>=4.8
  - numpy>=1.24
  - scipy>=1.10
  - pyyaml>=6
  - cvxopt>=1.3
  - openpyxl>=3.1
  - pip
  - pip:
      - .
