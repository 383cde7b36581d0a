#include "draw/paint/canvas.h"

#include "draw/paint/text.h"

#define MAX_CACHED_TEXTS 4096

void
hy_canvas_init (HyCanvas *canvas)
{
  *canvas = (HyCanvas){
    .theme = hy_theme_get (FALSE),
    .space = hy_space_new (),
    .pango = hy_text_context_new (),
    .texts = hy_text_cache_new (),
  };
}

void
hy_canvas_clear (HyCanvas *canvas)
{
  hy_space_free (canvas->space);
  g_hash_table_unref (canvas->texts);
  g_object_unref (canvas->pango);
}

void
hy_canvas_begin (HyCanvas *canvas, cairo_t *cr, HyBox area)
{
  if (g_hash_table_size (canvas->texts) > MAX_CACHED_TEXTS)
    g_hash_table_remove_all (canvas->texts);
  canvas->cr = cr;
  cairo_new_path (cr);
  hy_canvas_save_and_clip (canvas, area);
  cairo_set_line_join (cr, CAIRO_LINE_JOIN_ROUND);
  hy_trace_box (cr, area, 0);
  hy_canvas_fill (canvas, canvas->theme->background);
  hy_space_reset (canvas->space, area);
}

void
hy_canvas_end (HyCanvas *canvas)
{
  cairo_restore (canvas->cr);
  canvas->cr = NULL;
}

void
hy_canvas_save_and_clip (HyCanvas *canvas, HyBox box)
{
  cairo_save (canvas->cr);
  hy_trace_box (canvas->cr, box, 0);
  cairo_clip (canvas->cr);
}

static void
set_colour (cairo_t *cr, HyColour colour)
{
  cairo_set_source_rgba (cr, colour.red, colour.green, colour.blue, colour.alpha);
}

void
hy_canvas_fill (HyCanvas *canvas, HyColour colour)
{
  set_colour (canvas->cr, colour);
  cairo_fill (canvas->cr);
}

void
hy_canvas_stroke (HyCanvas *canvas, HyColour colour, double width)
{
  set_colour (canvas->cr, colour);
  cairo_set_line_width (canvas->cr, width);
  cairo_stroke (canvas->cr);
}

void
hy_canvas_stroke_dashed (HyCanvas *canvas, HyColour colour, double width, double dash)
{
  const double dashes[] = { dash, MAX (0.75 * dash, 2) };

  cairo_set_dash (canvas->cr, dashes, G_N_ELEMENTS (dashes), 0);
  hy_canvas_stroke (canvas, colour, width);
  cairo_set_dash (canvas->cr, NULL, 0, 0);
}

void
hy_canvas_fill_and_stroke (HyCanvas *canvas, HyColour fill, HyColour outline, double width)
{
  set_colour (canvas->cr, fill);
  cairo_fill_preserve (canvas->cr);
  hy_canvas_stroke (canvas, outline, width);
}

void
hy_trace_line (cairo_t *cr, HyVector from, HyVector to)
{
  cairo_move_to (cr, from.x, from.y);
  cairo_line_to (cr, to.x, to.y);
}

void
hy_trace_box (cairo_t *cr, HyBox box, double corner_radius)
{
  double radius = MIN (corner_radius, MIN (hy_box_width (box), hy_box_height (box)) / 2);
  HyBox centres = hy_box_grow (box, -radius);

  if (radius < 1) {
    cairo_rectangle (cr, box.left, box.top, hy_box_width (box), hy_box_height (box));
    return;
  }
  cairo_new_sub_path (cr);
  cairo_arc (cr, centres.right, centres.top, radius, -G_PI_2, 0);
  cairo_arc (cr, centres.right, centres.bottom, radius, 0, G_PI_2);
  cairo_arc (cr, centres.left, centres.bottom, radius, G_PI_2, G_PI);
  cairo_arc (cr, centres.left, centres.top, radius, G_PI, G_PI + G_PI_2);
  cairo_close_path (cr);
}

void
hy_trace_circle (cairo_t *cr, HyVector centre, double radius)
{
  cairo_new_sub_path (cr);
  cairo_arc (cr, centre.x, centre.y, radius, 0, 2 * G_PI);
  cairo_close_path (cr);
}

void
hy_trace_arrow (cairo_t *cr, HyVector centre, HyVector heading, double size)
{
  HyVector along = hy_vector_scale (heading, size);
  HyVector base = hy_vector_subtract (centre, hy_vector_scale (along, 0.8));

  cairo_move_to (cr, centre.x + along.x, centre.y + along.y);
  cairo_line_to (cr, base.x - 0.9 * along.y, base.y + 0.9 * along.x);
  cairo_line_to (cr, base.x + 0.9 * along.y, base.y - 0.9 * along.x);
  cairo_close_path (cr);
}

double
hy_canvas_sharp (const HyCanvas *canvas, double coordinate)
{
  return canvas->pixel_scale > 0 ? floor (coordinate) + 0.5 : coordinate;
}

void
hy_canvas_horizontal_rule (HyCanvas *canvas, double left, double right, double y, HyColour colour)
{
  cairo_rectangle (canvas->cr, left, hy_canvas_sharp (canvas, y) - 0.5, right - left, 1);
  hy_canvas_fill (canvas, colour);
}

void
hy_canvas_vertical_rule (HyCanvas *canvas, double x, double top, double bottom, HyColour colour)
{
  cairo_rectangle (canvas->cr, hy_canvas_sharp (canvas, x) - 0.5, top, 1, bottom - top);
  hy_canvas_fill (canvas, colour);
}
