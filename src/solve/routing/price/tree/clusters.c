#include "solve/routing/price/tree/clusters.h"

#include <math.h>

/* The groups not yet merged, each filed under its first pickup. */
typedef struct {
  int n;
  double *distances;
  int sizes[HY_PRICE_MAX_NODES]; /* 0 once merged into another */
  int clusters[HY_PRICE_MAX_NODES];
  double heights[HY_PRICE_MAX_NODES];
} Groups;

static double
find_closest (const Groups *groups, int pair[2])
{
  double closest = INFINITY;

  for (int a = 1; a < groups->n; a++) {
    for (int b = a + 1; b < groups->n && groups->sizes[a] > 0; b++) {
      if (groups->sizes[b] > 0 && groups->distances[a * groups->n + b] < closest) {
        closest = groups->distances[a * groups->n + b];
        pair[0] = a;
        pair[1] = b;
      }
    }
  }
  return closest;
}

static void
merge_closest (Groups *groups, GArray *clusters)
{
  int pair[2] = { 0 }, n = groups->n;
  double height = find_closest (groups, pair);
  int kept = pair[0], gone = pair[1], size = groups->sizes[kept] + groups->sizes[gone];
  HyCluster merged = { .isolation = height };

  for (int k = 0; k < 2; k++) {
    HyCluster *part = &g_array_index (clusters, HyCluster, groups->clusters[pair[k]]);

    part->isolation = height - groups->heights[pair[k]];
    hy_bits_unite (&merged.members, &part->members);
  }
  for (int other = 1; other < n; other++) {
    double sum = groups->sizes[kept] * groups->distances[kept * n + other] +
                 groups->sizes[gone] * groups->distances[gone * n + other];

    groups->distances[kept * n + other] = groups->distances[other * n + kept] = sum / size;
  }
  groups->sizes[kept] = size;
  groups->sizes[gone] = 0;
  groups->heights[kept] = height;
  groups->clusters[kept] = (int) clusters->len;
  g_array_append_val (clusters, merged);
}

/* Two pickups are the closer the farther their ways from the hub run together. So in a tree, the
 * clusters are its branches. */
static double
separation (const HyRoutingProblem *problem, int a, int b)
{
  return (double) (hy_routing_distance (problem, a, b) - problem->distance[a] -
                   problem->distance[b]);
}

GArray *
hy_clusters_new (const HyRoutingProblem *problem)
{
  int n = problem->n_nodes;
  g_autofree double *distances = g_new (double, n *n);
  Groups groups = { n, distances };
  GArray *clusters = g_array_new (FALSE, FALSE, sizeof (HyCluster));

  for (int node = 1; node < n; node++) {
    HyCluster single = { 0 };

    for (int other = 1; other < n; other++)
      distances[node * n + other] = separation (problem, node, other);
    groups.heights[node] = separation (problem, node, node);
    groups.sizes[node] = 1;
    groups.clusters[node] = node - 1;
    hy_bits_add (&single.members, node);
    g_array_append_val (clusters, single);
  }
  for (int n_groups = n - 1; n_groups > 1; n_groups--)
    merge_closest (&groups, clusters);
  return clusters;
}
