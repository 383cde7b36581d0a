#include "solve/night/search/working.h"

#include <string.h>

/* Leaving a train idle saves about as much as overloading the others by this. */
#define IDLE_TRAIN_CARS 4
#define FORBIDDEN_CARS 100000

static int
most_calls (const HySpace *space)
{
  return MAX (space->sides[HY_INBOUND].max_calls, space->sides[HY_OUTBOUND].max_calls);
}

/* All routes get the same room, as a change swaps its own with the trains'. */
static void
allocate_routes (HyWorkingPlan *working)
{
  const HySide *sides = working->space->sides;
  int room = most_calls (working->space) + 1;
  int n_routes = sides[HY_INBOUND].n_slots + sides[HY_OUTBOUND].n_slots + 2;
  HyVisit *next = working->call_store = g_new0 (HyVisit, (gsize) n_routes * room);

  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    working->routes[d] = g_new0 (HyRoute, sides[d].n_slots);
    for (int slot = 0; slot < sides[d].n_slots; slot++, next += room)
      working->routes[d][slot].calls = next;
  }
  working->change.routes[0].calls = next;
  working->change.routes[1].calls = next + room;
  working->change.parcels = g_new0 (HyParcel, 2 * room);
}

HyWorkingPlan *
hy_working_plan_new (const HySpace *space)
{
  HyWorkingPlan *working = g_new0 (HyWorkingPlan, 1);
  int n_inbound = space->sides[HY_INBOUND].n_slots, n_outbound = space->sides[HY_OUTBOUND].n_slots;

  working->space = space;
  allocate_routes (working);
  working->change.moved = g_new0 (int, space->n_lots);
  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    working->slot_of[d] = g_new (int, space->n_lots);
    working->loads[d] = g_new0 (HyLoad, space->sides[d].n_slots + 1);
    for (int l = 0; l < space->n_lots; l++)
      working->slot_of[d][l] = HY_NONE;
  }
  hy_hump_order_init (&working->order, n_outbound);
  if (space->with_yard) {
    working->hump = hy_hump_new (space->start, n_inbound, n_outbound, space->total_cars);
    working->shared_cars = g_new0 (int, (gsize) n_inbound *n_outbound);
  }
  return working;
}

void
hy_working_plan_free (HyWorkingPlan *working)
{
  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    g_free (working->routes[d]);
    g_free (working->slot_of[d]);
    g_free (working->loads[d]);
  }
  g_free (working->change.parcels);
  g_free (working->change.moved);
  g_free (working->call_store);
  g_clear_pointer (&working->hump, hy_hump_free);
  hy_hump_order_clear (&working->order);
  g_free (working->shared_cars);
  g_free (working);
}

/* Enters a lot in the in-out graph, or with a `sign` of -1 takes it out. */
static inline void
book_lot (HyWorkingPlan *working, int lot, int sign)
{
  int inbound = working->slot_of[HY_INBOUND][lot], outbound = working->slot_of[HY_OUTBOUND][lot];
  int cars = sign * working->space->lots[lot].group.cars, *shared;
  HyHump *hump = working->hump;

  if (inbound == HY_NONE || outbound == HY_NONE)
    return;
  shared = &working->shared_cars[(gsize) outbound * hump->n_trains[HY_INBOUND] + inbound];
  *shared += cars;
  hy_words_put (hy_hump_feeders (hump, outbound), inbound, *shared > 0);
  hump->trains[HY_INBOUND][inbound].yard_cars += cars;
  hump->trains[HY_OUTBOUND][outbound].yard_cars += cars;
}

/* When the last of the train's cars at the node are ready, or the first are due. For the hub, that
 * is of the cars that skip the other `side`. */
