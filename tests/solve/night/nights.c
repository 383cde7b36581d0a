#include "nights.h"

#include "solve/night/shunting/hump.h"

HyResult *
test_solve_request (HyScenario *scenario, HyNightRequest request)
{
  HySolveContext context = hy_solve_context_for_work (TEST_AMPLE_WORK);
  g_autoptr (GError) error = NULL;
  HyResult *result = hy_night_solve (scenario, &request, &context, &error);

  g_assert_no_error (error);
  return result;
}

HyResult *
test_solve (HyScenario *scenario, HyGoal goal)
{
  return test_solve_request (scenario, (HyNightRequest){ .goal = goal });
}

HyScenario *
test_scenario_tight (guint32 seed, int n_stations, HySplit split)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  HyScenario *scenario = test_scenario_random (seed, n_stations, 2 * n_stations);
  HyPoint *feeder = hy_network_point (scenario->network, n_stations);

  scenario->train_rules.split = split;
  scenario->due = HY_DAY + g_rand_int_range (random, 3, 9) * HY_HOUR;
  scenario->yard_rules.capacity = g_rand_int_range (random, 3, 6) * n_stations;
  scenario->yard_rules.exponent = g_rand_boolean (random) ? 1 : 0.7;
  hy_network_point (scenario->network, scenario->hub)->due = HY_DAY + 2 * HY_HOUR;
  feeder->served_via = g_rand_int_range (random, 0, n_stations);
  feeder->transfer_minutes = 25;
  return scenario;
}

void
test_add_railway_rules (HyScenario *scenario, guint32 seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);

  scenario->train_rules.turn_minutes = g_rand_int_range (random, 0, 25);
  scenario->yard_rules.headway_minutes = g_rand_int_range (random, 1, 15);
  scenario->yard_rules.brake_test_minutes = g_rand_int_range (random, 0, 25);
  for (int t = 0; t < hy_network_n_tracks (scenario->network); t++)
    hy_network_track (scenario->network, t)->speed_kmh =
        g_rand_boolean (random) ? g_rand_int_range (random, 50, 90) : 0;
  for (int k = 0; k < (int) scenario->shipments->len; k++) {
    HyShipment *shipment = hy_scenario_shipment (scenario, k);

    shipment->car_metres = g_rand_int_range (random, 12, 24);
    shipment->car_tonnes = g_rand_int_range (random, 20, 90);
    if (g_rand_int_range (random, 0, 3) == 0)
      shipment->ready = g_rand_int_range (random, 18 * 60, 23 * 60) * HY_MINUTE;
    if (g_rand_int_range (random, 0, 3) == 0)
      shipment->due = HY_DAY + g_rand_int_range (random, 2 * 60, 7 * 60) * HY_MINUTE;
  }
}

int
test_count_violations (const HyResult *result, HyViolationKind kind)
{
  int count = 0;

  for (guint k = 0; k < result->violations->len; k++)
    count += g_array_index (result->violations, HyViolation, k).kind == kind;
  return count;
}

gint64
test_penalty (const HyResult *result)
{
  HyOutcome outcome = { .peak = result->peak_cars };

  for (int t = 0; t < hy_result_n_trains (result); t++) {
    HySeconds worst = 0;

    for (guint k = 0; k < result->violations->len; k++) {
      const HyViolation *violation = hy_result_violation (result, k);

      if (violation->kind == HY_VIOLATION_LATE && violation->train == t)
        worst = MAX (worst, violation->amount);
    }
    outcome.late += worst;
  }
  return hy_outcome_penalty (&outcome, result->scenario->yard_rules.capacity);
}

int
test_train_at (const HyResult *result, HyDirection direction, int station)
{
  for (int t = 0; t < hy_result_n_trains (result); t++)
    for (int k = 0; k < hy_train_n_stops (hy_result_train (result, t)); k++)
      if (hy_result_train (result, t)->direction == direction &&
          hy_train_stop (hy_result_train (result, t), k)->station == station)
        return t;
  return HY_NONE;
}

static void
assert_never_idle (const HyResult *result, int inbound)
{
  const HyTrain *train = hy_result_train (result, inbound);
  HySeconds needed =
      hy_train_n_stops (train) * hy_train_rules_couple_time (&result->scenario->train_rules);

  for (guint k = 0; k < train->calls->len; k++)
    needed += hy_result_run (result, inbound)->calls[k].run_time +
              hy_result_run (result, inbound)->calls[k].turn;
  g_assert_cmpint (hy_train_call (train, 0)->arrive + needed, ==, hy_train_hub_time (train));
}

void
test_assert_whole (const HyResult *result)
{
  g_autoptr (HyResult) again = test_evaluate (result->plan);

  g_assert_true (hy_result_is_timed (result));
  g_assert_true (hy_status_has_solution (result->claims.sequence.status));
  g_assert_cmpint (result->claims.schedule.status, !=, HY_STATUS_ABSENT);
  g_assert_false (result->had_false_bound);
  g_assert_cmpint (again->peak_cars, ==, result->peak_cars);
  g_assert_cmpuint (again->violations->len, ==, result->violations->len);
  g_assert_cmpint (test_count_violations (result, HY_VIOLATION_LATE) +
                       test_count_violations (result, HY_VIOLATION_CAPACITY),
                   ==, result->violations->len);
  for (int t = 0; t < result->yard->n_inbound; t++)
    assert_never_idle (result, t);
}

HyResult *
test_replan (HyScenario *scenario, const HyResult *start, gboolean keeps_inbound,
             HyChanges **changes)
{
  return test_solve_request (
      scenario, (HyNightRequest){ HY_GOAL_NIGHT, .start = start, .fewest_changes = TRUE,
                                  .keeps_inbound = keeps_inbound, .changes = changes });
}

HyResult *
test_result_booked (guint32 seed)
{
  g_autoptr (HyScenario) scenario = test_scenario_random (seed, 9, 16);
  HySolveContext context = hy_solve_context_for_work (100);
  HyResult *result;

  scenario->train_rules.split = seed % 2 == 0 ? HY_SPLIT_FREE : HY_SPLIT_NEEDED;
  if (seed % 3 > 0)
    test_add_railway_rules (scenario, seed);
  for (guint k = 0; k < scenario->shipments->len; k++)
    hy_scenario_shipment (scenario, k)->due = HY_NONE;
  scenario->due = HY_DAY + 11 * HY_HOUR;
  scenario->train_rules.speed_kmh = 100;
  if (seed % 3 == 2) {
    scenario->yard_rules.sorting.tracks = 12;
    scenario->yard_rules.sorting.arrival_tracks = 3;
    scenario->yard_rules.sorting.departure_tracks = 3;
  }
  result = hy_night_solve (scenario, &(HyNightRequest){ HY_GOAL_NIGHT }, &context, NULL);
  g_assert_true (hy_result_is_sound (result));
  return result;
}
