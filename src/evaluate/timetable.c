/* Checks the phases and the trains' times, and finds late cars and an overfull yard. */
#include "evaluate/evaluator.h"

#define report_timing(result, train, point, ...)                                                   \
  hy_result_violate (result, HY_VIOLATION_TIMING, train, point, 0, __VA_ARGS__)

/* When each outbound train's last car is in the yard. */
static HySeconds *
completion_times (const HyYard *yard, const HySeconds *times)
{
  HySeconds *complete = g_new0 (HySeconds, hy_yard_n_trains (yard) + 1);

  for (int t = yard->n_inbound; t < hy_yard_n_trains (yard); t++)
    complete[t] = yard->trains[t].earliest;
  for (guint k = 0; k < yard->transfers->len; k++) {
    const HyTransfer *transfer = hy_yard_transfer (yard, k);

    complete[transfer->outbound] = MAX (complete[transfer->outbound], times[transfer->inbound]);
  }
  return complete;
}

static gboolean
check_phase_members (const HyResult *result, GError **error)
{
  const HyPlan *plan = result->plan;
  g_autofree int *phases_of = g_new0 (int, hy_plan_n_trains (plan) + 1);

  for (guint p = 0; p < plan->phases->len; p++) {
    const GArray *trains = hy_plan_phase (plan, p)->trains;

    for (guint k = 0; k < trains->len; k++) {
      if (!hy_result_has_train (result, HY_OUTBOUND, g_array_index (trains, int, k)))
        return hy_plan_refuse (error, MALFORMED,
                               _ ("Phase %u composes a train that is not an outbound train."),
                               p + 1);
      phases_of[g_array_index (trains, int, k)]++;
    }
  }
  /* A yard file may list a train without cars, which needs no phase. */
  for (int t = result->yard->n_inbound; t < hy_plan_n_trains (plan); t++)
    if (phases_of[t] > 1 ||
        (phases_of[t] == 0 && plan->moves == NULL && result->yard->trains[t].cars > 0))
      return hy_plan_refuse (error, MALFORMED, _ ("Train %s must be in exactly one phase."),
                             hy_plan_train (plan, t)->id);
  return TRUE;
}

static void
check_phases (HyResult *result, const HySeconds *times)
{
  HyPlan *plan = result->plan;
  g_autofree HySeconds *complete = completion_times (result->yard, times);

  for (guint p = 0; p < plan->phases->len; p++) {
    const HyPhase *phase = hy_plan_phase (plan, p);

    for (guint k = 0; k < phase->trains->len; k++) {
      int t = g_array_index (phase->trains, int, k);
      const HyTrain *train = hy_plan_train (plan, t);

      if (phase->start < complete[t])
        report_timing (result, t, HY_NONE,
                       _ ("Train %s is composed before all its cars are in the yard."),
                       hy_train_label (train));
      if (times[t] < phase->end)
        report_timing (result, t, HY_NONE, _ ("Train %s leaves before its phase ends."),
                       hy_train_label (train));
      else if (times[t] < phase->end + hy_yard_rules_brake_test (&result->yard->rules))
        report_timing (result, t, HY_NONE, _ ("Train %s leaves before its brake test is done."),
                       hy_train_label (train));
    }
    if (phase->start < result->makespan)
      report_timing (result, HY_NONE, HY_NONE, _ ("Phase %u starts before the one before it ends."),
                     p + 1);
    if (phase->end - phase->start !=
        hy_yard_rules_phase_time (&result->yard->rules, hy_result_phase_cars (result, p)))
      report_timing (result, HY_NONE, HY_NONE,
                     _ ("Phase %u does not last as long as its cars take."), p + 1);
    result->makespan = MAX (result->makespan, phase->end);
  }
}

static void
report_late (HyResult *result, int train, int point, int cars, HySeconds time, HySeconds due)
{
  const char *id = hy_result_train_label (result, train);
  g_autofree char *delay = hy_format_duration (time - due);
  g_autofree char *clock = hy_result_format_time (result, due);

  result->late_cars += cars;
  if (point != HY_NONE)
    hy_result_violate (result, HY_VIOLATION_LATE, train, point, time - due,
                       _ ("Train %s delivers to %s %s after the due time, %s."), id,
                       hy_result_label (result, point), delay, clock);
  else
    hy_result_violate (result, HY_VIOLATION_LATE, train, point, time - due,
                       _ ("Train %s leaves %s after its latest time, %s."), id, delay, clock);
}

/* Of those that the train delivers at the call. */
static int
count_late_cars (const HyResult *result, int number, const HyCall *call, HySeconds time)
{
  HyDirection direction = hy_result_train (result, number)->direction;
  int cars = 0;

  if (!result->traffic->has_own_times && direction == HY_OUTBOUND)
    return call->cars;
  for (guint k = 0; k < result->plan->cars->len; k++) {
    const HyCarGroup *group = hy_plan_group (result->plan, k);

    if (group->rides[direction] == number && group->shipment != HY_NONE &&
        time > result->traffic->cars[group->shipment].due &&
        hy_car_group_stop (result->scenario, group, HY_OUTBOUND) == call->station)
      cars += group->cars;
  }
  return cars;
}

