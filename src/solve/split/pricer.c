/* Labelling by rising load. A stop is two steps, arriving and then taking cars, so that the choice
 * of the leg and the choice of the cars add up and do not multiply. */
#include "solve/split/pricer.h"

#include "solve/split/prospects.h"

#define NEIGHBOURHOOD 8
/* A careful search overlooks such parts of a limit, and so many seconds. */
#define GRADES 32
#define TIME_GRADE 600
#define WORK_PER_LEG 2
#define WORK_PER_LABEL 30
#define WORK_PER_COMPARISON 2
#define MOST_LABELS 1000000
#define NEGATIVE_KM (-1e-6)

typedef struct {
  double cost; /* without the toll */
  HyMetres length;
  guint memory; /* the node's neighbours that the route must not return to */
  int label;
  int millimetres, kilograms;
  HySplitTimes times;
} Entry;

typedef struct {
  Entry entry;
  int parent; /* the label of the stop before */
  int node, take, n_stops;
  gboolean is_dominated;
} Label;

typedef struct {
  int neighbours[NEIGHBOURHOOD]; /* the node itself comes first */
  guint8 *bit_of;                /* by node; 0 for those that are no neighbours */
  GArray *arrived, *loaded; /* Entry by rising cost: those that no other dominates, load aside */
  int best;                 /* the label that ends the cheapest route here */
  double best_cost;
} Node;

struct HySplitPricer {
  const HyRoutingProblem *problem;
  const HySplitTariff *tariff;
  const HySplitClock *clock; /* once it is heeded */
  Node *nodes;
  guint8 *bits; /* holds their `bit_of` */
  HySplitProspects prospects;
  HySplitEffort effort;
  gboolean is_cut_short;
  GArray *labels;                            /* Label */
  GArray *waiting[HY_SPLIT_MOST_LEVELS + 1]; /* Label, by level: loaded, and not yet compared */
};

HySplitPricer *
hy_split_pricer_new (const HySplitTariff *tariff)
{
  HySplitPricer *pricer = g_new0 (HySplitPricer, 1);
  int n = tariff->problem->n_nodes;

  pricer->problem = tariff->problem;
  pricer->tariff = tariff;
  pricer->nodes = g_new0 (Node, n);
  pricer->bits = g_new0 (guint8, (gsize) n * n);
  pricer->nodes[0].bit_of = pricer->bits;
  hy_split_prospects_init (&pricer->prospects, tariff);
  pricer->labels = g_array_new (FALSE, FALSE, sizeof (Label));
  for (int level = 0; level <= tariff->top_level; level++)
    pricer->waiting[level] = g_array_new (FALSE, FALSE, sizeof (Label));
  for (int v = 1; v < n; v++) {
    Node *node = &pricer->nodes[v];
    int found = hy_nearest_pickups (hy_routing_distances (tariff->problem, v), n, v, NULL,
                                    node->neighbours, NEIGHBOURHOOD);

    node->bit_of = &pricer->bits[v * n];
    for (int k = 0; k < found; k++)
      node->bit_of[node->neighbours[k]] = 1 << k;
    node->arrived = g_array_new (FALSE, FALSE, sizeof (Entry));
    node->loaded = g_array_new (FALSE, FALSE, sizeof (Entry));
  }
  return pricer;
}

void
hy_split_pricer_free (HySplitPricer *pricer)
{
  for (int v = 1; v < pricer->problem->n_nodes; v++) {
    g_array_unref (pricer->nodes[v].arrived);
    g_array_unref (pricer->nodes[v].loaded);
  }
  for (int level = 0; level <= pricer->tariff->top_level; level++)
    g_array_unref (pricer->waiting[level]);
  g_array_unref (pricer->labels);
  hy_split_prospects_clear (&pricer->prospects);
  g_free (pricer->bits);
  g_free (pricer->nodes);
  g_free (pricer);
}

void
hy_split_pricer_heed_clock (HySplitPricer *pricer)
{
  pricer->clock = pricer->tariff->clock;
}

static Label *
label_at (const HySplitPricer *pricer, int index)
{
  return &g_array_index (pricer->labels, Label, index);
}

static inline gboolean
is_no_later (const HySplitTimes *a, const HySplitTimes *b, int turn)
{
  return a->elapsed + (a->came_by != b->came_by ? turn : 0) <= b->elapsed &&
         a->arrival <= b->arrival && a->deadline >= b->deadline;
}

static inline gboolean
is_about_as_good (const HySplitPricer *pricer, const Entry *a, const Entry *b)
{
  return a->length <= b->length + pricer->problem->max_length / GRADES &&
         a->millimetres <= b->millimetres + pricer->tariff->most_millimetres / GRADES &&
         a->kilograms <= b->kilograms + pricer->tariff->most_kilograms / GRADES &&
         a->times.arrival <= b->times.arrival + TIME_GRADE &&
         a->times.deadline >= b->times.deadline - TIME_GRADE;
}

