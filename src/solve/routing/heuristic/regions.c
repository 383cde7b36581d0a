#include "solve/routing/heuristic/regions.h"

#include "solve/base/parallel.h"
#include "solve/base/random.h"
#include "solve/routing/heuristic/annealer.h"
#include "solve/routing/heuristic/ranking.h"

#define PICKUPS_PER_REGION 400
#define LEAST_ROUTES_PER_REGION 4

typedef struct {
  HyAnnealer *annealer;
  HyRoutes *routes;
  gint64 n_steps;
} Region;

struct HyRegions {
  const HyRoutingProblem *problem;
  double typical_leg;
  HyRandom random;
  HyRoutes *current;
  GArray *regions; /* Region; a round may leave some unused */
};

typedef struct {
  Region *regions;
  int n_regions, n_threads;
  double heat;
  const HySolveContext *context;
} Round;

static void
region_clear (gpointer data)
{
  Region *region = data;

  hy_annealer_free (region->annealer);
  hy_routes_free (region->routes);
}

HyRegions *
hy_regions_new (const HyRoutingProblem *problem, const HyRoutes *start, double typical_leg,
                guint64 seed)
{
  HyRegions *regions = g_new (HyRegions, 1);

  *regions = (HyRegions){ problem, typical_leg, { seed }, hy_routes_copy (problem, start) };
  regions->regions = g_array_new (FALSE, FALSE, sizeof (Region));
  g_array_set_clear_func (regions->regions, region_clear);
  return regions;
}

void
hy_regions_free (HyRegions *regions)
{
  hy_routes_free (regions->current);
  g_array_unref (regions->regions);
  g_free (regions);
}

static void
provide_regions (HyRegions *regions, int n_regions)
{
  while ((int) regions->regions->len < n_regions) {
    Region region = { hy_annealer_new (regions->problem, hy_random_next (&regions->random)),
                      hy_routes_new (regions->problem) };

    hy_annealer_set_scale (region.annealer, regions->typical_leg);
    g_array_append_val (regions->regions, region);
  }
}

static void
empty_routes (HyRoutes *routes)
{
  routes->n_routes = 0;
  routes->cost = 0;
}

static void
copy_route (const HyRoutingProblem *problem, const HyRoutes *from, int r, HyRoutes *to)
{
  hy_routes_add (to, problem, from->nodes + from->starts[r], from->starts[r + 1] - from->starts[r]);
}

static void
copy_routes (const HyRoutingProblem *problem, const HyRoutes *from, HyRoutes *to)
{
  for (int r = 0; r < from->n_routes; r++)
    copy_route (problem, from, r, to);
}

/* Orders some routes along the way between the far ends of two of them. */
static void
rank_along_random_axis (HyRegions *regions, int *numbers, int n)
{
  const HyRoutingProblem *problem = regions->problem;
  const HyRoutes *routes = regions->current;
  g_autofree gint32 *positions = g_new (gint32, problem->n_nodes);
  int from, to;

  hy_random_shuffle (&regions->random, numbers, n);
  from = routes->nodes[routes->starts[numbers[0] + 1] - 1];
  to = routes->nodes[routes->starts[numbers[n - 1] + 1] - 1];
  for (int node = 0; node < problem->n_nodes; node++)
    positions[node] = (gint32) (hy_routing_distance (problem, from, node) -
                                hy_routing_distance (problem, to, node));
  hy_rank_routes (routes, positions, numbers, n);
}

/* Where a region's share begins, when `amount` is dealt out evenly. */
static int
share_start (int amount, int region, int n_regions)
{
  return (int) ((gint64) amount * region / n_regions);
}

static int
share_of (int amount, int region, int n_regions)
{
  return share_start (amount, region + 1, n_regions) - share_start (amount, region, n_regions);
}

