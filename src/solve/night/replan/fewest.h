/* A bound on the trains that must change. docs/replanning.md has the argument. */
#pragma once

#include "solve/night/instance.h"

/* No routes within the trains' limits change fewer. The instance must have been measured. */
int hy_fewest_changes_bound (const HyInstance *instance, const HyPlan *earlier);

/* An earlier train's stops as the instance's nodes, from the hub outwards, and ended by the hub's.
 * A station without cars in that direction is HY_NONE, as are all if the hub is another. */
int *hy_earlier_nodes (const HyInstance *instance, const HyTrain *train, const int *point_of);
