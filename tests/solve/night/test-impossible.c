/* Proofs that a night has no plan without violations. */
#include "deadlines.h"
#include "enumerate.h"
#include "present/verdict.h"

static int
count_seeds (int quick)
{
  return g_test_thorough () ? 15 * quick : quick;
}

static void
test_due_times_against_enumeration (void)
{
  const char *const causes[] = { "on time at", "throughput", "must arrive", "must leave" };
  int n_proved[G_N_ELEMENTS (causes)] = { 0 }, n_sharp = 0;

  for (int seed = 1; seed <= count_seeds (150); seed++) {
    g_autoptr (HyScenario) scenario = test_scenario_tiny (seed);
    g_autofree char *reason = test_move_due_time_to_the_edge (scenario);

    if (reason == NULL)
      continue;
    g_test_message ("seed %d: %s", seed, reason);
    g_assert_cmpint (test_enumerate_night (scenario, 0).cost, ==, HY_UNLIMITED);
    for (gsize k = 0; k < G_N_ELEMENTS (causes); k++)
      n_proved[k] += strstr (reason, causes[k]) != NULL;
    scenario->due++;
    n_sharp += seed % 4 < 2 && test_enumerate_night (scenario, 0).cost < HY_UNLIMITED;
  }
  for (gsize k = 0; k < G_N_ELEMENTS (causes); k++)
    g_assert_cmpint (n_proved[k], >=, 1);
  g_assert_cmpint (n_sharp, >=, 8);
}

static void
test_capacity_against_enumeration (void)
{
  int n_proved = 0;

  for (int seed = 1; seed <= count_seeds (150); seed++) {
    g_autoptr (HyScenario) scenario = test_scenario_tiny (seed);
    g_autofree char *reason = NULL;

    scenario->yard_rules.headway_minutes = scenario->yard_rules.brake_test_minutes = 0;
    for (int capacity = 3; capacity > 0 && reason == NULL; capacity--) {
      scenario->yard_rules.capacity = capacity;
      reason = test_find_reason (scenario);
    }
    if (reason == NULL)
      continue;
    g_assert_cmpint (test_enumerate_night (scenario, 0).cost, ==, HY_UNLIMITED);
    n_proved += strstr (reason, "fits the yard") != NULL;
  }
  g_assert_cmpint (n_proved, >=, 10);
}

static HyScenario *
random_yard (guint32 seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  HyScenario *scenario = hy_scenario_new ();
  HyYard *yard;

  scenario->yard_rules.minutes_per_car = g_rand_int_range (random, 1, 5);
  scenario->yard_rules.capacity = g_rand_int_range (random, 6, 25);
  scenario->yard_rules.headway_minutes = seed % 3 == 0 ? g_rand_int_range (random, 5, 50) : 0;
  scenario->yard = yard = hy_yard_new (&scenario->yard_rules, 3, 3);
  for (int t = 0; t < 3; t++) {
    yard->trains[t].earliest = 22 * HY_HOUR + g_rand_int_range (random, 0, 30) * HY_MINUTE;
    yard->trains[3 + t].latest = 23 * HY_HOUR + g_rand_int_range (random, 0, 60) * HY_MINUTE;
    hy_yard_add_transfer (yard, t, 3 + t, g_rand_int_range (random, 1, 6));
    hy_yard_add_transfer (yard, g_rand_int_range (random, 0, 3), 3 + t,
                          g_rand_int_range (random, 1, 5));
  }
  hy_yard_merge_transfers (yard);
  return scenario;
}

/* Without a headway, a small yard file is always settled. */
static void
test_yard_files_against_enumeration (void)
{
  int n_proved = 0, n_spaced = 0, n_sound = 0;

  for (int seed = 1; seed <= count_seeds (90); seed++) {
    g_autoptr (HyScenario) scenario = random_yard (seed);
    g_autoptr (HyResult) result = test_solve (scenario, HY_GOAL_NIGHT);
    gboolean is_proved = hy_result_night_claim (result).status == HY_STATUS_INFEASIBLE;
    gboolean is_impossible = test_enumerate_timings (result->yard).penalty > 0;

    g_assert_cmpint (is_proved, <=, is_impossible);
    if (scenario->yard_rules.headway_minutes == 0)
      g_assert_cmpint (is_proved, ==, is_impossible);
    n_proved += is_proved;
    n_spaced += is_proved && strstr (result->claims.night.reason, "headway") != NULL;
    n_sound += !is_impossible;
  }
  g_assert_cmpint (n_proved, >=, 20);
  g_assert_cmpint (n_spaced, >=, 3);
  g_assert_cmpint (n_sound, >=, 20);
}

