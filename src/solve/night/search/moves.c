#include "solve/night/search/moves.h"

/* How the second train is chosen; otherwise it calls near the first one's station. */
#define NEW_TRAIN_CHANCE 0.02
#define ANY_TRAIN_CHANCE 0.25
/* The shortest order of stops is not always the quickest. */
#define ANY_PLACE_CHANCE 0.03
#define SHIPMENT_CHANCE 0.4
#define LONGEST_STRING 3

typedef struct {
  HyWorkingPlan *working;
  const HySpace *space;
  const HySide *side;
  const int *slot_of;
  HyChange *change;
  HyRandom *random;
  int nodes[2]; /* where each train was picked; the second is HY_NONE for a new train */
} Mover;

static inline int
count_lots (const Mover *mover, int node)
{
  return mover->side->first_lot[node + 1] - mover->side->first_lot[node];
}

static inline int
lot_at (const Mover *mover, int node, int index)
{
  return mover->side->lots[mover->side->first_lot[node] + index];
}

static inline int
pick_train_at (const Mover *mover, int node)
{
  return mover
      ->slot_of[lot_at (mover, node, hy_random_below (mover->random, count_lots (mover, node)))];
}

static inline void
open_train (Mover *mover, int which, int slot)
{
  HyChange *change = mover->change;

  change->slots[which] = slot;
  hy_route_assign (&change->routes[which], &mover->working->routes[change->direction][slot]);
}

static int
find_empty_slot (const Mover *mover)
{
  for (int slot = 0; slot < mover->side->n_slots; slot++)
    if (mover->working->routes[mover->change->direction][slot].n_calls == 0 &&
        !mover->side->frozen[slot])
      return slot;
  return HY_NONE;
}

static gboolean
pick_second_train (Mover *mover, int station)
{
  const HySide *side = mover->side;
  double draw = hy_random_unit (mover->random);
  /* With few stations, a new train is a large part of all there is to try. */
  double new_train = MAX (NEW_TRAIN_CHANCE, 1.0 / (side->n_stations + 1));
  int slot;

  if (draw < new_train) {
    mover->nodes[1] = HY_NONE;
    slot = find_empty_slot (mover);
  } else {
    mover->nodes[1] = draw < new_train + ANY_TRAIN_CHANCE
                          ? side->stations[hy_random_below (mover->random, side->n_stations)]
                          : side->neighbours[station * side->n_neighbours +
                                             hy_random_below (mover->random, side->n_neighbours)];
    slot = pick_train_at (mover, mover->nodes[1]);
  }
  if (slot == HY_NONE || slot == mover->change->slots[0] || side->frozen[slot])
    return FALSE;
  open_train (mover, 1, slot);
  return TRUE;
}

static inline int
picked_index (const Mover *mover, int which)
{
  return hy_route_find (&mover->change->routes[which], mover->nodes[which]);
}

static inline void
take (Mover *mover, int giver, int index, int cars, int first)
{
  HyChange *change = mover->change;
  HyRoute *route = &change->routes[giver];

  change->parcels[change->n_parcels++] =
      (HyParcel){ giver, { route->calls[index].node, cars }, first };
  hy_route_unload (route, mover->space->instance, index, cars);
}

static inline void
take_call (Mover *mover, int giver, int index)
{
  take (mover, giver, index, mover->change->routes[giver].calls[index].cars, 0);
}

/* Takes `wanted` cars off a call, or as near as its lots allow; with 0, one shipment's. Returns
 * how many it took. */
static int
take_part (Mover *mover, int giver, int index, int wanted)
{
  const HyLot *lots = mover->space->lots;
  int node = mover->change->routes[giver].calls[index].node, n = count_lots (mover, node);
  int first = hy_random_below (mover->random, n), cars = 0;
  const HyCarGroup *shipment = NULL;

  /* Starting where a shipment starts keeps its cars together. */
  for (; first > 0; first--) {
    const HyCarGroup *here = &lots[lot_at (mover, node, first)].group;
    const HyCarGroup *before = &lots[lot_at (mover, node, first - 1)].group;

    if (here->shipment != before->shipment)
      break;
  }
  for (int seen = 0, k = first; seen < n; seen++, k = k + 1 < n ? k + 1 : 0) {
    int lot = lot_at (mover, node, k);
    const HyCarGroup *group = &lots[lot].group;

    if (mover->slot_of[lot] != mover->change->slots[giver])
      continue;
    shipment = shipment != NULL ? shipment : group;
    if (wanted > 0 ? cars >= wanted : group->shipment != shipment->shipment)
      break;
    cars += group->cars;
  }
  take (mover, giver, index, cars, first);
  return cars;
}

