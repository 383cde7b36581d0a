#include "solve/routing/heuristic/parts.h"

#include "solve/routing/heuristic/annealer.h"
#include "solve/routing/heuristic/crew.h"
#include "solve/routing/heuristic/random.h"
#include "solve/routing/heuristic/ranking.h"

#define PICKUPS_PER_PART 1000
#define LEAST_ROUTES_PER_PART 4

typedef struct {
  HyAnnealer *annealer;
  HyRoutes *routes;
  gint64 n_steps;
} Part;

struct HyParts {
  const HyRoutingProblem *problem;
  double typical_leg;
  HyRandom random;
  HyRoutes *current;
  GArray *parts; /* Part; a round may leave some unused */
};

typedef struct {
  Part *parts;
  int n_parts, n_threads;
  double heat;
  const HySolveContext *context;
} Round;

static void
part_clear (gpointer data)
{
  Part *part = data;

  hy_annealer_free (part->annealer);
  hy_routes_free (part->routes);
}

HyParts *
hy_parts_new (const HyRoutingProblem *problem, const HyRoutes *start, double typical_leg,
              guint64 seed)
{
  HyParts *parts = g_new (HyParts, 1);

  *parts = (HyParts){ problem, typical_leg, { seed }, hy_routes_copy (problem, start) };
  parts->parts = g_array_new (FALSE, FALSE, sizeof (Part));
  g_array_set_clear_func (parts->parts, part_clear);
  return parts;
}

void
hy_parts_free (HyParts *parts)
{
  hy_routes_free (parts->current);
  g_array_unref (parts->parts);
  g_free (parts);
}

static void
provide_parts (HyParts *parts, int n_parts)
{
  while ((int) parts->parts->len < n_parts) {
    Part part = { hy_annealer_new (parts->problem, hy_random_next (&parts->random)),
                  hy_routes_new (parts->problem) };

    hy_annealer_set_scale (part.annealer, parts->typical_leg);
    g_array_append_val (parts->parts, part);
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
rank_along_random_axis (HyParts *parts, int *numbers, int n)
{
  const HyRoutingProblem *problem = parts->problem;
  const HyRoutes *routes = parts->current;
  g_autofree gint32 *positions = g_new (gint32, problem->n_nodes);
  int from, to;

  hy_random_shuffle (&parts->random, numbers, n);
  from = routes->nodes[routes->starts[numbers[0] + 1] - 1];
  to = routes->nodes[routes->starts[numbers[n - 1] + 1] - 1];
  for (int node = 0; node < problem->n_nodes; node++)
    positions[node] = (gint32) (hy_routing_distance (problem, from, node) -
                                hy_routing_distance (problem, to, node));
  hy_rank_routes (routes, positions, numbers, n);
}

/* Where a part's share begins, when `amount` is dealt out evenly. */
static int
share_start (int amount, int part, int n_parts)
{
  return (int) ((gint64) amount * part / n_parts);
}

static int
share_of (int amount, int part, int n_parts)
{
  return share_start (amount, part + 1, n_parts) - share_start (amount, part, n_parts);
}

/* Orders the routes of the parts from `first` up to `end`, by halving. */
static void
group_routes (HyParts *parts, int *numbers, int first, int end, int n_parts)
{
  int low = share_start (parts->current->n_routes, first, n_parts);
  int high = share_start (parts->current->n_routes, end, n_parts);

  if (end - first < 2)
    return;
  rank_along_random_axis (parts, numbers + low, high - low);
  group_routes (parts, numbers, first, (first + end) / 2, n_parts);
  group_routes (parts, numbers, (first + end) / 2, end, n_parts);
}

/* The parts also share out the trains that the fleet may gain or lose. */
static void
divide (HyParts *parts, const Round *round)
{
  const HyRoutingProblem *problem = parts->problem;
  int n_routes = parts->current->n_routes, n_parts = round->n_parts;
  g_autofree int *numbers = hy_number_routes (parts->current);

  group_routes (parts, numbers, 0, n_parts, n_parts);
  for (int p = 0; p < n_parts; p++) {
    Part *part = &round->parts[p];
    int first = share_start (n_routes, p, n_parts), n = share_of (n_routes, p, n_parts);

    empty_routes (part->routes);
    for (int k = first; k < first + n; k++)
      copy_route (problem, parts->current, numbers[k], part->routes);
    hy_annealer_load_part (part->annealer, part->routes,
                           MAX (n - share_of (n_routes - problem->min_trains, p, n_parts), 0),
                           n + share_of (problem->max_trains - n_routes, p, n_parts));
  }
}

static void
anneal_parts (int thread, gpointer data)
{
  const Round *round = data;

  for (int p = thread; p < round->n_parts; p += round->n_threads) {
    int n_left = (round->n_parts - 1 - p) / round->n_threads + 1;
    HySolveContext share = hy_solve_context_share (round->context, 1.0 / n_left);
    Part *part = &round->parts[p];

    for (; !hy_solve_context_should_stop (&share); part->n_steps += HY_BATCH_STEPS)
      hy_annealer_run_batch (part->annealer, round->heat);
    if (hy_annealer_best (part->annealer) == NULL &&
        !g_cancellable_is_cancelled (share.cancellable))
      hy_annealer_repair (part->annealer, round->heat);
  }
}

static HyRoutes *
reunite (HyParts *parts, const Round *round)
{
  g_autoptr (HyRoutes) best = hy_routes_new (parts->problem);
  gboolean is_complete = TRUE;

  empty_routes (parts->current);
  for (int p = 0; p < round->n_parts; p++) {
    const Part *part = &round->parts[p];

    hy_annealer_store (part->annealer, part->routes);
    copy_routes (parts->problem, part->routes, parts->current);
    if (hy_annealer_best (part->annealer) != NULL)
      copy_routes (parts->problem, hy_annealer_best (part->annealer), best);
    else
      is_complete = FALSE;
  }
  return is_complete ? g_steal_pointer (&best) : NULL;
}

HyRoutes *
hy_parts_run_round (HyParts *parts, double heat, const HySolveContext *context)
{
  int n_threads = MAX (context->threads, 1);
  int n_each = 1 + parts->problem->n_nodes / (PICKUPS_PER_PART * n_threads);
  int most = MAX (parts->current->n_routes / LEAST_ROUTES_PER_PART, 1);
  int n_parts = MIN (n_each * n_threads, most);
  Round round;

  provide_parts (parts, n_parts);
  round = (Round){ (Part *) parts->parts->data, n_parts, MIN (n_threads, n_parts), heat, context };
  divide (parts, &round);
  hy_crew_run (round.n_threads, anneal_parts, &round);
  return reunite (parts, &round);
}

gint64
hy_parts_n_steps (const HyParts *parts)
{
  gint64 n_steps = 0;

  for (guint p = 0; p < parts->parts->len; p++)
    n_steps += g_array_index (parts->parts, Part, p).n_steps;
  return n_steps;
}
