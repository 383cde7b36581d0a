#include "evaluate/evaluator.h"

G_DEFINE_QUARK (hy_plan_error, hy_plan_error)

void
hy_result_violate (HyResult *result, HyViolationKind kind, int train, int point, gint64 amount,
                   const char *format, ...)
{
  HyViolation violation = { .kind = kind, .train = train, .point = point, .amount = amount };
  va_list arguments;

  va_start (arguments, format);
  violation.message = g_strdup_vprintf (format, arguments);
  va_end (arguments);
  g_array_append_val (result->violations, violation);
}

static void
clear_violation (gpointer data)
{
  g_free (((HyViolation *) data)->message);
}

static void
clear_run (gpointer data)
{
  HyTrainRun *run = data;

  g_array_unref (run->path);
  g_array_unref (run->tracks);
  g_free (run->calls);
}

static gboolean
outlasts_a_day (const HyPlan *plan)
{
  HySeconds last = 0;

  for (int t = 0; hy_plan_is_timed (plan) && t < hy_plan_n_trains (plan); t++)
    last = MAX (last, hy_train_last_call (hy_plan_train (plan, t))->depart);
  for (guint t = 0; plan->schedule != NULL && t < plan->schedule->len; t++)
    last = MAX (last, g_array_index (plan->schedule, HySeconds, t));
  return last >= plan->scenario->night_starts + HY_DAY;
}

static HyResult *
start_result (HyPlan *plan, const HyClaims *claims)
{
  HyResult *result = g_atomic_rc_box_new0 (HyResult);

  result->plan = hy_plan_ref (plan);
  result->scenario = plan->scenario;
  result->shows_days = outlasts_a_day (plan);
  result->claims = claims != NULL ? hy_claims_copy (claims) : HY_NO_CLAIMS;
  result->violations = g_array_new (FALSE, FALSE, sizeof (HyViolation));
  g_array_set_clear_func (result->violations, clear_violation);
  return result;
}

static gboolean
start_runs (HyResult *result, GError **error)
{
  g_autoptr (GHashTable) seen = g_hash_table_new (g_str_hash, g_str_equal);

  result->runs = g_array_new (FALSE, FALSE, sizeof (HyTrainRun));
  g_array_set_clear_func (result->runs, clear_run);
  for (int t = 0; t < hy_result_n_trains (result); t++) {
    const HyTrain *train = hy_result_train (result, t);
    HyTrainRun run = { .path = g_array_new (FALSE, FALSE, sizeof (int)),
                       .tracks = g_array_new (FALSE, FALSE, sizeof (int)),
                       .calls = g_new (HyCallFigures, train->calls->len) };

    for (guint k = 0; k < train->calls->len; k++)
      run.calls[k] = (HyCallFigures){ .due = HY_UNLIMITED };
    g_array_append_val (result->runs, run);
    if (!g_hash_table_add (seen, train->id))
      return hy_plan_refuse (error, MALFORMED, _ ("Two trains are called %s."), train->id);
    if (!g_str_equal (hy_train_label (train), train->id) &&
        !g_hash_table_add (seen, train->reporting_number))
      return hy_plan_refuse (error, MALFORMED, _ ("Two trains are called %s."),
                             train->reporting_number);
  }
  return TRUE;
}

static gboolean
adopt_given_yard (HyResult *result, GError **error)
{
  const HyYard *given = result->scenario->yard;

  if (hy_result_n_trains (result) != hy_yard_n_trains (given) ||
      result->plan->n_inbound != given->n_inbound)
    return hy_plan_refuse (error, MALFORMED, _ ("The plan’s trains are not those of the yard."));
  result->yard = hy_yard_copy (given);
  result->yard->rules = result->scenario->yard_rules;
  for (int t = 0; t < hy_yard_n_trains (given); t++)
    g_array_index (result->runs, HyTrainRun, t).load.cars = given->trains[t].cars;
  return TRUE;
}

static gboolean
evaluate_trains (HyResult *result, GError **error)
{
  if (!start_runs (result, error))
    return FALSE;
  if (result->scenario->yard != NULL)
    return adopt_given_yard (result, error);
  if (result->scenario->hub == HY_NONE)
    return hy_plan_refuse (error, MALFORMED, _ ("The plan has no hub."));
  result->traffic = hy_traffic_new (result->scenario);
  if (!hy_evaluate_groups (result, error) || !hy_evaluate_routes (result, error))
    return FALSE;
  hy_evaluate_cars (result);
  return TRUE;
}

static gboolean
evaluate_yard (HyResult *result, GError **error)
{
  const HyPlan *plan = result->plan;

  result->n_route_violations = result->violations->len;
  if (result->yard == NULL &&
      (plan->sequence != NULL || plan->schedule != NULL || hy_plan_is_timed (plan)))
    return hy_plan_refuse (error, MALFORMED,
                           _ ("The plan uses the yard, but assigns no cars to its trains."));
  if (!hy_evaluate_claims (result, error) || !hy_evaluate_sorting (result, error) ||
      (hy_plan_is_timed (plan) && !hy_evaluate_timetable (result, error)))
    return FALSE;
  hy_evaluate_work_claim (result);
  hy_evaluate_night_claim (result);
  return TRUE;
}

HyResult *
hy_evaluate (HyPlan *plan, const HyClaims *claims, GError **error)
{
  g_autoptr (HyResult) result = start_result (plan, claims);

  return evaluate_trains (result, error) && evaluate_yard (result, error)
             ? g_steal_pointer (&result)
             : NULL;
}

HyResult *
hy_evaluate_revision (const HyResult *base, HyPlan *plan, const HyClaims *claims, GError **error)
{
  g_autoptr (HyResult) result = start_result (plan, claims);

  result->traffic = base->traffic != NULL ? hy_traffic_ref (base->traffic) : NULL;
  result->runs = g_array_ref (base->runs);
  result->yard = base->yard != NULL ? hy_yard_copy (base->yard) : NULL;
  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    result->cost[d] = base->cost[d];
    result->km[d] = base->km[d];
    result->breaks_rules[d] = base->breaks_rules[d];
  }
  for (guint k = 0; k < base->n_route_violations; k++) {
    const HyViolation *old = hy_result_violation (base, k);

    hy_result_violate (result, old->kind, old->train, old->point, old->amount, "%s", old->message);
  }
  return evaluate_yard (result, error) ? g_steal_pointer (&result) : NULL;
}
