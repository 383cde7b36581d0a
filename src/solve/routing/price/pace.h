/* Clocks that count work, not time, so that threads meet in the same order on every run.
 *
 * Each thread has a pace, and pays its effort into it: an estimate of nanoseconds that depends
 * only on the work done. Shared state is touched only in a turn, and turns are granted in the
 * order of the threads' clocks. */
#pragma once

#include "solve/context.h"

typedef struct HyPaceGroup HyPaceGroup;

typedef struct {
  HyPaceGroup *group;
  const HySolveContext *context;
  int index;
  gint64 effort;
  gint64 next_report;
  gboolean stopped; /* by the context, or because a thread has ended the work */
} HyPace;

HyPaceGroup *hy_pace_group_new (int n_threads);
void hy_pace_group_free (HyPaceGroup *group);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyPaceGroup, hy_pace_group_free)

HyPace hy_pace_join (HyPaceGroup *group, int index, const HySolveContext *context);
/* Stops all threads of the group. Not during a turn. */
void hy_pace_end_work (HyPace *pace);

/* Waits until no other thread can ask for an earlier turn, or the work has ended. */
void hy_pace_begin_turn (HyPace *pace);
void hy_pace_end_turn (HyPace *pace);

/* Shows the clock to the other threads. Returns whether to go on. Not during a turn. */
gboolean hy_pace_report (HyPace *pace);

static inline gboolean
hy_pace_spend (HyPace *pace, gint64 effort)
{
  pace->effort += effort;
  return pace->effort < pace->next_report ? !pace->stopped : hy_pace_report (pace);
}
