/* The map, the in-out graph with its profile, and the Gantt chart, all at once. */
#pragma once

#include <adwaita.h>

#include "app/widgets/view-area.h"

#define HY_TYPE_OVERVIEW_PAGE (hy_overview_page_get_type ())
G_DECLARE_FINAL_TYPE (HyOverviewPage, hy_overview_page, HY, OVERVIEW_PAGE, AdwBin)

/* The settings keep its dividers. */
HyOverviewPage *hy_overview_page_new (HySession *session, GSettings *settings);
HyViewArea *hy_overview_page_area (HyOverviewPage *self, HyViewKind kind);
/* Lets one view fill the page; HY_NONE shows all. */
void hy_overview_page_fill (HyOverviewPage *self, int kind);
