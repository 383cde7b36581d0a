/* The decisions for a night, or for some of its stages. hy_evaluate() gives all that follows from
 * them, and from then on the plan is immutable; an edit changes a copy.
 * Trains go by number: inbound from 0, then outbound. */
#pragma once

#include "model/scenario.h"

typedef struct {
  int station;              /* HY_NONE in a yard file */
  int cars;                 /* attached or set off; 0 at the hub, where the whole train is */
  HySeconds arrive, depart; /* in a timed plan; equal at the hub */
} HyCall;

typedef struct {
  char *id;               /* NULL until hy_plan_name_trains() */
  char *reporting_number; /* the railway's own; or NULL */
  HyDirection direction;
  GArray *calls; /* HyCall in travel order. The hub ends an inbound train, and starts an outbound */
  gboolean pinned;
  /* With sorting, an inbound train's place in the order of humping, or the track of an outbound
   * train's head; from 1, and 0 if it is free. It lasts as long as the pin. */
  int fixing;
  HyHold hold; /* in a network, only with a pin */
} HyTrain;

/* Cars of one shipment that travel together. */
typedef struct {
  int from, to; /* the shipment's own stations */
  int cars;
  int rides[HY_N_DIRECTIONS]; /* their trains in turn; HY_NONE for one that the hub's cars skip */
  int shipment; /* the first of the scenario's that is alike in everything; HY_NONE if none is */
} HyCarGroup;

typedef struct {
  HySeconds start, end;
  GArray *trains; /* int: outbound train numbers */
} HyPhase;

typedef struct {
  HyScenario *scenario;             /* the one it was made for */
  gboolean routed[HY_N_DIRECTIONS]; /* a direction without traffic is routed with no train */
  GPtrArray *trains;                /* HyTrain */
  int n_inbound;
  /* Each of these is NULL if its stage is missing. */
  GArray *cars; /* HyCarGroup. Where cars differ in size, one direction's routes have them too */
  GArray *sequence; /* int: all train numbers, in the order of least cut-width */
  GArray *schedule; /* HySeconds by train number, at a constant composing time */
  GArray *phases;   /* HyPhase by start. With them the plan is timed */
  GArray *moves;    /* HyMove by start. With them there are `phases`, but none in it */
} HyPlan;

/* With no stage; for a yard file, with its trains. */
HyPlan *hy_plan_new (HyScenario *scenario);
HyPlan *hy_plan_copy (const HyPlan *plan);
/* For a scenario that plans alike. */
HyPlan *hy_plan_copy_for (const HyPlan *plan, HyScenario *scenario);
/* Only the routes, or a yard file's trains. */
HyPlan *hy_plan_copy_routes (const HyPlan *plan);
/* The routes and the cars, for a scenario that has the same points and shipments. */
HyPlan *hy_plan_copy_untimed (const HyPlan *plan, HyScenario *scenario);
HyPlan *hy_plan_ref (HyPlan *plan);
void hy_plan_unref (HyPlan *plan);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyPlan, hy_plan_unref)

/* Adding or removing a train renumbers the later ones, so do it before anything refers to them.
 * A new train calls at the hub alone, and `id` may be NULL. */
HyTrain *hy_plan_add_train (HyPlan *plan, HyDirection direction, const char *id);
HyTrain *hy_plan_add_copy (HyPlan *plan, const HyTrain *model);
void hy_plan_remove_train (HyPlan *plan, int number);
/* Replaces a direction's trains by those of `source`; with NULL, leaves it without routes. */
void hy_plan_set_routes (HyPlan *plan, HyDirection direction, const HyPlan *source);
/* Gives the trains without an id the lowest free ones of I1... and O1.... */
void hy_plan_name_trains (HyPlan *plan);
/* Keeps the `n` trains that `order` lists, inbound ones first, and renumbers them so. No stage
 * may refer to a train that is left out. */
