/* The Solve button, which turns into Stop, and a running solver's progress. */
#pragma once

#include <gtk/gtk.h>

#include "app/session/solver.h"

#define HY_TYPE_SOLVE_BAR (hy_solve_bar_get_type ())
G_DECLARE_FINAL_TYPE (HySolveBar, hy_solve_bar, HY, SOLVE_BAR, GtkBox)

GtkWidget *hy_solve_bar_new (HySession *session, HySolver *solver);
