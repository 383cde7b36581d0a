/* For each pickup and each weight, the cheapest walks to it from the hub that weigh no more. A walk
 * may return to a pickup, but not while it stays near it (an ng-route). */
#pragma once

#include "solve/base/context.h"
#include "solve/routing/problem.h"

#define HY_MAX_WALK_STOPS 160
/* At this width, a walk only never turns straight back, which is three times as quick. */
#define HY_NARROWEST_WIDTH 2

typedef struct HyWalkTable HyWalkTable;

/* NULL if it was stopped, or if too many pickups fit a train. */
HyWalkTable *hy_walk_table_new (const HyRoutingProblem *problem, const HySolveContext *context);
void hy_walk_table_free (HyWalkTable *table);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyWalkTable, hy_walk_table_free)

/* The part of a train that a pickup weighs. */
double hy_walk_table_share (const HyWalkTable *table, int node);
/* With more, fewer walks have cycles, and a fill takes longer. */
void hy_walk_table_set_width (HyWalkTable *table, int n_walks);

/* A walk costs its distance and the `tolls` of its stops. Unless `on_all_arcs`, it keeps to a core
 * of promising arcs. Returns FALSE if it was stopped. */
gboolean hy_walk_table_fill (HyWalkTable *table, const double *tolls, gboolean on_all_arcs,
                             const HySolveContext *context);
/* After a fill on all arcs, no feasible route with this last stop costs less. May be INFINITY. */
double hy_walk_table_cost (const HyWalkTable *table, int last_stop);
/* Writes that walk from its last stop backwards, and returns the number of stops. */
int hy_walk_table_trace (const HyWalkTable *table, int last_stop, int *stops);
void hy_walk_table_join_core (HyWalkTable *table, int tail, int head);
