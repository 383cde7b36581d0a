/* A train's calls, from the hub outwards, with its cars and length kept up to date.
 * Inline, because the search does little else. */
#pragma once

#include "solve/night/search/snapshot.h"

typedef struct {
  int n_calls, cars;
  HyMetres length; /* with the stops */
  HyVisit *calls;
} HyRoute;

static inline void
hy_route_assign (HyRoute *route, const HyRoute *source)
{
  route->n_calls = source->n_calls;
  route->cars = source->cars;
  route->length = source->length;
  for (int k = 0; k < source->n_calls; k++)
    route->calls[k] = source->calls[k];
}

static inline int
hy_route_find (const HyRoute *route, int node)
{
  for (int k = 0; k < route->n_calls; k++)
    if (route->calls[k].node == node)
      return k;
  return HY_NONE;
}

/* `nodes` ends with the hub's. */
static inline gboolean
hy_route_calls_at (const HyRoute *route, const int *nodes)
{
  for (int k = 0; k < route->n_calls; k++)
    if (route->calls[k].node != nodes[k])
      return FALSE;
  return nodes[route->n_calls] == HY_HUB_NODE;
}

static inline void
hy_route_measure (HyRoute *route, const HyInstance *instance)
{
  route->cars = 0;
  route->length = route->n_calls * instance->stop_length;
  for (int k = 0, from = HY_HUB_NODE; k < route->n_calls; from = route->calls[k++].node) {
    route->cars += route->calls[k].cars;
    route->length += hy_instance_distance (instance, from, route->calls[k].node);
  }
}

/* The distance that a call at `node` adds before the call now at `index`. */
static inline HyMetres
hy_route_detour (const HyRoute *route, const HyInstance *instance, int index, int node)
{
  int before = index > 0 ? route->calls[index - 1].node : HY_HUB_NODE;
  HyMetres detour = hy_instance_distance (instance, node, before);

  if (index < route->n_calls)
    detour += hy_instance_distance (instance, node, route->calls[index].node) -
              hy_instance_distance (instance, before, route->calls[index].node);
  return detour;
}

static inline int
hy_route_cheapest_index (const HyRoute *route, const HyInstance *instance, int node)
{
  HyMetres least = hy_route_detour (route, instance, route->n_calls, node);
  int best = route->n_calls;

  for (int k = 0; k < route->n_calls; k++) {
    HyMetres detour = hy_route_detour (route, instance, k, node);

    best = detour < least ? k : best;
    least = MIN (least, detour);
  }
  return best;
}

static inline void
hy_route_insert (HyRoute *route, const HyInstance *instance, int index, HyVisit call)
{
  route->length += hy_route_detour (route, instance, index, call.node) + instance->stop_length;
  route->cars += call.cars;
  for (int k = index; k <= route->n_calls; k++) {
    HyVisit displaced = route->calls[k];

    route->calls[k] = call;
    call = displaced;
  }
  route->n_calls++;
}

/* Takes cars off a call, and drops the call with its last. */
static inline void
hy_route_unload (HyRoute *route, const HyInstance *instance, int index, int cars)
{
  int node = route->calls[index].node;

  route->cars -= cars;
  route->calls[index].cars -= cars;
  if (route->calls[index].cars > 0)
    return;
  route->n_calls--;
  for (int k = index; k < route->n_calls; k++)
    route->calls[k] = route->calls[k + 1];
  route->length -= hy_route_detour (route, instance, index, node) + instance->stop_length;
}
