#include "solve/night/timetable/cars.h"

#include "model/traffic.h"

/* Room on a train for the cars of a station, or of one shipment. */
typedef struct {
  int key, train, room;
} Call;

typedef struct {
  const HyScenario *scenario;
  HyDirection direction;
  gboolean keeps_rides;
} Side;

static int
compare_calls (gconstpointer a, gconstpointer b)
{
  return ((const Call *) a)->key - ((const Call *) b)->key;
}

static GArray *
list_calls (const HyPlan *plan, HyDirection direction)
{
  GArray *calls = g_array_new (FALSE, FALSE, sizeof (Call));

  HY_FOR_EACH_TRAIN (t, plan, direction) {
    const HyTrain *train = hy_plan_train (plan, t);

    for (int k = 0; k < hy_train_n_stops (train); k++) {
      Call call = { hy_train_stop (train, k)->station, t, hy_train_stop (train, k)->cars };

      g_array_append_val (calls, call);
    }
  }
  g_array_sort (calls, compare_calls);
  return calls;
}

/* By the stop on this side, then by the train on the other, or those with a ride to keep first. */
static int
compare_for_loading (gconstpointer a, gconstpointer b, gpointer data)
{
  const Side *side = data;
  const HyCarGroup *first = a, *second = b;
  int by_stop = hy_car_group_stop (side->scenario, first, side->direction) -
                hy_car_group_stop (side->scenario, second, side->direction);

  if (by_stop != 0)
    return by_stop;
  if (side->keeps_rides)
    return second->rides[side->direction] - first->rides[side->direction];
  return first->rides[!side->direction] - second->rides[!side->direction];
}

/* The first with that key and with room, or NULL. */
static Call *
find_room (GArray *calls, int key, int train)
{
  guint low = 0, high = calls->len;

  while (low < high) {
    guint middle = (low + high) / 2;

    if (g_array_index (calls, Call, middle).key < key)
      low = middle + 1;
    else
      high = middle;
  }
  for (; low < calls->len && g_array_index (calls, Call, low).key == key; low++) {
    Call *call = &g_array_index (calls, Call, low);

    if (call->room > 0 && (train == HY_NONE || call->train == train))
      return call;
  }
  return NULL;
}

static Call *
find_room_on_any (GArray *calls, int key, int preferred)
{
  Call *call = find_room (calls, key, preferred);

  return call != NULL ? call : find_room (calls, key, HY_NONE);
}

/* Moves room from the stations' calls to the shipments that the plan has on those trains. */
static GArray *
reserve (const HyPlan *plan, HyDirection direction, GArray *calls)
{
  GArray *reserved = g_array_new (FALSE, FALSE, sizeof (Call));

  for (guint k = 0; plan->cars != NULL && k < plan->cars->len; k++) {
    const HyCarGroup *group = hy_plan_group (plan, k);
    Call *call = group->rides[direction] != HY_NONE
                     ? find_room (calls, hy_car_group_stop (plan->scenario, group, direction),
                                  group->rides[direction])
                     : NULL;

    if (call != NULL) {
      Call place = { group->shipment, call->train, MIN (group->cars, call->room) };

      call->room -= place.room;
      g_array_append_val (reserved, place);
    }
  }
  g_array_sort (reserved, compare_calls);
  return reserved;
}

/* Fills each station's calls one after another, dividing a group where a call is full. */
static GArray *
load_side (const HyPlan *plan, HyDirection direction, GArray *groups, gboolean keeps_rides)
{
  g_autoptr (GArray) calls = list_calls (plan, direction);
  g_autoptr (GArray) reserved = reserve (plan, direction, calls);
  g_autoptr (GArray) loaded = g_array_sized_new (FALSE, FALSE, sizeof (HyCarGroup), groups->len);
  Side side = { plan->scenario, direction, keeps_rides };

  g_array_sort_with_data (groups, compare_for_loading, &side);
  for (guint k = 0; k < groups->len; k++) {
    HyCarGroup part = g_array_index (groups, HyCarGroup, k);
    int station = hy_car_group_stop (plan->scenario, &part, direction);
    int ride = keeps_rides ? part.rides[direction] : HY_NONE;

    for (int left = part.cars; left > 0; left -= part.cars) {
      if (station != plan->scenario->hub) {
        Call *call = find_room_on_any (reserved, part.shipment, ride);

        if (call == NULL && (call = find_room_on_any (calls, station, ride)) == NULL)
          return NULL;
        part.cars = MIN (left, call->room);
        part.rides[direction] = call->train;
        call->room -= part.cars;
      }
      g_array_append_val (loaded, part);
    }
  }
  g_array_append_vals (calls, reserved->data, reserved->len);
  for (guint k = 0; k < calls->len; k++)
    if (g_array_index (calls, Call, k).room > 0)
      return NULL;
  return g_steal_pointer (&loaded);
}

