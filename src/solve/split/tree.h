/* Branch, cut and price step by step, always in the branch of least bound: that bound holds for all
 * plans. Several trees may share a master, each with deadlines of its own. */
#pragma once

#include "solve/split/master.h"

typedef struct HySplitTree HySplitTree;

/* What trees share. It stays on the thread that made it. */
typedef struct HySplitForest HySplitForest;

/* The problem has from 2 to HY_SPLIT_MOST_NODES nodes, and `clock` may be NULL. Both must outlive
 * it. No bound is sought above `enough`, which may be HY_UNLIMITED. */
HySplitForest *hy_split_forest_new (const HyRoutingProblem *problem, const HySplitClock *clock,
                                    HyMetres enough);
void hy_split_forest_free (HySplitForest *forest);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HySplitForest, hy_split_forest_free)

/* For all plans, of which `known` is a bound. */
HySplitTree *hy_split_tree_new (HySplitForest *forest, HyMetres known);
/* For the tree's plans that also keep these deadlines, by node. */
HySplitTree *hy_split_tree_narrow (const HySplitTree *tree, const int *deadlines);
HySplitTree *hy_split_tree_ref (HySplitTree *tree);
void hy_split_tree_unref (HySplitTree *tree);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HySplitTree, hy_split_tree_unref)

/* HY_UNLIMITED if it has no plans. */
HyMetres hy_split_tree_bound (const HySplitTree *tree);
/* By node; NULL if it has only the clock's. */
const int *hy_split_tree_deadlines (const HySplitTree *tree);
/* HySplitShare of the branch of least bound, borrowed; NULL while that is not solved. */
const GArray *hy_split_tree_solution (const HySplitTree *tree);

/* Solves the branch of least bound, or else divides it. It may stop short once the bound is
 * `enough`. FALSE if it can do neither, as every count is whole or the context says stop. */
gboolean hy_split_tree_grow (HySplitTree *tree, HyMetres enough, const HySolveContext *context);
