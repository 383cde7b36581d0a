/* The limit on a route in kilometres. As a multiple of the farthest station's distance it moves
 * with the tracks, the traffic and the hub, so that two plans may not be held to the same one. */
#pragma once

#include "evaluate/result.h"

/* All zero if nothing is known. */
typedef struct {
  HyMetres length[HY_N_DIRECTIONS]; /* HY_UNLIMITED for none; 0 for a direction without traffic */
  double max_km, max_km_factor;     /* the settings that it follows from */
} HyRouteLimit;

HyRouteLimit hy_route_limit_of_result (const HyResult *result);
/* Searches the network if the limit is a multiple. */
HyRouteLimit hy_route_limit_of_scenario (const HyScenario *scenario);

/* The longer of the two directions'. */
HyMetres hy_route_limit_longest (const HyRouteLimit *limit);
/* Whether it differs visibly although its settings do not. */
gboolean hy_route_limit_has_moved (const HyRouteLimit *from, const HyRouteLimit *to);
/* Gives the scenario the longest as a fixed limit, in place of a multiple. */
void hy_route_limit_hold (const HyRouteLimit *limit, HyScenario *scenario);
