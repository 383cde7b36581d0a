/* Times a plan by sorting its cars move by move. */
#pragma once

#include "evaluate/result.h"
#include "solve/base/context.h"

typedef struct {
  gboolean any_sound; /* the first sorting that breaks nothing will do */
  gboolean advises;   /* if something breaks, part of the time goes to finding what would do */
  const int *queue;   /* the inbound trains in the order they must be humped; or NULL */
} HyWorkRequest;

/* For a result that has its `sorting`; no worse than the plan's own moves, unless there is a queue.
 * If no sorting is found, the claim says why, and the times follow from phases. */
HyResult *hy_work_solve (const HyResult *result, const HyWorkRequest *request,
                         const HySolveContext *context);

/* For a result with moves: the bound that takes no search. */
HyResult *hy_work_add_bound (const HyResult *result);

/* Of a timed result, like hy_outcome_penalty(). A missing sorting is worse than any delay. */
gint64 hy_work_penalty (const HyResult *result);
