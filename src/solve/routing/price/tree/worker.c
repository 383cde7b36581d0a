/* The cutting loop of a node, and its children. */
#include "solve/routing/price/tree/worker.h"

#include "solve/routing/price/cuts/cuts.h"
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
#define SUBSET_CUTS_PER_ROUND 90
#define MAX_SUBSET_CUTS 240
/* Subset rows slow the labelling down, so none are added once it takes this long. */
#define SLOW_PRICING_EFFORT 100000000
/* A round of cuts is weak if it closes less than this share of the gap. */
#define WEAK_SHARE 0.08
#define MAX_WEAK_ROUNDS 1
/* All nodes profit from the root, so it is more patient. */
#define ROOT_WEAK_SHARE 0.03
#define ROOT_MAX_WEAK_ROUNDS 2
/* Without a plan, a gap this large a share of the bound stands in. */
#define WIDEST_GAP 0.05
/* Arcs are fixed again when the gap has shrunk to this share. It takes ten times as long as
 * pricing, so unless that is quick it also waits for a gap below the mean dual less a stop. */
#define REFIX_SHARE 0.7
#define QUICK_REFIX_SHARE 0.85
#define QUICK_PRICING_EFFORT 2000000

typedef struct {
  double bound; /* before the last round */
  gboolean uses_subsets;
  int n_weak_rounds;
} Progress;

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

/* Takes the array, and returns its length. */
static int
add_rows (HyWorker *worker, GArray *rows)
{
  g_autoptr (GArray) owned = rows;

  for (guint r = 0; r < owned->len; r++)
    hy_master_add_row (worker->master, &g_array_index (owned, HyRow, r));
  return (int) owned->len;
}

static int
count_subset_rows (const GArray *rows)
{
  int count = 0;

  for (guint r = 0; r < rows->len; r++)
    count += hy_row_has_memory (&g_array_index (rows, HyRow, r));
  return count;
}

static int
add_subset_cuts (HyWorker *worker, const HySolution *solution)
{
  const GArray *rows = hy_master_rows (worker->master);
  int room = MAX_SUBSET_CUTS - count_subset_rows (rows);
  gboolean has_pool = worker->node->pool != NULL;

  if (room <= 0 || (!has_pool && worker->pricing_effort > SLOW_PRICING_EFFORT))
    return 0;
  return add_rows (worker, hy_cuts_find_subsets (solution, rows, MIN (room, SUBSET_CUTS_PER_ROUND),
                                                 has_pool, worker->clock));
}

static int
add_shared_cuts (HyWorker *worker, const HySolution *solution)
{
  int room = HY_MAX_SUBSET_ROWS - count_subset_rows (hy_master_rows (worker->master));

  if (worker->node->pool == NULL)
    return 0;
  return add_rows (worker, hy_cuts_find_shared (solution, room, worker->clock));
}

static gboolean
forbid_cycles (HyWorker *worker, const HySolution *solution)
{
  if (worker->node->depth > 0 || worker->pricing_effort > SLOW_PRICING_EFFORT ||
      !hy_neighbourhoods_forbid_cycles (worker->neighbourhoods, solution))
    return FALSE;
  hy_master_restrict (worker->master, hy_neighbourhoods_allow, worker->neighbourhoods);
  return TRUE;
}

/* Cheap means first; subset rows join in when those tail off. Returns whether it did anything. */
static gboolean
tighten (HyWorker *worker, Progress *progress)
{
  double objective = hy_master_objective (worker->master);
  g_autoptr (HySolution) solution = hy_master_solution (worker->master);
  double gap = MIN ((double) worker->cutoff - progress->bound, WIDEST_GAP * objective);
  gboolean is_root = worker->node->depth == 0, changed;

  if (objective - progress->bound <= (is_root ? ROOT_WEAK_SHARE : WEAK_SHARE) * gap) {
    progress->n_weak_rounds += progress->uses_subsets;
    progress->uses_subsets = TRUE;
  }
  progress->bound = objective;
  if (progress->n_weak_rounds >= (is_root ? ROOT_MAX_WEAK_ROUNDS : MAX_WEAK_ROUNDS))
    return FALSE;
  changed = forbid_cycles (worker, solution);
  changed |= add_rows (worker, hy_cuts_find_capacity (solution, worker->clock)) > 0;
  changed |= add_shared_cuts (worker, solution) > 0;
  progress->uses_subsets |= !changed;
  if (progress->uses_subsets)
    changed |= add_subset_cuts (worker, solution) > 0;
  return changed;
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

/* Returns FALSE if the simplex was stopped or has failed. */
static gboolean
tidy (HyWorker *worker, HySmoother *smoother, double gap)
{
  g_autoptr (GArray) values = NULL;

  if (!hy_master_shrink (worker->master, SPARE_COLUMNS, gap, TRUE))
    return FALSE;
  note_guide (worker);
  values = hy_master_duals (worker->master);
  hy_smoother_reset (smoother, values);
  return TRUE;
}

/* After cuts, from the duals before them. */
static void
settle (HyWorker *worker, const GArray *values)
{
  int n = worker->formulation->n_nodes;

  if (n * n > RESTLESS_STOP_PAIRS * worker->formulation->min_trains && worker->node->depth == 0 &&
      worker->node->pool == NULL && worker->cutoff < worker->formulation->ceiling)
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
    g_autoptr (HySolution) solution = NULL;
    g_autoptr (GArray) values = NULL;

    if (outcome != HY_NODE_OPEN || hy_work_done > max_effort)
      return outcome;
    if (!tidy (worker, smoother, INFINITY))
      return HY_NODE_STUCK;
    solution = hy_master_solution (worker->master);
    values = hy_master_duals (worker->master);
    forbid_cycles (worker, solution);
    if (add_rows (worker, hy_cuts_find_capacity (solution, worker->clock)) == 0)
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

/* Between rounds of cuts, exact pricing is wasted unless arcs are to be fixed. */
static HyNodeOutcome
price_round (HyWorker *worker, HySmoother *smoother, gboolean is_last)
{
  if (!is_last) {
    HyNodeOutcome outcome = hy_worker_generate_columns (worker, smoother, HY_PRICE_BY_BEAMS);

    if (outcome != HY_NODE_OPEN || worker->is_priced_out ||
        !is_fixing_due (worker, (double) worker->cutoff - hy_master_objective (worker->master)))
      return outcome;
  }
  return hy_worker_generate_columns (worker, smoother, HY_PRICE_EXACTLY);
}

static HyNodeOutcome
cut (HyWorker *worker, HySmoother *smoother)
{
  HyTreeNode *node = worker->node;
  Progress progress = { -INFINITY, node->depth > 0 };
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
      progress = (Progress){ -INFINITY, TRUE };
      worker->pricing_effort = 0;
    }
    /* The reductions can leave the master short of routes. */
    if (hy_master_is_artificial (worker->master))
      continue;
    values = hy_master_duals (worker->master);
    /* If they have moved its optimum, pricing must see the new duals before any branching. */
    is_last = !tighten (worker, &progress);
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
