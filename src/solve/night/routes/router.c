#include "solve/night/routes/router.h"

#include "solve/night/replan/names.h"
#include "solve/night/search/search.h"
#include "solve/night/timetable/cars.h"
#include "solve/night/verify.h"

/* Of the time, for one direction when the other makes the night impossible anyway. */
#define FUTILE_SHARE 0.1

typedef void (*JobStep) (HyDirectionJob *job, const HySolveContext *context);

struct HyRouter {
  const HyInstance *instance;
  const HyNightRequest *request;
  HyDirectionJob *jobs[HY_N_DIRECTIONS]; /* NULL if not asked for */
  double seconds[HY_N_DIRECTIONS];
  HyMetres shown_cost;
  /* The step under way. Its threads write only their own `elapsed`, which no watch reads. */
  JobStep step;
  HyDirection busy[HY_N_DIRECTIONS];
  double elapsed[HY_N_DIRECTIONS];
  int n_busy;
  HySolveContext context;
  HyPlanSearch *splitting;
};

HyRouter *
hy_router_new (const HyInstance *instance, const HyNightRequest *request, const HyResult *start)
{
  HyRouter *router = g_new0 (HyRouter, 1);
  const HyPlan *pins =
      request->start != NULL && !request->ignore_pins ? request->start->plan : NULL;

  router->instance = instance;
  router->request = request;
  router->shown_cost = HY_UNLIMITED;
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    if (instance->wanted[d])
      router->jobs[d] = hy_direction_job_new (instance, d, pins);
  if (start != NULL)
    hy_router_offer (router, start);
  return router;
}

void
hy_router_offer (HyRouter *router, const HyResult *result)
{
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    if (router->jobs[d] != NULL && result->plan->routed[d] && !result->breaks_rules[d])
      hy_direction_job_offer (router->jobs[d], result->plan, result->cost[d]);
}

void
hy_router_free (HyRouter *router)
{
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    g_clear_pointer (&router->jobs[d], hy_direction_job_free);
  g_free (router);
}

HyDirectionJob *
hy_router_job (HyRouter *router, HyDirection direction)
{
  return router->jobs[direction];
}

static gboolean
any_job (HyRouter *router, gboolean (*test) (HyDirectionJob *job))
{
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    if (router->jobs[d] != NULL && test (router->jobs[d]))
      return TRUE;
  return FALSE;
}

gboolean
hy_router_is_open (HyRouter *router)
{
  return any_job (router, hy_direction_job_is_open);
}

gboolean
hy_router_may_succeed (HyRouter *router)
{
  return hy_router_progress (router).cost == HY_UNLIMITED &&
         !any_job (router, hy_direction_job_is_impossible);
}

HyProgress
hy_router_progress (HyRouter *router)
{
  HyProgress progress = { .stage = HY_STAGE_ROUTING };

  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    if (router->jobs[d] != NULL) {
      progress.bound += hy_direction_job_bound (router->jobs[d]);
      progress.cost += hy_direction_job_cost (router->jobs[d]);
    }
  progress.cost = MIN (progress.cost, HY_UNLIMITED);
  return progress;
}

static HyResult *
evaluate_routes (HyRouter *router, gboolean with_cars)
{
  HyPlan *plan = hy_plan_new (router->instance->scenario);
  g_auto (HyClaims) claims = HY_NO_CLAIMS;

  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    if (router->jobs[d] != NULL) {
      hy_direction_job_write (router->jobs[d], plan, &claims.routes[d]);
      claims.routes[d].seconds = router->seconds[d];
    }
  hy_plan_name_trains (plan);
  if (with_cars || plan->cars != NULL)
    hy_cars_complete (plan);
  return hy_verify (plan, &claims);
}

HyResult *
hy_router_result (HyRouter *router)
{
  return evaluate_routes (router, TRUE);
}

static void
report_progress (gpointer data)
{
  HyRouter *router = data;
  HyProgress progress = hy_router_progress (router);
  g_autoptr (HyResult) preview = NULL;

  if (progress.cost < router->shown_cost && hy_solve_context_seconds_left (&router->context) >
                                                hy_instance_check_seconds (router->instance)) {
    router->shown_cost = progress.cost;
    preview = evaluate_routes (router, FALSE);
    progress.result = preview;
  }
  hy_names_report (router->request, progress);
}