static inline HySeconds
time_of_cars (const HyWorkingPlan *working, HyDirection side, int node, HyDirection direction,
              int slot)
{
  const HySpace *space = working->space;
  const HySide *cars = &space->sides[side];
  HySeconds time = side == HY_INBOUND ? 0 : HY_UNLIMITED;

  if (!cars->times_differ[node])
    return (side == HY_INBOUND ? space->instance->traffic->ready
                               : space->instance->traffic->due)[space->instance->point_of[node]];
  for (int k = cars->first_lot[node]; k < cars->first_lot[node + 1]; k++) {
    HySeconds own = space->lots[cars->lots[k]].times[side];

    if (working->slot_of[direction][cars->lots[k]] == slot)
      time = side == HY_INBOUND ? MAX (time, own) : MIN (time, own);
  }
  return time;
}

/* Between a call and the one before it, counted from the hub; with the turning before that run. */
static inline HySeconds
time_leg (const HyInstance *instance, const HyRoute *route, HyDirection direction, int index)
{
  int inner = index > 0 ? route->calls[index - 1].node : HY_HUB_NODE,
      outer = route->calls[index].node;
  int before = index + 1 < route->n_calls ? route->calls[index + 1].node : HY_NONE;
  int from = direction == HY_INBOUND ? outer : inner;
  const HyLeg *leg;

  if (instance->times_by_distance)
    return hy_train_rules_run_time (&instance->scenario->train_rules,
                                    hy_instance_distance (instance, inner, outer), 0);
  if (direction == HY_OUTBOUND)
    before = index > 1 ? route->calls[index - 2].node : index == 1 ? HY_HUB_NODE : HY_NONE;
  leg = hy_leg (instance->legs, from, direction == HY_INBOUND ? inner : outer);
  if (before != HY_NONE && hy_leg (instance->legs, before, from)->last_but_one == leg->second)
    return leg->run_time + hy_seconds_from_minutes (instance->scenario->train_rules.turn_minutes);
  return leg->run_time;
}

/* Sets the train's size and window as evaluation derives them. Its `yard_cars` must be right. */
static void
time_train (HyWorkingPlan *working, HyDirection direction, int slot)
{
  const HyInstance *instance = working->space->instance;
  const HyRoute *route = &working->routes[direction][slot];
  HyHumpTrain *train = &working->hump->trains[direction][slot];
  HySeconds couple = hy_train_rules_couple_time (&instance->scenario->train_rules);
  HyTimeSegment times = HY_EMPTY_SEGMENT;
  gboolean has_own_cars = route->cars > train->yard_cars;

  for (int k = 0; k < route->n_calls; k++) {
    HySeconds leg = time_leg (instance, route, direction, k);
    HySeconds time = time_of_cars (working, direction, route->calls[k].node, direction, slot);

    times = direction == HY_INBOUND
                ? hy_time_segment_merge (hy_time_segment_of_call (couple, time, HY_UNLIMITED), leg,
                                         times)
                : hy_time_segment_merge (times, leg, hy_time_segment_of_call (couple, 0, time));
  }
  train->cars = route->cars;
  if (direction == HY_INBOUND)
    hy_hump_set_window (working->hump, direction, slot, times.earliest_end,
                        has_own_cars
                            ? time_of_cars (working, HY_OUTBOUND, HY_HUB_NODE, direction, slot)
                            : HY_UNLIMITED);
  else
    hy_hump_set_window (
        working->hump, direction, slot,
        has_own_cars ? time_of_cars (working, HY_INBOUND, HY_HUB_NODE, direction, slot) : 0,
        times.latest_start);
}

/* By how many mean cars a train is too long or too heavy. */
static inline int
count_oversize (const HySpace *space, HyLoad load)
{
  HyLoad excess = hy_load_subtract (load, space->instance->traffic->max_load);

  if (excess.millimetres <= 0 && excess.kilograms <= 0)
    return 0;
  return hy_load_trains_needed (
      (HyLoad){ 0, MAX (excess.millimetres, 0), MAX (excess.kilograms, 0) }, space->mean_car);
}

