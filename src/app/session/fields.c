#include "app/session/fields.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#include "app/session/options.h"

#define OPTION(member) offsetof (HySolveOptions, member), HY_OF_OPTIONS
#define SCENARIO(member) offsetof (HyScenario, member), HY_OF_SCENARIO
#define POINT(member) offsetof (HyPoint, member), HY_OF_POINT
#define TRACK(member) offsetof (HyTrack, member), HY_OF_TRACK
#define SHIPMENT(member) offsetof (HyShipment, member), HY_OF_SHIPMENT

#define MAX_FACTOR 1000
#define MAX_SPEED_KMH 1000
#define MAX_EXTRA_PERCENT 1000

static const HyChoice aims[] = {
  { "night", N_ ("Whole night") },        { "sequential", N_ ("Stage by stage") },
  { "lowest-peak", N_ ("Lowest peak") },  { "inbound", N_ ("Inbound routes") },
  { "outbound", N_ ("Outbound routes") }, { NULL },
};

static const HyChoice methods[] = {
  { "auto", N_ ("Automatic") },
  { "price", N_ ("Branch-and-price") },
  { "cut", N_ ("Branch-and-cut") },
  { "heuristic", N_ ("Heuristic") },
  { NULL },
};

static const HyChoice split_rules[] = {
  { "needed", N_ ("If needed") },
  { "free", N_ ("Freely") },
  { NULL },
};

static const HyChoice point_kinds[] = {
  { "junction", N_ ("Junction") },
  { "station", N_ ("Station") },
  { NULL },
};

static const HyChoice track_states[] = {
  { "false", N_ ("In service") },
  { "true", N_ ("Closed") },
  { NULL },
};

