/* The bounds that need no linear program, against enumeration. */
#include "solve/ample.h"
#include "solve/routing/bound/lagrange.h"
#include "solve/routing/bound/simple.h"
#include "solve/routing/heuristic/problems.h"
#include "solve/routing/routing.h"

#define N_SEEDS 120

typedef void (*BoundFunc) (const HyRoutingProblem *problem, const HySolveContext *context,
                           HyRoutingSearch *search);

/* Every other problem counts cars in large and uneven numbers. */
static HyRoutingProblem *
new_problem (guint32 seed)
{
  HyRoutingProblem *problem = hy_test_problem (seed, 1 + seed % 9);

  if (seed % 2 == 0 && problem->max_load.cars != HY_UNLIMITED_CARS) {
    problem->max_load.cars = problem->max_load.cars * 1000 + 500;
    for (int node = 1; node < problem->n_nodes; node++)
      problem->loads[node].cars = node % 4 == 0 ? 1 : problem->loads[node].cars * 1000 + node;
  }
  return problem;
}

static void
test_simple (void)
{
  int n_refuted = 0;

  for (guint32 seed = 1; seed <= 4 * N_SEEDS; seed++) {
    g_autoptr (HyRoutingProblem) problem = new_problem (seed);
    HyMetres bound = hy_bound_simple (problem);
    int fewest_trains = hy_bound_fewest_trains (problem);

    g_assert_cmpint (bound, <=, hy_test_optimum (problem));
    n_refuted += bound == HY_UNLIMITED;
    if (fewest_trains > problem->min_trains) {
      problem->max_trains = fewest_trains - 1;
      g_assert_cmpint (hy_test_optimum (problem), ==, HY_UNLIMITED);
    }
  }
  g_assert_cmpint (n_refuted, >, 0);
}

static void
test_most_trains (void)
{
  int n_limited = 0;

  for (guint32 seed = 1; seed <= N_SEEDS; seed++) {
    g_autoptr (HyRoutingProblem) problem = new_problem (seed);
    HyMetres optimum = hy_test_optimum (problem);

    if (optimum == HY_UNLIMITED)
      continue;
    problem->min_trains = hy_bound_most_trains (problem, optimum) + 1;
    g_assert_cmpint (hy_test_optimum (problem), >, optimum);
    n_limited += problem->min_trains <= problem->max_trains;
  }
  g_assert_cmpint (n_limited, >, 10);
}

static void
test_packing_beats_the_sum (void)
{
  g_autoptr (HyRoutingProblem) problem = hy_routing_problem_new (5);

  problem->max_load.cars = 10;
  problem->loads[1].cars = problem->loads[2].cars = 7;
  problem->loads[3].cars = problem->loads[4].cars = 4;
  g_assert_cmpint (hy_bound_fewest_trains (problem), ==, 3);
  problem->loads[4].cars = 1;
  g_assert_cmpint (hy_bound_fewest_trains (problem), ==, 3);
}

static void
check_lagrangian (BoundFunc raise_bound, double least_mean_share)
{
  HySolveContext context = hy_test_ample_context ();
  double shares = 0;
  int n_feasible = 0;

  for (guint32 seed = 1; seed <= N_SEEDS; seed++) {
    g_autoptr (HyRoutingProblem) problem = new_problem (seed);
    g_autoptr (HyRoutingSearch) search = hy_routing_search_new (problem, NULL, NULL);
    HyMetres optimum = hy_test_optimum (problem);

    if (hy_bound_simple (problem) == HY_UNLIMITED)
      continue;
    raise_bound (problem, &context, search);
    g_assert_cmpint (hy_routing_search_bound (search), <=, optimum);
    if (optimum != HY_UNLIMITED && optimum > 0) {
      shares += (double) hy_routing_search_bound (search) / (double) optimum;
      n_feasible++;
    }
  }
  g_assert_cmpfloat (shares / n_feasible, >, least_mean_share);
}

static void
test_walks (void)
{
  check_lagrangian (hy_bound_by_walks, 0.75);
}

/* Towns of 20 pickups each along one line. A pickup's nearest are all in its own town, but the one
 * train that is best runs through all. On the core alone, the bound would grow without end. */
