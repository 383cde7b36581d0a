#include "model/plan.h"

static void
free_train (gpointer data)
{
  HyTrain *train = data;

  g_free (train->id);
  g_free (train->reporting_number);
  g_array_unref (train->calls);
  g_free (train);
}

static HyPlan *
new_without_trains (HyScenario *scenario)
{
  HyPlan *plan = g_atomic_rc_box_new0 (HyPlan);

  plan->scenario = hy_scenario_ref (scenario);
  plan->trains = g_ptr_array_new_with_free_func (free_train);
  return plan;
}

HyPlan *
hy_plan_new (HyScenario *scenario)
{
  HyPlan *plan = new_without_trains (scenario);
  const HyYard *yard = scenario->yard;

  for (int t = 0; yard != NULL && t < hy_yard_n_trains (yard); t++)
    hy_plan_add_train (plan, t < yard->n_inbound ? HY_INBOUND : HY_OUTBOUND, yard->trains[t].id);
  return plan;
}

HyPlan *
hy_plan_copy_routes (const HyPlan *plan)
{
  HyPlan *copy = new_without_trains (plan->scenario);

  hy_plan_set_routes (copy, HY_INBOUND, plan);
  hy_plan_set_routes (copy, HY_OUTBOUND, plan);
  return copy;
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
  HyPlan *copy = hy_plan_copy_routes (plan);

  copy->cars = copy_optional (plan->cars);
  copy->sequence = copy_optional (plan->sequence);
  copy->schedule = copy_optional (plan->schedule);
  copy->phases = plan->phases != NULL ? copy_phases (plan->phases) : NULL;
  copy->moves = plan->moves != NULL ? hy_moves_copy (plan->moves) : NULL;
  return copy;
}

HyPlan *
hy_plan_copy_for (const HyPlan *plan, HyScenario *scenario)
{
  HyPlan *copy = hy_plan_copy (plan);

  hy_scenario_unref (copy->scenario);
  copy->scenario = hy_scenario_ref (scenario);
  return copy;
}

HyPlan *
hy_plan_copy_untimed (const HyPlan *plan, HyScenario *scenario)
{
  g_autoptr (HyPlan) routes = hy_plan_copy_routes (plan);

  routes->cars = copy_optional (plan->cars);
  return hy_plan_copy_for (routes, scenario);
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

  g_ptr_array_unref (plan->trains);
  g_clear_pointer (&plan->cars, g_array_unref);
  g_clear_pointer (&plan->sequence, g_array_unref);
  g_clear_pointer (&plan->schedule, g_array_unref);
  g_clear_pointer (&plan->phases, g_array_unref);
  g_clear_pointer (&plan->moves, g_array_unref);
  hy_scenario_unref (plan->scenario);
}

void
hy_plan_unref (HyPlan *plan)
{
  g_atomic_rc_box_release_full (plan, clear_plan);
}

void
hy_plan_set_moves (HyPlan *plan, GArray *moves)
{
  g_clear_pointer (&plan->moves, g_array_unref);
  plan->moves = moves;
  if (moves != NULL) {
    g_clear_pointer (&plan->phases, g_array_unref);
    plan->phases = hy_phases_new ();
  }
}

HyTrain *
hy_plan_add_train (HyPlan *plan, HyDirection direction, const char *id)
{
  HyTrain *train = g_new0 (HyTrain, 1);
  HyCall at_hub = { plan->scenario->hub };

  train->id = g_strdup (id);
  train->direction = direction;
  train->calls = g_array_append_val (g_array_new (FALSE, FALSE, sizeof at_hub), at_hub);
  g_ptr_array_insert (plan->trains, direction == HY_INBOUND ? plan->n_inbound++ : -1, train);
  return train;
}

HyTrain *
hy_plan_add_copy (HyPlan *plan, const HyTrain *model)
{
  HyTrain *train = hy_plan_add_train (plan, model->direction, NULL);

  hy_train_copy_booking (train, model);
  g_array_append_vals (g_array_set_size (train->calls, 0), model->calls->data, model->calls->len);
  return train;
}

void
hy_plan_remove_train (HyPlan *plan, int number)
{
  plan->n_inbound -= number < plan->n_inbound;
  g_ptr_array_remove_index (plan->trains, number);
}

void
hy_plan_set_routes (HyPlan *plan, HyDirection direction, const HyPlan *source)
{
  for (int k = hy_plan_count_trains (plan, direction); k-- > 0;)
    hy_plan_remove_train (plan, hy_plan_train_number (plan, direction, k));
  plan->routed[direction] = source != NULL && source->routed[direction];
  if (source != NULL)
    HY_FOR_EACH_TRAIN (t, source, direction)
      hy_plan_add_copy (plan, hy_plan_train (source, t));
}

