#include "solve/night/studies.h"

#include <glib/gi18n-lib.h>

#include "solve/night/assembly.h"
#include "solve/night/completion.h"
#include "solve/night/trade-off.h"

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
add_point (const Studying *studying, int value, HyPlan *plan)
{
  hy_study_add (studying->study, value, plan);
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
static HyPlan *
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
    g_autoptr (HyPlan) plan = NULL;

    if (hy_solve_context_should_stop (studying->context))
      break;
    plan = route_fleet (studying, fleet, ABS (last - fleet) + 1 + n_later, error);
    if (plan == NULL)
      return FALSE;
    add_point (studying, fleet, plan);
    if (named == 0 && !hy_status_has_solution (plan->routing[studying->request->direction].status))
      break;
  }
  return TRUE;
}

/* Routes that are the cheapest of any fleet are so of their own, and their bound holds for it. */
static void
add_cheapest_fleet (const Studying *studying, const HyRouting *routing)
{
  int fleet = (int) routing->trains->len;
  g_autoptr (HyScenario) scenario = with_fleet (studying, fleet);
  g_autoptr (HyPlan) plan = hy_plan_new (scenario);

  hy_assembly_copy_routing (plan, studying->request->direction, routing);
  hy_assembly_check (plan);
  add_point (studying, fleet, plan);
}

static gboolean
study_fleets (const Studying *studying, GError **error)
{
  const HyStudyRequest *request = studying->request;
  int fewest = request->fewest_trains, most = request->most_trains, cheapest;
  g_autoptr (HyPlan) plan = NULL;

  if (fewest > 0 && most > 0)
    return try_fleets (studying, fewest, most, 1, 0, error);
  plan = route_fleet (studying, 0, FLEETS_ABOVE, error);
  if (plan == NULL)
    return FALSE;
  cheapest = (int) plan->routing[request->direction].trains->len;
  if (cheapest == 0) {
    /* No traffic or no routes: the one point says which. */
    add_point (studying, 0, plan);
    return TRUE;
  }
  if (fewest == 0)
    fewest = MAX ((most > 0 ? MIN (most, cheapest) : cheapest) - FLEETS_BELOW, 1);
  if (most == 0)
    most = MIN (MAX (fewest, cheapest) + FLEETS_ABOVE, HY_MAX_TRAINS);
  if (cheapest >= fewest && cheapest <= most)
    add_cheapest_fleet (studying, &plan->routing[request->direction]);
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
    g_autoptr (HyPlan) plan = NULL;

    scenario->hub = request->hubs[k];
    hub->served_via = HY_NONE;
    hub->transfer_minutes = 0;
    plan = hy_night_solve (scenario, &whole_night, &share, error);
    if (plan == NULL)
      return FALSE;
    add_point (studying, request->hubs[k], plan);
  }
  return TRUE;
}

HyStudy *
hy_study_solve (HyScenario *scenario, const HyStudyRequest *request, const HySolveContext *context,
                GError **error)
{
  g_autoptr (HyStudy) study = NULL;
  Studying studying = { scenario, request, context };

  if (scenario->yard != NULL) {
    g_set_error_literal (error, HY_SOLVE_ERROR, HY_SOLVE_ERROR_UNSUPPORTED,
                         _ ("A yard file has no network, so there is nothing to route."));
    return NULL;
  }
  if (request->kind == HY_STUDY_PEAK)
    return hy_trade_off_solve (scenario, request, context, error);
  studying.study = study = hy_study_new (request->kind, request->direction);
  if (request->kind == HY_STUDY_FLEET ? study_fleets (&studying, error)
                                      : study_hubs (&studying, error))
    return g_steal_pointer (&study);
  return NULL;
}

/* Whether `current` was made for the same night as far as this direction's routes can tell. */
static gboolean
can_lend_routes (const HyPlan *current, const HyScenario *scenario, HyDirection direction)
{
  g_autoptr (HyScenario) alike = NULL;
  g_autofree char *theirs = NULL, *ours = NULL;

  if (current == NULL || !hy_status_has_solution (current->routing[direction].status))
    return FALSE;
  alike = hy_scenario_copy (current->scenario);
  alike->train_rules.fleet[!direction] = scenario->train_rules.fleet[!direction];
  theirs = hy_scenario_fingerprint (alike);
  ours = hy_scenario_fingerprint (scenario);
  return g_str_equal (theirs, ours);
}

static gboolean
fill_direction (HyPlan *plan, HyDirection direction, const HyPlan *current,
                const HySolveContext *context, GError **error)
{
  HyNightRequest request = { .goal = HY_GOAL_ROUTES, .direction = direction, .pins = current };
  g_autoptr (HyPlan) solved = NULL;

  if (can_lend_routes (current, plan->scenario, direction)) {
    hy_assembly_copy_routing (plan, direction, &current->routing[direction]);
    return TRUE;
  }
  solved = hy_night_solve (plan->scenario, &request, context, error);
  if (solved != NULL)
    hy_assembly_copy_routing (plan, direction, &solved->routing[direction]);
  return solved != NULL;
}

HyPlan *
hy_study_adopt (const HyPlan *point, const HyPlan *current, const HySolveContext *context,
                GError **error)
{
  g_autoptr (HyPlan) plan = hy_plan_copy (point);

  if (hy_plan_is_timed (plan)) {
    if (plan->sequence.status == HY_STATUS_ABSENT)
      hy_completion_add_yard_stages (plan);
    return g_steal_pointer (&plan);
  }
  for (HyDirection d = 0; d < HY_N_DIRECTIONS; d++) {
    if (plan->routing[d].status == HY_STATUS_ABSENT &&
        !fill_direction (plan, d, current, context, error))
      return NULL;
    if (!hy_status_has_solution (plan->routing[d].status)) {
      g_set_error_literal (error, HY_SOLVE_ERROR, HY_SOLVE_ERROR_OVERRIDE, plan->routing[d].reason);
      return NULL;
    }
  }
  hy_assembly_rename_trains (plan);
  return hy_completion_run (plan, FALSE, error) ? g_steal_pointer (&plan) : NULL;
}
