/* The report's integer program ARR, on a time grid that holds every possible event. */
#pragma once

#include "solve/context.h"
#include "solve/yard/in-out.h"

typedef struct {
  int variables; /* a larger program is not tried */
  int nodes;     /* of the branch and bound; 0 for no limit */
} HyArrLimits;

/* In both, `times` is a schedule that keeps the windows, and is replaced if ARR has a better one.
 */

/* Looks for the least peak, given a lower `bound` on it. Returns a bound that is no worse. */
int hy_arr_lower_peak (const HyInOut *graph, int bound, HyArrLimits limits,
                       const HySolveContext *context, HySeconds *times);
/* Looks for the least sum of arrival times within `capacity`, which `times` must fit. */
void hy_arr_lower_delay (const HyInOut *graph, int capacity, HyArrLimits limits,
                         const HySolveContext *context, HySeconds *times);