static void
test_walks_beyond_the_core (void)
{
  for (int n_towns = 2; n_towns <= 4; n_towns++) {
    g_autoptr (HyRoutingProblem) problem = hy_routing_problem_new (20 * n_towns + 1);
    g_autoptr (HyRoutingSearch) search = hy_routing_search_new (problem, NULL, NULL);
    HySolveContext context = hy_test_ample_context ();
    HyMetres optimum = (100 + 10 * n_towns) * HY_KM;
    int n = problem->n_nodes;

    for (int a = 1; a < n; a++) {
      problem->loads[a].cars = 1;
      problem->distance[a] = problem->distance[a * n] = 110000 + 10000 * (a % n_towns);
      for (int b = 1; b < n; b++)
        problem->distance[a * n + b] = 10000 * ABS (a % n_towns - b % n_towns);
    }
    problem->max_load.cars = n - 1;
    problem->min_trains = problem->max_trains = 1;
    hy_bound_by_walks (problem, &context, search);
    g_assert_cmpint (hy_routing_search_bound (search), <=, optimum);
    g_assert_cmpint (hy_routing_search_bound (search), >, 110 * HY_KM);
  }
}

/* Pickups 100 km out and 1 km apart, of which the length lets a train serve three. By their cars
 * alone, five trains of 165 km would do. */
static void
test_walks_keep_the_length (void)
{
  g_autoptr (HyRoutingProblem) problem = hy_routing_problem_new (31);
  g_autoptr (HyRoutingSearch) search = hy_routing_search_new (problem, NULL, NULL);
  HySolveContext context = hy_test_ample_context ();
  HyMetres optimum = 10 * (100 + 2 + 3 * 10) * HY_KM;
  int n = problem->n_nodes;

  for (int a = 0; a < n; a++) {
    problem->loads[a].cars = a > 0;
    for (int b = 0; b < n; b++)
      problem->distance[a * n + b] = a == b ? 0 : a == 0 || b == 0 ? 100000 : 1000;
  }
  problem->max_load.cars = 6;
  problem->stop_length = 10 * HY_KM;
  problem->max_length = 132 * HY_KM;
  hy_bound_by_walks (problem, &context, search);
  g_assert_cmpint (hy_routing_search_bound (search), <=, optimum);
  g_assert_cmpint (hy_routing_search_bound (search), >, optimum * 3 / 4);
}

/* Beyond enumeration, where a walk forgets some pickups and the core lacks some arcs. */
static void
test_walks_against_proofs (void)
{
  for (guint32 seed = 1; seed <= 9; seed++) {
    g_autoptr (HyRoutingProblem) problem =
        hy_test_problem_unlimited (seed, 24, seed % HY_TEST_N_SHAPES);
    g_autoptr (HyRoutingSearch) proof = hy_routing_search_new (problem, NULL, NULL);
    g_autoptr (HyRoutingSearch) search = hy_routing_search_new (problem, NULL, NULL);
    HySolveContext context = hy_test_ample_context ();

    problem->max_load.cars = 25;
    if (seed % 2 == 0) {
      problem->max_length = 0;
      for (int node = 1; node < problem->n_nodes; node++)
        problem->max_length = MAX (problem->max_length, problem->distance[node] * 5 / 4);
      problem->max_length += problem->stop_length;
    }
    hy_routing_solve (problem, &context, proof);
    hy_bound_by_walks (problem, &context, search);
    g_assert_cmpint (hy_routing_search_status (proof), ==, HY_STATUS_OPTIMAL);
    g_assert_cmpint (hy_routing_search_bound (search), <=, hy_routing_search_cost (proof));
    g_assert_cmpint (hy_routing_search_bound (search), >, hy_routing_search_cost (proof) * 3 / 4);
  }
}

static void
test_spanning_trees (void)
{
  check_lagrangian (hy_bound_by_spanning_trees, 0.85);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/bounds/simple", test_simple);
  g_test_add_func ("/bounds/most-trains", test_most_trains);
  g_test_add_func ("/bounds/packing-beats-the-sum", test_packing_beats_the_sum);
  g_test_add_func ("/bounds/walks", test_walks);
  g_test_add_func ("/bounds/walks-beyond-the-core", test_walks_beyond_the_core);
  g_test_add_func ("/bounds/walks-keep-the-length", test_walks_keep_the_length);
  g_test_add_func ("/bounds/walks-against-proofs", test_walks_against_proofs);
  g_test_add_func ("/bounds/spanning-trees", test_spanning_trees);
  return g_test_run ();
}
