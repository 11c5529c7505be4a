<?xml version="1.0" encoding="UTF-8"?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>Midship</name>
  <description>Models the cargo region of a bulk carrier or tanker, and assesses its strength and fatigue with gmsh and CalculiX.</description>
  <version>0.1.0</version>
  <date>2026-12-21</date>
  <maintainer email="maintainers@users.noreply.midship.example">Midship maintainers</maintainer>
  <license file="LICENSE">LGPL-2.1-or-later</license>
  <icon>resources/icons/midship.svg</icon>
  <freecadmin>0.20.0</freecadmin>
  <pythonmin>3.10</pythonmin>
  <content>
    <workbench>
      <name>Midship</name>
      <classname>MidshipWorkbench</classname>
      <subdirectory>./</subdirectory>
      <icon>resources/icons/midship.svg</icon>
      <depend type="python">numpy</depend>
      <depend type="python">scipy</depend>
      <depend type="python">PyYAML</depend>
      <depend type="python" optional="true">openpyxl</depend>
      <tag>ship</tag>
      <tag>naval architecture</tag>
      <tag>fem</tag>
      <tag>structural</tag>
    </workbench>
  </content>
</package>
