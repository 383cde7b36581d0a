/* Routes put in order by a value at their stops. */
#pragma once

#include "solve/routing/problem.h"

/* Sorts `n` route numbers by the mean of `values`, which has one for each node. Stable. */
void hy_rank_routes (const HyRoutes *routes, const gint32 *values, int *numbers, int n);
/* 0 to n_routes - 1, to be ranked. */
int *hy_number_routes (const HyRoutes *routes);
