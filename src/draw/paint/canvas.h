/* A cairo context with a theme, a cache of laid-out text and the space that labels have taken. */
#pragma once

#include <pango/pangocairo.h>

#include "draw/paint/space.h"
#include "draw/paint/theme.h"

typedef struct {
  cairo_t *cr; /* between begin and end */
  const HyTheme *theme;
  double pixel_scale; /* 0: vectors only */
  HySpace *space;
  PangoContext *pango;
  GHashTable *texts;
} HyCanvas;

void hy_canvas_init (HyCanvas *canvas);
void hy_canvas_clear (HyCanvas *canvas);

/* Clips to `area`, fills it with the background and frees all space in it. */
void hy_canvas_begin (HyCanvas *canvas, cairo_t *cr, HyBox area);
void hy_canvas_end (HyCanvas *canvas);
/* Until cairo_restore(). */
void hy_canvas_save_and_clip (HyCanvas *canvas, HyBox box);

/* These take the current path. */
void hy_canvas_fill (HyCanvas *canvas, HyColour colour);
void hy_canvas_stroke (HyCanvas *canvas, HyColour colour, double width);
void hy_canvas_stroke_dashed (HyCanvas *canvas, HyColour colour, double width, double dash);
void hy_canvas_fill_and_stroke (HyCanvas *canvas, HyColour fill, HyColour outline, double width);

/* These add to the current path. */
void hy_trace_line (cairo_t *cr, HyVector from, HyVector to);
void hy_trace_box (cairo_t *cr, HyBox box, double corner_radius);
void hy_trace_circle (cairo_t *cr, HyVector centre, double radius);
/* A triangle about `centre` that points along the unit vector `heading`. */
void hy_trace_arrow (cairo_t *cr, HyVector centre, HyVector heading, double size);

/* The nearest coordinate at which a line of width 1 is sharp. */
double hy_canvas_sharp (const HyCanvas *canvas, double coordinate);
void hy_canvas_horizontal_rule (HyCanvas *canvas, double left, double right, double y,
                                HyColour colour);
void hy_canvas_vertical_rule (HyCanvas *canvas, double x, double top, double bottom,
                              HyColour colour);
