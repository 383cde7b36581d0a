/* Prices each pickup's being served once. What is left is to choose, for as many last stops as
 * there are trains, the cheapest walk there that keeps the tightest limit.
 *
 * The length limit is priced too, for each last stop on its own: a surcharge on every metre, less
 * that on the whole limit, makes no feasible route dearer. So the best of several surcharges holds.
 *
 * The prices climb on a core of arcs, each by its own scaled momentum. Only a pass over all arcs
 * gives a true bound, and the arcs that it uses join the core. */
#include "solve/routing/bound/ascent.h"
#include "solve/routing/bound/lagrange.h"
#include "solve/routing/bound/simple.h"
#include "solve/routing/bound/walk-table.h"

#include <float.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

/* The climb ends after these rounds, or in time for a last pass: by its share of the time, and by
 * the pass before. */
#define MOST_ROUNDS 160
#define LEAST_RESERVE 0.1
#define RESERVED_PASSES 1.7
/* As shares of the climb. The core has most to learn at first. */
#define FIRST_PASS 0.07
#define PASS_INTERVAL 0.25
/* Of the time, for those before the last. */
#define PASS_SHARE 0.55
/* The table widens after these rounds, unless they have taken more than this share of the climb. */
#define LATEST_WIDENING 0.4
#define NARROW_ROUNDS 50
#define FULL_WIDTH 10
/* A price's step, as a share of the mean price. */
#define FIRST_STEP 0.1
#define LAST_STEP 0.008
/* The weights of the newest round in the moving averages. */
#define MOMENTUM_WEIGHT 0.3
#define SQUARE_WEIGHT 0.05
#define PRICE_WEIGHT 0.2
#define LEAST_SQUARE 0.01
/* A few pickups that all walks flock to must not throw their prices far off. */
#define MOST_SURPLUS 3.0
/* Walks within about this many steps of being chosen count in part, which smooths the climb. */
#define SOFTNESS 0.5
#define BISECTIONS 24
#define FIRST_SURCHARGE 0.15
#define SURCHARGE_GROWTH 3
#define N_SURCHARGES 5
/* The next surcharge is worth its time if this share of the chosen walks is too long. */
#define TOO_LONG_SHARE 0.2

typedef struct {
  double cost;
  int node;
} Ending;

typedef struct {
  double cost;
  int n_stops;
  int *stops;
  gboolean is_too_long; /* at the highest surcharge so far */
} Walk;

typedef struct {
  const HyRoutingProblem *problem;
  const HySolveContext *context;
  int fewest_trains, most_trains;
  HyWalkTable *table;
  Walk *walks;     /* by last stop */
  Ending *endings; /* the same, cheapest first */
  int n_chosen;
} Relaxation;

static int
compare_endings (const void *a, const void *b)
{
  const Ending *first = a, *second = b;

  if (first->cost != second->cost)
    return first->cost > second->cost ? 1 : -1;
  return first->node - second->node;
}

static void
note_walk (const Relaxation *self, int node, double surcharge, gboolean on_all_arcs)
{
  const HyRoutingProblem *problem = self->problem;
  Walk *walk = &self->walks[node];
  int stops[HY_MAX_WALK_STOPS], n_stops = hy_walk_table_trace (self->table, node, stops);
  double cost = (1 + surcharge) * hy_walk_table_cost (self->table, node) +
                (double) problem->train_cost - surcharge * (double) problem->max_length;
  HyMetres length = 0;

  for (int k = 0; k < n_stops; k++) {
    int tail = k + 1 < n_stops ? stops[k + 1] : 0;

    length += hy_routing_distance (problem, tail, stops[k]) + problem->stop_length;
    if (on_all_arcs && tail != 0)
      hy_walk_table_join_core (self->table, tail, stops[k]);
  }
  walk->is_too_long = length > problem->max_length;
  if (surcharge == 0 || cost > walk->cost) {
    walk->cost = cost;
    walk->n_stops = n_stops;
    memcpy (walk->stops, stops, sizeof (int) * n_stops);
  }
}

/* Returns how many of the chosen walks are too long. */
static int
choose (Relaxation *self)
{
  int n = self->problem->n_nodes - 1, k = 0, n_too_long = 0;

  for (int node = 1; node <= n; node++)
    self->endings[node - 1] = (Ending){ self->walks[node].cost, node };
  qsort (self->endings, n, sizeof (Ending), compare_endings);
  for (; k < self->most_trains && (k < self->fewest_trains || self->endings[k].cost < 0); k++)
    n_too_long += self->walks[self->endings[k].node].is_too_long;
  self->n_chosen = k;
  return n_too_long;
}

/* Returns the Lagrangian value, or NAN if stopped. */
static double
evaluate (Relaxation *self, const double *prices, gboolean on_all_arcs)
{
  int n = self->problem->n_nodes;
  g_autofree double *tolls = g_new0 (double, n);
  double value = 0, surcharge = 0;

  for (int tried = 0; tried < N_SURCHARGES; tried++) {
    int n_too_long;

    for (int node = 1; node < n; node++)
      tolls[node] = (double) self->problem->stop_length - prices[node] / (1 + surcharge);
    if (!hy_walk_table_fill (self->table, tolls, on_all_arcs, self->context))
      return NAN;
    for (int node = 1; node < n; node++) {
      if (tried == 0 || self->walks[node].is_too_long)
        note_walk (self, node, surcharge, on_all_arcs);
    }
    n_too_long = choose (self);
    if (n_too_long <= TOO_LONG_SHARE * self->n_chosen)
      break;
    surcharge = MAX (FIRST_SURCHARGE, SURCHARGE_GROWTH * surcharge);
  }
  for (int node = 1; node < n; node++)
    value += prices[node];
  for (int k = 0; k < self->n_chosen; k++)
    value += self->endings[k].cost;
  return value;
}

