#include "solve/night/studies.h"

#include <glib/gi18n-lib.h>

#include "solve/night/completion.h"
#include "solve/night/replan/change-study.h"
#include "solve/night/replan/names.h"
#include "solve/night/sorting/track-study.h"
#include "solve/night/trade-off.h"
#include "solve/night/verify.h"

/* The fleets that are tried without a given range: a few below the cheapest, and more above. */
#define FLEETS_BELOW 4
#define FLEETS_ABOVE 7

typedef struct {
  HyScenario *scenario;
  const HyStudyRequest *request;
  const HySolveContext *context;
  HyStudy *study;
} Studying;

static int
compare_values (gconstpointer a, gconstpointer b)
{
  return ((const HyStudyPoint *) a)->value - ((const HyStudyPoint *) b)->value;
}

static void
add_point (const Studying *studying, int value, HyResult *result)
{
  hy_study_add (studying->study, value, result);
  if (studying->study->kind == HY_STUDY_FLEET)
    g_array_sort (studying->study->points, compare_values);
  if (studying->request->on_change != NULL)
    studying->request->on_change (studying->study, studying->request->data);
}

static HyScenario *
with_fleet (const Studying *studying, int fleet)
{
  HyScenario *scenario = hy_scenario_copy (studying->scenario);

  scenario->train_rules.fleet[studying->request->direction] = fleet;
  return scenario;
}

/* In its part of the time left, which `n_runs` must share. */
static HyResult *
route_fleet (const Studying *studying, int fleet, int n_runs, GError **error)
{
  g_autoptr (HyScenario) scenario = with_fleet (studying, fleet);
  HyNightRequest request = { .goal = HY_GOAL_ROUTES, .direction = studying->request->direction };
  HySolveContext share = hy_solve_context_share (studying->context, 1.0 / n_runs);

  return hy_night_solve (scenario, &request, &share, error);
}

/* Steps from `first` to `last`. Leaves out the fleets beyond one that has no routes, unless the
 * request names them. `n_later` runs come after these. */
static gboolean
try_fleets (const Studying *studying, int first, int last, int step, int n_later, GError **error)
{
  int named = step < 0 ? studying->request->fewest_trains : studying->request->most_trains;

  for (int fleet = first; (last - fleet) * step >= 0; fleet += step) {
    g_autoptr (HyResult) result = NULL;

    if (hy_solve_context_should_stop (studying->context))
      break;
    result = route_fleet (studying, fleet, ABS (last - fleet) + 1 + n_later, error);
    if (result == NULL)
      return FALSE;
    add_point (studying, fleet, result);
    if (named == 0 && !result->plan->routed[studying->request->direction])
      break;
  }
  return TRUE;
}

/* Routes that are the cheapest of any fleet are so of their own, and their bound holds for it. */
static void
add_cheapest_fleet (const Studying *studying, const HyResult *cheapest)
{
  int fleet = hy_result_n_trains (cheapest);
  g_autoptr (HyScenario) scenario = with_fleet (studying, fleet);
  g_autoptr (HyResult) result =
      hy_verify (hy_plan_copy_for (cheapest->plan, scenario), &cheapest->claims);

  add_point (studying, fleet, result);
}

static gboolean
study_fleets (const Studying *studying, GError **error)
{
  const HyStudyRequest *request = studying->request;
  int fewest = request->fewest_trains, most = request->most_trains, cheapest;
  g_autoptr (HyResult) result = NULL;

  if (fewest > 0 && most > 0)
    return try_fleets (studying, fewest, most, 1, 0, error);
  result = route_fleet (studying, 0, FLEETS_ABOVE, error);
  if (result == NULL)
    return FALSE;
  cheapest = hy_result_n_trains (result);
  if (cheapest == 0) {
    /* No traffic or no routes: the one point says which. */
    add_point (studying, 0, result);
    return TRUE;
  }
  if (fewest == 0)
    fewest = MAX ((most > 0 ? MIN (most, cheapest) : cheapest) - FLEETS_BELOW, 1);
  if (most == 0)
    most = MIN (MAX (fewest, cheapest) + FLEETS_ABOVE, HY_MAX_TRAINS);
  if (cheapest >= fewest && cheapest <= most)
    add_cheapest_fleet (studying, result);
  return try_fleets (studying, MIN (cheapest - 1, most), fewest, -1, MAX (most - cheapest, 0),
                     error) &&
         try_fleets (studying, MAX (cheapest + 1, fewest), most, 1, 0, error);
}

static gboolean
check_hubs (const Studying *studying, GError **error)
{
  const HyNetwork *network = studying->scenario->network;

  for (int k = 0; k < studying->request->n_hubs; k++) {
    int hub = studying->request->hubs[k];

    g_return_val_if_fail (hub >= 0 && hub < hy_network_n_points (network), FALSE);
    if (!hy_network_point (network, hub)->is_station) {
      g_set_error (error, HY_SOLVE_ERROR, HY_SOLVE_ERROR_UNSUPPORTED,
                   _ ("%s is a junction, and only a station can be the hub."),
                   hy_network_label (network, hub));
      return FALSE;
    }
  }
  return TRUE;
}

