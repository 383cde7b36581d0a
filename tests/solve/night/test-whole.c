#include "enumerate.h"
#include "nights.h"
#include "present/trouble.h"
#include "solve/night/verify.h"

#define TINY_CARS 4

static HyScenario *
tiny_night (guint32 seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  HyScenario *scenario = test_scenario_random (seed, 3, TINY_CARS);

  for (guint k = 0; k < scenario->shipments->len; k++)
    hy_scenario_shipment (scenario, k)->cars = 1;
  scenario->train_rules.max_cars = g_rand_int_range (random, 2, 5);
  scenario->train_rules.split = seed % 2 == 0 ? HY_SPLIT_FREE : HY_SPLIT_NEEDED;
  scenario->train_rules.fleet[seed / 2 % 2] = seed % 5 == 0 ? g_rand_int_range (random, 1, 5) : 0;
  scenario->train_rules.max_km_factor = 1.2 + g_rand_double (random) * 2;
  scenario->yard_rules.capacity = g_rand_int_range (random, 1, 4);
  scenario->due = HY_DAY + g_rand_int_range (random, 2, 10) * HY_HOUR / 2;
  return scenario;
}

static void
assert_advised_if_broken (const HyResult *result)
{
  g_autofree char *advice = hy_result_advice (result);

  g_assert_true (hy_result_is_sound (result) == (advice == NULL));
}

static guint32
count_seeds (guint32 quick)
{
  return g_test_thorough () ? 15 * quick : quick;
}

static void
test_cheapest_equals_enumeration (void)
{
  int n_mended = 0, n_harmful = 0;

  for (guint32 seed = 1; seed <= count_seeds (30); seed++) {
    g_autoptr (HyScenario) scenario = tiny_night (seed);
    g_autoptr (HyResult) result = test_solve (scenario, HY_GOAL_NIGHT);
    TestOptimum optimum = test_enumerate_night (scenario, 0);

    g_test_message ("seed %u", seed);
    if (optimum.routes_cost == HY_UNLIMITED) {
      g_assert_cmpint (hy_result_cost (result), ==, HY_UNLIMITED);
      continue;
    }
    test_assert_whole (result);
    g_assert_cmpint (test_routes_bound (result), <=, optimum.routes_cost);
    g_assert_cmpint (hy_result_is_sound (result) ? hy_result_cost (result) : HY_UNLIMITED, ==,
                     optimum.cost);
    assert_advised_if_broken (result);
    n_harmful += optimum.cost == HY_UNLIMITED;
    n_mended += optimum.cost < HY_UNLIMITED && optimum.cost > optimum.routes_cost;
  }
  g_assert_cmpint (n_mended, >=, 5);
  g_assert_cmpint (n_harmful, >=, 1);
}

static void
test_lowest_peak_equals_enumeration (void)
{
  int n_lowered = 0;

  for (guint32 seed = 1; seed <= count_seeds (30); seed++) {
    g_autoptr (HyScenario) scenario = tiny_night (seed);
    HyNightRequest request = { .lower_peak = TRUE, .extra_cost_percent = 40 };
    g_autoptr (HyResult) result = NULL;
    TestOptimum optimum;

    scenario->yard_rules.capacity = HY_UNLIMITED_CARS;
    scenario->due = seed % 3 == 0 ? scenario->due + HY_HOUR : HY_UNLIMITED;
    optimum = test_enumerate_night (scenario, request.extra_cost_percent);
    if (optimum.cost == HY_UNLIMITED)
      continue;
    g_test_message ("seed %u", seed);
    result = test_solve_request (scenario, request);
    test_assert_whole (result);
    g_assert_true (hy_result_is_sound (result));
    g_assert_cmpint (result->peak_cars, ==, optimum.peak);
    g_assert_cmpfloat (hy_result_cost (result), <=, 1.4 * optimum.cost);
    n_lowered += hy_result_cost (result) > optimum.cost;
  }
  g_assert_cmpint (n_lowered, >=, 3);
}

/* With whatever time it gets, down to none. */
static void
test_plans_are_whole_and_true (void)
{
  for (guint32 seed = 1; seed <= count_seeds (24); seed++) {
    g_autoptr (HyScenario) scenario = test_scenario_tight (seed, 6 + (int) seed % 24, seed % 2);
    HySolveContext context = hy_solve_context_for_work (40 * (seed % 4));
    HyNightRequest request = { .lower_peak = seed % 3 == 0, .extra_cost_percent = 10 };
    g_autoptr (HyResult) result = NULL;

    context.threads = 1 + (int) seed % 3;
    result = hy_night_solve (scenario, &request, &context, NULL);
    test_assert_whole (result);
    g_assert_cmpint (hy_result_bound (result), <=, hy_result_cost (result));
    assert_advised_if_broken (result);
  }
}

