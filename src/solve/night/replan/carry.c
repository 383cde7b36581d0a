#include "solve/night/replan/carry.h"

#include "evaluate/changes.h"
#include "solve/night/replan/drafts.h"
#include "solve/night/replan/names.h"
#include "solve/night/replan/orders.h"
#include "solve/night/routes/pins.h"
#include "solve/night/timetable/cars.h"

typedef struct {
  const HyInstance *instance;
  const HyPlan *earlier;
  const int *point_of;
  const GArray *orders; /* HyCarGroup, with their earlier rides */
  gboolean *is_used;    /* by earlier train number */
  HyDirection direction;
  HyCargo *cargo; /* what the pinned trains leave */
  HyDrafts *drafts;
} Carrying;

/* Of an earlier train's stop, counted from the hub. The hub's for a station without traffic. */
static int
node_of_stop (const Carrying *carrying, const HyTrain *train, int index)
{
  int stop = train->direction == HY_INBOUND ? hy_train_n_stops (train) - 1 - index : index;
  int point = carrying->point_of[hy_train_stop (train, stop)->station];

  return point != HY_NONE ? MAX (carrying->instance->node_of[point], HY_HUB_NODE) : HY_HUB_NODE;
}

static void
load_whole (Carrying *carrying, HyDraft *draft, int node, const HyTrainload *trainload)
{
  const GArray *groups = trainload->groups;

  hy_drafts_load (carrying->drafts, draft, node, trainload->load,
                  groups != NULL ? (HyCarGroup *) groups->data : NULL,
                  groups != NULL ? groups->len : 0);
}

/* The earlier train that served this node alone with the most cars, and is not yet used. */
static int
use_direct_train (Carrying *carrying, int node)
{
  int best = HY_NONE, most = 0;

  HY_FOR_EACH_TRAIN (t, carrying->earlier, carrying->direction) {
    const HyTrain *train = hy_plan_train (carrying->earlier, t);

    if (!carrying->is_used[t] && hy_train_n_stops (train) == 1 &&
        node_of_stop (carrying, train, 0) == node && hy_train_stop (train, 0)->cars > most) {
      best = t;
      most = hy_train_stop (train, 0)->cars;
    }
  }
  if (best != HY_NONE)
    carrying->is_used[best] = TRUE;
  return best;
}

static gboolean
draft_direct_trains (Carrying *carrying)
{
  for (int v = 1; v < carrying->instance->n_nodes; v++) {
    const GArray *trainloads = hy_cargo_trainloads (carrying->cargo, v);

    for (guint k = 0; k + (hy_cargo_rest (carrying->cargo, v) != NULL) < trainloads->len; k++) {
      HyDraft *draft = hy_drafts_add (carrying->drafts, use_direct_train (carrying, v));

      if (draft == NULL)
        return FALSE;
      draft->is_direct = TRUE;
      load_whole (carrying, draft, v, &g_array_index (trainloads, HyTrainload, k));
    }
  }
  return TRUE;
}

/* As many as the fleet allows, with those of their calls that are in reach, and no cars yet. */
static void
draft_earlier_trains (Carrying *carrying)
{
  HY_FOR_EACH_TRAIN (t, carrying->earlier, carrying->direction) {
    const HyTrain *train = hy_plan_train (carrying->earlier, t);
    HyDraft *draft = carrying->is_used[t] ? NULL : hy_drafts_add (carrying->drafts, t);

    for (int k = 0; draft != NULL && k < hy_train_n_stops (train); k++) {
      int node = node_of_stop (carrying, train, k);

      draft->is_changed |= node == HY_HUB_NODE || !hy_drafts_extend (carrying->drafts, draft, node);
    }
  }
}

