/* Late trains: what follows, and how it is mended. */
#include "evaluate/slack.h"
#include "nights.h"
#include "solve/night/delay.h"
#include "solve/night/sorting/work.h"

static HyDocument *
delay (HyResult *booked, int train, HySeconds late)
{
  HyDocument *document = hy_document_new (booked->scenario, booked);

  g_assert_true (hy_delay_train (document, train,
                                 hy_train_hub_time (hy_result_train (booked, train)) + late, NULL));
  for (guint k = 0; k < document->result->violations->len; k++)
    if (hy_result_violation (document->result, k)->kind != HY_VIOLATION_LATE)
      g_assert_cmpstr (hy_result_violation (document->result, k)->message, ==, NULL);
  return document;
}

/* The two are computed by passes in opposite directions. */
static void
test_slack_is_the_longest_harmless_delay (void)
{
  for (guint32 seed = 1; seed <= 18; seed++) {
    g_autoptr (HyResult) booked = test_result_booked (seed);

    for (int t = 0; t < hy_result_n_trains (booked); t++) {
      g_autoptr (HyDocument) none = delay (booked, t, 0);
      g_autoptr (HyDocument) harmless = delay (booked, t, hy_train_slack (booked, t));
      g_autoptr (HyDocument) harmful = delay (booked, t, hy_train_slack (booked, t) + 1);
      g_autoptr (HyChanges) changes = hy_changes_new (booked->plan, none->result->plan);

      g_test_message ("seed %u, train %d", seed, t);
      g_assert_cmpint (changes->moved, ==, 0);
      /* With sorting, slack does not count on letting other arrivals go first. */
      if (booked->replay == NULL || t >= booked->plan->n_inbound)
        g_assert_false (hy_result_is_sound (harmful->result));
      /* An outbound train's slack does not count on waiting for a gap or a siding. */
      if (t < booked->plan->n_inbound || booked->yard->rules.headway_minutes == 0)
        g_assert_true (hy_result_is_sound (harmless->result));
    }
  }
}

static void
test_other_arrivals_keep_their_times (void)
{
  for (guint32 seed = 1; seed <= 12; seed++) {
    g_autoptr (HyResult) booked = test_result_booked (seed);
    g_autofree HySeconds *times = hy_plan_hub_times (booked->plan);
    g_autofree int *order = hy_yard_order_by_time (booked->yard, times);
    g_autoptr (HyDocument) document = delay (booked, order[0], 10 * HY_HOUR);
    int n_kept = 0, n_others = booked->plan->n_inbound - 1;

    for (int t = 0; t < booked->plan->n_inbound; t++)
      n_kept += hy_train_hub_time (hy_result_train (document->result, t)) == times[t];
    /* Those that find no arrival track must wait outside. */
    g_assert_cmpint (n_kept, >=, MIN (n_others, booked->yard->rules.sorting.arrival_tracks - 1));
  }
}

static void
assert_inbound_kept (const HyResult *booked, const HyResult *mended, int late)
{
  g_assert_cmpint (mended->plan->n_inbound, ==, booked->plan->n_inbound);
  for (int t = 0; t < booked->plan->n_inbound; t++) {
    const HyTrain *was = hy_result_train (booked, t), *is = hy_result_train (mended, t);

    g_assert_cmpstr (is->id, ==, was->id);
    g_assert_cmpint (is->pinned, ==, t == late);
    g_assert_cmpint (is->hold.kind, ==, t == late ? HY_HOLD_NOT_BEFORE : HY_HOLD_NONE);
    g_assert_cmpint (hy_train_hub_time (is), >=, hy_train_hub_time (was));
    g_assert_cmpuint (is->calls->len, ==, was->calls->len);
    for (guint k = 0; k < was->calls->len; k++) {
      g_assert_cmpint (hy_train_call (is, k)->station, ==, hy_train_call (was, k)->station);
      g_assert_cmpint (hy_train_call (is, k)->cars, ==, hy_train_call (was, k)->cars);
    }
  }
}

static void
test_mending_keeps_the_inbound_trains (void)
{
  int n_mended = 0, n_rerouted = 0;

  for (guint32 seed = 1; seed <= 12; seed++) {
    g_autoptr (HyResult) booked = test_result_booked (seed);
    int train = (int) seed % booked->plan->n_inbound;
    HySeconds late = hy_train_slack (booked, train) + 25 * HY_MINUTE;
    g_autoptr (HyDocument) document = delay (booked, train, late);
    g_autoptr (HyChanges) changes = NULL;
    g_autoptr (HyResult) mended = test_replan (booked->scenario, document->booked, TRUE, &changes);

    g_test_message ("seed %u", seed);
    test_assert_whole (mended);
    assert_inbound_kept (booked, mended, train);
    g_assert_cmpint (hy_train_hub_time (hy_result_train (mended, train)), >=,
                     hy_train_hub_time (hy_result_train (booked, train)) + late);
    g_assert_cmpint (hy_work_penalty (mended), <=, hy_work_penalty (document->result));
    n_mended += hy_result_is_sound (mended);
    n_rerouted += changes->changed[HY_OUTBOUND] > 0;
  }
  g_test_message ("%d mended, %d with other routes", n_mended, n_rerouted);
  g_assert_cmpint (n_mended, >=, 8);
  g_assert_cmpint (n_rerouted, >=, 3);
}

static void
test_mending_repeats_on_several_threads (void)
{
  g_autoptr (HyResult) booked = test_result_booked (4);
  g_autoptr (HyDocument) document = delay (booked, 0, hy_train_slack (booked, 0) + HY_HOUR / 2);
  HyNightRequest request = { HY_GOAL_NIGHT, .start = document->booked, .fewest_changes = TRUE,
                             .keeps_inbound = TRUE };
  g_autoptr (HyChanges) changes = NULL;
  HyResult *results[2];

  for (int k = 0; k < 2; k++) {
    HySolveContext context = hy_solve_context_for_work (200);

    context.threads = 3;
    results[k] = hy_night_solve (booked->scenario, &request, &context, NULL);
  }
  changes = hy_changes_new (results[0]->plan, results[1]->plan);
  assert_inbound_kept (booked, results[0], 0);
  g_assert_cmpint (hy_changes_count (changes) + changes->moved, ==, 0);
  hy_result_unref (results[0]);
  hy_result_unref (results[1]);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/delay/slack-is-the-longest-harmless",
                   test_slack_is_the_longest_harmless_delay);
  g_test_add_func ("/delay/other-arrivals-keep-their-times", test_other_arrivals_keep_their_times);
  g_test_add_func ("/delay/mending-keeps-the-inbound-trains",
                   test_mending_keeps_the_inbound_trains);
  g_test_add_func ("/delay/mending-repeats-on-several-threads",
                   test_mending_repeats_on_several_threads);
  return g_test_run ();
}
