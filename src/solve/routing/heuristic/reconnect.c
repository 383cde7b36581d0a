#include "solve/routing/heuristic/moves.h"

#define NEAREST_PARTNERS 10

static void
reverse (int *nodes, int n)
{
  for (int low = 0, high = n - 1; low < high; low++, high--) {
    int node = nodes[low];

    nodes[low] = nodes[high];
    nodes[high] = node;
  }
}

/* Takes out the stops from `index` on, and returns how many they are. */
static int
cut_tail (HyDraft *draft, int route, int index, int *nodes)
{
  int n = draft->routes[route].n_stops - index;

  hy_draft_remove (draft, route, index, n, nodes);
  return n;
}

/* Makes two stops of a route adjacent by reversing what lies after, or before, both. */
static void
reverse_between (HyDraftBench *bench, int route, int low, int high)
{
  int first = low + hy_random_below (&bench->random, 2);
  int n = cut_tail (bench->draft, route, first, bench->scratch);

  reverse (bench->scratch, high - low);
  hy_draft_append (bench->draft, route, bench->scratch, n);
}

/* The first route goes on with `to` and its tail, and gives its own tail in return. */
static void
exchange_tails (HyDraftBench *bench, HyDraftPlace from, HyDraftPlace to)
{
  HyDraft *draft = bench->draft;
  int *given = bench->scratch;
  int n_given = cut_tail (draft, from.route, from.index + 1, given);
  int *taken = given + n_given;
  int n_taken = cut_tail (draft, to.route, to.index, taken);

  if (n_given > 1) {
    int end = to.index > 0 ? draft->routes[to.route].stops[to.index - 1].node : 0;

    if (hy_routing_distance (draft->problem, end, given[n_given - 1]) <
        hy_routing_distance (draft->problem, end, given[0]))
      reverse (given, n_given);
  }
  hy_draft_append (draft, from.route, taken, n_taken);
  hy_draft_append (draft, to.route, given, n_given);
}

void
hy_reconnect (HyDraftBench *bench, int node)
{
  const int *near = hy_neighbours_of (bench->neighbours, node);
  int n_partners = MIN (bench->neighbours->length - 1, NEAREST_PARTNERS);
  HyDraftPlace from = bench->draft->places[node], to;

  if (n_partners == 0)
    return;
  to = bench->draft->places[near[1 + hy_random_below (&bench->random, n_partners)]];
  if (to.route == HY_NONE)
    return;
  if (from.route == to.route)
    reverse_between (bench, from.route, MIN (from.index, to.index), MAX (from.index, to.index));
  else
    exchange_tails (bench, from, to);
}
