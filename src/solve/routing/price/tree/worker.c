/* The cutting loop of a node, and its children. */
#include "solve/routing/price/tree/worker.h"

#include "solve/routing/price/master/box.h"

#define SPARE_COLUMNS 300
/* As shares of the mean dual: around a guess, and around the duals before a round of cuts. */
#define FIRST_BOX 0.05
#define LATER_BOX 0.02
/* With fewer nodes, the duals settle soon, and a narrow box would only hold them up. */
#define LARGE_MASTER 90
/* Nor do they need one after cuts, with fewer nodes times stops a train. */
#define RESTLESS_STOP_PAIRS 1300
#define ROUGH_ROUNDS 3
#define ROUGH_EFFORT_PER_PAIR 20000
/* The root's bound is renewed when cuts have closed this share of the gap above it. */
#define STALE_BOUND_SHARE 0.25
/* Arcs are fixed again when the gap has shrunk to this share. It takes ten times as long as
 * pricing, so unless that is quick it also waits for a gap below the mean dual less a stop. */
#define REFIX_SHARE 0.7
#define QUICK_REFIX_SHARE 0.85
#define QUICK_PRICING_EFFORT 2000000

typedef struct {
  const HyRow *pair;
  int n_visits;
} Exclusion;

HyWorker *
hy_worker_new (const HyFormulation *formulation, HyNeighbourhoods *neighbourhoods,
               HyWorkClock *clock, HyWorkerSyncFunc sync, gpointer sync_data)
{
  HyWorker *worker = g_new0 (HyWorker, 1);

  *worker = (HyWorker){ formulation, neighbourhoods, clock, sync, sync_data };
  worker->duals = hy_duals_new (formulation);
  worker->pricer = hy_pricer_new (neighbourhoods, worker->duals, clock);
  worker->core = hy_core_new (formulation);
  worker->brancher = hy_brancher_new (formulation);
  worker->cutoff = formulation->ceiling;
  return worker;
}

void
hy_worker_free (HyWorker *worker)
{
  hy_brancher_free (worker->brancher);
  hy_core_free (worker->core);
  g_clear_pointer (&worker->guide, hy_fractional_plan_free);
  hy_pricer_free (worker->pricer);
  hy_duals_free (worker->duals);
  hy_routes_free (worker->found);
  g_free (worker);
}

/* Returns FALSE if the simplex was stopped or has failed. */
static gboolean
tidy (HyWorker *worker, HySmoother *smoother, double gap)
{
  g_autoptr (GArray) values = NULL;

  if (!hy_master_shrink (worker->master, SPARE_COLUMNS, gap, TRUE))
    return FALSE;
  values = hy_master_duals (worker->master);
  hy_smoother_reset (smoother, values);
  return TRUE;
}

/* After cuts, from the duals before them. */
static void
settle (HyWorker *worker, const GArray *values)
{
  int n = worker->formulation->n_nodes;

  if (n > LARGE_MASTER && n * n > RESTLESS_STOP_PAIRS * worker->formulation->min_trains &&
      worker->node->depth == 0 && worker->node->pool == NULL &&
      worker->cutoff < worker->formulation->ceiling)
    hy_worker_approach (worker, (const double *) values->data, LATER_BOX);
}

/* The root's first capacity cuts move the duals far, so exact pricing between them is wasted. But
 * only that gives a bound, so a slow root does not put it off. */
static HyNodeOutcome
cut_roughly (HyWorker *worker, HySmoother *smoother)
{
  int n = worker->formulation->n_nodes;
  gint64 max_effort = hy_work_done + (gint64) ROUGH_EFFORT_PER_PAIR * n * n;

  for (int round = 0; round < ROUGH_ROUNDS; round++) {
    HyNodeOutcome outcome = hy_worker_generate_columns (worker, smoother, HY_PRICE_ROUGHLY);
    g_autoptr (GArray) values = NULL;

    if (outcome != HY_NODE_OPEN || hy_work_done > max_effort)
      return outcome;
    if (!tidy (worker, smoother, INFINITY))
      return HY_NODE_STUCK;
    values = hy_master_duals (worker->master);
    if (!hy_worker_cut_roughly (worker))
      break;
    settle (worker, values);
  }
  return HY_NODE_OPEN;
}

static gboolean
is_fixing_due (const HyWorker *worker, double gap)
{
  double mean_dual = (double) worker->cutoff / worker->formulation->n_nodes -
                     (double) worker->formulation->problem->stop_length;

  if (worker->pricing_effort < QUICK_PRICING_EFFORT)
    return gap < QUICK_REFIX_SHARE * worker->node->fixed_gap;
  return gap < MIN (REFIX_SHARE * worker->node->fixed_gap, mean_dual);
}

/* Between rounds of cuts, exact pricing is wasted unless it leads to fixing, or to a far better
 * bound for a search that may be stopped in the root. */
static gboolean
is_exact_pricing_due (const HyWorker *worker)
{
  double gap = (double) worker->cutoff - hy_master_objective (worker->master);
  double proved_gap = (double) (worker->cutoff - worker->node->bound);

  return is_fixing_due (worker, gap) ||
         (worker->node->depth == 0 && gap < (1 - STALE_BOUND_SHARE) * proved_gap);
}

