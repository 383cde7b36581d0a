#include "solve/night/steps.h"

#include <glib/gi18n-lib.h>

#include "solve/night/replan/names.h"
#include "solve/night/search/annealing.h"
#include "solve/night/shunting/shunting.h"
#include "solve/night/sorting/stand-in.h"
#include "solve/night/sorting/work.h"
#include "solve/night/timetable/timetable.h"
#include "solve/night/verify.h"

/* For each station and train. */
#define SLACK_STEPS 2000

static HyResult *
evaluate_start (HyScenario *scenario, const HyNightRequest *request)
{
  g_autoptr (HyPlan) plan = NULL;

  if (request->start == NULL || !hy_scenario_plans_alike (request->start->scenario, scenario))
    return NULL;
  plan = hy_plan_copy_for (request->start->plan, scenario);
  g_clear_pointer (&plan->sequence, g_array_unref);
  g_clear_pointer (&plan->schedule, g_array_unref);
  for (int t = 0; request->ignore_pins && t < hy_plan_n_trains (plan); t++) {
    hy_plan_train (plan, t)->pinned = FALSE;
    hy_plan_train (plan, t)->hold = HY_NO_HOLD;
  }
  return hy_evaluate (plan, NULL, NULL);
}

gboolean
hy_night_init (HyNight *night, HyScenario *scenario, const HyNightRequest *request, GError **error)
{
  gboolean both = request->goal != HY_GOAL_ROUTES;

  night->request = request;
  if (request->start != NULL && hy_result_n_trains (request->start) > 0 &&
      (request->start->scenario->yard == NULL) == (scenario->yard == NULL))
    night->earlier = request->start->plan;
  if (request->fewest_changes && night->earlier == NULL) {
    g_set_error_literal (error, HY_SOLVE_ERROR, HY_SOLVE_ERROR_UNSUPPORTED,
                         _ ("There is no plan to change. Solve the night first."));
    return FALSE;
  }
  if (scenario->yard == NULL) {
    night->instance = hy_instance_new (scenario, both || request->direction == HY_INBOUND,
                                       both || request->direction == HY_OUTBOUND, error);
    if (night->instance == NULL)
      return FALSE;
  }
  night->start = evaluate_start (scenario, request);
  if (request->goal == HY_GOAL_NIGHT && night->start != NULL && hy_result_is_timed (night->start) &&
      hy_result_is_sound (night->start))
    night->fallback = hy_result_ref (night->start);
  if (scenario->yard != NULL)
    night->result = night->fallback != NULL ? hy_result_ref (night->fallback)
                                            : hy_verify (hy_plan_new (scenario), NULL);
  return TRUE;
}

static void
close_search (HyNight *night)
{
  g_clear_pointer (&night->search, hy_plan_search_free);
  g_clear_pointer (&night->shown, hy_snapshot_unref);
}

void
hy_night_clear (HyNight *night)
{
  close_search (night);
  hy_result_take (&night->result, NULL);
  hy_result_take (&night->start, NULL);
  hy_result_take (&night->fallback, NULL);
  hy_result_take (&night->fitted, NULL);
  hy_result_take (&night->afresh, NULL);
  g_clear_pointer (&night->router, hy_router_free);
  g_clear_pointer (&night->instance, hy_instance_free);
}

HyProgress
hy_night_progress (const HyNight *night)
{
  if (night->stage == HY_STAGE_ROUTING)
    return hy_router_progress (night->router);
  if (night->result == NULL)
    return (HyProgress){ night->stage, HY_UNLIMITED };
  return (HyProgress){ night->stage, hy_result_cost (night->result),
                       hy_result_bound (night->result) };
}

void
hy_night_show (const HyNight *night, HyResult *result)
{
  HyProgress progress = hy_night_progress (night);

  progress.result = result;
  progress.cost = result != NULL ? hy_result_cost (result) : progress.cost;
  hy_names_report (night->request, progress);
}

void
hy_night_begin (HyNight *night, HyStage stage)
{
  night->stage = stage;
  hy_night_show (night, NULL);
}

void
hy_night_measure (HyNight *night, const HySolveContext *context)
{
  hy_night_begin (night, HY_STAGE_PATHS);
  hy_instance_measure (night->instance, context);
  night->router = hy_router_new (night->instance, night->request, night->start);
}

void
hy_night_route (HyNight *night, const HySolveContext *context)
{
  hy_night_begin (night, HY_STAGE_ROUTING);
  hy_router_route (night->router, context);
}

