/* The table and its core of arcs. */
#include "solve/routing/bound/walk-table-private.h"
#include "solve/routing/bound/weights.h"

#define CORE_NEIGHBOURS 10
/* A train runs outwards anyway, so this share of an arc's progress does not count against it. */
#define PROGRESS_REBATE 0.6

void
hy_walk_table_join_core (HyWalkTable *table, int tail, int head)
{
  GArray *core = table->cores->pdata[head];
  Arc arc = { tail, (float) hy_routing_distance (table->problem, head, tail) };

  for (guint a = 0; a < core->len; a++) {
    if (g_array_index (core, Arc, a).tail == tail)
      return;
  }
  arc.blocker = neighbour_bit (table, tail, head);
  for (guint half = 0; half < 16; half++) {
    arc.carried[0][half] = carry (table, half, tail, head);
    arc.carried[1][half] = carry (table, half << 4, tail, head);
  }
  g_array_append_val (core, arc);
}

static void
start_core (HyWalkTable *table, int head, gint32 *scores)
{
  const HyRoutingProblem *problem = table->problem;
  const gint32 *distances = hy_routing_distances (problem, head);
  float rebate = (float) PROGRESS_REBATE;
  g_autofree int *tails = g_new (int, CORE_NEIGHBOURS + 1);
  int found;

  /* Halved, so that the sum fits. */
  for (int tail = 0; tail < problem->n_nodes; tail++)
    scores[tail] = distances[tail] / 2 + (gint32) (rebate / 2 * (float) problem->distance[tail]);
  found = hy_nearest_pickups (scores, problem->n_nodes, head, NULL, tails, CORE_NEIGHBOURS + 1);
  for (int k = 1; k < found; k++)
    hy_walk_table_join_core (table, tails[k], head);
}

HyWalkTable *
hy_walk_table_new (const HyRoutingProblem *problem, const HySolveContext *context)
{
  g_autoptr (HyWalkTable) table = g_new0 (HyWalkTable, 1);
  g_autofree gint32 *scores = g_new (gint32, problem->n_nodes);
  int n = problem->n_nodes;

  table->problem = problem;
  table->weights = g_new0 (int, n);
  table->neighbours = g_malloc0_n (n, sizeof *table->neighbours);
  table->cores = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  table->capacity = hy_weigh_pickups (problem, table->weights);
  if (table->capacity > HY_MAX_WALK_STOPS || n > G_MAXUINT16)
    return NULL;
  for (int node = 0; node < n; node++) {
    if (hy_solve_context_should_stop (context))
      return NULL;
    hy_nearest_pickups (hy_routing_distances (problem, node), n, node, NULL,
                        table->neighbours[node], N_NEIGHBOURS + 1);
    g_ptr_array_add (table->cores, g_array_new (FALSE, FALSE, sizeof (Arc)));
  }
  for (int node = 1; node < n; node++) {
    hy_work_done += (gint64) 5 * n;
    if (hy_solve_context_should_stop (context))
      return NULL;
    start_core (table, node, scores);
  }
  table->order = g_new (int, n);
  for (int weight = 1, k = 0; k < n - 1; weight++) {
    for (int node = 1; node < n; node++) {
      if (table->weights[node] == weight)
        table->order[k++] = node;
    }
  }
  table->least = g_new0 (float, state_at (table, table->capacity + 1, 0));
  table->districts = hy_districts_new (problem);
  table->cheapest = g_new0 (float, (gsize) (table->capacity + 1) * table->districts->n);
  hy_walk_table_set_width (table, HY_NARROWEST_WIDTH);
  return g_steal_pointer (&table);
}

void
hy_walk_table_free (HyWalkTable *table)
{
  g_free (table->weights);
  g_free (table->order);
  g_free (table->neighbours);
  g_ptr_array_unref (table->cores);
  g_free (table->walks);
  g_free (table->least);
  g_clear_pointer (&table->districts, hy_districts_free);
  g_free (table->cheapest);
  g_free (table);
}

double
hy_walk_table_share (const HyWalkTable *table, int node)
{
  return (double) table->weights[node] / table->capacity;
}

void
hy_walk_table_set_width (HyWalkTable *table, int n_walks)
{
  table->width = CLAMP (n_walks, HY_NARROWEST_WIDTH, MAX_WIDTH);
  g_free (table->walks);
  table->walks = g_new (Walk, state_at (table, table->capacity + 1, 0) * table->width);
}
