/* Work on a thread of its own, whose news and result arrive in order on the main thread. */
#pragma once

#include <gio/gio.h>

typedef struct HyJob HyJob;

typedef struct {
  /* On the thread. It leaves its result in `state`. */
  void (*work) (HyJob *job, gpointer state, GError **error);
  /* On the main thread. The news is borrowed. Optional for work that posts none. */
  void (*report) (gpointer owner, gpointer news);
  /* On the main thread; the job is gone when it returns. */
  void (*done) (gpointer owner, gpointer state, const GError *error);
  GDestroyNotify free_state, free_news;
} HyJobType;

HyJob *hy_job_start (const HyJobType *type, gpointer owner, gpointer state);
/* Asks the work to end early. Its result still arrives. */
void hy_job_stop (HyJob *job);
/* The same, but the owner hears nothing more and must forget the job. */
void hy_job_abandon (HyJob *job);
/* Runs the main context until every job has ended. */
void hy_job_wait_for_all (void);

/* For the work, from any thread. Posting takes the news. */
GCancellable *hy_job_cancellable (HyJob *job);
void hy_job_post (HyJob *job, gpointer news);
