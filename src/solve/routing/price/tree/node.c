#include "solve/routing/price/tree/node.h"

#include "solve/routing/price/pricing/arcs.h"

HyNode *
hy_node_new_root (const HyFormulation *formulation)
{
  HyNode *root = g_new0 (HyNode, 1);

  root->arcs = hy_arcs_new (formulation);
  root->enumeration_gap = INFINITY;
  return root;
}

HyNode *
hy_node_new_child (const HyNode *parent)
{
  HyNode *child = g_new0 (HyNode, 1);

  child->bound = parent->bound;
  child->depth = parent->depth + 1;
  child->arcs = parent->arcs != NULL ? g_array_ref (parent->arcs) : NULL;
  child->pool = parent->pool != NULL ? g_bytes_ref (parent->pool) : NULL;
  child->enumeration_gap = parent->enumeration_gap;
  return child;
}

void
hy_node_free (HyNode *node)
{
  g_clear_pointer (&node->master, hy_master_state_free);
  g_clear_pointer (&node->arcs, g_array_unref);
  g_clear_pointer (&node->pool, g_bytes_unref);
  g_free (node);
}

gsize
hy_node_size (const HyNode *node)
{
  return (node->master != NULL ? hy_master_state_size (node->master) : 0) +
         (node->pool != NULL ? g_bytes_get_size (node->pool) : node->arcs->len * sizeof (HyArc));
}
