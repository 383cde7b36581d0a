#include "solve/night/routes/direction.h"

#include "solve/night/routes/fleet.h"
#include "solve/night/routes/obstacles.h"
#include "solve/night/routes/pins.h"
#include "solve/night/timetable/cars.h"
#include "solve/routing/routing.h"
#include "solve/split/bound.h"

struct HyDirectionJob {
  const HyInstance *instance;
  HyDirection direction;
  HyPlan *fixed; /* the trains set aside */
  HyClaim claim; /* its scope, and any reason why there can be no routes */
  HyMetres fixed_cost;
  int n_pinned;
  HyMetres pinned_cost;
  HyCargo *cargo;    /* what the pinned trains leave */
  int fewest, most;  /* trains in all, by counting alone */
  int *pickup_nodes; /* the instance's node of each of the problem's */
  HyRoutingProblem *problem;
  HyRoutingSearch *search; /* NULL if there is nothing to search for */
  HyMetres split_bound;    /* without the pinned trains; HY_UNLIMITED if there are no routes */
  int working_fleet;       /* one with routes, where the fixed one has none; or HY_NONE */
  gboolean has_run;
  HyPlan *offered; /* or NULL */
  HyMetres offered_cost;
};

static int
fleet_of (const HyDirectionJob *job)
{
  return job->instance->scenario->train_rules.fleet[job->direction];
}

static void
add_direct_train (const HyDirectionJob *job, int node, const HyTrainload *trainload)
{
  hy_plan_add_train (job->fixed, job->direction, NULL);
  hy_cargo_add_stop (job->cargo, job->fixed, node, trainload);
}

static int
count_full_trains (const HyDirectionJob *job, int node)
{
  return (int) hy_cargo_trainloads (job->cargo, node)->len -
         (hy_cargo_rest (job->cargo, node) != NULL);
}

static HyMetres
direct_cost (const HyInstance *instance, int node)
{
  return instance->traffic->hub_distance[instance->point_of[node]] + instance->stop_length +
         instance->train_cost;
}

static void
count_trains (HyDirectionJob *job)
{
  const HyInstance *instance = job->instance;
  HyLoad load = { 0 };
  int stops = 0;

  job->n_pinned = hy_plan_n_trains (job->fixed);
  for (int t = 0; t < job->n_pinned; t++)
    job->pinned_cost +=
        hy_pins_train_length (instance, hy_plan_train (job->fixed, t)) + instance->train_cost;
  job->fixed_cost = job->pinned_cost;
  for (int v = 1; v < instance->n_nodes; v++) {
    load = hy_load_add (load, hy_cargo_load (job->cargo, v));
    stops += (int) hy_cargo_trainloads (job->cargo, v)->len;
  }
  job->fewest = job->n_pinned + hy_load_trains_needed (load, instance->traffic->max_load);
  job->most = job->n_pinned + (hy_instance_splits_freely (instance) ? load.cars : stops);
}

static void
add_full_trains (HyDirectionJob *job)
{
  for (int v = 1; v < job->instance->n_nodes; v++)
    for (int k = 0; k < count_full_trains (job, v); k++) {
      add_direct_train (job, v,
                        &g_array_index (hy_cargo_trainloads (job->cargo, v), HyTrainload, k));
      job->fixed_cost += direct_cost (job->instance, v);
    }
}

static HyRoutingProblem *
pose (const HyDirectionJob *job, gboolean only_pickups, int *nodes)
{
  g_autofree HyLoad *loads = g_new0 (HyLoad, job->instance->n_nodes);

  for (int v = 1; v < job->instance->n_nodes; v++)
    if (!only_pickups)
      loads[v] = hy_cargo_load (job->cargo, v);
    else if (hy_cargo_rest (job->cargo, v) != NULL)
      loads[v] = hy_cargo_rest (job->cargo, v)->load;
  return hy_instance_pose (job->instance, job->direction, loads,
                           only_pickups ? hy_plan_n_trains (job->fixed) : job->n_pinned, nodes);
}

HyRoutingProblem *
hy_direction_job_pose (const HyDirectionJob *job, int *nodes, HyMetres *fixed_cost)
{
  gboolean splits = hy_instance_splits_freely (job->instance);

  *fixed_cost = splits ? job->pinned_cost : job->fixed_cost;
  return pose (job, !splits, nodes);
}

