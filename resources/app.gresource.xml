<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/partita/Partita">
    <file>style.css</file>
    <file>icons/scalable/apps/org.partita.Partita.svg</file>
    <file>canvas/pane.ui</file>
    <file>canvas/transport-bar.ui</file>
    <file>compare/compare-page.ui</file>
    <file>compare/compare-results.ui</file>
    <file>explore/brush-bar.ui</file>
    <file>explore/explore-page.ui</file>
    <file>explore/photograph-panel.ui</file>
    <file>explore/scores-panel.ui</file>
    <file>forms/input-dialog.ui</file>
    <file>forms/input-form.ui</file>
    <file>forms/method-button.ui</file>
    <file>forms/request-editor.ui</file>
    <file>history/history-page.ui</file>
    <file>present/lesson-view.ui</file>
    <file>present/presentation.ui</file>
    <file>start/gallery.ui</file>
    <file>sweep/sweep-page.ui</file>
    <file>window/shortcuts.ui</file>
    <file>window/window.ui</file>
  </gresource>
</gresources>
