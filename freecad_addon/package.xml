<?xml version="1.0" encoding="UTF-8" standalone="no" ?>
<package format="1" xmlns="https://wiki.freecad.org/Package_Metadata">
  <name>Gear CAD</name>
  <description>Choose and place a strain wave gear, make its mating parts, and check your housing against the catalogue. Needs the gear-cad engine: run "gear-cad freecad install".</description>
  <version>0.1.0</version>
  <date>2026-12-20</date>
  <maintainer email="maintainers@gear-cad.invalid">The gear-cad developers</maintainer>
  <license>MIT</license>
  <icon>freecad/gear_cad/icons/gear.svg</icon>
  <freecadmin>0.20.0</freecadmin>
  <content>
    <workbench>
      <classname>GearCadWorkbench</classname>
      <subdirectory>./</subdirectory>
      <tag>gear</tag>
      <tag>strain wave</tag>
      <tag>robotics</tag>
    </workbench>
  </content>
</package>
