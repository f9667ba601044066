<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/quadrille">
    <file>style.css</file>
    <file preprocess="xml-stripblanks">adjoint-view.ui</file>
    <file preprocess="xml-stripblanks">class-button.ui</file>
    <file preprocess="xml-stripblanks">class-row.ui</file>
    <file preprocess="xml-stripblanks">classes-view.ui</file>
    <file preprocess="xml-stripblanks">conditions-view.ui</file>
    <file preprocess="xml-stripblanks">deck-view.ui</file>
    <file preprocess="xml-stripblanks">degenerations-view.ui</file>
    <file preprocess="xml-stripblanks">diagram-view.ui</file>
    <file preprocess="xml-stripblanks">dimensions-view.ui</file>
    <file preprocess="xml-stripblanks">entries-switch.ui</file>
    <file preprocess="xml-stripblanks">finder-view.ui</file>
    <file preprocess="xml-stripblanks">formula-line.ui</file>
    <file preprocess="xml-stripblanks">free-view.ui</file>
    <file preprocess="xml-stripblanks" alias="gtk/help-overlay.ui">help-overlay.ui</file>
    <file preprocess="xml-stripblanks">invariants-view.ui</file>
    <file preprocess="xml-stripblanks">isometry-page.ui</file>
    <file preprocess="xml-stripblanks">least-sizes-view.ui</file>
    <file preprocess="xml-stripblanks">lift-view.ui</file>
    <file preprocess="xml-stripblanks">matrices-page.ui</file>
    <file preprocess="xml-stripblanks">matrix-card.ui</file>
    <file preprocess="xml-stripblanks">parameter-grid.ui</file>
    <file preprocess="xml-stripblanks" alias="gtk/menus.ui">menus.ui</file>
    <file preprocess="xml-stripblanks">q-editor.ui</file>
    <file preprocess="xml-stripblanks">quintic-view.ui</file>
    <file preprocess="xml-stripblanks">recognise-view.ui</file>
    <file preprocess="xml-stripblanks">scene-bar.ui</file>
    <file preprocess="xml-stripblanks">scene-editor.ui</file>
    <file preprocess="xml-stripblanks">sidebar.ui</file>
    <file preprocess="xml-stripblanks">splitting-view.ui</file>
    <file preprocess="xml-stripblanks">steps-view.ui</file>
    <file preprocess="xml-stripblanks">structure-view.ui</file>
    <file preprocess="xml-stripblanks">summand-editor.ui</file>
    <file preprocess="xml-stripblanks">supports-view.ui</file>
    <file preprocess="xml-stripblanks">text-dialog.ui</file>
    <file preprocess="xml-stripblanks">thumbnail.ui</file>
    <file preprocess="xml-stripblanks">variable-bar.ui</file>
    <file preprocess="xml-stripblanks">verdict.ui</file>
    <file preprocess="xml-stripblanks">window.ui</file>
  </gresource>
  <gresource prefix="/quadrille/icons/scalable/actions">
    <file alias="qd-algebra-symbolic.svg">icons/qd-algebra-symbolic.svg</file>
    <file alias="qd-catalogue-symbolic.svg">icons/qd-catalogue-symbolic.svg</file>
    <file alias="qd-grid-symbolic.svg">icons/qd-grid-symbolic.svg</file>
    <file alias="qd-isometry-symbolic.svg">icons/qd-isometry-symbolic.svg</file>
    <file alias="qd-lecture-symbolic.svg">icons/qd-lecture-symbolic.svg</file>
    <file alias="qd-matrices-symbolic.svg">icons/qd-matrices-symbolic.svg</file>
    <file alias="qd-no-symbolic.svg">icons/qd-no-symbolic.svg</file>
    <file alias="qd-not-yet-symbolic.svg">icons/qd-not-yet-symbolic.svg</file>
    <file alias="qd-search-symbolic.svg">icons/qd-search-symbolic.svg</file>
    <file alias="qd-yes-symbolic.svg">icons/qd-yes-symbolic.svg</file>
  </gresource>
  <gresource prefix="/quadrille/icons/scalable/apps">
    <file alias="@APP_ID@.svg">../data/icons/app.svg</file>
    <file alias="@APP_ID@-symbolic.svg">../data/icons/app-symbolic.svg</file>
  </gresource>
</gresources>