void
hy_night_bound_splits (HyNight *night, const HySolveContext *context)
{
  hy_router_bound_splits (night->router, context);
}

void
hy_night_split (HyNight *night, const HySolveContext *context)
{
  hy_router_split (night->router, context);
}

void
hy_night_take_routes (HyNight *night, const HySolveContext *context)
{
  hy_result_take (&night->result, hy_router_result (night->router));
}

static void
shunt (HyNight *night, double effort, gboolean lower_peak, const HySolveContext *context)
{
  HyShuntingRequest request = { .effort = effort, .lower_peak = lower_peak };

  hy_result_take (&night->result,
                  hy_shunting_solve (night->result, &request, context, &night->penalty));
}

static void
sort (HyNight *night, HyWorkRequest request, const HySolveContext *context)
{
  hy_result_take (&night->result, hy_work_solve (night->result, &request, context));
  night->penalty = hy_work_penalty (night->result);
}

void
hy_night_work_the_yard (HyNight *night, const HySolveContext *context)
{
  night->stage = HY_STAGE_WHOLE_NIGHT;
  if (night->result->sorting != NULL)
    sort (night, (HyWorkRequest){ .any_sound = TRUE }, context);
  else
    shunt (night, HY_SHUNTING_THOROUGH, FALSE, context);
}

void
hy_night_keep_plan (HyNight *night, const HySolveContext *context)
{
  hy_night_choose_plan (night, context);
  hy_result_take (&night->fallback, hy_result_ref (night->result));
  hy_night_show (night, night->result);
}

/* With the bounds that have been reached since. */
static void
go_back (HyNight *night, const HyResult *earlier)
{
  g_auto (HyClaims) claims = hy_claims_of_routes (&night->result->claims);

  hy_result_take (&night->result,
                  hy_verify_revision (earlier, hy_plan_ref (earlier->plan), &claims));
  night->penalty = 0;
}

void
hy_night_choose_plan (HyNight *night, const HySolveContext *context)
{
  if (night->fallback == NULL || night->result->yard == NULL ||
      (night->penalty == 0 && hy_result_cost (night->result) < hy_result_cost (night->fallback)))
    return;
  go_back (night, night->fallback);
  close_search (night);
}

static HyResult *
result_of (const HyNight *night, const HySnapshot *snapshot)
{
  return hy_snapshot_to_result (snapshot, hy_plan_search_space (night->search),
                                &night->result->claims, night->request->lower_peak);
}

static void
show_best (gpointer data)
{
  HyNight *night = data;
  g_autoptr (HySnapshot) best = hy_plan_search_dup_best (night->search, night->extra_percent);
  g_autoptr (HyResult) result = NULL;

  if (best == night->shown)
    return;
  result = result_of (night, best);
  hy_night_show (night, result);
  hy_snapshot_unref (night->shown);
  night->shown = g_steal_pointer (&best);
}

static gboolean
open_search (HyNight *night, int room, const HySolveContext *context)
{
  if (night->search != NULL)
    return TRUE;
  if (night->result->yard == NULL || !hy_instance_can_time (night->instance) ||
      hy_result_n_trains (night->result) == 0 || hy_solve_context_should_stop (context))
    return FALSE;
  night->search =
      hy_plan_search_new (hy_space_new_for_night (night->instance, night->result->plan, room),
                          night->request->lower_peak);
  night->shown = hy_plan_search_dup_best (night->search, night->extra_percent);
  hy_night_show (night, night->result);
  return TRUE;
}

gboolean
hy_night_open_search (HyNight *night, const HySolveContext *context)
{
  return open_search (night, 1, context);
}

/* While the best plan has violations, starts again with room for more trains, unless that plan has
 * room to spare and some violation is proved to be unavoidable. */
