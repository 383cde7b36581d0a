/* Whichever limit on a train is tightest, in a few small whole units. */
#pragma once

#include "solve/routing/problem.h"

/* Writes a weight of at least 1 for each pickup, and returns what no feasible route exceeds. */
int hy_weigh_pickups (const HyRoutingProblem *problem, int *weights);
