/* Solves that start from the plan of a similar night. */
#include <math.h>

#include "enumerate.h"
#include "nights.h"
#include "solve/night/override.h"
#include "solve/night/studies.h"

static HyScenario *
tiny_night (guint32 seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  gboolean has_railway_rules = seed % 3 == 0;
  HyScenario *scenario = test_scenario_random (seed, 3, has_railway_rules ? 3 : 4);

  for (guint k = 0; k < scenario->shipments->len; k++)
    hy_scenario_shipment (scenario, k)->cars = 1;
  if (has_railway_rules) {
    test_add_railway_rules (scenario, seed);
    scenario->train_rules.max_tonnes = g_rand_int_range (random, 90, 200);
  }
  scenario->train_rules.split = seed % 2 == 0 ? HY_SPLIT_FREE : HY_SPLIT_NEEDED;
  scenario->train_rules.max_cars = g_rand_int_range (random, 2, 4);
  return scenario;
}

static HySeconds
last_delivery (const HyResult *result)
{
  HySeconds last = HY_DAY;

  for (int t = 0; t < hy_result_n_trains (result); t++)
    last = MAX (last, hy_train_last_call (hy_result_train (result, t))->depart);
  return MIN (last, HY_DAY + 11 * HY_HOUR);
}

/* One more car, and one thing else. */
static HyScenario *
edit_tiny_night (const HyResult *earlier, guint32 seed)
{
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  HyScenario *scenario = hy_scenario_copy (earlier->scenario);
  int from = g_rand_int_range (random, 0, 4);

  hy_scenario_add_shipment (scenario, from, (from + g_rand_int_range (random, 1, 4)) % 4, 1);
  switch (seed / 6 % 5) {
  case 0:
    g_array_remove_index (scenario->shipments, 0);
    break;
  case 1:
    scenario->train_rules.fleet[seed % 4 / 2] = MAX (
        hy_plan_count_trains (earlier->plan, seed % 4 / 2) + g_rand_int_range (random, -1, 2), 1);
    break;
  case 2:
    scenario->train_rules.max_km_factor = g_rand_double_range (random, 1.2, 1.6);
    break;
  case 3:
    scenario->yard_rules.capacity = g_rand_int_range (random, 2, 4);
    break;
  default:
    scenario->due =
        MAX (last_delivery (earlier) - g_rand_int_range (random, 0, 40) * HY_MINUTE, HY_DAY);
  }
  return scenario;
}

static void
test_equals_enumeration (void)
{
  int n_seeds = g_test_thorough () ? 900 : 120, n_dearer = 0, n_for_the_yard = 0, n_proved = 0;

  for (int seed = 1; seed <= n_seeds; seed++) {
    g_autoptr (HyScenario) before = tiny_night (seed);
    g_autoptr (HyResult) earlier = test_solve (before, HY_GOAL_NIGHT);
    g_autoptr (HyScenario) scenario = edit_tiny_night (earlier, seed);
    TestSteps steps = test_enumerate_changes (scenario, earlier->plan);
    g_autoptr (HyChanges) changes = NULL;
    g_autoptr (HyResult) result = NULL;
    HyMetres saving;

    g_test_message ("seed %d", seed);
    if (steps.fewest == HY_NONE)
      continue;
    result = test_replan (scenario, earlier, FALSE, &changes);
    saving = hy_result_cost (result) - steps.costs[G_N_ELEMENTS (steps.costs) - 1];
    test_assert_whole (result);
    g_assert_true (hy_result_is_sound (result));
    g_assert_cmpint (hy_changes_count (changes), ==, steps.fewest);
    g_assert_cmpint (hy_result_cost (result), ==, steps.costs[steps.fewest]);
    g_assert_cmpint (changes->bound, <=, steps.fewest_routes);
    g_assert_cmpint (changes->least_saving, <=, saving);
    g_assert_cmpint (changes->most_saving, >=, saving);
    n_dearer += changes->least_saving > 0;
    n_for_the_yard += steps.fewest > steps.fewest_routes;
    n_proved += changes->bound == steps.fewest && steps.fewest > 0;
  }
  g_test_message ("%d dearer, %d for the yard, %d proved", n_dearer, n_for_the_yard, n_proved);
  g_assert_cmpint (n_dearer, >=, 3);
  g_assert_cmpint (n_for_the_yard, >=, 3);
  g_assert_cmpint (n_proved, >=, n_seeds / 3);
}

