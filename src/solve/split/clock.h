/* What the rest of a night asks of one direction's routes, in times at the hub.
 *
 * Times are those of inbound trains. For outbound ones the clock runs backwards: a due time becomes
 * a negative ready time, and the time from which the cars can be composed a negative deadline. */
#pragma once

#include "solve/routing/problem.h"

/* Times are cut off so that their sums fit an int, always in the routes' favour. */
#define HY_SPLIT_NEVER (1 << 29)
#define HY_SPLIT_LONGEST (1 << 27)

typedef struct {
  int time;                 /* with the coupling at its outer end */
  int second, last_but_one; /* as in HyLeg, from the hub outwards */
} HySplitLeg;

/* What holds for any so many of a station's cars. */
typedef struct {
  int ready;    /* they are not all ready sooner */
  int deadline; /* and one of them must be through the hub by then */
  HyLoad least;
} HySplitRank;

typedef struct {
  int n_nodes;
  gboolean keeps_loads_whole;
  HySplitLeg *legs; /* inner * n_nodes + outer */
  int turn;
  int *first_rank; /* by node, into `ranks`, which go from one car to all */
  HySplitRank *ranks;
  /* By cars, up to all: the least time from a train's arrival until it is through the hub. */
  int *dwell;
  gboolean dwell_is_shared; /* it also holds for the cars of several trains together */
} HySplitClock;

/* All zero, with room for the problem's cars. */
HySplitClock *hy_split_clock_new (const HyRoutingProblem *problem);
void hy_split_clock_free (HySplitClock *clock);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HySplitClock, hy_split_clock_free)

static inline HySplitRank *
hy_split_clock_rank (const HySplitClock *clock, int node, int cars)
{
  return &clock->ranks[clock->first_rank[node] + cars - 1];
}

static inline int
hy_split_clock_cars (const HySplitClock *clock, int node)
{
  return clock->first_rank[node + 1] - clock->first_rank[node];
}

/* The times of a route, or of its part next to the hub. */
typedef struct {
  int elapsed; /* from its outermost stop to the hub */
  int came_by; /* the point before that stop, or HY_NONE */
  int arrival; /* the earliest */
  int deadline;
} HySplitTimes;

#define HY_SPLIT_AT_HUB ((HySplitTimes){ 0, HY_NONE, -HY_SPLIT_NEVER, HY_SPLIT_NEVER })

static inline void
hy_split_times_run (HySplitTimes *times, const HySplitClock *clock, int inner, int outer)
{
  const HySplitLeg *leg = &clock->legs[inner * clock->n_nodes + outer];
  gboolean turns = times->came_by != HY_NONE && times->came_by == leg->second;

  times->elapsed = MIN (times->elapsed + leg->time + (turns ? clock->turn : 0), HY_SPLIT_LONGEST);
  times->came_by = clock->turn > 0 ? leg->last_but_one : HY_NONE;
}

static inline void
hy_split_times_stop (HySplitTimes *times, int ready, int deadline)
{
  times->arrival = MAX (times->arrival, ready + times->elapsed);
  times->deadline = MIN (times->deadline, deadline);
}

/* Above 0 if a train of that many cars cannot keep them. */
static inline int
hy_split_times_delay (const HySplitTimes *times, const HySplitClock *clock, int cars)
{
  return times->arrival + clock->dwell[cars] - times->deadline;
}