void
hy_direction_job_raise_bound (HyDirectionJob *job, HyMetres bound)
{
  if (hy_instance_splits_freely (job->instance))
    job->split_bound = MAX (job->split_bound, bound);
  else if (job->search != NULL)
    hy_routing_search_raise_bound (job->search, bound);
}

/* Without a context, only by counting. */
static void
raise_split_bound (HyDirectionJob *job, const HySolveContext *context)
{
  g_autoptr (HyRoutingProblem) whole = pose (job, FALSE, NULL);
  HyMetres cost = hy_direction_job_cost (job), bound;

  if (whole->n_nodes == 1 || hy_direction_job_is_impossible (job))
    return;
  bound =
      context == NULL
          ? hy_split_bound_quick (whole)
          : hy_split_bound (whole, cost < HY_UNLIMITED ? cost - job->pinned_cost : cost, context);
  job->split_bound = MAX (job->split_bound, bound);
}

static gboolean
fleet_can_serve (const HyDirectionJob *job)
{
  const HyRoutingProblem *problem = job->problem;

  return fleet_of (job) == 0 ||
         (fleet_of (job) >= job->fewest && problem->min_trains < problem->n_nodes &&
          problem->min_trains >= MIN (1, problem->n_nodes - 1));
}

/* Under free splitting the full trains are only a guess, and may themselves be too long. */
static gboolean
full_trains_fit (const HyDirectionJob *job)
{
  const HyInstance *instance = job->instance;

  for (int v = 1; v < instance->n_nodes; v++)
    if (count_full_trains (job, v) > 0 &&
        direct_cost (instance, v) - instance->train_cost > job->problem->max_length)
      return FALSE;
  return TRUE;
}

static void
start_search (HyDirectionJob *job)
{
  job->pickup_nodes = g_new0 (int, job->instance->n_nodes);
  job->problem = pose (job, TRUE, job->pickup_nodes);
  if (fleet_of (job) == 0)
    job->problem->max_trains = job->problem->n_nodes - 1;
  job->search = hy_routing_search_new (job->problem, NULL, NULL);
  if (!fleet_can_serve (job) || !full_trains_fit (job)) {
    hy_routing_search_raise_bound (job->search, HY_UNLIMITED);
  } else if (job->problem->n_nodes == 1) {
    g_autoptr (HyRoutes) none = hy_routes_new (job->problem);

    hy_routing_search_offer (job->search, none);
  }
}

/* Without the distances between stations, each gets a train of its own. */
static void
settle_for_direct_trains (HyDirectionJob *job)
{
  HyMetres cost = job->fixed_cost;

  for (int v = 1; v < job->instance->n_nodes; v++)
    if (hy_cargo_rest (job->cargo, v) != NULL) {
      add_direct_train (job, v, hy_cargo_rest (job->cargo, v));
      cost += direct_cost (job->instance, v);
    }
  job->claim.bound = job->fewest * job->instance->train_cost;
  if (job->claim.scope == 0 &&
      (fleet_of (job) == 0 || fleet_of (job) == hy_plan_n_trains (job->fixed)))
    hy_direction_job_offer (job, job->fixed, cost);
}

HyDirectionJob *
hy_direction_job_new (const HyInstance *instance, HyDirection direction, const HyPlan *pins)
{
  HyDirectionJob *job = g_new0 (HyDirectionJob, 1);

  job->instance = instance;
  job->direction = direction;
  job->fixed = hy_plan_new (instance->scenario);
  job->fixed->routed[direction] = TRUE;
  job->claim = HY_NO_CLAIM;
  job->working_fleet = HY_NONE;
  job->offered_cost = HY_UNLIMITED;
  job->cargo = hy_cargo_new (instance, direction);

  /* First without the pins, so that they are not blamed for a fault of the night's own. */
  if (!hy_obstacles_check_stations (instance, direction, &job->claim) ||
      (pins != NULL && !hy_pins_apply (pins, job->cargo, job->fixed, &job->claim)))
    return job;
  count_trains (job);
  add_full_trains (job);
  if (instance->distance == NULL) {
    settle_for_direct_trains (job);
  } else {
    start_search (job);
    if (hy_instance_splits_freely (instance))
      raise_split_bound (job, NULL);
  }
  return job;
}

