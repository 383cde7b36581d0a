#include "draw/paint/layer.h"

#ifdef __GLIBC__
#include <malloc.h>
#endif

/* A zoom that is worked out anew after each pan differs by rounding. */
#define ZOOM_TOLERANCE 1e-9
/* In device pixels; coarser than cairo's default, and still not to be seen. */
#define CURVE_TOLERANCE 0.25
#define LARGEST_HEAP_BLOCK (32 << 20)
#define KEPT_FREE_BYTES (128 << 20)

void
hy_layer_clear (HyLayer *layer)
{
  g_clear_pointer (&layer->picture, cairo_surface_destroy);
  g_clear_pointer (&layer->spare, cairo_surface_destroy);
  layer->valid = FALSE;
}

static void
paint_part (HyPainter *painter, HyBox part, HyVector origin, HyLayerFunc paint, gpointer data)
{
  if (hy_box_width (part) <= 0 || hy_box_height (part) <= 0)
    return;
  hy_painter_save_and_clip (painter, part);
  cairo_translate (painter->cr, origin.x, origin.y);
  paint (data, hy_box_move (part, hy_vector_scale (origin, -1)));
  cairo_restore (painter->cr);
}

/* Cairo copies a picture that a recording has used, and frees the copy in the same frame. Were that
 * memory handed back to the system each time, its page faults would cost more than the frame. */
static void
keep_freed_memory (void)
{
#ifdef __GLIBC__
  mallopt (M_MMAP_THRESHOLD, LARGEST_HEAP_BLOCK);
  mallopt (M_TRIM_THRESHOLD, KEPT_FREE_BYTES);
#endif
}

static void
resize (HyLayer *layer, int width, int height, double scale)
{
  if (layer->picture != NULL && layer->pixel_scale == scale &&
      cairo_image_surface_get_width (layer->picture) == width &&
      cairo_image_surface_get_height (layer->picture) == height)
    return;
  keep_freed_memory ();
  hy_layer_clear (layer);
  layer->pixel_scale = scale;
  layer->picture = cairo_image_surface_create (CAIRO_FORMAT_RGB24, width, height);
  layer->spare = cairo_image_surface_create (CAIRO_FORMAT_RGB24, width, height);
  cairo_surface_set_device_scale (layer->picture, scale, scale);
  cairo_surface_set_device_scale (layer->spare, scale, scale);
}

/* Builds the picture at `corner` in the spare surface, from what is still in sight of the old. */
static void
scroll (HyLayer *layer, HyPainter *painter, HyBox all, HyVector corner, HyLayerFunc paint,
        gpointer data)
{
  HyVector shift =
      hy_vector_scale (hy_vector_subtract (layer->corner, corner), 1 / layer->pixel_scale);
  HyVector origin = hy_vector_scale (corner, -1 / layer->pixel_scale);
  HyBox old = hy_box_move (all, shift);
  cairo_surface_t *next = layer->spare;
  cairo_t *screen = painter->cr;

  painter->cr = cairo_create (next);
  cairo_set_line_join (painter->cr, CAIRO_LINE_JOIN_ROUND);
  cairo_set_tolerance (painter->cr, CURVE_TOLERANCE);
  if (layer->valid && hy_box_overlaps (old, all)) {
    double top = MAX (old.top, 0), bottom = MIN (old.bottom, all.bottom);
    const HyBox strips[] = {
      { 0, 0, all.right, top },
      { 0, bottom, all.right, all.bottom },
      { 0, top, old.left, bottom },
      { old.right, top, all.right, bottom },
    };

    cairo_set_source_surface (painter->cr, layer->picture, shift.x, shift.y);
    cairo_paint (painter->cr);
    for (gsize k = 0; k < G_N_ELEMENTS (strips); k++)
      paint_part (painter, strips[k], origin, paint, data);
  } else {
    paint_part (painter, all, origin, paint, data);
  }
  cairo_destroy (painter->cr);
  painter->cr = screen;
  layer->spare = layer->picture;
  layer->picture = next;
  layer->corner = corner;
  layer->valid = TRUE;
}

void
hy_layer_paint (HyLayer *layer, HyPainter *painter, HyBox area, HyVector origin, double zoom,
                HyLayerFunc paint, gpointer data)
{
  double scale = painter->pixel_scale;
  HyVector corner = { round ((area.left - origin.x) * scale),
                      round ((area.top - origin.y) * scale) };
  int width = (int) ceil (hy_box_width (area) * scale);
  int height = (int) ceil (hy_box_height (area) * scale);

  if (width <= 0 || height <= 0) {
    paint_part (painter, area, origin, paint, data);
    return;
  }
  resize (layer, width, height, scale);
  if (fabs (layer->zoom - zoom) > ZOOM_TOLERANCE * zoom)
    layer->valid = FALSE;
  layer->zoom = zoom;
  if (!layer->valid || corner.x != layer->corner.x || corner.y != layer->corner.y)
    scroll (layer, painter, (HyBox){ 0, 0, width / scale, height / scale }, corner, paint, data);
  cairo_save (painter->cr);
  cairo_set_source_surface (painter->cr, layer->picture, area.left, area.top);
  hy_trace_box (painter->cr, area, 0);
  cairo_fill (painter->cr);
  cairo_restore (painter->cr);
}
