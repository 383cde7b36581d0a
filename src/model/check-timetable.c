/* Checks the phases and the trains' times, and finds late cars and an overfull yard. */
#include "model/checker.h"

#include <glib/gi18n-lib.h>

#define report_timing(checker, train, point, ...)                                                  \
  hy_checker_report (checker, HY_VIOLATION_TIMING, train, point, 0, __VA_ARGS__)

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
check_phase_members (const HyChecker *checker, GError **error)
{
  const HyPlan *plan = checker->plan;
  g_autofree int *phases_of = g_new0 (int, hy_plan_n_trains (plan) + 1);

  for (guint p = 0; p < plan->phases->len; p++) {
    const GArray *trains = g_array_index (plan->phases, HyPhase, p).trains;

    for (guint k = 0; k < trains->len; k++) {
      if (!hy_checker_is_train (checker, HY_OUTBOUND, g_array_index (trains, int, k)))
        return hy_checker_refuse (
            error, _ ("Phase %u composes a train that is not an outbound train."), p + 1);
      phases_of[g_array_index (trains, int, k)]++;
    }
  }
  /* A yard file may list a train without cars, which needs no phase. */
  for (int t = plan->yard->n_inbound; t < hy_plan_n_trains (plan); t++)
    if (phases_of[t] > 1 || (phases_of[t] == 0 && hy_plan_train (plan, t)->cars > 0))
      return hy_checker_refuse (error, _ ("Train %s must be in exactly one phase."),
                                hy_plan_train (plan, t)->id);
  return TRUE;
}

static void
check_phases (HyChecker *checker, const HySeconds *times)
{
  HyPlan *plan = checker->plan;
  g_autofree HySeconds *complete = completion_times (plan->yard, times);

  for (guint p = 0; p < plan->phases->len; p++) {
    HyPhase *phase = &g_array_index (plan->phases, HyPhase, p);

    phase->cars = 0;
    for (guint k = 0; k < phase->trains->len; k++) {
      int t = g_array_index (phase->trains, int, k);
      const HyTrain *train = hy_plan_train (plan, t);

      phase->cars += train->cars;
      if (phase->start < complete[t])
        report_timing (checker, t, HY_NONE,
                       _ ("Train %s is composed before all its cars are in the yard."), train->id);
      if (times[t] < phase->end)
        report_timing (checker, t, HY_NONE, _ ("Train %s leaves before its phase ends."),
                       train->id);
    }
    if (phase->start < plan->makespan)
      report_timing (checker, HY_NONE, HY_NONE,
                     _ ("Phase %u starts before the one before it ends."), p + 1);
    if (phase->end - phase->start != hy_yard_rules_phase_time (&plan->yard->rules, phase->cars))
      report_timing (checker, HY_NONE, HY_NONE,
                     _ ("Phase %u does not last as long as its cars take."), p + 1);
    plan->makespan = MAX (plan->makespan, phase->end);
  }
}

static void
report_late (HyChecker *checker, int train, int point, int cars, HySeconds time, HySeconds due)
{
  const char *id = hy_plan_train (checker->plan, train)->id;
  g_autofree char *delay = hy_format_duration (time - due);
  g_autofree char *clock = hy_format_clock (due);

  checker->plan->late_cars += cars;
  if (point != HY_NONE)
    hy_checker_report (checker, HY_VIOLATION_LATE, train, point, time - due,
                       _ ("Train %s delivers to %s %s after the due time, %s."), id,
                       hy_checker_label (checker, point), delay, clock);
  else
    hy_checker_report (checker, HY_VIOLATION_LATE, train, point, time - due,
                       _ ("Train %s leaves %s after its latest time, %s."), id, delay, clock);
}

