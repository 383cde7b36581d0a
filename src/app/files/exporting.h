/* Exports, made in the background, with the user told how they went. */
#pragma once

#include "app/session/exports.h"
#include "app/workbench.h"

void hy_export_to (HyWorkbench *bench, const HyExportKind *kind, const HyScene *scene,
                   const HyExportOptions *options, GFile *file);
/* Asks for the file first. */
void hy_export_as (HyWorkbench *bench, const HyExportKind *kind, const HyScene *scene,
                   const HyExportOptions *options);
void hy_export_study_as (HyWorkbench *bench, const HyStudy *study);

/* Takes the CSV. Without a file, it asks for one that is named after the table. */
void hy_export_table (HyWorkbench *bench, const char *name, GBytes *csv, GFile *file);