void
hy_direction_job_free (HyDirectionJob *job)
{
  g_clear_pointer (&job->search, hy_routing_search_free);
  g_clear_pointer (&job->problem, hy_routing_problem_free);
  g_clear_pointer (&job->offered, hy_plan_unref);
  hy_plan_unref (job->fixed);
  g_free (job->claim.reason);
  hy_cargo_free (job->cargo);
  g_free (job->pickup_nodes);
  g_free (job);
}

gboolean
hy_direction_job_is_open (HyDirectionJob *job)
{
  if (job->search == NULL)
    return FALSE;
  /* A fleet ruled out by counting still wants a run, to find the one to recommend. */
  return !hy_routing_search_is_settled (job->search) ||
         (!job->has_run && hy_direction_job_cost (job) == HY_UNLIMITED);
}

gboolean
hy_direction_job_is_impossible (HyDirectionJob *job)
{
  if (job->offered != NULL)
    return FALSE;
  if (job->search == NULL)
    return job->claim.status == HY_STATUS_INFEASIBLE;
  if (hy_instance_splits_freely (job->instance))
    return job->split_bound == HY_UNLIMITED ||
           (fleet_of (job) > 0 && (fleet_of (job) < job->fewest || fleet_of (job) > job->most));
  return hy_routing_search_status (job->search) == HY_STATUS_INFEASIBLE;
}

static int
find_working_fleet (const HyDirectionJob *job, const HySolveContext *context)
{
  int trains;

  if (fleet_of (job) > job->most && (job->most == 0 || job->problem->is_metric))
    return job->most;
  trains = hy_fleet_find_working (job->problem, job->search, context);
  return trains != HY_NONE ? hy_plan_n_trains (job->fixed) + trains : HY_NONE;
}

void
hy_direction_job_run (HyDirectionJob *job, const HySolveContext *context)
{
  if (!hy_routing_search_is_settled (job->search))
    hy_routing_solve (job->problem, context, job->search);
  if (fleet_of (job) > 0 && hy_direction_job_cost (job) == HY_UNLIMITED && full_trains_fit (job))
    job->working_fleet = find_working_fleet (job, context);
  job->has_run = TRUE;
}

void
hy_direction_job_bound_splits (HyDirectionJob *job, const HySolveContext *context)
{
  if (job->search != NULL)
    raise_split_bound (job, context);
}

/* The trains of `plan` that are not set aside, if each of their stops is a whole pickup. */
static void
offer_to_search (HyDirectionJob *job, const HyPlan *plan)
{
  const HyRoutingProblem *problem = job->problem;
  g_autoptr (HyRoutes) routes = hy_routes_new (problem);
  g_autofree int *pickup_of = g_new0 (int, job->instance->n_nodes);
  g_autofree int *nodes = g_new0 (int, problem->n_nodes);

  for (int k = 1; k < problem->n_nodes; k++)
    pickup_of[job->pickup_nodes[k]] = k;
  HY_FOR_EACH_TRAIN (t, plan, job->direction) {
    const HyTrain *train = hy_plan_train (plan, t);
    int n = 0, n_stops = train->pinned ? 0 : hy_train_n_stops (train);

    for (int k = 0; k < n_stops; k++) {
      const HyCall *stop =
          hy_train_stop (train, job->direction == HY_INBOUND ? n_stops - 1 - k : k);
      int *pickup = &pickup_of[job->instance->node_of[stop->station]];

      if (*pickup != 0 && problem->loads[*pickup].cars == stop->cars) {
        nodes[n++] = *pickup;
        *pickup = 0;
      }
    }
    if (n > 0)
      hy_routes_add (routes, problem, nodes, n);
  }
  hy_routing_search_offer (job->search, routes);
}

void
hy_direction_job_offer (HyDirectionJob *job, HyPlan *plan, HyMetres cost)
{
  if (cost >= job->offered_cost)
    return;
  g_clear_pointer (&job->offered, hy_plan_unref);
  job->offered = hy_plan_ref (plan);
  job->offered_cost = cost;
  if (job->search != NULL && !hy_routing_search_is_settled (job->search))
    offer_to_search (job, plan);
}

HyMetres
hy_direction_job_cost (HyDirectionJob *job)
{
  HyMetres cost = job->search != NULL ? hy_routing_search_cost (job->search) : HY_UNLIMITED;

  return MIN (job->fixed_cost + cost, job->offered_cost);
}

