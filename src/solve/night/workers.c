#include "solve/night/workers.h"

#define FIRST_PAUSE (50 * G_TIME_SPAN_MILLISECOND)
#define SHORTEST_PAUSE (250 * G_TIME_SPAN_MILLISECOND)
/* Keeps watching to a small part of one core. */
#define PAUSE_PER_WATCH 20

typedef struct {
  HyJobFunc run;
  gpointer data;
  int next_job; /* atomic */
  GAsyncQueue *ended;
} Crew;

static gpointer
work (gpointer data)
{
  Crew *crew = data;

  crew->run (g_atomic_int_add (&crew->next_job, 1), crew->data);
  g_async_queue_push (crew->ended, crew);
  return NULL;
}

static void
watch_until_ended (Crew *crew, int n_jobs, HyWatchFunc watch)
{
  gint64 pause = FIRST_PAUSE;

  while (n_jobs > 0) {
    gint64 start;

    if (g_async_queue_timeout_pop (crew->ended, pause) != NULL) {
      n_jobs--;
      continue;
    }
    start = g_get_monotonic_time ();
    watch (crew->data);
    pause = PAUSE_PER_WATCH * (g_get_monotonic_time () - start);
    pause = MAX (pause, SHORTEST_PAUSE);
  }
}

void
hy_workers_run (int n_jobs, HyJobFunc run, HyWatchFunc watch, gpointer data)
{
  g_autoptr (GAsyncQueue) ended = g_async_queue_new ();
  g_autofree GThread **threads = g_new (GThread *, n_jobs);
  Crew crew = { .run = run, .data = data, .ended = ended };

  for (int k = 0; k < n_jobs; k++)
    threads[k] = g_thread_new ("night", work, &crew);
  if (watch != NULL)
    watch_until_ended (&crew, n_jobs, watch);
  for (int k = 0; k < n_jobs; k++)
    g_thread_join (threads[k]);
}