static void
test_following_the_advice_is_enough (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  g_autoptr (HyScenario) eased = NULL;
  g_autoptr (HyResult) result = NULL;
  g_autoptr (HyResult) mended = NULL;
  g_autofree char *advice = NULL;

  /* Chur's 5 cars reach the hub at 21:00, take 12.5 minutes, and are at Bulle at 22:37:30. */
  hy_network_point (scenario->network, SPOKES_B)->due = 22 * HY_HOUR;
  scenario->yard_rules.capacity = 4;
  result = test_solve (scenario, HY_GOAL_NIGHT);
  test_assert_whole (result);
  advice = hy_result_advice (result);
  g_assert_cmpstr (
      advice, ==,
      "Make the due time of Bulle later by 38 min. Raise the yard’s capacity from 4 to 5 cars.");

  eased = hy_scenario_copy (scenario);
  hy_network_point (eased->network, SPOKES_B)->due += 38 * HY_MINUTE;
  eased->yard_rules.capacity = 5;
  mended = test_solve (eased, HY_GOAL_NIGHT);
  g_assert_true (hy_result_is_sound (mended));
}

typedef struct {
  GCancellable *stop;
  guint stages;
  HyResult *shown;
} Listener;

static void
stop_at_first_timed_plan (const HyProgress *progress, gpointer data)
{
  Listener *listener = data;

  listener->stages |= 1u << progress->stage;
  if (progress->result != NULL && hy_result_is_timed (progress->result) &&
      listener->shown == NULL) {
    listener->shown = hy_result_ref (progress->result);
    g_cancellable_cancel (listener->stop);
  }
}

static void
test_stop_leaves_a_whole_plan (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_tight (3, 8, HY_SPLIT_NEEDED);
  g_autoptr (GCancellable) stop = g_cancellable_new ();
  HySolveContext context = hy_solve_context_for_work (TEST_AMPLE_WORK);
  Listener listener = { stop };
  HyNightRequest request = { .on_progress = stop_at_first_timed_plan, .data = &listener };
  g_autoptr (HyResult) result = NULL;

  scenario->yard_rules.capacity = 1;
  context.cancellable = stop;
  result = hy_night_solve (scenario, &request, &context, NULL);
  test_assert_whole (result);
  g_assert_cmpuint (listener.stages, ==, (2u << HY_STAGE_WHOLE_NIGHT) - 1);
  /* What the listener kept was not completed behind its back. */
  g_assert_cmpint (listener.shown->claims.sequence.status, ==, HY_STATUS_ABSENT);
  g_assert_cmpint (test_penalty (result), <=, test_penalty (listener.shown));
  hy_result_unref (listener.shown);
}

static void
test_planted_false_bound_is_caught (void)
{
  if (g_test_subprocess ()) {
    g_autoptr (HyScenario) scenario = test_scenario_spokes ();
    g_autoptr (HyResult) solved = test_solve (scenario, HY_GOAL_NIGHT);
    HyClaims claims = solved->claims;

    claims.routes[HY_INBOUND].bound++;
    hy_result_unref (hy_verify (hy_plan_ref (solved->plan), &claims));
    return;
  }
  g_test_trap_subprocess (NULL, 0, G_TEST_SUBPROCESS_DEFAULT);
  g_test_trap_assert_failed ();
  g_test_trap_assert_stderr ("*bound*");
}

/* Only trains of one car keep this yard's capacity. */
static void
test_any_fleet_is_reached (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  g_autoptr (HyResult) result = NULL;

  g_array_set_size (scenario->shipments, 0);
  hy_scenario_add_shipment (scenario, SPOKES_A, SPOKES_C, 14);
  scenario->train_rules.split = HY_SPLIT_FREE;
  scenario->yard_rules.capacity = 1;
  result = test_solve (scenario, HY_GOAL_NIGHT);
  g_assert_true (hy_result_is_sound (result));
  g_assert_cmpint (hy_result_n_trains (result), ==, 2 * 14);
}

static void
test_a_start_gets_no_worse (void)
{
  int n_sound = 0;

  for (guint32 seed = 1; seed <= 8; seed++) {
    g_autoptr (HyScenario) scenario = test_scenario_tight (seed, 8, seed % 2);
    g_autoptr (HyResult) start = test_solve (scenario, HY_GOAL_NIGHT);
    HySolveContext no_time = hy_solve_context_for (0);
    g_autoptr (HyResult) again =
        hy_night_solve (scenario, &(HyNightRequest){ .start = start }, &no_time, NULL);

    if (!hy_result_is_sound (start))
      continue;
    n_sound++;
    g_assert_true (hy_result_is_sound (again));
    g_assert_cmpint (hy_result_cost (again), <=, hy_result_cost (start));
  }
  g_assert_cmpint (n_sound, >=, 3);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/whole/cheapest-equals-enumeration", test_cheapest_equals_enumeration);
  g_test_add_func ("/whole/lowest-peak-equals-enumeration", test_lowest_peak_equals_enumeration);
  g_test_add_func ("/whole/plans-are-whole-and-true", test_plans_are_whole_and_true);
  g_test_add_func ("/whole/following-the-advice-is-enough", test_following_the_advice_is_enough);
  g_test_add_func ("/whole/stop-leaves-a-whole-plan", test_stop_leaves_a_whole_plan);
  g_test_add_func ("/whole/planted-false-bound-is-caught", test_planted_false_bound_is_caught);
  g_test_add_func ("/whole/any-fleet-is-reached", test_any_fleet_is_reached);
  g_test_add_func ("/whole/a-start-gets-no-worse", test_a_start_gets_no_worse);
  return g_test_run ();
}