static void
check_run (HyResult *result, int number)
{
  HySeconds couple = hy_train_rules_couple_time (&result->scenario->train_rules);
  const HyTrain *train = hy_result_train (result, number);

  for (guint k = 0; k < train->calls->len; k++) {
    const HyCall *call = hy_train_call (train, k);
    const HyCallFigures *figures = &hy_result_run (result, number)->calls[k];
    const char *label = hy_result_label (result, call->station);

    if (k > 0 && call->arrive - call[-1].depart < figures->run_time)
      report_timing (result, number, call->station,
                     _ ("Train %s would have to run too fast near %s."), hy_train_label (train),
                     label);
    if (call == hy_train_hub_call (train))
      continue;
    if (call->depart < MAX (call->arrive, figures->ready) + couple)
      report_timing (result, number, call->station,
                     _ ("Train %s leaves %s before the coupling is done."), hy_train_label (train),
                     label);
    else if (call->depart - figures->turn < MAX (call->arrive, figures->ready) + couple)
      report_timing (result, number, call->station, _ ("Train %s leaves %s before it has turned."),
                     hy_train_label (train), label);
    if (call->depart - figures->turn > figures->due)
      report_late (result, number, call->station,
                   count_late_cars (result, number, call, call->depart - figures->turn),
                   call->depart - figures->turn, figures->due);
  }
}

static void
check_hub_deliveries (HyResult *result, const HySeconds *times)
{
  for (int t = 0; t < result->yard->n_inbound; t++)
    if (times[t] > result->yard->trains[t].latest)
      report_late (
          result, t, result->scenario->hub,
          count_late_cars (result, t, hy_train_hub_call (hy_result_train (result, t)), times[t]),
          times[t], result->yard->trains[t].latest);
}

static void
check_headway (HyResult *result, const HySeconds *times)
{
  HySeconds headway = hy_yard_rules_headway (&result->yard->rules);
  g_autofree int *order = headway > 0 ? hy_yard_order_by_time (result->yard, times) : NULL;
  int last[HY_N_DIRECTIONS] = { HY_NONE, HY_NONE };

  for (int k = 0; order != NULL && k < hy_result_n_trains (result); k++) {
    const HyTrain *train = hy_result_train (result, order[k]);
    int before = last[train->direction];

    if (before != HY_NONE && times[order[k]] < times[before] + headway)
      report_timing (result, order[k], HY_NONE,
                     _ ("Train %s follows %s more closely than the headway."),
                     hy_train_label (train), hy_result_train_label (result, before));
    last[train->direction] = order[k];
  }
}

static void
check_given_windows (HyResult *result, const HySeconds *times)
{
  const HyYard *yard = result->yard;

  for (int t = 0; t < hy_yard_n_trains (yard); t++) {
    const HyYardTrain *train = &yard->trains[t];

    if (t < yard->n_inbound && times[t] < train->earliest)
      report_timing (result, t, HY_NONE, _ ("Train %s arrives before its earliest time."),
                     train->id);
    if (times[t] > train->latest)
      report_late (result, t, HY_NONE, train->cars, times[t], train->latest);
  }
}

static void
check_holds (HyResult *result, const HySeconds *times)
{
  for (int t = 0; t < hy_result_n_trains (result); t++) {
    const HyTrain *train = hy_result_train (result, t);
    HySeconds kept = hy_hold_latest (train->hold, hy_hold_earliest (train->hold, times[t]));
    g_autofree char *time = NULL, *held = NULL;

    if (kept == times[t] || train->hold.kind == HY_HOLD_WISHED)
      continue;
    time = hy_result_format_time (result, times[t]);
    held = hy_result_format_time (result, kept);
    hy_result_violate (result, HY_VIOLATION_HELD, t, HY_NONE, ABS (times[t] - kept),
                       train->direction == HY_INBOUND
                           ? _ ("Train %s is held to arrive at %s, but arrives at %s.")
                           : _ ("Train %s is held to leave at %s, but leaves at %s."),
                       hy_train_label (train), held, time);
  }
}

static void
check_capacity (HyResult *result, const HySeconds *times)
{
  g_autoptr (GArray) steps = hy_yard_occupancy (result->yard, times);
  g_autofree char *clock = NULL;
  HyOccupancyStep fullest = { 0 };
  int capacity = result->yard->rules.capacity;

  for (guint k = 0; k < steps->len; k++)
    if (g_array_index (steps, HyOccupancyStep, k).cars > fullest.cars)
      fullest = g_array_index (steps, HyOccupancyStep, k);
  result->peak_cars = fullest.cars;
  if (fullest.cars <= capacity)
    return;
  clock = hy_result_format_time (result, fullest.time);
  hy_result_violate (
      result, HY_VIOLATION_CAPACITY, HY_NONE, result->scenario->hub, fullest.cars - capacity,
      ngettext ("At %s the yard holds %d car, against a capacity of %d.",
                "At %s the yard holds %d cars, against a capacity of %d.", fullest.cars),
      clock, fullest.cars, capacity);
}

gboolean
hy_evaluate_timetable (HyResult *result, GError **error)
{
  g_autofree HySeconds *times = hy_plan_hub_times (result->plan);

  if (!check_phase_members (result, error))
    return FALSE;
  check_phases (result, times);
  if (result->scenario->yard != NULL) {
    check_given_windows (result, times);
  } else {
    for (int t = 0; t < hy_plan_n_trains (result->plan); t++)
      check_run (result, t);
    check_hub_deliveries (result, times);
  }
  check_holds (result, times);
  check_headway (result, times);
  check_capacity (result, times);
  return TRUE;
}
