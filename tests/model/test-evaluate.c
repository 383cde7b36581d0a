#include "present/verdict.h"
#include "support/scenarios.h"

enum {
  I1,
  I2,
  O1,
  O2
};

/* Spoils the spokes' scenario or their plan. */
typedef void (*Spoiler) (HyScenario *scenario, HyPlan *plan);

#define STOP(train, index) hy_train_stop (hy_plan_train (plan, train), index)
#define PHASE (&g_array_index (plan->phases, HyPhase, 0))
#define GROUP(index) (&g_array_index (plan->cars, HyCarGroup, index))
#define SPOILER(name, ...)                                                                         \
  static void name (HyScenario *scenario, HyPlan *plan)                                            \
  {                                                                                                \
    __VA_ARGS__;                                                                                   \
  }

/* Each passes its limit by one unit. The last delivery, to Chur, ends at minute 1437. */
SPOILER (due_early, scenario->due = 1437 * HY_MINUTE - 1)
SPOILER (yard_small, scenario->yard_rules.capacity = 13)
SPOILER (trains_short, scenario->train_rules.max_cars = 6)
SPOILER (metres_few, scenario->train_rules.max_metres = 139.999)
SPOILER (tonnes_few, scenario->train_rules.max_tonnes = 350,
         hy_scenario_shipment (scenario, 0)->car_tonnes = 50.001)
SPOILER (order_due_early, hy_scenario_shipment (scenario, 0)->due = 1437 * HY_MINUTE - 1)
SPOILER (order_ready_late, hy_scenario_shipment (scenario, 1)->ready = 1200 * HY_MINUTE + 1)
SPOILER (track_slow, hy_network_track (scenario->network, 1)->speed_kmh = 71.9)
SPOILER (turning, scenario->train_rules.turn_minutes = 0.1)
SPOILER (headway, scenario->yard_rules.headway_minutes = 0.1)
SPOILER (brake_test, scenario->yard_rules.brake_test_minutes = 0.1)
SPOILER (routes_short, scenario->train_rules.max_km = 131.999)
SPOILER (fleet_fixed, scenario->train_rules.fleet[HY_OUTBOUND] = 3)
SPOILER (shipment_added, hy_scenario_add_shipment (scenario, SPOKES_H, SPOKES_H, 1))
SPOILER (cars_on_wrong_train, GROUP (0)->rides[HY_INBOUND] = I2)
SPOILER (ready_late, scenario->ready++)
SPOILER (inbound_fast, hy_train_set_hub_time (hy_plan_train (plan, I1),
                                              hy_train_hub_time (hy_plan_train (plan, I1)) - 1))
SPOILER (outbound_fast, STOP (O1, 0)->arrive--)
SPOILER (coupling_short, STOP (O1, 1)->depart--)
SPOILER (phase_early, PHASE->start--, PHASE->end--)
SPOILER (phase_short, PHASE->end--)
SPOILER (departure_early, hy_train_set_hub_time (hy_plan_train (plan, O1),
                                                 hy_train_hub_time (hy_plan_train (plan, O1)) - 1))

SPOILER (track_closed, hy_network_track (scenario->network, 1)->closed = TRUE)
SPOILER (no_stops, g_array_set_size (hy_plan_train (plan, I1)->calls, 1))
SPOILER (same_ids, hy_plan_train (plan, I2)->id[1] = '1')
SPOILER (cars_on_outbound_twice, GROUP (0)->rides[HY_INBOUND] = O1)
SPOILER (cars_without_train, GROUP (0)->rides[HY_OUTBOUND] = HY_NONE)
SPOILER (order_repeats, g_array_index (plan->sequence, int, 0) = I2)
SPOILER (order_backwards, g_array_index (plan->sequence, int, 0) = O2,
         g_array_index (plan->sequence, int, 1) = I1)
SPOILER (train_in_no_phase, g_array_set_size (PHASE->trains, 1))
SPOILER (no_cars, g_clear_pointer (&plan->cars, g_array_unref))

static void
test_figures (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  g_autoptr (HyResult) result = test_result_spokes (scenario);
  const int path[] = { SPOKES_C, SPOKES_J, SPOKES_D, SPOKES_J, SPOKES_H };
  const GArray *traced = hy_result_run (result, I2)->path;

  g_assert_cmpint (result->km[HY_INBOUND], ==, (90 + 108) * HY_KM);
  g_assert_cmpint (result->cost[HY_INBOUND], ==, (90 + 108 + 4 * 12 + 200) * HY_KM);
  g_assert_cmpmem (traced->data, traced->len * sizeof (int), path, sizeof path);
  g_assert_cmpint (hy_result_stop (result, I2, 1)->path_index, ==, 2);
  g_assert_cmpint (hy_result_stop (result, O2, 1)->path_index, ==, 4);
  g_assert_cmpint (result->yard->trains[I2].earliest, ==, 1310 * HY_MINUTE);
  g_assert_cmpint (result->cut_width, ==, 7);
  g_assert_cmpint (result->peak_cars, ==, 14);
  g_assert_cmpint (result->makespan, ==, 1327 * HY_MINUTE);
}

static void
test_limits_met_exactly (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  g_autoptr (HyResult) result = NULL;

  scenario->due = 1437 * HY_MINUTE;
  scenario->yard_rules.capacity = 14;
  scenario->train_rules.max_cars = 7;
  scenario->train_rules.max_km = 132;
  result = test_result_spokes (scenario);
  g_assert_true (hy_result_is_sound (result));
  g_assert_cmpint (result->yard->trains[O2].latest, ==, 1327 * HY_MINUTE);
}

