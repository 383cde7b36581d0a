#include "solve/night/night.h"

#include <glib/gi18n-lib.h>

#include "solve/night/assembly.h"
#include "solve/night/instance.h"
#include "solve/night/progress.h"
#include "solve/night/routes/stage.h"
#include "solve/night/timetable/cars.h"
#include "solve/night/timetable/timetable.h"

G_DEFINE_QUARK (hy_solve_error, hy_solve_error)

/* Of the time, when the yard's stages follow. */
#define ROUTING_SHARE 0.9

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
  run_yard_stages (plan, request, context);
  return plan;
}

static HyPlan *
solve_instance (HyInstance *instance, const HyNightRequest *request, const HySolveContext *context)
{
  gboolean routes_only = request->goal == HY_GOAL_ROUTES;
  HySolveContext share = hy_solve_context_share (context, routes_only ? 1 : ROUTING_SHARE);
  g_autoptr (HyRoutingStage) stage = NULL;
  HyPlan *plan;

  hy_progress_stage (request, HY_STAGE_PATHS, NULL);
  hy_instance_measure (instance, &share);
  hy_progress_stage (request, HY_STAGE_ROUTING, NULL);
  stage = hy_routing_stage_new (instance, request);
  hy_routing_stage_run (stage, &share);
  plan = hy_routing_stage_draft (stage);
  if (!routes_only && hy_night_cost (plan) < HY_UNLIMITED)
    plan->cars = hy_cars_assign (plan);
  hy_assembly_check (plan);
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
  HySolveContext searching = *context;
  double closing_seconds;

  if (!check_goal (scenario, request->goal, error))
    return NULL;
  if (scenario->yard != NULL)
    return solve_yard_file (scenario, request, context);
  instance = hy_instance_new (scenario, both || request->direction == HY_INBOUND,
                              both || request->direction == HY_OUTBOUND, error);
  if (instance == NULL)
    return NULL;
  closing_seconds = MIN (hy_instance_check_seconds (instance) * (both ? 2 : 1),
                         hy_solve_context_seconds_left (context) / 2);
  searching.deadline -= (gint64) (closing_seconds * G_USEC_PER_SEC);
  return solve_instance (instance, request, &searching);
}