/* Sorting yards are beyond enumeration, so a plan is planted in each. */
static void
test_spares_planted_sortings (void)
{
  const char *const causes[] = { "on time at", "throughput", "arrival tracks", "departure tracks" };
  int n_proved[G_N_ELEMENTS (causes)] = { 0 };

  for (int seed = 1; seed <= count_seeds (36); seed++) {
    g_autoptr (HyScenario) scenario = test_scenario_sorting (seed);
    HySolveContext context = hy_solve_context_for_work (30);
    g_autoptr (HyResult) result = hy_night_solve (scenario, &(HyNightRequest){ 0 }, &context, NULL);
    g_autoptr (HyScenario) tight = test_scenario_tighten (result);
    g_autoptr (HyPlan) plan = hy_plan_copy_for (result->plan, tight);
    g_autoptr (HyResult) planted = test_evaluate (plan);
    g_autofree char *wrong = test_find_reason (tight),
                    *reason = test_move_due_time_to_the_edge (scenario);

    g_assert_true (hy_result_is_sound (planted));
    g_assert_cmpstr (wrong, ==, NULL);
    for (gsize k = 0; k < G_N_ELEMENTS (causes); k++)
      n_proved[k] += strstr (reason, causes[k]) != NULL;
  }
  for (gsize k = 0; k < G_N_ELEMENTS (causes); k++)
    g_assert_cmpint (n_proved[k], >=, 1);
}

/* Either 10 cars come at 22:00 and 10 at 22:15, or as many must leave 15 minutes before the others.
 * One phase takes 30 minutes and two take 40, so the work needs 40. */
static void
test_counts_the_phases (void)
{
  for (int backwards = 0; backwards < 2; backwards++)
    for (int minutes = 39; minutes <= 40; minutes++) {
      g_autoptr (HyScenario) scenario = hy_scenario_new ();
      g_autofree char *reason = NULL;

      scenario->yard_rules.minutes_per_car = 1;
      scenario->yard = hy_yard_new (&scenario->yard_rules, 2, 2);
      for (int t = 0; t < 2; t++) {
        scenario->yard->trains[t].earliest = 22 * HY_HOUR + (backwards ? 0 : 15 * t) * HY_MINUTE;
        scenario->yard->trains[2 + t].latest =
            22 * HY_HOUR + (minutes - 15 * t * backwards) * HY_MINUTE;
        hy_yard_add_transfer (scenario->yard, t, 2 + t, 10);
      }
      hy_yard_merge_transfers (scenario->yard);
      reason = test_find_reason (scenario);
      if (minutes == 40)
        g_assert_null (reason);
      else
        test_assert_mentions (reason,
                              "20 cars must pass it between 22:00 and 22:39, which takes 40 min");
    }
}

static void
test_classification_tracks (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  g_autofree char *reason = NULL;

  scenario->yard_rules.sorting.tracks = 5;
  scenario->yard_rules.sorting.track_metres = 39;
  g_assert_null (test_find_reason (scenario));
  hy_sorting_rules_set_closed (&scenario->yard_rules.sorting, 2, TRUE);
  reason = test_find_reason (scenario);
  test_assert_mentions (reason, "Chur has 5 cars in the yard at once");
  test_assert_mentions (reason, "hold 4 in all");
}

/* Chur's cars: ready at 20:00, 10 + 50 min to the hub, a phase of 12.5, and 75 + 10 to Bulle. */
static void
test_names_the_station (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  HySolveContext context = hy_solve_context_for_work (100 * TEST_AMPLE_WORK);
  double limit = hy_solve_context_seconds_left (&context);
  g_autoptr (HyResult) result = NULL;
  g_autofree char *verdict = NULL;
  HyClaim claim;

  scenario->ready = 20 * HY_HOUR;
  hy_network_point (scenario->network, SPOKES_B)->due = 22 * HY_HOUR;
  result = hy_night_solve (scenario, &(HyNightRequest){ 0 }, &context, NULL);
  claim = hy_result_night_claim (result);
  verdict = hy_result_verdict (result);
  test_assert_whole (result);
  g_assert_cmpint (claim.status, ==, HY_STATUS_INFEASIBLE);
  g_assert_cmpint (claim.point, ==, SPOKES_B);
  test_assert_mentions (claim.reason, "on time at Bulle. Its cars from Chur");
  test_assert_mentions (claim.reason, "before 21:00, nor be delivered before 22:38");
  test_assert_mentions (claim.reason, "at least 38 min");
  g_assert_cmpstr (verdict, ==, "5 cars late; proved that no plan can work");
  g_assert_cmpfloat (hy_solve_context_seconds_left (&context), >, 0.99 * limit);
}

static void
test_a_sound_plan_refutes (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  g_autoptr (HyPlan) plan = test_plan_spokes (scenario);
  HyClaims claims = HY_NO_CLAIMS;
  g_autoptr (HyResult) result = NULL;

  claims.night.status = HY_STATUS_INFEASIBLE;
  result = hy_evaluate (plan, &claims, NULL);
  g_assert_true (result->had_false_bound);
  g_assert_cmpint (hy_result_night_claim (result).status, ==, HY_STATUS_FEASIBLE);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/impossible/due-times-against-enumeration", test_due_times_against_enumeration);
  g_test_add_func ("/impossible/capacity-against-enumeration", test_capacity_against_enumeration);
  g_test_add_func ("/impossible/yard-files-against-enumeration",
                   test_yard_files_against_enumeration);
  g_test_add_func ("/impossible/spares-planted-sortings", test_spares_planted_sortings);
  g_test_add_func ("/impossible/counts-the-phases", test_counts_the_phases);
  g_test_add_func ("/impossible/classification-tracks", test_classification_tracks);
  g_test_add_func ("/impossible/names-the-station", test_names_the_station);
  g_test_add_func ("/impossible/a-sound-plan-refutes", test_a_sound_plan_refutes);
  return g_test_run ();
}
