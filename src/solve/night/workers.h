/* Runs jobs side by side while the calling thread reports on them. */
#pragma once

#include <glib.h>

typedef void (*HyJobFunc) (int job, gpointer data);
typedef void (*HyWatchFunc) (gpointer data);

/* Gives each job a thread and returns when all have ended. Until then it calls `watch`, if given,
 * a few times a second, and less often if that takes long. */
void hy_workers_run (int n_jobs, HyJobFunc run, HyWatchFunc watch, gpointer data);
