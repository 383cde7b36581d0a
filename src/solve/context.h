/* What every solver gets beside its problem: when to stop, and how to search. */
#pragma once

#include <gio/gio.h>

typedef enum {
  HY_METHOD_AUTO,
  HY_METHOD_PRICE,
  HY_METHOD_CUT,
  HY_METHOD_HEURISTIC,
} HyMethod;

/* A plain value: a stage copies it to give a part of its time to another. */
typedef struct {
  gint64 deadline;           /* on g_get_monotonic_time()'s clock */
  GCancellable *cancellable; /* borrowed; or NULL */
  guint32 seed;
  int threads;
  HyMethod method;
} HySolveContext;

/* Ends `seconds` from now; seed 1, one thread, the automatic method. */
HySolveContext hy_solve_context_for (double seconds);
/* A copy that ends after `fraction` of the time left. */
HySolveContext hy_solve_context_share (const HySolveContext *context, double fraction);
double hy_solve_context_seconds_left (const HySolveContext *context);
/* Cancelled or out of time. Cheap enough to ask every few microseconds, from any thread. */
gboolean hy_solve_context_should_stop (const HySolveContext *context);
