#include "app/session/study-runner.h"

#include <glib/gi18n-lib.h>

#include "app/session/job.h"
#include "app/session/solver.h"
#include "evaluate/engines.h"
#include "solve/night/studies.h"

#define N_KINDS (HY_STUDY_CHANGES + 1)

struct _HyStudyRunner {
  GObject parent_instance;
  HySession *session;
  HyJob *job;
  HyStudy *studies[N_KINDS];
  HyScenario *studied[N_KINDS];
};

G_DEFINE_FINAL_TYPE (HyStudyRunner, hy_study_runner, G_TYPE_OBJECT)

typedef struct {
  HyScenario *scenario;
  HySolveOptions options;
  HyStudyRequest request;
  GArray *hubs;
  HyResult *start; /* or NULL */
  HyStudy *result;
} Run;

typedef struct {
  HyDocument *before;
  HyResult *point;
  HySolveOptions options;
  HyResult *result;
} Adoption;

static guint changed_signal;

static void
emit_changed (HyStudyRunner *self)
{
  g_signal_emit (self, changed_signal, 0);
}

static void
post_study (const HyStudy *study, gpointer job)
{
  hy_job_post (job, hy_study_copy (study));
}

static void
run_study (HyJob *job, gpointer state, GError **error)
{
  Run *run = state;
  HySolveContext context = hy_solve_options_context (&run->options, hy_job_cancellable (job));

  run->request.data = job;
  run->result = hy_study_solve (run->scenario, &run->request, &context, error);
}

static void
keep_study (gpointer owner, gpointer news)
{
  HyStudyRunner *self = owner;
  const HyStudy *study = news;

  g_clear_pointer (&self->studies[study->kind], hy_study_free);
  self->studies[study->kind] = hy_study_copy (study);
  emit_changed (self);
}

static void
finish_study (gpointer owner, gpointer state, const GError *error)
{
  HyStudyRunner *self = owner;
  Run *run = state;

  self->job = NULL;
  if (run->result != NULL) {
    keep_study (self, run->result);
    return;
  }
  hy_session_notice (self->session, "%s", error->message);
  emit_changed (self);
}

static void
free_run (gpointer state)
{
  g_autofree Run *run = state;

  hy_scenario_unref (run->scenario);
  g_array_unref (run->hubs);
  g_clear_pointer (&run->start, hy_result_unref);
  g_clear_pointer (&run->result, hy_study_free);
}

static void
complete_point (HyJob *job, gpointer state, GError **error)
{
  Adoption *adoption = state;
  HySolveContext context = hy_solve_options_context (&adoption->options, hy_job_cancellable (job));

  adoption->result = hy_study_adopt (adoption->point, adoption->before->result, &context, error);
  hy_result_prepare_engines (adoption->result);
}

static void
finish_adoption (gpointer owner, gpointer state, const GError *error)
{
  HyStudyRunner *self = owner;
  Adoption *adoption = state;

  self->job = NULL;
  if (adoption->result == NULL) {
    hy_session_notice (self->session, "%s", error->message);
  } else if (adoption->before->scenario != hy_session_scenario (self->session)) {
    /* Taking over the point's scenario would undo what was edited meanwhile. */
    hy_session_set_result (self->session, adoption->result);
  } else {
    hy_session_adopt (self->session, adoption->result);
    hy_session_notice (self->session, "%s", _ ("Plan adopted"));
  }
  emit_changed (self);
}

static void
free_adoption (gpointer state)
{
  g_autofree Adoption *adoption = state;

  hy_document_free (adoption->before);
  hy_result_unref (adoption->point);
  g_clear_pointer (&adoption->result, hy_result_unref);
}

static void
forget_study (HyStudyRunner *self, int kind)
{
  g_clear_pointer (&self->studies[kind], hy_study_free);
  g_clear_pointer (&self->studied[kind], hy_scenario_unref);
}

