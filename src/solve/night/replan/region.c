#include "solve/night/replan/region.h"

#include <math.h>
#include <string.h>

#include "solve/night/replan/restore.h"

/* The higher, the more often a partner is among the nearest. */
#define NEARNESS 2.5

struct HyRegion {
  const HySpace *whole;
  HySpace space;
  HySpace routes_only; /* of `working`, whose routes and lots are changed directly */
  HyWorkingPlan *working;
  gboolean *is_free[HY_N_DIRECTIONS]; /* by slot */
  gboolean has_shared_stations[HY_N_DIRECTIONS];
};

typedef struct {
  int slot;
  HyMetres detour;
} Neighbour;

HyRegion *
hy_region_new (const HySpace *whole)
{
  HyRegion *region = g_new0 (HyRegion, 1);

  region->whole = whole;
  region->space = region->routes_only = *whole;
  region->routes_only.with_yard = FALSE;
  region->working = hy_working_plan_new (&region->routes_only);
  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    HySide *side = &region->space.sides[d];

    region->is_free[d] = g_new0 (gboolean, side->n_slots + 1);
    side->frozen = g_new0 (gboolean, side->n_slots + 1);
    side->keeps_stops = g_new0 (gboolean, side->n_slots + 1);
    side->stations = g_new0 (int, whole->instance->n_nodes);
    side->neighbours = NULL;
  }
  return region;
}

void
hy_region_free (HyRegion *region)
{
  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    g_free (region->is_free[d]);
    g_free (region->space.sides[d].frozen);
    g_free (region->space.sides[d].keeps_stops);
    g_free (region->space.sides[d].stations);
    g_free (region->space.sides[d].neighbours);
  }
  hy_working_plan_free (region->working);
  g_free (region);
}

const HySpace *
hy_region_space (const HyRegion *region)
{
  return &region->space;
}

void
hy_region_begin (HyRegion *region, const HySnapshot *plan)
{
  hy_working_plan_load (region->working, plan);
  hy_hump_order_assign (&region->working->order, &plan->order);
  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    HySide *side = &region->space.sides[d];

    region->has_shared_stations[d] = FALSE;
    side->n_stations = region->whole->sides[d].n_stations;
    memset (region->is_free[d], 0, side->n_slots * sizeof (gboolean));
    memset (side->keeps_stops, 0, side->n_slots * sizeof (gboolean));
  }
}

static gboolean
is_changed (const HyRegion *region, HyDirection direction, int slot)
{
  return !hy_route_calls_at (&region->working->routes[direction][slot],
                             region->whole->sides[direction].earlier[slot]);
}

static gboolean
is_broken (const HyRegion *region, HyDirection direction, int slot)
{
  const HyRoute *route = &region->working->routes[direction][slot];

  return route->length > region->whole->sides[direction].max_length ||
         !hy_load_fits (hy_restore_load (region->working, direction, slot),
                        region->whole->instance->traffic->max_load);
}

/* A node of a changed or broken train, as it is or as it was; HY_NONE if there is none. */
static int
pick_troubled_node (const HyRegion *region, HyDirection direction, HyRandom *random)
{
  const HySide *side = &region->whole->sides[direction];
  int picked = HY_NONE, n = 0;

  for (int slot = 0; slot < side->n_slots; slot++) {
    const HyRoute *route = &region->working->routes[direction][slot];

    if (side->frozen[slot] ||
        !(is_changed (region, direction, slot) || is_broken (region, direction, slot)))
      continue;
    for (int k = 0; k < route->n_calls; k++)
      picked = hy_random_below (random, ++n) == 0 ? route->calls[k].node : picked;
    for (const int *node = side->earlier[slot]; *node != HY_HUB_NODE; node++)
      picked = *node != HY_NONE && hy_random_below (random, ++n) == 0 ? *node : picked;
  }
  return picked;
}

static int
compare_detours (gconstpointer a, gconstpointer b)
{
  HyMetres first = ((const Neighbour *) a)->detour, second = ((const Neighbour *) b)->detour;

  return (first > second) - (first < second);
}

/* The trains outside the region that are changed, or that are not, by their detour to the node. */
static GArray *
list_neighbours (const HyRegion *region, HyDirection direction, int node, gboolean changed)
{
  const HyInstance *instance = region->whole->instance;
  const HySide *side = &region->whole->sides[direction];
  GArray *neighbours = g_array_new (FALSE, FALSE, sizeof (Neighbour));

  for (int slot = 0; slot < side->n_slots; slot++) {
    const HyRoute *route = &region->working->routes[direction][slot];
    Neighbour neighbour = { slot };

    if (side->frozen[slot] || region->is_free[direction][slot] ||
        is_changed (region, direction, slot) != changed || (!changed && route->n_calls == 0))
      continue;
    neighbour.detour =
        hy_route_detour (route, instance, hy_route_cheapest_index (route, instance, node), node);
    g_array_append_val (neighbours, neighbour);
  }
  g_array_sort (neighbours, compare_detours);
  return neighbours;
}

static int
draw_neighbour (GArray *neighbours, HyRandom *random)
{
  guint index = (guint) (neighbours->len * pow (hy_random_unit (random), NEARNESS));
  int slot = g_array_index (neighbours, Neighbour, index).slot;

  g_array_remove_index (neighbours, index);
  return slot;
}

