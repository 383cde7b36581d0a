#include "model/checker.h"

#include <glib/gi18n-lib.h>

static gboolean
check_train_ids (const HyPlan *plan, GError **error)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);

  for (int t = 0; t < hy_plan_n_trains (plan); t++)
    if (!g_hash_table_add (seen, hy_plan_train (plan, t)->id))
      return hy_checker_refuse (error, _ ("Two trains are called %s."),
                                hy_plan_train (plan, t)->id);
  return TRUE;
}

static gboolean
adopt_given_yard (HyPlan *plan, GError **error)
{
  const HyYard *given = plan->scenario->yard;

  if (hy_plan_n_trains (plan) != hy_yard_n_trains (given) ||
      (int) plan->routing[HY_INBOUND].trains->len != given->n_inbound)
    return hy_checker_refuse (error, _ ("The plan’s trains are not those of the yard."));
  plan->yard = hy_yard_copy (given);
  plan->yard->rules = plan->scenario->yard_rules;
  for (int t = 0; t < hy_plan_n_trains (plan); t++)
    hy_plan_train (plan, t)->cars = given->trains[t].cars;
  return TRUE;
}

static gboolean
check_trains (HyChecker *checker, GError **error)
{
  if (!check_train_ids (checker->plan, error))
    return FALSE;
  if (checker->scenario->yard != NULL)
    return adopt_given_yard (checker->plan, error);
  if (checker->traffic == NULL)
    return hy_checker_refuse (error, _ ("The plan has no hub."));
  return hy_checker_routes (checker, error) && hy_checker_cars (checker, error);
}

gboolean
hy_plan_check (HyPlan *plan, GError **error)
{
  const HyScenario *scenario = plan->scenario;
  g_autoptr (HyTraffic) traffic = scenario->hub != HY_NONE ? hy_traffic_new (scenario) : NULL;
  HyChecker checker = { plan, scenario, traffic };

  g_array_set_size (plan->violations, 0);
  g_clear_pointer (&plan->yard, hy_yard_free);
  plan->makespan = plan->peak_cars = plan->late_cars = 0;
  if (!check_trains (&checker, error))
    return FALSE;
  if (plan->yard != NULL)
    return hy_checker_sequence (&checker, error) && hy_checker_schedule (&checker, error) &&
           hy_checker_timetable (&checker, error);
  if (plan->sequence.status != HY_STATUS_ABSENT || plan->schedule.status != HY_STATUS_ABSENT ||
      hy_plan_is_timed (plan))
    return hy_checker_refuse (error,
                              _ ("The plan uses the yard, but assigns no cars to its trains."));
  return TRUE;
}
