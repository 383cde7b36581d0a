/* Holds the cars' assignment against the shipments and the stops, and derives the yard from it. */
#include "model/checker.h"

#include <glib/gi18n-lib.h>

/* Cars that the assignment or a stop puts on a train at a station. */
typedef struct {
  int train, station, cars;
} Loading;

static gboolean
is_side_valid (const HyChecker *checker, HyDirection direction, int station, int train)
{
  if (!hy_checker_is_point (checker, station))
    return FALSE;
  if (train == HY_NONE)
    return hy_scenario_stop_of (checker->scenario, station) == checker->scenario->hub;
  return hy_checker_is_train (checker, direction, train);
}

static gboolean
check_groups (const HyChecker *checker, GError **error)
{
  const HyPlan *plan = checker->plan;

  if (!hy_status_has_solution (plan->routing[HY_INBOUND].status) ||
      !hy_status_has_solution (plan->routing[HY_OUTBOUND].status))
    return hy_checker_refuse (error,
                              _ ("The plan assigns cars, but lacks the routes of a direction."));
  for (guint k = 0; k < plan->cars->len; k++) {
    const HyCarGroup *group = &g_array_index (plan->cars, HyCarGroup, k);

    if (group->cars < 1 || !is_side_valid (checker, HY_INBOUND, group->from, group->inbound) ||
        !is_side_valid (checker, HY_OUTBOUND, group->to, group->outbound))
      return hy_checker_refuse (
          error,
          _ ("Entry %u of the car list lacks its cars, a station or a train of the right direction."),
          k + 1);
  }
  return TRUE;
}

