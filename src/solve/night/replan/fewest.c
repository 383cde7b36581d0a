#include "solve/night/replan/fewest.h"

#include "evaluate/changes.h"

int *
hy_earlier_nodes (const HyInstance *instance, const HyTrain *train, const int *point_of)
{
  int n = hy_train_n_stops (train), *nodes = g_new0 (int, n + 1);
  gboolean has_hub = point_of[hy_train_hub_call (train)->station] == instance->scenario->hub;

  for (int k = 0; k < n; k++) {
    int point = point_of[hy_train_stop (train, k)->station];

    nodes[train->direction == HY_INBOUND ? n - 1 - k : k] =
        has_hub && point != HY_NONE && instance->traffic->load[train->direction][point].cars > 0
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

/* The cars that the staying trains can take, as a flow from stations along calls to trains. */
typedef struct {
  GArray *calls;   /* Call, train by train */
  int *first_call; /* by train; one more entry ends the last */
  int *left;       /* by node */
  int *first_at;   /* by node: one of its calls, or HY_NONE */
  int *seen;       /* by node: the last search that came by */
  int search;
} Flow;

typedef struct {
  int train, node, cars;
  int next_at_node;
} Call;

/* Finds up to `wanted` more cars for the train: at its stations, or on another train there that
 * can make up for them elsewhere. */
static int
augment (Flow *flow, int train, int wanted)
{
  Call *calls = (Call *) flow->calls->data;

  for (int k = flow->first_call[train]; k < flow->first_call[train + 1]; k++) {
    int node = calls[k].node, found = MIN (wanted, flow->left[node]);

    if (flow->seen[node] == flow->search)
      continue;
    flow->seen[node] = flow->search;
    flow->left[node] -= found;
    for (int j = flow->first_at[node]; found == 0 && j != HY_NONE; j = calls[j].next_at_node) {
      found = j != k && calls[j].cars > 0
                  ? augment (flow, calls[j].train, MIN (wanted, calls[j].cars))
                  : 0;
      calls[j].cars -= found;
    }
    calls[k].cars += found;
    if (found > 0)
      return found;
  }
  return 0;
}

/* `staying` holds the trains' nodes. */
static int
count_cars_left (const HyInstance *instance, HyDirection direction, const GPtrArray *staying)
{
  int n = instance->n_nodes, cars = 0;
  g_autoptr (GArray) calls = g_array_new (FALSE, FALSE, sizeof (Call));
  g_autofree int *first_call = g_new0 (int, staying->len + 1), *left = g_new0 (int, n);
  g_autofree int *first_at = g_new0 (int, n), *seen = g_new0 (int, n);
  Flow flow = { calls, first_call, left, first_at, seen };

  for (int v = 1; v < n; v++) {
    cars += left[v] = instance->traffic->load[direction][instance->point_of[v]].cars;
    first_at[v] = HY_NONE;
  }
  for (int t = 0; t < (int) staying->len; t++) {
    int room = instance->traffic->max_load.cars;

    for (const int *node = staying->pdata[t]; *node != HY_HUB_NODE; node++) {
      g_array_append_vals (calls, &((Call){ t, *node, 0, first_at[*node] }), 1);
      first_at[*node] = (int) calls->len - 1;
    }
    first_call[t + 1] = (int) calls->len;
    for (int found = 1; room > 0 && found > 0; room -= found, cars -= found) {
      flow.search++;
      found = augment (&flow, t, room);
    }
  }
  return cars;
}

static int
bound_direction (const HyInstance *instance, HyDirection direction, const HyPlan *earlier,
                 const int *point_of)
{
  const HyTraffic *traffic = instance->traffic;
  g_autofree int *calls = g_new0 (int, instance->n_nodes);
  g_autoptr (GPtrArray) staying = g_ptr_array_new_with_free_func (g_free);
  int trains = hy_plan_count_trains (earlier, direction);
  HyLoad all = { 0 }, unserved = { 0 };

  HY_FOR_EACH_TRAIN (t, earlier, direction) {
    g_autofree int *nodes = hy_earlier_nodes (instance, hy_plan_train (earlier, t), point_of);

    if (!may_stay (instance, direction, nodes))
      continue;
    for (const int *node = nodes; *node != HY_HUB_NODE; node++)
      calls[*node]++;
    g_ptr_array_add (staying, g_steal_pointer (&nodes));
  }
  for (int v = 1; v < instance->n_nodes; v++) {
    HyLoad load = traffic->load[direction][instance->point_of[v]];

    all = hy_load_add (all, load);
    if (calls[v] == 0)
      unserved = hy_load_add (unserved, load);
  }
  unserved.cars = count_cars_left (instance, direction, staying);
  trains = MAX (trains, instance->scenario->train_rules.fleet[direction]);
  trains = MAX (trains, hy_load_trains_needed (all, traffic->max_load));
  return MAX (trains - (int) staying->len, hy_load_trains_needed (unserved, traffic->max_load));
}

int
hy_fewest_changes_bound (const HyInstance *instance, const HyPlan *earlier)
{
  g_autofree int *point_of =
      hy_changes_map_points (earlier->scenario->network, instance->scenario->network);

  return bound_direction (instance, HY_INBOUND, earlier, point_of) +
         bound_direction (instance, HY_OUTBOUND, earlier, point_of);
}
