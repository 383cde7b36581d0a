/* Column generation. */
#include "solve/routing/price/master/box.h"
#include "solve/routing/price/tree/worker.h"

/* The master is shrunk when it has this many columns more than it keeps. */
#define SURPLUS_COLUMNS 300
#define SPARE_COLUMNS 200
#define MAX_PRICING_EFFORT ((gint64) 60e9)
/* A beam that finds fewer columns gives way to the next wider one. */
#define FEW_COLUMNS 5
/* With so many, the core has learnt enough to go on alone. */
#define MANY_COLUMNS 10
/* Exact pricing that is this quick needs no beams before it. */
#define CHEAP_PRICING_EFFORT 1500000

/* After this many searches on the core, it is renewed. */
#define MOST_CORE_SEARCHES 8
#define MOST_BOX_ROUNDS 300
/* From this one on, a boxed master is good enough to guide the heuristic. */
#define GUIDING_ROUND 15
/* In a box, pricing has run dry with fewer columns than this share of the pickups. */
#define DRY_SHARE 0.15

typedef enum {
  STAGE_CORE,
  STAGE_BEAM,
  STAGE_EXACT,
} Stage;

static const int beams[] = { [STAGE_CORE] = 10, [STAGE_BEAM] = 20, [STAGE_EXACT] = HY_EXACT };

typedef struct {
  double objective; /* when the master was last shrunk */
  int n_spare;
} Trimming;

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

static void
note_guide (HyWorker *worker)
{
  g_autoptr (HySolution) solution = hy_master_solution (worker->master);

  g_clear_pointer (&worker->guide, hy_fractional_plan_free);
  worker->guide = hy_fractional_plan_new ();
  for (int c = 0; c < solution->n_columns; c++) {
    const HyColumn *column = solution->columns[c];
    int stops[HY_PRICE_MAX_NODES], n_stops = MIN (column->n_stops, HY_PRICE_MAX_NODES);

    for (int k = 0; k < n_stops; k++)
      stops[k] = column->stops[k];
    hy_fractional_plan_add (worker->guide, stops, n_stops, solution->values[c]);
  }
}

/* Returns the columns found, or NULL if it had to give up. */
static GPtrArray *
price (HyWorker *worker, Stage stage)
{
  g_autoptr (HyColumnSelection) selection = hy_column_selection_new (worker->formulation);
  HyTreeNode *node = worker->node;
  gint64 effort_before = hy_work_done;
  g_autoptr (GArray) core = NULL;
  int beam = beams[stage];
  GPtrArray *columns;

  if (stage == STAGE_CORE && node->pool == NULL && worker->n_core_searches++ < MOST_CORE_SEARCHES)
    core = hy_core_select (worker->core, node->arcs);
  if (node->pool != NULL)
    hy_pool_search (node->pool, worker->duals, worker->clock, selection);
  else if (!hy_pricer_search (worker->pricer, core != NULL ? core : node->arcs, beam,
                              MAX_PRICING_EFFORT, selection))
    return NULL;
  if (beam == HY_EXACT) {
    HyMetres bound;

    worker->pricing_effort = hy_work_done - effort_before;
    worker->bound =
        hy_duals_bound (worker->duals, hy_column_selection_least_reduced_cost (selection));
    bound = hy_formulation_round_up (worker->formulation, worker->bound);
    node->bound = MAX (node->bound, bound);
  }
  columns = hy_column_selection_columns (selection);
  if (core == NULL && node->pool == NULL) {
    hy_core_learn (worker->core, worker->pricer, columns);
    worker->n_core_searches = 0;
  }
  return columns;
}

/* Prices at the smoothed duals, and falls back on the true ones and on wider beams until it finds
 * columns. Returns how many it added, or HY_NONE if stuck. */
static int
add_columns (HyWorker *worker, HySmoother *smoother, Stage *stage)
{
  const GArray *rows = hy_master_rows (worker->master);
  gint64 n_nodes = worker->formulation->n_nodes;
  g_autoptr (GArray) values = hy_master_duals (worker->master);

  while (TRUE) {
    g_autoptr (GPtrArray) columns = NULL;
    gboolean is_smoothed = hy_smoother_is_on (smoother);
    gboolean is_last_resort = !is_smoothed && *stage == STAGE_EXACT;
    int n_added;

    hy_duals_set (worker->duals, rows, hy_smoother_blend (smoother, values));
    hy_work_clock_spend (worker->clock, 2 * n_nodes * (n_nodes + rows->len));
    columns = price (worker, *stage);
    if (columns == NULL)
      return HY_NONE;
    n_added = hy_master_add_columns (worker->master, columns);
    hy_smoother_note_yield (smoother,
                            (double) n_added / hy_column_selection_size (worker->formulation));
    if (n_added < FEW_COLUMNS && !is_smoothed && !is_last_resort)
      ++*stage;
    else if (n_added >= MANY_COLUMNS && *stage == STAGE_BEAM)
      *stage = STAGE_CORE;
    if (n_added > 0 || is_last_resort)
      return n_added;
  }
}

