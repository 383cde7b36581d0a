#include "solve/night/search/space.h"

#include "model/settings.h"
#include "solve/night/timetable/cars.h"

#define NEIGHBOURS 12
/* Beyond this many cars, a lot holds several. */
#define MOST_LOTS 20000
#define SPARE_SLOTS 8
/* As many as one word of a set holds cost nothing. */
#define FREE_SLOTS 63
/* A train may be overloaded for a while, and then makes more calls than it has room for cars. */
#define SPARE_CALLS 4

static gboolean
needs_several_trains (const HySpace *space, HyDirection direction, int node)
{
  const HyTraffic *traffic = space->instance->traffic;

  return !hy_load_fits (traffic->load[direction][space->instance->point_of[node]],
                        traffic->max_load);
}

static gboolean
may_divide (const HySpace *space, const HyLot *lot)
{
  return space->splits || needs_several_trains (space, HY_INBOUND, lot->node[HY_INBOUND]) ||
         needs_several_trains (space, HY_OUTBOUND, lot->node[HY_OUTBOUND]);
}

static void
cut_lots (HySpace *space, const GArray *groups)
{
  GArray *lots = g_array_new (FALSE, FALSE, sizeof (HyLot));
  HyLoad all = { 0 };
  int grain;

  for (guint k = 0; k < groups->len; k++)
    space->total_cars += g_array_index (groups, HyCarGroup, k).cars;
  grain = space->total_cars / MOST_LOTS + 1;
  for (guint k = 0; k < groups->len; k++) {
    HyLot lot = { .group = g_array_index (groups, HyCarGroup, k) };
    const HyCar *car = &space->instance->traffic->cars[lot.group.shipment];

    for (int d = 0; d < HY_N_DIRECTIONS; d++)
      if (space->sides[d].n_slots > 0)
        lot.node[d] =
            space->instance->node_of[hy_car_group_stop (space->start->scenario, &lot.group, d)];
    if (lot.node[HY_OUTBOUND] != HY_HUB_NODE || lot.node[HY_INBOUND] != HY_HUB_NODE)
      space->has_due_times |= car->due < HY_UNLIMITED;
    lot.times[HY_INBOUND] = car->ready;
    lot.times[HY_OUTBOUND] = car->due;
    for (int left = lot.group.cars; left > 0; left -= lot.group.cars) {
      lot.group.cars = may_divide (space, &lot) ? MIN (left, grain) : left;
      lot.load = hy_load_times (car->size, lot.group.cars);
      all = hy_load_add (all, lot.load);
      g_array_append_val (lots, lot);
    }
  }
  space->mean_car =
      (HyLoad){ 1, all.millimetres / MAX (all.cars, 1), all.kilograms / MAX (all.cars, 1) };
  space->n_lots = (int) lots->len;
  space->lots = (HyLot *) g_array_free (lots, FALSE);
}

static void
index_lots (HySpace *space, HyDirection direction)
{
  HySide *side = &space->sides[direction];
  int n_nodes = space->instance->n_nodes;
  g_autofree int *filled = g_new0 (int, n_nodes);

  side->first_lot = g_new0 (int, n_nodes + 1);
  side->lots = g_new0 (int, space->n_lots);
  side->stations = g_new0 (int, n_nodes);
  side->times_differ = g_new0 (gboolean, n_nodes);
  for (int l = 0; l < space->n_lots; l++)
    side->first_lot[space->lots[l].node[direction] + 1]++;
  for (int v = 0; v < n_nodes; v++) {
    if (v != HY_HUB_NODE && side->first_lot[v + 1] > 0)
      side->stations[side->n_stations++] = v;
    side->first_lot[v + 1] += side->first_lot[v];
  }
  for (int l = 0; l < space->n_lots; l++) {
    int node = space->lots[l].node[direction];

    side->lots[side->first_lot[node] + filled[node]++] = l;
    if (space->lots[l].times[direction] !=
        space->lots[side->lots[side->first_lot[node]]].times[direction])
      side->times_differ[node] =
          space->splits || node == HY_HUB_NODE || needs_several_trains (space, direction, node);
  }
}

void
hy_side_find_neighbours (HySide *side, const HyInstance *instance)
{
  g_autofree int *is_served = g_new0 (int, instance->n_nodes);

  side->n_neighbours = MIN (side->n_stations, NEIGHBOURS);
  g_free (side->neighbours);
  side->neighbours = g_new0 (int, (gsize) side->n_stations * side->n_neighbours + 1);
  for (int s = 0; s < side->n_stations; s++)
    is_served[side->stations[s]] = TRUE;
  for (int s = 0; s < side->n_stations; s++)
    hy_nearest_pickups (instance->distance + (gsize) side->stations[s] * instance->n_nodes,
                        instance->n_nodes, side->stations[s], is_served,
                        side->neighbours + (gsize) s * side->n_neighbours, side->n_neighbours);
}

/* Pinned trains, and without free splitting all that call at a large station but the one with its
 * rest. */
