/* What a program's duals say about all edges, also those that it lacks. So the program stays small
 * where the complete graph would not fit in memory, and the bound is true all the same. */
#pragma once

#include "solve/routing/cut/program.h"

typedef struct {
  HyCircuitEdge edge;
  double reduced_cost;
} HyPricedEdge;

typedef struct {
  double bound;     /* on the cost of all feasible routes */
  GArray *cheapest; /* HyPricedEdge by reduced cost */
  double left_out;  /* routes with any other edge cost at least `bound` plus this */
} HyEdgePrices;

/* Lists up to `most` edges whose reduced cost is below `ceiling`, which is not negative. Any duals
 * will do, and NULL ones are zero. Returns NULL if the context says stop. */
HyEdgePrices *hy_edge_prices_new (const HyEdgeProgram *program, const double *duals, double ceiling,
                                  int most, const HySolveContext *context);
void hy_edge_prices_free (HyEdgePrices *prices);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyEdgePrices, hy_edge_prices_free)

/* The least whole cost that a computed bound allows, with a margin for rounding errors. */
HyMetres hy_round_edge_bound (double bound);
