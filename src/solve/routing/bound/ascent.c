#include "solve/routing/bound/ascent.h"

#include <math.h>
#include <string.h>

/* A step aims to gain this share of the value. */
#define FIRST_STEP 0.003
#define LARGEST_STEP 0.2
#define SMALLEST_STEP 2e-5
#define GROWTH 1.1
#define SHRINKAGE 0.66
#define FAILURES_TO_SHRINK 12
/* The weight of the newest subgradient in the direction. */
#define MOST_WEIGHT 0.2
#define LEAST_WEIGHT 0.1
/* Relative to the sum of all prices, with room for long sums. */
#define ROUNDING 1e-9

HyAscent *
hy_ascent_new (int n, double floor)
{
  HyAscent *ascent = g_new0 (HyAscent, 1);

  ascent->n = n;
  ascent->floor = floor;
  ascent->centre = g_new0 (double, n);
  ascent->value = -INFINITY;
  ascent->trial = g_new0 (double, n);
  ascent->direction = g_new0 (double, n);
  ascent->step = FIRST_STEP;
  return ascent;
}

void
hy_ascent_free (HyAscent *ascent)
{
  g_free (ascent->centre);
  g_free (ascent->trial);
  g_free (ascent->direction);
  g_free (ascent);
}

static double
dot (const double *a, const double *b, int n)
{
  double sum = 0;

  for (int k = 0; k < n; k++)
    sum += a[k] * b[k];
  return sum;
}

/* Mixes the subgradient in so that the direction gets shortest. Returns whether the two agreed. */
static gboolean
turn (HyAscent *ascent, const double *subgradient)
{
  double old_square = dot (ascent->direction, ascent->direction, ascent->n);
  double product = dot (ascent->direction, subgradient, ascent->n);
  double spread = old_square - 2 * product + dot (subgradient, subgradient, ascent->n);
  double weight = spread > 0 ? (old_square - product) / spread : MOST_WEIGHT;

  weight = isinf (ascent->value) ? 1 : CLAMP (weight, LEAST_WEIGHT, MOST_WEIGHT);
  for (int k = 0; k < ascent->n; k++)
    ascent->direction[k] += weight * (subgradient[k] - ascent->direction[k]);
  return product >= 0;
}

static gboolean
is_blocked (const HyAscent *ascent, int k)
{
  return k > 0 && ascent->centre[k] <= ascent->floor && ascent->direction[k] < 0;
}

static void
move (HyAscent *ascent)
{
  double square = 0, length;

  for (int k = 0; k < ascent->n; k++)
    square += is_blocked (ascent, k) ? 0 : ascent->direction[k] * ascent->direction[k];
  length = ascent->step * fabs (ascent->value) / MAX (square, 1);
  for (int k = 0; k < ascent->n; k++) {
    /* A few pickups that all walks flock to must not throw their prices far off. */
    double pull = k > 0 ? CLAMP (ascent->direction[k], -1, 1) : ascent->direction[k];
    double price = ascent->centre[k] + length * pull;

    ascent->trial[k] = k > 0 ? MAX (price, ascent->floor) : price;
  }
}

void
hy_ascent_report (HyAscent *ascent, double value, const double *subgradient)
{
  gboolean agrees = turn (ascent, subgradient);

  if (value > ascent->value) {
    ascent->value = value;
    memcpy (ascent->centre, ascent->trial, sizeof (double) * ascent->n);
    ascent->n_failures = 0;
    if (agrees)
      ascent->step = MIN (ascent->step * GROWTH, LARGEST_STEP);
  } else if (++ascent->n_failures >= FAILURES_TO_SHRINK) {
    ascent->n_failures = 0;
    ascent->step *= SHRINKAGE;
  }
  move (ascent);
}

gboolean
hy_ascent_has_converged (const HyAscent *ascent)
{
  return ascent->step < SMALLEST_STEP;
}

void
hy_raise_priced_bound (HyRoutingSearch *search, double bound, const double *prices, int n)
{
  double magnitude = fabs (bound);

  for (int k = 0; k < n; k++)
    magnitude += fabs (prices[k]);
  bound = ceil (bound - ROUNDING * magnitude);
  /* An infeasible problem lets the bound grow without end. */
  if (bound > 0 && bound < (double) HY_UNLIMITED / 2)
    hy_routing_search_raise_bound (search, (HyMetres) bound);
}
