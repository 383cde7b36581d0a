#include "solve/night/replan/steps.h"

#include "evaluate/evaluate.h"
#include "solve/night/delay.h"
#include "solve/night/replan/bounds.h"
#include "solve/night/replan/carry.h"
#include "solve/night/replan/fewest.h"
#include "solve/night/replan/fit.h"
#include "solve/night/replan/names.h"
#include "solve/night/replan/times.h"
#include "solve/night/sorting/work.h"
#include "solve/night/verify.h"

HyFewChanges
hy_night_few_changes (const HyNight *night)
{
  return (HyFewChanges){ night->earlier, hy_fewest_changes_bound (night->instance, night->earlier),
                         night->request->keeps_inbound };
}

void
hy_night_carry_over (HyNight *night, const HySolveContext *context)
{
  const HyResult *start = night->start;
  g_autoptr (HyPlan) plan = NULL;

  if (night->instance->distance == NULL || night->fallback != NULL ||
      (start != NULL && start->n_route_violations == 0 && !start->lacks_full_trains &&
       (start->yard != NULL || !night->request->fewest_changes)))
    return;
  plan = hy_carry_over (night->instance, night->earlier, !night->request->ignore_pins);
  /* Evaluation refuses it if no open track leads to a station. The routing will say so. */
  hy_result_take (&night->start, plan != NULL ? hy_evaluate (plan, NULL, NULL) : NULL);
  if (night->start != NULL)
    hy_router_offer (night->router, night->start);
}

void
hy_night_inherit_bounds (HyNight *night, const HySolveContext *context)
{
  hy_bounds_inherit (night->router, night->instance, night->request->start, context);
}

/* NULL if no plan keeps the trains' limits. */
static HyResult *
fit (const HyNight *night, const HyResult *start, const HySolveContext *context)
{
  HyFewChanges request;
  g_autoptr (GPtrArray) results = NULL;

  if (start == NULL || start->yard == NULL || hy_result_n_trains (start) == 0 ||
      !hy_instance_can_time (night->instance))
    return NULL;
  request = hy_night_few_changes (night);
  results = hy_fit (night->instance, start, &request, context);
  return results->len > 0 ? hy_result_ref (results->pdata[0]) : NULL;
}

static gboolean
is_less_harmful (const HyResult *result, const HyResult *other)
{
  return other == NULL ||
         (hy_result_is_timed (result) ? hy_work_penalty (result) : 0) < hy_work_penalty (other);
}

/* The plan that no mending may be worse than; or NULL. */
static HyResult *
leave_alone (const HyNight *night)
{
  if (night->fallback != NULL)
    return hy_result_ref (night->fallback);
  return night->start != NULL && hy_result_is_timed (night->start) ? hy_delay_spread (night->start)
                                                                   : NULL;
}

void
hy_night_fit (HyNight *night, const HySolveContext *context)
{
  night->stage = HY_STAGE_FITTING;
  hy_night_show (night, NULL);
  night->fitted = leave_alone (night);
  if (night->fitted == NULL || !hy_result_is_sound (night->fitted)) {
    g_autoptr (HyResult) mended = fit (night, night->start, context);

    if (mended != NULL && is_less_harmful (mended, night->fitted))
      hy_result_take (&night->fitted, g_steal_pointer (&mended));
  }
  if (night->fitted == NULL)
    return;
  hy_router_offer (night->router, night->fitted);
  if (hy_result_is_sound (night->fitted)) {
    hy_result_take (&night->start, hy_result_ref (night->fitted));
    hy_result_take (&night->fallback, hy_result_ref (night->fitted));
  }
  hy_night_show (night, night->fitted);
}