static void
test_study_equals_enumeration (void)
{
  int n_steps = 0;

  for (int seed = 1; seed <= 30; seed++) {
    g_autoptr (HyScenario) before = tiny_night (seed);
    g_autoptr (HyResult) earlier = test_solve (before, HY_GOAL_NIGHT);
    g_autoptr (HyScenario) scenario = hy_scenario_copy (before);
    HySolveContext context = hy_solve_context_for_work (60);
    g_autoptr (HyStudy) study = NULL;
    const HyStudyPoint *points;
    TestSteps steps;
    guint k = 0;

    /* Dearer trains make the earlier ones a poor choice. */
    scenario->train_rules.cost_km = seed % 4 < 2 ? 0 : 1000;
    steps = test_enumerate_changes (scenario, earlier->plan);
    if (!hy_result_is_sound (earlier))
      continue;
    study = hy_study_solve (scenario, &(HyStudyRequest){ HY_STUDY_CHANGES, .start = earlier },
                            &context, NULL);
    points = (HyStudyPoint *) study->points->data;
    for (int changes = 0; changes < (int) G_N_ELEMENTS (steps.costs); changes++) {
      if (changes > 0 && steps.costs[changes] == steps.costs[changes - 1])
        continue;
      g_assert_cmpuint (k, <, study->points->len);
      g_assert_cmpint (points[k].value, ==, changes);
      g_assert_cmpint (hy_result_cost (points[k++].result), ==, steps.costs[changes]);
    }
    g_assert_cmpuint (k, ==, study->points->len);
    n_steps += (int) k - 1;
  }
  g_assert_cmpint (n_steps, >=, 5);
}

/* Each in either sense, so that some make the night harder and some easier. */
static void
nudge (HyScenario *scenario, GRand *random)
{
  HyTrainRules *rules = &scenario->train_rules;
  HyTrack *track = hy_network_track (
      scenario->network, g_rand_int_range (random, 0, hy_network_n_tracks (scenario->network)));
  int sign = g_rand_boolean (random) ? 1 : -1;

  switch (g_rand_int_range (random, 0, 10)) {
  case 0:
    rules->max_cars = MAX (rules->max_cars + sign, 1);
    break;
  case 1:
    rules->cost_km *= 1 + 0.5 * sign;
    break;
  case 2:
    rules->couple_minutes *= 1 + 0.5 * sign;
    break;
  case 3:
    rules->max_km_factor = sign > 0 ? INFINITY : 1.3;
    break;
  case 4:
    rules->fleet[g_rand_boolean (random)] = g_rand_int_range (random, 0, 4);
    break;
  case 5:
    rules->split = !rules->split;
    break;
  case 6:
    track->length = (HyMetres) (g_rand_int_range (random, 5, 150) * HY_KM);
    break;
  case 7:
    g_array_remove_index (scenario->shipments, 0);
    break;
  case 8:
    scenario->hub = g_rand_int_range (random, 0, 4);
    break;
  default:
    hy_scenario_add_shipment (scenario, g_rand_int_range (random, 0, 2),
                              g_rand_int_range (random, 2, 4), 1);
  }
}

static void
test_inherited_bounds_are_true (void)
{
  int n_inherited = 0;

  for (int seed = 1; seed <= (g_test_thorough () ? 3000 : 200); seed++) {
    g_autoptr (GRand) random = g_rand_new_with_seed (seed);
    g_autoptr (HyScenario) before = tiny_night (seed), scenario = NULL;
    g_autoptr (HyResult) earlier = NULL, warm = NULL, cold = NULL;
    HySolveContext no_time = hy_solve_context_for_work (0);

    nudge (before, random);
    scenario = hy_scenario_copy (before);
    nudge (scenario, random);
    if (scenario->shipments->len > 5)
      continue;
    earlier = test_solve (before, HY_GOAL_SEQUENTIAL);
    warm = hy_night_solve (scenario, &(HyNightRequest){ HY_GOAL_SEQUENTIAL, .start = earlier },
                           &no_time, NULL);
    cold = hy_night_solve (scenario, &(HyNightRequest){ HY_GOAL_SEQUENTIAL }, &no_time, NULL);
    g_test_message ("seed %d", seed);
    g_assert_cmpint (test_routes_bound (warm), <=, test_enumerate_night (scenario, 0).routes_cost);
    n_inherited += test_routes_bound (warm) > test_routes_bound (cold);
  }
  g_test_message ("%d inherited", n_inherited);
  g_assert_cmpint (n_inherited, >=, 20);
}

