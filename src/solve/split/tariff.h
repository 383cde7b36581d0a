/* What each step of a route adds to its reduced cost, in kilometres, at some duals.
 *
 * On long trains, cars are counted in groups that are called levels, rounded down. */
#pragma once

#include "solve/split/row.h"

#define HY_SPLIT_MOST_LEVELS 64

/* One way to stop at a node. */
typedef struct {
  HySplitStop stop;
  int levels;
  double gain;
  int millimetres, kilograms; /* at least; 0 where they do not count */
  int ready, deadline;
} HySplitTake;

/* On the cars of the routes whose times lie within a span. */
typedef struct {
  int since, until;
  double price;
} HySplitToll;

typedef struct {
  const HyRoutingProblem *problem;
  const HySplitClock *clock; /* or NULL */
  int cars_per_level, top_level;
  int most_millimetres, most_kilograms;
  double *legs;   /* inner * n_nodes + outer */
  GArray **takes; /* by node: HySplitTake by rising levels */
  GArray *tolls;  /* HySplitToll */
} HySplitTariff;

HySplitTariff *hy_split_tariff_new (const HyRoutingProblem *problem, const HySplitClock *clock);
void hy_split_tariff_free (HySplitTariff *tariff);

/* `rows` has HySplitRow. If given, `deadlines` has one for each node, beside the clock's. */
void hy_split_tariff_set (HySplitTariff *tariff, const GArray *rows, const double *duals,
                          const int *deadlines);
/* A stop for that many cars, as the tariff counts them. */
HySplitStop hy_split_tariff_stop (const HySplitTariff *tariff, int node, int cars);

/* It only rises as the route grows. */
static inline double
hy_split_tariff_toll (const HySplitTariff *tariff, const HySplitTimes *times, int level)
{
  double price = 0;

  for (guint k = 0; k < tariff->tolls->len; k++) {
    const HySplitToll *toll = &g_array_index (tariff->tolls, HySplitToll, k);

    price += hy_split_times_lie_within (times, toll->since, toll->until) ? toll->price : 0;
  }
  return price * level * tariff->cars_per_level;
}
