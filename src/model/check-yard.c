/* Checks the sequence and the schedule. They describe the yard and are not the plan's timetable,
 * so a fault in them withdraws a claim and is no violation. */
#include "model/checker.h"

#include <glib/gi18n-lib.h>

static gboolean
is_valid_order (const HyYard *yard, const GArray *order)
{
  int n = hy_yard_n_trains (yard);
  g_autofree int *place = g_new0 (int, n + 1);

  if (order == NULL || (int) order->len != n)
    return FALSE;
  for (int k = 0; k < n; k++) {
    int train = g_array_index (order, int, k);

    if (train < 0 || train >= n || place[train] != 0)
      return FALSE;
    place[train] = k + 1;
  }
  for (guint k = 0; k < yard->transfers->len; k++)
    if (place[hy_yard_transfer (yard, k)->inbound] > place[hy_yard_transfer (yard, k)->outbound])
      return FALSE;
  return TRUE;
}

gboolean
hy_checker_sequence (HyChecker *checker, GError **error)
{
  HySequence *sequence = &checker->plan->sequence;

  if (!hy_status_has_solution (sequence->status))
    return TRUE;
  if (!is_valid_order (checker->plan->yard, sequence->order))
    return hy_checker_refuse (
        error, _ ("The sequence must list each train once, and after all that bring its cars."));
  sequence->cut_width =
      hy_yard_cut_width (checker->plan->yard, (int *) sequence->order->data, NULL);
  if (sequence->bound > sequence->cut_width || sequence->bound < 0)
    sequence->bound = 0;
  if (sequence->bound < sequence->cut_width)
    sequence->status = HY_STATUS_FEASIBLE;
  return TRUE;
}

static gboolean
keeps_windows (const HyYard *yard, const HySeconds *times)
{
  HySeconds compose = hy_yard_rules_compose_time (&yard->rules);

  for (int t = 0; t < hy_yard_n_trains (yard); t++)
    if (times[t] < yard->trains[t].earliest || times[t] > yard->trains[t].latest)
      return FALSE;
  for (guint k = 0; k < yard->transfers->len; k++) {
    const HyTransfer *transfer = hy_yard_transfer (yard, k);

    if (times[transfer->outbound] < times[transfer->inbound] + compose)
      return FALSE;
  }
  return TRUE;
}

gboolean
hy_checker_schedule (HyChecker *checker, GError **error)
{
  const HyYard *yard = checker->plan->yard;
  HySchedule *schedule = &checker->plan->schedule;
  const HySeconds *times;

  schedule->peak = 0;
  if (!hy_status_has_solution (schedule->status) &&
      (schedule->times == NULL || schedule->times->len == 0))
    return TRUE;
  if (schedule->times == NULL || (int) schedule->times->len != hy_yard_n_trains (yard))
    return hy_checker_refuse (error, _ ("The schedule must give one time for each train."));
  times = (const HySeconds *) schedule->times->data;
  schedule->peak = hy_yard_peak (yard, times);
  if (!hy_status_has_solution (schedule->status))
    return TRUE;
  if (!keeps_windows (yard, times) || schedule->peak > yard->rules.capacity) {
    schedule->status = HY_STATUS_UNKNOWN;
    g_free (schedule->reason);
    schedule->reason = g_strdup (
        _ ("The schedule no longer keeps the trains’ times or the yard’s capacity. Solve again."));
    return TRUE;
  }
  if (schedule->least_peak == HY_NONE || schedule->least_peak > schedule->peak)
    schedule->least_peak = schedule->peak;
  if (schedule->bound > schedule->least_peak || schedule->bound < 0)
    schedule->bound = 0;
  if (schedule->bound < schedule->least_peak)
    schedule->status = HY_STATUS_FEASIBLE;
  return TRUE;
}
