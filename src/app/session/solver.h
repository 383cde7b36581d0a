/* Solves a session's scenario off the main thread, showing better plans as they come.
 *
 * Signals:
 *   changed        it started, made progress or ended
 *   variant-kept   hy_solver_keep_sequential() has done so */
#pragma once

#include "app/session/session.h"
#include "solve/night/night.h"

#define HY_TYPE_SOLVER (hy_solver_get_type ())
G_DECLARE_FINAL_TYPE (HySolver, hy_solver, HY, SOLVER, GObject)

HySolver *hy_solver_new (HySession *session);

/* With the session's options, keeping the pinned trains. Does nothing while it runs. */
void hy_solver_start (HySolver *self);
/* The same for the whole night, changing the fewest trains. */
void hy_solver_start_fewest_changes (HySolver *self);
/* Runs the stages once through and keeps the result as a variant, leaving the plan alone. */
void hy_solver_keep_sequential (HySolver *self);
const char *hy_solver_sequential_name (void);
/* The best plan so far becomes the result. */
void hy_solver_stop (HySolver *self);

/* What the last solve changed, or why it `failed` and left the plan alone. NULL once the plan or
 * the night is another. */
const char *hy_solver_outcome (HySolver *self, gboolean *failed);

gboolean hy_solver_is_running (HySolver *self);
/* These three describe the current run. The progress holds no plan. */
HyProgress hy_solver_progress (HySolver *self);
double hy_solver_seconds (HySolver *self);
double hy_solver_time_limit (HySolver *self);

/* The time starts now. */
HySolveContext hy_solve_options_context (const HySolveOptions *options, GCancellable *cancellable);
