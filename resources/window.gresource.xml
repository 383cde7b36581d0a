<?xml version="1.0" encoding="UTF-8"?>
<gresources>
  <gresource prefix="/org/humpyard/Humpyard">
    <file compressed="true">examples/limmattal.xml</file>
    <file>gschemas.compiled</file>
    <file>style.css</file>
    <file compressed="true">ui/compare-page.ui</file>
    <file compressed="true">ui/compare-side.ui</file>
    <file compressed="true">ui/export-dialog.ui</file>
    <file compressed="true">ui/import-preview.ui</file>
    <file compressed="true">ui/import-summary.ui</file>
    <file compressed="true">ui/inspector.ui</file>
    <file compressed="true">ui/overview-page.ui</file>
    <file compressed="true">ui/shipment-bar.ui</file>
    <file compressed="true">ui/solve-bar.ui</file>
    <file compressed="true">ui/start-page.ui</file>
    <file compressed="true">ui/studies-page.ui</file>
    <file compressed="true">ui/table-book.ui</file>
    <file compressed="true">ui/window.ui</file>
    <file compressed="true">ui/yard-page.ui</file>
  </gresource>
  <gresource prefix="/org/humpyard/Humpyard/icons/scalable/actions">
    <file alias="hy-hold-symbolic.svg">icons/hy-hold-symbolic.svg</file>
    <file alias="hy-hub-symbolic.svg">icons/hy-hub-symbolic.svg</file>
    <file alias="hy-move-symbolic.svg">icons/hy-move-symbolic.svg</file>
    <file alias="hy-select-symbolic.svg">icons/hy-select-symbolic.svg</file>
    <file alias="hy-station-symbolic.svg">icons/hy-station-symbolic.svg</file>
    <file alias="hy-study-symbolic.svg">icons/hy-study-symbolic.svg</file>
    <file alias="hy-track-symbolic.svg">icons/hy-track-symbolic.svg</file>
  </gresource>
  <gresource prefix="/org/humpyard/Humpyard/icons/scalable/apps">
    <file alias="org.humpyard.Humpyard.svg">icons/org.humpyard.Humpyard.svg</file>
  </gresource>
</gresources>