HyMetres
hy_direction_job_bound (HyDirectionJob *job)
{
  HyMetres bound;

  if (job->search == NULL || hy_direction_job_is_impossible (job))
    return job->claim.bound;
  bound = hy_instance_splits_freely (job->instance)
              ? job->pinned_cost + job->split_bound
              : job->fixed_cost + hy_routing_search_bound (job->search);
  /* Offered routes may do without the full trains that make all others impossible. */
  return bound < HY_UNLIMITED ? bound : 0;
}

static void
add_routes (const HyDirectionJob *job, const HyRoutes *routes, HyPlan *plan)
{
  for (int r = 0; r < routes->n_routes; r++) {
    int first = routes->starts[r], last = routes->starts[r + 1] - 1;

    hy_plan_add_train (plan, job->direction, NULL);
    for (int k = 0; k <= last - first; k++) {
      int node =
          job->pickup_nodes[routes->nodes[job->direction == HY_INBOUND ? last - k : first + k]];

      hy_cargo_add_stop (job->cargo, plan, node, hy_cargo_rest (job->cargo, node));
    }
  }
}

static char *
describe_failure (const HyDirectionJob *job, gboolean proved)
{
  if (job->working_fleet != HY_NONE)
    return hy_obstacles_describe_fleet (job->direction, fleet_of (job), job->working_fleet, proved);
  return hy_obstacles_describe_limits (job->instance, job->direction, proved);
}

void
hy_direction_job_write (HyDirectionJob *job, HyPlan *plan, HyClaim *claim)
{
  /* The bound first: routes that are found meanwhile do not undercut it. */
  HyMetres bound = hy_direction_job_bound (job);
  g_autoptr (HyRoutes) routes =
      job->search != NULL ? hy_routing_search_dup_best (job->search) : NULL;

  *claim = (HyClaim){ HY_STATUS_FEASIBLE, bound, job->claim.scope, .point = HY_NONE };
  if (routes != NULL && job->fixed_cost + routes->cost < job->offered_cost) {
    hy_plan_set_routes (plan, job->direction, job->fixed);
    hy_cars_copy_loading (plan, job->direction, job->fixed);
    add_routes (job, routes, plan);
  } else if (job->offered != NULL) {
    hy_plan_set_routes (plan, job->direction, job->offered);
    hy_cars_copy_loading (plan, job->direction, job->offered);
  } else if (job->claim.reason != NULL) {
    hy_claim_assign (claim, &job->claim);
  } else {
    gboolean proved = hy_direction_job_is_impossible (job);

    hy_claim_fail (claim, proved ? HY_STATUS_INFEASIBLE : HY_STATUS_UNKNOWN, HY_NONE,
                   describe_failure (job, proved));
  }
}

/* Gives single cars a train of their own until the fixed fleet is used up. */
static void
employ_idle_trains (const HyDirectionJob *job, HyPlan *plan)
{
  for (int t = job->n_pinned; t < hy_plan_n_trains (plan); t++) {
    HyCall *stop = hy_train_stop (hy_plan_train (plan, t), 0);

    for (; stop->cars > 1 && hy_plan_n_trains (plan) < fleet_of (job); stop->cars--)
      hy_train_add_stop (hy_plan_add_train (plan, job->direction, NULL), stop->station, 1);
  }
}

HyPlan *
hy_direction_job_rough_routes (HyDirectionJob *job)
{
  int n_fixed = hy_plan_n_trains (job->fixed), n_free;
  HyClaim claim;
  HyPlan *plan;

  if (job->search == NULL || hy_direction_job_is_impossible (job))
    return NULL;
  if (hy_direction_job_cost (job) < HY_UNLIMITED) {
    plan = hy_plan_new (job->instance->scenario);
    hy_direction_job_write (job, plan, &claim);
    return plan;
  }
  plan = hy_plan_copy (job->fixed);
  n_free = MAX (job->problem->max_trains, 1);
  /* A train for each pickup while the fleet lasts, and then each of those in turn. */
  for (int k = 0; k < job->problem->n_nodes - 1; k++) {
    int node = job->pickup_nodes[k + 1];

    if (k < n_free)
      hy_plan_add_train (plan, job->direction, NULL);
    hy_train_add_stop (hy_plan_train (plan, n_fixed + k % n_free), job->instance->point_of[node],
                       hy_cargo_rest (job->cargo, node)->load.cars);
  }
  employ_idle_trains (job, plan);
  return plan;
}