static void
take_step (HyRouter *router, HyDirection direction, const HySolveContext *context)
{
  g_autoptr (GTimer) timer = g_timer_new ();

  router->step (router->jobs[direction], context);
  router->elapsed[direction] += g_timer_elapsed (timer, NULL);
}

static void
run_side_by_side (int thread, gpointer data)
{
  HyRouter *router = data;
  HySolveContext context = router->context;

  context.threads = MAX (1, (context.threads + thread) / router->n_busy);
  take_step (router, router->busy[thread], &context);
}

static void
run_in_turn (int thread, gpointer data)
{
  HyRouter *router = data;
  HySolveContext half = hy_solve_context_share (&router->context, 0.5);
  gboolean was_cut_short;

  take_step (router, router->busy[0], &half);
  was_cut_short = hy_solve_context_should_stop (&half);
  take_step (router, router->busy[1], &router->context);
  if (was_cut_short && !hy_solve_context_should_stop (&router->context))
    take_step (router, router->busy[0], &router->context);
}

static void
run_step (HyRouter *router, JobStep step, const HySolveContext *context)
{
  gboolean routes = step == hy_direction_job_run;
  HyWatchFunc watch = routes && router->request->on_progress != NULL ? report_progress : NULL;

  router->step = step;
  router->context = hy_solve_context_share (
      context, any_job (router, hy_direction_job_is_impossible) ? FUTILE_SHARE : 1);
  router->n_busy = 0;
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    if (router->jobs[d] != NULL && (!routes || hy_direction_job_is_open (router->jobs[d])))
      router->busy[router->n_busy++] = d;
  if (router->n_busy > context->threads)
    hy_parallel_run (1, run_in_turn, watch, router);
  else if (router->n_busy > 0)
    hy_parallel_run (router->n_busy, run_side_by_side, watch, router);
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    router->seconds[d] = router->elapsed[d];
}

void
hy_router_route (HyRouter *router, const HySolveContext *context)
{
  run_step (router, hy_direction_job_run, context);
}

void
hy_router_bound_splits (HyRouter *router, const HySolveContext *context)
{
  run_step (router, hy_direction_job_bound_splits, context);
}

static void
take_split_routes (HyRouter *router)
{
  HyDirectionJob *job = router->jobs[router->busy[0]];
  g_autoptr (HySnapshot) best = hy_plan_search_dup_best (router->splitting, 0);
  g_autoptr (HyPlan) plan = NULL;

  if (best == NULL || best->score.cost >= hy_direction_job_cost (job))
    return;
  plan = hy_snapshot_to_plan (best, hy_plan_search_space (router->splitting));
  hy_direction_job_offer (job, plan, best->score.cost);
}

static void
watch_splitting (gpointer data)
{
  take_split_routes (data);
  report_progress (data);
}

static void
split_direction (HyRouter *router, HyDirection direction, const HySolveContext *context)
{
  HyDirectionJob *job = router->jobs[direction];
  HyPlanSearchRequest goal = { .aim = HY_SEARCH_COST,
                               .bound = hy_direction_job_bound (job),
                               .watch =
                                   router->request->on_progress != NULL ? watch_splitting : NULL,
                               .data = router };
  g_autoptr (HyPlan) start = hy_direction_job_rough_routes (job);
  g_autoptr (GTimer) timer = g_timer_new ();
  g_autoptr (HyPlanSearch) search = NULL;

  if (start == NULL || hy_plan_n_trains (start) == 0 ||
      (hy_direction_job_cost (job) < HY_UNLIMITED && hy_solve_context_should_stop (context)))
    return;
  router->busy[0] = direction;
  router->context = *context;
  router->splitting = search =
      hy_plan_search_new (hy_space_new_for_routes (router->instance, start, direction), FALSE);
  do {
    hy_plan_search_run (search, &goal, context);
    take_split_routes (router);
  } while (hy_direction_job_cost (job) == HY_UNLIMITED && !hy_solve_context_should_stop (context));
  router->seconds[direction] = router->elapsed[direction] += g_timer_elapsed (timer, NULL);
}

void
hy_router_split (HyRouter *router, const HySolveContext *context)
{
  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    double share = d == HY_INBOUND && router->jobs[HY_OUTBOUND] != NULL ? 0.5 : 1;
    HySolveContext part = hy_solve_context_share (
        context, any_job (router, hy_direction_job_is_impossible) ? FUTILE_SHARE : share);

    if (router->jobs[d] != NULL)
      split_direction (router, d, &part);
  }
}
