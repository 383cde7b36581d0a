/* Caps on the stations' duals at the start. A program of direct trains values each station at a
 * whole train, and for dozens of rounds all new routes flock to the few that it still values so. */
#pragma once

#include "solve/split/program.h"

typedef struct {
  double *costs; /* of the program's first columns; NULL once the caps are lifted */
  int n_raises;
} HySplitCaps;

/* Adds a column for each row of a station, which stands in for routes at a guess of its worth. The
 * program must have no columns yet. */
HySplitCaps hy_split_caps_add (HySplitProgram *program, gboolean has_car_rows);
/* After a solve. Raises the caps a few times while a dual has reached its own, and then lifts them
 * by making their columns cost `penalty`. */
void hy_split_caps_relax (HySplitCaps *caps, HySplitProgram *program, double penalty);
