#include "draw/map/shape.h"

/* In pixels. */
#define TRACE_TOLERANCE 0.2

typedef struct {
  int first, last;
  double most;
} Stretch;

/* Douglas and Peucker's simplification, for every tolerance at once. */
static void
weigh (HyShape *shape)
{
  g_autofree Stretch *stack = g_new (Stretch, shape->n + 1);
  int size = 0;

  shape->weights[0] = shape->weights[shape->n - 1] = INFINITY;
  stack[size++] = (Stretch){ 0, shape->n - 1, INFINITY };
  while (size > 0) {
    Stretch stretch = stack[--size];
    int farthest = stretch.first;
    double weight = 0;

    for (int k = stretch.first + 1; k < stretch.last; k++) {
      double distance = hy_segment_distance (shape->points[k], shape->points[stretch.first],
                                             shape->points[stretch.last]);

      if (distance > weight) {
        weight = distance;
        farthest = k;
      }
    }
    if (farthest == stretch.first)
      continue;
    weight = shape->weights[farthest] = MIN (weight, stretch.most);
    stack[size++] = (Stretch){ stretch.first, farthest, weight };
    stack[size++] = (Stretch){ farthest, stretch.last, weight };
  }
}

HyShape *
hy_shape_new (const GArray *points)
{
  HyShape *shape = g_new0 (HyShape, 1);

  shape->n = (int) points->len;
  shape->points = g_memdup2 (points->data, sizeof (HyVector) * points->len);
  shape->weights = g_new0 (double, shape->n);
  shape->box = HY_EMPTY_BOX;
  for (int k = 0; k < shape->n; k++)
    shape->box = hy_box_include (shape->box, shape->points[k]);
  weigh (shape);
  return shape;
}

void
hy_shape_free (HyShape *shape)
{
  g_free (shape->points);
  g_free (shape->weights);
  g_free (shape);
}

GPtrArray *
hy_shapes_new (void)
{
  return g_ptr_array_new_with_free_func ((GDestroyNotify) hy_shape_free);
}

/* A bit for each side of the box that `at` lies beyond. */
static unsigned
sides_beyond (HyBox box, HyVector at)
{
  return (at.x < box.left) | (at.x > box.right) << 1 | (at.y < box.top) << 2 |
         (at.y > box.bottom) << 3;
}

void
hy_shape_trace_line (const HyShape *shape, cairo_t *cr, double scale, HyBox clip)
{
  HyVector from = hy_vector_scale (shape->points[0], scale);
  gboolean joined = FALSE;

  if (!hy_box_overlaps (hy_box_scale (shape->box, scale), clip))
    return;
  for (int k = 1; k < shape->n; k++) {
    HyVector to = hy_vector_scale (shape->points[k], scale);
    gboolean in_sight;

    if (shape->weights[k] * scale < TRACE_TOLERANCE)
      continue;
    in_sight = (sides_beyond (clip, from) & sides_beyond (clip, to)) == 0;
    if (in_sight && !joined)
      cairo_move_to (cr, from.x, from.y);
    if (in_sight)
      cairo_line_to (cr, to.x, to.y);
    joined = in_sight;
    from = to;
  }
}

void
hy_shape_trace_ring (const HyShape *shape, cairo_t *cr, double scale, HyBox clip)
{
  HyVector pending = hy_vector_scale (shape->points[0], scale);
  unsigned sides_of_last = 0;

  if (!hy_box_overlaps (hy_box_scale (shape->box, scale), clip))
    return;
  cairo_new_sub_path (cr);
  for (int k = 1; k < shape->n; k++) {
    HyVector next = hy_vector_scale (shape->points[k], scale);
    unsigned sides;

    if (shape->weights[k] * scale < TRACE_TOLERANCE)
      continue;
    sides = sides_beyond (clip, pending);
    /* A corner can be cut if it and both its neighbours lie beyond one side. */
    if ((sides_of_last & sides & sides_beyond (clip, next)) == 0) {
      cairo_line_to (cr, pending.x, pending.y);
      sides_of_last = sides;
    }
    pending = next;
  }
  cairo_line_to (cr, pending.x, pending.y);
  cairo_close_path (cr);
}

double
hy_shape_distance (const HyShape *shape, HyVector at)
{
  double least = hy_distance (at, shape->points[0]);

  for (int k = 1; k < shape->n; k++)
    least = fmin (least, hy_segment_distance (at, shape->points[k - 1], shape->points[k]));
  return least;
}

gboolean
hy_shape_surrounds (const HyShape *ring, HyVector at)
{
  gboolean inside = FALSE;

  if (!hy_box_contains (ring->box, at))
    return FALSE;
  for (int k = 0; k < ring->n; k++) {
    HyVector a = ring->points[k], b = ring->points[(k + 1) % ring->n];

    if ((a.y > at.y) != (b.y > at.y) && at.x < a.x + (b.x - a.x) * (at.y - a.y) / (b.y - a.y))
      inside = !inside;
  }
  return inside;
}

HyVector
hy_shape_middle (const HyShape *shape)
{
  double left = 0;

  for (int k = 1; k < shape->n; k++)
    left += hy_distance (shape->points[k - 1], shape->points[k]) / 2;
  for (int k = 1; k < shape->n; k++) {
    double length = hy_distance (shape->points[k - 1], shape->points[k]);

    if (left < length)
      return hy_vector_mix (shape->points[k - 1], shape->points[k], left / length);
    left -= length;
  }
  return shape->points[0];
}
