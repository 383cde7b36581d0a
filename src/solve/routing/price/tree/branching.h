/* Chooses what to branch on, by strong branching on the restricted master. */
#pragma once

#include "solve/routing/price/master/master.h"

/* One child holds the row at most at `split`, the other at least at `split` + 1. A subset row
 * stands for two pickups that are served apart, or together. */
typedef struct {
  HyRow row;
  double split;
  double estimates[2]; /* of the children's bounds */
} HyBranch;

/* Remembers how its candidates have fared. */
typedef struct HyBrancher HyBrancher;

HyBrancher *hy_brancher_new (const HyFormulation *formulation);
void hy_brancher_free (HyBrancher *brancher);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyBrancher, hy_brancher_free)

/* Needs a solved master, and leaves its basis as it was. Pairs are candidates only if the node
 * `has_pool`. Returns FALSE if nothing is fractional. */
gboolean hy_brancher_choose (HyBrancher *brancher, HyMaster *master, HyMetres cutoff,
                             gboolean has_pool, HyBranch *branch);
