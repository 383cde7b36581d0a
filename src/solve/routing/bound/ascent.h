/* Barahona and Anbil's volume algorithm: climbs a concave function along averaged subgradients. */
#pragma once

#include "solve/routing/search.h"

typedef struct {
  int n;
  double floor;   /* for all prices but the first; may be -INFINITY */
  double *centre; /* the best prices so far */
  double value;   /* there; -INFINITY until the first report */
  double *trial;  /* the prices to evaluate next */
  double *direction;
  double step;
  int n_failures;
} HyAscent;

/* The caller sets `trial` to its first guess. */
HyAscent *hy_ascent_new (int n, double floor);
void hy_ascent_free (HyAscent *ascent);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyAscent, hy_ascent_free)

/* Takes the value and a subgradient at `trial`, and moves `trial`. */
void hy_ascent_report (HyAscent *ascent, double value, const double *subgradient);
gboolean hy_ascent_has_converged (const HyAscent *ascent);
/* Passes on a bound that was computed in floating point from `n` prices. */
void hy_raise_priced_bound (HyRoutingSearch *search, double bound, const double *prices, int n);
