#include "solve/split/bound.h"

#include "solve/split/tree.h"

#define MOST_STEPS 5000

HyMetres
hy_split_bound_by_clock (const HyRoutingProblem *problem, const HySplitClock *clock, HyMetres known,
                         HyMetres enough, const HySolveContext *context)
{
  g_autoptr (HySplitForest) forest = NULL;
  g_autoptr (HySplitTree) tree = NULL;

  if (known >= enough || problem->n_nodes == 1 || problem->n_nodes > HY_SPLIT_MOST_NODES ||
      hy_solve_context_should_stop (context))
    return known;
  forest = hy_split_forest_new (problem, clock, enough);
  tree = hy_split_tree_new (forest, known);
  for (int k = 0; k < MOST_STEPS && hy_split_tree_bound (tree) < enough; k++)
    if (!hy_split_tree_grow (tree, enough, context))
      break;
  return MIN (hy_split_tree_bound (tree), enough);
}

HyMetres
hy_split_bound (const HyRoutingProblem *problem, HyMetres enough, const HySolveContext *context)
{
  return hy_split_bound_by_clock (problem, NULL, hy_split_bound_quick (problem), enough, context);
}