/* Orders the routes of the regions from `first` up to `end`, by halving. */
static void
group_routes (HyRegions *regions, int *numbers, int first, int end, int n_regions)
{
  int low = share_start (regions->current->n_routes, first, n_regions);
  int high = share_start (regions->current->n_routes, end, n_regions);

  if (end - first < 2)
    return;
  rank_along_random_axis (regions, numbers + low, high - low);
  group_routes (regions, numbers, first, (first + end) / 2, n_regions);
  group_routes (regions, numbers, (first + end) / 2, end, n_regions);
}

/* The regions also share out the trains that the fleet may gain or lose. */
static void
divide (HyRegions *regions, const Round *round)
{
  const HyRoutingProblem *problem = regions->problem;
  int n_routes = regions->current->n_routes, n_regions = round->n_regions;
  g_autofree int *numbers = hy_number_routes (regions->current);

  group_routes (regions, numbers, 0, n_regions, n_regions);
  for (int p = 0; p < n_regions; p++) {
    Region *region = &round->regions[p];
    int first = share_start (n_routes, p, n_regions), n = share_of (n_routes, p, n_regions);

    empty_routes (region->routes);
    for (int k = first; k < first + n; k++)
      copy_route (problem, regions->current, numbers[k], region->routes);
    hy_annealer_load_region (region->annealer, region->routes,
                             MAX (n - share_of (n_routes - problem->min_trains, p, n_regions), 0),
                             n + share_of (problem->max_trains - n_routes, p, n_regions));
  }
}

static void
anneal_regions (int thread, gpointer data)
{
  const Round *round = data;

  for (int p = thread; p < round->n_regions; p += round->n_threads) {
    int n_left = (round->n_regions - 1 - p) / round->n_threads + 1;
    HySolveContext share = hy_solve_context_share (round->context, 1.0 / n_left);
    Region *region = &round->regions[p];

    for (; !hy_solve_context_should_stop (&share); region->n_steps += HY_BATCH_STEPS)
      hy_annealer_run_batch (region->annealer, round->heat);
    if (hy_annealer_best (region->annealer) == NULL &&
        !g_cancellable_is_cancelled (share.cancellable))
      region->n_steps += hy_annealer_repair (region->annealer, round->heat);
  }
}

static HyRoutes *
reunite (HyRegions *regions, const Round *round)
{
  g_autoptr (HyRoutes) best = hy_routes_new (regions->problem);
  gboolean is_complete = TRUE;

  empty_routes (regions->current);
  for (int p = 0; p < round->n_regions; p++) {
    const Region *region = &round->regions[p];

    hy_annealer_store (region->annealer, region->routes);
    copy_routes (regions->problem, region->routes, regions->current);
    if (hy_annealer_best (region->annealer) != NULL)
      copy_routes (regions->problem, hy_annealer_best (region->annealer), best);
    else
      is_complete = FALSE;
  }
  return is_complete ? g_steal_pointer (&best) : NULL;
}

HyRoutes *
hy_regions_run_round (HyRegions *regions, double heat, const HySolveContext *context)
{
  int n_threads = MAX (context->threads, 1);
  int n_each = 1 + regions->problem->n_nodes / (PICKUPS_PER_REGION * n_threads);
  int most = MAX (regions->current->n_routes / LEAST_ROUTES_PER_REGION, 1);
  int n_regions = MIN (n_each * n_threads, most);
  Round round;

  provide_regions (regions, n_regions);
  round = (Round){ (Region *) regions->regions->data, n_regions, MIN (n_threads, n_regions), heat,
                   context };
  divide (regions, &round);
  hy_parallel_run (round.n_threads, anneal_regions, NULL, &round);
  return reunite (regions, &round);
}

gint64
hy_regions_n_steps (const HyRegions *regions)
{
  gint64 n_steps = 0;

  for (guint p = 0; p < regions->regions->len; p++)
    n_steps += g_array_index (regions->regions, Region, p).n_steps;
  return n_steps;
}
