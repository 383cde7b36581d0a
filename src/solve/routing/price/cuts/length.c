/* The visits are a forest with a tree for each, in which a pickup has two edges unless it is a last
 * stop. That rule is priced, as in Held and Karp's bound. */
#include "solve/routing/price/cuts/length.h"

#include "solve/base/context.h"

#include <stdlib.h>

#define ROOM HY_LARGEST_SPANNED_SET
#define MOST_ROUNDS 12
/* It gives up unless each round to come could make up this share of the forest's edges. */
#define HOPE_PER_ROUND 0.025
#define OVERSHOOT 1.5
#define EFFORT_PER_PAIR 2

typedef struct {
  HyMetres cost;
  int ends[2];
  int root; /* where the tree starts that is split off without this edge */
} Edge;

typedef struct {
  const HyFormulation *formulation;
  const int *pickups;
  int n, n_visits;
  HyMetres prices[ROOM];
  int degrees[ROOM];
} Forest;

static void
sort_edges (Edge *edges, int n)
{
  for (int sorted = 1; sorted < n; sorted++) {
    Edge edge = edges[sorted];
    int k = sorted;

    for (; k > 0 && edges[k - 1].cost > edge.cost; k--)
      edges[k] = edges[k - 1];
    edges[k] = edge;
  }
}

/* Prim's algorithm. Writes the n - 1 edges, and returns their cost. */
static HyMetres
span (const Forest *forest, Edge *edges)
{
  int newest = forest->n - 1;
  HyMetres total = 0;

  for (int k = 0; k < forest->n - 1; k++)
    edges[k] = (Edge){ HY_UNLIMITED, { k } };
  for (int n_outside = forest->n - 1; n_outside > 0; n_outside--) {
    const gint32 *distances =
        hy_routing_distances (forest->formulation->problem, forest->pickups[newest]);
    int nearest = 0;
    Edge edge;

    for (int k = 0; k < n_outside; k++) {
      int other = edges[k].ends[0];
      HyMetres cost =
          distances[forest->pickups[other]] + forest->prices[newest] + forest->prices[other];

      if (cost < edges[k].cost) {
        edges[k].cost = cost;
        edges[k].ends[1] = newest;
      }
      if (edges[k].cost < edges[nearest].cost)
        nearest = k;
    }
    edge = edges[nearest];
    edges[nearest] = edges[n_outside - 1];
    edges[n_outside - 1] = edge;
    newest = edge.ends[0];
    total += edge.cost;
  }
  return total;
}

static HyMetres
start_cost (const Forest *forest, int k)
{
  return forest->formulation->reach[forest->pickups[k]] + forest->prices[k];
}

/* Merges along the edges, shortest first. Where two trees meet, the one with the dearer start could
 * keep it instead of the edge; the edge's cost becomes what that adds. Returns the last start. */
static int
price_splits (const Forest *forest, Edge *edges)
{
  int leaders[ROOM], leader = 0;

  for (int k = 0; k < forest->n; k++)
    leaders[k] = k;
  sort_edges (edges, forest->n - 1);
  for (Edge *edge = edges; edge < edges + forest->n - 1; edge++) {
    int a = edge->ends[0], b = edge->ends[1];

    while (leaders[a] != a)
      a = leaders[a];
    while (leaders[b] != b)
      b = leaders[b];
    leader = start_cost (forest, a) <= start_cost (forest, b) ? a : b;
    edge->root = a + b - leader;
    leaders[edge->root] = leader;
    edge->cost = start_cost (forest, edge->root) - edge->cost;
  }
  sort_edges (edges, forest->n - 1);
  return leader;
}

/* Returns a bound on the visits' distance, and counts the degrees, with one for being last. */
static HyMetres
evaluate (Forest *forest, HyMetres *spanned)
{
  Edge edges[ROOM];
  gboolean is_last[ROOM] = { FALSE };
  HyMetres total = *spanned = span (forest, edges);
  int first = price_splits (forest, edges);

  total += start_cost (forest, first);
  for (int k = 0; k < forest->n; k++) {
    forest->degrees[k] = k == first;
    total -= 2 * forest->prices[k];
  }
  for (int e = 0; e < forest->n - 1; e++) {
    if (e < forest->n_visits - 1) {
      total += edges[e].cost;
      forest->degrees[edges[e].root]++;
    } else {
      forest->degrees[edges[e].ends[0]]++;
      forest->degrees[edges[e].ends[1]]++;
    }
  }
  for (int visit = 0; visit < forest->n_visits; visit++) {
    int last = HY_NONE;

    for (int k = 0; k < forest->n; k++) {
      if (!is_last[k] && (last == HY_NONE || forest->prices[k] < forest->prices[last] ||
                          (forest->prices[k] == forest->prices[last] &&
                           forest->degrees[k] < forest->degrees[last])))
        last = k;
    }
    is_last[last] = TRUE;
    forest->degrees[last]++;
    total += forest->prices[last];
  }
  hy_work_done += (gint64) forest->n * (forest->n + 20) * EFFORT_PER_PAIR;
  return total;
}

/* Fewer visits would fit no better, since a visit that fits can be split into two that do. */
gboolean
hy_length_needs_more_visits (const HyFormulation *formulation, const int *pickups, int n,
                             int n_visits)
{
  const HyRoutingProblem *problem = formulation->problem;
  Forest forest = { formulation, pickups, n, n_visits };
  HyMetres room = n_visits * problem->max_length - n * problem->stop_length;
  HyMetres best = 0, first_spanned = 0;

  g_return_val_if_fail (n <= ROOM && n_visits > 0 && n_visits < n, FALSE);
  for (int round = 0; round < MOST_ROUNDS; round++) {
    HyMetres spanned, distance = evaluate (&forest, &spanned);
    int square = 0;

    if (distance > room)
      return TRUE;
    best = MAX (best, distance);
    first_spanned = round == 0 ? spanned : first_spanned;
    for (int k = 0; k < n; k++)
      square += (forest.degrees[k] - 2) * (forest.degrees[k] - 2);
    if (square == 0 ||
        (double) (room - best) > HOPE_PER_ROUND * (MOST_ROUNDS - round) * (double) first_spanned)
      break;
    for (int k = 0; k < n; k++)
      forest.prices[k] += (HyMetres) (OVERSHOOT * (double) (room + 1 - distance) / square *
                                      (forest.degrees[k] - 2));
  }
  return FALSE;
}
