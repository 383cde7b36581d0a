#include "solve/yard/stages.h"

HySequence
hy_sequence_solve (const HyYard *yard, const HySolveContext *context)
{
  HySequence sequence = { HY_STATUS_FEASIBLE, g_array_new (FALSE, FALSE, sizeof (int)) };

  for (int t = 0; t < hy_yard_n_trains (yard); t++)
    g_array_append_val (sequence.order, t);
  sequence.cut_width = hy_yard_cut_width (yard, (int *) sequence.order->data, NULL);
  return sequence;
}
