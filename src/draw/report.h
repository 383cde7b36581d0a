/* The night's report as pages: summary, maps, charts and timetables. Export and Print share it. */
#pragma once

#include <cairo.h>

#include "draw/scene.h"

typedef struct HyReport HyReport;

/* For pages of this size in points, margins included. A NULL title takes the scenario's name. */
HyReport *hy_report_new (const HyScene *scene, const char *title, double width, double height);
void hy_report_free (HyReport *report);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyReport, hy_report_free)

int hy_report_n_pages (const HyReport *report);
/* One unit of `cr` is a point. Pages count from 0. */
void hy_report_paint_page (HyReport *report, cairo_t *cr, int page);
