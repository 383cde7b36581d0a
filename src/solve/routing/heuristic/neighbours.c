#include "solve/routing/heuristic/neighbours.h"

#define LONGEST_LIST 100

HyNeighbours *
hy_neighbours_new (const HyRoutingProblem *problem)
{
  HyNeighbours *neighbours = g_new (HyNeighbours, 1);

  neighbours->problem = problem;
  neighbours->length = MIN (problem->n_nodes - 1, LONGEST_LIST);
  neighbours->lists = g_new0 (int, (gsize) problem->n_nodes * neighbours->length);
  return neighbours;
}

void
hy_neighbours_free (HyNeighbours *neighbours)
{
  g_free (neighbours->lists);
  g_free (neighbours);
}

static void
fill_list (const HyRoutingProblem *problem, int node, int *list, int length)
{
  const gint32 *distance = problem->distance + (gsize) node * problem->n_nodes;
  int n_pickups = problem->n_nodes - 1, n_listed = 1;

  list[0] = node;
  /* Starting after the node keeps ties from favouring the same pickups in every list. */
  for (int step = 0; step < n_pickups - 1; step++) {
    int other = 1 + (node + step) % n_pickups, k;

    if (n_listed == length && distance[other] >= distance[list[length - 1]])
      continue;
    n_listed = MIN (n_listed + 1, length);
    for (k = n_listed - 1; k > 1 && distance[list[k - 1]] > distance[other]; k--)
      list[k] = list[k - 1];
    list[k] = other;
  }
}

const int *
hy_neighbours_of (HyNeighbours *neighbours, int node)
{
  int *list = neighbours->lists + (gsize) node * neighbours->length;

  if (list[0] != node)
    fill_list (neighbours->problem, node, list, neighbours->length);
  return list;
}
