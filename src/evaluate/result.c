#include "evaluate/result.h"

#include "evaluate/engines.h"
#include "evaluate/slack.h"

const char *
hy_violation_keyword (HyViolationKind kind)
{
  static const char *const keywords[] = { "late",   "capacity", "cars",  "metres",
                                          "tonnes", "length",   "fleet", "service",
                                          "timing", "sorting",  "held" };

  return keywords[kind];
}

HyResult *
hy_result_ref (HyResult *result)
{
  return g_atomic_rc_box_acquire (result);
}

static void
clear_result (gpointer data)
{
  HyResult *result = data;

  hy_plan_unref (result->plan);
  hy_claims_clear (&result->claims);
  g_clear_pointer (&result->traffic, hy_traffic_unref);
  g_clear_pointer (&result->runs, g_array_unref);
  g_clear_pointer (&result->yard, hy_yard_free);
  g_clear_pointer (&result->sorting, hy_sorting_problem_free);
  g_clear_pointer (&result->replay, hy_replay_free);
  g_clear_pointer (&result->engines, hy_engines_free);
  g_clear_pointer (&result->slack, hy_slack_free);
  g_array_unref (result->violations);
}

void
hy_result_unref (HyResult *result)
{
  g_atomic_rc_box_release_full (result, clear_result);
}

void
hy_result_take (HyResult **kept, HyResult *result)
{
  g_clear_pointer (kept, hy_result_unref);
  *kept = result;
}

gboolean
hy_result_lacks_routes (const HyResult *result)
{
  return hy_status_has_failed (result->claims.routes[HY_INBOUND].status) ||
         hy_status_has_failed (result->claims.routes[HY_OUTBOUND].status);
}

gboolean
hy_result_is_sound (const HyResult *result)
{
  /* The schedule assumes a constant composing time; a timetable overrules it. */
  return !hy_result_lacks_routes (result) && result->violations->len == 0 &&
         (hy_result_is_timed (result) || !hy_status_has_failed (result->claims.schedule.status));
}

HyMetres
hy_result_cost (const HyResult *result)
{
  if (result->scenario->yard != NULL || hy_result_lacks_routes (result))
    return HY_UNLIMITED;
  return result->cost[HY_INBOUND] + result->cost[HY_OUTBOUND];
}

static HyMetres
bound_of_routes (const HyResult *result)
{
  return result->claims.routes[HY_INBOUND].bound + result->claims.routes[HY_OUTBOUND].bound;
}

HyMetres
hy_result_bound (const HyResult *result)
{
  HyMetres bound = result->claims.night.bound;

  return MAX (bound_of_routes (result), bound <= hy_result_cost (result) ? bound : 0);
}

HyClaim
hy_result_night_claim (const HyResult *result)
{
  const HyClaims *claims = &result->claims;
  HyClaim night = claims->night;

  if (night.status == HY_STATUS_INFEASIBLE)
    return night;
  /* A yard file has no other trains that could be sorted. */
  if (result->scenario->yard != NULL && claims->work.status == HY_STATUS_INFEASIBLE)
    return claims->work;
  night.bound = hy_result_bound (result);
  night.scope = night.bound > bound_of_routes (result) ? night.scope : 0;
  for (int d = 0; d < HY_N_DIRECTIONS && result->scenario->yard == NULL; d++) {
    if (claims->routes[d].status == HY_STATUS_INFEASIBLE)
      return claims->routes[d];
    night.scope |= claims->routes[d].scope;
  }
  if (!hy_result_is_timed (result))
    night.status = hy_result_lacks_routes (result) ? HY_STATUS_UNKNOWN : HY_STATUS_ABSENT;
  else if (!hy_result_is_sound (result))
    night.status = HY_STATUS_UNKNOWN;
  else
    night.status = night.bound == hy_result_cost (result) ? HY_STATUS_OPTIMAL : HY_STATUS_FEASIBLE;
  return night;
}

int
hy_result_fixing (const HyResult *result, int number)
{
  const HyTrain *train = hy_result_train (result, number);

  if (result->scenario->yard != NULL)
    return result->scenario->yard->trains[number].fixing;
  return train->pinned ? train->fixing : 0;
}

int
hy_result_phase_cars (const HyResult *result, int phase)
{
  const GArray *trains = hy_plan_phase (result->plan, phase)->trains;
  int cars = 0;

  for (guint k = 0; k < trains->len; k++)
    cars += hy_result_run (result, g_array_index (trains, int, k))->load.cars;
  return cars;
}

char *
hy_result_format_time (const HyResult *result, HySeconds time)
{
  time = hy_shown_seconds (time);
  return result->shows_days || hy_day_of (time - result->scenario->night_starts) != 0
             ? hy_format_clock_and_day (time)
             : hy_format_clock (time);
}
