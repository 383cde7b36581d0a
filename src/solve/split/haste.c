#include "solve/split/haste.h"

#include <math.h>

#define LEAST_EXCESS_CARS 0.5
#define LEAST_MISSING_SHARE 0.03
#define WEIGHTY_SHARE 0.3
#define MOST_SPANS 4

typedef struct {
  int since, until;
  double cars; /* of the routes within */
} Span;

static int
compare_latest_first (gconstpointer a, gconstpointer b)
{
  int first = ((const HySplitShare *) a)->route->times.arrival;
  int second = ((const HySplitShare *) b)->route->times.arrival;

  return (first < second) - (first > second);
}

static double
excess_of (const HySplitClock *clock, const Span *span)
{
  int all = clock->first_rank[clock->n_nodes], cars = MIN ((int) span->cars, all);
  double step = clock->dwell[MIN (cars + 1, all)] - clock->dwell[cars];

  return clock->dwell[cars] + (span->cars - cars) * step - ((double) span->until - span->since);
}

static int
compare_worst_first (gconstpointer a, gconstpointer b, gpointer clock)
{
  double first = excess_of (clock, a), second = excess_of (clock, b);

  return (first < second) - (first > second);
}

/* For each of the routes' deadlines the tightest span that ends there, worst first. */
static GArray *
find_spans (const HySplitClock *clock, const GArray *solution)
{
  GArray *spans = g_array_new (FALSE, FALSE, sizeof (Span));
  g_autoptr (GArray) sorted = g_array_new (FALSE, FALSE, sizeof (HySplitShare));
  g_autoptr (GHashTable) tried = g_hash_table_new (g_int_hash, g_int_equal);

  if (clock->dwell_is_shared)
    g_array_sort (g_array_append_vals (sorted, solution->data, solution->len),
                  compare_latest_first);
  HY_FOR_EACH_SHARE (last, sorted) {
    Span span = { .until = last->route->times.deadline }, worst = { 0 };

    if (!g_hash_table_add (tried, &last->route->times.deadline))
      continue;
    HY_FOR_EACH_SHARE (each, sorted) {
      if (each->route->times.deadline > span.until)
        continue;
      span.since = each->route->times.arrival;
      span.cars += each->share * each->route->fewest;
      worst =
          worst.cars == 0 || excess_of (clock, &span) > excess_of (clock, &worst) ? span : worst;
    }
    g_array_append_val (spans, worst);
  }
  g_array_sort_with_data (spans, compare_worst_first, (gpointer) clock);
  return spans;
}

double
hy_split_overload (const HySplitClock *clock, const GArray *solution)
{
  g_autoptr (GArray) spans = find_spans (clock, solution);
  double worst = spans->len > 0 ? excess_of (clock, &g_array_index (spans, Span, 0)) : -INFINITY;

  HY_FOR_EACH_SHARE (each, solution)
    if (each->share >= WEIGHTY_SHARE)
      worst = MAX (worst, hy_split_times_delay (&each->route->times, clock, each->route->fewest));
  return worst;
}

gboolean
hy_split_breaks_clock (const HySplitClock *clock, const GArray *solution)
{
  HY_FOR_EACH_SHARE (each, solution) {
    g_autofree HySplitRoute *strict = hy_split_route_copy (each->route);

    for (int k = 0; k < strict->n_stops; k++)
      strict->stops[k].rank = hy_split_clock_cars (clock, strict->stops[k].node);
    if (!hy_split_route_time (strict, clock, NULL))
      return TRUE;
  }
  return hy_split_overload (clock, solution) > 0;
}

static int
most_cars_within (const HySplitClock *clock, const Span *span)
{
  int fits = 0, too_many = clock->first_rank[clock->n_nodes] + 1;

  while (too_many - fits > 1) {
    int cars = (fits + too_many) / 2;

    *(clock->dwell[cars] <= span->until - span->since ? &fits : &too_many) = cars;
  }
  return fits;
}

/* The cars that must pass the hub within a span are no more than it has time for. */
static void
add_span_cuts (const HySplitClock *clock, const GArray *solution, GArray *cuts)
{
  g_autoptr (GArray) spans = find_spans (clock, solution);

  for (guint k = 0; k < MIN (spans->len, MOST_SPANS); k++) {
    const Span *span = &g_array_index (spans, Span, k);
    HySplitRow cut = { { HY_SPLIT_HURRIED, .since = span->since, .until = span->until },
                       -INFINITY,
                       most_cars_within (clock, span) };

    if (span->cars > cut.upper + LEAST_EXCESS_CARS)
      g_array_append_val (cuts, cut);
  }
}

/* A station's most urgent cars ride trains that keep their deadline, however it is split. */
static void
add_urgency_cut (const HySplitClock *clock, const GArray *solution, int node, GArray *cuts)
{
  HySplitRow worst = { .lower = 0 };
  double most_missing = LEAST_MISSING_SHARE;

  for (int rank = 2; rank <= hy_split_clock_cars (clock, node); rank++) {
    HySplitCount count = { HY_SPLIT_URGENT, node, hy_split_clock_cars (clock, node) - rank + 1,
                           rank };
    double missing = 1;

    if (hy_split_clock_rank (clock, node, rank)->deadline ==
        hy_split_clock_rank (clock, node, rank - 1)->deadline)
      continue;
    HY_FOR_EACH_SHARE (each, solution)
      missing -= each->share * hy_split_count_on_route (&count, each->route) / count.lot;
    if (missing >= most_missing) {
      worst = (HySplitRow){ count, count.lot, INFINITY };
      most_missing = missing;
    }
  }
  if (worst.lower > 0)
    g_array_append_val (cuts, worst);
}

void
hy_split_find_time_cuts (const HySplitClock *clock, const GArray *solution, GArray *cuts)
{
  add_span_cuts (clock, solution, cuts);
  for (int v = 1; v < clock->n_nodes && !clock->keeps_loads_whole; v++)
    add_urgency_cut (clock, solution, v, cuts);
}
