#include "solve/night/replan/change-study.h"

#include "solve/night/replan/fit.h"
#include "solve/night/replan/steps.h"
#include "solve/night/replan/times.h"
#include "solve/night/sorting/work.h"
#include "solve/night/stages.h"
#include "solve/night/verify.h"

#define ENDS_SHARE 0.5
#define SEARCH_SHARE 0.4
#define MOST_SECONDS_FOR_TIMES 0.3

static HyStudyPoint *
point_at (const HyStudy *study, guint index)
{
  return &g_array_index (study->points, HyStudyPoint, index);
}

static gboolean
is_as_good (const HyStudyPoint *point, const HyStudyPoint *other)
{
  gint64 harm = hy_work_penalty (point->result) - hy_work_penalty (other->result);

  return harm < 0 || (harm == 0 && point->value <= other->value &&
                      hy_result_cost (point->result) <= hy_result_cost (other->result));
}

static int
compare_values (gconstpointer a, gconstpointer b)
{
  return ((const HyStudyPoint *) a)->value - ((const HyStudyPoint *) b)->value;
}

/* Keeps only the points that no other beats in both changes and cost. */
static void
offer (HyStudy *study, const HyNight *night, const HyResult *found)
{
  g_auto (HyClaims) claims = hy_claims_of_routes (&night->result->claims);
  g_autoptr (HyResult) result = hy_verify_revision (found, hy_plan_ref (found->plan), &claims);
  g_autoptr (HyChanges) changes = hy_changes_new (night->earlier, result->plan);
  HyStudyPoint point = { hy_changes_count (changes), result };

  for (guint k = 0; k < study->points->len; k++)
    if (is_as_good (point_at (study, k), &point))
      return;
  for (guint k = study->points->len; k-- > 0;)
    if (is_as_good (&point, point_at (study, k)))
      g_array_remove_index (study->points, k);
  hy_study_add (study, point.value, result);
  g_array_sort (study->points, compare_values);
}

static void
announce (const HyStudy *study, const HyStudyRequest *request)
{
  if (request->on_change != NULL)
    request->on_change (study, request->data);
}

static void
search_from (HyStudy *study, const HyNight *night, const HyResult *start,
             const HySolveContext *context)
{
  HyFewChanges request = hy_night_few_changes (night);
  g_autoptr (GPtrArray) results = NULL;

  request.all_steps = TRUE;
  results = hy_fit (night->instance, start, &request, context);
  for (guint k = 0; k < results->len; k++)
    offer (study, night, results->pdata[k]);
}

static void
keep_times (HyStudy *study, const HyPlan *earlier, const HySolveContext *context)
{
  for (guint k = 0; k < study->points->len; k++) {
    HySolveContext share = hy_solve_context_share (context, 1.0 / (study->points->len - k));
    HyResult **result = &point_at (study, k)->result;

    share = hy_solve_context_within (&share, MOST_SECONDS_FOR_TIMES);
    hy_result_take (result, hy_times_keep (*result, earlier, FALSE, &share));
    if ((*result)->replay != NULL)
      hy_result_take (result, hy_work_add_bound (*result));
  }
}

HyStudy *
hy_change_study_solve (HyScenario *scenario, const HyStudyRequest *request,
                       const HySolveContext *context, GError **error)
{
  HyNightRequest replanning = { HY_GOAL_NIGHT, .start = request->start, .fewest_changes = TRUE };
  HySolveContext share = hy_solve_context_share (context, ENDS_SHARE);
  g_auto (HyNight) night = { .is_trade_off = TRUE };
  HyStudy *study;

  if (!hy_night_init (&night, scenario, &replanning, error))
    return NULL;
  hy_night_run_stages (&night, &share);
  study = hy_study_new (HY_STUDY_CHANGES, request->direction);
  if (night.afresh == NULL) {
    hy_study_add (study, 0, night.result);
    return study;
  }
  offer (study, &night, night.result);
  if (hy_result_is_timed (night.afresh))
    offer (study, &night, night.afresh);
  announce (study, request);
  for (int end = 0; end < 2 && hy_instance_can_time (night.instance); end++) {
    share = hy_solve_context_share (context, end == 0 ? SEARCH_SHARE : 1.5 * SEARCH_SHARE);
    search_from (study, &night, end == 0 ? night.result : night.afresh, &share);
    announce (study, request);
  }
  keep_times (study, night.earlier, context);
  return study;
}
