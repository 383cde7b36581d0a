/* What a window shows before anything is opened: the example, Open, New, and recent files. */
#pragma once

#include <adwaita.h>

#define HY_TYPE_START_PAGE (hy_start_page_get_type ())
G_DECLARE_FINAL_TYPE (HyStartPage, hy_start_page, HY, START_PAGE, AdwBin)

GtkWidget *hy_start_page_new (GSettings *settings);
