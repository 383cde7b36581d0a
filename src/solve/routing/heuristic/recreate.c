#include "solve/routing/heuristic/moves.h"

#include <math.h>

/* A blink overlooks a good place, so that the same ruin can be mended in several ways. */
#define BLINK_CHANCE 0.01

/* Where a train is missing, the last node may become one. Else a route is split afterwards. */
#define LAST_OPENS_CHANCE 0.5
/* Where routes are longer than this on average, only places beside the nearest stops are tried. */
#define LONG_ROUTE 25
#define NEAREST_STOPS 8

typedef enum {
  ORDER_RANDOM,
  ORDER_LARGEST,
  ORDER_FARTHEST,
  ORDER_NEAREST,
} Order;

typedef struct {
  int route; /* HY_NONE for a new one */
  int index;
  double price; /* the rise in penalised cost */
} Insertion;

static inline HyMetres
rank (const HyDraft *draft, Order order, int node)
{
  if (order == ORDER_LARGEST)
    return -draft->loads[node].of[0];
  return order == ORDER_FARTHEST ? -draft->problem->distance[node] : draft->problem->distance[node];
}

static void
sort_nodes_out (HyDraftBench *bench)
{
  static const Order orders[] = { ORDER_RANDOM,   ORDER_RANDOM,   ORDER_RANDOM,  ORDER_RANDOM,
                                  ORDER_LARGEST,  ORDER_LARGEST,  ORDER_LARGEST, ORDER_FARTHEST,
                                  ORDER_FARTHEST, ORDER_FARTHEST, ORDER_NEAREST };
  Order order = orders[hy_random_below (&bench->random, G_N_ELEMENTS (orders))];
  int *out = bench->out;

  /* Routes from scratch are best begun at their far ends. */
  if (bench->draft->n_routes == 0)
    order = ORDER_FARTHEST;
  hy_random_shuffle (&bench->random, out, bench->n_out);
  for (int sorted = 1; sorted < bench->n_out && order != ORDER_RANDOM; sorted++) {
    int node = out[sorted], k = sorted;

    for (; k > 0 && rank (bench->draft, order, out[k - 1]) > rank (bench->draft, order, node); k--)
      out[k] = out[k - 1];
    out[k] = node;
  }
}

/* How far adding `more` to `amount` raises its excess over `limit`. */
static inline gint64
added_excess (gint64 amount, gint64 more, gint64 limit)
{
  return MAX (amount + more - limit, 0) - MAX (amount - limit, 0);
}

/* Detours are packed with their index, so that the least is found without a branch. */
#define INDEX_BITS 20
#define INDEX_MASK ((1 << INDEX_BITS) - 1)

static inline gint64
least_detour (const HyDraftRoute *route, const gint32 *distance, int overlooked)
{
  gint64 before = distance[0], least = G_MAXINT64;

  for (int k = 0; k < route->n_stops; k++) {
    gint64 after = distance[route->stops[k].node];
    gint64 packed = (before + after - route->stops[k].leg) * (1 << INDEX_BITS) + k;

    if (k != overlooked)
      least = MIN (least, packed);
    before = after;
  }
  if (route->n_stops != overlooked)
    least = MIN (least, before * (1 << INDEX_BITS) + route->n_stops);
  return least;
}

static inline double
price_load (const HyDraftBench *bench, const HyDraftRoute *route, int node)
{
  const HyDraft *draft = bench->draft;
  const gint64 *aboard = route->load.of, *more = draft->loads[node].of;
  gint64 excess = added_excess (aboard[0], more[0], draft->max_load.of[0]);

  for (int c = 1; G_UNLIKELY (c < draft->n_capacities); c++)
    excess += added_excess (aboard[c], more[c], draft->max_load.of[c]);
  return bench->penalties.load * (double) excess;
}

static inline double
price_detour (const HyDraftBench *bench, const HyDraftRoute *route, HyMetres detour)
{
  const HyRoutingProblem *problem = bench->draft->problem;
  HyMetres excess = added_excess (hy_draft_route_length (bench->draft, route),
                                  detour + problem->stop_length, problem->max_length);

  return (double) detour + bench->penalties.length * (double) excess;
}

/* By the triangle inequality, from the route's last stop alone. */
static inline HyMetres
unavoidable_detour (const HyDraft *draft, const HyDraftRoute *route, const gint32 *distance)
{
  int last = route->stops[route->n_stops - 1].node;
  HyMetres length = (HyMetres) MIN (distance[0], draft->problem->distance[last]) + distance[last];

  return MAX (length - route->distance, 0);
}

static inline void
try_route (HyDraftBench *bench, int number, int node, Insertion *best)
{
  const HyRoutingProblem *problem = bench->draft->problem;
  const HyDraftRoute *route = &bench->draft->routes[number];
  const gint32 *distance = hy_routing_distances (problem, node);
  double for_load = price_load (bench, route, node);
  gint64 packed;
  double price;

  if (for_load >= best->price || route->n_stops == 0 ||
      for_load + price_detour (bench, route, unavoidable_detour (bench->draft, route, distance)) >=
          best->price)
    return;
  packed = least_detour (route, distance, HY_NONE);
  price = for_load + price_detour (bench, route, packed >> INDEX_BITS);
  if (price >= best->price)
    return;
  if (hy_random_chance (&bench->random, BLINK_CHANCE)) {
    packed = least_detour (route, distance, (int) (packed & INDEX_MASK));
    price = for_load + price_detour (bench, route, packed >> INDEX_BITS);
  }
  if (price < best->price)
    *best = (Insertion){ number, (int) (packed & INDEX_MASK), price };
}

