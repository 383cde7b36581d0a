/* Nights with the rules of format 2. */
#include "enumerate.h"
#include "model/legs.h"
#include "nights.h"
#include "solve/night/override.h"

/* With the cheapest routes. */
static HySeconds
find_last_delivery (HyScenario *scenario)
{
  g_autoptr (HyResult) result = test_solve (scenario, HY_GOAL_SEQUENTIAL);
  HySeconds last = 0;

  for (int t = 0; t < hy_result_n_trains (result); t++)
    last = MAX (last, hy_train_call (hy_result_train (result, t),
                                     hy_train_n_stops (hy_result_train (result, t)))
                          ->depart);
  return MIN (last, HY_DAY + 11 * HY_HOUR);
}

static HyScenario *
tiny_night (guint32 seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  gboolean is_limited = seed % 3 == 0;
  HyScenario *scenario = test_scenario_random (seed, 3, is_limited ? 3 : 4);

  for (guint k = 0; k < scenario->shipments->len; k++)
    hy_scenario_shipment (scenario, k)->cars = 1;
  test_add_railway_rules (scenario, seed);
  scenario->train_rules.split = seed % 2 == 0 ? HY_SPLIT_FREE : HY_SPLIT_NEEDED;
  scenario->train_rules.max_metres = g_rand_int_range (random, 25, 70);
  scenario->train_rules.max_tonnes = g_rand_int_range (random, 90, 200);
  scenario->yard_rules.capacity = is_limited ? g_rand_int_range (random, 1, 3) : HY_UNLIMITED_CARS;
  scenario->due = find_last_delivery (scenario) + g_rand_int_range (random, -20, 10) * HY_MINUTE;
  scenario->due = MAX (scenario->due, HY_DAY);
  return scenario;
}

static HySeconds
tightest_slack (const HyResult *result)
{
  HySeconds slack = HY_DAY;

  for (int t = 0; t < hy_result_n_trains (result); t++)
    slack = MIN (slack,
                 result->yard->trains[t].latest - hy_train_hub_time (hy_result_train (result, t)));
  return slack;
}

static void
test_equals_enumeration (void)
{
  int n_seeds = g_test_thorough () ? 600 : 40, n_mended = 0, n_tighter = 0;

  for (int seed = 1; seed <= n_seeds; seed++) {
    g_autoptr (HyScenario) scenario = tiny_night (seed);
    g_autoptr (HyResult) result = test_solve (scenario, HY_GOAL_NIGHT);
    TestOptimum optimum = test_enumerate_night (scenario, 0);

    g_test_message ("seed %d", seed);
    test_assert_whole (result);
    g_assert_cmpint (test_routes_bound (result), <=, optimum.routes_cost);
    g_assert_cmpint (hy_result_is_sound (result) ? hy_result_cost (result) : HY_UNLIMITED, ==,
                     optimum.cost);
    if (optimum.cost < HY_UNLIMITED)
      g_assert_cmpint (tightest_slack (result), <=, optimum.slack);
    n_tighter += optimum.cost < HY_UNLIMITED && tightest_slack (result) < optimum.slack;
    n_mended += optimum.cost < HY_UNLIMITED && optimum.cost > optimum.routes_cost;
  }
  g_test_message ("%d mended; %d with less slack than is possible", n_mended, n_tighter);
  g_assert_cmpint (n_mended, >=, 5);
  /* The order of arrivals is a heuristic, which now and then gives away a headway. */
  g_assert_cmpint (n_tighter, <=, n_seeds / 20);
}

static HyScenario *
weighed_night (guint32 seed)
{
  HyScenario *scenario = test_scenario_tight (seed, 5 + (int) seed % 9, seed % 2);

  test_add_railway_rules (scenario, seed);
  scenario->train_rules.max_metres = 130;
  scenario->train_rules.max_tonnes = 400;
  return scenario;
}

/* Each keeps the trains' limits, the headway and the brake test, with whatever time it gets. */
static void
test_every_goal_keeps_the_rules (void)
{
  for (guint32 seed = 1; seed <= 12; seed++) {
    g_autoptr (HyScenario) scenario = weighed_night (seed);
    HySolveContext context = hy_solve_context_for_work (30 * (seed % 3));
    HyNightRequest request = { seed % 4 < 2 ? HY_GOAL_NIGHT : HY_GOAL_SEQUENTIAL,
                               .lower_peak = seed % 5 == 0 };
    g_autoptr (HyResult) result = hy_night_solve (scenario, &request, &context, NULL);
    g_autoptr (HyResult) queued = hy_override_move_arrival (result, NULL, 0, 1, NULL);
    g_autoptr (HyResult) pinned =
        hy_override_pin (result, (int) seed % hy_result_n_trains (result), TRUE, NULL);
    g_autoptr (HyResult) routes = NULL;

    test_assert_whole (result);
    test_assert_whole (queued);
    request = (HyNightRequest){
      HY_GOAL_ROUTES, hy_result_train (result, (int) seed % hy_result_n_trains (result))->direction,
      .start = pinned
    };
    context = hy_solve_context_for_work (30);
    routes = hy_night_solve (scenario, &request, &context, NULL);
    g_assert_true (hy_result_is_sound (routes));
    g_assert_true (hy_plan_has_bookings (routes->plan, request.direction) ||
                   hy_result_cost (routes) == result->cost[request.direction]);
  }
}

