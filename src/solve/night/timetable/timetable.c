#include "solve/night/timetable/timetable.h"

#include "solve/night/shunting/slots.h"
#include "solve/night/verify.h"
#include "solve/yard/stages.h"

static void
replace (GArray **kept, GArray *array)
{
  g_clear_pointer (kept, g_array_unref);
  *kept = array;
}

HyResult *
hy_timetable_add_sequence (const HyResult *result, const HySolveContext *context)
{
  HySequence sequence = hy_sequence_solve (result->yard, context);
  HyPlan *plan = hy_plan_copy (result->plan);
  HyClaims claims = result->claims;

  replace (&plan->sequence, sequence.order);
  claims.sequence = (HyClaim){ sequence.status, sequence.bound, .point = HY_NONE };
  return hy_verify_revision (result, plan, &claims);
}

HyResult *
hy_timetable_add_schedule (const HyResult *result, const HySolveContext *context)
{
  HySequence sequence = { result->claims.sequence.status, result->plan->sequence,
                          (int) result->claims.sequence.bound, result->cut_width };
  HySchedule schedule = hy_schedule_solve (result->yard, &sequence, context);
  g_autofree char *reason = schedule.reason;
  HyPlan *plan = hy_plan_copy (result->plan);
  HyClaims claims = result->claims;

  replace (&plan->schedule, schedule.times);
  claims.schedule =
      (HyClaim){ schedule.status, schedule.bound, .reason = reason, .point = HY_NONE };
  claims.least_peak = schedule.least_peak;
  return hy_verify_revision (result, plan, &claims);
}

/* First come, first served, around the trains that hold a time. `order` lists some or all trains,
 * and `times` has when they could be at the hub. */
static void
space_trains (const HyResult *result, HyDirection direction, const int *order, int n_listed,
              HySeconds *times)
{
  int first = hy_plan_train_number (result->plan, direction, 0);
  int n = hy_plan_count_trains (result->plan, direction);
  g_autofree HySeconds *taken = g_new0 (HySeconds, n + 1), *reserved = g_new0 (HySeconds, n + 1);
  g_autofree HyHold *holds = g_new0 (HyHold, n + 1);
  HySlots slots = { hy_yard_rules_headway (&result->yard->rules), 0, taken };

  for (int k = 0; k < n; k++)
    holds[k] = hy_result_train (result, first + k)->hold;
  hy_slots_reserve (&slots, holds, n, reserved);
  for (const int *t = order; t < order + n_listed; t++)
    if (*t >= first && *t < first + n)
      times[*t] = hy_slots_claim (&slots, reserved[*t - first],
                                  hy_hold_earliest (holds[*t - first], times[*t]));
}

static int
compare_latest (gconstpointer a, gconstpointer b, gpointer data)
{
  const HyYard *yard = data;
  HySeconds first = yard->trains[*(const int *) a].latest,
            second = yard->trains[*(const int *) b].latest;

  return (first > second) - (first < second);
}

HyResult *
hy_timetable_group (const HyResult *result)
{
  const HyYard *yard = result->yard;
  g_autofree HySeconds *times = g_new0 (HySeconds, hy_yard_n_trains (yard) + 1);
  g_autoptr (GArray) leaving = g_array_new (FALSE, FALSE, sizeof (int));
  g_autofree int *coming = NULL;
  GArray *phases;

  for (int t = 0; t < yard->n_inbound; t++)
    times[t] = hy_status_has_solution (result->claims.schedule.status) &&
                       hy_result_train (result, t)->hold.kind != HY_HOLD_EXACT
                   ? g_array_index (result->plan->schedule, HySeconds, t)
                   : yard->trains[t].earliest;
  coming = hy_yard_order_by_time (yard, times);
  space_trains (result, HY_INBOUND, coming, hy_yard_n_trains (yard), times);
  phases = hy_grouping_solve (yard, times);
  for (guint p = 0; p < phases->len; p++) {
    const HyPhase *phase = &g_array_index (phases, HyPhase, p);

    if (hy_yard_rules_headway (&yard->rules) > 0)
      g_array_sort_with_data (phase->trains, compare_latest, (gpointer) yard);
    g_array_append_vals (leaving, phase->trains->data, phase->trains->len);
    for (guint k = 0; k < phase->trains->len; k++)
      times[g_array_index (phase->trains, int, k)] =
          phase->end + hy_yard_rules_brake_test (&yard->rules);
  }
  space_trains (result, HY_OUTBOUND, (int *) leaving->data, (int) leaving->len, times);
  return hy_timetable_set (result, times, phases);
}

static void
time_calls (const HyResult *result, int number, HyTrain *train, HySeconds hub_time)
{
  const HyCallFigures *figures = hy_result_run (result, number)->calls;
  HySeconds couple = hy_train_rules_couple_time (&result->scenario->train_rules);
  HySeconds now = 0;

  for (guint k = 0; k < train->calls->len; k++) {
    HyCall *call = hy_train_call (train, k);

    call->arrive = now + figures[k].run_time;
    call->depart = now =
        call->arrive + (call != hy_train_hub_call (train) ? couple + figures[k].turn : 0);
  }
  hy_train_shift (train, hub_time - hy_train_hub_time (train));
}

HyResult *
hy_timetable_set (const HyResult *result, const HySeconds *times, GArray *phases)
{
  HyPlan *plan = hy_plan_copy (result->plan);
  int n = hy_plan_n_trains (plan);
  g_autofree HySeconds *all = g_memdup2 (times, n * sizeof *times);
  g_autofree gboolean *is_composed = g_new0 (gboolean, n + 1);

  replace (&plan->phases, phases);
  hy_plan_set_moves (plan, NULL);
  for (guint p = 0; p < phases->len; p++)
    for (guint k = 0; k < hy_plan_phase (plan, p)->trains->len; k++)
      is_composed[g_array_index (hy_plan_phase (plan, p)->trains, int, k)] = TRUE;
  /* A yard file's train without cars is in no phase, and leaves before all others. */
  for (int t = plan->n_inbound, n_empty = 0; t < n; t++)
    if (!is_composed[t])
      all[t] = hy_hold_earliest (hy_plan_train (plan, t)->hold,
                                 plan->scenario->night_starts -
                                     ++n_empty * hy_yard_rules_headway (&result->yard->rules));
  return hy_timetable_set_times (result, plan, all);
}

HyResult *
hy_timetable_set_times (const HyResult *result, HyPlan *plan, const HySeconds *times)
{
  for (int t = 0; t < hy_plan_n_trains (plan); t++)
    time_calls (result, t, hy_plan_train (plan, t), times[t]);
  return hy_verify_revision (result, plan, &result->claims);
}