static double
soft_share (double cost, double level, double softness)
{
  return 1 / (1 + exp ((cost - level) / softness));
}

static double
count_trains (const Relaxation *self, double level, double softness)
{
  double trains = 0;

  for (int k = 0; k < self->problem->n_nodes - 1; k++)
    trains += soft_share (self->endings[k].cost, level, softness);
  return trains;
}

/* The cost of a walk that counts half: 0, unless the fleet's range asks for another. */
static double
find_level (const Relaxation *self, double softness)
{
  double trains = count_trains (self, 0, softness);
  double wanted = CLAMP (trains, self->fewest_trains, self->most_trains);
  double middle = self->endings[MAX (self->n_chosen, 1) - 1].cost;
  double reach = fabs (middle) + BISECTIONS * softness;

  if (wanted == trains)
    return 0;
  for (int k = 0; k < BISECTIONS; k++) {
    reach /= 2;
    middle += count_trains (self, middle, softness) < wanted ? reach : -reach;
  }
  return middle;
}

static void
count_shortfall (const Relaxation *self, double softness, double *shortfall)
{
  double level = find_level (self, softness);

  for (int node = 1; node < self->problem->n_nodes; node++)
    shortfall[node] = 1;
  for (int node = 1; node < self->problem->n_nodes; node++) {
    const Walk *walk = &self->walks[node];
    double share = soft_share (walk->cost, level, softness);

    for (int k = 0; k < walk->n_stops; k++)
      shortfall[walk->stops[k]] -= share;
  }
}

/* Each pickup starts by paying for its share of a direct train. Returns the mean of that. */
static double
guess_prices (const Relaxation *self, double *prices)
{
  const HyRoutingProblem *problem = self->problem;
  double sum = 1;

  for (int node = 1; node < problem->n_nodes; node++) {
    double direct = (double) (hy_routing_distance (problem, 0, node) + problem->train_cost);
    double share = direct * hy_walk_table_share (self->table, node);

    prices[node] = (double) problem->stop_length + share;
    sum += share;
  }
  return sum / (problem->n_nodes - 1);
}

static void
climb (Relaxation *self, HyRoutingSearch *search)
{
  guint n = self->problem->n_nodes;
  g_autofree double *prices = g_new0 (double, n), *shortfall = g_new0 (double, n);
  g_autofree double *momenta = g_new0 (double, n), *squares = g_new0 (double, n);
  double mean_price = guess_prices (self, prices), progress = 0, next_pass = FIRST_PASS;
  g_autofree double *averages = g_memdup2 (prices, sizeof (double) * n);
  double seconds = hy_solve_context_seconds_left (self->context), reserve = LEAST_RESERVE * seconds;

  for (int round = 1; progress < 1; round++) {
    double step = mean_price * FIRST_STEP * pow (LAST_STEP / FIRST_STEP, progress);
    double value, left, pass_time;

    if (round == NARROW_ROUNDS && progress < LATEST_WIDENING)
      hy_walk_table_set_width (self->table, FULL_WIDTH);
    if (!isfinite (evaluate (self, prices, FALSE)) || hy_routing_search_is_settled (search))
      return;
    count_shortfall (self, SOFTNESS * step, shortfall);
    for (guint node = 1; node < n; node++) {
      double pull = MAX (shortfall[node], -MOST_SURPLUS);

      momenta[node] += MOMENTUM_WEIGHT * (pull - momenta[node]);
      squares[node] += SQUARE_WEIGHT * (pull * pull - squares[node]);
      prices[node] += step * momenta[node] /
                      sqrt (squares[node] + pow (1 - SQUARE_WEIGHT, round) + LEAST_SQUARE);
      averages[node] += PRICE_WEIGHT * (prices[node] - averages[node]);
    }
    left = hy_solve_context_seconds_left (self->context);
    progress =
        MAX ((double) round / MOST_ROUNDS, (seconds - left) / MAX (seconds - reserve, DBL_EPSILON));
    if (progress < next_pass)
      continue;
    value = evaluate (self, averages, TRUE);
    pass_time = (left - hy_solve_context_seconds_left (self->context)) / seconds;
    reserve = MAX (LEAST_RESERVE, RESERVED_PASSES * pass_time) * seconds;
    hy_raise_priced_bound (search, value, averages, (int) n);
    next_pass = progress + MAX (MIN (progress, PASS_INTERVAL), pass_time / PASS_SHARE);
    if (next_pass > 1 - pass_time / PASS_SHARE)
      next_pass = 1;
  }
}

void
hy_bound_by_walks (const HyRoutingProblem *problem, const HySolveContext *context,
                   HyRoutingSearch *search)
{
  guint n = problem->n_nodes;
  g_autoptr (HyWalkTable) table = hy_walk_table_new (problem, context);
  g_autofree Ending *endings = g_new0 (Ending, n);
  g_autofree Walk *walks = g_new0 (Walk, n);
  g_autofree int *stops = g_new (int, (gsize) HY_MAX_WALK_STOPS *n);
  int most_trains = MIN (problem->n_nodes - 1, problem->max_trains);

  if (table == NULL)
    return;
  for (gsize node = 0; node < n; node++)
    walks[node].stops = stops + node * HY_MAX_WALK_STOPS;
  climb (&(Relaxation){ problem, context, hy_bound_fewest_trains (problem), most_trains, table,
                        walks, endings },
         search);
}
