#include "solve/routing/heuristic/heuristic.h"
#include "solve/routing/heuristic/problems.h"

#define AMPLE_SECONDS 3600

static void
test_matches_enumeration (void)
{
  HySolveContext context = hy_solve_context_for (AMPLE_SECONDS);
  int n_infeasible = 0;

  for (guint32 seed = 0; seed < 200; seed++) {
    g_autoptr (HyRoutingProblem) problem = hy_test_problem (seed, (int) seed % 10);
    g_autoptr (HyRoutingSearch) search = hy_routing_search_new (problem, NULL, NULL);
    g_autoptr (HyHeuristic) heuristic = hy_heuristic_new (problem, search, seed);
    HyMetres optimum = hy_test_optimum (problem);

    hy_heuristic_iterate (heuristic, &context, 500);
    for (int k = 0; k < 20 && hy_routing_search_cost (search) > optimum; k++)
      hy_heuristic_iterate (heuristic, &context, 5000);
    g_assert_cmpint (hy_routing_search_cost (search), ==, optimum);
    n_infeasible += optimum == HY_UNLIMITED;
  }
  g_assert_cmpint (n_infeasible, >, 10);
  g_assert_cmpint (n_infeasible, <, 100);
}

int
main (int argc, char **argv)
{
  g_test_init (&argc, &argv, NULL);
  g_test_add_func ("/heuristic/matches-enumeration", test_matches_enumeration);
  return g_test_run ();
}
