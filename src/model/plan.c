#include "model/plan.h"

const char *
hy_status_keyword (HyStatus status)
{
  static const char *const keywords[] = { "absent", "unknown", "infeasible", "feasible",
                                          "optimal" };

  return keywords[status];
}

const char *
hy_violation_keyword (HyViolationKind kind)
{
  static const char *const keywords[] = { "late",  "capacity", "cars",  "length",
                                          "fleet", "service",  "timing" };

  return keywords[kind];
}

static void
free_train (gpointer data)
{
  HyTrain *train = data;

  g_free (train->id);
  g_array_unref (train->stops);
  g_array_unref (train->path);
  g_array_unref (train->tracks);
  g_free (train);
}

static gpointer
copy_train (gconstpointer source, gpointer data)
{
  HyTrain *train = g_memdup2 (source, sizeof (HyTrain));

  train->id = g_strdup (train->id);
  train->stops = g_array_copy (train->stops);
  train->path = g_array_copy (train->path);
  train->tracks = g_array_copy (train->tracks);
  return train;
}

static void
clear_violation (gpointer data)
{
  g_free (((HyViolation *) data)->message);
}

static GArray *
violations_new (void)
{
  GArray *violations = g_array_new (FALSE, FALSE, sizeof (HyViolation));

  g_array_set_clear_func (violations, clear_violation);
  return violations;
}

HyPlan *
hy_plan_new (HyScenario *scenario)
{
  HyPlan *plan = g_atomic_rc_box_new0 (HyPlan);
  const HyYard *yard = scenario->yard;

  plan->scenario = hy_scenario_ref (scenario);
  plan->violations = violations_new ();
  hy_schedule_clear (&plan->schedule);
  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    plan->routing[d].trains = g_ptr_array_new_with_free_func (free_train);
    plan->routing[d].reason_point = HY_NONE;
  }
  for (int t = 0; yard != NULL && t < hy_yard_n_trains (yard); t++)
    hy_plan_add_train (plan, t < yard->n_inbound ? HY_INBOUND : HY_OUTBOUND, yard->trains[t].id);
  return plan;
}

static GArray *
copy_optional (GArray *array)
{
  return array != NULL ? g_array_copy (array) : NULL;
}

static GArray *
copy_phases (const GArray *phases)
{
  GArray *copy = g_array_append_vals (hy_phases_new (), phases->data, phases->len);

  for (guint k = 0; k < copy->len; k++)
    g_array_index (copy, HyPhase, k).trains =
        g_array_copy (g_array_index (copy, HyPhase, k).trains);
  return copy;
}

HyPlan *
hy_plan_copy (const HyPlan *plan)
{
  HyPlan *copy = g_atomic_rc_box_dup (sizeof *plan, (HyPlan *) plan);

  hy_scenario_ref (copy->scenario);
  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    copy->routing[d].reason = g_strdup (plan->routing[d].reason);
    copy->routing[d].trains = g_ptr_array_copy (plan->routing[d].trains, copy_train, NULL);
  }
  copy->cars = copy_optional (plan->cars);
  copy->sequence.order = copy_optional (plan->sequence.order);
  copy->schedule.times = copy_optional (plan->schedule.times);
  copy->schedule.reason = g_strdup (plan->schedule.reason);
  copy->phases = plan->phases != NULL ? copy_phases (plan->phases) : NULL;
  copy->advice = g_strdup (plan->advice);
  copy->yard = plan->yard != NULL ? hy_yard_copy (plan->yard) : NULL;
  copy->violations = violations_new ();
  for (guint k = 0; k < plan->violations->len; k++) {
    HyViolation violation = g_array_index (plan->violations, HyViolation, k);

    violation.message = g_strdup (violation.message);
    g_array_append_val (copy->violations, violation);
  }
  return copy;
}

HyPlan *
hy_plan_ref (HyPlan *plan)
{
  return g_atomic_rc_box_acquire (plan);
}

static void
clear_plan (gpointer data)
{
  HyPlan *plan = data;

  hy_plan_clear_yard_stages (plan);
  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    g_free (plan->routing[d].reason);
    g_ptr_array_unref (plan->routing[d].trains);
  }
  g_array_unref (plan->violations);
  hy_scenario_unref (plan->scenario);
}

void
hy_plan_unref (HyPlan *plan)
{
  g_atomic_rc_box_release_full (plan, clear_plan);
}

/* Counts on from the number of trains, which is free unless trains were removed or named. */
static char *
unused_train_id (const HyPlan *plan, HyDirection direction)
{
  for (guint number = plan->routing[direction].trains->len + 1;; number++) {
    char *id = g_strdup_printf ("%c%u", direction == HY_INBOUND ? 'I' : 'O', number);

    if (hy_plan_find_train (plan, id) == HY_NONE)
      return id;
    g_free (id);
  }
}

