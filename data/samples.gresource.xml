<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/partita/Partita">
    <file compressed="true">samples/karate.gml</file>
    <file compressed="true">samples/dolphins.gml</file>
    <file compressed="true">samples/lesmis.gml</file>
    <file compressed="true">samples/polbooks.gml</file>
    <file compressed="true">samples/football.gml</file>
    <file compressed="true">samples/power.txt</file>
    <file compressed="true">samples/digits.features</file>
    <file>samples/pagoda.jpg</file>
    <file>samples/coins.jpg</file>
    <file>samples/coffee.jpg</file>
    <file>samples/cat.jpg</file>
    <file>samples/retina.jpg</file>
    <file>lessons/modularity.lesson</file>
    <file>lessons/locale.lesson</file>
    <file>lessons/resolution.lesson</file>
    <file>lessons/diffusion.lesson</file>
    <file>lessons/relaxation.lesson</file>
    <file>lessons/bounds.lesson</file>
  </gresource>
</gresources>
