/* Looks for routes that the yard can sort, with a formula standing in for the sorting. */
#pragma once

#include "evaluate/result.h"
#include "solve/night/instance.h"

typedef void (*HyBetterFunc) (HyResult *result, gpointer data);

/* From a timed result: the cheapest found that breaks nothing, or else that with the least penalty.
 * `on_better` hears of each step towards it. */
HyResult *hy_stand_in_search (const HyInstance *instance, HyResult *start, HyBetterFunc on_better,
                              gpointer data, const HySolveContext *context);

/* The night with phases in place of the sorting, and `caution` times the usual margin for the rest.
 * With 0, the sorting takes hardly any time. */
HyScenario *hy_stand_in_pose (const HyResult *result, double caution);
