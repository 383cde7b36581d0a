/* The method's two stages, and what they share. */
#pragma once

#include "solve/routing/cut/prices.h"
#include "solve/routing/cut/separation.h"
#include "solve/routing/heuristic/heuristic.h"

typedef struct {
  const HyCircuits *circuits;
  const HySolveContext *context;
  HyRoutingSearch *search;
  HyHeuristic *heuristic; /* holds the best routes */
  HyCutPool *pool;
  int max_edges;      /* in the tree; beyond it there is a bound, but perhaps no proof */
  int steps_per_node; /* that the heuristic takes beside the tree */
} HyCutRun;

/* Adds edges and inequalities to an empty program until its bound stalls. Says whether the
 * program is solved, and so has duals. */
gboolean hy_cut_solve_root (const HyCutRun *run, HyEdgeProgram *root);
/* Branches and cuts over the edges that the duals, which may be NULL, leave to better routes. */
void hy_cut_search_tree (const HyCutRun *run, const HyEdgeProgram *root, const double *duals);
