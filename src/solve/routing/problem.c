#include "solve/routing/problem.h"

#include <string.h>

HyRoutingProblem *
hy_routing_problem_new (int n_nodes)
{
  HyRoutingProblem *problem = g_new0 (HyRoutingProblem, 1);

  problem->n_nodes = n_nodes;
  problem->distance = g_new0 (gint32, (gsize) n_nodes * n_nodes);
  problem->loads = g_new0 (HyLoad, n_nodes);
  problem->max_load = HY_UNLIMITED_LOAD;
  problem->max_length = HY_UNLIMITED;
  problem->max_trains = n_nodes - 1;
  return problem;
}

void
hy_routing_problem_free (HyRoutingProblem *problem)
{
  g_free (problem->distance);
  g_free (problem->loads);
  g_free (problem);
}

gint64
hy_common_divisor (gint64 a, gint64 b)
{
  while (b != 0) {
    gint64 rest = a % b;

    a = b;
    b = rest;
  }
  return a;
}

int
hy_compare_metres (const void *a, const void *b)
{
  HyMetres first = *(const HyMetres *) a, second = *(const HyMetres *) b;

  return (first > second) - (first < second);
}

/* Dijkstra's, as a table that breaks the triangle inequality may have shorter ways round. */
HyMetres *
hy_routing_reach (const HyRoutingProblem *problem, HyMetres stop_length)
{
  int n = problem->n_nodes;
  HyMetres *distance = g_new0 (HyMetres, n);
  g_autofree gboolean *settled = g_new0 (gboolean, n);

  for (int v = 1; v < n; v++)
    distance[v] = hy_routing_distance (problem, 0, v);
  for (int last = 0; !problem->is_metric && last != HY_NONE;) {
    int nearest = HY_NONE;

    settled[last] = TRUE;
    for (int v = 1; v < n; v++) {
      distance[v] =
          MIN (distance[v], distance[last] + stop_length + hy_routing_distance (problem, last, v));
      if (!settled[v] && (nearest == HY_NONE || distance[v] < distance[nearest]))
        nearest = v;
    }
    last = nearest;
  }
  return distance;
}

int
hy_nearest_pickups (const gint32 *distances, int n_nodes, int node, const int *eligible, int *list,
                    int length)
{
  int n_listed = 1;

  list[0] = node;
  /* Starting after the node keeps ties from favouring the same pickups in every list. */
  for (int step = 0, other = node; step < n_nodes - 2 && length > 1; step++) {
    int k;

    other = other + 1 < n_nodes ? other + 1 : 1;
    if ((eligible != NULL && eligible[other] == 0) ||
        (n_listed == length && distances[other] >= distances[list[length - 1]]))
      continue;
    n_listed = MIN (n_listed + 1, length);
    for (k = n_listed - 1; k > 1 && distances[list[k - 1]] > distances[other]; k--)
      list[k] = list[k - 1];
    list[k] = other;
  }
  return n_listed;
}

HyRoutes *
hy_routes_new (const HyRoutingProblem *problem)
{
  HyRoutes *routes = g_new0 (HyRoutes, 1);

  routes->starts = g_new0 (int, problem->n_nodes + 1);
  routes->nodes = g_new0 (int, problem->n_nodes);
  return routes;
}

HyRoutes *
hy_routes_copy (const HyRoutingProblem *problem, const HyRoutes *routes)
{
  HyRoutes *copy = g_memdup2 (routes, sizeof *routes);

  copy->starts = g_memdup2 (routes->starts, sizeof (int) * (problem->n_nodes + 1));
  copy->nodes = g_memdup2 (routes->nodes, sizeof (int) * problem->n_nodes);
  return copy;
}

void
hy_routes_free (HyRoutes *routes)
{
  if (routes == NULL)
    return;
  g_free (routes->starts);
  g_free (routes->nodes);
  g_free (routes);
}

void
hy_routes_add (HyRoutes *routes, const HyRoutingProblem *problem, const int *nodes, int n)
{
  int start = routes->starts[routes->n_routes];

  g_assert (n > 0 && start + n < problem->n_nodes);
  memcpy (routes->nodes + start, nodes, sizeof (int) * n);
  routes->starts[++routes->n_routes] = start + n;
  routes->cost += hy_route_length (problem, nodes, n) + problem->train_cost;
}

HyMetres
hy_route_length (const HyRoutingProblem *problem, const int *nodes, int n)
{
  HyMetres length = n * problem->stop_length;

  for (int k = 0; k < n; k++)
    length += hy_routing_distance (problem, k > 0 ? nodes[k - 1] : 0, nodes[k]);
  return length;
}

gboolean
hy_routes_are_feasible (const HyRoutes *routes, const HyRoutingProblem *problem)
{
  g_autofree gboolean *served = g_new0 (gboolean, problem->n_nodes);

  for (int r = 0; r < routes->n_routes; r++) {
    const int *nodes = routes->nodes + routes->starts[r];
    int n = routes->starts[r + 1] - routes->starts[r];
    HyLoad load = { 0 };

    for (int k = 0; k < n; k++) {
      if (nodes[k] < 1 || nodes[k] >= problem->n_nodes || served[nodes[k]])
        return FALSE;
      served[nodes[k]] = TRUE;
      load = hy_load_add (load, problem->loads[nodes[k]]);
    }
    if (!hy_load_fits (load, problem->max_load) ||
        hy_route_length (problem, nodes, n) > problem->max_length)
      return FALSE;
  }
  return routes->starts[routes->n_routes] == problem->n_nodes - 1 &&
         routes->n_routes >= problem->min_trains && routes->n_routes <= problem->max_trains;
}
