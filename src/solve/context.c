#include "solve/context.h"

/* Keeps the deadline within 64 bits. */
#define LONGEST_SECONDS 1e9

HySolveContext
hy_solve_context_for (double seconds)
{
  gint64 span = (gint64) (MIN (seconds, LONGEST_SECONDS) * G_USEC_PER_SEC);

  return (HySolveContext){ .deadline = g_get_monotonic_time () + span, .seed = 1, .threads = 1 };
}

HySolveContext
hy_solve_context_share (const HySolveContext *context, double fraction)
{
  HySolveContext share = *context;
  double given_up = (1 - fraction) * hy_solve_context_seconds_left (context);

  share.deadline -= (gint64) (given_up * G_USEC_PER_SEC);
  return share;
}

double
hy_solve_context_seconds_left (const HySolveContext *context)
{
  gint64 left = context->deadline - g_get_monotonic_time ();

  return (double) MAX (left, 0) / G_USEC_PER_SEC;
}

gboolean
hy_solve_context_should_stop (const HySolveContext *context)
{
  return g_cancellable_is_cancelled (context->cancellable) ||
         g_get_monotonic_time () >= context->deadline;
}
