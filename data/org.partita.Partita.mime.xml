<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/graphml+xml">
    <comment>GraphML graph</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.graphml"/>
  </mime-type>
  <mime-type type="application/gexf+xml">
    <comment>GEXF graph</comment>
    <sub-class-of type="application/xml"/>
    <glob pattern="*.gexf"/>
  </mime-type>
  <mime-type type="text/x-gml-graph">
    <comment>GML graph</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.gml"/>
    <magic>
      <match type="string" offset="0:256" value="graph ["/>
    </magic>
  </mime-type>
  <mime-type type="text/x-pajek">
    <comment>Pajek network</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.net"/>
    <glob pattern="*.paj"/>
    <magic>
      <match type="string" offset="0:256" value="*Vertices"/>
    </magic>
  </mime-type>
  <mime-type type="text/x-matrix-market">
    <comment>Matrix Market matrix</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.mtx"/>
  </mime-type>
  <mime-type type="text/x-sif">
    <comment>SIF network</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.sif"/>
  </mime-type>
  <mime-type type="text/x-edge-list">
    <comment>Edge list</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.edges"/>
    <glob pattern="*.edgelist"/>
  </mime-type>
  <mime-type type="text/x-partita-lesson">
    <comment>Partita lesson</comment>
    <sub-class-of type="text/plain"/>
    <glob pattern="*.lesson"/>
  </mime-type>
</mime-info>