static void
search (HyNight *night, HySearchAim aim, const HySolveContext *context)
{
  HyPlanSearchRequest request = { .aim = aim,
                                  .extra_percent = night->extra_percent,
                                  .bound = MAX (hy_result_bound (night->result),
                                                night->result->claims.night.bound),
                                  .watch = night->request->on_progress != NULL ? show_best : NULL,
                                  .data = night };
  gboolean is_hopeless = night->result->claims.night.status == HY_STATUS_INFEASIBLE;
  HySolveContext attempt = *context;

  request.is_impatient = is_hopeless;
  for (int room = 1; open_search (night, room, context); room = MIN (2 * room, HY_MAX_TRAINS)) {
    g_autoptr (HySnapshot) best = NULL;

    hy_plan_search_run (night->search, &request, &attempt);
    best = hy_plan_search_dup_best (night->search, night->extra_percent);
    hy_result_take (&night->result, result_of (night, best));
    night->penalty = best->score.penalty;
    if (night->penalty == 0 || hy_solve_context_should_stop (context) ||
        (is_hopeless && !hy_snapshot_is_cramped (best, hy_plan_search_space (night->search))))
      return;
    close_search (night);
    attempt.seed++;
  }
}

static void
show_better (HyResult *result, gpointer night)
{
  hy_night_show (night, result);
}

void
hy_night_lower_cost (HyNight *night, const HySolveContext *context)
{
  /* The request's plan is a place to start from. One of this run's has been searched around. */
  if (night->fallback == night->start)
    hy_night_choose_plan (night, context);
  if (night->result->sorting == NULL) {
    search (night, HY_SEARCH_COST, context);
    night->is_searched_out = !hy_solve_context_should_stop (context);
  } else if (hy_instance_can_time (night->instance)) {
    hy_night_show (night, night->result);
    hy_result_take (&night->result, hy_stand_in_search (night->instance, night->result, show_better,
                                                        night, context));
    night->penalty = hy_work_penalty (night->result);
  }
}

void
hy_night_lower_peak (HyNight *night, const HySolveContext *context)
{
  const HyResult *start = night->start == night->fallback ? night->start : NULL;
  double budget =
      (double) hy_result_cost (night->result) * (1 + night->request->extra_cost_percent / 100);

  night->extra_percent = night->request->extra_cost_percent;
  search (night, HY_SEARCH_PEAK, context);
  if (start != NULL && (double) hy_result_cost (start) <= budget &&
      start->peak_cars < night->result->peak_cars)
    go_back (night, start);
}

void
hy_night_gain_slack (HyNight *night, const HySolveContext *context)
{
  HySpace *space = hy_space_new_for_night (night->instance, night->result->plan, 1);
  g_autoptr (HySnapshot) start = hy_snapshot_new_for_start (space);
  g_auto (HyArchive) archive = { 0 };
  HyAnnealing *annealing;
  const HySnapshot *best;

  hy_archive_init (&archive, FALSE);
  annealing = hy_annealing_new (space, &archive, context->seed);
  hy_annealing_restart (annealing, start);
  hy_annealing_gain_slack (annealing, SLACK_STEPS * hy_space_size (space), context);
  best = hy_archive_best (&archive, 0);
  if (best != NULL && best->score.penalty == 0)
    hy_result_take (&night->result,
                    hy_snapshot_to_result (best, space, &night->result->claims, FALSE));
  hy_annealing_free (annealing);
  hy_space_free (space);
}

void
hy_night_sequence (HyNight *night, const HySolveContext *context)
{
  hy_night_begin (night, HY_STAGE_SEQUENCE);
  hy_result_take (&night->result, hy_timetable_add_sequence (night->result, context));
}

void
hy_night_schedule (HyNight *night, const HySolveContext *context)
{
  hy_night_begin (night, HY_STAGE_SCHEDULE);
  hy_result_take (&night->result, hy_timetable_add_schedule (night->result, context));
}

void
hy_night_group (HyNight *night, const HySolveContext *context)
{
  hy_night_begin (night, HY_STAGE_GROUPING);
  hy_result_take (&night->result, hy_timetable_group (night->result));
}

void
hy_night_shunt (HyNight *night, const HySolveContext *context)
{
  hy_night_begin (night, HY_STAGE_GROUPING);
  /* A network's phases have been searched together with its routes. */
  shunt (night, night->instance == NULL ? HY_SHUNTING_UTMOST : HY_SHUNTING_THOROUGH,
         night->request->lower_peak, context);
}

void
hy_night_sort_quickly (HyNight *night, const HySolveContext *context)
{
  hy_night_begin (night, HY_STAGE_SORTING);
  sort (night, (HyWorkRequest){ .any_sound = TRUE }, context);
  hy_night_show (night, night->result);
}

void
hy_night_sort (HyNight *night, const HySolveContext *context)
{
  hy_night_begin (night, HY_STAGE_SORTING);
  sort (night, (HyWorkRequest){ .advises = TRUE }, context);
}
