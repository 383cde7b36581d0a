/* Nested groups of pickups that lie close together. Branching on the trains that enter a group or
 * end in it is blind to the order of stops, and so to most ties. */
#pragma once

#include "solve/routing/price/formulation.h"

typedef struct {
  HyBits members;
  double isolation; /* how much farther the nearest other group is than its own parts, in metres */
} HyCluster;

/* HyCluster, by average linkage: from the single pickups to the set of all, which comes last. */
GArray *hy_clusters_new (const HyRoutingProblem *problem);
