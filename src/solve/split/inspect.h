/* Looks at a fractional solution, an array of HySplitShare, for rows that it breaks, and for counts
 * to branch on. */
#pragma once

#include "solve/split/row.h"

typedef struct {
  HySplitCount count;
  double value;
  double weight; /* how promising it looks */
} HySplitFraction;

/* Appends HySplitRow that hold for every plan. */
void hy_split_find_cuts (const HyRoutingProblem *problem, const GArray *solution, GArray *cuts);
/* HySplitFraction: a few of each kind. */
GArray *hy_split_find_fractions (const HyRoutingProblem *problem, const GArray *solution);
