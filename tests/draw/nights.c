#include "nights.h"

#include <math.h>

#include "model/check.h"
#include "model/traffic.h"
#include "support/scenarios.h"

#define TRAINS_PER_PHASE 5

static int
compare_keys (gconstpointer first, gconstpointer second, gpointer data)
{
  double a = ((double *) data)[*(const int *) first], b = ((double *) data)[*(const int *) second];

  return (a > b) - (a < b);
}

/* Returns each station's train, by point. */
static int *
add_trains (HyPlan *plan, const HyTraffic *traffic, HyDirection direction, int stops)
{
  const HyNetwork *network = plan->scenario->network;
  HyPosition hub = hy_network_point (network, plan->scenario->hub)->position;
  int n_points = hy_network_n_points (network), n = 0;
  g_autofree int *stations = g_new0 (int, n_points);
  g_autofree double *bearing = g_new0 (double, n_points);
  g_autofree double *order = g_new0 (double, n_points);
  int *train_of = g_new0 (int, n_points);

  for (int p = 0; p < n_points; p++) {
    HyPosition at = hy_network_point (network, p)->position;

    bearing[p] = atan2 (at.y - hub.y, at.x - hub.x);
    order[p] = (double) traffic->hub_distance[p] * (direction == HY_INBOUND ? -1 : 1);
    train_of[p] = HY_NONE;
    if (traffic->load[direction][p] > 0)
      stations[n++] = p;
  }
  g_qsort_with_data (stations, n, sizeof (int), compare_keys, bearing);
  for (int first = 0; first < n; first += stops) {
    HyTrain *train = hy_plan_add_train (plan, direction, NULL);
    int end = MIN (first + stops, n);

    g_qsort_with_data (stations + first, end - first, sizeof (int), compare_keys, order);
    for (int k = first; k < end; k++) {
      hy_train_add_stop (train, stations[k], traffic->load[direction][stations[k]]);
      train_of[stations[k]] = hy_plan_n_trains (plan) - 1;
    }
  }
  plan->routing[direction].status = HY_STATUS_FEASIBLE;
  return train_of;
}

/* Returns when the last train arrives. */
static HySeconds
time_inbound (HyPlan *plan, const HyTraffic *traffic)
{
  const HyTrainRules *rules = &plan->scenario->train_rules;
  HySeconds last = 0;

  for (int t = 0; t < plan->yard->n_inbound; t++) {
    HyTrain *train = hy_plan_train (plan, t);

    train->hub_time = traffic->ready[hy_train_stop (train, 0)->station];
    for (int k = 0; k < (int) train->stops->len; k++) {
      HyStop *stop = hy_train_stop (train, k);

      stop->arrive = train->hub_time;
      stop->depart =
          MAX (stop->arrive, traffic->ready[stop->station]) + hy_train_rules_couple_time (rules);
      train->hub_time = stop->depart + hy_train_rules_run_time (rules, stop->leg);
    }
    last = MAX (last, train->hub_time);
  }
  return last;
}

static void
time_outbound (HyPlan *plan, int number, HySeconds time)
{
  const HyTrainRules *rules = &plan->scenario->train_rules;
  HyTrain *train = hy_plan_train (plan, number);

  train->hub_time = time;
  for (int k = 0; k < (int) train->stops->len; k++) {
    HyStop *stop = hy_train_stop (train, k);

    stop->arrive = time + hy_train_rules_run_time (rules, stop->leg);
    time = stop->depart = stop->arrive + hy_train_rules_couple_time (rules);
  }
}

static void
add_phases (HyPlan *plan, HySeconds start)
{
  int n = hy_plan_n_trains (plan);

  for (int first = plan->yard->n_inbound; first < n; first += TRAINS_PER_PHASE) {
    HyPhase *phase = hy_plan_add_phase (plan, start, start);
    int end = MIN (first + TRAINS_PER_PHASE, n), cars = 0;

    for (int t = first; t < end; t++) {
      g_array_append_val (phase->trains, t);
      cars += plan->yard->trains[t].cars;
    }
    start = phase->end = start + hy_yard_rules_phase_time (&plan->yard->rules, cars);
    for (int t = first; t < end; t++)
      time_outbound (plan, t, start);
  }
}

