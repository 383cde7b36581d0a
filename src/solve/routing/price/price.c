/* Shares the tree and the heuristic among threads. All that they share is touched in turns. */
#include "solve/routing/price/price.h"

#include "solve/base/parallel.h"
#include "solve/routing/bound/lagrange.h"
#include "solve/routing/bound/simple.h"
#include "solve/routing/heuristic/heuristic.h"
#include "solve/routing/price/tree/frontier.h"
#include "solve/routing/price/tree/worker.h"

#define MAX_THREADS 8
#define FIRST_STEPS_PER_NODE 40
#define STEPS_PER_BATCH 1000
#define IDLE_EFFORT 500000
/* The heuristic's effort as a share of the tree's: while it is young or has lately gained, and
 * otherwise. Given routes that it cannot better at first, it is never young. */
#define YOUNG_HEURISTIC_SHARE 0.35
#define STALE_HEURISTIC_SHARE 0.1
/* The first share rises to 1 at this size, where better routes are likelier than a proof. */
#define NODES_BEYOND_PROOF 300.0
#define YOUNG_EFFORT_PER_NODE_CUBED 600
#define PATIENCE 3
/* If the root has no bound after this effort, a thread pauses for the Lagrangian ones. */
#define SLOW_ROOT_EFFORT 400000000
#define LAGRANGE_EFFORT_PER_NODE 1500000
#define LAGRANGE_SHARE_OF_TIME 0.3
/* About what the root takes with a second thread for the heuristic, by the nodes to the power of 4.
 */
#define ROOT_SECONDS 2e-10
/* With more pickups times stops a train, the labels would never end. */
#define MOST_STOP_PAIRS 8192

typedef struct Team Team;

typedef struct {
  Team *team;
  HyWorkClock clock;
  HyWorker *worker;
  HyMetres bound; /* of the node in hand, as of the last turn; or HY_UNLIMITED */
  gint64 heuristic_effort;
} Member;

struct Team {
  const HySolveContext *context;
  HyRoutingSearch *search;
  HyFormulation *formulation;
  HyNeighbourhoods *neighbourhoods;
  HyFrontier *frontier;
  HyMetres stuck_bound;
  gboolean has_lagrangian_bound;
  gint64 start; /* of the work clocks */
  gint64 tree_effort;
  int n_members;
  Member members[MAX_THREADS];

  HyHeuristic *heuristic;
  HyFractionalPlan *guide; /* the latest, until the heuristic takes it; or NULL */
  gboolean heuristic_is_busy;
  gint64 youth; /* an effort */
  gint64 heuristic_effort;
  gint64 heuristic_gain_effort; /* its effort when it last found better routes */
};

static HyMetres
get_cutoff (const Team *team)
{
  HyMetres cost = hy_routing_search_cost (team->search);

  return MIN (cost, team->formulation->ceiling);
}

/* The least bound of the nodes that wait or are in hand. */
static HyMetres
open_bound (const Team *team)
{
  HyMetres bound = hy_frontier_bound (team->frontier);

  for (int m = 0; m < team->n_members; m++)
    bound = MIN (bound, team->members[m].bound);
  return bound;
}

static gint64
own_tree_effort (const Member *member)
{
  return hy_work_done - member->team->start - member->heuristic_effort;
}

/* In a turn. */
static void
exchange (Member *member)
{
  Team *team = member->team;
  HyWorker *worker = member->worker;
  g_autoptr (HyRoutes) found = g_steal_pointer (&worker->found);
  HyMetres bound = open_bound (team);

  if (found != NULL)
    hy_routing_search_offer (team->search, found);
  if (worker->guide != NULL) {
    g_clear_pointer (&team->guide, hy_fractional_plan_free);
    team->guide = g_steal_pointer (&worker->guide);
  }
  worker->cutoff = get_cutoff (team);
  bound = MIN (bound, team->stuck_bound);
  hy_routing_search_raise_bound (
      team->search, bound < worker->cutoff ? bound : hy_routing_search_cost (team->search));
}

static gboolean
heuristic_is_due (const Team *team, gint64 tree_effort)
{
  double young_share =
      CLAMP (pow (team->formulation->n_nodes / NODES_BEYOND_PROOF, 2), YOUNG_HEURISTIC_SHARE, 1);
  gboolean is_promising =
      hy_routing_search_cost (team->search) == HY_UNLIMITED ||
      team->heuristic_effort < team->youth + PATIENCE * team->heuristic_gain_effort;

  return !team->heuristic_is_busy &&
         (double) team->heuristic_effort <
             (is_promising ? young_share : STALE_HEURISTIC_SHARE) * (double) tree_effort;
}

