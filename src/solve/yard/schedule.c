#include "solve/yard/stages.h"

HySchedule
hy_schedule_solve (const HyYard *yard, const HySequence *sequence, const HySolveContext *context)
{
  HySchedule schedule = { HY_STATUS_FEASIBLE, NULL, g_array_new (FALSE, TRUE, sizeof (HySeconds)) };
  HySeconds compose = hy_yard_rules_compose_time (&yard->rules), *times;

  for (int t = 0; t < hy_yard_n_trains (yard); t++)
    g_array_append_val (schedule.times, yard->trains[t].earliest);
  times = (HySeconds *) schedule.times->data;
  for (guint k = 0; k < yard->transfers->len; k++) {
    const HyTransfer *transfer = hy_yard_transfer (yard, k);

    times[transfer->outbound] = MAX (times[transfer->outbound], times[transfer->inbound] + compose);
  }
  schedule.least_peak = schedule.peak = hy_yard_peak (yard, times);
  return schedule;
}
