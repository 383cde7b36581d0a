#include "io/native/grammar.h"

#include "io/base/limits.h"

#define MAX_VARIANTS 1000
#define MAX_STOPS 50000
#define MAX_SPEED_KMH 1000
#define MAX_KM_FACTOR 10000
#define MAX_PLAN_COST_KM 1e12
#define MAX_RUN_SECONDS 1e9

/* clang-format off */
#define FIELDS(...) (const HyField[]) { __VA_ARGS__, { NULL } }
#define NO_FIELDS (const HyField[]) { { NULL } }
#define CHILDREN(...) (const HyChildRule[]) { __VA_ARGS__, { NULL } }

#define TEXT(name) { name, HY_FIELD_TEXT }
#define ID(name) { name, HY_FIELD_TEXT, TRUE }
#define NUMBER(name, least, most) { name, HY_FIELD_NUMBER, FALSE, least, most }
#define MINUTES(name) NUMBER (name, 0, HY_MAX_MINUTES)
#define COUNT(name, least, most) { name, HY_FIELD_COUNT, FALSE, least, most }
#define CARS { "cars", HY_FIELD_COUNT, TRUE, 0, HY_MAX_CARS }
#define CLOCK(name) { name, HY_FIELD_CLOCK }
#define TIME(name, required) { name, HY_FIELD_TIME, required }
#define KEYWORD(name, required, words) { name, HY_FIELD_KEYWORD, required, .keywords = (words) }
#define FLAG(name) KEYWORD (name, FALSE, flags)
#define POSITION \
  NUMBER ("lat", -90, 90), NUMBER ("lon", -180, 180), \
  NUMBER ("x", -HY_MAX_PLANE_KM, HY_MAX_PLANE_KM), NUMBER ("y", -HY_MAX_PLANE_KM, HY_MAX_PLANE_KM)
#define HEADING TEXT ("name"), TEXT ("credit"), CLOCK ("night-starts")
#define SECTIONS { &network, 1 }, { &hub, 1 }, { &trains, 1 }, { &shipments, 1 }, { &yard, 1 }

const char *const hy_metric_keywords[] = { "tracks", "straight", "rounded", "table", NULL };
const char *const hy_split_keywords[] = { "needed", "free", NULL };
static const char *const flags[] = { "false", "true", NULL };
static const char *const directions[] = { "inbound", "outbound", NULL };
/* By HyStatus, from HY_STATUS_UNKNOWN. */
static const char *const statuses[] = { "unknown", "infeasible", "feasible", "optimal", NULL };

/* The scenario. */

static const HyRule station = {
  "station",
  FIELDS (ID ("id"), TEXT ("name"), POSITION, CLOCK ("ready"), CLOCK ("due"), TEXT ("served-via"),
          MINUTES ("transfer-minutes")),
};
static const HyRule junction = { "junction", FIELDS (ID ("id"), TEXT ("name"), POSITION) };
static const HyRule track = {
  "track",
  FIELDS (ID ("from"), ID ("to"), NUMBER ("km", 0, HY_MAX_KM), FLAG ("closed"), TEXT ("via")),
};
static const HyRule network = {
  "network",
  FIELDS (KEYWORD ("metric", FALSE, hy_metric_keywords)),
  CHILDREN ({ &station, HY_MAX_POINTS }, { &junction, HY_MAX_POINTS }, { &track, HY_MAX_TRACKS }),
};

static const HyRule shunting = {
  "shunting",
  FIELDS (MINUTES ("setup-minutes"), MINUTES ("minutes-per-car"), NUMBER ("exponent", 0.001, 1)),
};
static const HyRule hub = {
  "hub",
  FIELDS (TEXT ("station"), COUNT ("capacity", 0, HY_UNLIMITED_CARS), MINUTES ("compose-minutes")),
  CHILDREN ({ &shunting, 1 }),
};

static const HyRule trains = {
  "trains",
  FIELDS (COUNT ("max-cars", 1, HY_UNLIMITED_CARS), NUMBER ("max-km", 0, HY_MAX_ROUTE_KM),
          NUMBER ("max-km-factor", 0, MAX_KM_FACTOR), NUMBER ("speed-kmh", 1, MAX_SPEED_KMH),
          MINUTES ("couple-minutes"), NUMBER ("cost-km", 0, HY_MAX_KM),
          COUNT ("inbound", 1, HY_MAX_TRAINS), COUNT ("outbound", 1, HY_MAX_TRAINS),
          KEYWORD ("split", FALSE, hy_split_keywords)),
};