static void
free_empty_slots (HyRegion *region, HyDirection direction, int n_spare)
{
  const HySide *side = &region->whole->sides[direction];

  /* To run a train that is gone anyway is no further change. */
  for (int slot = 0; slot < side->n_slots; slot++)
    if (region->working->routes[direction][slot].n_calls == 0)
      region->is_free[direction][slot] =
          side->fixed_fleet || is_changed (region, direction, slot) || n_spare-- > 0;
}

void
hy_region_grow (HyRegion *region, HyDirection direction, HyRegionSize size, HyRandom *random)
{
  const HySide *side = &region->whole->sides[direction];
  gboolean *is_free = region->is_free[direction];
  int node = size.anywhere ? HY_NONE : pick_troubled_node (region, direction, random);
  g_autofree gboolean *is_restored = g_new0 (gboolean, side->n_slots + 1);
  g_autoptr (GArray) changed = NULL;
  g_autoptr (GArray) unchanged = NULL;

  region->has_shared_stations[direction] = size.has_shared_stations;
  if (side->n_stations == 0 || (node == HY_NONE && !size.anywhere))
    return;
  if (node == HY_NONE)
    node = side->stations[hy_random_below (random, side->n_stations)];
  changed = list_neighbours (region, direction, node, TRUE);
  for (int k = 0; k < size.n_changed && changed->len > 0; k++) {
    int slot = draw_neighbour (changed, random);

    is_restored[slot] = hy_random_chance (random, size.restore_chance);
    is_free[slot] = !is_restored[slot];
  }
  hy_restore_homes (region->working, direction, is_restored, is_free);
  unchanged = list_neighbours (region, direction, node, FALSE);
  for (int k = 0; k < size.n_partners && unchanged->len > 0; k++)
    is_free[draw_neighbour (unchanged, random)] = TRUE;
  free_empty_slots (region, direction, size.n_spare);
  hy_restore_routes (region->working, direction, is_restored, is_free, random);
  for (int slot = 0; slot < side->n_slots; slot++)
    is_free[slot] |= is_broken (region, direction, slot) ||
                     (is_restored[slot] && is_changed (region, direction, slot));
}

HySnapshot *
hy_region_snapshot (HyRegion *region)
{
  HyHumpOrder *order = &region->working->order;
  int n_slots = region->whole->sides[HY_OUTBOUND].n_slots;
  const HyRoute *routes = region->working->routes[HY_OUTBOUND];
  g_autofree gboolean *has_turn = g_new0 (gboolean, n_slots + 1);

  for (int k = order->n_turns; k-- > 0;)
    if (routes[order->turns[k].train].n_calls == 0)
      hy_hump_order_remove (order, k);
    else
      has_turn[order->turns[k].train] = TRUE;
  for (int slot = 0; slot < n_slots; slot++)
    if (routes[slot].n_calls > 0 && !has_turn[slot])
      hy_hump_order_insert (order, order->n_turns, slot, FALSE, NULL);
  return hy_working_plan_snapshot (region->working, &(HyScore){ 0 });
}

/* Marks with `step` + 1 the shared nodes of the trains that call at a node marked before. */
static void
reach_further (const HyRegion *region, HyDirection direction, const int *calls, int *marks,
               int step)
{
  for (int slot = 0; slot < region->whole->sides[direction].n_slots; slot++) {
    const HyRoute *route = &region->working->routes[direction][slot];
    gboolean is_near = FALSE;

    for (int k = 0; k < route->n_calls; k++)
      is_near |= marks[route->calls[k].node] > 0 && marks[route->calls[k].node] <= step;
    for (int k = 0; is_near && k < route->n_calls; k++)
      if (calls[route->calls[k].node] > 1 && marks[route->calls[k].node] == 0)
        marks[route->calls[k].node] = step + 1;
  }
}

static void
narrow_side (HyRegion *region, HyDirection direction, int reach)
{
  const HySide *whole = &region->whole->sides[direction];
  HySide *side = &region->space.sides[direction];
  g_autofree int *calls = g_new0 (int, region->whole->instance->n_nodes);
  g_autofree int *marks = g_new0 (int, region->whole->instance->n_nodes);

  for (int slot = 0; slot < side->n_slots; slot++) {
    const HyRoute *route = &region->working->routes[direction][slot];
    gboolean is_free = region->is_free[direction][slot] && !whole->frozen[slot];

    side->keeps_stops[slot] = !is_free && region->whole->splits && route->n_calls > 0 &&
                              !whole->frozen[slot] && !is_changed (region, direction, slot);
    side->frozen[slot] = !is_free && !side->keeps_stops[slot];
    for (int k = 0; k < route->n_calls; k++) {
      calls[route->calls[k].node]++;
      marks[route->calls[k].node] |= is_free;
    }
  }
  for (int step = 1; step <= reach; step++)
    reach_further (region, direction, calls, marks, step);
  side->n_stations = 0;
  for (int s = 0; s < whole->n_stations; s++)
    if (marks[whole->stations[s]] > 0 ||
        (region->has_shared_stations[direction] && calls[whole->stations[s]] > 1))
      side->stations[side->n_stations++] = whole->stations[s];
  hy_side_find_neighbours (side, region->whole->instance);
}

int
hy_region_narrow (HyRegion *region, int reach)
{
  narrow_side (region, HY_INBOUND, reach);
  narrow_side (region, HY_OUTBOUND, reach);
  return region->space.sides[HY_INBOUND].n_stations + region->space.sides[HY_OUTBOUND].n_stations;
}