static void
check_against_shipments (HyChecker *checker)
{
  const GArray *groups = checker->plan->cars, *ordered = checker->traffic->shipments;
  g_autoptr (GArray) listed = g_array_new (FALSE, FALSE, sizeof (HyShipment));
  g_autoptr (GArray) carried = NULL;

  for (guint k = 0; k < groups->len; k++) {
    const HyCarGroup *group = &g_array_index (groups, HyCarGroup, k);
    HyShipment shipment = { group->from, group->to, group->cars };

    g_array_append_val (listed, shipment);
  }
  carried = hy_shipments_merge (listed);
  for (guint c = 0, o = 0; c < carried->len || o < ordered->len;) {
    const HyShipment beyond = { G_MAXINT, G_MAXINT, 0 };
    HyShipment has = c < carried->len ? g_array_index (carried, HyShipment, c) : beyond;
    HyShipment wants = o < ordered->len ? g_array_index (ordered, HyShipment, o) : beyond;
    int side = has.from != wants.from ? has.from - wants.from : has.to - wants.to;
    HyShipment pair = side < 0 ? has : wants;
    int has_cars = side <= 0 ? has.cars : 0, wanted_cars = side >= 0 ? wants.cars : 0;

    if (has_cars != wanted_cars)
      hy_checker_report (
          checker, HY_VIOLATION_SERVICE, HY_NONE, pair.from, ABS (has_cars - wanted_cars),
          _ ("Cars from %s to %s: the plan carries %d, but the shipments add up to %d."),
          hy_checker_label (checker, pair.from), hy_checker_label (checker, pair.to), has_cars,
          wanted_cars);
    c += side <= 0;
    o += side >= 0;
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
check_against_stops (HyChecker *checker)
{
  const HyPlan *plan = checker->plan;
  g_autoptr (GArray) loadings = g_array_new (FALSE, FALSE, sizeof (Loading));
  int balance = 0;

  for (guint k = 0; k < plan->cars->len; k++) {
    const HyCarGroup *group = &g_array_index (plan->cars, HyCarGroup, k);

    add_loading (loadings, group->inbound, hy_scenario_stop_of (plan->scenario, group->from),
                 group->cars);
    add_loading (loadings, group->outbound, hy_scenario_stop_of (plan->scenario, group->to),
                 group->cars);
  }
  for (int t = 0; t < hy_plan_n_trains (plan); t++) {
    const HyTrain *train = hy_plan_train (plan, t);

    for (guint k = 0; k < train->stops->len; k++)
      add_loading (loadings, t, hy_train_stop (train, k)->station, -hy_train_stop (train, k)->cars);
  }
  g_array_sort (loadings, compare_loadings);
  for (guint k = 0; k < loadings->len; k++) {
    const Loading *loading = &g_array_index (loadings, Loading, k);

    balance += loading->cars;
    if (k + 1 < loadings->len && compare_loadings (loading, loading + 1) == 0)
      continue;
    if (balance != 0)
      hy_checker_report (
          checker, HY_VIOLATION_SERVICE, loading->train, loading->station, ABS (balance),
          _ ("The cars assigned to %s at %s differ from those of its stop."),
          hy_plan_train (plan, loading->train)->id, hy_checker_label (checker, loading->station));
    balance = 0;
  }
}

static HySeconds
earliest_arrival (const HyChecker *checker, const HyTrain *train)
{
  const HyTrainRules *rules = &checker->scenario->train_rules;
  HySeconds now = 0;

  for (guint k = 0; k < train->stops->len; k++) {
    const HyStop *stop = hy_train_stop (train, k);

    now = MAX (now, checker->traffic->ready[stop->station]) + hy_train_rules_couple_time (rules) +
          hy_train_rules_run_time (rules, stop->leg);
  }
  return now;
}

static HySeconds
latest_departure (const HyChecker *checker, const HyTrain *train)
{
  const HyTrainRules *rules = &checker->scenario->train_rules;
  HySeconds latest = HY_UNLIMITED, on_the_way = 0;

  for (guint k = 0; k < train->stops->len; k++) {
    const HyStop *stop = hy_train_stop (train, k);
    HySeconds due = checker->traffic->due[stop->station];

    on_the_way += hy_train_rules_run_time (rules, stop->leg) + hy_train_rules_couple_time (rules);
    if (due < HY_UNLIMITED)
      latest = MIN (latest, due - on_the_way);
  }
  return latest;
}

static HyYard *
derive_yard (const HyChecker *checker)
{
  const HyPlan *plan = checker->plan;
  int hub = checker->scenario->hub;
  HyYard *yard =
      hy_yard_new (&plan->scenario->yard_rules, (int) plan->routing[HY_INBOUND].trains->len,
                   (int) plan->routing[HY_OUTBOUND].trains->len);

  for (guint k = 0; k < plan->cars->len; k++) {
    const HyCarGroup *group = &g_array_index (plan->cars, HyCarGroup, k);

    if (group->inbound != HY_NONE && group->outbound != HY_NONE)
      hy_yard_add_transfer (yard, group->inbound, group->outbound, group->cars);
    else if (group->inbound != HY_NONE)
      yard->trains[group->inbound].latest = checker->traffic->due[hub];
    else if (group->outbound != HY_NONE)
      yard->trains[group->outbound].earliest = checker->traffic->ready[hub];
  }
  hy_yard_merge_transfers (yard);
  for (int t = 0; t < hy_yard_n_trains (yard); t++) {
    const HyTrain *train = hy_plan_train (plan, t);

    g_free (yard->trains[t].id);
    yard->trains[t].id = g_strdup (train->id);
    yard->trains[t].cars = train->cars;
    if (t < yard->n_inbound)
      yard->trains[t].earliest = earliest_arrival (checker, train);
    else
      yard->trains[t].latest = latest_departure (checker, train);
  }
  return yard;
}

gboolean
hy_checker_cars (HyChecker *checker, GError **error)
{
  if (checker->plan->cars == NULL)
    return TRUE;
  if (!check_groups (checker, error))
    return FALSE;
  check_against_shipments (checker);
  check_against_stops (checker);
  checker->plan->yard = derive_yard (checker);
  return TRUE;
}
