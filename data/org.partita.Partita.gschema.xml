<?xml version="1.0" encoding="UTF-8"?>
<schemalist>
  <schema id="org.partita.Partita" path="/org/partita/Partita/">
    <key name="width" type="i">
      <range min="360" max="32000"/>
      <default>1280</default>
      <summary>The width of the window</summary>
    </key>
    <key name="height" type="i">
      <range min="240" max="32000"/>
      <default>820</default>
      <summary>The height of the window</summary>
    </key>
    <key name="maximized" type="b">
      <default>false</default>
      <summary>Whether the window is maximised</summary>
    </key>
    <key name="solver-panel" type="b">
      <default>true</default>
      <summary>Whether the solver panel is shown</summary>
    </key>
    <key name="scores-panel" type="b">
      <default>true</default>
      <summary>Whether the scores panel is shown</summary>
    </key>
    <key name="style" type="s">
      <choices>
        <choice value="system"/>
        <choice value="light"/>
        <choice value="dark"/>
      </choices>
      <default>'system'</default>
      <summary>Light or dark</summary>
    </key>
    <key name="recent-inputs" type="as">
      <default>[]</default>
      <summary>The latest files, each with its options as JSON</summary>
    </key>
  </schema>
</schemalist>
