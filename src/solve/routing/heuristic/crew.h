/* Runs a function on several threads and waits for them. */
#pragma once

#include <glib.h>

/* `member` is from 0 to n_members - 1. Member 0 runs on the calling thread. */
typedef void (*HyCrewFunc) (int member, gpointer data);

void hy_crew_run (int n_members, HyCrewFunc func, gpointer data);