void hy_plan_reorder_trains (HyPlan *plan, const int *order, int n);
/* The number of the train with this id or reporting number, or HY_NONE. */
int hy_plan_find_train (const HyPlan *plan, const char *id);
/* Whether any train of the direction is pinned, held or has a reporting number. */
gboolean hy_plan_has_bookings (const HyPlan *plan, HyDirection direction);
/* The timetable's times at the hub, by train number. */
HySeconds *hy_plan_hub_times (const HyPlan *plan);

/* Takes them, in place of the phases. NULL only removes the moves. */
void hy_plan_set_moves (HyPlan *plan, GArray *moves);

/* Empty, with the right clear function. */
GArray *hy_phases_new (void);
HyPhase *hy_phases_add (GArray *phases, HySeconds start, HySeconds end);

static inline int
hy_plan_n_trains (const HyPlan *plan)
{
  return (int) plan->trains->len;
}

static inline int
hy_plan_count_trains (const HyPlan *plan, HyDirection direction)
{
  return direction == HY_INBOUND ? plan->n_inbound : hy_plan_n_trains (plan) - plan->n_inbound;
}

static inline int
hy_plan_train_number (const HyPlan *plan, HyDirection direction, int index)
{
  return direction == HY_INBOUND ? index : plan->n_inbound + index;
}

static inline HyTrain *
hy_plan_train (const HyPlan *plan, int number)
{
  return plan->trains->pdata[number];
}

#define HY_FOR_EACH_TRAIN(number, plan, direction)                                                 \
  for (int (number) = hy_plan_train_number (plan, direction, 0);                                   \
       (number) < hy_plan_train_number (plan, direction, hy_plan_count_trains (plan, direction));  \
       (number)++)

static inline HyCarGroup *
hy_plan_group (const HyPlan *plan, int index)
{
  return &g_array_index (plan->cars, HyCarGroup, index);
}

static inline HyPhase *
hy_plan_phase (const HyPlan *plan, int index)
{
  return &g_array_index (plan->phases, HyPhase, index);
}

static inline gboolean
hy_plan_is_timed (const HyPlan *plan)
{
  return plan->phases != NULL;
}

/* What people are shown. */
static inline const char *
hy_train_label (const HyTrain *train)
{
  return train->reporting_number != NULL ? train->reporting_number : train->id;
}

static inline HyCall *
hy_train_call (const HyTrain *train, int index)
{
  return &g_array_index (train->calls, HyCall, index);
}

/* Stops are the calls other than at the hub. */
static inline int
hy_train_n_stops (const HyTrain *train)
{
  return (int) train->calls->len - 1;
}

static inline int
hy_train_call_of_stop (const HyTrain *train, int stop)
{
  return stop + (train->direction == HY_OUTBOUND);
}

static inline HyCall *
hy_train_stop (const HyTrain *train, int index)
{
  return hy_train_call (train, hy_train_call_of_stop (train, index));
}

static inline HyCall *
hy_train_hub_call (const HyTrain *train)
{
  return hy_train_call (train, train->direction == HY_INBOUND ? hy_train_n_stops (train) : 0);
}

static inline HyCall *
hy_train_last_call (const HyTrain *train)
{
  return hy_train_call (train, (int) train->calls->len - 1);
}

static inline HySeconds
hy_train_hub_time (const HyTrain *train)
{
  return hy_train_hub_call (train)->arrive;
}

/* Its names and its pin, without its calls. */
void hy_train_copy_booking (HyTrain *train, const HyTrain *model);
/* Moves all its calls. */
void hy_train_shift (HyTrain *train, HySeconds later);
void hy_train_set_hub_time (HyTrain *train, HySeconds time);
HyCall *hy_train_insert_stop (HyTrain *train, int index, int station, int cars);
HyCall *hy_train_add_stop (HyTrain *train, int station, int cars);
/* The first of the train's stops at this station, or HY_NONE. */
int hy_train_find_stop (const HyTrain *train, int station);

/* Where the group's train of that direction stops for it. */
int hy_car_group_stop (const HyScenario *scenario, const HyCarGroup *group, HyDirection direction);
