/* Labelling, arc fixing and route enumeration against a list of all routes, under random duals. */
#include "solve/ample.h"
#include "solve/routing/heuristic/problems.h"
#include "solve/routing/price/pricing/pool.h"

#include <math.h>

#define N_SEEDS 150
#define EPSILON 1e-3
#define AMPLE_EFFORT ((gint64) 1 << 60)

typedef struct {
  HyRoutingProblem *problem;
  HyFormulation *formulation;
  HyNeighbourhoods *neighbourhoods;
  HySolveContext context;
  HyWorkClocks *group;
  HyWorkClock clock;
  GArray *rows;
  double values[HY_PRICE_MAX_NODES];
  HyDuals *duals;
  HyPricer *pricer;
  GArray *arcs;
  GPtrArray *routes; /* HyColumn: all elementary ones */
} Case;

static void
list_routes (Case *self, int *nodes, int n, HyLoad load)
{
  const HyRoutingProblem *problem = self->problem;
  HyNodeNumber stops[HY_PRICE_MAX_NODES];
  HyBits visited = { 0 };

  if (!hy_load_fits (load, problem->max_load) ||
      hy_route_length (problem, nodes, n) > problem->max_length)
    return;
  for (int k = 0; k < n; k++)
    hy_bits_add (&visited, stops[k] = nodes[k]);
  if (n > 0)
    g_ptr_array_add (self->routes, hy_column_new (self->formulation, stops, n));
  for (int node = 1; node < problem->n_nodes; node++) {
    nodes[n] = node;
    if (!hy_bits_has (&visited, node))
      list_routes (self, nodes, n + 1, hy_load_add (load, problem->loads[node]));
  }
}

static void
draw_duals (Case *self, GRand *random)
{
  int n = self->problem->n_nodes,
      n_rows = g_rand_boolean (random) * g_rand_int_range (random, 0, 150);
  double scale = 1;

  for (int node = 1; node < n; node++)
    scale += (double) hy_formulation_cost (self->formulation, 0, node) / n;
  for (int node = 1; node < n; node++)
    self->values[node - 1] = g_rand_double_range (random, -0.1, 1.2) * scale;
  for (int r = 0; r < n_rows; r++) {
    HyRow row = { r % 7 == 6 ? HY_ROW_SHARED : MIN (r / 2, HY_ROW_SUBSET), .lower = -INFINITY,
                  .upper = 1 };

    for (int k = 0; k < 3; k++)
      hy_bits_add (&row.members, g_rand_int_range (random, 1, n));
    row.memory = row.members;
    for (int k = 0; k < 3; k++)
      hy_bits_add (&row.memory, g_rand_int_range (random, 1, n));
    g_array_append_val (self->rows, row);
    self->values[n - 1 + r] = -g_rand_double (random) * scale / n_rows;
  }
  hy_duals_set (self->duals, self->rows, self->values);
}

static Case *
case_new (guint32 seed, int n_pickups)
{
  Case *self = g_new0 (Case, 1);
  g_autoptr (GRand) random = g_rand_new_with_seed (seed);
  int nodes[HY_PRICE_MAX_NODES] = { 0 };

  self->problem = hy_test_problem (seed, n_pickups);
  self->problem->min_trains = 1;
  self->problem->max_trains = n_pickups;
  /* Longer routes would be too many to list. */
  if (n_pickups > 6)
    self->problem->max_load.cars = MIN (self->problem->max_load.cars, 16);
  /* The guess picks the main resource. */
  self->formulation = hy_formulation_new (self->problem, seed % 2 ? 0 : HY_UNLIMITED);
  self->neighbourhoods = hy_neighbourhoods_new (self->formulation);
  self->context = hy_test_ample_context ();
  self->group = hy_work_clocks_new (1, TRUE);
  self->clock = hy_work_clock_join (self->group, 0, &self->context);
  self->rows = g_array_new (FALSE, FALSE, sizeof (HyRow));
  self->duals = hy_duals_new (self->formulation);
  self->pricer = hy_pricer_new (self->neighbourhoods, self->duals, &self->clock);
  self->arcs = hy_arcs_new (self->formulation);
  self->routes = hy_column_array_new ();
  draw_duals (self, random);
  list_routes (self, nodes, 0, (HyLoad){ 0 });
  return self;
}

