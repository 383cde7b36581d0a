#include "solve/night/routes/pins.h"

#include <glib/gi18n-lib.h>

#include "model/paths.h"

typedef struct {
  const HyInstance *instance;
  const HyPlan *pins;
  HyDirection direction;
  HyCargo *cargo;
  HyPlan *plan;
  HyClaim *claim;
  HyLoad load; /* of the train at hand */
} Pinning;

static gboolean
refuse (const Pinning *pinning, int point, char *reason)
{
  hy_claim_fail (pinning->claim, HY_STATUS_INFEASIBLE, point, reason);
  return FALSE;
}

/* A direct train stays one where it can; any other stop takes the station's rest. */
static gboolean
take_trainload (Pinning *pinning, const HyTrain *old, int old_cars, int node)
{
  GArray *trains = hy_cargo_trainloads (pinning->cargo, node);
  guint index = trains->len - 1;

  if (trains->len == 0)
    return FALSE;
  for (guint k = trains->len; hy_train_n_stops (old) == 1 && k-- > 0;)
    if (g_array_index (trains, HyTrainload, k).load.cars ==
        MIN (old_cars, pinning->instance->traffic->max_load.cars))
      index = k;
  pinning->load = hy_load_add (
      pinning->load, hy_cargo_take_trainload (pinning->cargo, pinning->plan, node, index));
  return TRUE;
}

static void
take_up_to (Pinning *pinning, HyCall *stop, int shipment, int cars)
{
  HyLoad room = { cars, HY_UNLIMITED, HY_UNLIMITED };

  pinning->load = hy_load_add (pinning->load,
                               hy_cargo_take (pinning->cargo, pinning->plan, stop, shipment, room));
}

/* As many cars as before, and of the same shipments as far as they are still there. */
static gboolean
take_cars (Pinning *pinning, int old_number, const HyCall *old, HyCall *stop)
{
  const HyPlan *pins = pinning->pins;

  for (guint k = 0;
       pinning->instance->traffic->sizes_differ && pins->cars != NULL && k < pins->cars->len; k++) {
    const HyCarGroup *group = hy_plan_group (pins, k);

    if (group->rides[pinning->direction] == old_number &&
        hy_car_group_stop (pins->scenario, group, pinning->direction) == old->station)
      take_up_to (pinning, stop, group->shipment, MIN (group->cars, old->cars - stop->cars));
  }
  take_up_to (pinning, stop, HY_NONE, old->cars - stop->cars);
  return stop->cars > 0;
}

static gboolean
add_stops (Pinning *pinning, int old_number, HyTrain *train)
{
  const HyTrain *old = hy_plan_train (pinning->pins, old_number);
  const HyNetwork *old_network = pinning->pins->scenario->network;

  for (int k = 0; k < hy_train_n_stops (old); k++) {
    const HyCall *stop = hy_train_stop (old, k);
    const char *label = hy_network_label (old_network, stop->station);
    int point = hy_network_find (pinning->instance->scenario->network,
                                 hy_network_point (old_network, stop->station)->id);
    int node = point != HY_NONE ? pinning->instance->node_of[point] : HY_NONE;

    if (point == HY_NONE)
      return refuse (
          pinning, HY_NONE,
          g_strdup_printf (
              _ ("The pinned train %s stops at %s, which is no longer in the network. Unpin the train."),
              hy_train_label (old), label));
    if (node == HY_NONE || node == HY_HUB_NODE ||
        !(hy_instance_splits_freely (pinning->instance)
              ? take_cars (pinning, old_number, stop, hy_train_add_stop (train, point, 0))
              : take_trainload (pinning, old, stop->cars, node)))
      return refuse (
          pinning, point,
          g_strdup_printf (
              _ ("The pinned train %s stops at %s, which has no cars for it. Unpin the train."),
              hy_train_label (old), label));
  }
  return TRUE;
}

static int
count_calls (const HyPlan *plan, HyDirection direction, int station)
{
  int calls = 0;

  HY_FOR_EACH_TRAIN (t, plan, direction)
    calls += hy_train_find_stop (hy_plan_train (plan, t), station) != HY_NONE;
  return calls;
}

