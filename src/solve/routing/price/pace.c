#include "solve/routing/price/pace.h"

#define REPORT_INTERVAL 200000

struct HyPaceGroup {
  GMutex lock; /* held during a turn */
  GCond changed;
  int n_threads;
  gint64 *clocks;
  gboolean ended;
};

HyPaceGroup *
hy_pace_group_new (int n_threads)
{
  HyPaceGroup *group = g_new0 (HyPaceGroup, 1);

  g_mutex_init (&group->lock);
  g_cond_init (&group->changed);
  group->n_threads = n_threads;
  group->clocks = g_new0 (gint64, n_threads);
  return group;
}

void
hy_pace_group_free (HyPaceGroup *group)
{
  g_mutex_clear (&group->lock);
  g_cond_clear (&group->changed);
  g_free (group->clocks);
  g_free (group);
}

HyPace
hy_pace_join (HyPaceGroup *group, int index, const HySolveContext *context)
{
  return (HyPace){ .group = group, .context = context, .index = index };
}

void
hy_pace_end_work (HyPace *pace)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&pace->group->lock);

  pace->group->ended = pace->stopped = TRUE;
  g_cond_broadcast (&pace->group->changed);
}

static gboolean
is_earliest (const HyPaceGroup *group, int index)
{
  for (int other = 0; other < group->n_threads; other++) {
    if (group->clocks[other] < group->clocks[index] + (other < index))
      return FALSE;
  }
  return TRUE;
}

/* With the lock held. */
static void
publish (HyPace *pace)
{
  HyPaceGroup *group = pace->group;
  gboolean held_others_up = is_earliest (group, pace->index);

  group->clocks[pace->index] = pace->effort;
  group->ended |= hy_solve_context_should_stop (pace->context);
  if (group->ended || (held_others_up && !is_earliest (group, pace->index)))
    g_cond_broadcast (&group->changed);
  pace->stopped = group->ended;
  pace->next_report = pace->effort + REPORT_INTERVAL;
}

void
hy_pace_begin_turn (HyPace *pace)
{
  HyPaceGroup *group = pace->group;

  g_mutex_lock (&group->lock);
  publish (pace);
  while (!group->ended && !is_earliest (group, pace->index))
    g_cond_wait (&group->changed, &group->lock);
  pace->stopped = group->ended;
}

void
hy_pace_end_turn (HyPace *pace)
{
  g_mutex_unlock (&pace->group->lock);
}

gboolean
hy_pace_report (HyPace *pace)
{
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&pace->group->lock);

  publish (pace);
  return !pace->stopped;
}
