/* The options of a picture to export, with a preview. */
#pragma once

#include "app/session/exports.h"
#include "app/workbench.h"

#define HY_TYPE_EXPORT_DIALOG (hy_export_dialog_get_type ())
G_DECLARE_FINAL_TYPE (HyExportDialog, hy_export_dialog, HY, EXPORT_DIALOG, AdwWindow)

/* For a picture or the report. */
void hy_show_export_dialog (HyWorkbench *bench, const HyExportKind *kind);
