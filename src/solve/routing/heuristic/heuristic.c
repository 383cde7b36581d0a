#include "solve/routing/heuristic/heuristic.h"

#include "solve/routing/heuristic/annealer.h"

#define HOT 0.5
#define COLD 0.01
#define FIRST_STEPS_PER_NODE 50

struct HyHeuristic {
  const HyRoutingProblem *problem;
  HyRoutingSearch *search;
  HyAnnealer *annealer; /* NULL if there is nothing to search */
  HyRoutes *best;
};

void
hy_heuristic_adopt (HyHeuristic *heuristic, const HyRoutes *routes)
{
  if (routes == NULL || (heuristic->best != NULL && routes->cost >= heuristic->best->cost))
    return;
  hy_routes_free (heuristic->best);
  heuristic->best = hy_routes_copy (heuristic->problem, routes);
  hy_routing_search_offer (heuristic->search, routes);
}

static gboolean
may_have_routes (const HyRoutingProblem *problem)
{
  for (int node = 1; node < problem->n_nodes; node++) {
    if (problem->cars[node] > problem->max_cars)
      return FALSE;
  }
  return MAX (problem->min_trains, 1) <= MIN (problem->max_trains, problem->n_nodes - 1);
}

HyHeuristic *
hy_heuristic_new (const HyRoutingProblem *problem, HyRoutingSearch *search, guint32 seed)
{
  HyHeuristic *heuristic = g_new0 (HyHeuristic, 1);

  heuristic->problem = problem;
  heuristic->search = search;
  if (may_have_routes (problem)) {
    heuristic->annealer = hy_annealer_new (problem, seed);
    hy_heuristic_adopt (heuristic, hy_annealer_best (heuristic->annealer));
  } else if (problem->n_nodes == 1 && problem->min_trains == 0) {
    g_autoptr (HyRoutes) none = hy_routes_new (problem);

    hy_heuristic_adopt (heuristic, none);
  }
  return heuristic;
}

void
hy_heuristic_free (HyHeuristic *heuristic)
{
  g_clear_pointer (&heuristic->annealer, hy_annealer_free);
  hy_routes_free (heuristic->best);
  g_free (heuristic);
}

void
hy_heuristic_iterate (HyHeuristic *heuristic, const HySolveContext *context, gint64 n_steps)
{
  if (heuristic->annealer == NULL)
    return;
  if (heuristic->best != NULL)
    hy_annealer_load (heuristic->annealer, heuristic->best);
  hy_annealer_run (heuristic->annealer, (HyCooling){ HOT, COLD, n_steps }, context);
  hy_heuristic_adopt (heuristic, hy_annealer_best (heuristic->annealer));
}

void
hy_heuristic_run (HyHeuristic *heuristic, const HySolveContext *context)
{
  gint64 n_steps = (gint64) FIRST_STEPS_PER_NODE * heuristic->problem->n_nodes;

  while (heuristic->annealer != NULL && !hy_solve_context_should_stop (context) &&
         !hy_routing_search_is_settled (heuristic->search)) {
    hy_heuristic_iterate (heuristic, context, n_steps);
    n_steps = MIN (n_steps * 3 / 2, 1000000);
  }
}

const HyRoutes *
hy_heuristic_best (const HyHeuristic *heuristic)
{
  return heuristic->best;
}