/* Dropping columns without progress could go round in circles, so then it keeps ever more. */
static gboolean
keep_master_small (HyWorker *worker, Trimming *trimming)
{
  HyMaster *master = worker->master;
  int n_rows = worker->formulation->n_nodes + (int) hy_master_rows (master)->len;
  gboolean has_gained = hy_master_objective (master) < trimming->objective - 1;

  if (hy_master_n_columns (master) < n_rows + trimming->n_spare + SURPLUS_COLUMNS)
    return TRUE;
  trimming->n_spare = has_gained ? SPARE_COLUMNS : trimming->n_spare + SPARE_COLUMNS / 2;
  trimming->objective = hy_master_objective (master);
  return hy_master_shrink (master, trimming->n_spare, INFINITY, FALSE);
}

void
hy_worker_approach (HyWorker *worker, const double *centre, double width)
{
  HyMaster *master = worker->master;
  double mean = (double) worker->cutoff / worker->formulation->n_nodes;
  g_autoptr (HyDualBox) box = hy_dual_box_new (worker->formulation, master, centre, width * mean);

  for (int round = 0; round < MOST_BOX_ROUNDS && hy_master_solve (master); round++) {
    g_autoptr (GArray) values = NULL;
    g_autoptr (GPtrArray) columns = NULL;
    gboolean is_confined, has_run_dry;

    if (!keep_master_small (worker, &(Trimming){ INFINITY, SPARE_COLUMNS }))
      return;
    is_confined = hy_master_is_artificial (master);
    if (round >= GUIDING_ROUND && worker->node->bound == 0)
      note_guide (worker);
    values = hy_master_duals (master);
    hy_duals_set (worker->duals, hy_master_rows (master), (double *) values->data);
    columns = price (worker, STAGE_CORE);
    if (columns == NULL)
      return;
    has_run_dry =
        hy_master_add_columns (master, columns) < worker->formulation->n_nodes * DRY_SHARE;
    if (worker->node->depth == 0)
      worker->sync (worker, worker->sync_data);
    if (has_run_dry && !is_confined)
      return;
    hy_dual_box_move (box, values, has_run_dry);
  }
}

static Stage
first_stage (const HyWorker *worker, HyThoroughness thoroughness)
{
  gboolean is_cheap = worker->pricing_effort > 0 && worker->pricing_effort < CHEAP_PRICING_EFFORT;

  if (thoroughness == HY_PRICE_ROUGHLY)
    return STAGE_CORE;
  return thoroughness == HY_PRICE_EXACTLY || worker->node->pool != NULL || is_cheap ? STAGE_EXACT
                                                                                    : STAGE_CORE;
}

/* Only exact pricing can close a node, or show that it needs artificial columns. */
static gboolean
needs_bound (const HyWorker *worker)
{
  return hy_master_is_artificial (worker->master) ||
         hy_master_objective (worker->master) > (double) worker->cutoff - 1;
}

HyNodeOutcome
hy_worker_generate_columns (HyWorker *worker, HySmoother *smoother, HyThoroughness thoroughness)
{
  HyTreeNode *node = worker->node;
  Stage stage = first_stage (worker, thoroughness);
  gboolean may_end_early =
      thoroughness == HY_PRICE_BY_BEAMS && stage != STAGE_EXACT && node->bound > 0;
  Trimming trimming = { INFINITY, SPARE_COLUMNS };

  worker->is_priced_out = FALSE;
  while (hy_master_solve (worker->master) && keep_master_small (worker, &trimming)) {
    int n_added;

    note_plan (worker);
    if (stage > STAGE_CORE && !hy_master_is_artificial (worker->master))
      note_guide (worker);
    if (may_end_early && stage == STAGE_EXACT && !needs_bound (worker))
      return HY_NODE_OPEN;
    n_added = add_columns (worker, smoother, &stage);
    if (node->depth == 0)
      worker->sync (worker, worker->sync_data);
    if (node->bound >= worker->cutoff)
      return HY_NODE_CLOSED;
    if (n_added == HY_NONE)
      break;
    if (thoroughness == HY_PRICE_ROUGHLY && stage > STAGE_CORE)
      return hy_master_solve (worker->master) ? HY_NODE_OPEN : HY_NODE_STUCK;
    worker->is_priced_out = n_added == 0 && !hy_master_is_artificial (worker->master);
    if (worker->is_priced_out)
      return HY_NODE_OPEN;
    if (n_added == 0 && !hy_master_raise_penalty (worker->master))
      break;
  }
  return HY_NODE_STUCK;
}
