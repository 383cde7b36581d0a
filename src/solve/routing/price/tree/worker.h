/* One thread's tools for solving nodes: column generation, cuts, reductions and branching. */
#pragma once

#include "solve/routing/heuristic/fractional-plan.h"
#include "solve/routing/price/master/smoother.h"
#include "solve/routing/price/pricing/core.h"
#include "solve/routing/price/pricing/pool.h"
#include "solve/routing/price/tree/branching.h"
#include "solve/routing/price/tree/node.h"

typedef struct HyWorker HyWorker;

/* Passes on the worker's `found`, its `guide` and its node's bound, and updates its `cutoff`. */
typedef void (*HyWorkerSyncFunc) (HyWorker *worker, gpointer data);

struct HyWorker {
  const HyFormulation *formulation;
  HyNeighbourhoods *neighbourhoods; /* shared; only the root changes them */
  HyWorkClock *clock;
  HyWorkerSyncFunc sync;
  gpointer sync_data;
  HyDuals *duals;
  HyPricer *pricer;
  HyCore *core;
  HyBrancher *brancher;

  HyMetres cutoff;         /* only cheaper plans are of interest */
  HyRoutes *found;         /* a plan that lowered the cutoff, or NULL */
  HyFractionalPlan *guide; /* the last solved master, until it is passed on; or NULL */

  /* While a node is being solved. */
  HyTreeNode *node;
  HyMaster *master;
  double bound;           /* from `duals`, after the last exact pricing */
  gint64 pricing_effort;  /* of that pricing */
  gboolean is_priced_out; /* that pricing found nothing for the master as it stands */
  int n_core_searches;    /* since the last on all arcs */
};

typedef enum {
  HY_NODE_OPEN,   /* the master is solved, and there is more to do */
  HY_NODE_CLOSED, /* it has no plan below the cutoff, or has passed them on to its children */
  HY_NODE_STUCK,  /* stopped, or beyond the pricing's or the simplex's means; its bound holds */
} HyNodeOutcome;

typedef enum {
  HY_PRICE_ROUGHLY,  /* until the core runs dry */
  HY_PRICE_BY_BEAMS, /* until all beams do; further if that is quick, or if a bound is needed */
  HY_PRICE_EXACTLY,  /* without beams, to the end */
} HyThoroughness;

typedef struct {
  double objective; /* before the last round of cuts */
  gboolean uses_subsets;
  int n_weak_rounds;
} HyCutProgress;

HyWorker *hy_worker_new (const HyFormulation *formulation, HyNeighbourhoods *neighbourhoods,
                         HyWorkClock *clock, HyWorkerSyncFunc sync, gpointer sync_data);
void hy_worker_free (HyWorker *worker);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyWorker, hy_worker_free)

/* Closes the node or gets stuck. `start` gives the root its first columns, and may be NULL. */
HyNodeOutcome hy_worker_solve (HyWorker *worker, HyTreeNode *node, const HyRoutes *start,
                               GPtrArray *children);

/* The steps of hy_worker_solve(). */

/* Finds most of the columns that the master needs, with its duals kept in a box. The `width` is a
 * share of the mean dual. */
void hy_worker_approach (HyWorker *worker, const double *centre, double width);
/* Solves the master over the routes that pricing finds. Exact pricing raises the node's bound. */
HyNodeOutcome hy_worker_generate_columns (HyWorker *worker, HySmoother *smoother,
                                          HyThoroughness thoroughness);
/* Both cut the solved master's solution off, and return whether they did; the first by capacity
 * cuts alone, the second unless the last rounds have gained too little. */
gboolean hy_worker_cut_roughly (HyWorker *worker);
gboolean hy_worker_tighten (HyWorker *worker, HyCutProgress *progress);
/* Once it is priced out: drops arcs or routes by their reduced costs, and tries to list the rest.
 */
void hy_worker_reduce (HyWorker *worker);
/* No route of a plan below the cutoff has a reduced cost as high as this. */
double hy_worker_gap (const HyWorker *worker);
