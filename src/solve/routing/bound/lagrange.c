#include "solve/routing/bound/lagrange.h"

#define WALKS_SHARE_OF_TIME 0.9

void
hy_bound_lagrangian (const HyRoutingProblem *problem, const HySolveContext *context,
                     HyRoutingSearch *search)
{
  HySolveContext share = hy_solve_context_share (context, WALKS_SHARE_OF_TIME);

  hy_bound_by_walks (problem, &share, search);
  hy_bound_by_spanning_trees (problem, context, search);
}
