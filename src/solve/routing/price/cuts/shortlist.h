/* Sets of pickups that would make violated cuts, and the choice among them. */
#pragma once

#include "solve/base/bits.h"

typedef struct {
  HyBits members;
  double score;
  int trains; /* that they need for their length, if known */
} HyCutCandidate;

static inline GArray *
hy_shortlist_new (void)
{
  return g_array_new (FALSE, FALSE, sizeof (HyCutCandidate));
}

/* Keeps the best distinct candidates. One is passed over if all of its members are already in
 * `max_overlap` better ones, or any of them in twice as many. */
void hy_shortlist_choose (GArray *shortlist, int max_cuts, int max_overlap);
