#include "solve/night/replan/fit.h"

#include "solve/night/replan/times.h"
#include "solve/night/sorting/stand-in.h"
#include "solve/night/sorting/work.h"
#include "solve/night/verify.h"

/* Most changes are small, and leave a night that can still be sorted. So hope comes first. */
static const double cautions[] = { 0, 0.6, 1, 1.5 };
/* A sorting that breaks nothing is mostly found within this many seconds for each car, or not at
 * all. */
#define SORTING_SECONDS_PER_CAR 0.002

static GPtrArray *
search (const HyInstance *instance, const HyResult *start, const HyFewChanges *request,
        const HySolveContext *context)
{
  HyPlan *plan = hy_plan_copy_untimed (start->plan, instance->scenario);
  g_autoptr (HyResult) timed = NULL;

  if (request->keeps_inbound)
    hy_times_set_running (plan, request->earlier);
  timed = instance->scenario == start->scenario ? hy_verify_revision (start, plan, NULL)
                                                : hy_verify (plan, NULL);
  hy_result_take (&timed, hy_times_phase_like (timed, request->earlier, context));
  return hy_few_changes_search (instance, timed, request, context);
}

static void
replace (GPtrArray *results, guint index, HyResult *result)
{
  hy_result_unref (results->pdata[index]);
  results->pdata[index] = result;
}

static void
sort_each (GPtrArray *results, const HyResult *start, const HySolveContext *context)
{
  int cars = 0;

  for (int g = 0; g < start->sorting->n_groups; g++)
    cars += start->sorting->groups[g].cars;
  for (guint k = 0; k < results->len; k++) {
    HySolveContext share = hy_solve_context_share (context, 1.0 / (results->len - k));
    const HyResult *phased = results->pdata[k];
    g_autoptr (HyResult) unsorted =
        hy_verify (hy_plan_copy_for (phased->plan, start->scenario), NULL);

    share = hy_solve_context_within (&share, SORTING_SECONDS_PER_CAR * cars);
    replace (results, k, hy_work_solve (unsorted, &(HyWorkRequest){ .any_sound = TRUE }, &share));
  }
}

static gint64
least_penalty (const GPtrArray *results)
{
  gint64 least = G_MAXINT64;

  for (guint k = 0; k < results->len; k++)
    least = MIN (least, hy_work_penalty (results->pdata[k]));
  return least;
}

static GPtrArray *
search_and_sort (const HyInstance *instance, const HyResult *start, const HyFewChanges *request,
                 const HySolveContext *context)
{
  GPtrArray *best = g_ptr_array_new ();
  guint n = G_N_ELEMENTS (cautions);

  for (guint k = 0; k < n && least_penalty (best) > 0; k++) {
    g_autoptr (HyScenario) scenario = hy_stand_in_pose (start, cautions[k]);
    HySolveContext share = hy_solve_context_share (context, k + 1 < n ? 0.5 : 1);
    HySolveContext searching = hy_solve_context_share (&share, 0.5);
    HyInstance posed = *instance;
    GPtrArray *results;
    gboolean is_better;

    posed.scenario = scenario;
    results = search (&posed, start, request, &searching);
    sort_each (results, start, &share);
    is_better = least_penalty (results) < least_penalty (best);
    g_ptr_array_unref (is_better ? best : results);
    best = is_better ? results : best;
    if (hy_solve_context_should_stop (context))
      break;
  }
  return best;
}

GPtrArray *
hy_fit (const HyInstance *instance, const HyResult *start, const HyFewChanges *request,
        const HySolveContext *context)
{
  GPtrArray *results = start->sorting != NULL ? search_and_sort (instance, start, request, context)
                                              : search (instance, start, request, context);
  gint64 least = least_penalty (results);

  for (guint k = results->len; k-- > 0;)
    if (hy_work_penalty (results->pdata[k]) > least)
      g_ptr_array_remove_index (results, k);
    else if (request->keeps_inbound)
      replace (results, k, hy_times_release (results->pdata[k], start->plan));
  return results;
}