/* Loads every parcel on its new train: where that calls already, else at the end if `append`, else
 * where it is the least detour. */
static gboolean
deliver (Mover *mover, gboolean append)
{
  const HyInstance *instance = mover->space->instance;
  HyChange *change = mover->change;

  for (int k = 0; k < change->n_parcels; k++) {
    HyVisit call = change->parcels[k].call;
    HyRoute *route = &change->routes[1 - change->parcels[k].giver];
    int index = hy_route_find (route, call.node);

    if (index != HY_NONE) {
      route->calls[index].cars += call.cars;
      route->cars += call.cars;
      continue;
    }
    if (route->n_calls == mover->side->max_calls)
      return FALSE;
    if (append)
      index = route->n_calls;
    else if (hy_random_chance (mover->random, ANY_PLACE_CHANCE))
      index = hy_random_below (mover->random, route->n_calls + 1);
    else
      index = hy_route_cheapest_index (route, instance, call.node);
    hy_route_insert (route, instance, index, call);
  }
  return change->n_parcels > 0;
}

static gboolean
relocate_call (Mover *mover)
{
  take_call (mover, 0, picked_index (mover, 0));
  return deliver (mover, FALSE);
}

static gboolean
swap_calls (Mover *mover)
{
  int n = mover->change->routes[1].n_calls;

  if (n == 0)
    return FALSE;
  take_call (mover, 0, picked_index (mover, 0));
  take_call (mover, 1,
             hy_random_chance (mover->random, 0.5) ? picked_index (mover, 1)
                                                   : hy_random_below (mover->random, n));
  return deliver (mover, FALSE);
}

static void
take_string (Mover *mover, int giver, int shortest)
{
  int n = mover->change->routes[giver].n_calls;
  int length = shortest + hy_random_below (mover->random, LONGEST_STRING - shortest + 1), start;

  length = MIN (length, n);
  start = picked_index (mover, giver) - hy_random_below (mover->random, length);
  start = CLAMP (start, 0, n - length);
  for (int k = length - 1; k >= 0; k--)
    take_call (mover, giver, start + k);
}

static gboolean
swap_strings (Mover *mover)
{
  take_string (mover, 0, 2);
  take_string (mover, 1, 0);
  return deliver (mover, FALSE);
}

/* Also joins two trains, and cuts one in two. */
static gboolean
swap_tails (Mover *mover)
{
  HyChange *change = mover->change;

  for (int which = 0; which < 2; which++) {
    HyRoute *route = &change->routes[which];
    int cut = MAX (picked_index (mover, which) + hy_random_below (mover->random, 2), 0);

    for (int k = cut; k < route->n_calls; k++)
      change->parcels[change->n_parcels++] = (HyParcel){ which, route->calls[k], 0 };
    route->n_calls = cut;
    hy_route_measure (route, mover->space->instance);
  }
  return deliver (mover, TRUE);
}

/* The first train's excess, what the second has room for, one shipment, or any part of a call. */
static gboolean
split_call (Mover *mover)
{
  const HyRoute *routes = mover->change->routes;
  int excess = routes[0].cars - mover->space->max_cars, index = picked_index (mover, 0);
  int wanted = excess > 0 ? excess : mover->space->max_cars - routes[1].cars;
  int cars = routes[0].calls[index].cars;

  if (hy_random_chance (mover->random, SHIPMENT_CHANCE))
    wanted = 0;
  else if (wanted < 1 || wanted >= cars)
    wanted = 1 + hy_random_below (mover->random, cars - 1);
  take_part (mover, 0, index, wanted);
  return deliver (mover, FALSE);
}

/* A call or one shipment goes over, and as many cars come back as make room for it. */
static gboolean
swap_parts (Mover *mover)
{
  const HyRoute *routes = mover->change->routes;
  int index = picked_index (mover, 0), given = routes[0].calls[index].cars, back;

  if (routes[1].n_calls == 0)
    return FALSE;
  if (hy_random_chance (mover->random, 0.5))
    given = take_part (mover, 0, index, 0);
  else
    take_call (mover, 0, index);
  back = routes[1].cars + given - mover->space->max_cars;
  take_part (mover, 1, hy_random_below (mover->random, routes[1].n_calls), MAX (back, 0));
  return deliver (mover, FALSE);
}