/* Begins and ends in a turn. */
static void
run_heuristic (Member *member)
{
  Team *team = member->team;
  const HyRoutes *best = hy_heuristic_best (team->heuristic);
  gint64 effort = STEPS_PER_BATCH * hy_heuristic_step_work (team->formulation->n_nodes), end;

  if (hy_routing_search_cost (team->search) < (best != NULL ? best->cost : HY_UNLIMITED)) {
    g_autoptr (HyRoutes) better = hy_routing_search_dup_best (team->search);

    hy_heuristic_adopt (team->heuristic, better);
  }
  if (team->guide != NULL)
    hy_heuristic_follow (team->heuristic, g_steal_pointer (&team->guide));
  team->heuristic_is_busy = TRUE;
  hy_work_clock_end_turn (&member->clock);
  /* Paid in advance, so that no other thread waits for it. */
  end = hy_work_done + effort;
  if (hy_work_clock_spend (&member->clock, effort)) {
    end = hy_work_done;
    hy_work_done -= effort;
    hy_heuristic_iterate (team->heuristic, team->context, STEPS_PER_BATCH);
  }
  hy_work_done = end;
  hy_work_clock_begin_turn (&member->clock);
  team->heuristic_is_busy = FALSE;
  team->heuristic_effort += effort;
  member->heuristic_effort += effort;
  best = hy_heuristic_best (team->heuristic);
  if (best != NULL && hy_routing_search_offer (team->search, best)) {
    team->heuristic_gain_effort = team->heuristic_effort;
  }
}

static gboolean
root_is_slow (const Team *team, gint64 effort)
{
  return !team->has_lagrangian_bound && effort > SLOW_ROOT_EFFORT && open_bound (team) == 0;
}

/* The bound paces itself by its effort, and ends early only with its share of the time. */
static HySolveContext
lagrangian_context (const HySolveContext *context, gint64 effort)
{
  HySolveContext share = hy_solve_context_share (context, LAGRANGE_SHARE_OF_TIME);

  if (!share.counts_work) {
    share.counts_work = TRUE;
    share.wall_deadline = share.deadline;
    share.deadline = G_MAXINT64;
  }
  share.deadline = MIN (share.deadline, hy_work_done + effort);
  return share;
}

/* At a fixed price, since its share of the time would make the clocks differ from run to run.
 * Begins and ends in a turn. */
static void
bound_slow_root (Member *member)
{
  Team *team = member->team;
  const HyRoutingProblem *problem = team->formulation->problem;
  gint64 effort = (gint64) LAGRANGE_EFFORT_PER_NODE * problem->n_nodes;
  HySolveContext share = lagrangian_context (team->context, effort);
  g_autoptr (HyRoutingSearch) own = hy_routing_search_new (problem, NULL, NULL);
  gint64 start = hy_work_done, end;
  gboolean goes_on;

  team->has_lagrangian_bound = TRUE;
  hy_routing_search_raise_bound (own, hy_routing_search_bound (team->search));
  hy_work_clock_end_turn (&member->clock);
  goes_on = hy_work_clock_spend (&member->clock, effort);
  end = hy_work_done;
  hy_work_done = start;
  if (goes_on)
    hy_bound_lagrangian (problem, &share, own);
  hy_work_done = end;
  hy_work_clock_begin_turn (&member->clock);
  hy_routing_search_raise_bound (team->search, hy_routing_search_bound (own));
}

/* The root is long, so it looks up now and then; and a lone thread lets the heuristic work. */
static void
sync_root (HyWorker *worker, gpointer data)
{
  Member *member = data;
  Team *team = member->team;

  hy_work_clock_begin_turn (&member->clock);
  member->bound = worker->node->bound;
  if (team->n_members == 1 && root_is_slow (team, own_tree_effort (member)))
    bound_slow_root (member);
  exchange (member);
  while (team->n_members == 1 && !member->clock.stopped &&
         !hy_routing_search_is_settled (team->search) &&
         heuristic_is_due (team, own_tree_effort (member))) {
    run_heuristic (member);
    exchange (member);
  }
  hy_work_clock_end_turn (&member->clock);
}

/* Begins and ends in a turn. */
static void
solve_node (Member *member, HyTreeNode *node)
{
  Team *team = member->team;
  g_autoptr (GPtrArray) children = g_ptr_array_new ();
  g_autoptr (HyRoutes) start = node->depth == 0 ? hy_routing_search_dup_best (team->search) : NULL;
  gint64 effort_before = own_tree_effort (member);
  HyNodeOutcome outcome;

  member->bound = node->bound;
  hy_work_clock_end_turn (&member->clock);
  outcome = hy_worker_solve (member->worker, node, start, children);
  hy_work_clock_begin_turn (&member->clock);
  member->bound = HY_UNLIMITED;
  team->tree_effort += own_tree_effort (member) - effort_before;
  if (outcome == HY_NODE_STUCK) {
    team->stuck_bound = MIN (team->stuck_bound, node->bound);
  }
  for (guint c = 0; c < children->len; c++)
    hy_frontier_push (team->frontier, children->pdata[c]);
}

