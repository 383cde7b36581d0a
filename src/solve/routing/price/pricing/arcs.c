#include "solve/routing/price/pricing/arcs.h"

/* Shortest paths from the hub in each resource, as distances need not be metric. */
static void
find_least_uses (const HyFormulation *formulation, HyResources *least)
{
  int n = formulation->n_nodes;
  gboolean changed = TRUE;

  for (int node = 0; node < n; node++)
    least[node] = hy_formulation_use (formulation, 0, node);
  while (changed && !formulation->direct_is_least) {
    changed = FALSE;
    for (int from = 1; from < n; from++) {
      for (int to = 1; to < n; to++) {
        HyResources via =
            hy_resources_add (least[from], hy_formulation_use (formulation, from, to));

        changed |= !hy_resources_fit (least[to], via);
        least[to] = hy_resources_least (least[to], via);
      }
    }
  }
}

GArray *
hy_arcs_new (const HyFormulation *formulation)
{
  GArray *arcs = g_array_new (FALSE, FALSE, sizeof (HyArc));
  HyResources least[HY_PRICE_MAX_NODES];

  find_least_uses (formulation, least);
  for (int from = 0; from < formulation->n_nodes; from++) {
    for (int to = 0; to < formulation->n_nodes; to++) {
      HyArc arc = { .ends = { from, to }, .beyond[HY_FORWARD] = least[from] };
      HyResources use = hy_resources_add (least[from], hy_formulation_use (formulation, from, to));

      if (from != to && hy_resources_fit (use, formulation->limit))
        g_array_append_val (arcs, arc);
    }
  }
  return arcs;
}