static gboolean
study_hubs (const Studying *studying, GError **error)
{
  const HyStudyRequest *request = studying->request;
  HyNightRequest whole_night = { .goal = HY_GOAL_NIGHT };

  if (!check_hubs (studying, error))
    return FALSE;
  for (int k = 0; k < request->n_hubs && !hy_solve_context_should_stop (studying->context); k++) {
    HySolveContext share = hy_solve_context_share (studying->context, 1.0 / (request->n_hubs - k));
    g_autoptr (HyScenario) scenario = hy_scenario_copy (studying->scenario);
    HyPoint *hub = hy_network_point (scenario->network, request->hubs[k]);
    g_autoptr (HyResult) result = NULL;

    scenario->hub = request->hubs[k];
    hub->served_via = HY_NONE;
    hub->transfer_minutes = 0;
    result = hy_night_solve (scenario, &whole_night, &share, error);
    if (result == NULL)
      return FALSE;
    add_point (studying, request->hubs[k], result);
  }
  return TRUE;
}

HyStudy *
hy_study_solve (HyScenario *scenario, const HyStudyRequest *request, const HySolveContext *context,
                GError **error)
{
  g_autoptr (HyStudy) study = NULL;
  Studying studying = { scenario, request, context };

  if (request->kind == HY_STUDY_TRACKS)
    return hy_track_study_solve (scenario, request, context, error);
  if (request->kind == HY_STUDY_PEAK && !hy_night_check_peak_goal (scenario, error))
    return NULL;
  if (scenario->yard != NULL) {
    g_set_error_literal (error, HY_SOLVE_ERROR, HY_SOLVE_ERROR_UNSUPPORTED,
                         _ ("A yard file has no network, so there is nothing to route."));
    return NULL;
  }
  if (request->kind == HY_STUDY_PEAK)
    return hy_trade_off_solve (scenario, request, context, error);
  if (request->kind == HY_STUDY_CHANGES)
    return hy_change_study_solve (scenario, request, context, error);
  studying.study = study = hy_study_new (request->kind, request->direction);
  if (request->kind == HY_STUDY_FLEET ? study_fleets (&studying, error)
                                      : study_hubs (&studying, error))
    return g_steal_pointer (&study);
  return NULL;
}

/* The routes of `current` if it was made for the same night as far as they can tell; else new. */
static HyResult *
find_routes (HyScenario *scenario, HyDirection direction, HyResult *current,
             const HySolveContext *context, GError **error)
{
  HyNightRequest request = { .goal = HY_GOAL_ROUTES, .direction = direction, .start = current };

  if (current != NULL && current->plan->routed[direction]) {
    g_autoptr (HyScenario) alike = hy_scenario_copy (current->scenario);

    alike->train_rules.fleet[!direction] = scenario->train_rules.fleet[!direction];
    if (hy_scenario_plans_alike (alike, scenario))
      return hy_result_ref (current);
  }
  return hy_night_solve (scenario, &request, context, error);
}

static gboolean
check_routed (const HyResult *result, HyDirection direction, GError **error)
{
  if (!result->plan->routed[direction])
    g_set_error_literal (error, HY_SOLVE_ERROR, HY_SOLVE_ERROR_OVERRIDE,
                         result->claims.routes[direction].reason);
  return result->plan->routed[direction];
}

static HyResult *
complete (HyResult *point, HyResult *current, const HySolveContext *context, GError **error)
{
  HyDirection given =
      point->claims.routes[HY_INBOUND].status != HY_STATUS_ABSENT ? HY_INBOUND : HY_OUTBOUND;
  g_autoptr (HyResult) other = NULL;

  if (hy_result_is_timed (point))
    return hy_result_ref (point);
  if (!check_routed (point, given, error))
    return NULL;
  other = point->claims.routes[!given].status != HY_STATUS_ABSENT
              ? hy_result_ref (point)
              : find_routes (point->scenario, !given, current, context, error);
  if (other == NULL || !check_routed (other, !given, error))
    return NULL;
  return hy_completion_join (point, other, error);
}

HyResult *
hy_study_adopt (HyResult *point, HyResult *current, const HySolveContext *context, GError **error)
{
  HyResult *whole = complete (point, current, context, error);

  if (whole == NULL)
    return NULL;
  if (current != NULL)
    hy_result_take (&whole, hy_names_inherit_result (whole, current->plan));
  /* A schedule's reason names trains. */
  if (whole->plan->sequence == NULL || (current != NULL && whole->claims.schedule.reason != NULL))
    hy_result_take (&whole, hy_completion_analyse (whole));
  return whole;
}
