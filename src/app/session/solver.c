#include "app/session/solver.h"

#include <glib/gi18n-lib.h>

#include "app/session/edits.h"
#include "app/session/job.h"
#include "evaluate/engines.h"
#include "present/changes-text.h"
#include "solve/night/completion.h"

/* Finding the previews' engines takes no more than one part in this many of a solve. */
#define PREVIEW_PARTS 20

struct _HySolver {
  GObject parent_instance;
  HySession *session;
  HyJob *job;
  gboolean for_variant, stopped;
  HyProgress progress;
  gint64 started;
  double time_limit;
  char *outcome;
  gboolean has_failed;
  HyDocument *outcome_for;
};

G_DEFINE_FINAL_TYPE (HySolver, hy_solver, G_TYPE_OBJECT)

typedef struct {
  HyScenario *scenario;
  HyResult *start;
  HySolveOptions options;
  gboolean fewest_changes, keeps_inbound;
  HyResult *result;
  HyChanges *changes;
  HyJob *job;
  gint64 next_preview; /* monotonic time */
} Run;

static guint changed_signal, variant_kept_signal;

HySolveContext
hy_solve_options_context (const HySolveOptions *options, GCancellable *cancellable)
{
  HySolveContext context = hy_solve_context_for (options->seconds);

  context.cancellable = cancellable;
  context.seed = options->seed;
  context.method = options->method;
  context.threads = hy_solve_default_threads ();
  return context;
}

/* FALSE if it is too soon for another. Any of the solver's threads may ask. */
static gboolean
prepare_preview (Run *run, const HyResult *result)
{
  static GMutex mutex;
  g_autoptr (GMutexLocker) locker = g_mutex_locker_new (&mutex);
  gint64 now = g_get_monotonic_time ();

  if (now < run->next_preview)
    return FALSE;
  hy_result_prepare_engines (result);
  run->next_preview = now + PREVIEW_PARTS * (g_get_monotonic_time () - now);
  return TRUE;
}

static void
post_progress (const HyProgress *progress, gpointer state)
{
  Run *run = state;
  HyProgress *copy = g_memdup2 (progress, sizeof *progress);

  if (copy->result != NULL)
    copy->result = prepare_preview (run, copy->result) ? hy_result_ref (copy->result) : NULL;
  hy_job_post (run->job, copy);
}

static void
free_progress (gpointer data)
{
  g_autofree HyProgress *progress = data;

  g_clear_pointer (&progress->result, hy_result_unref);
}

/* Whether one direction's routes, in place of the plan, would lose the other's pins or numbers. */
static gboolean
drops_bookings (const Run *run)
{
  for (HyDirection d = 0; run->start != NULL && d < HY_N_DIRECTIONS; d++)
    if (!run->result->plan->routed[d] && run->scenario->yard == NULL &&
        hy_plan_has_bookings (run->start->plan, d))
      return TRUE;
  return FALSE;
}

static void
keep_other_direction (Run *run)
{
  HyResult *joined;

  if (hy_result_lacks_routes (run->result) || !drops_bookings (run) ||
      run->start->scenario != run->scenario)
    return;
  joined = hy_completion_join (run->result, run->start, NULL);
  if (joined != NULL)
    hy_result_take (&run->result, joined);
}

static void
solve (HyJob *job, gpointer state, GError **error)
{
  static const HyGoal goals[] = {
    [HY_AIM_WHOLE_NIGHT] = HY_GOAL_NIGHT, [HY_AIM_SEQUENTIAL] = HY_GOAL_SEQUENTIAL,
    [HY_AIM_LOWEST_PEAK] = HY_GOAL_NIGHT, [HY_AIM_INBOUND] = HY_GOAL_ROUTES,
    [HY_AIM_OUTBOUND] = HY_GOAL_ROUTES,
  };
  Run *run = state;
  HySolveContext context = hy_solve_options_context (&run->options, hy_job_cancellable (job));
  HyNightRequest request = {
    .goal = goals[run->options.aim],
    .direction = run->options.aim == HY_AIM_OUTBOUND ? HY_OUTBOUND : HY_INBOUND,
    .lower_peak = run->options.aim == HY_AIM_LOWEST_PEAK,
    .extra_cost_percent = run->options.extra_cost_percent,
    .start = run->start,
    .fewest_changes = run->fewest_changes,
    .keeps_inbound = run->keeps_inbound,
    .changes = &run->changes,
    .on_progress = post_progress,
    .data = run,
  };

  run->job = job;
  run->result = hy_night_solve (run->scenario, &request, &context, error);
  if (run->result != NULL)
    keep_other_direction (run);
  hy_result_prepare_engines (run->result);
}

