/* Separated cuts must cut off the fractional solution, and no partition into routes. */
#include "solve/ample.h"
#include "solve/routing/heuristic/problems.h"
#include "solve/routing/price/cuts/cuts.h"
#include "solve/routing/price/cuts/length.h"

#define N_PICKUPS 9
#define N_SETS (1 << N_PICKUPS)

/* Rings of overlapping routes, which serve each pickup once in sum. */
static HySolution *
draw_solution (const HyFormulation *formulation, GRand *random)
{
  g_autoptr (GPtrArray) columns = hy_column_array_new ();
  double values[N_PICKUPS];
  HyNodeNumber order[N_PICKUPS];

  for (int k = 0; k < N_PICKUPS; k++) {
    int place = g_rand_int_range (random, 0, k + 1);

    order[k] = place < k ? order[place] : 0;
    order[place] = k + 1;
  }
  for (int start = 0, size; start < N_PICKUPS; start += size) {
    size = g_rand_int_range (random, 3, 7);
    size = N_PICKUPS - start - size < 3 ? N_PICKUPS - start : size;
    for (int k = 0; k < size; k++) {
      int n_stops = size > 5 ? 3 : 2;
      HyNodeNumber stops[3];

      for (int stop = 0; stop < n_stops; stop++)
        stops[stop] = order[start + (k + stop) % size];
      values[columns->len] = 1.0 / n_stops;
      g_ptr_array_add (columns, hy_column_new (formulation, stops, n_stops));
    }
  }
  return hy_solution_new (formulation, columns, values);
}

/* The most that any plan within the capacities puts into the row. Each route's best order has the
 * row's members side by side. */
static int
highest_activity (const HyFormulation *formulation, const HyRow *row)
{
  int own[N_SETS], best[N_SETS] = { 0 };

  for (int set = 1; set < N_SETS; set++) {
    HyNodeNumber stops[N_PICKUPS];
    HyLoad load = { 0 };
    int n = 0;
    g_autoptr (HyColumn) column = NULL;

    for (int k = 0; k < 2 * N_PICKUPS; k++) {
      int node = k % N_PICKUPS + 1;

      if ((set >> (node - 1) & 1) && hy_bits_has (&row->members, node) == (k < N_PICKUPS)) {
        stops[n++] = node;
        load = hy_load_add (load, formulation->problem->loads[node]);
      }
    }
    column = hy_column_new (formulation, stops, n);
    own[set] = hy_load_fits (load, formulation->problem->max_load)
                   ? hy_row_coefficient (row, column)
                   : -N_SETS;
    for (int route = set; route > 0; route = (route - 1) & set)
      best[set] = MAX (best[set], own[route] + best[set ^ route]);
  }
  return best[N_SETS - 1];
}

static int
check_cuts (const HySolution *solution, GArray *found)
{
  g_autoptr (GArray) cuts = found;

  for (guint c = 0; c < cuts->len; c++) {
    const HyRow *cut = &g_array_index (cuts, HyRow, c);

    g_assert_cmpfloat (hy_solution_activity (solution, cut), >, cut->upper + 0.01);
    g_assert_cmpfloat (highest_activity (solution->formulation, cut), <=, cut->upper);
  }
  return (int) cuts->len;
}

static void
test_cuts (void)
{
  HySolveContext context = hy_test_ample_context ();
  g_autoptr (HyWorkClocks) group = hy_work_clocks_new (1, TRUE);
  HyWorkClock clock = hy_work_clock_join (group, 0, &context);
  g_autoptr (GArray) no_rows = g_array_new (FALSE, FALSE, sizeof (HyRow));
  int n_capacity = 0, n_shared = 0, n_subsets = 0;

  for (guint32 seed = 1; seed <= 60; seed++) {
    g_autoptr (GRand) random = g_rand_new_with_seed (seed);
    g_autoptr (HyRoutingProblem) problem =
        hy_test_problem_unlimited (seed, N_PICKUPS, HY_TEST_PLANE);
    g_autoptr (HyFormulation) formulation = NULL;
    g_autoptr (HySolution) solution = NULL;

    problem->max_load.cars = g_rand_int_range (random, 9, 25);
    if (seed % 3 == 0)
      hy_test_limit_sizes (problem, seed, 3);
    formulation = hy_formulation_new (problem, 0);
    solution = draw_solution (formulation, random);
    n_capacity += check_cuts (solution, hy_cuts_find_capacity (solution, &clock));
    n_shared += check_cuts (solution, hy_cuts_find_shared (solution, 10, &clock));
    n_subsets +=
        check_cuts (solution, hy_cuts_find_subsets (solution, no_rows, 10, seed % 2, &clock));
  }
  g_assert_cmpint (n_capacity, >, 30);
  g_assert_cmpint (n_shared, >, 30);
  g_assert_cmpint (n_subsets, >, 30);
}

/* For each set, the fewest visits that serve it within the length limit. */
static void
count_visits (const HyFormulation *formulation, int *fewest)
{
  const HyRoutingProblem *problem = formulation->problem;
  static HyMetres shortest[N_SETS][N_PICKUPS];
  gboolean fits[N_SETS] = { FALSE };

  fewest[0] = 0;
  for (int set = 1; set < N_SETS; set++) {
    for (int last = 0; last < N_PICKUPS; last++) {
      int rest = set ^ (1 << last);
      HyMetres length = rest == 0 ? formulation->reach[last + 1] : HY_UNLIMITED;

      for (int before = 0; rest < set && before < N_PICKUPS; before++) {
        if (rest >> before & 1)
          length = MIN (length, shortest[rest][before] +
                                    hy_routing_distance (problem, before + 1, last + 1));
      }
      shortest[set][last] = length + problem->stop_length;
      fits[set] |= shortest[set][last] <= problem->max_length;
    }
    fewest[set] = N_PICKUPS + 1;
    for (int visit = set; visit > 0; visit = (visit - 1) & set)
      fewest[set] = MIN (fewest[set], fits[visit] ? 1 + fewest[set ^ visit] : G_MAXINT);
  }
}

static void
test_length (void)
{
  int n_short = 0, n_found = 0;

  for (guint32 seed = 1; seed <= 45; seed++) {
    g_autoptr (HyRoutingProblem) problem =
        hy_test_problem_unlimited (seed, N_PICKUPS, seed % HY_TEST_N_SHAPES);
    g_autoptr (HyFormulation) formulation = NULL;
    HyMetres farthest = 0;
    int fewest[N_SETS];

    for (int node = 1; node <= N_PICKUPS; node++)
      farthest = MAX (farthest, problem->distance[node]);
    problem->stop_length = farthest * (seed % 4) / 8;
    problem->max_length = farthest * (10 + seed % 7) / 10 + problem->stop_length;
    formulation = hy_formulation_new (problem, 0);
    count_visits (formulation, fewest);
    for (int set = 1; set < N_SETS; set++) {
      int pickups[N_PICKUPS], n = 0;

      for (int k = 0; k < N_PICKUPS; k++) {
        if (set >> k & 1)
          pickups[n++] = k + 1;
      }
      for (int n_visits = 1; n_visits < n; n_visits++) {
        gboolean needs_more = hy_length_needs_more_visits (formulation, pickups, n, n_visits);

        g_assert_true (!needs_more || fewest[set] > n_visits);
        n_short += fewest[set] > n_visits;
        n_found += needs_more;
      }
    }
  }
  g_assert_cmpint (n_found, >, n_short / 2);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/price/cuts/valid-and-violated", test_cuts);
  g_test_add_func ("/price/cuts/length", test_length);
  return g_test_run ();
}