static inline void
try_place (HyDraftBench *bench, HyDraftPlace place, int node, Insertion *best)
{
  const HyRoutingProblem *problem = bench->draft->problem;
  const HyDraftRoute *route = &bench->draft->routes[place.route];
  const HyDraftStop *next = &route->stops[place.index];
  HyMetres detour = hy_routing_distance (problem, node, place.index > 0 ? next[-1].node : 0);
  double price;

  if (place.index < route->n_stops)
    detour += hy_routing_distance (problem, node, next->node) - next->leg;
  if ((double) detour >= best->price)
    return;
  price = price_load (bench, route, node) + price_detour (bench, route, detour);
  if (price < best->price && !hy_random_chance (&bench->random, BLINK_CHANCE))
    *best = (Insertion){ place.route, place.index, price };
}

/* Says whether there were enough stops nearby. */
static gboolean
try_nearby (HyDraftBench *bench, int node, Insertion *best)
{
  const HyDraft *draft = bench->draft;
  const int *near = hy_neighbours_of (bench->neighbours, node);
  int n_tried = 0;

  for (int k = 1; k < bench->neighbours->length && n_tried < NEAREST_STOPS; k++) {
    HyDraftPlace place = draft->places[near[k]];

    if (place.route != HY_NONE) {
      try_place (bench, place, node, best);
      try_place (bench, (HyDraftPlace){ place.route, place.index + 1 }, node, best);
      n_tried++;
    }
  }
  for (int r = 0; r < draft->n_routes; r++) {
    if (draft->routes[r].n_stops > 0) {
      try_place (bench, (HyDraftPlace){ r, 0 }, node, best);
      try_place (bench, (HyDraftPlace){ r, draft->routes[r].n_stops }, node, best);
    }
  }
  return n_tried == NEAREST_STOPS;
}

static double
price_new_route (const HyDraftBench *bench, int node)
{
  const HyRoutingProblem *problem = bench->draft->problem;
  int n_trains = bench->draft->totals.n_trains;

  if (n_trains >= bench->draft->scope.max_trains)
    return INFINITY;
  return (1 - bench->opening_rebate) *
         (price_detour (bench, &(HyDraftRoute){ 0 }, problem->distance[node]) +
          (n_trains >= bench->draft->scope.min_trains ? (double) problem->train_cost : 0));
}

/* A price of `budget` or more means that there is none worth making. */
static Insertion
find_insertion (HyDraftBench *bench, int node, double budget)
{
  const HyDraft *draft = bench->draft;
  Insertion best = { HY_NONE, 0, MIN (price_new_route (bench, node), budget) };

  /* Without a budget some place must be found, so then all are tried. */
  if (isfinite (budget) && draft->scope.n_pickups > LONG_ROUTE * draft->totals.n_trains &&
      try_nearby (bench, node, &best))
    return best;
  /* The ruined routes have room, and a low price found early rules most others out. */
  for (int t = 0; t < draft->n_touched; t++)
    try_route (bench, draft->touched[t], node, &best);
  for (int r = 0; r < draft->n_routes; r++) {
    if (!draft->routes[r].is_touched)
      try_route (bench, r, node, &best);
  }
  return best;
}

/* Makes one more train of the tail, or the single stop, that is cheapest to part with. */
static void
add_train (HyDraftBench *bench)
{
  HyDraft *draft = bench->draft;
  const HyRoutingProblem *problem = draft->problem;
  HyDraftPlace best = { HY_NONE, 0 };
  HyMetres least = HY_UNLIMITED;
  int n_moved = 0;

  for (int r = 0; r < draft->n_routes; r++) {
    const HyDraftRoute *route = &draft->routes[r];

    for (int k = 0; k < route->n_stops && route->n_stops > 1; k++) {
      const HyDraftStop *stop = &route->stops[k];
      HyMetres as_tail = problem->distance[stop->node] - stop->leg, alone = as_tail;

      if (k + 1 < route->n_stops)
        alone +=
            hy_routing_distance (problem, k > 0 ? stop[-1].node : 0, stop[1].node) - stop[1].leg;
      if (k == 0)
        as_tail = HY_UNLIMITED;
      if (MIN (as_tail, alone) < least) {
        least = MIN (as_tail, alone);
        best = (HyDraftPlace){ r, k };
        n_moved = as_tail < alone ? route->n_stops - k : 1;
      }
    }
  }
  hy_draft_remove (draft, best.route, best.index, n_moved, bench->scratch);
  hy_draft_append (draft, hy_draft_empty_route (draft), bench->scratch, n_moved);
}

gboolean
hy_recreate (HyDraftBench *bench, double threshold)
{
  HyDraft *draft = bench->draft;
  int n_out = bench->n_out;

  sort_nodes_out (bench);
  bench->n_out = 0;
  for (int k = 0; k < n_out; k++) {
    int node = bench->out[k];
    double budget = threshold - hy_draft_penalised_cost (draft, &bench->penalties);
    Insertion best;

    if (draft->totals.n_trains < draft->scope.min_trains && k + 1 == n_out &&
        hy_random_chance (&bench->random, LAST_OPENS_CHANCE))
      best = (Insertion){ HY_NONE, 0, price_new_route (bench, node) };
    else
      best = find_insertion (bench, node, budget);
    if (best.price >= budget)
      return FALSE;
    hy_draft_insert (draft, best.route != HY_NONE ? best.route : hy_draft_empty_route (draft),
                     best.index, node);
  }
  while (draft->totals.n_trains < draft->scope.min_trains)
    add_train (bench);
  return hy_draft_penalised_cost (draft, &bench->penalties) <= threshold;
}
