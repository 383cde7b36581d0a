/* Separation: rows that all plans keep and a fractional solution breaks. */
#pragma once

#include "solve/base/work-clock.h"
#include "solve/routing/price/cuts/shortlist.h"
#include "solve/routing/price/master/solution.h"

/* Each returns a GArray of HyRow. */

/* Rounded capacity cuts: the trains that enter a set of pickups must hold its load, and serve it
 * within the length limit. */
GArray *hy_cuts_find_capacity (const HySolution *solution, HyWorkClock *clock);
/* Subset-row cuts: of 2k + 1 pickups, the trains can serve at most k disjoint pairs. Unless
 * `full_memory`, a cut remembers only what the solution and its twin among `rows` need. */
GArray *hy_cuts_find_subsets (const HySolution *solution, const GArray *rows, int max_cuts,
                              gboolean full_memory, HyWorkClock *clock);

/* Capacity cuts that count each train once, however often it enters the set. They remember
 * everything, which would slow labelling down, so they are for listed routes. */
GArray *hy_cuts_find_shared (const HySolution *solution, int max_cuts, HyWorkClock *clock);

/* What those share. */

HyRow hy_capacity_row (const HyCapacities *capacities, const HyCutCandidate *candidate);
/* Sets the memory of a subset row. */
void hy_row_remember (HyRow *row, const HySolution *solution, const GArray *rows,
                      gboolean everything);