static inline void
add_route (HyTotals *totals, const HySpace *space, const HySide *side, int slot,
           const HyRoute *route, int sign)
{
  if (side->earlier != NULL && !hy_route_calls_at (route, side->earlier[slot])) {
    totals->changes += sign;
    totals->excess_cars += side->keeps_stops[slot] ? sign * FORBIDDEN_CARS : 0;
  }
  if (route->n_calls == 0) {
    totals->excess_cars += side->fixed_fleet ? sign * IDLE_TRAIN_CARS : 0;
    return;
  }
  totals->cost += sign * (route->length + space->instance->train_cost);
  totals->excess_cars += sign * MAX (route->cars - space->max_cars, 0);
  totals->excess_length += sign * MAX (route->length - side->max_length, 0);
}

static void
load_side (HyWorkingPlan *working, const HySideSnapshot *saved, HyDirection direction)
{
  const HySpace *space = working->space;
  HyLoad *loads = working->loads[direction];

  memcpy (working->slot_of[direction], saved->slot_of, sizeof (int) * space->n_lots);
  memset (loads, 0, sizeof *loads * space->sides[direction].n_slots);
  for (int l = 0; space->is_weighed && l < space->n_lots; l++)
    if (saved->slot_of[l] != HY_NONE)
      loads[saved->slot_of[l]] = hy_load_add (loads[saved->slot_of[l]], space->lots[l].load);
  for (int slot = 0; slot < space->sides[direction].n_slots; slot++) {
    HyRoute *route = &working->routes[direction][slot];

    working->totals.excess_cars += count_oversize (space, loads[slot]);
    route->n_calls = saved->first_call[slot + 1] - saved->first_call[slot];
    for (int k = 0; k < route->n_calls; k++)
      route->calls[k] = saved->calls[saved->first_call[slot] + k];
    hy_route_measure (route, space->instance);
    add_route (&working->totals, space, &space->sides[direction], slot, route, 1);
  }
}

void
hy_working_plan_load (HyWorkingPlan *working, const HySnapshot *snapshot)
{
  const HySpace *space = working->space;

  for (int l = 0; space->with_yard && l < space->n_lots; l++)
    book_lot (working, l, -1);
  working->totals = (HyTotals){ 0 };
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    if (space->sides[d].n_slots > 0)
      load_side (working, &snapshot->sides[d], d);
  if (!space->with_yard)
    return;
  for (int l = 0; l < space->n_lots; l++)
    book_lot (working, l, 1);
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    for (int slot = 0; slot < space->sides[d].n_slots; slot++)
      time_train (working, d, slot);
  hy_hump_order_assign (&working->order, &snapshot->order);
}

static void
save_side (const HyWorkingPlan *working, HySideSnapshot *saved, HyDirection direction)
{
  const HyRoute *routes = working->routes[direction];
  int n_slots = working->space->sides[direction].n_slots;

  saved->slot_of = g_memdup2 (working->slot_of[direction], sizeof (int) * working->space->n_lots);
  saved->first_call = g_new0 (int, n_slots + 1);
  for (int slot = 0; slot < n_slots; slot++)
    saved->first_call[slot + 1] = saved->first_call[slot] + routes[slot].n_calls;
  saved->calls = g_new (HyVisit, saved->first_call[n_slots] + 1);
  for (int slot = 0; slot < n_slots; slot++)
    memcpy (saved->calls + saved->first_call[slot], routes[slot].calls,
            sizeof (HyVisit) * routes[slot].n_calls);
}

HySnapshot *
hy_working_plan_snapshot (const HyWorkingPlan *working, const HyScore *score)
{
  HySnapshot *snapshot = hy_snapshot_new ();

  snapshot->score = *score;
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    if (working->space->sides[d].n_slots > 0)
      save_side (working, &snapshot->sides[d], d);
  hy_hump_order_init (&snapshot->order, working->order.n_turns);
  hy_hump_order_assign (&snapshot->order, &working->order);
  return snapshot;
}

