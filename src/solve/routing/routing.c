#include "solve/routing/routing.h"

#include "solve/routing/bound/simple.h"
#include "solve/routing/heuristic/heuristic.h"
#include "solve/routing/price/price.h"

#define STEPS_PER_PICKUP 1000

void
hy_routing_solve (const HyRoutingProblem *problem, const HySolveContext *context,
                  HyRoutingSearch *search)
{
  g_autoptr (HyHeuristic) heuristic = NULL;

  hy_routing_search_raise_bound (search, hy_bound_simple (problem));
  if (hy_routing_search_is_settled (search))
    return;
  if (context->method != HY_METHOD_HEURISTIC && hy_price_can_solve (problem)) {
    hy_price_solve (problem, context, search);
    return;
  }
  heuristic = hy_heuristic_new (problem, search, context->seed);
  if (context->method == HY_METHOD_HEURISTIC)
    hy_heuristic_run (heuristic, context);
  else
    hy_heuristic_iterate (heuristic, context, (gint64) STEPS_PER_PICKUP * problem->n_nodes);
}
