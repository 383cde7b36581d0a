/* Holds the cars' assignment against the shipments and the stops, and derives the yard from it. */
#include "evaluate/evaluator.h"

/* Cars that the assignment or a stop puts on a train at a station. */
typedef struct {
  int train, station, cars;
} Loading;

static gboolean
is_side_valid (const HyResult *result, HyDirection direction, int station, int train)
{
  if (!hy_result_has_point (result, station))
    return FALSE;
  if (train == HY_NONE)
    return hy_scenario_stop_of (result->scenario, station) == result->scenario->hub ||
           !result->plan->routed[direction];
  return hy_result_has_train (result, direction, train);
}

static gboolean
is_shipment_valid (const HyResult *result, const HyCarGroup *group)
{
  const HyCarGroup *orders = result->traffic->orders;

  return group->shipment == HY_NONE ||
         (group->shipment >= 0 && group->shipment < (int) result->scenario->shipments->len &&
          orders[group->shipment].from == group->from && orders[group->shipment].to == group->to);
}

gboolean
hy_evaluate_groups (const HyResult *result, GError **error)
{
  const HyPlan *plan = result->plan;

  if (plan->cars == NULL)
    return TRUE;
  if (!plan->routed[HY_INBOUND] && !plan->routed[HY_OUTBOUND])
    return hy_plan_refuse (error, MALFORMED,
                           _ ("The plan assigns cars, but lacks the routes of a direction."));
  for (guint k = 0; k < plan->cars->len; k++) {
    const HyCarGroup *group = hy_plan_group (plan, k);

    if (group->cars < 1 || !is_shipment_valid (result, group) ||
        !is_side_valid (result, HY_INBOUND, group->from, group->rides[HY_INBOUND]) ||
        !is_side_valid (result, HY_OUTBOUND, group->to, group->rides[HY_OUTBOUND]))
      return hy_plan_refuse (
          error, MALFORMED,
          _ ("Entry %u of the car list lacks its cars, a station or a train of the right direction."),
          k + 1);
  }
  return TRUE;
}

static void
report_carried (HyResult *result, const HyCarGroup *group, int carried, int ordered)
{
  if (carried != ordered)
    hy_result_violate (
        result, HY_VIOLATION_SERVICE, HY_NONE, group->from, ABS (carried - ordered),
        _ ("Cars from %s to %s: the plan carries %d, but the shipments add up to %d."),
        hy_result_label (result, group->from), hy_result_label (result, group->to), carried,
        ordered);
}

static void
check_against_shipments (HyResult *result)
{
  const HyTraffic *traffic = result->traffic;
  g_autofree int *carried = g_new0 (int, result->scenario->shipments->len + 1);

  for (guint k = 0; k < result->plan->cars->len; k++) {
    const HyCarGroup *group = hy_plan_group (result->plan, k);

    if (group->shipment == HY_NONE || traffic->orders[group->shipment].cars == 0)
      report_carried (result, group, group->cars, 0);
    else
      carried[traffic->cars[group->shipment].shipment] += group->cars;
  }
  for (guint k = 0; k < traffic->groups->len; k++) {
    const HyCarGroup *ordered = &g_array_index (traffic->groups, HyCarGroup, k);

    report_carried (result, ordered, carried[ordered->shipment], ordered->cars);
  }
}

static int
compare_loadings (gconstpointer a, gconstpointer b)
{
  const Loading *first = a, *second = b;

  return first->train != second->train ? first->train - second->train
                                       : first->station - second->station;
}

static void
add_loading (GArray *loadings, int train, int station, int cars)
{
  Loading loading = { train, station, cars };

  if (train != HY_NONE)
    g_array_append_val (loadings, loading);
}

