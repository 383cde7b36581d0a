#include "solve/routing/price/formulation.h"

#include "solve/routing/bound/simple.h"

#include <math.h>

/* Three uses can be added within an int. A larger limit is ignored, which keeps bounds true. */
#define LARGEST_LIMIT (G_MAXINT / 4)

static void
measure_costs (HyFormulation *formulation)
{
  const HyRoutingProblem *problem = formulation->problem;
  HyMetres divisor = 0, dearest_arrivals = 0;

  for (int to = 1; to < problem->n_nodes; to++) {
    HyMetres dearest = 0, nearest = problem->distance[to];

    for (int from = 0; from < problem->n_nodes; from++) {
      HyMetres cost = from != to ? hy_formulation_cost (formulation, from, to) : 0;

      divisor = hy_common_divisor (cost, divisor);
      dearest = MAX (dearest, cost);
      if (from != to)
        nearest = MIN (nearest, hy_routing_distance (problem, to, from));
    }
    dearest_arrivals += dearest;
    formulation->spacing += (double) nearest / (problem->n_nodes - 1);
  }
  formulation->granularity = MAX (divisor, 1);
  formulation->ceiling = dearest_arrivals + formulation->granularity;
}

static void
use_length (HyFormulation *formulation, int resource)
{
  const HyRoutingProblem *problem = formulation->problem;
  int n = problem->n_nodes;

  formulation->limit.of[resource] = (int) problem->max_length;
  for (int from = 0; from < n; from++) {
    for (int to = 1; to < n; to++) {
      HyMetres leg = hy_routing_distance (problem, from, to) + problem->stop_length;

      formulation->uses[from * n + to].of[resource] = (int) MIN (leg, problem->max_length + 1);
    }
  }
}

/* Without `demands`, each stop uses 1. Returns whether each stop uses something. */
static gboolean
use_at_stops (HyFormulation *formulation, int resource, const gint64 *demands, gint64 limit)
{
  int n = formulation->n_nodes;
  gboolean is_positive = TRUE;

  formulation->limit.of[resource] = (int) limit;
  for (int to = 1; to < n; to++) {
    int use = demands != NULL ? (int) MIN (demands[to], limit + 1) : 1;

    is_positive &= use > 0;
    for (int from = 0; from < n; from++)
      formulation->uses[from * n + to].of[resource] = use;
  }
  return is_positive;
}

static void
measure_resources (HyFormulation *formulation, HyMetres typical_cost)
{
  const HyRoutingProblem *problem = formulation->problem;
  const HyCapacities *capacities = formulation->capacities;
  gboolean length_binds = problem->max_length < MIN (formulation->ceiling, LARGEST_LIMIT);
  double trains_by_length =
      (double) (typical_cost - formulation->min_trains * problem->train_cost) /
      (double) MAX (problem->max_length, 1);
  gboolean length_is_main =
      length_binds && trains_by_length > hy_capacity_trainloads (&capacities->of[0]);
  gboolean ends_cycles = FALSE;
  int n_resources = length_is_main;

  formulation->direct_is_least = problem->is_metric || !length_binds;
  if (length_binds)
    formulation->reach = hy_routing_reach (problem, problem->stop_length);
  formulation->uses = g_new0 (HyResources, problem->n_nodes * problem->n_nodes);
  for (int c = 0; c < capacities->n; c++) {
    const HyCapacity *capacity = &capacities->of[c];

    if (capacity->total > capacity->limit && capacity->limit <= LARGEST_LIMIT)
      ends_cycles |= use_at_stops (formulation, n_resources++, capacity->demands, capacity->limit);
  }
  /* Every cycle must use something up. Cars would, so without them a resource is spare. */
  if (!ends_cycles)
    use_at_stops (formulation, n_resources++, NULL, problem->n_nodes - formulation->min_trains);
  if (length_binds)
    use_length (formulation, length_is_main ? HY_MAIN_RESOURCE : n_resources);
}

HyFormulation *
hy_formulation_new (const HyRoutingProblem *problem, HyMetres typical_cost)
{
  HyFormulation *formulation = g_new0 (HyFormulation, 1);

  g_assert (problem->n_nodes <= HY_PRICE_MAX_NODES);
  formulation->problem = problem;
  formulation->capacities = hy_capacities_new (problem);
  formulation->n_nodes = problem->n_nodes;
  formulation->min_trains = hy_bound_fewest_trains (problem);
  formulation->max_trains = MIN (problem->max_trains, problem->n_nodes - 1);
  measure_costs (formulation);
  measure_resources (formulation, typical_cost);
  return formulation;
}

void
hy_formulation_free (HyFormulation *formulation)
{
  hy_capacities_free (formulation->capacities);
  g_free (formulation->uses);
  g_free (formulation->reach);
  g_free (formulation);
}

HyMetres
hy_formulation_round_up (const HyFormulation *formulation, double bound)
{
  if (!(bound > 0))
    return 0;
  if (bound >= (double) formulation->ceiling)
    return formulation->ceiling;
  return (HyMetres) ceil (bound / (double) formulation->granularity) * formulation->granularity;
}
