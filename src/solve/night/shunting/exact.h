/* The best phases of a small yard, by dynamic programming over the sets of composed trains. */
#pragma once

#include "solve/base/context.h"
#include "solve/night/shunting/hump.h"

#define HY_MOST_EXACT_TURNS 17

/* What the search costs, as a number of transitions. */
double hy_exact_phases_work (int n_turns);

/* Rearranges `order` to end soonest with no outbound train late and the yard within the hump's
 * limit. Leaves it as it is if that is HY_STATUS_INFEASIBLE, or HY_STATUS_UNKNOWN after a stop. */
HyStatus hy_exact_phases_solve (const HyHump *hump, HyHumpOrder *order,
                                const HySolveContext *context);
