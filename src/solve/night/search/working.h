/* The plan that a search works on. A change rewrites at most two trains of one direction, and
 * costs time only for those and for the cars that move. */
#pragma once

#include "solve/night/search/route.h"

typedef struct {
  HyMetres cost;
  int excess_cars; /* above the trains' limit; a fixed fleet's idle train counts as a few, and
                      length and weight count in mean cars */
  HyMetres excess_length;
  int changes;
} HyTotals;

/* Cars that go over to the change's other train. */
typedef struct {
  int giver; /* 0 or 1 */
  HyVisit call;
  int first; /* the giver's lots are taken from this one of the station's on, round to it again */
} HyParcel;

typedef struct {
  HyDirection direction;
  int n_trains;
  int slots[2];
  HyRoute routes[2]; /* as they would be; while the change is applied, as they were */
  int n_parcels;
  HyParcel *parcels;
  int n_moved;
  int *moved;      /* the lots, once it is unpacked */
  HyLoad loads[2]; /* of a weighed space; as `routes` */
} HyChange;

typedef struct {
  const HySpace *space;
  HyRoute *routes[HY_N_DIRECTIONS]; /* by slot */
  int *slot_of[HY_N_DIRECTIONS];    /* by lot */
  HyLoad *loads[HY_N_DIRECTIONS];   /* by slot, if the space is weighed */
  HyTotals totals;
  HyChange change; /* the one being considered */
  HyVisit *call_store;
  /* Only with the yard. */
  HyHump *hump;
  HyHumpOrder order;
  int *shared_cars; /* by outbound and inbound slot */
  HyHumpTrain old_trains[2];
} HyWorkingPlan;

HyWorkingPlan *hy_working_plan_new (const HySpace *space);
void hy_working_plan_free (HyWorkingPlan *working);

void hy_working_plan_load (HyWorkingPlan *working, const HySnapshot *snapshot);
HySnapshot *hy_working_plan_snapshot (const HyWorkingPlan *working, const HyScore *score);

/* What the totals would be after the change, if its trains were neither too long nor too heavy. */
HyTotals hy_working_plan_foresee (const HyWorkingPlan *working);
/* Finds the lots that move. Returns the `excess_cars` that their length and weight add. */
int hy_working_plan_unpack (HyWorkingPlan *working);
/* After that. These leave the totals and the hump's order to the caller. */
void hy_working_plan_apply (HyWorkingPlan *working);
void hy_working_plan_undo (HyWorkingPlan *working);
