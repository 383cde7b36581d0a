/* A budget of elementary steps. Searches are cut short by steps and not by the clock, so that a
 * run that ends before its deadline gives the same result on every machine. */
#pragma once

#include "solve/context.h"

#define HY_EFFORT_STEPS_PER_CLOCK_CHECK 100000

typedef struct {
  const HySolveContext *context;
  gint64 steps_left;
  gint64 steps_to_clock_check;
} HyEffort;

static inline HyEffort
hy_effort (const HySolveContext *context, gint64 steps)
{
  return (HyEffort){ context, steps, HY_EFFORT_STEPS_PER_CLOCK_CHECK };
}

/* FALSE once the steps are used up or the context says stop. */
static inline gboolean
hy_effort_spend (HyEffort *effort, gint64 steps)
{
  effort->steps_left -= steps;
  effort->steps_to_clock_check -= steps;
  if (effort->steps_to_clock_check <= 0) {
    effort->steps_to_clock_check = HY_EFFORT_STEPS_PER_CLOCK_CHECK;
    if (hy_solve_context_should_stop (effort->context))
      effort->steps_left = -1;
  }
  return effort->steps_left >= 0;
}
