/* A fractional solution of the master. */
#pragma once

#include "solve/routing/price/master/row.h"

#define HY_NEGLIGIBLE_VALUE 1e-6

typedef struct {
  const HyFormulation *formulation;
  int n_columns; /* those in use */
  HyColumn **columns;
  double *values;
  double *flows; /* see hy_solution_flow() */
} HySolution;

HySolution *hy_solution_new (const HyFormulation *formulation, const GPtrArray *columns,
                             const double *values);
void hy_solution_free (HySolution *solution);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HySolution, hy_solution_free)

double hy_solution_activity (const HySolution *solution, const HyRow *row);
/* Takes the elementary columns in the order of their values, as long as they share no pickup.
 * Returns them as routes if they serve every pickup, else NULL. */
HyRoutes *hy_solution_round (const HySolution *solution);

/* Between two pickups, in both directions together. */
static inline double
hy_solution_flow (const HySolution *solution, int a, int b)
{
  return solution->flows[a * solution->formulation->n_nodes + b];
}
