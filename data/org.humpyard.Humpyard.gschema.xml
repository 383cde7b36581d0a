<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <schema id="org.humpyard.Humpyard" path="/org/humpyard/Humpyard/">
    <key name="recent-files" type="as">
      <default>[]</default>
      <summary>URIs of the files last opened or saved, newest first</summary>
    </key>
    <key name="window-width" type="i">
      <default>1440</default>
      <summary>Width of the window</summary>
    </key>
    <key name="window-height" type="i">
      <default>900</default>
      <summary>Height of the window</summary>
    </key>
    <key name="window-maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximized</summary>
    </key>
    <key name="show-sidebar" type="b">
      <default>true</default>
      <summary>Whether the sidebar is shown</summary>
    </key>
    <key name="upper-share" type="d">
      <range min="0" max="1"/>
      <default>0.61</default>
      <summary>Share of the overview’s height above the Gantt chart</summary>
    </key>
    <key name="map-share" type="d">
      <range min="0" max="1"/>
      <default>0.63</default>
      <summary>Share of the overview’s width that the map takes</summary>
    </key>
  </schema>
</schemalist>
