/* What a search for whole plans may change, and what it must know for that. Immutable. */
#pragma once

#include "solve/night/instance.h"

/* Cars of one shipment that always ride together. Where loads may be split, a single car. */
typedef struct {
  HyCarGroup group;          /* with its trains in the starting plan */
  int node[HY_N_DIRECTIONS]; /* where it is collected and delivered; may be the hub */
  HyLoad load;
  HySeconds times[HY_N_DIRECTIONS]; /* ready, and due */
} HyLot;

/* Trains live in numbered slots. The starting plan's come first, and an empty one does not run. */
typedef struct {
  int n_slots;            /* 0 for a direction that is not searched */
  gboolean has_all_slots; /* no plan has more trains */
  int max_calls;
  gboolean fixed_fleet; /* every slot must run */
  gboolean *frozen;     /* by slot: pinned, or a full direct train that the rules ask for */
  HyMetres max_length;
  int n_stations;
  int *stations;          /* the nodes with a load */
  int *first_lot;         /* by node, into `lots`; one more entry ends the last */
  int *lots;              /* by node, and then by shipment */
  gboolean *times_differ; /* by node: among lots that may ride different trains */
  int n_neighbours;
  int *neighbours; /* for each of `stations` the nearest, itself among them */
  /* By slot, where changes count; else NULL. The nodes at which it is unchanged, from the hub
   * outwards and ended by the hub's; and whether it must stay so. */
  int **earlier;
  gboolean *keeps_stops;
} HySide;

typedef struct {
  const HyInstance *instance;
  HyPlan *start;
  gboolean with_yard; /* both directions are searched, and lateness and the peak count */
  gboolean has_due_times;
  gboolean splits;
  gboolean is_weighed; /* a train's length or weight may bind, and does not follow from its cars */
  gboolean wants_slack;
  HyLoad mean_car;
  int max_cars, total_cars;
  int n_lots;
  HyLot *lots;
  HySide sides[HY_N_DIRECTIONS];
} HySpace;

/* For the cost of one direction. Its routes in `start` must serve all loads, within no limits. */
HySpace *hy_space_new_for_routes (const HyInstance *instance, HyPlan *start, HyDirection direction);
/* For the whole night, from a timed plan. `room` multiplies the trains that may be added. */
HySpace *hy_space_new_for_night (const HyInstance *instance, HyPlan *start, int room);
void hy_space_free (HySpace *space);

/* Anew, for the side's `stations`. */
void hy_side_find_neighbours (HySide *side, const HyInstance *instance);

/* How many things there are to decide: stations and trains. */
int hy_space_size (const HySpace *space);
