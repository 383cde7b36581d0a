/* A page that is filled from its top and its bottom, until a drawing takes what is left. */
#pragma once

#include "draw/paint/legend.h"
#include "draw/view.h"

/* Drawings are laid out in units of a screen's pixel; this many points make one. */
#define HY_POINTS_PER_UNIT 0.75

typedef struct {
  HyCanvas *canvas;
  HyBox rest;
} HySheet;

/* Starts painting; hy_canvas_end() finishes it. */
HySheet hy_sheet_begin (HyCanvas *canvas, cairo_t *cr, HyVector size, double margin);

/* Each is left out if its text is NULL or empty. */
void hy_sheet_add_heading (HySheet *sheet, const char *text, HyFont font);
void hy_sheet_add_subheading (HySheet *sheet, const char *text);
void hy_sheet_add_footnote (HySheet *sheet, const char *text);
void hy_sheet_add_legend (HySheet *sheet, const HyLegend *legend);

/* A line on what a view shows, which also says if the plan is out of date. */
char *hy_sheet_describe_view (const HyScene *scene, HyViewKind kind, gboolean with_title);
/* Fits the view to the whole drawing, or to what `visible` has in sight if that is not NULL, and
 * paints it in this share of the rest. */
void hy_sheet_add_view (HySheet *sheet, const HyScene *scene, HyViewKind kind,
                        const HyView *visible, gboolean with_legend, double share);
