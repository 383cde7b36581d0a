/* A page that is filled from its top and its bottom, until a drawing takes what is left. */
#pragma once

#include "draw/paint/legend.h"
#include "draw/view.h"

/* Drawings are laid out in units of a screen's pixel; this many points make one. */
#define HY_POINTS_PER_UNIT 0.75

typedef struct {
  HyPainter *painter;
  HyBox rest;
  double shrink; /* of the text in the last view, against its usual size */
} HyPageSheet;

/* Starts painting; hy_painter_end() finishes it. */
HyPageSheet hy_page_sheet_begin (HyPainter *painter, cairo_t *cr, HyVector size, double margin);

/* Each is left out if its text is NULL or empty. */
void hy_page_sheet_add_heading (HyPageSheet *sheet, const char *text, HyFont font);
void hy_page_sheet_add_subheading (HyPageSheet *sheet, const char *text);
/* Both on one line if they fit, for a slide, where height is short. */
void hy_page_sheet_add_headline (HyPageSheet *sheet, const char *heading, const char *subheading);
/* Every page of a plan that is out of date starts with this. */
void hy_page_sheet_warn_if_stale (HyPageSheet *sheet, gboolean is_stale);
void hy_page_sheet_add_footnote (HyPageSheet *sheet, const char *text);
void hy_page_sheet_add_legend (HyPageSheet *sheet, const HyLegend *legend);

/* A line on what a view shows. */
char *hy_page_sheet_describe_view (const HyScene *scene, HyViewKind kind, gboolean with_title);
/* Fits the view to the whole drawing, or to what `visible` has in sight if that is not NULL, and
 * paints it in this share of the rest. */
void hy_page_sheet_add_view (HyPageSheet *sheet, const HyScene *scene, HyViewKind kind,
                             const HyView *visible, gboolean with_legend, double share);