/* If it costs no more. */
static inline gboolean
dominates (const HySplitPricer *pricer, const Entry *a, const Entry *b)
{
  if (pricer->effort != HY_SPLIT_THOROUGH)
    return pricer->effort == HY_SPLIT_QUICK || is_about_as_good (pricer, a, b);
  return a->length <= b->length && (a->memory & ~b->memory) == 0 &&
         a->millimetres <= b->millimetres && a->kilograms <= b->kilograms &&
         (pricer->clock == NULL || is_no_later (&a->times, &b->times, pricer->clock->turn));
}

/* Where the entry belongs in a front, or HY_NONE if one of that dominates it. The dearest that may
 * do so are the likeliest. */
static int
find_place (const HySplitPricer *pricer, const GArray *front, const Entry *entry)
{
  const Entry *entries = (const Entry *) front->data;
  int place = 0, k;

  for (int end = (int) front->len; place < end;) {
    int middle = (place + end) / 2;

    if (entries[middle].cost <= entry->cost)
      place = middle + 1;
    else
      end = middle;
  }
  for (k = place; k > 0 && !dominates (pricer, &entries[k - 1], entry);)
    k--;
  hy_work_done += WORK_PER_LABEL + WORK_PER_COMPARISON * (gint64) (place - k);
  return k > 0 ? HY_NONE : place;
}

/* Labels come by rising load, so all of `front` have no more cars than this one. */
static void
keep_label (HySplitPricer *pricer, GArray *front, int place, Label label)
{
  Entry *entries = (Entry *) front->data;
  guint kept;

  label.entry.label = pricer->labels->len;
  g_array_append_val (pricer->labels, label);
  while (place > 0 && entries[place - 1].cost == label.entry.cost)
    place--;
  hy_work_done += WORK_PER_LABEL + WORK_PER_COMPARISON * (gint64) (front->len - place);
  for (guint k = kept = place; k < front->len; k++)
    if (dominates (pricer, &label.entry, &entries[k]))
      label_at (pricer, entries[k].label)->is_dominated = TRUE;
    else if (kept++ < k)
      entries[kept - 1] = entries[k];
  g_array_insert_val (g_array_set_size (front, kept), place, label.entry);
}

static inline int
grade_of (const HySplitPricer *pricer, const Entry *entry, int level)
{
  return hy_split_prospects_grade (&pricer->prospects, level, entry->millimetres, entry->kilograms);
}

static void
arrive_from (HySplitPricer *pricer, Label from, int level)
{
  const HyRoutingProblem *problem = pricer->problem;
  const Node *origin = &pricer->nodes[from.node];
  const double *costs = &pricer->tariff->legs[from.node * problem->n_nodes];
  const HySplitProspect *prospects =
      &pricer->prospects.arrived[grade_of (pricer, &from.entry, level) * problem->n_nodes];
  double paid = from.entry.cost + hy_split_tariff_toll (pricer->tariff, &from.entry.times, level);

  for (int to = 1; to < problem->n_nodes; to++) {
    Node *node = &pricer->nodes[to];
    Entry entry;
    int place;

    if (paid + costs[to] + hy_split_prospect_after (&prospects[to], from.node) >= 0 ||
        (from.entry.memory & origin->bit_of[to]) != 0)
      continue;
    entry = from.entry;
    entry.cost += costs[to];
    if (problem->max_length < HY_UNLIMITED)
      entry.length += hy_routing_distance (problem, from.node, to) + problem->stop_length;
    if (entry.length > problem->max_length)
      continue;
    if (pricer->clock != NULL)
      hy_split_times_run (&entry.times, pricer->clock, from.node, to);
    entry.memory = 1;
    for (guint bits = from.entry.memory; bits != 0; bits &= bits - 1)
      entry.memory |= node->bit_of[origin->neighbours[__builtin_ctz (bits)]];
    if ((place = find_place (pricer, node->arrived, &entry)) == HY_NONE)
      continue;
    /* Stops that round down to no load could go round for ever. */
    if (from.n_stops >= problem->n_nodes + pricer->tariff->top_level)
      pricer->is_cut_short = TRUE;
    else
      keep_label (pricer, node->arrived, place,
                  (Label){ entry, from.entry.label, to, 0, from.n_stops + 1 });
  }
}

static void
take_cars (HySplitPricer *pricer, const Label *arrival, int level)
{
  const HySplitTariff *tariff = pricer->tariff;
  const GArray *takes = tariff->takes[arrival->node];
  int previous = label_at (pricer, arrival->parent)->node;

  for (guint k = 0; k < takes->len; k++) {
    const HySplitTake *take = &g_array_index (takes, HySplitTake, k);
    int reached = level + take->levels;
    Label label = *arrival;

    label.take = (int) k;
    label.entry.cost -= take->gain;
    label.entry.millimetres += take->millimetres;
    label.entry.kilograms += take->kilograms;
    if (reached > tariff->top_level || label.entry.millimetres > tariff->most_millimetres ||
        label.entry.kilograms > tariff->most_kilograms)
      return;
    if (label.entry.cost + hy_split_prospect_after (
                               &pricer->prospects.loaded[grade_of (pricer, &label.entry, reached) *
                                                             pricer->problem->n_nodes +
                                                         label.node],
                               previous) >=
        0)
      continue;
    if (pricer->clock != NULL) {
      hy_split_times_stop (&label.entry.times, take->ready, take->deadline);
      if (hy_split_times_delay (&label.entry.times, pricer->clock,
                                reached * tariff->cars_per_level) > 0)
        continue;
    }
    g_array_append_val (pricer->waiting[reached], label);
  }
}

