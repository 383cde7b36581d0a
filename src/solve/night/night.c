#include "solve/night/night.h"

#include <glib/gi18n-lib.h>

#include "solve/night/assembly.h"
#include "solve/night/instance.h"
#include "solve/night/progress.h"
#include "solve/night/routes/stage.h"
#include "solve/night/timetable/timetable.h"
#include "solve/night/whole.h"

G_DEFINE_QUARK (hy_solve_error, hy_solve_error)

/* Of the time, when the report's other stages follow. */
#define ROUTING_SHARE 0.9
/* Of a yard file's time, when the search for its phases follows. */
#define YARD_STAGES_SHARE 0.7

static void
run_yard_stages (HyPlan *plan, const HyNightRequest *request, const HySolveContext *context)
{
  if (request->goal != HY_GOAL_GROUPING)
    hy_timetable_study_yard (plan, request, context);
  if (request->goal != HY_GOAL_SEQUENCE) {
    hy_progress_stage (request, HY_STAGE_GROUPING, plan);
    hy_timetable_group (plan);
  }
  hy_assembly_check (plan);
}

static HyPlan *
solve_yard_file (HyScenario *scenario, const HyNightRequest *request, const HySolveContext *context)
{
  HyPlan *plan = hy_plan_new (scenario);

  hy_assembly_check (plan);
  if (request->goal == HY_GOAL_NIGHT) {
    HySolveContext share = hy_solve_context_share (context, YARD_STAGES_SHARE);

    hy_timetable_study_yard (plan, request, &share);
    hy_whole_night_shunt (plan, request, context);
  } else {
    run_yard_stages (plan, request, context);
  }
  return plan;
}

static HyPlan *
solve_in_stages (HyInstance *instance, const HyNightRequest *request, const HySolveContext *context)
{
  HySolveContext share =
      hy_solve_context_share (context, request->goal == HY_GOAL_ROUTES ? 1 : ROUTING_SHARE);
  g_autoptr (HyRoutingStage) stage = hy_routing_stage_new (instance, request, &share);
  HyPlan *plan = hy_routing_stage_solve (stage, &share);

  if (plan->yard != NULL)
    run_yard_stages (plan, request, context);
  return plan;
}

static gboolean
check_goal (const HyScenario *scenario, HyGoal goal, GError **error)
{
  if (scenario->yard != NULL && goal == HY_GOAL_ROUTES)
    g_set_error_literal (error, HY_SOLVE_ERROR, HY_SOLVE_ERROR_UNSUPPORTED,
                         _ ("A yard file has no network, so there is nothing to route."));
  else if (scenario->yard == NULL && goal == HY_GOAL_GROUPING)
    g_set_error_literal (error, HY_SOLVE_ERROR, HY_SOLVE_ERROR_UNSUPPORTED,
                         _ ("Grouping alone needs a yard file. Solve the whole night instead."));
  else
    return TRUE;
  return FALSE;
}

HyPlan *
hy_night_solve (HyScenario *scenario, const HyNightRequest *request, const HySolveContext *context,
                GError **error)
{
  gboolean both = request->goal != HY_GOAL_ROUTES;
  g_autoptr (HyInstance) instance = NULL;
  HySolveContext searching;

  if (!check_goal (scenario, request->goal, error))
    return NULL;
  if (scenario->yard != NULL)
    return solve_yard_file (scenario, request, context);
  instance = hy_instance_new (scenario, both || request->direction == HY_INBOUND,
                              both || request->direction == HY_OUTBOUND, error);
  if (instance == NULL)
    return NULL;
  searching = hy_instance_leave_time_to_check (instance, context);
  return request->goal == HY_GOAL_NIGHT ? hy_whole_night_solve (instance, request, &searching)
                                        : solve_in_stages (instance, request, &searching);
}
