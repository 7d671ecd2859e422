<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.ecophase.Ecophase</id>
  <name>Ecophase</name>
  <summary>Phase-plane explorer for teaching predator–prey dynamics</summary>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-or-later</project_license>
  <description>
    <p>
      Move a slider and the phase portrait follows at once. Click to launch an orbit, drag its
      start, and put the figure into slides as PNG, SVG or PDF. Give students a whole lesson as one
      web page.
    </p>
    <p>
      Ecophase ships a course's worth of models and five from research papers, and runs any model
      that you type, with regions, modes and delays. It finds equilibria, cycles, basins and
      bifurcations unaided.
    </p>
  </description>
  <launchable type="desktop-id">org.ecophase.Ecophase.desktop</launchable>
  <provides>
    <binary>ecophase</binary>
    <mediatype>application/x-ecophase</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="1.0.0" date="2026-12-21"/>
  </releases>
</component>
