#include "solve/night/replan/fewest.h"

#include "evaluate/changes.h"

int *
hy_earlier_nodes (const HyInstance *instance, const HyTrain *train, const int *point_of)
{
  int n = hy_train_n_stops (train), *nodes = g_new0 (int, n + 1);

  for (int k = 0; k < n; k++) {
    int point = point_of[hy_train_stop (train, k)->station];

    nodes[train->direction == HY_INBOUND ? n - 1 - k : k] =
        point != HY_NONE && instance->traffic->load[train->direction][point].cars > 0
            ? instance->node_of[point]
            : HY_NONE;
  }
  return nodes;
}

/* The least that a stop can take. */
static HyLoad
least_load (const HyInstance *instance, HyDirection direction, int node)
{
  HyLoad load = instance->traffic->load[direction][instance->point_of[node]];

  return hy_instance_splits_freely (instance) || !hy_load_fits (load, instance->traffic->max_load)
             ? (HyLoad){ 1 }
             : load;
}

static gboolean
may_stay (const HyInstance *instance, HyDirection direction, const int *nodes)
{
  HyMetres length = 0;
  HyLoad load = { 0 };

  for (int from = HY_HUB_NODE; *nodes != HY_HUB_NODE; from = *nodes++) {
    if (*nodes == HY_NONE)
      return FALSE;
    length += hy_instance_distance (instance, from, *nodes) + instance->stop_length;
    load = hy_load_add (load, least_load (instance, direction, *nodes));
  }
  return length <= hy_instance_max_length (instance, direction) &&
         hy_load_fits (load, instance->traffic->max_load);
}

static int
bound_direction (const HyInstance *instance, HyDirection direction, const HyPlan *earlier,
                 const int *point_of)
{
  const HyTraffic *traffic = instance->traffic;
  g_autofree int *calls = g_new0 (int, instance->n_nodes);
  int n_staying = 0, trains = hy_plan_count_trains (earlier, direction);
  HyLoad all = { 0 }, unserved = { 0 };

  HY_FOR_EACH_TRAIN (t, earlier, direction) {
    g_autofree int *nodes = hy_earlier_nodes (instance, hy_plan_train (earlier, t), point_of);

    if (!may_stay (instance, direction, nodes))
      continue;
    n_staying++;
    for (const int *node = nodes; *node != HY_HUB_NODE; node++)
      calls[*node]++;
  }
  for (int v = 1; v < instance->n_nodes; v++) {
    HyLoad load = traffic->load[direction][instance->point_of[v]];

    all = hy_load_add (all, load);
    if (calls[v] == 0)
      unserved = hy_load_add (unserved, load);
  }
  trains = MAX (trains, instance->scenario->train_rules.fleet[direction]);
  trains = MAX (trains, hy_load_trains_needed (all, traffic->max_load));
  return MAX (trains - n_staying, hy_load_trains_needed (unserved, traffic->max_load));
}

int
hy_fewest_changes_bound (const HyInstance *instance, const HyPlan *earlier)
{
  g_autofree int *point_of =
      hy_changes_map_points (earlier->scenario->network, instance->scenario->network);

  return bound_direction (instance, HY_INBOUND, earlier, point_of) +
         bound_direction (instance, HY_OUTBOUND, earlier, point_of);
}
