#include "solve/split/inspect.h"

#include "solve/base/context.h"
#include "solve/split/counting.h"

#include <math.h>

#define LEAST_VIOLATION 0.03
#define LEAST_FRACTION 1e-4
#define FRACTIONS_PER_KIND 4
#define MOST_LOT_SIZES 64
#define LARGEST_BRANCHING_SET 16
#define WORK_PER_GROWTH 60

typedef struct {
  int node;
  double legs; /* between the two, either way */
} Tie;

typedef struct {
  int cars;
  double share;
} Visit;

/* A solution, summed up. */
typedef struct {
  const HyRoutingProblem *problem;
  double *legs;    /* how often each is run: inner * n_nodes + outer */
  double *stops;   /* by node */
  GArray **ties;   /* by station: Tie */
  GArray **visits; /* by station: Visit */
} Flow;

static void
flow_clear (Flow *flow)
{
  for (int v = 0; v < flow->problem->n_nodes; v++) {
    g_array_unref (flow->ties[v]);
    g_array_unref (flow->visits[v]);
  }
  g_free (flow->ties);
  g_free (flow->visits);
  g_free (flow->legs);
  g_free (flow->stops);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Flow, flow_clear)

static Flow
sum_up (const HyRoutingProblem *problem, const GArray *solution)
{
  int n = problem->n_nodes;
  Flow flow = { problem, g_new0 (double, (gsize) n *n), g_new0 (double, n), g_new0 (GArray *, n),
                g_new0 (GArray *, n) };

  for (int v = 0; v < n; v++) {
    flow.ties[v] = g_array_new (FALSE, FALSE, sizeof (Tie));
    flow.visits[v] = g_array_new (FALSE, FALSE, sizeof (Visit));
  }
  HY_FOR_EACH_SHARE (each, solution)
    for (int k = 0, inner = 0; k < each->route->n_stops; inner = each->route->stops[k++].node) {
      const HySplitStop *stop = &each->route->stops[k];

      flow.legs[inner * n + stop->node] += each->share;
      flow.stops[stop->node] += each->share;
      g_array_append_vals (flow.visits[stop->node], &((Visit){ stop->cars, each->share }), 1);
    }
  for (int a = 1; a < n; a++)
    for (int b = 1; b < n; b++) {
      Tie tie = { b, flow.legs[a * n + b] + flow.legs[b * n + a] };

      if (tie.legs > 0)
        g_array_append_val (flow.ties[a], tie);
    }
  return flow;
}

/* A set of stations that grows by the one most closely tied to it. */
typedef struct {
  const Flow *flow;
  const double *pulls; /* by station, to favour large ones; or NULL */
  HySplitSet set;
  HyLoad load;
  double entries;
  double ties[HY_SPLIT_MOST_NODES];          /* legs between each station and the set */
  int n_beside, beside[HY_SPLIT_MOST_NODES]; /* the stations outside it that have any */
} Growth;

/* Adds `node`, and returns the next one or HY_NONE. */
static int
grow (Growth *growth, int node)
{
  const Flow *flow = growth->flow;
  int place = HY_NONE, next;
  double best = -INFINITY;

  hy_split_set_add (&growth->set, node);
  growth->load = hy_load_add (growth->load, flow->problem->loads[node]);
  growth->entries += flow->stops[node] - growth->ties[node];
  for (guint k = 0; k < flow->ties[node]->len; k++) {
    Tie tie = g_array_index (flow->ties[node], Tie, k);

    if (growth->ties[tie.node] == 0 && !hy_split_set_has (&growth->set, tie.node))
      growth->beside[growth->n_beside++] = tie.node;
    growth->ties[tie.node] += tie.legs;
  }
  hy_work_done += WORK_PER_GROWTH + 3 * (gint64) growth->n_beside;
  for (int k = 0; k < growth->n_beside; k++) {
    int v = growth->beside[k];
    double pull = growth->ties[v] - flow->stops[v] + (growth->pulls != NULL ? growth->pulls[v] : 0);

    place = pull > best ? k : place;
    best = MAX (best, pull);
  }
  if (place == HY_NONE)
    return HY_NONE;
  next = growth->beside[place];
  growth->beside[place] = growth->beside[--growth->n_beside];
  return next;
}

/* As many trains must enter a set of stations as its load fills. */
static void
add_capacity_cut (Growth growth, int seed, GArray *cuts)
{
  HySplitRow cut = { .upper = INFINITY };
  double most = LEAST_VIOLATION;

  for (int node = seed; node != HY_NONE;) {
    int trains;

    node = grow (&growth, node);
    trains = hy_split_trains_for (growth.flow->problem, growth.load);
    if (trains - growth.entries > most) {
      most = trains - growth.entries + LEAST_FRACTION;
      cut.count = hy_split_count_entries (&growth.set);
      cut.lower = trains;
    }
  }
  if (cut.lower > 0)
    g_array_append_val (cuts, cut);
}

