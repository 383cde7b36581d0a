#include "solve/night/timetable/advice.h"

#include <glib/gi18n-lib.h>

static const char *
place_of (const HyPlan *plan, const HyViolation *violation)
{
  return violation->point != HY_NONE ? hy_network_label (plan->scenario->network, violation->point)
                                     : hy_plan_train (plan, violation->train)->id;
}

static char *
advise_on_delay (const HyPlan *plan)
{
  const HyViolation *worst = NULL;
  g_autofree char *delay = NULL;
  int n_late = 0;

  for (guint k = 0; k < plan->violations->len; k++) {
    const HyViolation *violation = &g_array_index (plan->violations, HyViolation, k);

    if (violation->kind != HY_VIOLATION_LATE)
      continue;
    n_late++;
    if (worst == NULL || violation->amount > worst->amount)
      worst = violation;
  }
  if (worst == NULL)
    return NULL;
  delay = hy_format_duration (worst->amount);
  if (n_late == 1)
    return g_strdup_printf (_ ("Make the due time of %s later by %s."), place_of (plan, worst),
                            delay);
  return g_strdup_printf (_ ("Make the due times later by %s, which %s needs."), delay,
                          place_of (plan, worst));
}

static char *
advise_on_capacity (const HyPlan *plan)
{
  int capacity = plan->scenario->yard_rules.capacity;

  if (plan->peak_cars <= capacity)
    return NULL;
  return g_strdup_printf (ngettext ("Raise the yard’s capacity from %d to %d car.",
                                    "Raise the yard’s capacity from %d to %d cars.",
                                    plan->peak_cars),
                          capacity, plan->peak_cars);
}

void
hy_advice_give (HyPlan *plan)
{
  g_autofree char *delay = advise_on_delay (plan);
  g_autofree char *capacity = advise_on_capacity (plan);

  g_free (plan->advice);
  if (delay != NULL && capacity != NULL)
    plan->advice = g_strjoin (" ", delay, capacity, NULL);
  else
    plan->advice = g_strdup (delay != NULL ? delay : capacity);
}