void
hy_plan_name_trains (HyPlan *plan)
{
  g_autoptr (GHashTable) taken = g_hash_table_new (g_str_hash, g_str_equal);
  int last_number[HY_N_DIRECTIONS] = { 0 };

  for (int t = 0; t < hy_plan_n_trains (plan); t++) {
    const HyTrain *train = hy_plan_train (plan, t);

    if (train->id != NULL)
      g_hash_table_add (taken, train->id);
    if (train->reporting_number != NULL)
      g_hash_table_add (taken, train->reporting_number);
  }
  for (int t = 0; t < hy_plan_n_trains (plan); t++) {
    HyTrain *train = hy_plan_train (plan, t);

    while (train->id == NULL) {
      train->id = g_strdup_printf ("%c%d", train->direction == HY_INBOUND ? 'I' : 'O',
                                   ++last_number[train->direction]);
      if (g_hash_table_contains (taken, train->id))
        g_clear_pointer (&train->id, g_free);
    }
  }
}

static void
renumber (GArray *trains, const int *number_of)
{
  for (guint k = 0; trains != NULL && k < trains->len; k++)
    g_array_index (trains, int, k) = number_of[g_array_index (trains, int, k)];
}

void
hy_plan_reorder_trains (HyPlan *plan, const int *order, int n)
{
  g_autoptr (GPtrArray) before = plan->trains;
  g_autoptr (GArray) schedule = copy_optional (plan->schedule);
  g_autofree int *number_of = g_new0 (int, before->len + 1);

  plan->trains = g_ptr_array_new_with_free_func (free_train);
  plan->n_inbound = 0;
  for (int k = 0; k < n; k++) {
    hy_plan_add_copy (plan, before->pdata[order[k]]);
    number_of[order[k]] = k;
  }
  for (guint k = 0; plan->cars != NULL && k < plan->cars->len; k++)
    for (int d = 0; d < HY_N_DIRECTIONS; d++)
      if (hy_plan_group (plan, k)->rides[d] != HY_NONE)
        hy_plan_group (plan, k)->rides[d] = number_of[hy_plan_group (plan, k)->rides[d]];
  renumber (plan->sequence, number_of);
  for (int k = 0; schedule != NULL && k < n; k++)
    g_array_index (plan->schedule, HySeconds, k) = g_array_index (schedule, HySeconds, order[k]);
  for (guint p = 0; plan->phases != NULL && p < plan->phases->len; p++)
    renumber (hy_plan_phase (plan, p)->trains, number_of);
  for (guint m = 0; plan->moves != NULL && m < plan->moves->len; m++)
    if (hy_moves_at (plan->moves, m)->train != HY_NONE)
      hy_moves_at (plan->moves, m)->train = number_of[hy_moves_at (plan->moves, m)->train];
}

int
hy_plan_find_train (const HyPlan *plan, const char *id)
{
  for (int t = 0; t < hy_plan_n_trains (plan); t++)
    if (g_strcmp0 (hy_plan_train (plan, t)->id, id) == 0 ||
        g_strcmp0 (hy_plan_train (plan, t)->reporting_number, id) == 0)
      return t;
  return HY_NONE;
}

gboolean
hy_plan_has_bookings (const HyPlan *plan, HyDirection direction)
{
  HY_FOR_EACH_TRAIN (t, plan, direction) {
    const HyTrain *train = hy_plan_train (plan, t);

    if (train->pinned || train->hold.kind != HY_HOLD_NONE || train->reporting_number != NULL)
      return TRUE;
  }
  return FALSE;
}

HySeconds *
hy_plan_hub_times (const HyPlan *plan)
{
  HySeconds *times = g_new0 (HySeconds, hy_plan_n_trains (plan) + 1);

  for (int t = 0; t < hy_plan_n_trains (plan); t++)
    times[t] = hy_train_hub_time (hy_plan_train (plan, t));
  return times;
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
hy_train_copy_booking (HyTrain *train, const HyTrain *model)
{
  g_free (train->id);
  g_free (train->reporting_number);
  train->id = g_strdup (model->id);
  train->reporting_number = g_strdup (model->reporting_number);
  train->pinned = model->pinned;
  train->fixing = model->fixing;
  train->hold = model->hold;
}

void
hy_train_shift (HyTrain *train, HySeconds later)
{
  for (guint k = 0; k < train->calls->len; k++) {
    hy_train_call (train, k)->arrive += later;
    hy_train_call (train, k)->depart += later;
  }
}

void
hy_train_set_hub_time (HyTrain *train, HySeconds time)
{
  hy_train_hub_call (train)->arrive = hy_train_hub_call (train)->depart = time;
}

HyCall *
hy_train_insert_stop (HyTrain *train, int index, int station, int cars)
{
  HyCall stop = { station, cars };

  g_array_insert_val (train->calls, hy_train_call_of_stop (train, index), stop);
  return hy_train_stop (train, index);
}

HyCall *
hy_train_add_stop (HyTrain *train, int station, int cars)
{
  return hy_train_insert_stop (train, hy_train_n_stops (train), station, cars);
}

int
hy_train_find_stop (const HyTrain *train, int station)
{
  for (int k = 0; k < hy_train_n_stops (train); k++)
    if (hy_train_stop (train, k)->station == station)
      return k;
  return HY_NONE;
}

int
hy_car_group_stop (const HyScenario *scenario, const HyCarGroup *group, HyDirection direction)
{
  return hy_scenario_stop_of (scenario, direction == HY_INBOUND ? group->from : group->to);
}
