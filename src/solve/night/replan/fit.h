/* Fits tonight's cars into an earlier plan, in a yard of either kind. */
#pragma once

#include "solve/night/replan/few-changes.h"

/* As hy_few_changes_search(), from any `start` that has its `yard` and the earlier trains' ids. The
 * results are timed as the scenario asks, and claim nothing. */
GPtrArray *hy_fit (const HyInstance *instance, const HyResult *start, const HyFewChanges *request,
                   const HySolveContext *context);
