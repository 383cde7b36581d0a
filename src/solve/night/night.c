#include "solve/night/night.h"

#include <glib/gi18n-lib.h>

#include "solve/night/replan/steps.h"
#include "solve/night/stages.h"

G_DEFINE_QUARK (hy_solve_error, hy_solve_error)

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
    [HY_STAGE_SORTING] = N_ ("Sorting the cars"),
    [HY_STAGE_BOUND] = N_ ("Raising the bound"),
    [HY_STAGE_FITTING] = N_ ("Fitting the changes in"),
  };

  return _ (labels[stage]);
}

gboolean
hy_night_check_peak_goal (const HyScenario *scenario, GError **error)
{
  if (hy_scenario_sorts (scenario))
    g_set_error_literal (
        error, HY_SOLVE_ERROR, HY_SOLVE_ERROR_UNSUPPORTED,
        _ ("A yard that is planned move by move aims at the least work, not at a low peak. Give it a capacity, or study its tracks."));
  return !hy_scenario_sorts (scenario);
}

static gboolean
check_goal (const HyScenario *scenario, const HyNightRequest *request, GError **error)
{
  HyGoal goal = request->goal;

  if (scenario->yard != NULL && goal == HY_GOAL_ROUTES)
    g_set_error_literal (error, HY_SOLVE_ERROR, HY_SOLVE_ERROR_UNSUPPORTED,
                         _ ("A yard file has no network, so there is nothing to route."));
  else if (scenario->yard == NULL && goal == HY_GOAL_GROUPING)
    g_set_error_literal (error, HY_SOLVE_ERROR, HY_SOLVE_ERROR_UNSUPPORTED,
                         _ ("Grouping alone needs a yard file. Solve the whole night instead."));
  else
    return goal != HY_GOAL_NIGHT || !request->lower_peak ||
           hy_night_check_peak_goal (scenario, error);
  return FALSE;
}

HyResult *
hy_night_solve (HyScenario *scenario, const HyNightRequest *request, const HySolveContext *context,
                GError **error)
{
  g_auto (HyNight) night = { 0 };

  if (!check_goal (scenario, request, error) || !hy_night_init (&night, scenario, request, error))
    return NULL;
  hy_night_run_stages (&night, context);
  if (request->changes != NULL)
    *request->changes = night.earlier != NULL ? hy_night_changes (&night) : NULL;
  return g_steal_pointer (&night.result);
}
