/* Strong branching, on the routes at hand. */
#pragma once

#include "solve/split/program.h"

/* As hy_split_master_choose_branch(), for a solved program and its `solution`. A branch that those
 * routes cannot serve counts as costing `penalty`. */
gboolean hy_split_choose_branch (HySplitProgram *program, const GArray *solution, double penalty,
                                 const HySolveContext *context, HySplitRow *choice);