static void
list_in_order (HyPlan *plan)
{
  plan->sequence.status = HY_STATUS_FEASIBLE;
  plan->sequence.order = g_array_new (FALSE, FALSE, sizeof (int));
  for (int t = 0; t < hy_plan_n_trains (plan); t++)
    g_array_append_val (plan->sequence.order, t);
}

HyPlan *
test_plan_by_bearing (HyScenario *scenario, int stops)
{
  g_autoptr (HyTraffic) traffic = hy_traffic_new (scenario);
  HyPlan *plan = hy_plan_new (scenario);
  g_autofree int *inbound = add_trains (plan, traffic, HY_INBOUND, stops);
  g_autofree int *outbound = add_trains (plan, traffic, HY_OUTBOUND, stops);

  plan->cars = g_array_new (FALSE, FALSE, sizeof (HyCarGroup));
  for (guint k = 0; k < traffic->shipments->len; k++) {
    HyShipment cars = g_array_index (traffic->shipments, HyShipment, k);
    HyCarGroup group = { cars.from, cars.to, cars.cars,
                         inbound[hy_scenario_stop_of (scenario, cars.from)],
                         outbound[hy_scenario_stop_of (scenario, cars.to)] };

    g_array_append_val (plan->cars, group);
  }
  g_assert_true (hy_plan_check (plan, NULL));
  list_in_order (plan);
  add_phases (plan, time_inbound (plan, traffic));
  g_assert_true (hy_plan_check (plan, NULL));
  return plan;
}

HyScenario *
test_scenario_busy (guint32 seed, int n_stations)
{
  HyScenario *scenario = test_scenario_random (seed, n_stations, n_stations);

  for (int p = 1; p <= n_stations; p++)
    hy_scenario_add_shipment (scenario, p, p % n_stations + 1, 1 + p % 4);
  scenario->train_rules.max_cars = HY_UNLIMITED_CARS;
  scenario->train_rules.speed_kmh = 160;
  return scenario;
}

void
test_scenario_rename (HyScenario *scenario, const char *prefix)
{
  for (int p = 0; p < hy_network_n_points (scenario->network); p++) {
    HyPoint *point = hy_network_point (scenario->network, p);

    g_free (point->name);
    point->name = g_strdup_printf ("%s%d", prefix, p);
  }
}

HyPlan *
test_plan_yard (void)
{
  g_autoptr (HyScenario) scenario = hy_scenario_new ();
  HyPlan *plan;

  scenario->yard = hy_yard_new (&scenario->yard_rules, 3, 3);
  for (int t = 0; t < 3; t++) {
    scenario->yard->trains[t].earliest = (20 + t) * HY_HOUR;
    hy_yard_add_transfer (scenario->yard, t, 3 + t, 4 + t);
    hy_yard_add_transfer (scenario->yard, t, 3 + (t + 1) % 3, 2);
  }
  hy_yard_merge_transfers (scenario->yard);
  plan = hy_plan_new (scenario);
  g_assert_true (hy_plan_check (plan, NULL));
  for (int t = 0; t < 3; t++)
    hy_plan_train (plan, t)->hub_time = scenario->yard->trains[t].earliest;
  list_in_order (plan);
  add_phases (plan, 22 * HY_HOUR);
  g_assert_true (hy_plan_check (plan, NULL));
  return plan;
}

HyStudy *
test_study (HyStudyKind kind)
{
  g_autoptr (HyScenario) scenario = test_scenario_busy (3, 24);
  g_autoptr (HyPlan) failure = hy_plan_new (scenario);
  HyStudy *study = hy_study_new (kind, HY_INBOUND);

  for (int stops = 2; stops <= 8; stops += stops < 4 ? 1 : 2) {
    g_autoptr (HyPlan) plan = test_plan_by_bearing (scenario, stops);
    const int values[] = { [HY_STUDY_FLEET] = (int) plan->routing[HY_INBOUND].trains->len,
                           [HY_STUDY_HUB] = stops,
                           [HY_STUDY_PEAK] = 100 + 9 * stops };

    for (int d = 0; d < HY_N_DIRECTIONS; d++)
      plan->routing[d].bound = plan->routing[d].cost * (100 - stops) / 100;
    hy_study_add (study, values[kind], plan);
  }
  failure->routing[HY_INBOUND].status = HY_STATUS_INFEASIBLE;
  if (kind != HY_STUDY_PEAK)
    hy_study_add (study, 1, failure);
  return study;
}