HyTotals
hy_working_plan_foresee (const HyWorkingPlan *working)
{
  const HyChange *change = &working->change;
  const HySide *side = &working->space->sides[change->direction];
  HyTotals totals = working->totals;

  for (int k = 0; k < change->n_trains; k++) {
    add_route (&totals, working->space, side, change->slots[k],
               &working->routes[change->direction][change->slots[k]], -1);
    add_route (&totals, working->space, side, change->slots[k], &change->routes[k], 1);
    if (working->space->is_weighed)
      totals.excess_cars -=
          count_oversize (working->space, working->loads[change->direction][change->slots[k]]);
  }
  return totals;
}

static void
unpack_parcel (HyWorkingPlan *working, const HyParcel *parcel)
{
  HyChange *change = &working->change;
  const HySide *side = &working->space->sides[change->direction];
  const int *lots = side->lots + side->first_lot[parcel->call.node];
  int n = side->first_lot[parcel->call.node + 1] - side->first_lot[parcel->call.node];

  for (int k = parcel->first, left = parcel->call.cars; left > 0; k = k + 1 < n ? k + 1 : 0)
    if (working->slot_of[change->direction][lots[k]] == change->slots[parcel->giver]) {
      change->moved[change->n_moved++] = lots[k];
      left -= working->space->lots[lots[k]].group.cars;
    }
}

int
hy_working_plan_unpack (HyWorkingPlan *working)
{
  HyChange *change = &working->change;
  int excess = 0;

  change->n_moved = 0;
  for (int k = 0; k < change->n_parcels; k++)
    unpack_parcel (working, &change->parcels[k]);
  if (!working->space->is_weighed)
    return 0;
  for (int k = 0; k < change->n_trains; k++)
    change->loads[k] = working->loads[change->direction][change->slots[k]];
  for (int k = 0; k < change->n_moved; k++) {
    int giver = working->slot_of[change->direction][change->moved[k]] == change->slots[1];
    HyLoad load = working->space->lots[change->moved[k]].load;

    change->loads[giver] = hy_load_subtract (change->loads[giver], load);
    change->loads[!giver] = hy_load_add (change->loads[!giver], load);
  }
  for (int k = 0; k < change->n_trains; k++)
    excess += count_oversize (working->space, change->loads[k]);
  return excess;
}

/* Its own inverse. */
static void
exchange (HyWorkingPlan *working)
{
  HyChange *change = &working->change;
  int *slot_of = working->slot_of[change->direction];

  for (int k = 0; k < change->n_moved; k++) {
    int lot = change->moved[k];

    book_lot (working, lot, -1);
    slot_of[lot] = change->slots[slot_of[lot] == change->slots[0]];
    book_lot (working, lot, 1);
  }
  for (int k = 0; k < change->n_trains; k++) {
    HyRoute *route = &working->routes[change->direction][change->slots[k]], old = *route;

    *route = change->routes[k];
    change->routes[k] = old;
  }
  for (int k = 0; working->space->is_weighed && k < change->n_trains; k++) {
    HyLoad *load = &working->loads[change->direction][change->slots[k]], old = *load;

    *load = change->loads[k];
    change->loads[k] = old;
  }
}

void
hy_working_plan_apply (HyWorkingPlan *working)
{
  HyChange *change = &working->change;
  int n_timed = working->hump != NULL ? change->n_trains : 0;

  for (int k = 0; k < n_timed; k++)
    working->old_trains[k] = working->hump->trains[change->direction][change->slots[k]];
  exchange (working);
  for (int k = 0; k < n_timed; k++)
    time_train (working, change->direction, change->slots[k]);
}

void
hy_working_plan_undo (HyWorkingPlan *working)
{
  const HyChange *change = &working->change;

  exchange (working);
  for (int k = 0; working->hump != NULL && k < change->n_trains; k++) {
    working->hump->trains[change->direction][change->slots[k]] = working->old_trains[k];
    if (change->direction == HY_INBOUND)
      hy_words_put (working->hump->hurried, change->slots[k],
                    working->old_trains[k].latest < HY_UNLIMITED);
  }
}
