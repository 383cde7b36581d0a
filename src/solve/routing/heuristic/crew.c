#include "solve/routing/heuristic/crew.h"

typedef struct {
  HyCrewFunc func;
  int member;
  gpointer data;
  GThread *thread;
} Job;

static gpointer
run_job (gpointer data)
{
  const Job *job = data;

  job->func (job->member, job->data);
  return NULL;
}

void
hy_crew_run (int n_members, HyCrewFunc func, gpointer data)
{
  g_autofree Job *jobs = g_new (Job, n_members);

  for (int member = 1; member < n_members; member++) {
    jobs[member] = (Job){ func, member, data };
    jobs[member].thread = g_thread_new ("heuristic", run_job, &jobs[member]);
  }
  func (0, data);
  for (int member = 1; member < n_members; member++)
    g_thread_join (jobs[member].thread);
}
