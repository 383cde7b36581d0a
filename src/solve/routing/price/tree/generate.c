/* Column generation. */
#include "solve/routing/price/tree/worker.h"

/* The master is shrunk when it has this many columns more than it keeps. */
#define SURPLUS_COLUMNS 300
#define SPARE_COLUMNS 200
#define MAX_PRICING_EFFORT ((gint64) 60e9)
/* A beam that finds fewer columns gives way to the next wider one. */
#define FEW_COLUMNS 5

static const int beams[] = { 2, 12, HY_EXACT };
#define EXACT_STAGE ((int) G_N_ELEMENTS (beams) - 1)

static void
note_plan (HyWorker *worker)
{
  g_autoptr (HySolution) solution = hy_master_solution (worker->master);
  g_autoptr (HyRoutes) routes = hy_solution_round (solution);

  if (routes != NULL && routes->cost < worker->cutoff) {
    worker->cutoff = routes->cost;
    hy_routes_free (worker->found);
    worker->found = g_steal_pointer (&routes);
  }
}

/* Returns the columns found, or NULL if it had to give up. */
static GPtrArray *
price (HyWorker *worker, int beam)
{
  g_autoptr (HyHarvest) harvest = hy_harvest_new (worker->formulation);
  HyNode *node = worker->node;
  gint64 effort_before = worker->pace->effort;

  if (node->pool != NULL)
    hy_pool_search (node->pool, worker->duals, worker->pace, harvest);
  else if (!hy_pricer_search (worker->pricer, node->arcs, beam, MAX_PRICING_EFFORT, harvest))
    return NULL;
  if (beam == HY_EXACT) {
    HyMetres bound;

    worker->pricing_effort = worker->pace->effort - effort_before;
    worker->bound = hy_duals_bound (worker->duals, hy_harvest_least_reduced_cost (harvest));
    bound = hy_formulation_round_up (worker->formulation, worker->bound);
    node->bound = MAX (node->bound, bound);
  }
  return hy_harvest_columns (harvest);
}

/* Widens the beam until it finds columns. Returns how many it added, or HY_NONE if stuck. */
static int
add_columns (HyWorker *worker, int *stage)
{
  hy_master_get_duals (worker->master, worker->duals);
  for (;; ++*stage) {
    gboolean is_exact = *stage == EXACT_STAGE;
    g_autoptr (GPtrArray) columns = price (worker, beams[*stage]);
    int n_added;

    if (columns == NULL)
      return HY_NONE;
    n_added = hy_master_add_columns (worker->master, columns);
    if (n_added > 0 && n_added < FEW_COLUMNS && !is_exact)
      ++*stage;
    if (n_added > 0 || is_exact)
      return n_added;
  }
}

/* Dropping columns without progress could go round in circles. */
static gboolean
keep_master_small (HyWorker *worker, double *last_objective)
{
  HyMaster *master = worker->master;
  int n_rows = worker->formulation->n_nodes + (int) hy_master_rows (master)->len;

  if (hy_master_n_columns (master) < n_rows + SPARE_COLUMNS + SURPLUS_COLUMNS ||
      hy_master_objective (master) > *last_objective - 1)
    return TRUE;
  *last_objective = hy_master_objective (master);
  return hy_master_shrink (master, SPARE_COLUMNS, INFINITY, FALSE);
}

HyNodeOutcome
hy_worker_generate_columns (HyWorker *worker)
{
  HyNode *node = worker->node;
  int stage = node->pool != NULL ? EXACT_STAGE : 0;
  double last_objective = INFINITY;

  if (worker->pricing_effort > 0 && worker->pricing_effort < 1.5 * 1e6)
    stage = EXACT_STAGE;
  while (hy_master_solve (worker->master) && keep_master_small (worker, &last_objective)) {
    int n_added;

    note_plan (worker);
    n_added = add_columns (worker, &stage);
    if (node->depth == 0)
      worker->sync (worker, worker->sync_data);
    if (node->bound >= worker->cutoff)
      return HY_NODE_CLOSED;
    if (n_added == HY_NONE)
      break;
    if (n_added == 0 && !hy_master_is_artificial (worker->master))
      return HY_NODE_OPEN;
    if (n_added == 0 && !hy_master_raise_penalty (worker->master))
      break;
  }
  return HY_NODE_STUCK;
}
