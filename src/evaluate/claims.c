/* Holds each claim against its solution. The sequence and the schedule describe the yard and are
 * not the plan's timetable, so a fault in them withdraws a claim and is no violation. */
#include "evaluate/evaluator.h"

/* For a solution that the claim speaks of. */
static void
hold (HyResult *result, HyClaim *claim, gint64 value)
{
  if (claim->bound > value) {
    hy_claim_fail (
        claim, HY_STATUS_FEASIBLE, HY_NONE,
        g_strdup (_ (
            "Internal error: a bound lay above the plan that it is for, so nothing is claimed. The plan itself was checked.")));
    claim->bound = 0;
    result->had_false_bound = TRUE;
  } else {
    claim->status = claim->bound == value ? HY_STATUS_OPTIMAL : HY_STATUS_FEASIBLE;
  }
}

typedef struct {
  int station;
  HyLoad load;
} DirectTrain;

static int
compare_direct_trains (gconstpointer a, gconstpointer b)
{
  const DirectTrain *first = a, *second = b;

  return first->station != second->station ? first->station - second->station
                                           : hy_load_compare (first->load, second->load);
}

/* Whether the full-train rule leaves out plans that break no limit, and whether this is one. */
static void
find_full_trains (const HyResult *result, HyDirection direction, gboolean *restricts,
                  gboolean *is_left_out)
{
  const HyTraffic *traffic = result->traffic;
  g_autoptr (GArray) asked = g_array_new (FALSE, FALSE, sizeof (DirectTrain));
  g_autoptr (GArray) run = g_array_new (FALSE, FALSE, sizeof (DirectTrain));
  guint matched = 0;

  for (int p = 0; p < hy_network_n_points (result->scenario->network); p++) {
    g_autoptr (GArray) loads = NULL;

    if (hy_load_fits (traffic->load[direction][p], traffic->max_load))
      continue;
    loads = hy_traffic_trainloads (traffic, direction, p);
    *restricts |= g_array_index (loads, HyLoad, loads->len - 1).cars < traffic->max_load.cars ||
                  traffic->sizes_differ;
    for (guint k = 0; k + 1 < loads->len; k++)
      g_array_append_vals (asked, &((DirectTrain){ p, g_array_index (loads, HyLoad, k) }), 1);
  }
  HY_FOR_EACH_TRAIN (t, result->plan, direction)
    if (hy_train_n_stops (hy_result_train (result, t)) == 1)
      g_array_append_vals (run,
                           &((DirectTrain){ hy_train_stop (hy_result_train (result, t), 0)->station,
                                            hy_result_run (result, t)->load }),
                           1);
  g_array_sort (asked, compare_direct_trains);
  g_array_sort (run, compare_direct_trains);
  for (guint k = 0; k < run->len && matched < asked->len; k++)
    matched += compare_direct_trains (&g_array_index (run, DirectTrain, k),
                                      &g_array_index (asked, DirectTrain, matched)) == 0;
  *is_left_out = matched < asked->len;
}

static void
evaluate_routes (HyResult *result, HyDirection direction)
{
  HyClaim *claim = &result->claims.routes[direction];
  gboolean restricts = FALSE, is_left_out = FALSE, is_routed = result->plan->routed[direction];

  if (result->traffic == NULL || (!is_routed && claim->status == HY_STATUS_ABSENT))
    return;
  if (result->scenario->train_rules.split == HY_SPLIT_NEEDED)
    find_full_trains (result, direction, &restricts, &is_left_out);
  result->lacks_full_trains |= is_left_out;
  /* A station that no train can serve is at fault under any rule. */
  claim->scope &= ~HY_SCOPE_FULL_TRAINS;
  claim->scope |= restricts && claim->point == HY_NONE ? HY_SCOPE_FULL_TRAINS : 0;
  if (!is_routed) {
    claim->status = hy_status_has_solution (claim->status) ? HY_STATUS_UNKNOWN : claim->status;
  } else if (result->breaks_rules[direction] || is_left_out) {
    /* The bound is for other plans, and this one may well undercut it. */
    claim->status = HY_STATUS_FEASIBLE;
    claim->bound = claim->bound < result->cost[direction] ? claim->bound : 0;
  } else {
    hold (result, claim, result->cost[direction]);
  }
}

static gboolean
is_valid_order (const HyYard *yard, const GArray *order)
{
  int n = (int) order->len;
  g_autofree int *place = g_new0 (int, n + 1);

  if (n != hy_yard_n_trains (yard))
    return FALSE;
  for (int k = 0; k < n; k++) {
    int train = g_array_index (order, int, k);

    if (train < 0 || train >= n || place[train] != 0)
      return FALSE;
    place[train] = k + 1;
  }
  for (guint k = 0; k < yard->transfers->len; k++)
    if (place[hy_yard_transfer (yard, k)->inbound] > place[hy_yard_transfer (yard, k)->outbound])
      return FALSE;
  return TRUE;
}