static void
test_violations (void)
{
  static const struct {
    Spoiler spoil;
    HyViolationKind kind;
  } cases[] = {
    { due_early, HY_VIOLATION_LATE },
    { yard_small, HY_VIOLATION_CAPACITY },
    { trains_short, HY_VIOLATION_CARS },
    { metres_few, HY_VIOLATION_METRES },
    { tonnes_few, HY_VIOLATION_TONNES },
    { order_due_early, HY_VIOLATION_LATE },
    { order_ready_late, HY_VIOLATION_TIMING },
    { track_slow, HY_VIOLATION_TIMING },
    { turning, HY_VIOLATION_TIMING },
    { headway, HY_VIOLATION_TIMING },
    { brake_test, HY_VIOLATION_TIMING },
    { routes_short, HY_VIOLATION_LENGTH },
    { fleet_fixed, HY_VIOLATION_FLEET },
    { shipment_added, HY_VIOLATION_SERVICE },
    { cars_on_wrong_train, HY_VIOLATION_SERVICE },
    { ready_late, HY_VIOLATION_TIMING },
    { inbound_fast, HY_VIOLATION_TIMING },
    { outbound_fast, HY_VIOLATION_TIMING },
    { coupling_short, HY_VIOLATION_TIMING },
    { phase_early, HY_VIOLATION_TIMING },
    { phase_short, HY_VIOLATION_TIMING },
    { departure_early, HY_VIOLATION_TIMING },
  };

  for (gsize k = 0; k < G_N_ELEMENTS (cases); k++) {
    g_autoptr (HyScenario) scenario = test_scenario_spokes ();
    g_autoptr (HyPlan) plan = test_plan_spokes (scenario);
    g_autoptr (HyResult) result = NULL;

    g_clear_pointer (&plan->sequence, g_array_unref);
    cases[k].spoil (scenario, plan);
    result = test_evaluate (plan);
    g_assert_false (hy_result_is_sound (result));
    for (int v = 0; v < (int) result->violations->len; v++)
      g_assert_cmpint (hy_result_violation (result, v)->kind, ==, cases[k].kind);
  }
}

static void
test_malformed (void)
{
  static const Spoiler cases[] = {
    track_closed,           no_stops,           same_ids,
    cars_on_outbound_twice, cars_without_train, order_repeats,
    order_backwards,        train_in_no_phase,  no_cars,
  };

  for (gsize k = 0; k < G_N_ELEMENTS (cases); k++) {
    g_autoptr (HyScenario) scenario = test_scenario_spokes ();
    g_autoptr (HyPlan) plan = test_plan_spokes (scenario);
    g_autoptr (GError) error = NULL;

    cases[k](scenario, plan);
    g_assert_null (hy_evaluate (plan, NULL, &error));
    g_assert_error (error, HY_PLAN_ERROR, HY_PLAN_ERROR_MALFORMED);
  }
}

static void
assert_verdict (HyPlan *plan, const HyClaims *claims, const char *expected)
{
  g_autoptr (HyResult) result = hy_evaluate (plan, claims, NULL);
  g_autofree char *verdict = hy_result_verdict (result);

  g_assert_cmpstr (verdict, ==, expected);
}

static void
test_verdicts (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  g_autoptr (HyPlan) plan = test_plan_spokes (scenario);
  HyClaims claims = HY_NO_CLAIMS;

  assert_verdict (plan, &claims, "no bound on the optimum");
  claims.routes[HY_INBOUND].bound = claims.routes[HY_OUTBOUND].bound = 446 * HY_KM;
  assert_verdict (plan, &claims, "proved optimal");
  scenario->due = 1437 * HY_MINUTE - 1;
  assert_verdict (plan, &claims, "3 cars late");
  scenario->yard_rules.capacity = 13;
  scenario->train_rules.max_cars = 6;
  assert_verdict (plan, &claims,
                  "Edited; 3 cars late; the yard overflows by 1 car; breaks 4 limits");
  scenario->due = HY_UNLIMITED;
  scenario->yard_rules.capacity = scenario->train_rules.max_cars = 14;
  claims.routes[HY_OUTBOUND].bound--;
  assert_verdict (plan, &claims, "at most 0.1% above the optimum");
}

static void
test_false_bound (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  g_autoptr (HyPlan) plan = test_plan_spokes (scenario);
  HyClaims claims = HY_NO_CLAIMS;
  g_autoptr (HyResult) result = NULL;

  claims.routes[HY_INBOUND] = (HyClaim){ HY_STATUS_OPTIMAL, 446 * HY_KM + 1, .point = HY_NONE };
  result = hy_evaluate (plan, &claims, NULL);
  g_assert_true (result->had_false_bound);
  g_assert_cmpint (result->claims.routes[HY_INBOUND].status, ==, HY_STATUS_FEASIBLE);
  g_assert_cmpint (result->claims.routes[HY_INBOUND].bound, ==, 0);
  g_assert_true (g_str_has_prefix (result->claims.routes[HY_INBOUND].reason, "Internal error"));
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/evaluate/figures", test_figures);
  g_test_add_func ("/evaluate/limits-met-exactly", test_limits_met_exactly);
  g_test_add_func ("/evaluate/violations", test_violations);
  g_test_add_func ("/evaluate/malformed", test_malformed);
  g_test_add_func ("/evaluate/verdicts", test_verdicts);
  g_test_add_func ("/evaluate/false-bound", test_false_bound);
  return g_test_run ();
}
