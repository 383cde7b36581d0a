#include "io/native/grammar.h"

#include "evaluate/evaluate.h"

#define MAX_PLAN_COST_KM 1e12
#define MAX_RUN_SECONDS 1e9
#define MAX_PULLS 2000000

/* clang-format off */
#define FIELDS(...) (const HySetting[]) { __VA_ARGS__, { NULL } }
#define CHILDREN(...) (const HyChildRule[]) { __VA_ARGS__, { NULL } }

#define FIELD(name, ...) { NULL, name, NULL, 0, HY_OF_OTHER, __VA_ARGS__ }
#define TEXT(name) FIELD (name, HY_TEXT)
#define ID(name) FIELD (name, HY_TEXT, .flags = HY_REQUIRED)
#define NUMBER(name, least, most) FIELD (name, HY_REAL, NULL, least, most)
#define COUNT(name, least, most) FIELD (name, HY_COUNT, NULL, least, most)
#define CARS FIELD ("cars", HY_COUNT, NULL, 0, HY_MAX_CARS, .flags = HY_REQUIRED)
#define YARD_TRACK FIELD ("track", HY_COUNT, NULL, 1, HY_MAX_SORTING_TRACKS, .flags = HY_REQUIRED)
#define TIME(name, required) FIELD (name, HY_TIME, .flags = (required) ? HY_REQUIRED : 0)
#define KEYWORD(name, required, words) FIELD (name, HY_CHOICE, .choices = (words), .flags = (required) ? HY_REQUIRED : 0)
#define FLAG(name) KEYWORD (name, FALSE, flags)
#define SECTIONS { &network, 1 }, { &hub, 1 }, { &trains, 1 }, { &shipments, 1 }, { &yard, 1 }

const HyChoice hy_metric_choices[] = { { "tracks" }, { "straight" }, { "rounded" }, { "table" }, { NULL } };
static const HyChoice flags[] = { { "false" }, { "true" }, { NULL } };
static const HyChoice directions[] = { { "inbound" }, { "outbound" }, { NULL } };
/* By HyStatus, from HY_STATUS_UNKNOWN. */
static const HyChoice statuses[] = { { "unknown" }, { "infeasible" }, { "feasible" }, { "optimal" }, { NULL } };

/* The scenario. Its other attributes are in the table of settings. */

static HyRule station = { "station", FIELDS (ID ("id")) };
static HyRule junction = { "junction", FIELDS (ID ("id")), NULL, "station", HY_STATIONS_ONLY };
static HyRule track = { "track", FIELDS (ID ("from"), ID ("to"), TEXT ("via")) };
static HyRule network = {
  "network",
  FIELDS (KEYWORD ("metric", FALSE, hy_metric_choices)),
  CHILDREN ({ &station, HY_MAX_POINTS }, { &junction, HY_MAX_POINTS }, { &track, HY_MAX_TRACKS }),
  .has_unique_ids = TRUE,
};

static HyRule shunting = { "shunting" };
static HyRule closed = { "closed", FIELDS (YARD_TRACK) };
static HyRule sorting = { "sorting", NULL, CHILDREN ({ &closed, HY_MAX_SORTING_TRACKS }) };
static HyRule hub = { "hub", NULL, CHILDREN ({ &shunting, 1 }, { &sorting, 1 }) };
static HyRule trains = { "trains" };
static HyRule shipment = { "shipment" };
static HyRule shipments = { "shipments", NULL, CHILDREN ({ &shipment, HY_MAX_SHIPMENTS }) };

static HyRule inbound = { "inbound" };
static HyRule outbound = { "outbound" };
static HyRule transfer = { "transfer", FIELDS (ID ("from"), ID ("to")) };
static HyRule yard = {
  "yard",
  NULL,
  CHILDREN ({ &inbound, HY_MAX_TRAINS }, { &outbound, HY_MAX_TRAINS },
            { &transfer, HY_MAX_SHIPMENTS }),
  .has_unique_ids = TRUE,
};

/* A plan. */

static HyRule scenario = { "scenario", NULL, CHILDREN (SECTIONS), "humpyard" };

static HyRule stop = {
  "stop",
  FIELDS (ID ("station"), CARS, TIME ("arrive", FALSE), TIME ("depart", FALSE)),
};
static HyRule train = {
  "train",
  FIELDS (ID ("id"), FLAG ("pinned"), TIME ("hub-time", FALSE), COUNT ("place", 1, HY_MAX_TRAINS),
          COUNT ("track", 1, HY_MAX_SORTING_TRACKS), FIELD ("number", HY_TEXT, .flags = HY_FORMAT_2),
          FIELD ("held", HY_TIME, .flags = HY_FORMAT_2),
          FIELD ("not-before", HY_TIME, .flags = HY_FORMAT_2)),
  CHILDREN ({ &stop, HY_MAX_STOPS }),
};
static HyRule routes = {
  "routes",
  FIELDS (KEYWORD ("direction", TRUE, directions), KEYWORD ("status", FALSE, statuses),
          NUMBER ("bound", 0, MAX_PLAN_COST_KM), FLAG ("for-pins"),
          NUMBER ("seconds", 0, MAX_RUN_SECONDS), TEXT ("reason"), TEXT ("reason-station")),
  CHILDREN ({ &train, HY_MAX_TRAINS }),
};