static void
freeze_trains (HySpace *space, HyDirection direction)
{
  const HyTraffic *traffic = space->instance->traffic;
  int first = hy_plan_train_number (space->start, direction, 0);
  g_autofree HyLoad *loads = g_new0 (HyLoad, hy_plan_n_trains (space->start) + 1);
  g_autofree HyLoad *rests = g_new0 (HyLoad, space->instance->n_nodes);

  for (int l = 0; l < space->n_lots; l++)
    if (space->lots[l].group.rides[direction] != HY_NONE)
      loads[space->lots[l].group.rides[direction]] =
          hy_load_add (loads[space->lots[l].group.rides[direction]], space->lots[l].load);
  for (int v = 1; v < space->instance->n_nodes; v++)
    if (!space->splits && needs_several_trains (space, direction, v)) {
      g_autoptr (GArray) trains =
          hy_traffic_trainloads (traffic, direction, space->instance->point_of[v]);

      rests[v] = g_array_index (trains, HyLoad, trains->len - 1);
    }
  HY_FOR_EACH_TRAIN (t, space->start, direction)
    for (int k = 0, n = hy_train_n_stops (hy_plan_train (space->start, t)); n > 1 && k < n; k++)
      rests[space->instance->node_of[hy_train_stop (hy_plan_train (space->start, t), k)->station]]
          .cars = 0;
  HY_FOR_EACH_TRAIN (t, space->start, direction) {
    const HyTrain *train = hy_plan_train (space->start, t);
    int node = space->instance->node_of[hy_train_stop (train, 0)->station];
    gboolean is_direct = !space->splits && hy_train_n_stops (train) == 1 &&
                         needs_several_trains (space, direction, node);

    if (is_direct && loads[t].cars < space->max_cars &&
        hy_load_compare (loads[t], rests[node]) == 0) {
      is_direct = FALSE;
      rests[node].cars = 0;
    }
    space->sides[direction].frozen[t - first] = train->pinned || is_direct;
  }
}

static void
count_slots (HySpace *space, HyDirection direction, int room)
{
  HySide *side = &space->sides[direction];
  int trains = hy_plan_count_trains (space->start, direction), most = 0;
  int fleet = space->start->scenario->train_rules.fleet[direction];
  int roomy = MAX (trains + room * (trains / 2 + SPARE_SLOTS), FREE_SLOTS);

  HY_FOR_EACH_TRAIN (t, space->start, direction) {
    const HyTrain *train = hy_plan_train (space->start, t);

    for (int k = 0; k < hy_train_n_stops (train); k++)
      most += space->splits ? hy_train_stop (train, k)->cars : 1;
  }
  /* One more, so that a move always finds an empty one. */
  most = fleet > 0 ? fleet : MIN (most + 1, HY_MAX_TRAINS);
  side->fixed_fleet = fleet > 0;
  side->n_slots = MAX (trains, fleet > 0 ? fleet : MIN (roomy, most));
  side->has_all_slots = side->n_slots >= most;
}

static void
describe_side (HySpace *space, HyDirection direction)
{
  HySide *side = &space->sides[direction];

  index_lots (space, direction);
  hy_side_find_neighbours (side, space->instance);
  side->max_length = hy_instance_max_length (space->instance, direction);
  side->max_calls = MIN (side->n_stations, space->max_cars + SPARE_CALLS);
  side->frozen = g_new0 (gboolean, side->n_slots);
  freeze_trains (space, direction);
  HY_FOR_EACH_TRAIN (t, space->start, direction)
    side->max_calls = MAX (side->max_calls, hy_train_n_stops (hy_plan_train (space->start, t)));
}

static HySpace *
space_new (const HyInstance *instance, HyPlan *start, const gboolean *searched,
           const GArray *groups, int room)
{
  HySpace *space = g_new0 (HySpace, 1);

  space->instance = instance;
  space->start = hy_plan_ref (start);
  space->with_yard = searched[HY_INBOUND] && searched[HY_OUTBOUND];
  space->splits = hy_instance_splits_freely (instance);
  space->max_cars = instance->traffic->max_load.cars;
  space->is_weighed = MIN (instance->traffic->max_load.millimetres,
                           instance->traffic->max_load.kilograms) < HY_UNLIMITED;
  space->wants_slack = space->with_yard && hy_scenario_has_railway_rules (instance->scenario);
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    if (searched[d])
      count_slots (space, d, room);
  cut_lots (space, groups);
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    if (searched[d])
      describe_side (space, d);
  return space;
}

HySpace *
hy_space_new_for_routes (const HyInstance *instance, HyPlan *start, HyDirection direction)
{
  g_autoptr (GArray) groups = hy_cars_assign (start);
  gboolean searched[] = { direction == HY_INBOUND, direction == HY_OUTBOUND };

  return space_new (instance, start, searched, groups, 1);
}

HySpace *
hy_space_new_for_night (const HyInstance *instance, HyPlan *start, int room)
{
  gboolean searched[] = { TRUE, TRUE };

  return space_new (instance, start, searched, start->cars, room);
}

void
hy_space_free (HySpace *space)
{
  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    g_free (space->sides[d].frozen);
    g_free (space->sides[d].times_differ);
    g_free (space->sides[d].stations);
    g_free (space->sides[d].first_lot);
    g_free (space->sides[d].lots);
    g_free (space->sides[d].neighbours);
  }
  g_free (space->lots);
  hy_plan_unref (space->start);
  g_free (space);
}

int
hy_space_size (const HySpace *space)
{
  int size = 0;

  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    if (space->sides[d].n_slots > 0)
      size += space->sides[d].n_stations + hy_plan_count_trains (space->start, d);
  return size;
}