static int
compare_groups (gconstpointer a, gconstpointer b)
{
  const HyCarGroup *first = a, *second = b;

  if (first->from != second->from)
    return first->from - second->from;
  if (first->to != second->to)
    return first->to - second->to;
  if (first->shipment != second->shipment)
    return first->shipment - second->shipment;
  return first->rides[HY_INBOUND] != second->rides[HY_INBOUND]
             ? first->rides[HY_INBOUND] - second->rides[HY_INBOUND]
             : first->rides[HY_OUTBOUND] - second->rides[HY_OUTBOUND];
}

void
hy_cars_merge (GArray *groups)
{
  HyCarGroup *group = (HyCarGroup *) groups->data;
  guint kept = 0;

  g_array_sort (groups, compare_groups);
  for (guint k = 0; k < groups->len; k++) {
    if (kept > 0 && compare_groups (&group[kept - 1], &group[k]) == 0)
      group[kept - 1].cars += group[k].cars;
    else
      group[kept++] = group[k];
  }
  g_array_set_size (groups, kept);
}

/* Takes the groups. */
static GArray *
load (const HyPlan *plan, GArray *groups, gboolean keeps_rides)
{
  /* Outbound twice: only after the inbound pass does it know what belongs together. */
  static const HyDirection passes[] = { HY_OUTBOUND, HY_INBOUND, HY_OUTBOUND };

  for (gsize k = 0; k < G_N_ELEMENTS (passes); k++) {
    g_autoptr (GArray) unloaded = NULL;

    if (!plan->routed[passes[k]])
      continue;
    unloaded = groups;
    groups = load_side (plan, passes[k], unloaded, keeps_rides);
    if (groups == NULL)
      return NULL;
  }
  hy_cars_merge (groups);
  return groups;
}

GArray *
hy_cars_assign (const HyPlan *plan)
{
  return load (plan, hy_scenario_group_cars (plan->scenario, NULL), FALSE);
}

GArray *
hy_cars_reassign (const HyPlan *plan, GArray *groups)
{
  return load (plan, g_array_copy (groups), TRUE);
}

static gboolean
sizes_differ (const HyScenario *scenario)
{
  for (int k = 1; k < (int) scenario->shipments->len; k++)
    if (hy_load_compare (hy_scenario_car (scenario, hy_scenario_shipment (scenario, k)),
                         hy_scenario_car (scenario, hy_scenario_shipment (scenario, 0))) != 0)
      return TRUE;
  return FALSE;
}

void
hy_cars_copy_loading (HyPlan *plan, HyDirection direction, const HyPlan *source)
{
  int shift =
      hy_plan_train_number (plan, direction, 0) - hy_plan_train_number (source, direction, 0);

  if (source->cars == NULL || !sizes_differ (plan->scenario))
    return;
  if (plan->cars == NULL)
    plan->cars = g_array_new (FALSE, FALSE, sizeof (HyCarGroup));
  for (guint k = 0; k < source->cars->len; k++) {
    HyCarGroup group = *hy_plan_group (source, k);

    if (group.rides[direction] == HY_NONE)
      continue;
    group.rides[direction] += shift;
    group.rides[!direction] = HY_NONE;
    g_array_append_val (plan->cars, group);
  }
}

void
hy_cars_complete (HyPlan *plan)
{
  int n_routed = plan->routed[HY_INBOUND] + plan->routed[HY_OUTBOUND];
  GArray *groups = n_routed == HY_N_DIRECTIONS || (n_routed > 0 && plan->cars != NULL)
                       ? hy_cars_assign (plan)
                       : NULL;

  g_clear_pointer (&plan->cars, g_array_unref);
  plan->cars = groups;
}