HyTrain *
hy_plan_add_train (HyPlan *plan, HyDirection direction, const char *id)
{
  HyTrain *train = g_new0 (HyTrain, 1);

  train->id = id != NULL ? g_strdup (id) : unused_train_id (plan, direction);
  train->stops = g_array_new (FALSE, FALSE, sizeof (HyStop));
  train->path = g_array_new (FALSE, FALSE, sizeof (int));
  train->tracks = g_array_new (FALSE, FALSE, sizeof (int));
  g_ptr_array_add (plan->routing[direction].trains, train);
  return train;
}

HyStop *
hy_train_add_stop (HyTrain *train, int station, int cars)
{
  HyStop stop = { .station = station, .cars = cars };

  g_array_append_val (train->stops, stop);
  return hy_train_stop (train, (int) train->stops->len - 1);
}

HyPhase *
hy_plan_add_phase (HyPlan *plan, HySeconds start, HySeconds end)
{
  if (plan->phases == NULL)
    plan->phases = hy_phases_new ();
  return hy_phases_add (plan->phases, start, end);
}

void
hy_plan_clear_yard_stages (HyPlan *plan)
{
  g_clear_pointer (&plan->cars, g_array_unref);
  g_clear_pointer (&plan->phases, g_array_unref);
  g_clear_pointer (&plan->advice, g_free);
  g_clear_pointer (&plan->yard, hy_yard_free);
  hy_sequence_clear (&plan->sequence);
  hy_schedule_clear (&plan->schedule);
}

void
hy_plan_drop_proofs (HyPlan *plan)
{
  HyStatus *statuses[] = { &plan->routing[HY_INBOUND].status, &plan->routing[HY_OUTBOUND].status,
                           &plan->sequence.status, &plan->schedule.status };

  for (gsize k = 0; k < G_N_ELEMENTS (statuses); k++) {
    if (*statuses[k] == HY_STATUS_OPTIMAL)
      *statuses[k] = HY_STATUS_FEASIBLE;
    else if (*statuses[k] == HY_STATUS_INFEASIBLE)
      *statuses[k] = HY_STATUS_UNKNOWN;
  }
  plan->routing[HY_INBOUND].bound = plan->routing[HY_OUTBOUND].bound = 0;
  plan->sequence.bound = plan->schedule.bound = 0;
  plan->schedule.least_peak = HY_NONE;
  g_clear_pointer (&plan->advice, g_free);
}

static void
clear_phase (gpointer data)
{
  g_array_unref (((HyPhase *) data)->trains);
}

GArray *
hy_phases_new (void)
{
  GArray *phases = g_array_new (FALSE, FALSE, sizeof (HyPhase));

  g_array_set_clear_func (phases, clear_phase);
  return phases;
}

HyPhase *
hy_phases_add (GArray *phases, HySeconds start, HySeconds end)
{
  HyPhase phase = { start, end, g_array_new (FALSE, FALSE, sizeof (int)) };

  g_array_append_val (phases, phase);
  return &g_array_index (phases, HyPhase, phases->len - 1);
}

void
hy_sequence_clear (HySequence *sequence)
{
  g_clear_pointer (&sequence->order, g_array_unref);
  *sequence = (HySequence){ 0 };
}

void
hy_schedule_clear (HySchedule *schedule)
{
  g_clear_pointer (&schedule->times, g_array_unref);
  g_free (schedule->reason);
  *schedule = (HySchedule){ .least_peak = HY_NONE };
}

int
hy_plan_n_trains (const HyPlan *plan)
{
  return (int) (plan->routing[HY_INBOUND].trains->len + plan->routing[HY_OUTBOUND].trains->len);
}

HyTrain *
hy_plan_train (const HyPlan *plan, int number)
{
  HyDirection direction = hy_plan_train_direction (plan, number);

  return plan->routing[direction].trains->pdata[number - hy_plan_train_number (plan, direction, 0)];
}

HyDirection
hy_plan_train_direction (const HyPlan *plan, int number)
{
  return number < (int) plan->routing[HY_INBOUND].trains->len ? HY_INBOUND : HY_OUTBOUND;
}

int
hy_plan_train_number (const HyPlan *plan, HyDirection direction, int index)
{
  return direction == HY_INBOUND ? index : (int) plan->routing[HY_INBOUND].trains->len + index;
}

int
hy_plan_find_train (const HyPlan *plan, const char *id)
{
  for (int t = 0; t < hy_plan_n_trains (plan); t++)
    if (g_str_equal (hy_plan_train (plan, t)->id, id))
      return t;
  return HY_NONE;
}

HySeconds *
hy_plan_hub_times (const HyPlan *plan)
{
  HySeconds *times = g_new0 (HySeconds, hy_plan_n_trains (plan) + 1);

  for (int t = 0; t < hy_plan_n_trains (plan); t++)
    times[t] = hy_plan_train (plan, t)->hub_time;
  return times;
}