static void
check_run (HyChecker *checker, int number)
{
  const HyTrainRules *rules = &checker->scenario->train_rules;
  const HyTrain *train = hy_plan_train (checker->plan, number);
  gboolean inbound = hy_plan_train_direction (checker->plan, number) == HY_INBOUND;
  int n = (int) train->stops->len;

  for (int k = 0; k < n; k++) {
    const HyStop *stop = hy_train_stop (train, k);
    const char *label = hy_checker_label (checker, stop->station);
    HySeconds start = stop->arrive, due = checker->traffic->due[stop->station], leg_time;

    if (inbound) {
      start = MAX (start, checker->traffic->ready[stop->station]);
      leg_time = (k + 1 < n ? stop[1].arrive : train->hub_time) - stop->depart;
    } else {
      leg_time = stop->arrive - (k > 0 ? stop[-1].depart : train->hub_time);
    }
    if (leg_time < hy_train_rules_run_time (rules, stop->leg))
      report_timing (checker, number, stop->station,
                     _ ("Train %s would have to run too fast near %s."), train->id, label);
    if (stop->depart < start + hy_train_rules_couple_time (rules))
      report_timing (checker, number, stop->station,
                     _ ("Train %s leaves %s before the coupling is done."), train->id, label);
    if (!inbound && stop->depart > due)
      report_late (checker, number, stop->station, stop->cars, stop->depart, due);
  }
}

static void
check_hub_deliveries (HyChecker *checker, const HySeconds *times)
{
  const HyPlan *plan = checker->plan;
  g_autofree int *cars = g_new0 (int, plan->yard->n_inbound + 1);

  for (guint k = 0; k < plan->cars->len; k++) {
    const HyCarGroup *group = &g_array_index (plan->cars, HyCarGroup, k);

    if (group->inbound != HY_NONE && group->outbound == HY_NONE)
      cars[group->inbound] += group->cars;
  }
  for (int t = 0; t < plan->yard->n_inbound; t++)
    if (times[t] > plan->yard->trains[t].latest)
      report_late (checker, t, plan->scenario->hub, cars[t], times[t],
                   plan->yard->trains[t].latest);
}

static void
check_given_windows (HyChecker *checker, const HySeconds *times)
{
  const HyYard *yard = checker->plan->yard;

  for (int t = 0; t < hy_yard_n_trains (yard); t++) {
    const HyYardTrain *train = &yard->trains[t];

    if (t < yard->n_inbound && times[t] < train->earliest)
      report_timing (checker, t, HY_NONE, _ ("Train %s arrives before its earliest time."),
                     train->id);
    if (times[t] > train->latest)
      report_late (checker, t, HY_NONE, train->cars, times[t], train->latest);
  }
}

static void
check_capacity (HyChecker *checker, const HySeconds *times)
{
  HyPlan *plan = checker->plan;
  g_autoptr (GArray) steps = hy_yard_occupancy (plan->yard, times);
  g_autofree char *clock = NULL;
  HyOccupancyStep fullest = { 0 };
  int capacity = plan->yard->rules.capacity;

  for (guint k = 0; k < steps->len; k++)
    if (g_array_index (steps, HyOccupancyStep, k).cars > fullest.cars)
      fullest = g_array_index (steps, HyOccupancyStep, k);
  plan->peak_cars = fullest.cars;
  if (fullest.cars <= capacity)
    return;
  clock = hy_format_clock (fullest.time);
  hy_checker_report (
      checker, HY_VIOLATION_CAPACITY, HY_NONE, plan->scenario->hub, fullest.cars - capacity,
      ngettext ("At %s the yard holds %d car, against a capacity of %d.",
                "At %s the yard holds %d cars, against a capacity of %d.", fullest.cars),
      clock, fullest.cars, capacity);
}

gboolean
hy_checker_timetable (HyChecker *checker, GError **error)
{
  g_autofree HySeconds *times = hy_plan_hub_times (checker->plan);

  if (!hy_plan_is_timed (checker->plan))
    return TRUE;
  if (!check_phase_members (checker, error))
    return FALSE;
  check_phases (checker, times);
  if (checker->scenario->yard != NULL) {
    check_given_windows (checker, times);
  } else {
    for (int t = 0; t < hy_plan_n_trains (checker->plan); t++)
      check_run (checker, t);
    check_hub_deliveries (checker, times);
  }
  check_capacity (checker, times);
  return TRUE;
}
