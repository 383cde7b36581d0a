#include "solve/routing/cut/program.h"

HyEdgeProgram *
hy_edge_program_new (const HyCircuits *circuits)
{
  HyEdgeProgram *program = g_new (HyEdgeProgram, 1);
  const HyRoutingProblem *problem = circuits->problem;

  program->circuits = circuits;
  program->lp = hy_lp_new ();
  program->edges = g_array_new (FALSE, FALSE, sizeof (HyCircuitEdge));
  program->inequalities = g_ptr_array_new_with_free_func (hy_inequality_unref);
  program->edges_from = g_ptr_array_new_with_free_func ((GDestroyNotify) g_array_unref);
  program->columns = g_array_new (FALSE, FALSE, sizeof (int));
  program->is_member = g_new0 (gboolean, circuits->gadget + 1);
  for (int node = 0; node <= circuits->gadget; node++) {
    int degree = hy_circuits_is_pickup (circuits, node) ? 2 : 0;

    hy_lp_add_row (program->lp, degree, degree, 0, NULL, NULL);
    g_ptr_array_add (program->edges_from, g_array_new (FALSE, FALSE, sizeof (int)));
  }
  /* The hub and the gadget each have an edge to a pickup for every train. */
  hy_lp_add_column (program->lp, (double) problem->train_cost, problem->min_trains,
                    problem->max_trains, 2, (int[]){ HY_CIRCUIT_HUB, circuits->gadget },
                    (double[]){ -1, -1 });
  hy_lp_set_integer (program->lp, 0);
  return program;
}

void
hy_edge_program_free (HyEdgeProgram *program)
{
  hy_lp_free (program->lp);
  g_array_unref (program->edges);
  g_ptr_array_unref (program->inequalities);
  g_ptr_array_unref (program->edges_from);
  g_array_unref (program->columns);
  g_free (program->is_member);
  g_free (program);
}

int
hy_edge_program_find (const HyEdgeProgram *program, HyCircuitEdge edge)
{
  const GArray *from = program->edges_from->pdata[edge.a];

  for (guint k = 0; k < from->len; k++) {
    int e = g_array_index (from, int, k);

    if (g_array_index (program->edges, HyCircuitEdge, e).b == edge.b)
      return e + 1;
  }
  return HY_NONE;
}

gboolean
hy_edge_program_add_edge (HyEdgeProgram *program, HyCircuitEdge edge)
{
  GArray *rows = g_array_set_size (program->columns, 0);
  int e = (int) program->edges->len;

  if (!hy_circuits_allow (program->circuits, edge) ||
      hy_edge_program_find (program, edge) != HY_NONE)
    return FALSE;
  g_array_append_val (rows, edge.a);
  g_array_append_val (rows, edge.b);
  for (guint k = 0; k < program->inequalities->len; k++) {
    int row = hy_edge_program_first_inequality (program) + (int) k;

    if (hy_inequality_has_edge (program->inequalities->pdata[k], edge))
      g_array_append_val (rows, row);
  }
  hy_lp_add_column (program->lp, (double) hy_circuits_length (program->circuits, edge), 0, 1,
                    (int) rows->len, (int *) rows->data, NULL);
  hy_lp_set_integer (program->lp, e + 1);
  g_array_append_val (program->edges, edge);
  g_array_append_val (program->edges_from->pdata[edge.a], e);
  return TRUE;
}

void
hy_edge_program_add_routes (HyEdgeProgram *program, const HyRoutes *routes)
{
  g_autoptr (GArray) edges = NULL;

  if (routes == NULL)
    return;
  edges = hy_circuits_from_routes (program->circuits, routes);
  for (guint e = 0; e < edges->len; e++)
    hy_edge_program_add_edge (program, g_array_index (edges, HyCircuitEdge, e));
}

static void
list_columns_within (HyEdgeProgram *program, const int *nodes, int n)
{
  for (int k = 0; k < n; k++)
    program->is_member[nodes[k]] = TRUE;
  /* The nodes ascend, and an edge leads to a higher one. */
  for (int k = 0; k < n; k++) {
    const GArray *from = program->edges_from->pdata[nodes[k]];

    for (guint j = 0; j < from->len; j++) {
      int column = g_array_index (from, int, j) + 1;

      if (program->is_member[g_array_index (program->edges, HyCircuitEdge, column - 1).b])
        g_array_append_val (program->columns, column);
    }
    program->is_member[nodes[k]] = FALSE;
  }
}

const GArray *
hy_edge_program_columns_of (HyEdgeProgram *program, const HyInequality *inequality)
{
  const int *nodes = inequality->nodes;

  g_array_set_size (program->columns, 0);
  if (inequality->kind == HY_INEQUALITY_SET) {
    list_columns_within (program, nodes, inequality->n_nodes);
    return program->columns;
  }
  for (int k = 1; k < inequality->n_nodes; k++) {
    int column = hy_edge_program_find (program, hy_circuit_edge (nodes[k - 1], nodes[k]));

    if (column != HY_NONE)
      g_array_append_val (program->columns, column);
  }
  return program->columns;
}

void
hy_edge_program_add_inequality (HyEdgeProgram *program, HyInequality *inequality)
{
  const GArray *columns = hy_edge_program_columns_of (program, inequality);

  hy_lp_add_row (program->lp, -INFINITY, inequality->limit, (int) columns->len,
                 (int *) columns->data, NULL);
  g_ptr_array_add (program->inequalities, hy_inequality_ref (inequality));
}

void
hy_edge_program_drop_slack (HyEdgeProgram *program)
{
  int first = hy_edge_program_first_inequality (program), n_rows = hy_lp_n_rows (program->lp);
  g_autofree gboolean *doomed = g_new0 (gboolean, n_rows);

  for (int row = n_rows - 1; row >= first; row--) {
    doomed[row] = hy_lp_row_is_basic (program->lp, row);
    if (doomed[row])
      g_ptr_array_remove_index (program->inequalities, row - first);
  }
  hy_lp_delete_rows (program->lp, doomed);
}

HySupport *
hy_edge_program_support (const HyEdgeProgram *program, const double *values)
{
  return hy_support_new (program->circuits, (HyCircuitEdge *) program->edges->data, values + 1,
                         (int) program->edges->len);
}

double *
hy_edge_program_values_of (const HyEdgeProgram *program, const HyRoutes *routes)
{
  g_autoptr (GArray) edges = hy_circuits_from_routes (program->circuits, routes);
  g_autofree double *values = g_new0 (double, program->edges->len + 1);

  values[0] = routes->n_routes;
  for (guint e = 0; e < edges->len; e++) {
    int column = hy_edge_program_find (program, g_array_index (edges, HyCircuitEdge, e));

    if (column == HY_NONE)
      return NULL;
    values[column] = 1;
  }
  return g_steal_pointer (&values);
}
