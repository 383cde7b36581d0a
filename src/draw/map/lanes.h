/* Gives routes that share a line a lane each, in an order that avoids crossings. */
#pragma once

#include "draw/map/shape.h"
#include "model/plan.h"

/* A train's run along one corridor: a chain of tracks with no branch and no stop inside. */
typedef struct {
  const HyShape *corridor;
  gboolean reversed; /* against the corridor's own direction */
  int path_index;    /* where in the train's path it starts */
  int lane, n_lanes; /* from left to right, seen along the corridor */
} HyPass;

typedef struct {
  int train;
  GArray *passes; /* HyPass, in travel order */
} HyLaneRoute;

typedef struct {
  GPtrArray *corridors;
  GArray *routes; /* HyLaneRoute */
  int most_lanes;
} HyLanes;

/* `trains` are train numbers. */
HyLanes *hy_lanes_new (const HyPlan *plan, const GArray *trains);
void hy_lanes_free (HyLanes *lanes);
