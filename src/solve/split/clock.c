#include "solve/split/clock.h"

HySplitClock *
hy_split_clock_new (const HyRoutingProblem *problem)
{
  HySplitClock *clock = g_new0 (HySplitClock, 1);
  int n = problem->n_nodes;

  clock->n_nodes = n;
  clock->legs = g_new0 (HySplitLeg, (gsize) n * n);
  clock->first_rank = g_new0 (int, n + 1);
  for (int v = 0; v < n; v++)
    clock->first_rank[v + 1] = clock->first_rank[v] + problem->loads[v].cars;
  clock->ranks = g_new0 (HySplitRank, clock->first_rank[n] + 1);
  clock->dwell = g_new0 (int, clock->first_rank[n] + 1);
  return clock;
}

void
hy_split_clock_free (HySplitClock *clock)
{
  g_free (clock->legs);
  g_free (clock->first_rank);
  g_free (clock->ranks);
  g_free (clock->dwell);
  g_free (clock);
}
