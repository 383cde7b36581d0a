#include "solve/night/replan/restore.h"

typedef struct {
  HyWorkingPlan *working;
  const HySide *side;
  HyRoute *routes;
  HyDirection direction;
} Restoring;

static Restoring
restoring_of (HyWorkingPlan *working, HyDirection direction)
{
  return (Restoring){ working, &working->space->sides[direction], working->routes[direction],
                      direction };
}

static gboolean
called_earlier (const Restoring *restoring, int slot, int node)
{
  for (const int *earlier = restoring->side->earlier[slot]; *earlier != HY_HUB_NODE; earlier++)
    if (*earlier == node)
      return TRUE;
  return FALSE;
}

/* The giver's cars at the node, or only one lot of them. FALSE if the taker has too many calls. */
static gboolean
hand_over (const Restoring *restoring, int node, int giver, int taker, gboolean all)
{
  HyWorkingPlan *working = restoring->working;
  const HyInstance *instance = working->space->instance;
  const HySide *side = restoring->side;
  HyRoute *route = &restoring->routes[taker];
  HyLoad *loads = working->loads[restoring->direction];
  int *slot_of = working->slot_of[restoring->direction];
  int index = hy_route_find (route, node), cars = 0;

  if (index == HY_NONE && route->n_calls == side->max_calls)
    return FALSE;
  for (int k = side->first_lot[node]; k < side->first_lot[node + 1] && (all || cars == 0); k++) {
    const HyLot *lot = &working->space->lots[side->lots[k]];

    if (slot_of[side->lots[k]] != giver)
      continue;
    slot_of[side->lots[k]] = taker;
    cars += lot->group.cars;
    loads[giver] = hy_load_subtract (loads[giver], lot->load);
    loads[taker] = hy_load_add (loads[taker], lot->load);
  }
  hy_route_unload (&restoring->routes[giver], instance,
                   hy_route_find (&restoring->routes[giver], node), cars);
  if (index == HY_NONE) {
    index = hy_route_cheapest_index (route, instance, node);
    hy_route_insert (route, instance, index, (HyVisit){ node, 0 });
  }
  route->calls[index].cars += cars;
  route->cars += cars;
  return TRUE;
}

/* From the trains that did not call there before; else a part from one that did. */
static void
take_back (const Restoring *restoring, int slot, int node, gboolean *is_touched)
{
  gboolean splits = restoring->working->space->splits;
  int sharer = HY_NONE;

  for (int other = 0; other < restoring->side->n_slots; other++) {
    int index = hy_route_find (&restoring->routes[other], node);

    if (other == slot || index == HY_NONE || restoring->side->frozen[other])
      continue;
    if (!splits || !called_earlier (restoring, other, node))
      is_touched[other] |= hand_over (restoring, node, other, slot, TRUE);
    else if (restoring->routes[other].calls[index].cars > 1)
      sharer = other;
  }
  if (sharer != HY_NONE && hy_route_find (&restoring->routes[slot], node) == HY_NONE)
    hand_over (restoring, node, sharer, slot, FALSE);
}

static void
send_home (const Restoring *restoring, int slot, int node, gboolean *is_touched)
{
  for (int home = 0; home < restoring->side->n_slots; home++)
    if (!restoring->side->frozen[home] && called_earlier (restoring, home, node) &&
        hand_over (restoring, node, slot, home, TRUE)) {
      is_touched[home] = TRUE;
      return;
    }
}

/* The calls that it had come first, in their order. */
static void
sort_calls (const Restoring *restoring, int slot)
{
  HyRoute *route = &restoring->routes[slot];
  int sorted = 0;

  for (const int *node = restoring->side->earlier[slot]; *node != HY_HUB_NODE; node++) {
    int index = hy_route_find (route, *node);

    if (index >= sorted) {
      HyVisit call = route->calls[index];

      route->calls[index] = route->calls[sorted];
      route->calls[sorted++] = call;
    }
  }
  hy_route_measure (route, restoring->working->space->instance);
}

void
hy_restore_homes (HyWorkingPlan *working, HyDirection direction, const gboolean *is_restored,
                  gboolean *is_free)
{
  Restoring restoring = restoring_of (working, direction);
  const HySide *side = restoring.side;
  g_autofree gboolean *is_touched = g_new0 (gboolean, side->n_slots + 1);

  for (int slot = 0; slot < side->n_slots; slot++) {
    const HyRoute *route = &restoring.routes[slot];

    if (!is_restored[slot])
      continue;
    for (const int *node = side->earlier[slot]; *node != HY_HUB_NODE; node++)
      if (*node != HY_NONE)
        take_back (&restoring, slot, *node, is_touched);
    for (int k = route->n_calls; k-- > 0;)
      if (!called_earlier (&restoring, slot, route->calls[k].node))
        send_home (&restoring, slot, route->calls[k].node, is_touched);
    sort_calls (&restoring, slot);
  }
  for (int slot = 0; slot < side->n_slots; slot++)
    is_free[slot] |= is_touched[slot] && !is_restored[slot] &&
                     !hy_route_calls_at (&restoring.routes[slot], side->earlier[slot]);
}

static int
draw_free_slot (const Restoring *restoring, const gboolean *is_free, int but, HyRandom *random)
{
  int drawn = HY_NONE;

  for (int slot = 0, n = 0; slot < restoring->side->n_slots; slot++)
    if (is_free[slot] && slot != but && hy_random_below (random, ++n) == 0)
      drawn = slot;
  return drawn;
}

void
hy_restore_routes (HyWorkingPlan *working, HyDirection direction, const gboolean *is_restored,
                   const gboolean *is_free, HyRandom *random)
{
  Restoring restoring = restoring_of (working, direction);

  for (int slot = 0; slot < restoring.side->n_slots; slot++) {
    const HyRoute *route = &restoring.routes[slot];

    for (int k = is_restored[slot] ? route->n_calls : 0; k-- > 0;) {
      int node = route->calls[k].node;
      int taker = called_earlier (&restoring, slot, node)
                      ? HY_NONE
                      : draw_free_slot (&restoring, is_free, slot, random);

      if (taker != HY_NONE)
        hand_over (&restoring, node, slot, taker, TRUE);
    }
    if (is_restored[slot])
      sort_calls (&restoring, slot);
  }
}

HyLoad
hy_restore_load (const HyWorkingPlan *working, HyDirection direction, int slot)
{
  return working->space->is_weighed ? working->loads[direction][slot]
                                    : (HyLoad){ working->routes[direction][slot].cars };
}
