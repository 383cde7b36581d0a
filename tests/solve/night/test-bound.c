/* The bound that knows the clock. */
#include "deadlines.h"
#include "enumerate.h"
#include "present/verdict.h"
#include "solve/night/bound/bound.h"
#include "solve/night/override.h"

static int
count_seeds (int quick)
{
  return g_test_thorough () ? 15 * quick : quick;
}

typedef struct {
  HyMetres of_routes, of_night; /* HY_UNLIMITED for a proof that there is no plan */
} Bounds;

/* It is told of no plan, so nothing but the truth keeps it down. `pins` may be NULL. */
static Bounds
find_bounds (HyScenario *scenario, const HyResult *pins, double work)
{
  g_autoptr (HyInstance) instance = test_instance_new (scenario);
  HyNightRequest request = { .start = pins };
  HyRouter *router = hy_router_new (instance, &request, NULL);
  HySolveContext context = hy_solve_context_for_work (work);
  g_auto (HyClaims) claims = HY_NO_CLAIMS;
  Bounds bounds;

  hy_router_route (router, &context);
  if (hy_instance_splits_freely (instance)) {
    context = hy_solve_context_for_work (work / 4);
    hy_router_bound_splits (router, &context);
    context = hy_solve_context_for_work (2);
    hy_router_split (router, &context);
  }
  context = hy_solve_context_for_work (work);
  context.threads = 1 + (int) scenario->shipments->len % 2;
  hy_night_bound_find (instance, router, NULL, &context, &claims.night);
  bounds.of_routes = hy_router_progress (router).bound;
  bounds.of_night = claims.night.status == HY_STATUS_INFEASIBLE
                        ? HY_UNLIMITED
                        : MAX (claims.night.bound, bounds.of_routes);
  hy_router_free (router);
  return bounds;
}

/* Due times just past those that a direct proof rules out. */
static HyScenario *
pressed_night (HyScenario *scenario, int seed)
{
  g_free (test_move_due_time_to_the_edge (scenario));
  scenario->due += 1 + (HySeconds) seed * 37 % 5 * 10 * HY_MINUTE;
  scenario->due = MIN (scenario->due, scenario->night_starts + HY_DAY - 1);
  return scenario;
}

static void
test_against_enumeration (void)
{
  int n_dearer[2] = { 0 }, n_raised[2] = { 0 }, n_met[2] = { 0 }, n_impossible = 0, n_proved = 0;

  for (int seed = 1; seed <= count_seeds (300); seed++) {
    g_autoptr (HyScenario) scenario = pressed_night (test_scenario_tiny (seed), seed);
    TestOptimum optimum = test_enumerate_night (scenario, 0);
    Bounds bounds = find_bounds (scenario, NULL, TEST_AMPLE_WORK);
    gboolean splits = scenario->train_rules.split == HY_SPLIT_FREE;

    g_test_message ("seed %d", seed);
    g_assert_cmpint (bounds.of_night, <=, optimum.cost);
    n_proved += bounds.of_night == HY_UNLIMITED;
    n_impossible += optimum.cost == HY_UNLIMITED && optimum.routes_cost < HY_UNLIMITED;
    if (optimum.cost == optimum.routes_cost || optimum.cost == HY_UNLIMITED)
      continue;
    n_dearer[splits]++;
    n_raised[splits] += bounds.of_night > optimum.routes_cost;
    n_met[splits] += bounds.of_night == optimum.cost;
  }
  for (int splits = 0; splits < 2; splits++) {
    g_test_message ("of %d that the clock makes dearer, %d raised and %d met", n_dearer[splits],
                    n_raised[splits], n_met[splits]);
    g_assert_cmpint (n_met[splits], >=, 15);
    g_assert_cmpint (n_raised[splits], >=, n_dearer[splits] * 2 / 3);
  }
  g_test_message ("of %d impossible nights, %d proved", n_impossible, n_proved);
  g_assert_cmpint (n_proved, >=, 1);
}

static HyScenario *
larger_night (int seed)
{
  HyScenario *scenario =
      seed % 5 == 0 ? test_scenario_sorting (seed) : test_scenario_random (seed, 7 + seed % 4, 14);
  /* Such long trains have their cars counted in groups. */
  int scale = seed % 15 == 1 || seed % 15 == 2 ? 7 : 1;

  scenario->train_rules.split = seed % 2;
  if (seed % 3 == 0) {
    test_add_railway_rules (scenario, seed);
    scenario->yard_rules.headway_minutes = 1;
    scenario->train_rules.max_tonnes = 500;
  }
  scenario->train_rules.max_cars *= scale;
  scenario->yard_rules.minutes_per_car /= scale;
  for (guint k = 0; k < scenario->shipments->len; k++) {
    HyShipment *shipment = hy_scenario_shipment (scenario, k);

    shipment->due += shipment->due > HY_DAY ? 4 * HY_HOUR : 0;
    shipment->cars *= scale;
  }
  return scenario;
}