static void
free_run (gpointer state)
{
  g_autofree Run *run = state;

  hy_scenario_unref (run->scenario);
  g_clear_pointer (&run->start, hy_result_unref);
  g_clear_pointer (&run->result, hy_result_unref);
  g_clear_pointer (&run->changes, hy_changes_free);
}

static void
show_progress (gpointer owner, gpointer news)
{
  HySolver *self = owner;
  const HyProgress *progress = news;

  self->progress = *progress;
  self->progress.result = NULL;
  if (progress->result != NULL && !self->for_variant)
    hy_session_set_preview (self->session, progress->result);
  g_signal_emit (self, changed_signal, 0);
}

/* Takes the text, which may be NULL. */
static void
set_outcome (HySolver *self, char *text, gboolean has_failed)
{
  g_free (self->outcome);
  g_clear_pointer (&self->outcome_for, hy_document_free);
  self->outcome = text;
  self->has_failed = has_failed;
  if (text != NULL)
    self->outcome_for = hy_document_copy (hy_session_document (self->session));
}

static void
keep_plan (HySolver *self, const HyResult *failure)
{
  const HyClaim *claim = &failure->claims.routes[HY_INBOUND];
  const char *kept = _ ("The plan and its pins stay as they were.");

  if (!hy_status_has_failed (claim->status))
    claim = &failure->claims.routes[HY_OUTBOUND];
  set_outcome (
      self,
      g_strjoin (" ", claim->reason != NULL ? claim->reason : _ ("No plan was found."), kept, NULL),
      TRUE);
}

static void
take_result (HySolver *self, const Run *run)
{
  const HyDocument *document = hy_session_document (self->session);

  if (drops_bookings (run) && document->variants->len < HY_MAX_VARIANTS) {
    g_autofree char *name = hy_document_free_variant_name (document);

    hy_edit_keep_variant (self->session, name, run->start);
    hy_session_notice (self->session, _ ("The file’s earlier plan is kept as “%s”."), name);
  }
  hy_session_set_result (self->session, run->result);
  set_outcome (self, run->changes != NULL ? hy_changes_describe (run->changes) : NULL, FALSE);
}

static void
finish (gpointer owner, gpointer state, const GError *error)
{
  HySolver *self = owner;
  const Run *run = state;
  HyResult *result = run->result;

  self->job = NULL;
  if (result == NULL) {
    hy_session_notice (self->session, "%s", error->message);
  } else if (self->stopped && hy_result_n_trains (result) == 0) {
    hy_session_notice (self->session, "%s", _ ("Stopped before a plan was found."));
  } else if (self->for_variant) {
    hy_edit_keep_variant (self->session, hy_solver_sequential_name (), result);
    g_signal_emit (self, variant_kept_signal, 0);
  } else if (hy_result_lacks_routes (result) && run->start != NULL &&
             hy_result_n_trains (run->start) > 0 && !hy_result_lacks_routes (run->start)) {
    keep_plan (self, result);
  } else {
    take_result (self, run);
  }
  hy_session_set_preview (self->session, NULL);
  g_signal_emit (self, changed_signal, 0);
}

/* A late train shows that the night is under way. */
static gboolean
is_under_way (const HyDocument *document)
{
  for (int t = 0;
       !hy_document_plan_is_stale (document) && t < hy_result_n_trains (document->result); t++)
    if (hy_result_train (document->result, t)->hold.kind == HY_HOLD_NOT_BEFORE)
      return TRUE;
  return FALSE;
}

