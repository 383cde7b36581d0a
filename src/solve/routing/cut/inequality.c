#include "solve/routing/cut/inequality.h"

#include <stdlib.h>
#include <string.h>

static int
compare_nodes (const void *a, const void *b)
{
  return *(const int *) a - *(const int *) b;
}

HyInequality *
hy_inequality_new (HyInequalityKind kind, const int *nodes, int n, int limit)
{
  HyInequality *inequality = g_rc_box_alloc (sizeof (HyInequality) + sizeof (int) * n);
  gboolean backwards = nodes[0] > nodes[n - 1];

  *inequality = (HyInequality){ kind, limit, n };
  for (int k = 0; k < n; k++)
    inequality->nodes[k] = nodes[backwards ? n - 1 - k : k];
  if (kind == HY_INEQUALITY_SET)
    qsort (inequality->nodes, n, sizeof (int), compare_nodes);
  return inequality;
}

HyInequality *
hy_inequality_ref (HyInequality *inequality)
{
  return g_rc_box_acquire (inequality);
}

void
hy_inequality_unref (gpointer inequality)
{
  g_rc_box_release (inequality);
}

guint
hy_inequality_hash (gconstpointer inequality)
{
  const HyInequality *hashed = inequality;
  guint hash = hashed->kind;

  for (int k = 0; k < hashed->n_nodes; k++)
    hash = hash * 8191 + hashed->nodes[k];
  return hash;
}

gboolean
hy_inequality_equal (gconstpointer a, gconstpointer b)
{
  const HyInequality *first = a, *second = b;

  return first->kind == second->kind && first->limit == second->limit &&
         first->n_nodes == second->n_nodes &&
         memcmp (first->nodes, second->nodes, sizeof (int) * first->n_nodes) == 0;
}

static gboolean
set_contains (const HyInequality *set, int node)
{
  return bsearch (&node, set->nodes, set->n_nodes, sizeof (int), compare_nodes) != NULL;
}

gboolean
hy_inequality_has_edge (const HyInequality *inequality, HyCircuitEdge edge)
{
  if (inequality->kind == HY_INEQUALITY_SET)
    return set_contains (inequality, edge.a) && set_contains (inequality, edge.b);
  for (int k = 1; k < inequality->n_nodes; k++) {
    HyCircuitEdge step = hy_circuit_edge (inequality->nodes[k - 1], inequality->nodes[k]);

    if (step.a == edge.a && step.b == edge.b)
      return TRUE;
  }
  return FALSE;
}

double
hy_inequality_violation (const HyInequality *inequality, const HySupport *support)
{
  const int *nodes = inequality->nodes;
  double sum = 0;

  for (int k = 1; k < inequality->n_nodes; k++) {
    if (inequality->kind == HY_INEQUALITY_PATH) {
      sum += hy_support_value (support, nodes[k], nodes[k - 1]);
      continue;
    }
    for (const HySupportLink *link = support->links[nodes[k]]; link < support->links[nodes[k] + 1];
         link++) {
      if (link->node < nodes[k] && set_contains (inequality, link->node))
        sum += link->value;
    }
  }
  return sum - inequality->limit;
}
