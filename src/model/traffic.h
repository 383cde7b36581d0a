/* A scenario's shipments as the trains see them: feeders folded into their stations. */
#pragma once

#include "model/scenario.h"

/* All arrays go by network point. */
typedef struct {
  int *load[HY_N_DIRECTIONS]; /* cars to collect and to deliver; 0 at the hub */
  HySeconds *ready;
  HySeconds *due;                         /* or HY_UNLIMITED */
  HyMetres *hub_distance;                 /* or HY_UNREACHABLE */
  int farthest[HY_N_DIRECTIONS];          /* the reachable station served, or HY_NONE */
  HyMetres length_limit[HY_N_DIRECTIONS]; /* or HY_UNLIMITED */
  GArray *shipments;                      /* HyShipment, sorted; each pair once, with cars */
} HyTraffic;

/* The scenario must have a hub. */
HyTraffic *hy_traffic_new (const HyScenario *scenario);
void hy_traffic_free (HyTraffic *traffic);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyTraffic, hy_traffic_free)

/* HyShipment, sorted, with each pair once and none without cars. */
GArray *hy_shipments_merge (const GArray *listed);
