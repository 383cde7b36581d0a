#include "solve/split/tariff.h"

#include <math.h>

#include "solve/base/context.h"
#include "solve/split/counting.h"

/* A larger limit on metres or tonnes is ignored, so that sums fit an int. */
#define LARGEST_LIMIT (G_MAXINT / 4)

static int
binding_limit (gint64 limit, gint64 total)
{
  return limit < MIN (total, LARGEST_LIMIT) ? (int) limit : 0;
}

HySplitTariff *
hy_split_tariff_new (const HyRoutingProblem *problem, const HySplitClock *clock)
{
  HySplitTariff *tariff = g_new0 (HySplitTariff, 1);
  HyLoad total = hy_split_total_load (problem);
  int n = problem->n_nodes, most = MAX (MIN (problem->max_load.cars, total.cars), 1);

  tariff->problem = problem;
  tariff->clock = clock;
  tariff->cars_per_level =
      total.cars > most || clock != NULL ? hy_split_lots (most, HY_SPLIT_MOST_LEVELS) : most + 1;
  tariff->top_level = most / tariff->cars_per_level;
  if (clock != NULL) {
    tariff->most_millimetres = binding_limit (problem->max_load.millimetres, total.millimetres);
    tariff->most_kilograms = binding_limit (problem->max_load.kilograms, total.kilograms);
  }
  tariff->legs = g_new0 (double, (gsize) n *n);
  tariff->takes = g_new0 (GArray *, n);
  for (int v = 0; v < n; v++)
    tariff->takes[v] = g_array_new (FALSE, FALSE, sizeof (HySplitTake));
  tariff->tolls = g_array_new (FALSE, FALSE, sizeof (HySplitToll));
  return tariff;
}

void
hy_split_tariff_free (HySplitTariff *tariff)
{
  for (int v = 0; v < tariff->problem->n_nodes; v++)
    g_array_unref (tariff->takes[v]);
  g_array_unref (tariff->tolls);
  g_free (tariff->takes);
  g_free (tariff->legs);
  g_free (tariff);
}

HySplitStop
hy_split_tariff_stop (const HySplitTariff *tariff, int node, int cars)
{
  HySplitStop stop = { node, cars, cars - cars % tariff->cars_per_level };

  stop.rank = tariff->clock != NULL ? hy_split_stop_least_rank (&stop, tariff->clock) : 0;
  return stop;
}

/* The rows with a dual that count at one node. */
typedef struct {
  const HySplitCount *count;
  double dual;
  int next; /* of the same node, or HY_NONE */
} Reward;

static HySplitTake
describe_take (const HySplitTariff *tariff, HySplitStop stop, int deadline)
{
  const HySplitClock *clock = tariff->clock;
  HySplitTake take = { stop, stop.fewest / tariff->cars_per_level };
  const HySplitRank *least;

  if (clock == NULL)
    return take;
  least = hy_split_clock_rank (clock, stop.node, hy_split_stop_least_rank (&stop, clock));
  if (tariff->most_millimetres > 0)
    take.millimetres = (int) MIN (least->least.millimetres, tariff->most_millimetres + 1);
  if (tariff->most_kilograms > 0)
    take.kilograms = (int) MIN (least->least.kilograms, tariff->most_kilograms + 1);
  take.ready = least->ready;
  take.deadline = MIN (deadline, hy_split_clock_rank (clock, stop.node, stop.rank)->deadline);
  return take;
}

/* Leaves it out if a smaller one gains as much and is no more urgent. */
static void
offer_take (HySplitTariff *tariff, HySplitTake take, const Reward *rewards, int first)
{
  GArray *takes = tariff->takes[take.stop.node];

  for (int k = first; k != HY_NONE; k = rewards[k].next)
    take.gain += rewards[k].dual * hy_split_count_at_stop (rewards[k].count, &take.stop);
  for (guint k = takes->len; k > 0; k--)
    if (g_array_index (takes, HySplitTake, k - 1).gain >= take.gain &&
        g_array_index (takes, HySplitTake, k - 1).deadline >= take.deadline)
      return;
  g_array_append_val (takes, take);
}

/* For each number of levels, the most cars that round down to it. */
static void
list_takes (HySplitTariff *tariff, int node, int deadline, const Reward *rewards, int first)
{
  int step = tariff->cars_per_level, cars = tariff->problem->loads[node].cars;
  gboolean is_whole = tariff->clock != NULL && tariff->clock->keeps_loads_whole;

  g_array_set_size (tariff->takes[node], 0);
  for (int fewest = is_whole ? cars - cars % step : 0;
       fewest <= MIN (cars, tariff->top_level * step); fewest += step) {
    HySplitStop stop = hy_split_tariff_stop (
        tariff, node, MIN (MIN (cars, tariff->problem->max_load.cars), fewest + step - 1));
    int least = stop.rank;

    if (stop.cars == 0)
      continue;
    offer_take (tariff, describe_take (tariff, stop, deadline), rewards, first);
    for (int k = first; k != HY_NONE; k = rewards[k].next)
      if ((stop.rank = rewards[k].count->rank) > least)
        offer_take (tariff, describe_take (tariff, stop, deadline), rewards, first);
  }
}

static void
price_legs (HySplitTariff *tariff, const HySplitCount *count, double dual)
{
  int n = tariff->problem->n_nodes, n_heads = 0, heads[HY_SPLIT_MOST_NODES];

  for (int outer = 1; outer < n; outer++)
    if (hy_split_set_has (&count->to, outer))
      heads[n_heads++] = outer;
  for (int inner = 0; inner < n; inner++)
    if (hy_split_set_has (&count->from, inner))
      for (int k = 0; k < n_heads; k++)
        tariff->legs[inner * n + heads[k]] -= dual;
  hy_work_done += (gint64) n * (n_heads + 2);
}

void
hy_split_tariff_set (HySplitTariff *tariff, const GArray *rows, const double *duals,
                     const int *deadlines)
{
  const HyRoutingProblem *problem = tariff->problem;
  int n = problem->n_nodes;
  g_autofree Reward *rewards = g_new0 (Reward, rows->len);
  g_autofree int *first = g_new0 (int, n);

  for (int inner = 0; inner < n; inner++) {
    HyMetres fixed = problem->stop_length + (inner == 0 ? problem->train_cost : 0);

    for (int outer = 1; outer < n; outer++)
      tariff->legs[inner * n + outer] =
          (double) (fixed + hy_routing_distance (problem, inner, outer)) / HY_KM;
    tariff->legs[inner * n + inner] = INFINITY;
    first[inner] = HY_NONE;
  }
  g_array_set_size (tariff->tolls, 0);
  for (guint r = 0; r < rows->len; r++) {
    const HySplitCount *count = &g_array_index (rows, HySplitRow, r).count;

    if (duals[r] == 0)
      continue;
    if (count->kind == HY_SPLIT_LEGS) {
      price_legs (tariff, count, duals[r]);
    } else if (count->kind == HY_SPLIT_HURRIED) {
      g_array_append_vals (tariff->tolls, &((HySplitToll){ count->since, count->until, -duals[r] }),
                           1);
    } else {
      rewards[r] = (Reward){ count, duals[r], first[count->node] };
      first[count->node] = (int) r;
    }
  }
  for (int v = 1; v < n; v++)
    list_takes (tariff, v, deadlines != NULL ? deadlines[v] : HY_SPLIT_NEVER, rewards, first[v]);
}
