<?xml version="1.0" encoding="UTF-8"?>
<component type="desktop-application">
  <id>org.sokosmith.sokosmith</id>
  <metadata_license>CC0-1.0</metadata_license>
  <project_license>GPL-3.0-only</project_license>
  <name>Sokosmith</name>
  <summary>Draw and solve Sokoban and Sokobond levels</summary>
  <developer_name>The Sokosmith project</developer_name>
  <description>
    <p>
      A workbench for level designers, and for students and teachers of search. Draw a level and see
      its dead cells and its verdict as you draw, find out why it fails, watch and race search
      algorithms, and export the result.
    </p>
  </description>
  <launchable type="desktop-id">sokosmith.desktop</launchable>
  <provides>
    <binary>sokosmith</binary>
    <binary>sokosmith-cli</binary>
    <mediatype>text/x-sokoban</mediatype>
    <mediatype>application/x-sokoban+xml</mediatype>
    <mediatype>text/x-sokosmith</mediatype>
  </provides>
  <content_rating type="oars-1.1"/>
  <releases>
    <release version="0.2.0" date="2026-12-25"/>
    <release version="0.1.0" date="2026-12-21"/>
  </releases>
</component>
