/* A bound on the cost of whole plans without violations, which knows the clock. */
#pragma once

#include "solve/night/routes/router.h"

/* The router has routes in both directions, and its instance can time them. `sound` is a plan
 * without violations, or NULL. `claim` is set only if it says more than the
 * directions' bounds. */
void hy_night_bound_find (const HyInstance *instance, HyRouter *router, const HyResult *sound,
                          const HySolveContext *context, HyClaim *claim);
