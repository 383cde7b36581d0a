#include "solve/yard/times/reason.h"

#include <glib/gi18n-lib.h>

/* The inbound train that keeps `outbound` from leaving before its time, or HY_NONE. */
static int
find_last_supplier (const HyYard *yard, const HySeconds *earliest, int outbound)
{
  HySeconds compose = hy_yard_rules_compose_time (&yard->rules);

  for (guint k = 0; k < yard->transfers->len; k++) {
    const HyTransfer *transfer = hy_yard_transfer (yard, k);

    if (transfer->outbound == outbound &&
        earliest[transfer->inbound] + compose == earliest[outbound])
      return transfer->inbound;
  }
  return HY_NONE;
}

static char *
describe_late_train (const HyYard *yard, const HySeconds *earliest, int late)
{
  const HyYardTrain *train = &yard->trains[late];
  /* Bare times this far apart could be read in the wrong order. */
  char *(*format) (HySeconds) =
      earliest[late] - train->latest >= HY_DAY / 2 ? hy_format_clock_and_day : hy_format_clock;
  g_autofree char *possible = format (hy_shown_seconds (earliest[late])),
                  *due = format (train->latest);
  g_autofree char *missing = hy_format_duration (earliest[late] - train->latest);
  int supplier = find_last_supplier (yard, earliest, late);

  if (late < yard->n_inbound)
    return g_strdup_printf (
        _ ("%s cannot arrive before %s, but its cars for the hub’s own station are due at %s. Allow them %s more."),
        train->id, possible, due, missing);
  if (supplier == HY_NONE)
    return g_strdup_printf (
        _ ("%s must leave by %s, but its cars from the hub’s own station are not ready before %s. Allow it %s more."),
        train->id, due, possible, missing);
  return g_strdup_printf (
      _ ("%s must leave by %s, but it waits for the cars of %s and cannot be composed before %s. Allow it %s more, or bring those cars that much earlier."),
      train->id, due, yard->trains[supplier].id, possible, missing);
}

char *
hy_reason_for_windows (const HyYard *yard, const HySeconds *earliest)
{
  HySeconds most = 0;
  int worst = HY_NONE;

  for (int t = 0; t < hy_yard_n_trains (yard); t++)
    if (earliest[t] - yard->trains[t].latest > most) {
      most = earliest[t] - yard->trains[t].latest;
      worst = t;
    }
  return worst == HY_NONE ? NULL : describe_late_train (yard, earliest, worst);
}

char *
hy_reason_for_capacity (const HyYard *yard, int bound, int peak)
{
  int capacity = yard->rules.capacity;

  if (bound == peak)
    return g_strdup_printf (
        _ ("No schedule fits the yard’s capacity of %d. Raise it to at least %d."), capacity, peak);
  if (bound > capacity)
    return g_strdup_printf (
        _ ("No schedule fits the yard’s capacity of %d. It must be at least %d, and %d is enough."),
        capacity, bound, peak);
  return g_strdup_printf (
      _ ("No schedule was found for the yard’s capacity of %d, though one may exist. Raise it to %d."),
      capacity, peak);
}
