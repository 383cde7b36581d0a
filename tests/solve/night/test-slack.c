/* Slack, by delaying each train: by its slack nothing is late, and by a second more its chain is.
 */
#include "evaluate/slack.h"
#include "nights.h"

static void
hold_until (HyTrain *train, HySeconds time)
{
  HySeconds delay = MAX (time - hy_train_hub_time (train), 0);

  for (int k = 0; k < (int) train->calls->len; k++) {
    hy_train_call (train, k)->arrive += delay;
    hy_train_call (train, k)->depart += delay;
  }
}

static void
keep_headway (HyPlan *plan, const int *order, HyDirection direction)
{
  HySeconds headway = hy_seconds_from_minutes (plan->scenario->yard_rules.headway_minutes);
  HySeconds next = 0;

  for (int k = 0; headway > 0 && k < hy_plan_n_trains (plan); k++) {
    HyTrain *train = hy_plan_train (plan, order[k]);

    if (train->direction == direction) {
      hold_until (train, next);
      next = hy_train_hub_time (train) + headway;
    }
  }
}

static void
work_phases (HyPlan *plan, const HyYard *yard)
{
  HySeconds brake_test = hy_seconds_from_minutes (yard->rules.brake_test_minutes), end = 0;

  for (int p = 0; p < (int) plan->phases->len; p++) {
    HyPhase *phase = hy_plan_phase (plan, p);
    HySeconds start = MAX (phase->start, end);

    for (guint k = 0; k < phase->trains->len; k++)
      for (int j = 0; j < (int) yard->transfers->len; j++)
        if (hy_yard_transfer (yard, j)->outbound == g_array_index (phase->trains, int, k))
          start = MAX (
              start, hy_train_hub_time (hy_plan_train (plan, hy_yard_transfer (yard, j)->inbound)));
    end = phase->end += start - phase->start;
    phase->start = start;
    for (guint k = 0; k < phase->trains->len; k++)
      hold_until (hy_plan_train (plan, g_array_index (phase->trains, int, k)), end + brake_test);
  }
}

static gboolean
is_in_the_way (const HyPlan *plan, int inbound)
{
  for (int t = 0; t < plan->n_inbound; t++)
    if (t != inbound && ABS (hy_train_hub_time (hy_plan_train (plan, t)) -
                             hy_train_hub_time (hy_plan_train (plan, inbound))) <
                            hy_yard_rules_headway (&plan->scenario->yard_rules))
      return TRUE;
  return FALSE;
}

static HyResult *
delay_in_turn (const HyResult *result, int train, HySeconds delay, gboolean gives_way)
{
  g_autoptr (HyPlan) plan = hy_plan_copy (result->plan);
  g_autofree HySeconds *times = hy_plan_hub_times (plan);
  g_autofree int *order = hy_yard_order_by_time (result->yard, times);

  hold_until (hy_plan_train (plan, train), times[train] + delay);
  if (train < plan->n_inbound) {
    while (gives_way && is_in_the_way (plan, train))
      hy_train_shift (hy_plan_train (plan, train), 1);
    if (!gives_way)
      keep_headway (plan, order, HY_INBOUND);
    work_phases (plan, result->yard);
    keep_headway (plan, order, HY_OUTBOUND);
  }
  return test_evaluate (plan);
}

/* The better of both ways. */
static HyResult *
delayed (const HyResult *result, int train, HySeconds delay)
{
  HyResult *queued = delay_in_turn (result, train, delay, FALSE);
  g_autoptr (HyResult) passed = delay_in_turn (result, train, delay, TRUE);

  if (test_penalty (passed) < test_penalty (queued))
    hy_result_take (&queued, g_steal_pointer (&passed));
  return queued;
}

static gboolean
is_late (const HyResult *result, int train, int station)
{
  for (int k = 0; k < (int) result->violations->len; k++) {
    const HyViolation *violation = hy_result_violation (result, k);

    if (violation->kind == HY_VIOLATION_LATE && violation->train == train &&
        violation->point == station)
      return TRUE;
  }
  return FALSE;
}

static void
check_train (const HyResult *result, int train)
{
  const HySlack *slack = hy_result_slack (result);
  const HyChain *chain = &slack->chains[train];
  g_autoptr (HyResult) just = delayed (result, train, MIN (chain->slack, 9 * HY_DAY));
  g_autoptr (HyResult) over = NULL;

  g_assert_cmpint (chain->slack, >=, slack->chains[slack->tightest].slack);
  g_assert_cmpint (just->late_cars, ==, 0);
  if (train < result->plan->n_inbound)
    g_assert_cmpint (test_count_violations (just, HY_VIOLATION_TIMING), ==, 0);
  if (chain->slack == HY_UNLIMITED)
    return;
  over = delayed (result, train, chain->slack + 1);
  g_assert_true (is_late (over, chain->train, hy_chain_station (result, chain)));
  if (chain->phase != HY_NONE)
    g_assert_cmpint (hy_plan_phase (over->plan, chain->phase)->start, >,
                     hy_plan_phase (result->plan, chain->phase)->start);
}

static void
test_delays (void)
{
  int punctual = 0;

  for (guint32 seed = 0; seed < 60; seed++) {
    g_autoptr (GRand) random = g_rand_new_with_seed (seed);
    g_autoptr (HyScenario) scenario = test_scenario_random (seed, 8, 16);
    g_autoptr (HyResult) result = NULL;

    scenario->yard_rules.headway_minutes = 15 * (seed % 3);
    scenario->yard_rules.brake_test_minutes = 20 * (seed % 2);
    scenario->train_rules.turn_minutes = seed % 5;
    for (int p = 0; p <= 8; p++)
      if (p == 1 || g_rand_boolean (random))
        hy_network_point (scenario->network, p)->due =
            HY_DAY + g_rand_int_range (random, 9, 12) * HY_HOUR;
    result = test_solve (scenario, HY_GOAL_SEQUENTIAL);
    if (result->late_cars > 0) {
      g_assert_cmpint (hy_train_slack (result, hy_result_slack (result)->tightest), <, 0);
    } else if (hy_result_slack (result)->tightest != HY_NONE) {
      punctual++;
      for (int t = 0; t < hy_result_n_trains (result); t++)
        check_train (result, t);
    }
  }
  g_assert_cmpint (punctual, >=, 20);
}

static void
test_nothing_due (void)
{
  g_autoptr (HyScenario) scenario = test_scenario_spokes ();
  g_autoptr (HyResult) result = test_result_spokes (scenario);

  g_assert_cmpint (hy_result_slack (result)->tightest, ==, HY_NONE);
  g_assert_cmpint (hy_train_slack (result, 0), ==, HY_UNLIMITED);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/slack/delays", test_delays);
  g_test_add_func ("/slack/nothing-due", test_nothing_due);
  return g_test_run ();
}
