#include "solve/routing/routing.h"

#include "solve/routing/bound/lagrange.h"
#include "solve/routing/bound/simple.h"
#include "solve/routing/heuristic/heuristic.h"
#include "solve/routing/price/price.h"

/* Of a lone thread's time; the heuristic gets the rest. */
#define BOUND_SHARE 0.3
/* Where greedy routes are infeasible, the heuristic gets this long even past the deadline. */
#define LAST_RESORT_SECONDS 0.03
#define LAST_RESORT_STEPS_PER_NODE 100

typedef struct {
  const HyRoutingProblem *problem;
  HySolveContext context;
  HyRoutingSearch *search;
} Task;

static void
raise_lagrangian_bounds (const Task *task, const HySolveContext *context)
{
  HySolveContext first_part = hy_solve_context_share (context, 0.8);

  hy_bound_by_walks (task->problem, &first_part, task->search);
  hy_bound_by_spanning_trees (task->problem, context, task->search);
}

static void
run_heuristic (const Task *task)
{
  g_autoptr (HyHeuristic) heuristic =
      hy_heuristic_new (task->problem, task->search, task->context.seed);

  hy_heuristic_run (heuristic, &task->context);
}

static gpointer
bound_then_help (gpointer data)
{
  const Task *task = data;

  raise_lagrangian_bounds (task, &task->context);
  if (!hy_solve_context_should_stop (&task->context))
    run_heuristic (task);
  return NULL;
}

/* For what is beyond a proof: the best routes and the best bound that the time allows. */
static void
approximate (const Task *task)
{
  Task leader = *task, helper = *task;

  if (task->context.threads > 1) {
    GThread *thread;

    leader.context.threads--;
    helper.context.threads = 1;
    helper.context.seed = ~task->context.seed;
    thread = g_thread_new ("bound", bound_then_help, &helper);
    run_heuristic (&leader);
    g_thread_join (thread);
  } else {
    g_autoptr (HyHeuristic) heuristic =
        hy_heuristic_new (task->problem, task->search, task->context.seed);
    HySolveContext share = hy_solve_context_share (&task->context, BOUND_SHARE);

    raise_lagrangian_bounds (task, &share);
    hy_heuristic_run (heuristic, &task->context);
  }
}

static void
find_any_routes (const Task *task)
{
  g_autoptr (HyHeuristic) heuristic =
      hy_heuristic_new (task->problem, task->search, task->context.seed);
  HySolveContext grace = hy_solve_context_for (LAST_RESORT_SECONDS);

  if (hy_heuristic_best (heuristic) == NULL)
    hy_heuristic_iterate (heuristic, &grace,
                          (gint64) LAST_RESORT_STEPS_PER_NODE * task->problem->n_nodes);
}

void
hy_routing_solve (const HyRoutingProblem *problem, const HySolveContext *context,
                  HyRoutingSearch *search)
{
  Task task = { problem, *context, search };

  hy_routing_search_raise_bound (search, hy_bound_simple (problem));
  if (hy_routing_search_is_settled (search))
    return;
  if (context->method == HY_METHOD_HEURISTIC)
    run_heuristic (&task);
  else if (hy_price_can_solve (problem))
    hy_price_solve (problem, context, search);
  if (!hy_routing_search_is_settled (search) && !hy_solve_context_should_stop (context))
    approximate (&task);
  if (hy_routing_search_status (search) == HY_STATUS_UNKNOWN)
    find_any_routes (&task);
}
