/* Looks at a fractional solution for rows that it breaks, and for counts to branch on. */
#pragma once

#include "solve/split/master.h"

typedef struct {
  HySplitCount count;
  double value;
  double weight; /* how promising it looks */
} HySplitFraction;

/* HySplitRow that hold for every plan. */
GArray *hy_split_find_cuts (const HyRoutingProblem *problem, const HySplitFlow *flow);
/* HySplitFraction: a few of each kind. */
GArray *hy_split_find_fractions (const HyRoutingProblem *problem, const HySplitFlow *flow);