static void
forget_all (HyStudyRunner *self)
{
  g_clear_pointer (&self->job, hy_job_abandon);
  for (int kind = 0; kind < N_KINDS; kind++)
    forget_study (self, kind);
}

static void
hy_study_runner_dispose (GObject *object)
{
  HyStudyRunner *self = HY_STUDY_RUNNER (object);

  forget_all (self);
  g_clear_object (&self->session);
  G_OBJECT_CLASS (hy_study_runner_parent_class)->dispose (object);
}

static void
hy_study_runner_class_init (HyStudyRunnerClass *class)
{
  G_OBJECT_CLASS (class)->dispose = hy_study_runner_dispose;
  changed_signal = hy_plain_signal_new ("changed", HY_TYPE_STUDY_RUNNER);
}

static void
hy_study_runner_init (HyStudyRunner *self)
{
}

HyStudyRunner *
hy_study_runner_new (HySession *session)
{
  HyStudyRunner *self = g_object_new (HY_TYPE_STUDY_RUNNER, NULL);

  self->session = g_object_ref (session);
  hy_connect (session, "reset", forget_all, self);
  hy_connect (session, "changed", emit_changed, self);
  return self;
}

void
hy_study_runner_start (HyStudyRunner *self, HyStudyKind kind, HyDirection direction,
                       const GArray *hubs)
{
  static const HyJobType type = { run_study, keep_study, finish_study, free_run,
                                  (GDestroyNotify) hy_study_free };
  Run *run;

  if (self->job != NULL)
    return;
  run = g_new0 (Run, 1);
  run->scenario = hy_scenario_ref (hy_session_scenario (self->session));
  run->options = *hy_session_options (self->session);
  run->hubs = g_array_copy ((GArray *) hubs);
  if (hy_session_document (self->session)->result != NULL)
    run->start = hy_result_ref (hy_session_document (self->session)->result);
  run->request = (HyStudyRequest){
    .kind = kind,
    .direction = direction,
    .hubs = (const int *) run->hubs->data,
    .n_hubs = (int) run->hubs->len,
    .start = run->start,
    .on_change = post_study,
  };
  forget_study (self, kind);
  self->studied[kind] = hy_scenario_ref (run->scenario);
  self->job = hy_job_start (&type, self, run);
  emit_changed (self);
}

void
hy_study_runner_stop (HyStudyRunner *self)
{
  if (self->job != NULL)
    hy_job_stop (self->job);
}

gboolean
hy_study_runner_is_busy (HyStudyRunner *self)
{
  return self->job != NULL;
}

const HyStudy *
hy_study_runner_study (HyStudyRunner *self, HyStudyKind kind)
{
  return self->studies[kind];
}

gboolean
hy_study_runner_is_stale (HyStudyRunner *self, HyStudyKind kind)
{
  const HyScenario *scenario = hy_session_scenario (self->session);
  const HyStudy *study = self->studies[kind];

  if (study == NULL || self->studied[kind] == scenario)
    return FALSE;
  for (guint k = 0; k < study->points->len; k++)
    if (g_array_index (study->points, HyStudyPoint, k).result->scenario == scenario)
      return FALSE;
  return TRUE;
}

void
hy_study_runner_adopt (HyStudyRunner *self, HyStudyKind kind, int point)
{
  static const HyJobType type = { complete_point, NULL, finish_adoption, free_adoption };
  HyResult *result = g_array_index (self->studies[kind]->points, HyStudyPoint, point).result;
  Adoption *adoption;

  if (hy_study_runner_is_stale (self, kind)) {
    hy_session_notice (self->session, "%s", _ ("The night was edited. Run the study again."));
    return;
  }
  adoption = g_new0 (Adoption, 1);
  adoption->before = hy_document_copy (hy_session_document (self->session));
  adoption->point = hy_result_ref (result);
  adoption->options = *hy_session_options (self->session);
  g_clear_pointer (&self->job, hy_job_abandon);
  self->job = hy_job_start (&type, self, adoption);
  emit_changed (self);
}