static const HyField fields[] = {
  { "goal", N_ ("Goal"), OPTION (aim), HY_FIELD_CHOICE, .choices = aims,
    .hint = N_ (
        "“Whole night” finds the cheapest plan that is on time and fits the yard. “Stage by stage” routes first and shunts afterwards.") },
  { "extra-cost", N_ ("Extra cost"), OPTION (extra_cost_percent), HY_FIELD_REAL, "%", 0,
    MAX_EXTRA_PERCENT, .hint = N_ ("How much more than the cheapest plan a lower peak may cost") },
  { "method", N_ ("Method"), OPTION (method), HY_FIELD_CHOICE, .choices = methods },
  { "time-limit", N_ ("Time limit"), OPTION (seconds), HY_FIELD_REAL, N_ ("s"), 0.1, HY_DAY },
  { "seed", N_ ("Random seed"), OPTION (seed), HY_FIELD_COUNT, NULL, 0, G_MAXINT },

  { "inbound", N_ ("Inbound fleet"), SCENARIO (train_rules.fleet[HY_INBOUND]), HY_FIELD_COUNT,
    N_ ("trains"), 1, HY_MAX_TRAINS, N_ ("Cheapest"), 0 },
  { "outbound", N_ ("Outbound fleet"), SCENARIO (train_rules.fleet[HY_OUTBOUND]), HY_FIELD_COUNT,
    N_ ("trains"), 1, HY_MAX_TRAINS, N_ ("Cheapest"), 0 },
  { "max-cars", N_ ("Longest train"), SCENARIO (train_rules.max_cars), HY_FIELD_COUNT, N_ ("cars"),
    1, HY_MAX_CARS, N_ ("No limit"), HY_UNLIMITED_CARS },
  { "max-km-factor", N_ ("Longest route"), SCENARIO (train_rules.max_km_factor), HY_FIELD_REAL,
    N_ ("× farthest"), 0.01, MAX_FACTOR, N_ ("No limit"), INFINITY,
    .hint = N_ ("A multiple of the distance from the hub to the farthest station served") },
  { "max-km", N_ ("Route limit"), SCENARIO (train_rules.max_km), HY_FIELD_REAL, N_ ("km"), 0.001,
    HY_MAX_KM, N_ ("No limit"), INFINITY,
    .hint = N_ ("Each stop counts as the distance that a train runs in the couple time") },
  { "couple-minutes", N_ ("Couple time"), SCENARIO (train_rules.couple_minutes), HY_FIELD_REAL,
    N_ ("min"), 0, HY_MAX_MINUTES, .hint = N_ ("How long each stop takes") },
  { "speed-kmh", N_ ("Speed"), SCENARIO (train_rules.speed_kmh), HY_FIELD_REAL, N_ ("km/h"), 1,
    MAX_SPEED_KMH },
  { "cost-km", N_ ("Cost of a train"), SCENARIO (train_rules.cost_km), HY_FIELD_REAL, N_ ("km"), 0,
    HY_MAX_KM, .hint = N_ ("One more train costs as much as running this far") },
  { "split", N_ ("Split loads"), SCENARIO (train_rules.split), HY_FIELD_CHOICE,
    .choices = split_rules,
    .hint = N_ ("Whether several trains may share a station that has less than a trainload") },

  { "hub", N_ ("Station"), SCENARIO (hub), HY_FIELD_STATION, .blank = N_ ("None"),
    .blank_value = HY_NONE },
  { "capacity", N_ ("Capacity"), SCENARIO (yard_rules.capacity), HY_FIELD_COUNT, N_ ("cars"), 1,
    HY_MAX_CARS, N_ ("No limit"), HY_UNLIMITED_CARS },
  { "setup-minutes", N_ ("Phase set-up"), SCENARIO (yard_rules.setup_minutes), HY_FIELD_REAL,
    N_ ("min"), 0, HY_MAX_MINUTES },
  { "minutes-per-car", N_ ("Shunting a car"), SCENARIO (yard_rules.minutes_per_car), HY_FIELD_REAL,
    N_ ("min"), 0, HY_MAX_MINUTES },
  { "exponent", N_ ("Exponent"), SCENARIO (yard_rules.exponent), HY_FIELD_REAL, NULL, 0.001, 1,
    .hint = N_ ("Below 1, a large shunting phase takes less time for each car") },
  { "compose-minutes", N_ ("Composing time"), SCENARIO (yard_rules.compose_minutes), HY_FIELD_REAL,
    N_ ("min"), 0, HY_MAX_MINUTES,
    .hint = N_ ("What the schedule allows from a train’s last cars to its departure") },

  { "ready", N_ ("Cars ready"), SCENARIO (ready), HY_FIELD_CLOCK,
    .hint = N_ ("For stations without a time of their own") },
  { "due", N_ ("Cars due"), SCENARIO (due), HY_FIELD_CLOCK, .blank = N_ ("No limit"),
    .blank_value = (double) HY_UNLIMITED, .hint = N_ ("For stations without a time of their own") },
  { "night-starts", N_ ("Night starts"), SCENARIO (night_starts), HY_FIELD_CLOCK,
    .hint = N_ ("All times lie in the 24 hours from this one") },
  { "name", N_ ("Title"), SCENARIO (name), HY_FIELD_TEXT, .blank = N_ ("None") },

  { "station.name", N_ ("Name"), POINT (name), HY_FIELD_TEXT, .blank = N_ ("None") },
  { "station.kind", N_ ("Kind"), POINT (is_station), HY_FIELD_CHOICE, .choices = point_kinds },
  { "station.ready", N_ ("Cars ready"), POINT (ready), HY_FIELD_CLOCK, .blank = N_ ("Default"),
    .blank_value = HY_NONE },
  { "station.due", N_ ("Cars due"), POINT (due), HY_FIELD_CLOCK, .blank = N_ ("Default"),
    .blank_value = HY_NONE },
  { "station.served-via", N_ ("Served via"), POINT (served_via), HY_FIELD_STATION,
    .blank = N_ ("None"), .blank_value = HY_NONE,
    .hint = N_ ("A shunting engine takes this station’s cars there, and no train stops here") },
  { "station.transfer-minutes", N_ ("Transfer time"), POINT (transfer_minutes), HY_FIELD_REAL,
    N_ ("min"), 0, HY_MAX_MINUTES },
  { "station.lat", N_ ("Latitude"), POINT (position.y), HY_FIELD_REAL, "°", -90, 90 },
  { "station.lon", N_ ("Longitude"), POINT (position.x), HY_FIELD_REAL, "°", -180, 180 },
  { "station.x", N_ ("East"), POINT (position.x), HY_FIELD_REAL, N_ ("km"), -HY_MAX_KM, HY_MAX_KM },
  { "station.y", N_ ("North"), POINT (position.y), HY_FIELD_REAL, N_ ("km"), -HY_MAX_KM,
    HY_MAX_KM },

  { "track.km", N_ ("Length"), TRACK (length), HY_FIELD_LENGTH, N_ ("km"), 0, HY_MAX_KM,
    N_ ("As drawn"), HY_NONE },
  { "track.closed", N_ ("State"), TRACK (closed), HY_FIELD_CHOICE, .choices = track_states },

  { "shipment.from", N_ ("From"), SHIPMENT (from), HY_FIELD_STATION },
  { "shipment.to", N_ ("To"), SHIPMENT (to), HY_FIELD_STATION },
  { "shipment.cars", N_ ("Cars"), SHIPMENT (cars), HY_FIELD_COUNT, NULL, 1, HY_MAX_CARS },
  { NULL },
};

const HyField *
hy_fields (void)
{
  return fields;
}

const HyField *
hy_field_find (const char *key)
{
  for (const HyField *field = fields; field->key != NULL; field++)
    if (g_str_equal (field->key, key))
      return field;
  return NULL;
}

gpointer
hy_field_record (const HyField *field, const HyScenario *scenario, int index)
{
  switch (field->owner) {
  case HY_OF_POINT:
    return hy_network_point (scenario->network, index);
  case HY_OF_TRACK:
    return hy_network_track (scenario->network, index);
  case HY_OF_SHIPMENT:
    return hy_scenario_shipment (scenario, index);
  default:
    return (gpointer) scenario;
  }
}
