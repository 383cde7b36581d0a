/* The problem as branch-cut-and-price sees it: a route is a path from the hub back to the hub,
 * whose last arc is free, within the limits on its resources. */
#pragma once

#include "solve/base/bits.h"
#include "solve/routing/capacities.h"

#define HY_PRICE_MAX_NODES HY_BITS_SIZE

/* A node, where many are stored. */
typedef guint16 HyNodeNumber;

/* The capacities and the length. The tightest is the main resource, by which labels are sorted.
 * One that cannot bind is 0 throughout. */
#define HY_N_RESOURCES (HY_MAX_CAPACITIES + 1)
#define HY_MAIN_RESOURCE 0
#define HY_SIDE_RESOURCE 1

/* A vector, so that four resources take no longer than one. */
typedef struct {
  int of __attribute__ ((vector_size (HY_N_RESOURCES * sizeof (int))));
} HyResources;

typedef struct {
  const HyRoutingProblem *problem;
  HyCapacities *capacities;
  int n_nodes;
  HyResources limit;
  HyResources *uses;        /* by arc, with the stop at its head; see hy_formulation_use() */
  gboolean direct_is_least; /* no path to a pickup uses less than the arc from the hub */
  HyMetres *reach;          /* see hy_routing_reach(); NULL unless the length limit binds */
  int min_trains, max_trains;
  double spacing;       /* the mean distance from a pickup to the nearest other node */
  HyMetres granularity; /* divides the cost of all routes */
  HyMetres ceiling;     /* above the cost of all feasible routes */
} HyFormulation;

/* `typical_cost` is a guess at the optimum. At most HY_PRICE_MAX_NODES nodes. */
HyFormulation *hy_formulation_new (const HyRoutingProblem *problem, HyMetres typical_cost);
void hy_formulation_free (HyFormulation *formulation);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyFormulation, hy_formulation_free)

/* The least possible cost that is not below `bound`; at most the ceiling. */
HyMetres hy_formulation_round_up (const HyFormulation *formulation, double bound);

static inline HyResources
hy_formulation_use (const HyFormulation *formulation, int from, int to)
{
  return formulation->uses[from * formulation->n_nodes + to];
}

static inline HyMetres
hy_formulation_cost (const HyFormulation *formulation, int from, int to)
{
  const HyRoutingProblem *problem = formulation->problem;

  if (to == 0)
    return 0;
  return hy_routing_distance (problem, from, to) + problem->stop_length +
         (from == 0 ? problem->train_cost : 0);
}

static inline HyResources
hy_resources_add (HyResources a, HyResources b)
{
  return (HyResources){ a.of + b.of };
}

static inline HyResources
hy_resources_subtract (HyResources a, HyResources b)
{
  return (HyResources){ a.of - b.of };
}

static inline HyResources
hy_resources_least (HyResources a, HyResources b)
{
  return (HyResources){ b.of + ((a.of - b.of) & (a.of < b.of)) };
}

static inline gboolean
hy_resources_fit (HyResources used, HyResources room)
{
  typedef guint64 Halves __attribute__ ((vector_size (sizeof (HyResources))));
  Halves exceeds = (Halves) (used.of > room.of);

  return (exceeds[0] | exceeds[1]) == 0;
}