static HyNodeOutcome
price_round (HyWorker *worker, HySmoother *smoother, gboolean is_last)
{
  if (!is_last) {
    HyNodeOutcome outcome = hy_worker_generate_columns (worker, smoother, HY_PRICE_BY_BEAMS);

    if (outcome != HY_NODE_OPEN || worker->is_priced_out || !is_exact_pricing_due (worker))
      return outcome;
  }
  return hy_worker_generate_columns (worker, smoother, HY_PRICE_EXACTLY);
}

static HyNodeOutcome
cut (HyWorker *worker, HySmoother *smoother)
{
  HyTreeNode *node = worker->node;
  HyCutProgress progress = { -INFINITY, node->depth > 0 };
  gboolean is_last = FALSE;

  while (TRUE) {
    HyNodeOutcome outcome = price_round (worker, smoother, is_last);
    gboolean had_pool = node->pool != NULL;
    g_autoptr (GArray) values = NULL;
    double gap, objective;

    if (outcome != HY_NODE_OPEN)
      return outcome;
    objective = hy_master_objective (worker->master);
    gap = worker->is_priced_out ? hy_worker_gap (worker) : (double) worker->cutoff - objective;
    if (worker->is_priced_out && (had_pool || is_fixing_due (worker, gap))) {
      hy_worker_reduce (worker);
      node->fixed_gap = gap;
    }
    if (!tidy (worker, smoother, gap))
      return HY_NODE_STUCK;
    if (node->pool != NULL && !had_pool) {
      progress = (HyCutProgress){ -INFINITY, TRUE };
      worker->pricing_effort = 0;
    }
    /* The reductions can leave the master short of routes. */
    if (hy_master_is_artificial (worker->master))
      continue;
    values = hy_master_duals (worker->master);
    /* If they have moved its optimum, pricing must see the new duals before any branching. */
    is_last = !hy_worker_tighten (worker, &progress);
    if (is_last && worker->is_priced_out && hy_master_objective (worker->master) < objective + 1)
      return HY_NODE_OPEN;
    if (!is_last)
      settle (worker, values);
  }
}

static gboolean
differs_in_visits (const HyColumn *column, gconstpointer data)
{
  const Exclusion *exclusion = data;
  int n_visits = hy_bits_intersect (&column->visited, &exclusion->pair->members) +
                 hy_bits_share_several (&column->visited, &exclusion->pair->members);

  return n_visits != exclusion->n_visits;
}

static HyTreeNode *
make_child (HyWorker *worker, const HyBranch *branch, int side)
{
  HyTreeNode *child = hy_node_new_child (worker->node);
  HyRow row = branch->row;

  child->estimate = branch->estimates[side];
  child->master = hy_master_save (worker->master);
  if (row.kind == HY_ROW_SUBSET) {
    Exclusion exclusion = { &row, side == 0 ? 2 : 1 };
    g_autoptr (GBytes) pool = child->pool;

    child->pool = hy_pool_exclude (pool, &row.members, exclusion.n_visits);
    hy_master_state_restrict (child->master, differs_in_visits, &exclusion);
  } else {
    row.lower = side == 0 ? -INFINITY : branch->split + 1;
    row.upper = side == 0 ? branch->split : INFINITY;
    hy_master_state_add_row (child->master, &row);
  }
  return child;
}

static HyNodeOutcome
split (HyWorker *worker, GPtrArray *children)
{
  HyBranch branch;

  if (!hy_brancher_choose (worker->brancher, worker->master, worker->cutoff,
                           worker->node->pool != NULL, &branch))
    return HY_NODE_STUCK;
  for (int side = 0; side < 2; side++)
    g_ptr_array_add (children, make_child (worker, &branch, side));
  return HY_NODE_CLOSED;
}

HyNodeOutcome
hy_worker_solve (HyWorker *worker, HyTreeNode *node, const HyRoutes *start, GPtrArray *children)
{
  const HyFormulation *formulation = worker->formulation;
  g_autoptr (HyMaster) master =
      node->master != NULL ? hy_master_new_from_state (formulation, worker->clock, node->master)
                           : hy_master_new (formulation, worker->clock);
  g_autoptr (HySmoother) smoother = hy_smoother_new ();
  HyNodeOutcome outcome;

  worker->node = node;
  worker->master = master;
  if (start != NULL) {
    g_autoptr (GPtrArray) columns = hy_column_array_from_routes (formulation, start);
    g_autofree double *guess = hy_dual_box_guess_centre (formulation, start);

    hy_master_add_columns (master, columns);
    hy_worker_approach (worker, guess,
                        FIRST_BOX * MAX (1, pow ((double) LARGE_MASTER / formulation->n_nodes, 3)));
  }
  outcome = node->depth == 0 ? cut_roughly (worker, smoother) : HY_NODE_OPEN;
  if (outcome == HY_NODE_OPEN)
    outcome = cut (worker, smoother);
  if (outcome == HY_NODE_OPEN)
    outcome = split (worker, children);
  worker->node = NULL;
  worker->master = NULL;
  return outcome;
}
