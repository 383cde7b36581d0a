/* The bounds on a set may both allow one train where the route at hand is too long. Only a row on
 * the path itself then cuts the route off. */
#include "solve/routing/cut/separation.h"
#include "solve/routing/cut/trains-needed.h"

/* For each start. Enough to follow a whole route to its end. */
#define STEPS_PER_NODE 4

typedef struct {
  const HySupportLink *next_link;
  HyMetres length; /* of the edges so far */
  double missing;  /* how far their values are below 1, in sum */
} Step;

typedef struct {
  const HySupport *support;
  int *nodes;
  Step *steps;
  gboolean *is_on_path;
} Walk;

/* A path from the hub or the gadget has a direction; one between pickups may be run either way. */
static HyMetres
least_route_length (const HyCircuits *circuits, int first, int last, HyMetres length)
{
  HyMetres reach = circuits->reach[last];

  if (first == HY_CIRCUIT_HUB)
    return length;
  if (first != circuits->gadget)
    reach = MIN (reach, circuits->reach[first]);
  return length + reach + circuits->problem->stop_length;
}

static void
forbid_path (const Walk *walk, int n, GPtrArray *found)
{
  const HyCircuits *circuits = walk->support->circuits;
  int trains = 1;

  if (hy_circuits_is_pickup (circuits, walk->nodes[0]))
    trains = hy_trains_needed_by_length (circuits, walk->nodes, n);
  if (trains > 1)
    g_ptr_array_add (found, hy_inequality_new (HY_INEQUALITY_SET, walk->nodes, n, n - trains));
  else
    g_ptr_array_add (found, hy_inequality_new (HY_INEQUALITY_PATH, walk->nodes, n, n - 2));
}

static void
enter (Walk *walk, int depth, int node, HyMetres length, double missing)
{
  walk->nodes[depth] = node;
  walk->steps[depth] = (Step){ walk->support->links[node], length, missing };
  walk->is_on_path[node] = TRUE;
}

/* Depth first, along all paths whose row would be violated, until they are too long. */
static void
walk_from (Walk *walk, int first, GPtrArray *found)
{
  const HySupport *support = walk->support;
  const HyCircuits *circuits = support->circuits;
  int steps_left = STEPS_PER_NODE * circuits->gadget;

  enter (walk, 0, first, 0, 0);
  for (int depth = 0; depth >= 0;) {
    Step *step = &walk->steps[depth];
    int node = walk->nodes[depth];
    const HySupportLink *link = step->next_link++;
    HyMetres length;
    double missing;

    if (link == support->links[node + 1] || steps_left == 0) {
      walk->is_on_path[node] = FALSE;
      depth--;
      continue;
    }
    missing = step->missing + 1 - link->value;
    if (!hy_circuits_is_pickup (circuits, link->node) || walk->is_on_path[link->node] ||
        missing > 1 - HY_LEAST_VIOLATION)
      continue;
    steps_left--;
    length = step->length + hy_circuits_length (circuits, hy_circuit_edge (node, link->node));
    if (least_route_length (circuits, first, link->node, length) > circuits->problem->max_length) {
      walk->nodes[depth + 1] = link->node;
      forbid_path (walk, depth + 2, found);
    } else {
      enter (walk, ++depth, link->node, length, missing);
    }
  }
}

void
hy_separate_paths (const HySupport *support, GPtrArray *found)
{
  int n_nodes = support->circuits->gadget + 1;
  g_autofree int *nodes = g_new (int, n_nodes);
  g_autofree Step *steps = g_new (Step, n_nodes);
  g_autofree gboolean *is_on_path = g_new0 (gboolean, n_nodes);
  Walk walk = { support, nodes, steps, is_on_path };

  if (support->circuits->problem->max_length >= HY_UNLIMITED)
    return;
  for (int first = 0; first < n_nodes; first++)
    walk_from (&walk, first, found);
}
