/* The two-index model (2.2.1) over some of the edges.
 *
 * Column 0 is the number of trains, and column e + 1 is edge e. A row for each node fixes its
 * degree, and the inequalities follow. */
#pragma once

#include "solve/lp/lp.h"
#include "solve/routing/cut/inequality.h"

typedef struct {
  const HyCircuits *circuits;
  HyLp *lp;
  GArray *edges;           /* HyCircuitEdge */
  GPtrArray *inequalities; /* HyInequality */
  GPtrArray *edges_from;   /* for each node, a GArray of int: the edges whose `a` it is */
  GArray *columns;         /* int: scratch */
  gboolean *is_member;     /* scratch, all FALSE between calls */
} HyEdgeProgram;

HyEdgeProgram *hy_edge_program_new (const HyCircuits *circuits);
void hy_edge_program_free (HyEdgeProgram *program);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyEdgeProgram, hy_edge_program_free)

/* The edge's column, or HY_NONE. */
int hy_edge_program_find (const HyEdgeProgram *program, HyCircuitEdge edge);
/* Ignores an edge that it has, or that no route can use. Says whether it added it. */
gboolean hy_edge_program_add_edge (HyEdgeProgram *program, HyCircuitEdge edge);
/* NULL is ignored. */
void hy_edge_program_add_routes (HyEdgeProgram *program, const HyRoutes *routes);
void hy_edge_program_add_inequality (HyEdgeProgram *program, HyInequality *inequality);
/* Deletes the inequalities that the last solve did not need. */
void hy_edge_program_drop_slack (HyEdgeProgram *program);

/* The int columns of a row; valid until the next call on the program. */
const GArray *hy_edge_program_columns_of (HyEdgeProgram *program, const HyInequality *inequality);
HySupport *hy_edge_program_support (const HyEdgeProgram *program, const double *values);
/* A value for each column, or NULL if the program lacks one of the routes' edges. */
double *hy_edge_program_values_of (const HyEdgeProgram *program, const HyRoutes *routes);

static inline int
hy_edge_program_first_inequality (const HyEdgeProgram *program)
{
  return program->circuits->gadget + 1;
}
