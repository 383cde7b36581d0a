#include "solve/night/assembly.h"

#include "model/check.h"
#include "solve/night/timetable/cars.h"

HyTrain *
hy_assembly_add_train (HyPlan *plan, HyDirection direction)
{
  return hy_plan_add_train (plan, direction, "");
}

HyTrain *
hy_assembly_copy_train (HyPlan *plan, HyDirection direction, const HyTrain *model)
{
  HyTrain *train = hy_plan_add_train (plan, direction, model->id);

  train->pinned = model->pinned;
  for (guint k = 0; k < model->stops->len; k++)
    hy_train_add_stop (train, hy_train_stop (model, k)->station, hy_train_stop (model, k)->cars);
  return train;
}

void
hy_assembly_copy_routing (HyPlan *plan, HyDirection direction, const HyRouting *model)
{
  HyRouting *routing = &plan->routing[direction];

  hy_assembly_fail (routing, model->status, model->reason_point, g_strdup (model->reason));
  routing->bound = model->bound;
  routing->for_pins = model->for_pins;
  routing->seconds = model->seconds;
  for (guint t = 0; t < model->trains->len; t++)
    hy_assembly_copy_train (plan, direction, model->trains->pdata[t]);
}

void
hy_assembly_name_trains (HyPlan *plan)
{
  g_autoptr (GHashTable) taken = g_hash_table_new (g_str_hash, g_str_equal);
  int last_number[HY_N_DIRECTIONS] = { 0 };

  for (int t = 0; t < hy_plan_n_trains (plan); t++)
    if (hy_plan_train (plan, t)->id[0] != '\0')
      g_hash_table_add (taken, hy_plan_train (plan, t)->id);
  for (int t = 0; t < hy_plan_n_trains (plan); t++) {
    HyDirection direction = hy_plan_train_direction (plan, t);
    HyTrain *train = hy_plan_train (plan, t);

    if (train->id[0] != '\0')
      continue;
    do {
      g_free (train->id);
      train->id =
          g_strdup_printf ("%c%d", direction == HY_INBOUND ? 'I' : 'O', ++last_number[direction]);
    } while (g_hash_table_contains (taken, train->id));
  }
}

void
hy_assembly_rename_trains (HyPlan *plan)
{
  for (int t = 0; t < hy_plan_n_trains (plan); t++)
    if (!hy_plan_train (plan, t)->pinned)
      hy_plan_train (plan, t)->id[0] = '\0';
  hy_assembly_name_trains (plan);
}

void
hy_assembly_assign_cars (HyPlan *plan)
{
  if (plan->cars == NULL && hy_status_has_solution (plan->routing[HY_INBOUND].status) &&
      hy_status_has_solution (plan->routing[HY_OUTBOUND].status))
    plan->cars = hy_cars_assign (plan);
}

void
hy_assembly_fail (HyRouting *routing, HyStatus status, int point, char *reason)
{
  g_ptr_array_set_size (routing->trains, 0);
  g_free (routing->reason);
  routing->reason = reason;
  routing->reason_point = point;
  routing->status = status;
}

gboolean
hy_assembly_try_check (HyPlan *plan, GError **error)
{
  /* The checker withdraws the claim unless the cost equals the bound and no rule is broken. */
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    if (hy_status_has_solution (plan->routing[d].status))
      plan->routing[d].status = HY_STATUS_OPTIMAL;
  return hy_plan_check (plan, error);
}

void
hy_assembly_check (HyPlan *plan)
{
  g_autoptr (GError) error = NULL;

  if (!hy_assembly_try_check (plan, &error))
    g_critical ("A solver made a malformed plan: %s", error->message);
}