static void
test_legs_agree_with_evaluation (void)
{
  int n_turns = 0;

  for (guint32 seed = 1; seed <= 10; seed++) {
    g_autoptr (HyScenario) scenario = test_scenario_tight (seed, 12, HY_SPLIT_NEEDED);
    g_autoptr (HyResult) result = NULL;
    g_autoptr (HyLegs) legs = NULL;
    int points[13];

    test_add_railway_rules (scenario, seed);
    scenario->train_rules.turn_minutes = 7;
    /* Many paths are then equally short. */
    for (int t = 0; t < hy_network_n_tracks (scenario->network); t++)
      hy_network_track (scenario->network, t)->length = 20 * HY_KM;
    for (int p = 0; p < (int) G_N_ELEMENTS (points); p++)
      points[p] = p;
    legs = hy_legs_new (scenario, points, G_N_ELEMENTS (points));
    result = test_solve (scenario, HY_GOAL_SEQUENTIAL);
    for (int t = 0; t < hy_result_n_trains (result); t++)
      for (guint k = 1; k < hy_result_train (result, t)->calls->len; k++) {
        const HyCall *call = hy_train_call (hy_result_train (result, t), k);
        const HyCallFigures *figures = &hy_result_run (result, t)->calls[k];
        const HyLeg *leg = hy_leg (legs, call[-1].station, call->station);

        g_assert_cmpint (leg->run_time, ==, figures->run_time);
        g_assert_true ((figures[-1].turn > 0) ==
                       (k > 1 && hy_leg (legs, call[-2].station, call[-1].station)->last_but_one ==
                                     leg->second));
        n_turns += figures->turn > 0;
      }
  }
  g_assert_cmpint (n_turns, >, 0);
}

static void
test_quickest_of_the_shortest (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  int bypass = hy_network_add_track (scenario->network, SPOKES_H, SPOKES_B, 90 * HY_KM);
  const int points[] = { SPOKES_H, SPOKES_B };

  for (int slow = 0; slow < 2; slow++) {
    g_autoptr (HyLegs) legs = NULL;

    hy_network_track (scenario->network, 0)->speed_kmh = 60;
    hy_network_track (scenario->network, bypass)->speed_kmh = slow ? 30 : 100;
    legs = hy_legs_new (scenario, points, 2);
    g_assert_cmpint (hy_leg (legs, 0, 1)->run_time, ==, (slow ? 60 + 25 : 75) * HY_MINUTE);
  }
}

static void
test_direct_trains_fill_in_file_order (void)
{
  static const int tonnes[][2] = { { 2, 80 }, { 1, 60 }, { 3, 20 } };
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  g_autoptr (HyResult) result = NULL;

  g_array_set_size (scenario->shipments, 0);
  for (gsize k = 0; k < G_N_ELEMENTS (tonnes); k++)
    hy_scenario_add_shipment (scenario, SPOKES_A, SPOKES_H, tonnes[k][0])->car_tonnes =
        tonnes[k][1];
  scenario->train_rules.max_tonnes = 200;
  result = test_solve (scenario, HY_GOAL_NIGHT);
  g_assert_true (hy_result_is_sound (result));
  g_assert_cmpint (hy_result_run (result, 0)->load.kilograms, ==, (80 + 80 + 20 + 20) * 1000);
  g_assert_cmpint (hy_result_run (result, 1)->load.kilograms, ==, (60 + 20) * 1000);
}

static void
test_car_that_fits_no_train (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  g_autoptr (HyResult) result = NULL;

  hy_scenario_shipment (scenario, 1)->id = "Steel";
  hy_scenario_shipment (scenario, 1)->car_tonnes = 88;
  scenario->train_rules.max_tonnes = 80;
  result = test_solve (scenario, HY_GOAL_NIGHT);
  g_assert_cmpint (result->claims.routes[HY_INBOUND].status, ==, HY_STATUS_INFEASIBLE);
  test_assert_mentions (result->claims.routes[HY_INBOUND].reason,
                        "Steel, Bulle → Davos weighs 88 t");
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/railway/every-goal-keeps-the-rules", test_every_goal_keeps_the_rules);
  g_test_add_func ("/railway/legs-agree-with-evaluation", test_legs_agree_with_evaluation);
  g_test_add_func ("/railway/quickest-of-the-shortest", test_quickest_of_the_shortest);
  g_test_add_func ("/railway/direct-trains-fill-in-file-order",
                   test_direct_trains_fill_in_file_order);
  g_test_add_func ("/railway/car-that-fits-no-train", test_car_that_fits_no_train);
  g_test_add_func ("/railway/equals-enumeration", test_equals_enumeration);
  return g_test_run ();
}
