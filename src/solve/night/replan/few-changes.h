/* Searches a night's plans for those that change few of an earlier plan's trains. */
#pragma once

#include "evaluate/result.h"
#include "solve/night/instance.h"

typedef struct {
  const HyPlan *earlier;
  int bound;              /* on the changes */
  gboolean keeps_inbound; /* inbound trains change only where they break a limit */
  gboolean all_steps;     /* also the cheapest plan for each greater number of changes */
} HyFewChanges;

/* HyResult, by rising changes and falling cost, all with the least penalty found, timed by phases
 * and named as the earlier plan's trains. Empty if none was found within the trains' limits.
 * `start` is timed by phases and so named. It ends when it has long stopped gaining. */
GPtrArray *hy_few_changes_search (const HyInstance *instance, const HyResult *start,
                                  const HyFewChanges *request, const HySolveContext *context);