/* An earlier proof for this very night still holds, as pins have only been added since. */
static HyClaims
best_claims (const HyNight *night)
{
  const HyResult *earlier = night->request->start;
  HyClaims claims = hy_claims_of_routes (&night->result->claims);

  if (night->request->ignore_pins ||
      !hy_scenario_plans_alike (earlier->scenario, night->instance->scenario))
    return claims;
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    if (hy_status_has_solution (earlier->claims.routes[d].status) &&
        earlier->claims.routes[d].bound > claims.routes[d].bound)
      hy_claim_assign (&claims.routes[d], &earlier->claims.routes[d]);
  if (claims.night.status != HY_STATUS_INFEASIBLE &&
      earlier->claims.night.bound > claims.night.bound)
    hy_claim_assign (&claims.night, &earlier->claims.night);
  return claims;
}

void
hy_night_return_to_fit (HyNight *night, const HySolveContext *context)
{
  g_auto (HyClaims) claims = best_claims (night);
  gboolean is_running = night->request->keeps_inbound && night->fitted != NULL;

  night->stage = HY_STAGE_FITTING;
  hy_night_inherit_names (night, context);
  night->afresh = hy_result_ref (night->result);
  /* Where nothing near the earlier plan would do, the way back is sought from one that does. */
  if (!is_running && is_less_harmful (night->afresh, night->fitted)) {
    hy_result_take (&night->fitted, fit (night, night->afresh, context));
    if (is_less_harmful (night->afresh, night->fitted))
      hy_result_take (&night->fitted,
                      hy_result_is_timed (night->afresh)
                          ? hy_result_ref (night->afresh)
                          : hy_times_phase_like (night->afresh, night->earlier, context));
  }
  hy_result_take (&night->result,
                  hy_verify_revision (night->fitted, hy_plan_ref (night->fitted->plan), &claims));
}

void
hy_night_inherit_names (HyNight *night, const HySolveContext *context)
{
  hy_result_take (&night->result, hy_names_inherit_result (night->result, night->earlier));
}

void
hy_night_keep_times (HyNight *night, const HySolveContext *context)
{
  hy_result_take (&night->result, hy_times_keep (night->result, night->earlier,
                                                 night->request->keeps_inbound, context));
  if (night->result->replay != NULL)
    hy_result_take (&night->result, hy_work_add_bound (night->result));
}

void
hy_night_recall_holds (HyNight *night, const HySolveContext *context)
{
  if (!night->request->ignore_pins)
    hy_result_take (&night->result, hy_times_release (night->result, night->earlier));
}

void
hy_night_fit_yard (HyNight *night, const HySolveContext *context)
{
  g_autoptr (HyResult) alone = leave_alone (night);
  g_autoptr (HyResult) result = NULL;
  HyPlan *plan;

  if (alone == NULL || !hy_result_is_sound (alone)) {
    plan = hy_plan_copy (night->result->plan);
    if (night->request->keeps_inbound)
      hy_times_set_running (plan, night->earlier);
    result = hy_verify (plan, NULL);
    hy_result_take (&result,
                    result->sorting != NULL
                        ? hy_work_solve (result, &(HyWorkRequest){ .any_sound = TRUE }, context)
                        : hy_times_phase_like (result, night->earlier, context));
    hy_result_take (&result, hy_times_release (result, night->result->plan));
  }
  if (alone != NULL && (result == NULL || !is_less_harmful (result, alone)))
    hy_result_take (&result, hy_verify (hy_plan_ref (alone->plan), NULL));
  hy_result_take (&night->result, g_steal_pointer (&result));
}

HyChanges *
hy_night_changes (const HyNight *night)
{
  const HyResult *result = night->result;
  HyChanges *changes = hy_changes_new (night->earlier, result->plan);
  HyMetres cost = hy_result_cost (result);

  if (night->afresh == NULL || !hy_result_is_sound (result) || night->instance->distance == NULL)
    return changes;
  changes->bound = hy_fewest_changes_bound (night->instance, night->earlier);
  if (night->request->keeps_inbound)
    return changes;
  changes->least_saving =
      hy_result_is_sound (night->afresh) ? MAX (cost - hy_result_cost (night->afresh), 0) : 0;
  changes->most_saving = cost - hy_result_bound (result);
  return changes;
}
