/* Routing and shunting together: how the time is shared among the searches. */
#pragma once

#include "solve/night/night.h"
#include "solve/night/search/search.h"

/* HY_GOAL_NIGHT for a scenario. */
HyPlan *hy_whole_night_solve (HyInstance *instance, const HyNightRequest *request,
                              const HySolveContext *context);

/* HY_GOAL_NIGHT for the given trains of a checked plan, which gets its times and its advice. */
void hy_whole_night_shunt (HyPlan *plan, const HyNightRequest *request,
                           const HySolveContext *context);

/* Spends a part of the time on the cheapest plan, and returns a search that can trade its cost for
 * a lower peak. That is NULL if the night has no routes, or no time to find them.
 * `cheapest` is always set: checked, and timed if it has routes. */
HyPlanSearch *hy_whole_night_begin_trade_off (HyInstance *instance, const HyNightRequest *request,
                                              const HySolveContext *context, HyPlan **cheapest);
