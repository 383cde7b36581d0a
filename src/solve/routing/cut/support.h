/* A point of the relaxation, as its support graph: the edges that it uses, and by how much. */
#pragma once

#include "solve/routing/cut/circuits.h"

typedef struct {
  int node;
  double value;
} HySupportLink;

typedef struct {
  const HyCircuits *circuits;
  HySupportLink **links; /* a node's are those from links[node] up to links[node + 1] */
  gboolean is_whole;
} HySupport;

HySupport *hy_support_new (const HyCircuits *circuits, const HyCircuitEdge *edges,
                           const double *values, int n_edges);
void hy_support_free (HySupport *support);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HySupport, hy_support_free)

double hy_support_value (const HySupport *support, int a, int b);
/* The paths from the hub to the gadget, for a whole point with two edges at each pickup. */
HyRoutes *hy_support_to_routes (const HySupport *support);
