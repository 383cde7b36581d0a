/* What may be claimed for a checked plan. */
#include "model/plan.h"

#include <glib/gi18n-lib.h>
#include <math.h>

static gboolean
has_failed (HyStatus status)
{
  return status != HY_STATUS_ABSENT && !hy_status_has_solution (status);
}

gboolean
hy_plan_is_sound (const HyPlan *plan)
{
  /* The schedule assumes a constant composing time; a timetable overrules it. */
  return !has_failed (plan->routing[HY_INBOUND].status) &&
         !has_failed (plan->routing[HY_OUTBOUND].status) &&
         (hy_plan_is_timed (plan) || !has_failed (plan->schedule.status)) &&
         plan->violations->len == 0;
}

char *
hy_routing_describe_proof (const HyRouting *routing)
{
  double percent;

  if (routing->status == HY_STATUS_INFEASIBLE)
    return g_strdup (routing->for_pins ? _ ("proved impossible for these pins")
                                       : _ ("proved impossible"));
  if (!hy_status_has_solution (routing->status))
    return g_strdup (_ ("no plan found"));
  if (routing->status == HY_STATUS_OPTIMAL)
    return g_strdup (routing->for_pins ? _ ("proved optimal for these pins")
                                       : _ ("proved optimal"));
  if (routing->bound <= 0 || routing->bound >= routing->cost)
    return g_strdup (_ ("no bound on the optimum"));
  /* Rounded up, so that "at most" stays true. */
  percent =
      ceil (1000.0 * (double) (routing->cost - routing->bound) / (double) routing->bound) / 10;
  if (routing->for_pins)
    return g_strdup_printf (_ ("at most %.1f%% above the optimum for these pins"), percent);
  return g_strdup_printf (_ ("at most %.1f%% above the optimum"), percent);
}

char *
hy_plan_describe_proof (const HyPlan *plan)
{
  HyRouting both = { .status = HY_STATUS_ABSENT };

  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    const HyRouting *routing = &plan->routing[d];

    if (routing->status == HY_STATUS_INFEASIBLE)
      return hy_routing_describe_proof (routing);
    if (routing->status == HY_STATUS_ABSENT)
      continue;
    both.status =
        both.status == HY_STATUS_ABSENT ? routing->status : MIN (both.status, routing->status);
    both.for_pins |= routing->for_pins;
    both.cost += routing->cost;
    both.bound += routing->bound;
  }
  if (both.status == HY_STATUS_ABSENT && plan->sequence.status != HY_STATUS_ABSENT) {
    /* A yard file has no cost, so the claim is about its cut-width. */
    both.status = plan->sequence.status;
    both.cost = plan->sequence.cut_width;
    both.bound = plan->sequence.bound;
  }
  return hy_routing_describe_proof (&both);
}