static HyScenario *
edit_night (const HyScenario *before, guint32 seed)
{
  HyScenario *scenario = hy_scenario_copy (before);
  HyShipment first = *hy_scenario_shipment (scenario, 0);

  /* No shipment and no later point keeps its index. */
  g_array_remove_index (scenario->shipments, 0);
  g_array_append_val (scenario->shipments, first);
  hy_scenario_add_shipment (scenario, 1 + (int) seed % 4, 5 + (int) seed % 5,
                            seed % 4 == 0 ? 15 : 2);
  if (seed % 5 == 0)
    for (int k = (int) scenario->shipments->len; k-- > 0;)
      if (hy_scenario_shipment (scenario, k)->from == 3)
        g_array_remove_index (scenario->shipments, k);
  return scenario;
}

static void
assert_ids_kept (const HyResult *earlier, const HyResult *result)
{
  g_autoptr (HyChanges) changes = hy_changes_new (earlier->plan, result->plan);

  for (int t = 0; t < hy_result_n_trains (result); t++) {
    int was = hy_changes_pair (changes, t)->earlier;

    if (was != HY_NONE)
      g_assert_cmpstr (hy_result_train (result, t)->id, ==, hy_result_train (earlier, was)->id);
  }
}

/* Reversed, so that no solver would hit on them. */
static HyResult *
rename_trains (const HyResult *result)
{
  g_autoptr (HyPlan) plan = hy_plan_copy (result->plan);

  for (int t = 0; t < hy_plan_n_trains (plan); t++) {
    HyTrain *train = hy_plan_train (plan, t);

    g_free (train->id);
    train->id = g_strdup_printf ("T%d", 100 - t);
    train->reporting_number = g_strdup_printf ("5%04d", t);
  }
  return test_evaluate (plan);
}

static void
test_every_goal_keeps_ids (void)
{
  for (guint32 seed = 1; seed <= 12; seed++) {
    g_autoptr (HyResult) solved = test_result_booked (seed);
    g_autoptr (HyResult) earlier = rename_trains (solved);
    g_autoptr (HyScenario) scenario = edit_night (earlier->scenario, seed);
    HySolveContext context = hy_solve_context_for_work (40 * (seed % 3));
    g_autoptr (HyChanges) changes = NULL;
    HyNightRequest request = { seed % 4, HY_OUTBOUND, .start = earlier, .changes = &changes };
    g_autoptr (HyResult) result = hy_night_solve (scenario, &request, &context, NULL);

    g_assert_cmpuint (result->n_route_violations, ==, 0);
    g_assert_false (hy_result_lacks_routes (result));
    assert_ids_kept (earlier, result);
    for (int t = 0; t < hy_result_n_trains (result); t++) {
      const HyTrainPair *pair = hy_changes_pair (changes, t);

      if (pair->fate <= HY_FATE_MOVED)
        g_assert_cmpstr (hy_result_train_label (result, t), ==,
                         hy_result_train_label (earlier, pair->earlier));
      if (pair->shared == 0)
        g_assert_null (hy_result_train (result, t)->reporting_number);
    }
  }
}

static void
test_small_change_moves_little (void)
{
  int n_kept = 0, n_moved = 0;

  for (guint32 seed = 1; seed <= 12; seed++) {
    g_autoptr (HyResult) earlier = test_result_booked (seed);
    g_autoptr (HyScenario) scenario = edit_night (earlier->scenario, seed);
    g_autoptr (HyChanges) changes = NULL;
    g_autoptr (HyChanges) none = NULL;
    g_autoptr (HyResult) result = test_replan (scenario, earlier, FALSE, &changes);
    g_autoptr (HyResult) again = test_replan (scenario, result, FALSE, &none);

    g_test_message ("seed %u", seed);
    test_assert_whole (result);
    g_assert_true (hy_result_is_sound (result));
    g_assert_cmpint (hy_changes_count (changes), <=, changes->bound + 2);
    assert_ids_kept (earlier, result);
    for (int t = 0; t < hy_result_n_trains (result); t++) {
      g_assert_false (hy_result_train (result, t)->pinned);
      g_assert_cmpint (hy_result_train (result, t)->hold.kind, ==, HY_HOLD_NONE);
      n_kept += hy_changes_pair (changes, t)->fate == HY_FATE_KEPT;
    }
    n_moved += changes->moved;
    g_assert_cmpint (hy_changes_count (none) + none->moved, ==, 0);
  }
  g_test_message ("%d kept, %d moved", n_kept, n_moved);
  g_assert_cmpint (n_kept, >, 2 * n_moved);
}

