#include "solve/routing/cut/stages.h"
#include "solve/routing/heuristic/neighbours.h"

#define FIRST_NEIGHBOURS 6
#define LEAST_ROWS_PER_ROUND 50
#define NEGLIGIBLE_REDUCED_COST 1e-4
/* Cutting ends after this many rounds in a row that each gain less than this share. */
#define IDLE_ROUNDS 20
#define IDLE_GAIN 1e-5

static void
add_first_edges (const HyCutRun *run, HyEdgeProgram *root)
{
  HyNeighbours *neighbours = hy_neighbours_new (run->circuits->problem);

  for (int node = 1; node < run->circuits->gadget; node++) {
    const int *near = hy_neighbours_of (neighbours, node);

    if (hy_solve_context_should_stop (run->context))
      break;
    hy_edge_program_add_edge (root, hy_circuit_edge (node, HY_CIRCUIT_HUB));
    hy_edge_program_add_edge (root, hy_circuit_edge (node, run->circuits->gadget));
    for (int k = 1; k < MIN (neighbours->length, FIRST_NEIGHBOURS + 1); k++)
      hy_edge_program_add_edge (root, hy_circuit_edge (node, near[k]));
  }
  hy_neighbours_free (neighbours);
  hy_edge_program_add_routes (root, hy_heuristic_best (run->heuristic));
}

/* Raises the bound, and says whether there was an edge to add. */
static gboolean
price_edges (const HyCutRun *run, HyEdgeProgram *root)
{
  /* Of the edges in the program, those at 1 have a negative reduced cost: two a node at most. */
  int most = 3 * run->circuits->gadget;
  g_autoptr (HyEdgePrices) prices =
      hy_edge_prices_new (root, hy_lp_duals (root->lp), 0, most, run->context);
  gboolean added = FALSE;

  if (prices == NULL)
    return FALSE;
  hy_routing_search_raise_bound (run->search, hy_round_edge_bound (prices->bound));
  for (guint k = 0; k < prices->cheapest->len; k++) {
    HyPricedEdge priced = g_array_index (prices->cheapest, HyPricedEdge, k);

    if (priced.reduced_cost < -NEGLIGIBLE_REDUCED_COST &&
        !hy_solve_context_should_stop (run->context))
      added |= hy_edge_program_add_edge (root, priced.edge);
  }
  return added;
}

gboolean
hy_cut_solve_root (const HyCutRun *run, HyEdgeProgram *root)
{
  int most_rows = MAX (run->circuits->gadget / 2, LEAST_ROWS_PER_ROUND), n_idle = 0;
  HyLpSimplex simplex = HY_LP_DUAL;
  double highest = 0;

  add_first_edges (run, root);
  while (hy_lp_solve (root->lp, simplex, run->context) == HY_LP_OPTIMAL) {
    g_autoptr (HySupport) support = NULL;
    double objective = hy_lp_objective (root->lp);
    const GPtrArray *violated;

    simplex = HY_LP_PRIMAL;
    if (price_edges (run, root))
      continue;
    n_idle = objective > highest * (1 + IDLE_GAIN) ? 0 : n_idle + 1;
    highest = MAX (highest, objective);
    support = hy_edge_program_support (root, hy_lp_values (root->lp));
    violated = hy_cut_pool_separate (run->pool, support, most_rows, run->context);
    if (violated->len == 0 || n_idle == IDLE_ROUNDS || hy_routing_search_is_settled (run->search))
      return TRUE;
    /* Only after a gain, or the same rows could come and go for ever. */
    if (n_idle == 0)
      hy_edge_program_drop_slack (root);
    for (guint k = 0; k < violated->len; k++)
      hy_edge_program_add_inequality (root, violated->pdata[k]);
    simplex = HY_LP_DUAL;
  }
  return FALSE;
}
