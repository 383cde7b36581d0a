#include "solve/routing/cut/support.h"

/* Wider than the tolerance within which the tree takes a value for whole. */
#define WHOLE_TOLERANCE 1e-4

HySupport *
hy_support_new (const HyCircuits *circuits, const HyCircuitEdge *edges, const double *values,
                int n_edges)
{
  HySupport *support = g_new (HySupport, 1);
  int n_nodes = circuits->gadget + 1;
  g_autofree int *ends = g_new0 (int, n_nodes + 1);
  HySupportLink *links;

  *support = (HySupport){ circuits, g_new (HySupportLink *, n_nodes + 1), .is_whole = TRUE };
  for (int e = 0; e < n_edges; e++) {
    if (values[e] > WHOLE_TOLERANCE) {
      ends[edges[e].a]++;
      ends[edges[e].b]++;
      support->is_whole &= values[e] > 1 - WHOLE_TOLERANCE;
    }
  }
  for (int node = 0; node < n_nodes; node++)
    ends[node + 1] += ends[node];
  links = g_new (HySupportLink, ends[n_nodes] + 1);
  /* Each node's links are filled in backwards. */
  for (int node = 0; node <= n_nodes; node++)
    support->links[node] = links + ends[node];
  for (int e = 0; e < n_edges; e++) {
    if (values[e] > WHOLE_TOLERANCE) {
      *--support->links[edges[e].a] = (HySupportLink){ edges[e].b, values[e] };
      *--support->links[edges[e].b] = (HySupportLink){ edges[e].a, values[e] };
    }
  }
  return support;
}

void
hy_support_free (HySupport *support)
{
  g_free (support->links[0]);
  g_free (support->links);
  g_free (support);
}

double
hy_support_value (const HySupport *support, int a, int b)
{
  for (const HySupportLink *link = support->links[a]; link < support->links[a + 1]; link++) {
    if (link->node == b)
      return link->value;
  }
  return 0;
}

HyRoutes *
hy_support_to_routes (const HySupport *support)
{
  const HyCircuits *circuits = support->circuits;
  HyRoutes *routes = hy_routes_new (circuits->problem);
  g_autofree int *nodes = g_new (int, circuits->gadget);

  for (const HySupportLink *first = support->links[HY_CIRCUIT_HUB]; first < support->links[1];
       first++) {
    int last = HY_CIRCUIT_HUB, node = first->node, n = 0;

    while (hy_circuits_is_pickup (circuits, node)) {
      const HySupportLink *links = support->links[node];

      nodes[n++] = node;
      node = links[links[0].node == last].node;
      last = nodes[n - 1];
    }
    if (node == circuits->gadget)
      hy_routes_add (routes, circuits->problem, nodes, n);
  }
  return routes;
}
