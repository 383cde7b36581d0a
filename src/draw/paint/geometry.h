/* Vectors and boxes on a drawing, where y grows downwards. */
#pragma once

#include <glib.h>
#include <math.h>

typedef struct {
  double x, y;
} HyVector;

typedef struct {
  double left, top, right, bottom;
} HyBox;

#define HY_EMPTY_BOX ((HyBox){ INFINITY, INFINITY, -INFINITY, -INFINITY })

static inline HyVector
hy_vector_add (HyVector a, HyVector b)
{
  return (HyVector){ a.x + b.x, a.y + b.y };
}

static inline HyVector
hy_vector_subtract (HyVector a, HyVector b)
{
  return (HyVector){ a.x - b.x, a.y - b.y };
}

static inline HyVector
hy_vector_scale (HyVector a, double factor)
{
  return (HyVector){ a.x * factor, a.y * factor };
}

static inline HyVector
hy_vector_mix (HyVector a, HyVector b, double share_of_b)
{
  return hy_vector_add (a, hy_vector_scale (hy_vector_subtract (b, a), share_of_b));
}

static inline double
hy_distance (HyVector a, HyVector b)
{
  return sqrt ((a.x - b.x) * (a.x - b.x) + (a.y - b.y) * (a.y - b.y));
}

/* Of length 1, or 0 if the two coincide. */
static inline HyVector
hy_heading (HyVector from, HyVector to)
{
  double length = hy_distance (from, to);

  return hy_vector_scale (hy_vector_subtract (to, from), length > 0 ? 1 / length : 0);
}

static inline double
hy_segment_distance (HyVector at, HyVector a, HyVector b)
{
  HyVector along = hy_vector_subtract (b, a);
  double squared = along.x * along.x + along.y * along.y;
  double share = squared > 0 ? ((at.x - a.x) * along.x + (at.y - a.y) * along.y) / squared : 0;

  return hy_distance (at, hy_vector_mix (a, b, CLAMP (share, 0, 1)));
}

static inline double
hy_box_width (HyBox box)
{
  return box.right - box.left;
}

static inline double
hy_box_height (HyBox box)
{
  return box.bottom - box.top;
}

static inline HyVector
hy_box_centre (HyBox box)
{
  return (HyVector){ (box.left + box.right) / 2, (box.top + box.bottom) / 2 };
}

static inline HyBox
hy_box_around (HyVector centre, double half_width, double half_height)
{
  return (HyBox){ centre.x - half_width, centre.y - half_height, centre.x + half_width,
                  centre.y + half_height };
}

static inline HyBox
hy_box_grow (HyBox box, double margin)
{
  return (HyBox){ box.left - margin, box.top - margin, box.right + margin, box.bottom + margin };
}

static inline HyBox
hy_box_scale (HyBox box, double factor)
{
  return (HyBox){ box.left * factor, box.top * factor, box.right * factor, box.bottom * factor };
}

static inline HyBox
hy_box_move (HyBox box, HyVector by)
{
  return (HyBox){ box.left + by.x, box.top + by.y, box.right + by.x, box.bottom + by.y };
}

static inline HyBox
hy_box_join (HyBox a, HyBox b)
{
  return (HyBox){ MIN (a.left, b.left), MIN (a.top, b.top), MAX (a.right, b.right),
                  MAX (a.bottom, b.bottom) };
}

static inline HyBox
hy_box_include (HyBox box, HyVector at)
{
  return hy_box_join (box, hy_box_around (at, 0, 0));
}

static inline gboolean
hy_box_contains (HyBox box, HyVector at)
{
  return at.x >= box.left && at.x <= box.right && at.y >= box.top && at.y <= box.bottom;
}

static inline gboolean
hy_box_encloses (HyBox box, HyBox inner)
{
  return inner.left >= box.left && inner.right <= box.right && inner.top >= box.top &&
         inner.bottom <= box.bottom;
}

static inline gboolean
hy_box_overlaps (HyBox a, HyBox b)
{
  return a.left < b.right && b.left < a.right && a.top < b.bottom && b.top < a.bottom;
}

/* The point of the box that is nearest to `at`. */
static inline HyVector
hy_box_clamp (HyBox box, HyVector at)
{
  return (HyVector){ CLAMP (at.x, box.left, box.right), CLAMP (at.y, box.top, box.bottom) };
}

/* The least of 1, 2, 5, 10, 20... times a power of ten that reaches `least`. */
static inline double
hy_round_step (double least)
{
  double power = pow (10, floor (log10 (least)));

  return power * (least <= power ? 1 : least <= 2 * power ? 2 : least <= 5 * power ? 5 : 10);
}