static void
check_against_stops (HyResult *result)
{
  const HyPlan *plan = result->plan;
  g_autoptr (GArray) loadings = g_array_new (FALSE, FALSE, sizeof (Loading));
  int balance = 0;

  for (guint k = 0; k < plan->cars->len; k++) {
    const HyCarGroup *group = hy_plan_group (plan, k);

    add_loading (loadings, group->rides[HY_INBOUND],
                 hy_scenario_stop_of (plan->scenario, group->from), group->cars);
    add_loading (loadings, group->rides[HY_OUTBOUND],
                 hy_scenario_stop_of (plan->scenario, group->to), group->cars);
  }
  for (int t = 0; t < hy_plan_n_trains (plan); t++) {
    const HyTrain *train = hy_plan_train (plan, t);

    for (int k = 0; k < hy_train_n_stops (train); k++)
      add_loading (loadings, t, hy_train_stop (train, k)->station, -hy_train_stop (train, k)->cars);
  }
  g_array_sort (loadings, compare_loadings);
  for (guint k = 0; k < loadings->len; k++) {
    const Loading *loading = &g_array_index (loadings, Loading, k);

    balance += loading->cars;
    if (k + 1 < loadings->len && compare_loadings (loading, loading + 1) == 0)
      continue;
    if (balance != 0)
      hy_result_violate (result, HY_VIOLATION_SERVICE, loading->train, loading->station,
                         ABS (balance),
                         _ ("The cars assigned to %s at %s differ from those of its stop."),
                         hy_result_train_label (result, loading->train),
                         hy_result_label (result, loading->station));
    balance = 0;
  }
}

static HyTimeSegment
time_route (const HyResult *result, int number)
{
  const HyTrain *train = hy_result_train (result, number);
  const HyCallFigures *calls = hy_result_run (result, number)->calls;
  HySeconds couple = hy_train_rules_couple_time (&result->scenario->train_rules);
  HyTimeSegment route = HY_EMPTY_SEGMENT;

  for (guint k = 0; k < train->calls->len; k++)
    route = hy_time_segment_merge (
        route, calls[k].run_time + (k > 0 ? calls[k - 1].turn : 0),
        hy_train_call (train, k) == hy_train_hub_call (train)
            ? HY_EMPTY_SEGMENT
            : hy_time_segment_of_call (couple, calls[k].ready, calls[k].due));
  return route;
}

static void
add_own_cars (HyYard *yard, const HyCarGroup *group, const HyCar *car)
{
  int inbound = group->rides[HY_INBOUND], outbound = group->rides[HY_OUTBOUND];

  if (inbound != HY_NONE)
    yard->trains[inbound].latest = MIN (yard->trains[inbound].latest, car->due);
  if (outbound != HY_NONE)
    yard->trains[outbound].earliest = MAX (yard->trains[outbound].earliest, car->ready);
}

static HyYard *
derive_yard (const HyResult *result)
{
  const HyPlan *plan = result->plan;
  HyYard *yard = hy_yard_new (&plan->scenario->yard_rules, hy_plan_count_trains (plan, HY_INBOUND),
                              hy_plan_count_trains (plan, HY_OUTBOUND));

  for (guint k = 0; k < plan->cars->len; k++) {
    const HyCarGroup *group = hy_plan_group (plan, k);

    if (group->rides[HY_INBOUND] != HY_NONE && group->rides[HY_OUTBOUND] != HY_NONE)
      hy_yard_add_transfer (yard, group->rides[HY_INBOUND], group->rides[HY_OUTBOUND], group->cars);
    else if (group->shipment != HY_NONE)
      add_own_cars (yard, group, &result->traffic->cars[group->shipment]);
  }
  hy_yard_merge_transfers (yard);
  for (int t = 0; t < hy_yard_n_trains (yard); t++) {
    g_free (yard->trains[t].id);
    yard->trains[t].id = g_strdup (hy_result_train_label (result, t));
    yard->trains[t].cars = hy_result_run (result, t)->load.cars;
    if (t < yard->n_inbound)
      yard->trains[t].earliest = time_route (result, t).earliest_end;
    else
      yard->trains[t].latest = time_route (result, t).latest_start;
  }
  return yard;
}

void
hy_evaluate_cars (HyResult *result)
{
  if (result->plan->cars == NULL)
    return;
  check_against_shipments (result);
  check_against_stops (result);
  if (result->plan->routed[HY_INBOUND] && result->plan->routed[HY_OUTBOUND])
    result->yard = derive_yard (result);
}
