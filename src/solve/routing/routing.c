#include "solve/routing/routing.h"

#include "solve/routing/bound/lagrange.h"
#include "solve/routing/bound/simple.h"
#include "solve/routing/cut/cut.h"
#include "solve/routing/heuristic/heuristic.h"
#include "solve/routing/price/price.h"

/* Shares of the time left: for the bounds, if the heuristic waits for them; and of that, for the
 * first of them. */
#define BOUND_SHARE 0.3
#define WALKS_SHARE 0.8
/* Beyond this size, column generation may take seconds to give its first bound. */
#define QUICK_ROOT_NODES 120
/* Where greedy routes are infeasible, the heuristic gets this long even past the deadline. */
#define LAST_RESORT_SECONDS 0.03
#define LAST_RESORT_STEPS_PER_NODE 100

typedef struct {
  const HyRoutingProblem *problem;
  const HySolveContext *context;
  HyRoutingSearch *search;
  HyHeuristic *heuristic; /* made on demand */
} Task;

static HyHeuristic *
start_heuristic (Task *task)
{
  if (task->heuristic == NULL)
    task->heuristic = hy_heuristic_new (task->problem, task->search, task->context->seed);
  return task->heuristic;
}

static void
raise_lagrangian_bounds (const Task *task, double share_of_time)
{
  HySolveContext both = hy_solve_context_share (task->context, share_of_time);
  HySolveContext first = hy_solve_context_share (&both, WALKS_SHARE);

  hy_bound_by_walks (task->problem, &first, task->search);
  hy_bound_by_spanning_trees (task->problem, &both, task->search);
}

static gpointer
bound_then_lend_thread (gpointer data)
{
  const Task *task = data;

  raise_lagrangian_bounds (task, 1);
  hy_heuristic_lend_thread (task->heuristic);
  return NULL;
}

/* For what is beyond a proof: the best routes and the best bound that the time allows. */
static void
approximate (Task *task)
{
  HyHeuristic *heuristic = start_heuristic (task);
  HySolveContext remaining = *task->context;
  GThread *thread = NULL;

  if (remaining.threads > 1) {
    remaining.threads--;
    thread = g_thread_new ("bound", bound_then_lend_thread, task);
  } else {
    raise_lagrangian_bounds (task, BOUND_SHARE);
  }
  hy_heuristic_run (heuristic, &remaining);
  if (thread != NULL)
    g_thread_join (thread);
}

static void
prove_by_pricing (Task *task)
{
  if (task->problem->n_nodes > QUICK_ROOT_NODES) {
    start_heuristic (task);
    raise_lagrangian_bounds (task, BOUND_SHARE);
  }
  hy_price_solve (task->problem, task->context, task->search);
}

static void
find_any_routes (Task *task)
{
  HyHeuristic *heuristic = start_heuristic (task);
  HySolveContext grace = hy_solve_context_for (LAST_RESORT_SECONDS);

  if (hy_heuristic_best (heuristic) == NULL)
    hy_heuristic_iterate (heuristic, &grace,
                          (gint64) LAST_RESORT_STEPS_PER_NODE * task->problem->n_nodes);
}

void
hy_routing_solve (const HyRoutingProblem *problem, const HySolveContext *context,
                  HyRoutingSearch *search)
{
  Task task = { problem, context, search };

  hy_routing_search_raise_bound (search, hy_bound_simple (problem));
  if (hy_routing_search_is_settled (search))
    return;
  if (context->method == HY_METHOD_HEURISTIC || problem->n_nodes == 1)
    hy_heuristic_run (start_heuristic (&task), context);
  else if (context->method == HY_METHOD_CUT)
    hy_cut_solve (problem, context, search);
  else if (hy_price_can_solve (problem))
    prove_by_pricing (&task);
  if (!hy_routing_search_is_settled (search) && !hy_solve_context_should_stop (context))
    approximate (&task);
  if (hy_routing_search_status (search) == HY_STATUS_UNKNOWN)
    find_any_routes (&task);
  g_clear_pointer (&task.heuristic, hy_heuristic_free);
}