static gboolean
load_pickups (Carrying *carrying)
{
  HyDrafts *drafts = carrying->drafts;
  g_autofree gboolean *is_loaded = g_new0 (gboolean, carrying->instance->n_nodes);

  for (guint t = 0; t < drafts->list->len; t++) {
    HyDraft *draft = hy_drafts_at (drafts, t);

    for (int k = 0; !draft->is_direct && k < draft->route.n_calls; k++) {
      int node = draft->route.calls[k].node;
      const HyTrainload *rest = hy_cargo_rest (carrying->cargo, node);

      if (rest == NULL || is_loaded[node] ||
          !hy_load_fits (hy_load_add (draft->load, rest->load),
                         carrying->instance->traffic->max_load))
        continue;
      load_whole (carrying, draft, node, rest);
      is_loaded[node] = TRUE;
    }
  }
  hy_drafts_drop_empty_calls (drafts);
  for (int v = 1; v < carrying->instance->n_nodes; v++) {
    const HyTrainload *rest = is_loaded[v] ? NULL : hy_cargo_rest (carrying->cargo, v);
    HyDraft *draft = rest != NULL ? hy_drafts_find_room (drafts, v, rest->load) : NULL;

    if (rest != NULL && draft == NULL)
      return FALSE;
    if (rest != NULL)
      load_whole (carrying, draft, v, rest);
  }
  return TRUE;
}

/* Loads what fits of a group, or if need be one car, and takes that off `left`, by shipment. */
static void
load_part (Carrying *carrying, HyDraft *draft, int node, HyCarGroup part, int least, int *left)
{
  const HyTraffic *traffic = carrying->instance->traffic;
  HyLoad car = traffic->cars[part.shipment].size;
  int room = hy_load_count_fitting (car, hy_load_subtract (traffic->max_load, draft->load));

  part.cars = MIN (MIN (part.cars, left[part.shipment]), MAX (room, least));
  if (part.cars == 0)
    return;
  left[part.shipment] -= part.cars;
  hy_drafts_load (carrying->drafts, draft, node, hy_load_times (car, part.cars), &part, 1);
}

static int
node_of_group (const Carrying *carrying, const HyCarGroup *group)
{
  const HyInstance *instance = carrying->instance;

  return instance->node_of[hy_car_group_stop (instance->scenario, group, carrying->direction)];
}

static void
reload_earlier_rides (Carrying *carrying, int *left)
{
  const HyDrafts *drafts = carrying->drafts;
  g_autofree HyDraft **draft_of = g_new0 (HyDraft *, hy_plan_n_trains (carrying->earlier) + 1);

  for (guint t = 0; t < drafts->list->len; t++)
    draft_of[hy_drafts_at (drafts, t)->earlier] = hy_drafts_at (drafts, t);
  for (guint k = 0; k < carrying->orders->len; k++) {
    const HyCarGroup *group = &g_array_index (carrying->orders, HyCarGroup, k);
    int ride = group->rides[carrying->direction], node = node_of_group (carrying, group);

    if (ride != HY_NONE && draft_of[ride] != NULL &&
        hy_route_find (&draft_of[ride]->route, node) != HY_NONE)
      load_part (carrying, draft_of[ride], node, *group, 0, left);
  }
}

static gboolean
load_freely (Carrying *carrying)
{
  const HyTraffic *traffic = carrying->instance->traffic;
  guint n_shipments = carrying->instance->scenario->shipments->len;
  g_autofree int *left = g_new0 (int, n_shipments + 1);

  for (guint k = 0; k < n_shipments; k++)
    if (carrying->cargo->left[k] > 0)
      left[traffic->cars[k].shipment] += carrying->cargo->left[k];
  reload_earlier_rides (carrying, left);
  for (guint k = 0; k < traffic->groups->len; k++) {
    const HyCarGroup *group = &g_array_index (traffic->groups, HyCarGroup, k);
    int node = node_of_group (carrying, group);

    while (node != HY_HUB_NODE && left[group->shipment] > 0) {
      HyDraft *draft =
          hy_drafts_find_room (carrying->drafts, node, traffic->cars[group->shipment].size);

      if (draft == NULL)
        return FALSE;
      load_part (carrying, draft, node, *group, 1, left);
    }
  }
  hy_drafts_drop_empty_calls (carrying->drafts);
  return TRUE;
}

