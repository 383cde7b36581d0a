/* Open routes are a spanning tree in which no pickup has more than two edges, and the hub has one
 * for each train. Those limits are priced, as in Held and Karp's bound. */
#include "solve/routing/bound/ascent.h"
#include "solve/routing/bound/lagrange.h"
#include "solve/routing/bound/simple.h"

#include <math.h>

#define MAX_ROUNDS 1500
#define WORK_PER_EDGE 2
/* It gives up if it is still below this share of the known bound after the trial rounds. */
#define TRIAL_ROUNDS 20
#define HOPELESS_SHARE 0.85

typedef struct {
  int node, parent;
  double price;
  double cost; /* of its cheapest edge to the tree */
} Outsider;

/* Prim's algorithm. Adds to `degrees`, and returns the tree's priced cost; NAN if stopped. */
static double
span (const HyRoutingProblem *problem, const HySolveContext *context, const double *prices,
      double *degrees)
{
  int n_outside = problem->n_nodes - 1, newest = 0;
  g_autofree Outsider *outsiders = g_new (Outsider, (guint) n_outside);
  double total = 0;

  for (int k = 0; k < n_outside; k++)
    outsiders[k] = (Outsider){ k + 1, 0, prices[k + 1], INFINITY };
  while (n_outside > 0) {
    const gint32 *distances = hy_routing_distances (problem, newest);
    double base = prices[newest] + (newest == 0 ? (double) problem->train_cost : 0);
    double least = INFINITY;
    Outsider *nearest = outsiders;

    hy_work_done += WORK_PER_EDGE * n_outside;
    if (hy_solve_context_should_stop (context))
      return NAN;
    for (Outsider *outsider = outsiders; outsider < outsiders + n_outside; outsider++) {
      double cost = base + distances[outsider->node] + outsider->price;

      if (cost < outsider->cost) {
        outsider->cost = cost;
        outsider->parent = newest;
      }
      if (outsider->cost < least) {
        least = outsider->cost;
        nearest = outsider;
      }
    }
    newest = nearest->node;
    total += nearest->cost;
    degrees[newest]++;
    degrees[nearest->parent]++;
    *nearest = outsiders[--n_outside];
  }
  return total;
}

static double
evaluate (const HyRoutingProblem *problem, const HySolveContext *context, int fewest_trains,
          const double *prices, double *excess)
{
  double value = (double) (problem->stop_length * (problem->n_nodes - 1));

  for (int node = 0; node < problem->n_nodes; node++) {
    int degree = node > 0 ? 2 : prices[0] > 0 ? problem->max_trains : fewest_trains;

    excess[node] = -degree;
    value -= degree * prices[node];
  }
  return value + span (problem, context, prices, excess);
}

void
hy_bound_by_spanning_trees (const HyRoutingProblem *problem, const HySolveContext *context,
                            HyRoutingSearch *search)
{
  g_autoptr (HyAscent) ascent = hy_ascent_new (problem->n_nodes, 0);
  g_autofree double *excess = g_new0 (double, problem->n_nodes);
  int fewest_trains = hy_bound_fewest_trains (problem);

  ascent->trial[0] = -(double) problem->train_cost;
  for (int round = 0; round < MAX_ROUNDS && !hy_ascent_has_converged (ascent); round++) {
    double value = evaluate (problem, context, fewest_trains, ascent->trial, excess);

    if (isnan (value) || hy_routing_search_is_settled (search))
      return;
    hy_ascent_report (ascent, value, excess);
    hy_raise_priced_bound (search, ascent->value, ascent->centre, ascent->n);
    if (round == TRIAL_ROUNDS &&
        ascent->value < HOPELESS_SHARE * (double) hy_routing_search_bound (search))
      return;
  }
}
