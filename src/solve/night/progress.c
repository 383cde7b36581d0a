#include "solve/night/progress.h"

#include <glib/gi18n-lib.h>

const char *
hy_stage_label (HyStage stage)
{
  static const char *const labels[] = {
    [HY_STAGE_PATHS] = N_ ("Finding shortest paths"),
    [HY_STAGE_ROUTING] = N_ ("Routing the trains"),
    [HY_STAGE_SEQUENCE] = N_ ("Ordering the trains"),
    [HY_STAGE_SCHEDULE] = N_ ("Scheduling the yard"),
    [HY_STAGE_GROUPING] = N_ ("Grouping the shunting"),
    [HY_STAGE_WHOLE_NIGHT] = N_ ("Improving the whole night"),
  };

  return _ (labels[stage]);
}

HyMetres
hy_night_cost (const HyPlan *plan)
{
  HyMetres cost = 0;

  if (plan->scenario->yard != NULL)
    return HY_UNLIMITED;
  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    const HyRouting *routing = &plan->routing[d];

    if (routing->status != HY_STATUS_ABSENT && !hy_status_has_solution (routing->status))
      return HY_UNLIMITED;
    cost += routing->cost;
  }
  return cost;
}

HyMetres
hy_night_bound (const HyPlan *plan)
{
  return plan->routing[HY_INBOUND].bound + plan->routing[HY_OUTBOUND].bound;
}

void
hy_progress_stage (const HyNightRequest *request, HyStage stage, const HyPlan *plan)
{
  HyProgress progress = { stage, plan != NULL ? hy_night_cost (plan) : HY_UNLIMITED,
                          plan != NULL ? hy_night_bound (plan) : 0 };

  if (request->on_progress != NULL)
    request->on_progress (&progress, request->data);
}

void
hy_progress_plan (const HyNightRequest *request, HyStage stage, HyPlan *plan)
{
  HyProgress progress = { stage, hy_night_cost (plan), hy_night_bound (plan), plan };

  if (request->on_progress != NULL)
    request->on_progress (&progress, request->data);
}
