/* One direction of a night as a problem for solve/split, with the clock that the night sets it. */
#pragma once

#include "solve/night/bound/passages.h"
#include "solve/night/routes/direction.h"
#include "solve/split/clock.h"

typedef struct {
  HyRoutingProblem *problem;
  HySplitClock *clock; /* NULL if the problem is empty or too large */
  int *node_of;        /* the problem's, by the instance's; 0 if it has none */
  HyMetres fixed_cost; /* of the trains that are set aside, which `bound` leaves out */
  HyMetres bound;
} HyTimedSide;

/* The job must have routes. */
void hy_timed_side_init (HyTimedSide *side, const HyPassages *passages, HyDirectionJob *job,
                         HyDirection direction);
void hy_timed_side_clear (HyTimedSide *side);

/* For the clock: a time that is no later than this one, unless both are long past. */
static inline int
hy_timed_side_time (HySeconds time)
{
  return time > -HY_SPLIT_LONGEST ? (int) MIN (time, HY_SPLIT_LONGEST) : -HY_SPLIT_NEVER;
}
