/* What reading a file kept, and what it left out. */
#pragma once

#include <adwaita.h>

#include "io/report.h"

void hy_show_import_summary (GtkWindow *parent, const char *name, const HyReport *report);
