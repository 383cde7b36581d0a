/* A line or ring that is traced only as finely as the zoom shows, and only where it is in sight. */
#pragma once

#include <cairo.h>

#include "draw/paint/geometry.h"

typedef struct {
  int n;
  HyVector *points;
  double *weights; /* leaving out all points up to some weight moves the line by at most that */
  HyBox box;
} HyShape;

/* `points` are HyVector, at least one. */
HyShape *hy_shape_new (const GArray *points);
void hy_shape_free (HyShape *shape);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyShape, hy_shape_free)
GPtrArray *hy_shapes_new (void);

/* The points are multiplied by `scale`; `clip` is in those units. */
void hy_shape_trace_line (const HyShape *shape, cairo_t *cr, double scale, HyBox clip);
void hy_shape_trace_ring (const HyShape *shape, cairo_t *cr, double scale, HyBox clip);

double hy_shape_distance (const HyShape *shape, HyVector at);
gboolean hy_shape_surrounds (const HyShape *ring, HyVector at);
/* Halfway along it. */
HyVector hy_shape_middle (const HyShape *shape);
