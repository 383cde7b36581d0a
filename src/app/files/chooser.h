/* File choosers, by way of the portal where there is one. */
#pragma once

#include "app/workbench.h"

/* Not called if the user cancels. */
typedef void (*HyFilesFunc) (HyWorkbench *bench, GFile *const *files, int n_files, gpointer data);

void hy_choose_sources (HyWorkbench *bench, const char *title, gboolean several,
                        HyFilesFunc chosen);
/* `free_data` is optional, and is called whatever the user does. */
void hy_choose_target (HyWorkbench *bench, const char *title, const char *name, HyFilesFunc chosen,
                       gpointer data, GDestroyNotify free_data);
