/* A column of the linear program: a route, with the cars that it takes at each stop. */
#pragma once

#include "solve/split/clock.h"

typedef struct {
  int node;
  int cars, fewest; /* where cars are counted in groups, it stands for any number between them */
  int rank;         /* whose deadline it keeps */
} HySplitStop;

typedef struct {
  int n_stops;
  int fewest;          /* of all stops */
  HySplitTimes times;  /* with a clock */
  HySplitStop stops[]; /* from the hub outwards */
} HySplitRoute;

/* All zero. Free with g_free(). */
HySplitRoute *hy_split_route_new (int n_stops);
HySplitRoute *hy_split_route_copy (const HySplitRoute *route);
double hy_split_route_km (const HySplitRoute *route, const HyRoutingProblem *problem);
/* Sets `fewest` and `times`, and says whether it keeps them. If given, `deadlines` has a further
 * one for each node. */
gboolean hy_split_route_time (HySplitRoute *route, const HySplitClock *clock, const int *deadlines);

/* The rank whose ready time and load hold for a stop, and the lowest whose deadline it keeps. */
static inline int
hy_split_stop_least_rank (const HySplitStop *stop, const HySplitClock *clock)
{
  return clock->keeps_loads_whole ? stop->cars : MAX (stop->fewest, 1);
}

typedef struct {
  HySplitRoute *route;
  double share;
} HySplitShare;

/* An array of HySplitShare that frees its routes. */
GArray *hy_split_shares_new (void);

#define HY_FOR_EACH_SHARE(each, shares)                                                            \
  for (const HySplitShare *(each) = (const HySplitShare *) (shares)->data;                         \
       (shares)->len > 0 && (each) < (const HySplitShare *) (shares)->data + (shares)->len;        \
       (each)++)
