/* Good and different feasible routes, and their offspring. */
#pragma once

#include "solve/routing/heuristic/fractional-plan.h"

typedef struct HyPopulation HyPopulation;

HyPopulation *hy_population_new (const HyRoutingProblem *problem);
void hy_population_free (HyPopulation *population);

/* Keeps a copy, and drops the member that adds least in cost and variety if there are too many. */
void hy_population_add (HyPopulation *population, const HyRoutes *routes);
/* One member's routes, with those around a random pickup replaced by another member's. The child
 * may lack pickups. `changed` gets those that it lacks and those of the new routes.
 * Returns NULL while the population is too small, which it is again once it has stagnated. */
HyRoutes *hy_population_breed (HyPopulation *population, HyRandom *random, GArray *changed);
/* Takes the guide. */
void hy_population_follow (HyPopulation *population, HyFractionalPlan *guide);
/* While the guide is fresh, mostly a child that is a rounding of it; otherwise NULL. */
HyRoutes *hy_population_round_guide (HyPopulation *population, HyRandom *random, GArray *changed);
