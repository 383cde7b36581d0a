#include "solve/night/sorting/work.h"

#include <string.h>

#include "solve/night/shunting/shunting.h"
#include "solve/night/timetable/timetable.h"
#include "solve/night/verify.h"
#include "solve/yard/sorting/sorting.h"

#define NO_SORTING_PENALTY ((gint64) 1 << 50)
/* Of the time, until a sorting breaks nothing; the rest is for advice. */
#define SOUND_SHARE 0.6

gint64
hy_work_penalty (const HyResult *result)
{
  HyOutcome outcome = { .peak = result->peak_cars };
  gint64 penalty = 0;

  for (guint k = result->n_route_violations; k < result->violations->len; k++) {
    const HyViolation *violation = hy_result_violation (result, k);

    if (violation->kind == HY_VIOLATION_LATE || violation->kind == HY_VIOLATION_HELD)
      outcome.late += violation->amount;
    else if (violation->kind != HY_VIOLATION_CAPACITY)
      penalty = NO_SORTING_PENALTY;
  }
  return penalty + hy_outcome_penalty (&outcome, result->yard->rules.capacity);
}

/* 0 if anything else is broken. */
static HySeconds
longest_delay (const HyResult *result)
{
  HySeconds delay = 0;

  for (guint k = 0; k < result->violations->len; k++) {
    if (hy_result_violation (result, k)->kind != HY_VIOLATION_LATE)
      return 0;
    delay = MAX (delay, hy_result_violation (result, k)->amount);
  }
  return delay;
}

/* Trains that are fixed to a place keep it. */
static HySortingTrain *
impose_queue (const HySortingProblem *problem, const int *queue)
{
  int n = problem->n_inbound, place = 0;
  HySortingTrain *trains =
      g_memdup2 (problem->trains, (n + problem->n_outbound + 1) * sizeof *trains);
  g_autofree int *cars = hy_sorting_problem_count_cars (problem);
  g_autofree gboolean *taken = g_new0 (gboolean, 2 * n + 2);

  for (int t = 0; t < n; t++)
    taken[MIN (trains[t].place, n)] |= cars[t] > 0;
  for (int k = 0; k < n; k++) {
    HySortingTrain *train = &trains[queue[k]];

    if (k > 0)
      train->earliest =
          MAX (train->earliest, trains[queue[k - 1]].earliest + MAX (problem->headway, 1));
    if (cars[queue[k]] == 0 || train->place != 0)
      continue;
    do
      place++;
    while (taken[place]);
    train->place = place;
  }
  return trains;
}

static HyResult *
time_by (const HyResult *result, const HySorting *sorting, const HySolveContext *context)
{
  HyShuntingRequest phases = { .effort = HY_SHUNTING_QUICK };
  HyPlan *plan;

  if (sorting->moves == NULL)
    return hy_shunting_solve (result, &phases, context, NULL);
  plan = hy_plan_copy (result->plan);
  hy_plan_set_moves (plan, g_array_ref (sorting->moves));
  return hy_timetable_set_times (result, plan, sorting->times);
}

static gboolean
is_better (const HyResult *result, const HyResult *other)
{
  gint64 penalty = hy_work_penalty (result), rival = hy_work_penalty (other);

  return penalty < rival ||
         (penalty == rival && other->replay != NULL && result->replay->work < other->replay->work);
}

HyResult *
hy_work_solve (const HyResult *result, const HyWorkRequest *request, const HySolveContext *context)
{
  HySortingProblem problem = *result->sorting;
  g_autofree HySortingTrain *queued =
      request->queue != NULL ? impose_queue (&problem, request->queue) : NULL;
  gboolean has_moves = result->replay != NULL && result->replay->faults->len == 0 && queued == NULL;
  HySortingGoal goal = { request->any_sound,
                         request->advises && !(has_moves && hy_work_penalty (result) == 0)
                             ? SOUND_SHARE
                             : 1 };
  g_autoptr (HySorting) sorting = NULL;
  g_autoptr (HyResult) unclaimed = NULL;
  g_autoptr (HyResult) timed = NULL;
  g_autofree char *advice = NULL, *reason = NULL;
  HyClaims claims = result->claims;

  claims.work = HY_NO_CLAIM;
  unclaimed = hy_verify_revision (result, hy_plan_ref (result->plan), &claims);
  if (has_moves && request->any_sound && hy_work_penalty (result) == 0)
    return g_steal_pointer (&unclaimed);
  problem.trains = queued != NULL ? queued : problem.trains;
  sorting = hy_sorting_solve (&problem, goal, context);
  timed = time_by (unclaimed, sorting, context);
  if (has_moves && is_better (unclaimed, timed))
    hy_result_take (&timed, hy_result_ref (unclaimed));
  if (request->advises && hy_work_penalty (timed) > 0)
    advice = hy_sorting_advise (&problem, longest_delay (timed), context);
  if (timed->replay == NULL)
    reason = g_strjoin (" ", sorting->reason, advice, NULL);
  /* A queue is not kept with the plan, so nothing may be claimed that holds only for it. */
  claims.work = (HyClaim){ queued != NULL ? HY_STATUS_UNKNOWN : sorting->status,
                           queued != NULL ? 0 : sorting->bound,
                           .reason = reason != NULL ? reason : advice, .point = HY_NONE };
  return hy_verify_revision (timed, hy_plan_ref (timed->plan), &claims);
}

HyResult *
hy_work_add_bound (const HyResult *result)
{
  HySolveContext no_time = hy_solve_context_for_work (0);
  g_autoptr (HySorting) sorting = hy_sorting_solve (result->sorting, HY_LEAST_WORK, &no_time);
  HyClaims claims = result->claims;

  claims.work = (HyClaim){ HY_STATUS_FEASIBLE, sorting->bound, .point = HY_NONE };
  return hy_verify_revision (result, hy_plan_ref (result->plan), &claims);
}