/* Beyond enumeration, the best plan found is planted, with not a second to spare. */
static void
test_spares_planted_plans (void)
{
  int n_planted = 0, n_raised = 0;

  for (int seed = 1; seed <= count_seeds (30); seed++) {
    g_autoptr (HyScenario) scenario = pressed_night (larger_night (seed), seed);
    HySolveContext context = hy_solve_context_for_work (60);
    g_autoptr (HyResult) result = hy_night_solve (scenario, &(HyNightRequest){ 0 }, &context, NULL);
    g_autoptr (HyScenario) tight = NULL;
    Bounds bounds;

    if (!hy_result_is_sound (result))
      continue;
    g_test_message ("seed %d", seed);
    if (seed % 4 == 0)
      hy_result_take (&result,
                      hy_override_pin (result, seed % hy_result_n_trains (result), TRUE, NULL));
    tight = test_scenario_tighten (result);
    bounds = find_bounds (tight, result, 60);
    g_assert_cmpint (bounds.of_night, <=, hy_result_cost (result));
    n_planted++;
    n_raised += bounds.of_night > bounds.of_routes;
  }
  g_test_message ("%d planted, %d raised", n_planted, n_raised);
  g_assert_cmpint (n_raised, >=, 10);
}

/* A and B lie 72 and 108 km along one line, and C and D along another. A train for both of a line
 * takes 10 minutes longer than one for its far end, and there are 15 to spare in all: enough for
 * either direction, but not for both. */
static HyScenario *
two_lines (void)
{
  HyScenario *scenario = hy_scenario_new ();
  const char *const ids[] = { "H", "A", "B", "C", "D" };

  for (int p = 0; p < 5; p++) {
    hy_network_add_point (scenario->network, ids[p], NULL, TRUE);
    if (p > 0)
      hy_network_add_track (scenario->network, p % 2 == 1 ? 0 : p - 1, p,
                            (p % 2 == 1 ? 72 : 36) * HY_KM);
  }
  scenario->hub = 0;
  scenario->train_rules.speed_kmh = 72;
  scenario->train_rules.couple_minutes = 10;
  scenario->train_rules.cost_km = 100;
  scenario->yard_rules.setup_minutes = 10;
  scenario->yard_rules.minutes_per_car = 0;
  scenario->ready = 20 * HY_HOUR;
  scenario->due = scenario->ready + (100 + 10 + 100 + 15) * HY_MINUTE;
  hy_scenario_add_shipment (scenario, 2, 4, 3);
  hy_scenario_add_shipment (scenario, 1, 3, 3);
  return scenario;
}

static void
test_proves_what_the_directions_cannot (void)
{
  g_autoptr (HyScenario) scenario = two_lines ();
  g_autoptr (HyResult) result = test_solve (scenario, HY_GOAL_NIGHT);
  g_autoptr (HyResult) joined = NULL;
  g_autofree char *verdict = hy_result_verdict (result);
  int train = hy_plan_count_trains (result->plan, HY_INBOUND) == 2 ? 0 : 1;

  g_assert_cmpint (test_routes_bound (result), ==, 2 * 232 * HY_KM);
  g_assert_cmpint (hy_result_cost (result), ==, (232 + 220 + 184) * HY_KM);
  g_assert_cmpint (hy_result_night_claim (result).status, ==, HY_STATUS_OPTIMAL);
  g_assert_cmpstr (verdict, ==, "proved optimal");
  /* A late plan may undercut the bound, which stays for the next edit. */
  joined = hy_override_move_stop (result, train, 0, train + 1, HY_NONE, NULL);
  g_assert_false (joined->had_false_bound);
  g_assert_cmpint (hy_result_night_claim (joined).status, ==, HY_STATUS_UNKNOWN);
  g_assert_cmpint (hy_result_bound (joined), ==, 2 * 232 * HY_KM);
  g_assert_cmpint (joined->claims.night.bound, ==, hy_result_cost (result));
}

static void
test_a_fixed_fleet_cannot_keep_the_clock (void)
{
  g_autoptr (HyScenario) scenario = two_lines ();
  g_autoptr (HyResult) result = NULL;

  scenario->train_rules.fleet[HY_INBOUND] = scenario->train_rules.fleet[HY_OUTBOUND] = 1;
  result = test_solve (scenario, HY_GOAL_NIGHT);
  test_assert_whole (result);
  g_assert_cmpint (hy_result_night_claim (result).status, ==, HY_STATUS_INFEASIBLE);
  test_assert_mentions (result->claims.night.reason, "No routes within");
}

static void
test_goes_with_its_pins (void)
{
  g_autoptr (HyScenario) scenario = two_lines ();
  g_autoptr (HyResult) result = test_solve (scenario, HY_GOAL_SEQUENTIAL);
  g_autoptr (HyResult) pinned = hy_override_pin (result, 0, TRUE, NULL);
  HyClaims claims = pinned->claims;

  claims.night = (HyClaim){ HY_STATUS_UNKNOWN, 600 * HY_KM, HY_SCOPE_PINS, .point = HY_NONE };
  hy_result_take (&result, hy_evaluate (pinned->plan, &claims, NULL));
  g_assert_cmpint (result->claims.night.bound, ==, 600 * HY_KM);
  hy_result_take (&result, hy_override_pin (result, 0, FALSE, NULL));
  g_assert_cmpint (result->claims.night.bound, ==, 0);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/bound/against-enumeration", test_against_enumeration);
  g_test_add_func ("/bound/spares-planted-plans", test_spares_planted_plans);
  g_test_add_func ("/bound/proves-what-the-directions-cannot",
                   test_proves_what_the_directions_cannot);
  g_test_add_func ("/bound/a-fixed-fleet-cannot-keep-the-clock",
                   test_a_fixed_fleet_cannot_keep_the_clock);
  g_test_add_func ("/bound/goes-with-its-pins", test_goes_with_its_pins);
  return g_test_run ();
}