static void
admit_waiting (HySplitPricer *pricer, int level)
{
  GArray *waiting = pricer->waiting[level];

  for (guint k = 0; k < waiting->len; k++) {
    const Label *label = &g_array_index (waiting, Label, k);
    Node *node = &pricer->nodes[label->node];
    int place = find_place (pricer, node->loaded, &label->entry);
    double cost;

    if (place == HY_NONE)
      continue;
    cost = label->entry.cost + hy_split_tariff_toll (pricer->tariff, &label->entry.times, level);
    if (cost < node->best_cost) {
      node->best = pricer->labels->len;
      node->best_cost = cost;
    }
    keep_label (pricer, node->loaded, place, *label);
  }
  g_array_set_size (waiting, 0);
}

/* Extends the labels from `first` on by one stop. FALSE if the search must end. */
static gboolean
extend (HySplitPricer *pricer, guint first, int level, const HySolveContext *context)
{
  guint first_arrival = pricer->labels->len;

  for (guint k = first; k < first_arrival; k++) {
    if (label_at (pricer, k)->is_dominated)
      continue;
    if (pricer->labels->len > MOST_LABELS ||
        (k % 64 == 0 && hy_solve_context_should_stop (context)))
      return FALSE;
    hy_work_done += WORK_PER_LEG * pricer->problem->n_nodes;
    arrive_from (pricer, *label_at (pricer, k), level);
  }
  for (guint k = first_arrival; k < pricer->labels->len; k++)
    if (!label_at (pricer, k)->is_dominated)
      take_cars (pricer, label_at (pricer, k), level);
  return TRUE;
}

static gboolean
run_labelling (HySplitPricer *pricer, const HySolveContext *context)
{
  Label start = { .entry.times = HY_SPLIT_AT_HUB, .parent = HY_NONE };

  g_array_append_val (g_array_set_size (pricer->labels, 0), start);
  for (int level = 0; level <= pricer->tariff->top_level; level++)
    g_array_set_size (pricer->waiting[level], 0);
  for (int v = 1; v < pricer->problem->n_nodes; v++) {
    g_array_set_size (pricer->nodes[v].arrived, 0);
    g_array_set_size (pricer->nodes[v].loaded, 0);
    pricer->nodes[v].best_cost = 0;
  }
  if (!extend (pricer, 0, 0, context))
    return FALSE;
  for (int level = 0; level <= pricer->tariff->top_level; level++)
    while (pricer->waiting[level]->len > 0) {
      guint first = pricer->labels->len;

      admit_waiting (pricer, level);
      if (!extend (pricer, first, level, context))
        return FALSE;
    }
  return TRUE;
}

static HySplitRoute *
trace_route (const HySplitPricer *pricer, const Label *label)
{
  HySplitRoute *route = hy_split_route_new (label->n_stops);

  for (; label->n_stops > 0; label = label_at (pricer, label->parent))
    route->stops[label->n_stops - 1] =
        g_array_index (pricer->tariff->takes[label->node], HySplitTake, label->take).stop;
  return route;
}

HySplitPrices
hy_split_pricer_run (HySplitPricer *pricer, HySplitEffort effort, const HySolveContext *context,
                     GPtrArray *found)
{
  const HyRoutingProblem *problem = pricer->problem;
  HySplitPrices prices = { .scale = 1 };

  if (effort == HY_SPLIT_QUICK)
    hy_split_prospects_find (&pricer->prospects, pricer->bits);
  pricer->effort = effort;
  pricer->is_cut_short = FALSE;
  prices.holds =
      run_labelling (pricer, context) && effort == HY_SPLIT_THOROUGH && !pricer->is_cut_short;
  for (int v = 1; v < problem->n_nodes; v++) {
    const Node *node = &pricer->nodes[v];
    /* No route that ends here costs less. */
    double direct = hy_metres_to_km (problem->train_cost + problem->stop_length +
                                     hy_routing_distance (problem, 0, v));

    prices.least = MIN (prices.least, node->best_cost);
    if (node->best_cost < 0)
      prices.scale = MIN (prices.scale, direct / (direct - node->best_cost));
    if (node->best_cost < NEGATIVE_KM)
      g_ptr_array_add (found, trace_route (pricer, label_at (pricer, node->best)));
  }
  return prices;
}
