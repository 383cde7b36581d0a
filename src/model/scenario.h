/* What a planner gives: a network, a hub, the trains' limits and the shipments; or only a yard.
 *
 * Settings keep the file's units, so that they are saved as they were typed. A scenario is filled
 * in once and is immutable from when it is shared; an edit changes a copy. */
#pragma once

#include "model/load.h"
#include "model/network.h"
#include "model/yard.h"

typedef enum {
  HY_SPLIT_NEEDED,
  HY_SPLIT_FREE,
} HySplit;

typedef struct {
  int max_cars;                 /* or HY_UNLIMITED_CARS */
  double max_km, max_km_factor; /* or INFINITY */
  double speed_kmh, couple_minutes, cost_km;
  int fleet[HY_N_DIRECTIONS]; /* 0: the cheapest fleet */
  HySplit split;
  double max_metres, max_tonnes; /* or INFINITY */
  double turn_minutes, engine_minutes;
  double price_per_km; /* 0: costs are not shown in money */
} HyTrainRules;

typedef struct {
  int from, to;
  int cars;
  const char *id;                /* interned, so that a shipment is a plain value; or NULL */
  double car_metres, car_tonnes; /* HY_NONE: the night's */
  HySeconds ready, due;          /* HY_NONE: its stations' */
} HyShipment;

static inline HyShipment
hy_shipment (int from, int to, int cars)
{
  return (HyShipment){ from, to, cars, NULL, HY_NONE, HY_NONE, HY_NONE, HY_NONE };
}

typedef struct {
  char *name;             /* or NULL */
  char *credit;           /* the data's source, shown on maps; or NULL */
  char *currency;         /* of the price; or NULL */
  HySeconds night_starts; /* every other time lies in the 24 hours from it */
  HyNetwork *network;     /* empty in a yard file */
  int hub;                /* or HY_NONE */
  HyYardRules yard_rules;
  HyTrainRules train_rules;
  HySeconds ready;
  HySeconds due; /* or HY_UNLIMITED */
  double car_metres, car_tonnes;
  GArray *shipments; /* HyShipment, as listed: a pair may repeat */
  HyYard *yard;      /* a yard file's trains, else NULL; `yard_rules` overrides its rules */
} HyScenario;

/* Empty, with the file format's defaults. */
HyScenario *hy_scenario_new (void);
/* A yard file without trains, and with some classification tracks to start from. */
HyScenario *hy_scenario_new_yard (void);
HyScenario *hy_scenario_copy (const HyScenario *scenario);
HyScenario *hy_scenario_ref (HyScenario *scenario);
void hy_scenario_unref (HyScenario *scenario);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyScenario, hy_scenario_unref)

HyShipment *hy_scenario_add_shipment (HyScenario *scenario, int from, int to, int cars);
/* Removes the point with its tracks and shipments, and renumbers what refers to later points. */
void hy_scenario_remove_point (HyScenario *scenario, int point);

static inline HyShipment *
hy_scenario_shipment (const HyScenario *scenario, int index)
{
  return &g_array_index (scenario->shipments, HyShipment, index);
}

/* Whether the yard is planned move by move. */
static inline gboolean
hy_scenario_sorts (const HyScenario *scenario)
{
  return scenario->yard_rules.sorting.tracks > 0;
}

/* A clock time (seconds after any midnight) as a time in this night. */
HySeconds hy_scenario_night_time (const HyScenario *scenario, HySeconds clock);
/* Where trains stop for this station's cars: at its `served-via` station, or at itself. */
int hy_scenario_stop_of (const HyScenario *scenario, int station);
/* At the station itself: its own time, or else the night's. */
HySeconds hy_scenario_ready (const HyScenario *scenario, int station);
HySeconds hy_scenario_due (const HyScenario *scenario, int station);
/* One of its cars. */
HyLoad hy_scenario_car (const HyScenario *scenario, const HyShipment *shipment);
/* The cars that each point sends (inbound) or receives (outbound), by point. Free with g_free. */
int *hy_scenario_cars_by_point (const HyScenario *scenario, HyDirection direction);

/* A digest of all that bears on plans. Names, the credit and the name of the night do not. */
char *hy_scenario_fingerprint (const HyScenario *scenario);
/* Whether they have the same. */
gboolean hy_scenario_plans_alike (const HyScenario *a, const HyScenario *b);

HyLoad hy_train_rules_max_load (const HyTrainRules *rules);
HySeconds hy_train_rules_couple_time (const HyTrainRules *rules);
/* Rounded up, so that no timetable is faster than the trains. `delay` is that of slow tracks. */
HySeconds hy_train_rules_run_time (const HyTrainRules *rules, HyMetres distance, gint64 delay);
