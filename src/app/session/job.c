#include "app/session/job.h"

struct HyJob {
  const HyJobType *type;
  gpointer owner; /* NULL once abandoned; main thread only */
  gpointer state;
  GCancellable *cancellable;
  GThread *thread;
  GError *error;
};

typedef struct {
  HyJob *job;
  gpointer news;
} Letter;

static int n_running;

/* Idle sources of one priority run in the order added, so no letter outlives its job. */
static gboolean
deliver (gpointer data)
{
  g_autofree Letter *letter = data;
  HyJob *job = letter->job;

  if (job->owner != NULL)
    job->type->report (job->owner, letter->news);
  job->type->free_news (letter->news);
  return G_SOURCE_REMOVE;
}

static gboolean
finish (gpointer data)
{
  g_autofree HyJob *job = data;

  g_thread_join (job->thread);
  if (job->owner != NULL)
    job->type->done (job->owner, job->state, job->error);
  job->type->free_state (job->state);
  g_clear_error (&job->error);
  g_object_unref (job->cancellable);
  n_running--;
  return G_SOURCE_REMOVE;
}

static gpointer
run (gpointer data)
{
  HyJob *job = data;

  job->type->work (job, job->state, &job->error);
  g_idle_add_full (G_PRIORITY_DEFAULT, finish, job, NULL);
  return NULL;
}

HyJob *
hy_job_start (const HyJobType *type, gpointer owner, gpointer state)
{
  HyJob *job = g_new (HyJob, 1);

  *job = (HyJob){ type, owner, state, g_cancellable_new () };
  n_running++;
  job->thread = g_thread_new ("job", run, job);
  return job;
}

void
hy_job_stop (HyJob *job)
{
  g_cancellable_cancel (job->cancellable);
}

void
hy_job_abandon (HyJob *job)
{
  job->owner = NULL;
  hy_job_stop (job);
}

void
hy_job_wait_for_all (void)
{
  while (n_running > 0)
    g_main_context_iteration (NULL, TRUE);
}

GCancellable *
hy_job_cancellable (HyJob *job)
{
  return job->cancellable;
}

void
hy_job_post (HyJob *job, gpointer news)
{
  Letter *letter = g_new (Letter, 1);

  *letter = (Letter){ job, news };
  g_idle_add_full (G_PRIORITY_DEFAULT, deliver, letter, NULL);
}
