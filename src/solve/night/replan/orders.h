/* Finds tonight's cars among those of an earlier plan. */
#pragma once

#include "solve/night/instance.h"

/* HyCarGroup for all cars of the instance. Those that the earlier plan carried have their rides
 * there, by its train numbers. `point_of` is from hy_changes_map_points(). */
GArray *hy_orders_trace (const HyInstance *instance, const HyPlan *earlier, const int *point_of);