/* A stop that served its station alone also takes the cars added since, as far as they fit. */
static void
top_up (Pinning *pinning, const HyTrain *old, HyTrain *train)
{
  for (int k = 0; k < hy_train_n_stops (train); k++)
    if (count_calls (pinning->pins, pinning->direction, hy_train_stop (old, k)->station) == 1)
      pinning->load = hy_load_add (
          pinning->load,
          hy_cargo_take (pinning->cargo, pinning->plan, hy_train_stop (train, k), HY_NONE,
                         hy_load_subtract (pinning->instance->traffic->limit, pinning->load)));
}

HyMetres
hy_pins_train_length (const HyInstance *instance, const HyTrain *train)
{
  int n = hy_train_n_stops (train), from = HY_HUB_NODE;
  HyMetres length = n * instance->stop_length;

  for (int k = 0; k < n; k++) {
    const HyCall *stop = hy_train_stop (train, train->direction == HY_INBOUND ? n - 1 - k : k);
    int to = instance->node_of[stop->station];

    if (hy_instance_distance (instance, from, to) >= HY_UNREACHABLE)
      return HY_UNLIMITED;
    length += hy_instance_distance (instance, from, to);
    from = to;
  }
  return length;
}

static gboolean
check_limits (const Pinning *pinning, const HyTrain *train)
{
  int max_cars = pinning->instance->scenario->train_rules.max_cars;
  int point = hy_train_stop (train, 0)->station;
  HyMetres limit = pinning->instance->traffic->length_limit[pinning->direction];
  HyMetres length = hy_pins_train_length (pinning->instance, train);

  if (length == HY_UNLIMITED)
    return refuse (pinning, point,
                   g_strdup_printf (
                       _ ("No open track joins the stops of the pinned train %s. Unpin the train."),
                       hy_train_label (train)));
  if (pinning->load.cars > max_cars)
    return refuse (
        pinning, point,
        g_strdup_printf (
            _ ("The pinned train %s has too many cars: %d, against a limit of %d. Unpin the train, or allow longer trains."),
            hy_train_label (train), pinning->load.cars, max_cars));
  if (!hy_load_fits (pinning->load, pinning->instance->traffic->limit))
    return refuse (
        pinning, point,
        g_strdup_printf (
            _ ("The pinned train %s has %.10g m and %.10g t of cars, more than a train may. Unpin the train, or raise the limit."),
            hy_train_label (train), (double) pinning->load.millimetres / HY_THOUSANDTHS,
            (double) pinning->load.kilograms / HY_THOUSANDTHS));
  if (length > limit)
    return refuse (
        pinning, point,
        g_strdup_printf (
            _ ("The route of the pinned train %s counts %.3f km with its stops, against a limit of %.3f km. Unpin the train, or allow longer routes."),
            hy_train_label (train), hy_metres_to_km (length), hy_metres_to_km (limit)));
  return TRUE;
}

gboolean
hy_pins_apply (const HyPlan *pins, HyCargo *cargo, HyPlan *plan, HyClaim *claim)
{
  const HyInstance *instance = cargo->instance;
  HyDirection direction = cargo->direction;
  Pinning pinning = { instance, pins, direction, cargo, plan, claim };

  HY_FOR_EACH_TRAIN (t, pins, direction) {
    const HyTrain *old = hy_plan_train (pins, t);
    HyTrain *train;

    if (!old->pinned || hy_train_n_stops (old) == 0)
      continue;
    claim->scope = HY_SCOPE_PINS;
    if (instance->distance == NULL)
      return TRUE;
    train = hy_plan_add_train (plan, direction, NULL);
    hy_train_copy_booking (train, old);
    pinning.load = (HyLoad){ 0 };
    if (!add_stops (&pinning, t, train))
      return FALSE;
    if (hy_instance_splits_freely (instance))
      top_up (&pinning, old, train);
    if (!check_limits (&pinning, train))
      return FALSE;
  }
  return TRUE;
}
