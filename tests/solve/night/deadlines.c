#include "deadlines.h"

#include "solve/night/bound/impossible.h"

static void
give_table (HyNetwork *network, GRand *random)
{
  g_array_set_size (network->tracks, 0);
  network->metric = HY_METRIC_TABLE;
  for (int a = 0; a < hy_network_n_points (network); a++)
    for (int b = 0; b < a; b++)
      hy_network_add_track (network, a, b, g_rand_int_range (random, 5, 150) * HY_KM);
}

HyScenario *
test_scenario_tiny (guint32 seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  gboolean is_railway = seed % 4 >= 2;
  HyScenario *scenario = test_scenario_random (seed, 3, 3);
  HyYardRules *yard = &scenario->yard_rules;

  for (guint k = 0; k < scenario->shipments->len; k++)
    hy_scenario_shipment (scenario, k)->cars = k == 0 ? 2 : 1;
  if (seed % 7 == 0)
    give_table (scenario->network, random);
  if (is_railway) {
    test_add_railway_rules (scenario, seed);
    yard->headway_minutes *= g_rand_int_range (random, 0, 12);
    scenario->train_rules.max_metres = g_rand_int_range (random, 25, 90);
    scenario->train_rules.max_tonnes = g_rand_int_range (random, 90, 300);
    for (guint k = 0; k < scenario->shipments->len; k++)
      if (hy_scenario_shipment (scenario, k)->due > HY_DAY)
        hy_scenario_shipment (scenario, k)->due += 3 * HY_HOUR;
  }
  if (seed % 11 == 0) {
    hy_network_point (scenario->network, 3)->served_via = g_rand_int_range (random, 0, 3);
    hy_network_point (scenario->network, 3)->transfer_minutes = 25;
  }
  scenario->train_rules.split = seed % 2 == 0 ? HY_SPLIT_FREE : HY_SPLIT_NEEDED;
  scenario->train_rules.max_cars = g_rand_int_range (random, is_railway ? 1 : 2, 6);
  scenario->train_rules.couple_minutes = g_rand_int_range (random, 0, 40);
  scenario->train_rules.fleet[seed / 2 % 2] = seed % 5 == 0 ? g_rand_int_range (random, 1, 4) : 0;
  yard->setup_minutes = g_rand_int_range (random, 0, 10);
  yard->minutes_per_car = g_rand_boolean (random) ? 0.4 : g_rand_double_range (random, 5, 40);
  yard->exponent = g_rand_boolean (random) ? 1 : 0.7;
  return scenario;
}

static HySeconds
time_of_delivery (const HyResult *result, const HyCarGroup *group)
{
  const HyTrain *train;
  int stop;

  if (group->rides[HY_OUTBOUND] == HY_NONE)
    return group->rides[HY_INBOUND] != HY_NONE
               ? hy_train_hub_time (hy_result_train (result, group->rides[HY_INBOUND]))
               : HY_DAY;
  train = hy_result_train (result, group->rides[HY_OUTBOUND]);
  stop = hy_train_find_stop (train, hy_car_group_stop (result->scenario, group, HY_OUTBOUND));
  return hy_train_stop (train, stop)->depart -
         hy_result_stop (result, group->rides[HY_OUTBOUND], stop)->turn;
}

HyScenario *
test_scenario_tighten (const HyResult *result)
{
  HyScenario *scenario = hy_scenario_copy (result->scenario);
  HySortingRules *sorting = &scenario->yard_rules.sorting;
  g_autofree HySeconds *last = g_new0 (HySeconds, hy_network_n_points (scenario->network));

  g_assert_true (hy_result_is_sound (result));
  for (guint k = 0; k < result->plan->cars->len; k++) {
    const HyCarGroup *group = hy_plan_group (result->plan, k);

    last[group->to] = MAX (last[group->to], time_of_delivery (result, group));
  }
  for (int p = 0; p < hy_network_n_points (scenario->network); p++)
    if (last[p] >= scenario->night_starts && last[p] < scenario->night_starts + HY_DAY)
      hy_network_point (scenario->network, p)->due = last[p];
  scenario->yard_rules.capacity = MAX (result->peak_cars, 1);
  if (result->replay != NULL) {
    sorting->arrival_tracks = MAX (result->replay->sidings[HY_INBOUND], 1);
    sorting->departure_tracks = MAX (result->replay->sidings[HY_OUTBOUND], 1);
  }
  return scenario;
}

HyInstance *
test_instance_new (HyScenario *scenario)
{
  HySolveContext context = hy_solve_context_for_work (TEST_AMPLE_WORK);
  g_autoptr (GError) error = NULL;
  HyInstance *instance = hy_instance_new (scenario, TRUE, TRUE, &error);

  g_assert_no_error (error);
  hy_instance_measure (instance, &context);
  return instance;
}

char *
test_find_reason (HyScenario *scenario)
{
  g_autoptr (HyInstance) instance = scenario->yard == NULL ? test_instance_new (scenario) : NULL;
  g_autoptr (HyPassages) passages = instance != NULL
                                        ? hy_passages_new (instance)
                                        : hy_passages_new_for_yard (scenario, scenario->yard);
  HyClaim claim = HY_NO_CLAIM;

  hy_prove_impossible (passages, &claim);
  return claim.reason;
}

char *
test_move_due_time_to_the_edge (HyScenario *scenario)
{
  HySeconds proved = 23 * HY_HOUR + 30 * HY_MINUTE, open = scenario->night_starts + HY_DAY;

  while (open - proved > 1) {
    g_autofree char *reason = NULL;

    scenario->due = (proved + open) / 2;
    reason = test_find_reason (scenario);
    *(reason != NULL ? &proved : &open) = scenario->due;
  }
  scenario->due = proved;
  return test_find_reason (scenario);
}

HyScenario *
test_scenario_sorting (guint32 seed)
{
  HyScenario *scenario = test_scenario_random (seed, 3 + (int) seed % 4, 8);
  HySortingRules *sorting = &scenario->yard_rules.sorting;

  scenario->train_rules.split = seed % 2;
  scenario->train_rules.max_cars = 8;
  scenario->yard_rules.brake_test_minutes = 5 + seed % 3 * 30;
  scenario->yard_rules.headway_minutes = seed % 5;
  sorting->tracks = 30;
  sorting->seconds_per_car = seed % 4 == 0 ? 200 : 12;
  sorting->inspect_minutes = seed % 4 == 1 ? 60 : 5;
  sorting->arrival_tracks = 1 + (int) seed % 3;
  sorting->departure_tracks = 1 + (int) seed / 3 % 3;
  return scenario;
}