static HyRule group = {
  "group",
  FIELDS (ID ("from"), ID ("to"), CARS, TEXT ("inbound"), TEXT ("outbound"),
          FIELD ("shipment", HY_COUNT, NULL, 0, HY_MAX_SHIPMENTS, .flags = HY_FORMAT_2)),
};
static HyRule cars = { "cars", NULL, CHILDREN ({ &group, HY_MAX_CARS }) };

static HyRule named_train = { "train", FIELDS (ID ("id")) };
static HyRule sequence = {
  "sequence",
  FIELDS (KEYWORD ("status", TRUE, statuses), COUNT ("bound", 0, HY_MAX_CARS)),
  CHILDREN ({ &named_train, 2 * HY_MAX_TRAINS }),
};

static HyRule timed_train = { "train", FIELDS (ID ("id"), TIME ("time", TRUE)) };
static HyRule schedule = {
  "schedule",
  FIELDS (KEYWORD ("status", TRUE, statuses), COUNT ("least-peak", 0, HY_MAX_CARS),
          COUNT ("bound", 0, HY_MAX_CARS), TEXT ("reason")),
  CHILDREN ({ &timed_train, 2 * HY_MAX_TRAINS }),
};

static HyRule phase = {
  "phase",
  FIELDS (TIME ("start", TRUE), TIME ("end", TRUE)),
  CHILDREN ({ &named_train, HY_MAX_TRAINS }),
};
static HyRule grouping = { "grouping", NULL, CHILDREN ({ &phase, HY_MAX_TRAINS }) };

static HyRule cut = {
  "cut",
  FIELDS (FIELD ("group", HY_COUNT, NULL, 0, HY_MAX_CARS, .flags = HY_REQUIRED), CARS, YARD_TRACK),
};
static HyRule join = { "join", FIELDS (YARD_TRACK) };
static HyRule hump = { "hump", FIELDS (TIME ("start", TRUE), ID ("train")), CHILDREN ({ &cut, HY_MAX_CARS }) };
static HyRule pull = { "pull", FIELDS (TIME ("start", TRUE), YARD_TRACK), CHILDREN ({ &cut, HY_MAX_CARS }) };
static HyRule form = {
  "form",
  FIELDS (TIME ("start", TRUE), ID ("train")),
  CHILDREN ({ &join, HY_MAX_SORTING_TRACKS }),
};
static HyRule work = {
  "work",
  FIELDS (KEYWORD ("status", TRUE, statuses), TIME ("bound", FALSE), TEXT ("reason")),
  CHILDREN ({ &hump, HY_MAX_TRAINS }, { &pull, MAX_PULLS }, { &form, HY_MAX_TRAINS }),
};

static HyRule night = {
  "night",
  FIELDS (KEYWORD ("status", TRUE, statuses), NUMBER ("bound", 0, MAX_PLAN_COST_KM), FLAG ("for-pins"),
          FLAG ("for-full-trains"), TEXT ("reason"), TEXT ("reason-station"), TEXT ("digest")),
};

static const HyChildRule stages[] = {
  { &scenario, 1 }, { &routes, HY_N_DIRECTIONS }, { &cars, 1 }, { &sequence, 1 }, { &schedule, 1 },
  { &grouping, 1 }, { &work, 1 }, { &night, 1 }, { NULL },
};
static HyRule plan = { "plan", FIELDS (TEXT ("digest"), TEXT ("advice")), stages };
static HyRule variant = {
  "variant",
  FIELDS (TEXT ("name"), TEXT ("digest"), TEXT ("advice")),
  stages,
};

static HyRule root = {
  "humpyard",
  FIELDS (ID ("version")),
  CHILDREN (SECTIONS, { &plan, 1 }, { &variant, HY_MAX_VARIANTS }),
};
/* clang-format on */

static void
gather_fields (HyRule *rule)
{
  const char *element = rule->settings_of != NULL ? rule->settings_of : rule->name;
  int n = 0;

  for (const HySetting *own = rule->own; own != NULL && own->attribute != NULL; own++)
    rule->fields[n++] = own;
  HY_FOR_EACH_SETTING (setting, hy_settings ())
    if (g_strcmp0 (setting->element, element) == 0 && (setting->flags & rule->but) == 0)
      rule->fields[n++] = setting;
  g_assert (n <= HY_MAX_FIELDS);
  for (const HyChildRule *child = rule->children; child != NULL && child->rule != NULL; child++)
    gather_fields (child->rule);
}

static gpointer
gather_all_fields (gpointer data)
{
  gather_fields (&root);
  return &root;
}

const HyRule *
hy_grammar_root (void)
{
  static GOnce once = G_ONCE_INIT;

  return g_once (&once, gather_all_fields, NULL);
}
