#include "solve/split/tree.h"

#include <math.h>

#include "solve/split/counting.h"

typedef struct {
  HyMetres bound;
  GArray *decisions; /* HySplitRow; shared and never changed */
  GArray *solution;  /* NULL until it is solved */
  guint64 solve;     /* which of the master's gave that */
  gboolean is_whole;
} Branch;

struct HySplitForest {
  HyRoutingProblem *metric;
  HySplitMaster *master;
  HyMetres highest; /* of the cheapest plan in any tree that has plans */
  guint64 n_solves;
};

struct HySplitTree {
  HySplitForest *forest;
  HyMetres known;
  int *deadlines;
  GQueue open; /* Branch, by rising bound */
};

/* With the shortest ways between all nodes, no route is longer than it was. */
static HyRoutingProblem *
metric_closure (const HyRoutingProblem *problem)
{
  HyRoutingProblem *closure = g_memdup2 (problem, sizeof *problem);
  int n = problem->n_nodes;

  closure->loads = g_memdup2 (problem->loads, sizeof *problem->loads * n);
  closure->distance = g_memdup2 (problem->distance, sizeof *problem->distance * n * n);
  closure->is_metric = TRUE;
  for (int via = 0; via < n && !problem->is_metric; via++)
    for (int a = 0; a < n; a++)
      for (int b = 0; b < n; b++)
        closure->distance[a * n + b] = (gint32) MIN (hy_routing_distance (closure, a, b),
                                                     hy_routing_distance (closure, a, via) +
                                                         hy_routing_distance (closure, via, b));
  return closure;
}

/* If there are routes at all, some cost no more. Where only their number counts, cars can be
 * exchanged until trains and stations form a forest, which limits the stops; else each car may need
 * its own. A leg is no longer than its way over the hub. */
static HyMetres
highest_cost (const HyRoutingProblem *problem, const HySplitClock *clock)
{
  HyLoad total = hy_split_total_load (problem);
  gboolean only_cars_count = clock == NULL && total.millimetres <= problem->max_load.millimetres &&
                             total.kilograms <= problem->max_load.kilograms;
  int trains = hy_split_most_trains (problem);
  int stops = only_cars_count ? trains + problem->n_nodes : total.cars;
  HyMetres farthest = 0;

  for (int v = 1; v < problem->n_nodes; v++)
    farthest = MAX (farthest, hy_routing_distance (problem, 0, v));
  return trains * problem->train_cost + stops * (2 * farthest + problem->stop_length);
}

HySplitForest *
hy_split_forest_new (const HyRoutingProblem *problem, const HySplitClock *clock, HyMetres enough)
{
  HySplitForest *forest = g_new0 (HySplitForest, 1);

  forest->metric = metric_closure (problem);
  forest->highest = highest_cost (forest->metric, clock);
  forest->master = hy_split_master_new (forest->metric, clock, MIN (enough, forest->highest + 1));
  return forest;
}

void
hy_split_forest_free (HySplitForest *forest)
{
  hy_split_master_free (forest->master);
  hy_routing_problem_free (forest->metric);
  g_free (forest);
}

static void
branch_free (gpointer data)
{
  Branch *branch = data;

  g_array_unref (branch->decisions);
  g_clear_pointer (&branch->solution, g_array_unref);
  g_free (branch);
}

static int
compare_bounds (gconstpointer a, gconstpointer b, gpointer data)
{
  return hy_compare_metres (&((const Branch *) a)->bound, &((const Branch *) b)->bound);
}

/* Takes the decisions. */
static Branch *
branch_new (HyMetres bound, GArray *decisions)
{
  return g_memdup2 (&(Branch){ bound, decisions }, sizeof (Branch));
}

static Branch *
least_branch (const HySplitTree *tree)
{
  return tree->open.head->data;
}

HySplitTree *
hy_split_tree_new (HySplitForest *forest, HyMetres known)
{
  HySplitTree *tree = g_rc_box_new0 (HySplitTree);

  *tree = (HySplitTree){ forest, known };
  g_queue_push_tail (&tree->open, branch_new (0, g_array_new (FALSE, FALSE, sizeof (HySplitRow))));
  return tree;
}

HySplitTree *
hy_split_tree_narrow (const HySplitTree *tree, const int *deadlines)
{
  HySplitTree *narrow = g_rc_box_new0 (HySplitTree);

  *narrow = (HySplitTree){ tree->forest, tree->known,
                           g_memdup2 (deadlines, sizeof (int) * tree->forest->metric->n_nodes) };
  for (const GList *link = tree->open.head; link != NULL; link = link->next) {
    const Branch *branch = link->data;

    g_queue_push_tail (&narrow->open, branch_new (branch->bound, g_array_ref (branch->decisions)));
  }
  return narrow;
}

HySplitTree *
hy_split_tree_ref (HySplitTree *tree)
{
  return g_rc_box_acquire (tree);
}

static void
clear_tree (gpointer data)
{
  HySplitTree *tree = data;

  g_queue_clear_full (&tree->open, branch_free);
  g_free (tree->deadlines);
}

void
hy_split_tree_unref (HySplitTree *tree)
{
  g_rc_box_release_full (tree, clear_tree);
}

HyMetres
hy_split_tree_bound (const HySplitTree *tree)
{
  HyMetres bound = MAX (tree->known, least_branch (tree)->bound);

  return bound > tree->forest->highest ? HY_UNLIMITED : bound;
}

const int *
hy_split_tree_deadlines (const HySplitTree *tree)
{
  return tree->deadlines;
}

const GArray *
hy_split_tree_solution (const HySplitTree *tree)
{
  return least_branch (tree)->solution;
}

static gboolean
solve (HySplitTree *tree, Branch *branch, HyMetres enough, const HySolveContext *context)
{
  HySplitMaster *master = tree->forest->master;

  g_clear_pointer (&branch->solution, g_array_unref);
  branch->solve = ++tree->forest->n_solves;
  hy_split_master_enter_branch (master, branch->decisions, tree->deadlines);
  if (!hy_split_master_solve (master, enough, context, &branch->bound))
    return FALSE;
  if (branch->bound < enough)
    branch->solution = g_array_ref (hy_split_master_solution (master));
  return TRUE;
}

static void
open_child (HySplitTree *tree, const Branch *parent, HySplitRow decision)
{
  GArray *decisions = g_array_append_val (g_array_copy (parent->decisions), decision);

  g_queue_insert_sorted (&tree->open, branch_new (parent->bound, decisions), compare_bounds, NULL);
}

gboolean
hy_split_tree_grow (HySplitTree *tree, HyMetres enough, const HySolveContext *context)
{
  Branch *branch = least_branch (tree);
  gboolean is_at_hand = branch->solution != NULL && branch->solve == tree->forest->n_solves;
  gboolean was_solved = branch->solution != NULL, goes_on = TRUE;
  HySplitRow choice;

  if (branch->is_whole || hy_solve_context_should_stop (context))
    return FALSE;
  g_queue_pop_head (&tree->open);
  if (!is_at_hand)
    goes_on = solve (tree, branch, MIN (enough, tree->forest->highest + 1), context);
  if (was_solved && branch->solution != NULL) {
    branch->is_whole = !hy_split_master_choose_branch (tree->forest->master, context, &choice);
    if (!branch->is_whole) {
      open_child (tree, branch, (HySplitRow){ choice.count, -INFINITY, choice.lower });
      open_child (tree, branch, (HySplitRow){ choice.count, choice.upper, INFINITY });
      branch_free (branch);
      return TRUE;
    }
  }
  g_queue_insert_sorted (&tree->open, branch, compare_bounds, NULL);
  return goes_on;
}