/* Begins and ends in a turn. */
static void
do_next_job (Member *member)
{
  Team *team = member->team;
  g_autoptr (HyTreeNode) node = NULL;

  if (!heuristic_is_due (team, team->tree_effort))
    node = hy_frontier_pop (team->frontier, member->worker->cutoff);
  if (node != NULL) {
    solve_node (member, node);
  } else if (root_is_slow (team, hy_work_done - team->start)) {
    bound_slow_root (member);
  } else if (!team->heuristic_is_busy) {
    run_heuristic (member);
  } else {
    hy_work_clock_end_turn (&member->clock);
    hy_work_clock_spend (&member->clock, IDLE_EFFORT);
    hy_work_clock_begin_turn (&member->clock);
  }
}

static void
work (int thread, gpointer data)
{
  Team *team = data;
  Member *member = &team->members[thread];
  g_autoptr (HyWorker) worker =
      hy_worker_new (team->formulation, team->neighbourhoods, &member->clock, sync_root, member);

  member->worker = worker;
  hy_work_clock_begin_turn (&member->clock);
  exchange (member);
  while (!member->clock.stopped && !hy_routing_search_is_settled (team->search) &&
         open_bound (team) < worker->cutoff) {
    do_next_job (member);
    exchange (member);
  }
  hy_work_clock_end_turn (&member->clock);
  hy_work_clock_leave (&member->clock, TRUE);
}

gboolean
hy_price_can_solve (const HyRoutingProblem *problem, const HySolveContext *context)
{
  double seconds = ROOT_SECONDS * pow (problem->n_nodes, 4) * (context->threads > 1 ? 1 : 2);

  return problem->n_nodes > 1 && problem->n_nodes <= HY_PRICE_MAX_NODES &&
         hy_solve_context_seconds_left (context) > seconds;
}

static void
run_team (Team *team)
{
  g_autoptr (HyWorkClocks) group = hy_work_clocks_new (team->n_members, TRUE);

  for (int m = 0; m < team->n_members; m++)
    team->members[m] =
        (Member){ team, hy_work_clock_join (group, m, team->context), .bound = HY_UNLIMITED };
  hy_parallel_run (team->n_members, work, NULL, team);
  g_clear_pointer (&team->guide, hy_fractional_plan_free);
}

void
hy_price_solve (const HyRoutingProblem *problem, const HySolveContext *context,
                HyRoutingSearch *search)
{
  /* The heuristic offers to a search of its own, as it works outside the turns. */
  g_autoptr (HyRoutingSearch) drafts = hy_routing_search_new (problem, NULL, NULL);
  g_autoptr (HyHeuristic) heuristic = hy_heuristic_new (problem, drafts, context->seed);
  g_autoptr (HyFrontier) frontier = hy_frontier_new ();
  g_autoptr (HyFormulation) formulation = NULL;
  g_autofree HyNeighbourhoods *neighbourhoods = NULL;
  g_autoptr (HyRoutes) given = hy_routing_search_dup_best (search);
  gint64 n = problem->n_nodes, youth = YOUNG_EFFORT_PER_NODE_CUBED * n * n * n;
  const HyRoutes *first;

  hy_heuristic_adopt (heuristic, given);
  hy_heuristic_iterate (heuristic, context, (gint64) FIRST_STEPS_PER_NODE * problem->n_nodes);
  first = hy_heuristic_best (heuristic);
  if (first != NULL && !hy_routing_search_offer (search, first))
    youth = 0;
  if (first != NULL && problem->n_nodes * problem->n_nodes / first->n_routes > MOST_STOP_PAIRS)
    return;
  formulation = hy_formulation_new (problem, first != NULL ? first->cost
                                                           : 2 * hy_routing_search_bound (search));
  if (first != NULL)
    formulation->max_trains = hy_bound_most_trains (problem, first->cost);
  if (formulation->min_trains > formulation->max_trains) {
    hy_routing_search_raise_bound (search, HY_UNLIMITED);
    return;
  }
  neighbourhoods = hy_neighbourhoods_new (formulation);
  hy_frontier_push (frontier, hy_node_new_root (formulation));
  run_team (&(Team){
      .context = context,
      .search = search,
      .formulation = formulation,
      .neighbourhoods = neighbourhoods,
      .frontier = frontier,
      .stuck_bound = HY_UNLIMITED,
      .start = hy_work_done,
      .n_members = hy_lp_is_thread_safe () ? CLAMP (context->threads, 1, MAX_THREADS) : 1,
      .heuristic = heuristic,
      .youth = youth,
  });
}
