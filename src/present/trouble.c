#include "present/trouble.h"

#include <glib/gi18n-lib.h>

static const char *
place_of (const HyResult *result, const HyViolation *violation)
{
  return violation->point != HY_NONE
             ? hy_network_label (result->scenario->network, violation->point)
             : hy_result_train_label (result, violation->train);
}

static char *
advise_on_delay (const HyResult *result)
{
  const HyViolation *worst = NULL;
  g_autofree char *delay = NULL;
  int n_late = 0;

  for (guint k = 0; k < result->violations->len; k++) {
    const HyViolation *violation = hy_result_violation (result, k);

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
    return g_strdup_printf (_ ("Make the due time of %s later by %s."), place_of (result, worst),
                            delay);
  return g_strdup_printf (_ ("Make the due times later by %s, which %s needs."), delay,
                          place_of (result, worst));
}

static char *
advise_on_capacity (const HyResult *result)
{
  int capacity = result->scenario->yard_rules.capacity;

  if (result->peak_cars <= capacity)
    return NULL;
  return g_strdup_printf (ngettext ("Raise the yard’s capacity from %d to %d car.",
                                    "Raise the yard’s capacity from %d to %d cars.",
                                    result->peak_cars),
                          capacity, result->peak_cars);
}

char *
hy_result_advice (const HyResult *result)
{
  g_autofree char *delay = advise_on_delay (result);
  g_autofree char *capacity = advise_on_capacity (result);

  if (delay != NULL && capacity != NULL)
    return g_strjoin (" ", delay, capacity, NULL);
  return g_strdup (delay != NULL ? delay : capacity);
}

static void
clear_trouble (gpointer data)
{
  g_free (((HyTrouble *) data)->message);
}

static void
add (GArray *troubles, const char *message, gboolean is_advice, int train, int point)
{
  HyTrouble trouble = { g_strdup (message), is_advice, train, point };

  if (message != NULL)
    g_array_append_val (troubles, trouble);
}

GArray *
hy_result_troubles (const HyResult *result)
{
  GArray *troubles = g_array_new (FALSE, FALSE, sizeof (HyTrouble));
  const HyClaims *claims = &result->claims;
  g_autofree char *advice = hy_result_advice (result);

  g_array_set_clear_func (troubles, clear_trouble);
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    if (d == HY_INBOUND ||
        g_strcmp0 (claims->routes[d].reason, claims->routes[HY_INBOUND].reason) != 0)
      add (troubles, claims->routes[d].reason, FALSE, HY_NONE, claims->routes[d].point);
  add (troubles, claims->night.reason, FALSE, HY_NONE, claims->night.point);
  add (troubles, claims->sequence.reason, FALSE, HY_NONE, HY_NONE);
  add (troubles, claims->work.reason, result->replay != NULL, HY_NONE, HY_NONE);
  add (troubles, advice, TRUE, HY_NONE, HY_NONE);
  for (int k = 0; k < (int) result->violations->len; k++) {
    const HyViolation *violation = hy_result_violation (result, k);

    add (troubles, violation->message, FALSE, violation->train, violation->point);
  }
  /* A timetable without violations overrules the schedule. */
  if (!hy_result_is_sound (result) || !hy_status_has_failed (claims->schedule.status))
    add (troubles, claims->schedule.reason, hy_result_is_timed (result), HY_NONE, HY_NONE);
  return troubles;
}
