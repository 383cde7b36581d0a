/* A round of cuts. */
#include "solve/routing/price/cuts/cuts.h"
#include "solve/routing/price/tree/worker.h"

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

/* Cheap means first; subset rows join in when those tail off. */
gboolean
hy_worker_tighten (HyWorker *worker, HyCutProgress *progress)
{
  double objective = hy_master_objective (worker->master);
  g_autoptr (HySolution) solution = hy_master_solution (worker->master);
  double gap = MIN ((double) worker->cutoff - progress->objective, WIDEST_GAP * objective);
  gboolean is_root = worker->node->depth == 0, changed;

  if (objective - progress->objective <= (is_root ? ROOT_WEAK_SHARE : WEAK_SHARE) * gap) {
    progress->n_weak_rounds += progress->uses_subsets;
    progress->uses_subsets = TRUE;
  }
  progress->objective = objective;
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

gboolean
hy_worker_cut_roughly (HyWorker *worker)
{
  g_autoptr (HySolution) solution = hy_master_solution (worker->master);

  forbid_cycles (worker, solution);
  return add_rows (worker, hy_cuts_find_capacity (solution, worker->clock)) > 0;
}