static void
case_free (Case *self)
{
  g_ptr_array_unref (self->routes);
  g_array_unref (self->arcs);
  hy_pricer_free (self->pricer);
  hy_duals_free (self->duals);
  g_array_unref (self->rows);
  hy_work_clocks_free (self->group);
  g_free (self->neighbourhoods);
  hy_formulation_free (self->formulation);
  hy_routing_problem_free (self->problem);
  g_free (self);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC (Case, case_free)

/* From the master's coefficients, and not from the arcs. */
static double
reduced_cost (const Case *self, const HyColumn *column)
{
  const double *row_values = self->values + self->problem->n_nodes - 1;
  double cost = (double) column->cost;

  for (int k = 0; k < column->n_stops; k++)
    cost -= self->values[column->stops[k] - 1];
  for (guint r = 0; r < self->rows->len; r++)
    cost -= row_values[r] * hy_row_coefficient (&g_array_index (self->rows, HyRow, r), column);
  return cost;
}

static double
least_listed (const Case *self)
{
  double least = 0;

  for (guint r = 0; r < self->routes->len; r++) {
    double cost = reduced_cost (self, self->routes->pdata[r]);

    least = MIN (least, cost);
  }
  return least;
}

static double
search (Case *self, const GArray *arcs, int beam)
{
  g_autoptr (HyColumnSelection) selection = hy_column_selection_new (self->formulation);
  g_autoptr (GPtrArray) columns = NULL;
  double least;

  g_assert_true (hy_pricer_search (self->pricer, arcs, beam, AMPLE_EFFORT, selection));
  least = hy_column_selection_least_reduced_cost (selection);
  columns = hy_column_selection_columns (selection);
  if (columns->len > 0)
    g_assert_cmpfloat_with_epsilon (reduced_cost (self, columns->pdata[0]), least, EPSILON);
  for (guint c = 0; c < columns->len; c++) {
    g_assert_cmpfloat (reduced_cost (self, columns->pdata[c]), <, 0);
    g_assert_true (hy_neighbourhoods_allow (columns->pdata[c], self->neighbourhoods));
  }
  return least;
}

static void
test_least_reduced_cost (void)
{
  for (guint32 seed = 1; seed <= N_SEEDS; seed++) {
    int n_pickups = 2 + seed % 9;
    g_autoptr (Case) self = case_new (seed, n_pickups);
    double exact = search (self, self->arcs, HY_EXACT), listed = least_listed (self);

    g_assert_cmpfloat (search (self, self->arcs, 1), >=, exact - EPSILON);
    g_assert_cmpfloat (exact, <=, listed + EPSILON);
    /* Where all pickups are neighbours, nothing is relaxed. */
    if (self->neighbourhoods->sizes[1] == n_pickups - 1)
      g_assert_cmpfloat (exact, >=, listed - EPSILON);
  }
}

static gboolean
arcs_carry (const Case *self, const GArray *arcs, const HyColumn *route)
{
  HyResources before = { 0 }, all = { 0 };
  int n_carried = 0;

  for (int k = 0; k < route->n_stops; k++)
    all = hy_resources_add (
        all, hy_formulation_use (self->formulation, k ? route->stops[k - 1] : 0, route->stops[k]));
  for (int k = 0; k <= route->n_stops; k++) {
    int from = k > 0 ? route->stops[k - 1] : 0, to = k < route->n_stops ? route->stops[k] : 0;
    HyResources up_to = hy_resources_add (before, hy_formulation_use (self->formulation, from, to));

    for (guint a = 0; a < arcs->len; a++) {
      const HyArc *arc = &g_array_index (arcs, HyArc, a);

      n_carried += arc->ends[HY_FORWARD] == from && arc->ends[HY_BACKWARD] == to &&
                   hy_resources_fit (arc->beyond[HY_FORWARD], before) &&
                   hy_resources_fit (arc->beyond[HY_BACKWARD], hy_resources_subtract (all, up_to));
    }
    before = up_to;
  }
  return n_carried == route->n_stops + 1;
}

/* With the same pickups, at no higher cost. */
static gboolean
pool_covers (const Case *self, GBytes *pool, const HyColumn *route)
{
  gsize size;
  const HyNodeNumber *entries = g_bytes_get_data (pool, &size);

  for (gsize at = 0; at < size / sizeof (HyNodeNumber); at += entries[at] + 1) {
    g_autoptr (HyColumn) pooled = NULL;

    if (entries[at] != route->n_stops || !hy_bits_has (&route->visited, entries[at + 1]))
      continue;
    pooled = hy_column_new (self->formulation, entries + at + 1, entries[at]);
    if (hy_bits_equal (&pooled->visited, &route->visited))
      return pooled->cost <= route->cost;
  }
  return FALSE;
}

static void
test_reductions_keep_the_gap (void)
{
  int n_fixed = 0, n_checked = 0;

  for (guint32 seed = 1; seed <= N_SEEDS; seed++) {
    g_autoptr (Case) self = case_new (seed, 2 + seed % 8);
    double least = search (self, self->arcs, HY_EXACT), gap = 0.5 * least_listed (self);
    g_autoptr (GArray) arcs = hy_pricer_fix_arcs (self->pricer, self->arcs, gap, AMPLE_EFFORT);
    g_autoptr (GBytes) pool = hy_pool_enumerate (self->pricer, arcs, gap, G_MAXINT);

    n_fixed += self->arcs->len - arcs->len;
    for (guint r = 0; r < self->routes->len; r++) {
      const HyColumn *route = self->routes->pdata[r];

      if (reduced_cost (self, route) >= gap - EPSILON)
        continue;
      g_assert_true (arcs_carry (self, arcs, route));
      /* Under cuts, the shorter of two orders may be the one that falls out of the gap. */
      if (self->rows->len == 0)
        g_assert_true (pool_covers (self, pool, route));
      n_checked++;
    }
    g_assert_cmpfloat_with_epsilon (search (self, arcs, HY_EXACT), least, EPSILON);
  }
  g_assert_cmpint (n_fixed, >, N_SEEDS);
  g_assert_cmpint (n_checked, >, N_SEEDS);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/price/pricing/least-reduced-cost", test_least_reduced_cost);
  g_test_add_func ("/price/pricing/reductions-keep-the-gap", test_reductions_keep_the_gap);
  return g_test_run ();
}
