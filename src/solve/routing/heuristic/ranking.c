#include "solve/routing/heuristic/ranking.h"

static int
compare_means (gconstpointer a, gconstpointer b, gpointer data)
{
  const double *means = data;
  double first = means[*(const int *) a], second = means[*(const int *) b];

  return (first > second) - (first < second);
}

void
hy_rank_routes (const HyRoutes *routes, const gint32 *values, int *numbers, int n)
{
  g_autofree double *means = g_new0 (double, routes->n_routes);

  for (int rank = 0; rank < n; rank++) {
    int r = numbers[rank];

    for (int k = routes->starts[r]; k < routes->starts[r + 1]; k++)
      means[r] += values[routes->nodes[k]];
    means[r] /= routes->starts[r + 1] - routes->starts[r];
  }
  g_qsort_with_data (numbers, n, sizeof (int), compare_means, means);
}

int *
hy_number_routes (const HyRoutes *routes)
{
  int *numbers = g_new (int, routes->n_routes);

  for (int r = 0; r < routes->n_routes; r++)
    numbers[r] = r;
  return numbers;
}
