#include "solve/routing/bound/weights.h"

#include "solve/routing/capacities.h"

/* Larger trains are measured in coarser units. */
#define MAX_EXACT_LIMIT 100

/* A pickup that rounds down to nothing weighs 1, so the limit grows by as many as may do so. */
static int
scale (const HyRoutingProblem *problem, const HyCapacity *capacity, int *weights)
{
  int limit = (int) MIN (capacity->limit, MAX_EXACT_LIMIT);
  int n_tiny = 0, fewest_cars = problem->max_load.cars;

  for (int node = 1; node < problem->n_nodes; node++) {
    int weight = (int) (capacity->demands[node] * limit / capacity->limit);

    weights[node] = MAX (weight, 1);
    n_tiny += weight == 0;
    fewest_cars = MIN (fewest_cars, problem->loads[node].cars);
  }
  return limit + MIN (n_tiny, problem->max_load.cars / fewest_cars);
}

/* Each stop takes its own length, and the shortest way to it from anywhere. */
static void
measure_lengths (const HyRoutingProblem *problem, HyCapacity *length)
{
  for (int node = 1; node < problem->n_nodes; node++) {
    const gint32 *distances = hy_routing_distances (problem, node);
    gint32 shortest = distances[0];

    for (int other = 1; other < problem->n_nodes; other++)
      shortest = MIN (shortest, other != node ? distances[other] : shortest);
    length->demands[node] = MIN (problem->stop_length + shortest, length->limit);
    length->total += length->demands[node];
  }
}

int
hy_weigh_pickups (const HyRoutingProblem *problem, int *weights)
{
  g_autoptr (HyCapacities) capacities = hy_capacities_new (problem);
  g_autofree gint64 *lengths = g_new0 (gint64, problem->n_nodes);
  HyCapacity length = { MAX (problem->max_length, 1), 0, lengths };
  const HyCapacity *tightest = &capacities->of[0];

  if (problem->max_length < G_MAXINT32)
    measure_lengths (problem, &length);
  if (hy_capacity_trainloads (&length) > hy_capacity_trainloads (tightest))
    tightest = &length;
  return scale (problem, tightest, weights);
}