static const HyRule shipment = { "shipment", FIELDS (ID ("from"), ID ("to"), CARS) };
static const HyRule shipments = {
  "shipments",
  FIELDS (CLOCK ("ready"), CLOCK ("due")),
  CHILDREN ({ &shipment, HY_MAX_SHIPMENTS }),
};

static const HyRule inbound = { "inbound", FIELDS (ID ("id"), CLOCK ("earliest")) };
static const HyRule outbound = { "outbound", FIELDS (ID ("id"), CLOCK ("latest")) };
static const HyRule transfer = { "transfer", FIELDS (ID ("from"), ID ("to"), CARS) };
static const HyRule yard = {
  "yard",
  NO_FIELDS,
  CHILDREN ({ &inbound, HY_MAX_TRAINS }, { &outbound, HY_MAX_TRAINS },
            { &transfer, HY_MAX_SHIPMENTS }),
};

/* A plan. */

static const HyRule scenario = { "scenario", FIELDS (HEADING), CHILDREN (SECTIONS) };

static const HyRule stop = {
  "stop",
  FIELDS (ID ("station"), CARS, TIME ("arrive", FALSE), TIME ("depart", FALSE)),
};
static const HyRule train = {
  "train",
  FIELDS (ID ("id"), FLAG ("pinned"), TIME ("hub-time", FALSE)),
  CHILDREN ({ &stop, MAX_STOPS }),
};
static const HyRule routes = {
  "routes",
  FIELDS (KEYWORD ("direction", TRUE, directions), KEYWORD ("status", FALSE, statuses),
          NUMBER ("bound", 0, MAX_PLAN_COST_KM), FLAG ("for-pins"),
          NUMBER ("seconds", 0, MAX_RUN_SECONDS), TEXT ("reason"), TEXT ("reason-station")),
  CHILDREN ({ &train, HY_MAX_TRAINS }),
};

static const HyRule group = {
  "group",
  FIELDS (ID ("from"), ID ("to"), CARS, TEXT ("inbound"), TEXT ("outbound")),
};
static const HyRule cars = { "cars", NO_FIELDS, CHILDREN ({ &group, HY_MAX_CARS }) };

static const HyRule named_train = { "train", FIELDS (ID ("id")) };
static const HyRule sequence = {
  "sequence",
  FIELDS (KEYWORD ("status", TRUE, statuses), COUNT ("bound", 0, HY_MAX_CARS)),
  CHILDREN ({ &named_train, 2 * HY_MAX_TRAINS }),
};

static const HyRule timed_train = { "train", FIELDS (ID ("id"), TIME ("time", TRUE)) };
static const HyRule schedule = {
  "schedule",
  FIELDS (KEYWORD ("status", TRUE, statuses), COUNT ("least-peak", 0, HY_MAX_CARS),
          COUNT ("bound", 0, HY_MAX_CARS), TEXT ("reason")),
  CHILDREN ({ &timed_train, 2 * HY_MAX_TRAINS }),
};

static const HyRule phase = {
  "phase",
  FIELDS (TIME ("start", TRUE), TIME ("end", TRUE)),
  CHILDREN ({ &named_train, HY_MAX_TRAINS }),
};
static const HyRule grouping = { "grouping", NO_FIELDS, CHILDREN ({ &phase, HY_MAX_TRAINS }) };

static const HyChildRule stages[] = {
  { &scenario, 1 }, { &routes, HY_N_DIRECTIONS }, { &cars, 1 }, { &sequence, 1 }, { &schedule, 1 },
  { &grouping, 1 }, { NULL },
};
static const HyRule plan = { "plan", FIELDS (TEXT ("digest"), TEXT ("advice")), stages };
static const HyRule variant = {
  "variant",
  FIELDS (TEXT ("name"), TEXT ("digest"), TEXT ("advice")),
  stages,
};

const HyRule hy_grammar_root = {
  "humpyard",
  FIELDS (ID ("version"), HEADING),
  CHILDREN (SECTIONS, { &plan, 1 }, { &variant, MAX_VARIANTS }),
};
/* clang-format on */
