/* Lower bounds on one direction's cost when a station's cars may be divided among trains.
 *
 * Here a node of the problem is a whole station: it may hold more than `max_load`, and the fleet
 * may be larger than the number of nodes. Each stop takes at least one car. Only the sum of a
 * station's cars is known, so the bounds hold however its length and weight are shared among them.
 * The functions return HY_UNLIMITED if they prove that there are no routes. */
#pragma once

#include "solve/base/context.h"
#include "solve/split/clock.h"

/* By counting alone, in time proportional to the distance table. */
HyMetres hy_split_bound_quick (const HyRoutingProblem *problem);

/* At least the quick bound. Returns when the context says stop, when the bound reaches `enough`,
 * or when it cannot be raised. `enough` is the cost of known routes, or HY_UNLIMITED. */
HyMetres hy_split_bound (const HyRoutingProblem *problem, HyMetres enough,
                         const HySolveContext *context);

/* The same for the routes that keep the clock, of which `known` is a bound. */
HyMetres hy_split_bound_by_clock (const HyRoutingProblem *problem, const HySplitClock *clock,
                                  HyMetres known, HyMetres enough, const HySolveContext *context);