static gboolean
load_drafts (Carrying *carrying)
{
  gboolean splits = hy_instance_splits_freely (carrying->instance);

  if (!splits && !draft_direct_trains (carrying))
    return FALSE;
  draft_earlier_trains (carrying);
  return splits ? load_freely (carrying) : load_pickups (carrying);
}

/* Notes in `number_of` what each earlier train has become. */
static gboolean
carry_direction (Carrying carrying, gboolean keeps_pins, HyPlan *whole, int *number_of)
{
  g_autoptr (HyPlan) plan = hy_plan_new (whole->scenario);
  HyDirection direction = carrying.direction;
  HyClaim claim = HY_NO_CLAIM;
  gboolean fits;

  plan->routed[direction] = TRUE;
  plan->cars = g_array_new (FALSE, FALSE, sizeof (HyCarGroup));
  carrying.cargo = hy_cargo_new (carrying.instance, direction);
  fits = !keeps_pins || hy_pins_apply (carrying.earlier, carrying.cargo, plan, &claim);
  for (int t = 0; t < hy_plan_n_trains (plan); t++) {
    int pinned = hy_plan_find_train (carrying.earlier, hy_plan_train (plan, t)->id);

    carrying.is_used[pinned] = TRUE;
    number_of[pinned] = t;
  }
  carrying.drafts = hy_drafts_new (carrying.instance, direction, hy_plan_n_trains (plan));
  fits = fits && carrying.drafts->most >= 0 && load_drafts (&carrying);
  hy_drafts_write (carrying.drafts, direction, plan, number_of);
  hy_plan_set_routes (whole, direction, plan);
  hy_cars_copy_loading (whole, direction, plan);
  hy_drafts_free (carrying.drafts);
  hy_cargo_free (carrying.cargo);
  g_free (claim.reason);
  return fits;
}

static void
assign_cars (HyPlan *plan, GArray *orders, const int *number_of)
{
  GArray *cars;

  for (guint k = 0; k < orders->len; k++)
    for (HyDirection d = 0; d < HY_N_DIRECTIONS; d++) {
      HyCarGroup *group = &g_array_index (orders, HyCarGroup, k);
      gboolean rides = group->rides[d] != HY_NONE && number_of[group->rides[d]] != HY_NONE &&
                       hy_car_group_stop (plan->scenario, group, d) != plan->scenario->hub;

      group->rides[d] =
          rides ? hy_plan_train_number (plan, d, number_of[group->rides[d]]) : HY_NONE;
    }
  cars = hy_cars_reassign (plan, orders);
  g_clear_pointer (&plan->cars, g_array_unref);
  plan->cars = cars;
}

HyPlan *
hy_carry_over (const HyInstance *instance, const HyPlan *earlier, gboolean keeps_pins)
{
  int n = hy_plan_n_trains (earlier);
  g_autoptr (HyPlan) plan = hy_plan_new (instance->scenario);
  g_autofree int *point_of =
      hy_changes_map_points (earlier->scenario->network, instance->scenario->network);
  g_autoptr (GArray) orders = hy_orders_trace (instance, earlier, point_of);
  g_autofree gboolean *is_used = g_new0 (gboolean, n + 1);
  g_autofree int *number_of = g_new0 (int, n + 1);

  for (int t = 0; t < n; t++)
    number_of[t] = HY_NONE;
  for (HyDirection d = 0; d < HY_N_DIRECTIONS; d++)
    if (instance->wanted[d] &&
        !carry_direction ((Carrying){ instance, earlier, point_of, orders, is_used, d }, keeps_pins,
                          plan, number_of))
      return NULL;
  if (plan->cars != NULL || (plan->routed[HY_INBOUND] && plan->routed[HY_OUTBOUND]))
    assign_cars (plan, orders, number_of);
  hy_names_inherit (plan, earlier);
  return g_steal_pointer (&plan);
}