static void
start (HySolver *self, gboolean for_variant, gboolean fewest_changes)
{
  static const HyJobType type = { solve, show_progress, finish, free_run, free_progress };
  const HyDocument *document = hy_session_document (self->session);
  Run *run;

  if (self->job != NULL)
    return;
  run = g_new0 (Run, 1);
  run->scenario = hy_scenario_ref (document->scenario);
  run->options = *hy_session_options (self->session);
  if (for_variant)
    run->options.aim = HY_AIM_SEQUENTIAL;
  else if (document->result != NULL)
    run->start = hy_result_ref (document->booked != NULL ? document->booked : document->result);
  if (fewest_changes) {
    run->options.aim = HY_AIM_WHOLE_NIGHT;
    run->fewest_changes = TRUE;
    run->keeps_inbound = document->result != NULL && is_under_way (document);
  }
  if (run->options.aim == HY_AIM_INBOUND || run->options.aim == HY_AIM_OUTBOUND)
    hy_session_set_direction (self->session,
                              run->options.aim == HY_AIM_INBOUND ? HY_INBOUND : HY_OUTBOUND);
  self->for_variant = for_variant;
  self->stopped = FALSE;
  set_outcome (self, NULL, FALSE);
  self->progress = (HyProgress){ .stage = HY_STAGE_PATHS, .cost = HY_UNLIMITED };
  self->started = g_get_monotonic_time ();
  self->time_limit = run->options.seconds;
  self->job = hy_job_start (&type, self, run);
  g_signal_emit (self, changed_signal, 0);
}

static void
abandon (HySolver *self)
{
  g_clear_pointer (&self->job, hy_job_abandon);
}

static void
hy_solver_dispose (GObject *object)
{
  HySolver *self = HY_SOLVER (object);

  abandon (self);
  set_outcome (self, NULL, FALSE);
  g_clear_object (&self->session);
  G_OBJECT_CLASS (hy_solver_parent_class)->dispose (object);
}

static void
hy_solver_class_init (HySolverClass *class)
{
  G_OBJECT_CLASS (class)->dispose = hy_solver_dispose;
  changed_signal = hy_plain_signal_new ("changed", HY_TYPE_SOLVER);
  variant_kept_signal = hy_plain_signal_new ("variant-kept", HY_TYPE_SOLVER);
}

static void
hy_solver_init (HySolver *self)
{
}

HySolver *
hy_solver_new (HySession *session)
{
  HySolver *self = g_object_new (HY_TYPE_SOLVER, NULL);

  self->session = g_object_ref (session);
  hy_connect (session, "reset", abandon, self);
  return self;
}

void
hy_solver_start (HySolver *self)
{
  start (self, FALSE, FALSE);
}

void
hy_solver_start_fewest_changes (HySolver *self)
{
  start (self, FALSE, TRUE);
}

void
hy_solver_keep_sequential (HySolver *self)
{
  start (self, TRUE, FALSE);
}

const char *
hy_solver_sequential_name (void)
{
  return _ ("Stage by stage");
}

void
hy_solver_stop (HySolver *self)
{
  self->stopped = TRUE;
  if (self->job != NULL)
    hy_job_stop (self->job);
}

const char *
hy_solver_outcome (HySolver *self, gboolean *failed)
{
  const HyDocument *document = hy_session_document (self->session);

  *failed = self->has_failed;
  return self->outcome != NULL && self->outcome_for->result == document->result &&
                 self->outcome_for->scenario == document->scenario
             ? self->outcome
             : NULL;
}

gboolean
hy_solver_is_running (HySolver *self)
{
  return self->job != NULL;
}

HyProgress
hy_solver_progress (HySolver *self)
{
  return self->progress;
}

double
hy_solver_seconds (HySolver *self)
{
  return (double) (g_get_monotonic_time () - self->started) / G_USEC_PER_SEC;
}

double
hy_solver_time_limit (HySolver *self)
{
  return self->time_limit;
}
