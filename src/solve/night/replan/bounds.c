#include "solve/night/replan/bounds.h"

#include "evaluate/changes.h"

typedef struct {
  const HyInstance *instance;
  HyRoutingProblem *problem;
  int *nodes; /* the instance's, by the problem's */
  HyMetres fixed_cost;
} Posed;

static Posed
pose (const HyInstance *instance, const HyDirectionJob *job)
{
  Posed posed = { instance, .nodes = g_new0 (int, instance->n_nodes) };

  posed.problem = hy_direction_job_pose (job, posed.nodes, &posed.fixed_cost);
  return posed;
}

static void
posed_clear (Posed *posed)
{
  hy_routing_problem_free (posed->problem);
  g_free (posed->nodes);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Posed, posed_clear)

/* Each node of the earlier problem in the later one; NULL if one is missing. */
static int *
map_nodes (const Posed *earlier, const Posed *later)
{
  const HyNetwork *network = later->instance->scenario->network;
  g_autofree int *point_of = hy_changes_map_points (earlier->instance->scenario->network, network);
  g_autofree int *node_at = g_new0 (int, hy_network_n_points (network) + 1); /* from 1 */
  g_autofree int *node_of = g_new0 (int, earlier->problem->n_nodes);

  for (int v = 0; v < later->problem->n_nodes; v++)
    node_at[later->instance->point_of[later->nodes[v]]] = v + 1;
  for (int v = 0; v < earlier->problem->n_nodes; v++) {
    int point = point_of[earlier->instance->point_of[earlier->nodes[v]]];

    node_of[v] = point != HY_NONE ? node_at[point] - 1 : HY_NONE;
    if (node_of[v] == HY_NONE || (node_of[v] == HY_HUB_NODE) != (v == HY_HUB_NODE))
      return NULL;
  }
  return g_steal_pointer (&node_of);
}

static gboolean
counts_only_cars (const HyRoutingProblem *problem)
{
  return MIN (problem->max_load.millimetres, problem->max_load.kilograms) >= HY_UNLIMITED;
}

/* Leaving out stops or cars may leave a train idle, or without the triangle inequality lengthen its
 * route. And split loads that weigh no more need not divide as well. */
static gboolean
has_harder_rules (const Posed *earlier, const Posed *later, HyDirection direction)
{
  const HyRoutingProblem *easy = earlier->problem, *hard = later->problem;
  gboolean splits = hy_instance_splits_freely (earlier->instance);
  gboolean only_adds_load = !splits && hard->n_nodes == easy->n_nodes;

  if (splits != hy_instance_splits_freely (later->instance) || (splits && !counts_only_cars (easy)))
    return FALSE;
  if (earlier->instance->scenario->train_rules.fleet[direction] > 0 &&
      !(only_adds_load && hard->min_trains == easy->min_trains &&
        hard->max_trains == easy->max_trains))
    return FALSE;
  return (only_adds_load || hard->is_metric) && hy_load_fits (hard->max_load, easy->max_load) &&
         hard->max_length <= easy->max_length && hard->stop_length >= easy->stop_length &&
         hard->train_cost >= easy->train_cost;
}

/* Then any routes for the later problem give some for the earlier that cost no more. */
static gboolean
is_harder (const Posed *earlier, const Posed *later, HyDirection direction)
{
  const HyRoutingProblem *easy = earlier->problem, *hard = later->problem;
  g_autofree int *node_of =
      has_harder_rules (earlier, later, direction) ? map_nodes (earlier, later) : NULL;

  for (int a = 0; node_of != NULL && a < easy->n_nodes; a++) {
    if (!hy_load_fits (easy->loads[a], hard->loads[node_of[a]]))
      return FALSE;
    for (int b = 0; b < a; b++)
      if (hy_routing_distance (easy, a, b) > hy_routing_distance (hard, node_of[a], node_of[b]))
        return FALSE;
  }
  return node_of != NULL;
}

static gboolean
has_bound (const HyResult *earlier, HyDirection direction)
{
  const HyClaim *claim = &earlier->claims.routes[direction];

  return hy_status_has_solution (claim->status) && claim->bound > 0 &&
         (claim->scope & HY_SCOPE_PINS) == 0;
}

void
hy_bounds_inherit (HyRouter *router, const HyInstance *instance, const HyResult *earlier,
                   const HySolveContext *context)
{
  gboolean inbound = instance->wanted[HY_INBOUND] && has_bound (earlier, HY_INBOUND);
  gboolean outbound = instance->wanted[HY_OUTBOUND] && has_bound (earlier, HY_OUTBOUND);
  g_autoptr (HyInstance) before = NULL;

  if (instance->distance != NULL && (inbound || outbound))
    before = hy_instance_new (earlier->scenario, inbound, outbound, NULL);
  if (before == NULL)
    return;
  before->times_by_distance = TRUE; /* no times are wanted */
  hy_instance_measure (before, context);
  for (HyDirection d = 0; before->distance != NULL && d < HY_N_DIRECTIONS; d++) {
    HyDirectionJob *job = before->wanted[d] ? hy_direction_job_new (before, d, NULL) : NULL;

    if (job != NULL) {
      g_auto (Posed) easy = pose (before, job);
      g_auto (Posed) hard = pose (instance, hy_router_job (router, d));

      if (is_harder (&easy, &hard, d))
        hy_direction_job_raise_bound (hy_router_job (router, d),
                                      earlier->claims.routes[d].bound - easy.fixed_cost);
      hy_direction_job_free (job);
    }
  }
}
