/* A row that all feasible circuits satisfy: some edges sum to at most `limit`. It is stated on
 * nodes, so it also covers edges that the program does not have yet. Immutable and counted. */
#pragma once

#include "solve/routing/cut/support.h"

typedef enum {
  /* All edges among the nodes. By the degree rows, "at most |S| - r within S" is the report's
   * "at least 2r leaving S", with fewer entries. */
  HY_INEQUALITY_SET,
  /* The edges between consecutive nodes. */
  HY_INEQUALITY_PATH,
} HyInequalityKind;

typedef struct {
  HyInequalityKind kind;
  int limit;
  int n_nodes;
  int nodes[]; /* ascending in a set */
} HyInequality;

HyInequality *hy_inequality_new (HyInequalityKind kind, const int *nodes, int n, int limit);
HyInequality *hy_inequality_ref (HyInequality *inequality);
void hy_inequality_unref (gpointer inequality);
guint hy_inequality_hash (gconstpointer inequality);
gboolean hy_inequality_equal (gconstpointer a, gconstpointer b);

gboolean hy_inequality_has_edge (const HyInequality *inequality, HyCircuitEdge edge);
/* How far the point is above the limit. */
double hy_inequality_violation (const HyInequality *inequality, const HySupport *support);
