<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/partita/Partita">
    <file>style.css</file>
    <file>icons/scalable/apps/org.partita.Partita.svg</file>
    <file>brush-bar.ui</file>
    <file>compare-page.ui</file>
    <file>compare-results.ui</file>
    <file>explore-page.ui</file>
    <file>gallery.ui</file>
    <file>history-page.ui</file>
    <file>input-dialog.ui</file>
    <file>input-form.ui</file>
    <file>lesson-view.ui</file>
    <file>method-button.ui</file>
    <file>pane.ui</file>
    <file>presentation.ui</file>
    <file>request-editor.ui</file>
    <file>scores-panel.ui</file>
    <file>shortcuts.ui</file>
    <file>sweep-page.ui</file>
    <file>transport-bar.ui</file>
    <file>window.ui</file>
  </gresource>
</gresources>
