/* Nested groups of pickups that share the way from the hub. Branching on the trains that enter a
 * group or end in it is blind to the order of stops, and so to most ties. */
#pragma once

#include "solve/routing/price/formulation.h"

typedef struct {
  HyBits members;
  double isolation; /* twice the way that its members share with each other alone, in metres */
} HyCluster;

/* HyCluster, by average linkage: from the single pickups to the set of all, which comes last. */
GArray *hy_clusters_new (const HyRoutingProblem *problem);