static double
count_lots (const Flow *flow, int node, int lot)
{
  double lots = 0;

  for (guint k = 0; k < flow->visits[node]->len; k++) {
    Visit visit = g_array_index (flow->visits[node], Visit, k);

    lots += visit.share * hy_split_lots (visit.cars, lot);
  }
  return lots;
}

/* Cars rounded up to lots stop by stop make at least as many lots as rounded all at once. With a
 * lot of all cars but one, this says that a station has a stop for all its cars or two stops. */
static void
add_lot_cut (const Flow *flow, int node, GArray *cuts)
{
  int cars = flow->problem->loads[node].cars;
  HySplitRow cut = { { HY_SPLIT_LOTS, node }, .upper = INFINITY };
  double most = LEAST_VIOLATION;

  for (int parts = 1; parts <= MOST_LOT_SIZES && (cars - 1) / parts > 1; parts++) {
    int lot = (cars - 1) / parts, needed = hy_split_lots (cars, lot);
    double violation = needed - count_lots (flow, node, lot);

    if (violation > most) {
      most = violation;
      cut.count.lot = lot;
      cut.lower = needed;
    }
  }
  if (cut.lower > 0)
    g_array_append_val (cuts, cut);
}

void
hy_split_find_cuts (const HyRoutingProblem *problem, const GArray *solution, GArray *cuts)
{
  g_auto (Flow) flow = sum_up (problem, solution);
  g_autofree double *shares = g_new0 (double, problem->n_nodes);

  for (int v = 1; v < problem->n_nodes; v++)
    shares[v] = hy_split_share_of_train (problem, problem->loads[v]);
  for (int v = 1; v < problem->n_nodes; v++) {
    add_lot_cut (&flow, v, cuts);
    add_capacity_cut ((Growth){ &flow }, v, cuts);
    add_capacity_cut ((Growth){ &flow, shares }, v, cuts);
  }
}

/* Keeps the best few, by falling weight, behind the `first` of `fractions`. */
static void
consider (GArray *fractions, guint first, HySplitCount count, double value, double importance)
{
  double fraction = fabs (value - round (value));
  HySplitFraction candidate = { count, value, fraction * importance };
  guint place = first;

  if (fraction < LEAST_FRACTION)
    return;
  while (place < fractions->len &&
         g_array_index (fractions, HySplitFraction, place).weight >= candidate.weight)
    place++;
  if (place == first + FRACTIONS_PER_KIND)
    return;
  for (guint k = 0; k < fractions->len; k++)
    if (hy_split_count_equal (&count, &g_array_index (fractions, HySplitFraction, k).count))
      return;
  g_array_insert_val (fractions, place, candidate);
  g_array_set_size (fractions, MIN (fractions->len, first + FRACTIONS_PER_KIND));
}

/* A set matters by how far it lies from all other stations and the hub. */
static HyMetres
isolation (const HyRoutingProblem *problem, const HySplitSet *set)
{
  HyMetres least = HY_UNLIMITED;

  for (int a = 1; a < problem->n_nodes; a++)
    for (int b = 0; b < problem->n_nodes && hy_split_set_has (set, a); b++)
      if (!hy_split_set_has (set, b))
        least = MIN (least, hy_routing_distance (problem, a, b));
  return least;
}

static void
consider_sets (const Flow *flow, GArray *fractions)
{
  const HyRoutingProblem *problem = flow->problem;
  guint first = fractions->len;

  for (int v = 1; v < problem->n_nodes; v++) {
    Growth growth = { flow };

    for (int node = v, size = 0; node != HY_NONE && size < LARGEST_BRANCHING_SET; size++) {
      node = grow (&growth, node);
      consider (fractions, first, hy_split_count_entries (&growth.set), growth.entries,
                1 + problem->stop_length + isolation (problem, &growth.set));
    }
  }
}

GArray *
hy_split_find_fractions (const HyRoutingProblem *problem, const GArray *solution)
{
  GArray *fractions = g_array_new (FALSE, FALSE, sizeof (HySplitFraction));
  g_auto (Flow) flow = sum_up (problem, solution);
  int n = problem->n_nodes;
  double trains = 0;
  guint first;

  for (int v = 1; v < n; v++)
    trains += flow.legs[v];
  consider (fractions, 0, hy_split_count_trains (n), trains, 1);
  consider_sets (&flow, fractions);
  first = fractions->len;
  for (int from = 0; from < n; from++)
    for (int to = 1; to < n; to++)
      if (flow.legs[from * n + to] > 0)
        consider (fractions, first, hy_split_count_leg (from, to), flow.legs[from * n + to],
                  1 + hy_routing_distance (problem, from, to));
  return fractions;
}