/* Between two trains that call at one station. A trade of equal numbers leaves the routes as they
 * are, so for cars of one size it is open to frozen trains too. */
static gboolean
trade_cars (Mover *mover)
{
  const HySide *side = mover->side;
  HyChange *change = mover->change;
  int node = mover->nodes[0], n = count_lots (mover, node), cars[2];
  int picks[] = { hy_random_below (mover->random, n), hy_random_below (mover->random, n) };
  gboolean is_free;

  if (mover->slot_of[lot_at (mover, node, picks[0])] ==
      mover->slot_of[lot_at (mover, node, picks[1])])
    return FALSE;
  for (int which = 0; which < 2; which++) {
    int lot = lot_at (mover, node, picks[which]);

    open_train (mover, which, mover->slot_of[lot]);
    cars[which] = mover->space->lots[lot].group.cars;
  }
  is_free =
      mover->space->splits && !side->frozen[change->slots[0]] && !side->frozen[change->slots[1]];
  if (is_free && hy_random_chance (mover->random, 0.5)) {
    take (mover, 0, picked_index (mover, 0), cars[0], picks[0]);
    return deliver (mover, FALSE);
  }
  for (int which = 0; which < 2; which++)
    change->parcels[change->n_parcels++] = (HyParcel){ which, { node, cars[which] }, picks[which] };
  return is_free ? cars[0] == cars[1]
                 : hy_load_compare (mover->space->lots[lot_at (mover, node, picks[0])].load,
                                    mover->space->lots[lot_at (mover, node, picks[1])].load) == 0;
}

static gboolean
reorder_calls (Mover *mover)
{
  const HyInstance *instance = mover->space->instance;
  HyRoute *route = &mover->change->routes[0];
  int index = picked_index (mover, 0), other = hy_random_below (mover->random, route->n_calls);
  HyVisit call = route->calls[index];

  if (index == other)
    return FALSE;
  if (hy_random_chance (mover->random, 0.5)) {
    hy_route_unload (route, instance, index, call.cars);
    hy_route_insert (route, instance, other, call);
    return TRUE;
  }
  for (int low = MIN (index, other), high = MAX (index, other); low < high; low++, high--) {
    call = route->calls[low];
    route->calls[low] = route->calls[high];
    route->calls[high] = call;
  }
  hy_route_measure (route, instance);
  return TRUE;
}

typedef struct {
  gboolean (*propose) (Mover *mover);
  int n_trains; /* that are picked for it */
} MoveKind;

/* Drawn evenly, so a kind is listed as often as it should come. The last ones split loads. */
static const MoveKind move_kinds[] = {
  { trade_cars, 0 },    { trade_cars, 0 }, { reorder_calls, 1 }, { relocate_call, 2 },
  { relocate_call, 2 }, { swap_calls, 2 }, { swap_calls, 2 },    { swap_strings, 2 },
  { swap_strings, 2 },  { swap_tails, 2 }, { swap_tails, 2 },    { split_call, 2 },
  { split_call, 2 },    { swap_parts, 2 }, { swap_parts, 2 },
};
#define N_SPLITTING_KINDS 4

gboolean
hy_moves_propose (HyWorkingPlan *working, HyDirection direction, HyRandom *random)
{
  const HySpace *space = working->space;
  const HySide *side = &space->sides[direction];
  Mover mover = { working, space, side, working->slot_of[direction], &working->change, random };
  int n_kinds = (int) G_N_ELEMENTS (move_kinds) - (space->splits ? 0 : N_SPLITTING_KINDS);
  const MoveKind *kind = &move_kinds[hy_random_below (random, n_kinds)];
  int station = hy_random_below (random, side->n_stations);

  if (side->n_stations == 0)
    return FALSE;
  mover.change->direction = direction;
  mover.change->n_parcels = 0;
  mover.nodes[0] = side->stations[station];
  if (kind->n_trains > 0) {
    int slot = pick_train_at (&mover, mover.nodes[0]);

    mover.change->slots[0] = slot;
    if (side->frozen[slot] || (kind->n_trains > 1 && !pick_second_train (&mover, station)))
      return FALSE;
    open_train (&mover, 0, slot);
  }
  mover.change->n_trains = kind->n_trains == 1 ? 1 : 2;
  return kind->propose (&mover);
}
