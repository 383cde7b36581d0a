#include "solve/routing/price/master/solution.h"

static void
insert_by_value (HySolution *solution, HyColumn *column, double value)
{
  int place = solution->n_columns++;

  for (; place > 0 && solution->values[place - 1] < value; place--) {
    solution->columns[place] = solution->columns[place - 1];
    solution->values[place] = solution->values[place - 1];
  }
  solution->columns[place] = hy_column_ref (column);
  solution->values[place] = value;
}

HySolution *
hy_solution_new (const HyFormulation *formulation, const GPtrArray *columns, const double *values)
{
  HySolution *solution = g_new0 (HySolution, 1);
  int n = formulation->n_nodes;

  solution->formulation = formulation;
  solution->columns = g_new (HyColumn *, columns->len);
  solution->values = g_new (double, columns->len);
  solution->flows = g_new0 (double, n *n);
  for (guint c = 0; c < columns->len; c++) {
    HyColumn *column = columns->pdata[c];

    if (values[c] <= HY_NEGLIGIBLE_VALUE)
      continue;
    insert_by_value (solution, column, values[c]);
    for (int k = 1; k < column->n_stops; k++) {
      solution->flows[column->stops[k - 1] * n + column->stops[k]] += values[c];
      solution->flows[column->stops[k] * n + column->stops[k - 1]] += values[c];
    }
  }
  return solution;
}

void
hy_solution_free (HySolution *solution)
{
  for (int c = 0; c < solution->n_columns; c++)
    hy_column_unref (solution->columns[c]);
  g_free (solution->columns);
  g_free (solution->values);
  g_free (solution->flows);
  g_free (solution);
}

double
hy_solution_activity (const HySolution *solution, const HyRow *row)
{
  double activity = 0;

  for (int c = 0; c < solution->n_columns; c++)
    activity += solution->values[c] * hy_row_coefficient (row, solution->columns[c]);
  return activity;
}

HyRoutes *
hy_solution_round (const HySolution *solution)
{
  const HyRoutingProblem *problem = solution->formulation->problem;
  g_autoptr (HyRoutes) routes = hy_routes_new (problem);
  HyBits served = { 0 };

  for (int c = 0; c < solution->n_columns; c++) {
    const HyColumn *column = solution->columns[c];
    int stops[HY_PRICE_MAX_NODES];

    if (!column->is_elementary || hy_bits_intersect (&served, &column->visited))
      continue;
    hy_bits_unite (&served, &column->visited);
    for (int k = 0; k < column->n_stops; k++)
      stops[k] = column->stops[k];
    hy_routes_add (routes, problem, stops, column->n_stops);
  }
  return hy_routes_are_feasible (routes, problem) ? g_steal_pointer (&routes) : NULL;
}
