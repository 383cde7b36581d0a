/* The linear program over routes with their loads, solved by column generation and cuts. */
#pragma once

#include "solve/base/context.h"
#include "solve/split/row.h"

typedef struct HySplitMaster HySplitMaster;

/* The problem must be metric, and `clock` may be NULL. Both must outlive it. `ceiling` is about the
 * cost of a whole plan, or more. */
HySplitMaster *hy_split_master_new (const HyRoutingProblem *problem, const HySplitClock *clock,
                                    HyMetres ceiling);
void hy_split_master_free (HySplitMaster *master);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HySplitMaster, hy_split_master_free)

/* Replaces what holds in one branch only: rows (HySplitRow), and a deadline for each node or NULL.
 */
void hy_split_master_enter_branch (HySplitMaster *master, const GArray *decisions,
                                   const int *deadlines);

/* Raises `bound` to one on all plans of the branch, and may stop when it reaches `enough`.
 * FALSE if it ended before either that or the optimum. */
gboolean hy_split_master_solve (HySplitMaster *master, HyMetres enough,
                                const HySolveContext *context, HyMetres *bound);
/* The rest is for a solve that reached the optimum. This is its HySplitShare, borrowed. */
GArray *hy_split_master_solution (const HySplitMaster *master);
/* Picks a fractional count by how much a branch on it seems to raise the bound on both sides, and
 * gives it with its value rounded down and up. FALSE if every count is whole. */
gboolean hy_split_master_choose_branch (HySplitMaster *master, const HySolveContext *context,
                                        HySplitRow *choice);