static void
test_held_times_stay (void)
{
  for (guint32 seed = 1; seed <= 12; seed++) {
    g_autoptr (HyResult) booked = test_result_booked (seed);
    int train = seed % 4 < 2 ? 0 : hy_result_n_trains (booked) - 1;
    HyHold hold = { HY_HOLD_EXACT,
                    hy_train_hub_time (hy_result_train (booked, train)) + 37 * HY_MINUTE };
    g_autoptr (HyResult) held = hy_override_hold (booked, train, hold, NULL);
    g_autoptr (HyScenario) scenario = hy_scenario_copy (booked->scenario);

    g_test_message ("seed %u", seed);
    g_assert_cmpint (hy_train_hub_time (hy_result_train (held, train)), ==, hold.time);
    scenario->train_rules.cost_km *= 3;
    for (int kind = 0; kind < 3; kind++) {
      HySolveContext context = hy_solve_context_for_work (150);
      HyNightRequest request = { kind == 0 ? HY_GOAL_SEQUENTIAL : HY_GOAL_NIGHT, .start = held,
                                 .fewest_changes = kind == 2 };
      g_autoptr (HyResult) result = hy_night_solve (scenario, &request, &context, NULL);
      const HyTrain *kept = hy_result_train (
          result, hy_plan_find_train (result->plan, hy_result_train (held, train)->id));

      g_assert_true (kept->pinned);
      g_assert_cmpint (kept->hold.time, ==, hold.time);
      g_assert_cmpint (test_count_violations (result, HY_VIOLATION_TIMING), ==, 0);
      g_assert_cmpint (test_count_violations (result, HY_VIOLATION_HELD), ==,
                       hy_train_hub_time (kept) != hold.time);
      /* The report's stages look at no deadline. */
      g_assert_true (kind == 0 || hy_train_hub_time (kept) == hold.time);
    }
  }
}

static void
test_impossible_hold_is_a_violation (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  g_autoptr (HyResult) booked = test_result_spokes (scenario);
  HyHold hold = { HY_HOLD_EXACT, booked->yard->trains[0].earliest - 5 * HY_MINUTE };
  g_autoptr (HyResult) held = hy_override_hold (booked, 0, hold, NULL);
  g_autoptr (HyResult) freed = hy_override_pin (held, 0, FALSE, NULL);

  g_assert_cmpuint (held->violations->len, ==, 1);
  g_assert_cmpint (hy_result_violation (held, 0)->kind, ==, HY_VIOLATION_HELD);
  g_assert_cmpint (hy_result_violation (held, 0)->amount, ==, 5 * HY_MINUTE);
  g_assert_true (hy_result_is_sound (freed));
}

static void
test_station_cut_off_is_named (void)
{
  g_autoptr (HyScenario) before = test_scenario_spokes ();
  g_autoptr (HyResult) earlier = test_result_spokes (before);
  g_autoptr (HyScenario) scenario = hy_scenario_copy (before);
  g_autoptr (HyResult) result = NULL;

  for (int t = 0; t < hy_network_n_tracks (scenario->network); t++)
    hy_network_track (scenario->network, t)->closed =
        hy_network_track (scenario->network, t)->to == SPOKES_B;
  result = test_replan (scenario, earlier, FALSE, NULL);
  g_assert_cmpint (result->claims.routes[HY_INBOUND].status, ==, HY_STATUS_INFEASIBLE);
  g_assert_cmpint (result->claims.routes[HY_INBOUND].point, ==, SPOKES_B);
}

static void
test_numbers_are_distinct (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  g_autoptr (HyResult) result = test_result_spokes (scenario);
  g_autoptr (HyResult) numbered = hy_override_number (result, 1, " 50123 ", NULL);
  static const char *const taken[] = { "50123", "I2", "O2" };

  g_assert_cmpint (hy_plan_find_train (numbered->plan, "50123"), ==, 1);
  for (gsize k = 0; k < G_N_ELEMENTS (taken); k++) {
    g_autoptr (GError) error = NULL;

    g_assert_null (hy_override_number (numbered, 0, taken[k], &error));
    test_assert_mentions (error->message, taken[k]);
  }
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/replan/equals-enumeration", test_equals_enumeration);
  g_test_add_func ("/replan/study-equals-enumeration", test_study_equals_enumeration);
  g_test_add_func ("/replan/inherited-bounds-are-true", test_inherited_bounds_are_true);
  g_test_add_func ("/replan/every-goal-keeps-ids", test_every_goal_keeps_ids);
  g_test_add_func ("/replan/small-change-moves-little", test_small_change_moves_little);
  g_test_add_func ("/replan/held-times-stay", test_held_times_stay);
  g_test_add_func ("/replan/impossible-hold-is-a-violation", test_impossible_hold_is_a_violation);
  g_test_add_func ("/replan/station-cut-off-is-named", test_station_cut_off_is_named);
  g_test_add_func ("/replan/numbers-are-distinct", test_numbers_are_distinct);
  return g_test_run ();
}