static gboolean
evaluate_sequence (HyResult *result, GError **error)
{
  const GArray *order = result->plan->sequence;

  if (order == NULL && !hy_status_has_solution (result->claims.sequence.status))
    return TRUE;
  if (order == NULL || !is_valid_order (result->yard, order))
    return hy_plan_refuse (
        error, MALFORMED,
        _ ("The sequence must list each train once, and after all that bring its cars."));
  result->cut_width = hy_yard_cut_width (result->yard, (int *) order->data, NULL);
  hold (result, &result->claims.sequence, result->cut_width);
  return TRUE;
}

static gboolean
keeps_windows (const HyYard *yard, const HySeconds *times)
{
  HySeconds compose = hy_yard_rules_compose_time (&yard->rules);

  for (int t = 0; t < hy_yard_n_trains (yard); t++)
    if (times[t] < yard->trains[t].earliest || times[t] > yard->trains[t].latest)
      return FALSE;
  for (guint k = 0; k < yard->transfers->len; k++) {
    const HyTransfer *transfer = hy_yard_transfer (yard, k);

    if (times[transfer->outbound] < times[transfer->inbound] + compose)
      return FALSE;
  }
  return TRUE;
}

static gboolean
evaluate_schedule (HyResult *result, GError **error)
{
  const GArray *times = result->plan->schedule;
  HyClaims *claims = &result->claims;

  if (times == NULL && !hy_status_has_solution (claims->schedule.status))
    return TRUE;
  if (times == NULL || (int) times->len != hy_yard_n_trains (result->yard))
    return hy_plan_refuse (error, MALFORMED, _ ("The schedule must give one time for each train."));
  result->schedule_peak = hy_yard_peak (result->yard, (HySeconds *) times->data);
  if (hy_status_has_failed (claims->schedule.status))
    return TRUE;
  if (!keeps_windows (result->yard, (HySeconds *) times->data) ||
      result->schedule_peak > result->yard->rules.capacity) {
    hy_claim_fail (
        &claims->schedule, HY_STATUS_UNKNOWN, HY_NONE,
        g_strdup (_ (
            "The schedule no longer keeps the trains’ times or the yard’s capacity. Solve again.")));
    return TRUE;
  }
  if (claims->least_peak == HY_NONE || claims->least_peak > result->schedule_peak)
    claims->least_peak = result->schedule_peak;
  hold (result, &claims->schedule, claims->least_peak);
  return TRUE;
}

gboolean
hy_evaluate_claims (HyResult *result, GError **error)
{
  evaluate_routes (result, HY_INBOUND);
  evaluate_routes (result, HY_OUTBOUND);
  return evaluate_sequence (result, error) && evaluate_schedule (result, error);
}

void
hy_evaluate_work_claim (HyResult *result)
{
  HyClaim *claim = &result->claims.work;

  if (result->sorting == NULL || !hy_result_is_timed (result)) {
    hy_claim_assign (claim, &HY_NO_CLAIM);
  } else if (result->replay == NULL) {
    claim->status = hy_status_has_failed (claim->status) ? claim->status : HY_STATUS_UNKNOWN;
  } else if (result->violations->len > result->n_route_violations) {
    /* The bound is for sortings that break nothing, and this one may well undercut it. */
    claim->status = HY_STATUS_FEASIBLE;
    claim->bound = claim->bound <= result->replay->work ? claim->bound : 0;
  } else {
    hold (result, claim, result->replay->work);
  }
}

void
hy_evaluate_night_claim (HyResult *result)
{
  HyClaim *claim = &result->claims.night;
  gboolean denies_all = claim->status == HY_STATUS_INFEASIBLE;

  if (claim->status == HY_STATUS_ABSENT)
    return;
  if (!hy_result_is_timed (result) || !hy_result_is_sound (result)) {
    claim->status = denies_all ? claim->status : HY_STATUS_UNKNOWN;
  } else if (result->lacks_full_trains && (claim->scope & HY_SCOPE_FULL_TRAINS)) {
    /* The claim is for other plans, and this one may well undercut it. */
    hy_claim_assign (claim, &HY_NO_CLAIM);
  } else {
    claim->bound = denies_all ? HY_UNLIMITED + 1 : claim->bound;
    hold (result, claim, hy_result_cost (result));
  }
}
