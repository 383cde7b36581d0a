#include "model/settings.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define SCENARIO(member) offsetof (HyScenario, member), HY_OF_SCENARIO
#define POINT(member) offsetof (HyPoint, member), HY_OF_POINT
#define TRACK(member) offsetof (HyTrack, member), HY_OF_TRACK
#define SHIPMENT(member) offsetof (HyShipment, member), HY_OF_SHIPMENT

#define SORTING(member) SCENARIO (yard_rules.sorting.member)
#define INBOUND(member) offsetof (HyYardTrain, member), HY_OF_INBOUND
#define OUTBOUND(member) offsetof (HyYardTrain, member), HY_OF_OUTBOUND
#define TRANSFER(member) offsetof (HyTransfer, member), HY_OF_TRANSFER

#define MINUTES HY_REAL, N_ ("min"), 0, HY_MAX_MINUTES
#define PLANE_KM HY_REAL, N_ ("km"), -HY_MAX_PLANE_KM, HY_MAX_PLANE_KM
#define LABEL_OFFSET                                                                               \
  HY_REAL, NULL, -HY_MAX_LABEL_OFFSET, HY_MAX_LABEL_OFFSET,                                        \
      .flags = HY_COSMETIC | HY_RARE | HY_FORMAT_2
#define NO_LIMIT(value) .initial = (double) (value), .blank = N_ ("No limit")
#define UNSET(meaning) .initial = HY_NONE, .blank = (meaning)

#define MAX_FACTOR 10000
#define MAX_TRACK_METRES 1e6
#define MAX_SPEED_KMH 1000
#define CAR_METRES HY_REAL, N_ ("m"), 0.1, 1000
#define CAR_TONNES HY_REAL, N_ ("t"), 0.1, 10000
#define MAX_TRAIN_SIZE 1e6
#define MAX_PRICE 1e7

static const HyChoice split_rules[] = { { "needed", N_ ("If needed") },
                                        { "free", N_ ("Freely") },
                                        { NULL } };
static const HyChoice point_kinds[] = { { "junction", N_ ("Junction") },
                                        { "station", N_ ("Station") },
                                        { NULL } };
static const HyChoice car_orders[] = { { "false", N_ ("Unknown") },
                                       { "true", N_ ("As listed") },
                                       { NULL } };
static const HyChoice track_states[] = { { "false", N_ ("In service") },
                                         { "true", N_ ("Closed") },
                                         { NULL } };

/* The order of the rows of format 1 is part of that format, through the digest. */
static const HySetting settings[] = {
  { "hub", "station", N_ ("Station"), SCENARIO (hub), HY_STATION, UNSET (N_ ("None")),
    .key = "hub" },
  { "hub", "capacity", N_ ("Capacity"), SCENARIO (yard_rules.capacity), HY_COUNT, N_ ("cars"), 0,
    HY_UNLIMITED_CARS, NO_LIMIT ((int) HY_UNLIMITED_CARS) },
  { "hub", "compose-minutes", N_ ("Composing time"), SCENARIO (yard_rules.compose_minutes), MINUTES,
    20, .flags = HY_RARE,
    .hint = N_ ("What the schedule allows from a train’s last cars to its departure") },
  { "hub", "headway-minutes", N_ ("Headway"), SCENARIO (yard_rules.headway_minutes), MINUTES,
    .flags = HY_RARE | HY_FORMAT_2,
    .hint = N_ ("The least time between two arrivals, and between two departures") },
  { "hub", "brake-test-minutes", N_ ("Brake test"), SCENARIO (yard_rules.brake_test_minutes),
    MINUTES, .flags = HY_RARE | HY_FORMAT_2,
    .hint = N_ ("From the end of a train’s composing to its departure") },
  { "shunting", "setup-minutes", N_ ("Phase set-up"), SCENARIO (yard_rules.setup_minutes), MINUTES,
    10, .flags = HY_RARE },
  { "shunting", "minutes-per-car", N_ ("Shunting a car"), SCENARIO (yard_rules.minutes_per_car),
    MINUTES, 0.5, .flags = HY_RARE },
  { "shunting", "exponent", N_ ("Exponent"), SCENARIO (yard_rules.exponent), HY_REAL, NULL, 0.001,
    1, 1, .flags = HY_RARE,
    .hint = N_ ("Below 1, a large shunting phase takes less time for each car") },

  { "sorting", "tracks", N_ ("Classification tracks"), SORTING (tracks), HY_COUNT, NULL, 1,
    HY_MAX_SORTING_TRACKS, 0, N_ ("None"), .flags = HY_REQUIRED | HY_FORMAT_2,
    .hint = N_ ("With them, the yard is planned move by move") },
  { "sorting", "track-metres", N_ ("Track length"), SORTING (track_metres), HY_REAL, N_ ("m"), 1,
    MAX_TRACK_METRES, NO_LIMIT (INFINITY) },
  { "sorting", "track-cars", N_ ("Cars on a track"), SORTING (track_cars), HY_COUNT, N_ ("cars"), 1,
    HY_MAX_CARS, NO_LIMIT ((int) HY_UNLIMITED_CARS), .flags = HY_RARE },
  { "sorting", "arrival-tracks", N_ ("Arrival tracks"), SORTING (arrival_tracks), HY_COUNT, NULL, 1,
    HY_MAX_TRAINS, NO_LIMIT ((int) HY_UNLIMITED_CARS), .flags = HY_RARE },
  { "sorting", "departure-tracks", N_ ("Departure tracks"), SORTING (departure_tracks), HY_COUNT,
    NULL, 1, HY_MAX_TRAINS, NO_LIMIT ((int) HY_UNLIMITED_CARS), .flags = HY_RARE },
  { "sorting", "inspect-minutes", N_ ("Inspection"), SORTING (inspect_minutes), MINUTES, 10,
    .flags = HY_RARE, .hint = N_ ("From a train’s arrival until it may be humped") },
  { "sorting", "hump-minutes", N_ ("Humping a train"), SORTING (hump_minutes), MINUTES, 3,
    .flags = HY_RARE },
  { "sorting", "pull-minutes", N_ ("Pulling a track"), SORTING (pull_minutes), MINUTES, 8,
    .flags = HY_RARE },
  { "sorting", "seconds-per-car", N_ ("Rolling a car"), SORTING (seconds_per_car), HY_REAL,
    N_ ("s"), 0, HY_HOUR, 12, .flags = HY_RARE },
  { "sorting", "form-minutes", N_ ("Joining a track"), SORTING (form_minutes), MINUTES, 5,
    .flags = HY_RARE },

  { "trains", "max-cars", N_ ("Longest train"), SCENARIO (train_rules.max_cars), HY_COUNT,
    N_ ("cars"), 1, HY_UNLIMITED_CARS, NO_LIMIT ((int) HY_UNLIMITED_CARS) },
  { "trains", "max-metres", N_ ("Train length"), SCENARIO (train_rules.max_metres), HY_REAL,
    N_ ("m"), 0.1, MAX_TRAIN_SIZE, NO_LIMIT (INFINITY), .flags = HY_FORMAT_2,
    .hint = N_ ("The most for the cars of one train, without the engine") },
  { "trains", "max-tonnes", N_ ("Train weight"), SCENARIO (train_rules.max_tonnes), HY_REAL,
    N_ ("t"), 0.1, MAX_TRAIN_SIZE, NO_LIMIT (INFINITY), .flags = HY_FORMAT_2,
    .hint = N_ ("The most for the cars of one train, without the engine") },
  { "trains", "max-km", N_ ("Route limit"), SCENARIO (train_rules.max_km), HY_REAL, N_ ("km"), 0,
    HY_MAX_ROUTE_KM, NO_LIMIT (INFINITY),
    .hint = N_ ("Each stop counts as the distance that a train runs in the couple time") },
  { "trains", "max-km-factor", N_ ("Longest route"), SCENARIO (train_rules.max_km_factor), HY_REAL,
    N_ ("× farthest"), 0, MAX_FACTOR, NO_LIMIT (INFINITY),
    .hint = N_ ("A multiple of the distance from the hub to the farthest station served") },
  { "trains", "speed-kmh", N_ ("Speed"), SCENARIO (train_rules.speed_kmh), HY_REAL, N_ ("km/h"), 1,
    MAX_SPEED_KMH, 72 },
  { "trains", "couple-minutes", N_ ("Couple time"), SCENARIO (train_rules.couple_minutes), MINUTES,
    10, .hint = N_ ("How long each stop takes") },
  { "trains", "cost-km", N_ ("Cost of a train"), SCENARIO (train_rules.cost_km), HY_REAL, N_ ("km"),
    0, HY_MAX_KM, 100, .hint = N_ ("One more train costs as much as running this far") },
  { "trains", "inbound", N_ ("Inbound fleet"), SCENARIO (train_rules.fleet[HY_INBOUND]), HY_COUNT,
    N_ ("trains"), 1, HY_MAX_TRAINS, 0, N_ ("Cheapest"), .flags = HY_RARE },
  { "trains", "outbound", N_ ("Outbound fleet"), SCENARIO (train_rules.fleet[HY_OUTBOUND]),
    HY_COUNT, N_ ("trains"), 1, HY_MAX_TRAINS, 0, N_ ("Cheapest"), .flags = HY_RARE },
  { "trains", "split", N_ ("Split loads"), SCENARIO (train_rules.split), HY_CHOICE,
    .choices = split_rules,
    .hint = N_ ("Whether several trains may share a station that has less than a trainload") },
  { "trains", "turn-minutes", N_ ("Turning time"), SCENARIO (train_rules.turn_minutes), MINUTES,
    .flags = HY_RARE | HY_FORMAT_2,
    .hint = N_ ("Added to a stop that the train leaves by the track it came on") },
  { "trains", "engine-minutes", N_ ("Engine’s break"), SCENARIO (train_rules.engine_minutes),
    MINUTES, 20, .flags = HY_RARE | HY_FORMAT_2,
    .hint = N_ ("What an engine needs between two trains, besides running light") },

  { "trains", "price-per-km", N_ ("Price of a km"), SCENARIO (train_rules.price_per_km), HY_REAL,
    NULL, 0, MAX_PRICE, 0, N_ ("None"), .flags = HY_RARE | HY_COSMETIC | HY_FORMAT_2,
    .hint = N_ ("Shows the cost in money too, and changes no plan") },
  { "trains", "currency", N_ ("Currency"), SCENARIO (currency), HY_TEXT, .blank = N_ ("None"),
    .flags = HY_RARE | HY_COSMETIC | HY_FORMAT_2 },
  { "shipments", "ready", N_ ("Cars ready"), SCENARIO (ready), HY_CLOCK, .initial = 20 * HY_HOUR,
    .hint = N_ ("For stations without a time of their own") },
  { "shipments", "due", N_ ("Cars due"), SCENARIO (due), HY_CLOCK,
    NO_LIMIT ((HySeconds) HY_UNLIMITED), .hint = N_ ("For stations without a time of their own") },
  { "shipments", "car-metres", N_ ("Car length"), SCENARIO (car_metres), CAR_METRES, 20,
    .flags = HY_RARE | HY_FORMAT_2, .hint = N_ ("For shipments without a value of their own") },
  { "shipments", "car-tonnes", N_ ("Car weight"), SCENARIO (car_tonnes), CAR_TONNES, 50,
    .flags = HY_RARE | HY_FORMAT_2, .hint = N_ ("For shipments without a value of their own") },

  { "humpyard", "name", N_ ("Title"), SCENARIO (name), HY_TEXT, .blank = N_ ("None"),
    .flags = HY_RARE | HY_COSMETIC },
  { "humpyard", "credit", N_ ("Credit"), SCENARIO (credit), HY_TEXT, .blank = N_ ("None"),
    .flags = HY_RARE | HY_COSMETIC, .hint = N_ ("The source of the data, shown on maps") },
  { "humpyard", "night-starts", N_ ("Night starts"), SCENARIO (night_starts), HY_CLOCK,
    .initial = 12 * HY_HOUR, .flags = HY_RARE | HY_COSMETIC,
    .hint = N_ ("All times lie in the 24 hours from this one") },

  { "station", "name", N_ ("Name"), POINT (name), HY_TEXT, .blank = N_ ("None"),
    .flags = HY_COSMETIC | HY_BY_HAND },
  { NULL, "kind", N_ ("Kind"), POINT (is_station), HY_CHOICE, .choices = point_kinds,
    .flags = HY_BY_HAND, .key = "station.kind" },
  { "station", "ready", N_ ("Cars ready"), POINT (ready), HY_CLOCK, UNSET (N_ ("Default")),
    .flags = HY_STATIONS_ONLY },
  { "station", "due", N_ ("Cars due"), POINT (due), HY_CLOCK, UNSET (N_ ("Default")),
    .flags = HY_STATIONS_ONLY },
  { "station", "served-via", N_ ("Served via"), POINT (served_via), HY_STATION, UNSET (N_ ("None")),
    .flags = HY_STATIONS_ONLY,
    .hint = N_ ("A shunting engine takes this station’s cars there, and no train stops here") },
  { "station", "transfer-minutes", N_ ("Transfer time"), POINT (transfer_minutes), MINUTES,
    .flags = HY_STATIONS_ONLY },
  { "station", "lat", N_ ("Latitude"), POINT (position.y), HY_REAL, "°", -90, 90,
    .flags = HY_BY_HAND },
  { "station", "lon", N_ ("Longitude"), POINT (position.x), HY_REAL, "°", -180, 180,
    .flags = HY_BY_HAND },
  { "station", "x", N_ ("East"), POINT (position.x), PLANE_KM, .flags = HY_BY_HAND },
  { "station", "y", N_ ("North"), POINT (position.y), PLANE_KM, .flags = HY_BY_HAND },
  { "station", "label-dx", N_ ("Label to the right"), POINT (label_offsets[0].x), LABEL_OFFSET },
  { "station", "label-dy", N_ ("Label down"), POINT (label_offsets[0].y), LABEL_OFFSET },
  { "station", "schematic-label-dx", N_ ("Label to the right"), POINT (label_offsets[1].x),
    LABEL_OFFSET },
  { "station", "schematic-label-dy", N_ ("Label down"), POINT (label_offsets[1].y), LABEL_OFFSET },

  { "track", "km", N_ ("Length"), TRACK (length), HY_LENGTH, N_ ("km"), 0, HY_MAX_KM,
    UNSET (N_ ("As drawn")), .flags = HY_BY_HAND },
  { "track", "closed", N_ ("State"), TRACK (closed), HY_CHOICE, .choices = track_states,
    .flags = HY_BY_HAND },
  { "track", "speed-kmh", N_ ("Speed"), TRACK (speed_kmh), HY_REAL, N_ ("km/h"), 1, MAX_SPEED_KMH,
    NO_LIMIT (0), .flags = HY_FORMAT_2 },

  { "shipment", "id", N_ ("Id"), SHIPMENT (id), HY_TEXT, .blank = N_ ("None"),
    .flags = HY_COSMETIC | HY_FORMAT_2 },
  { "shipment", "from", N_ ("From"), SHIPMENT (from), HY_STATION, .flags = HY_REQUIRED },
  { "shipment", "to", N_ ("To"), SHIPMENT (to), HY_STATION, .flags = HY_REQUIRED },
  { "shipment", "cars", N_ ("Cars"), SHIPMENT (cars), HY_COUNT, NULL, 0, HY_MAX_CARS,
    .flags = HY_REQUIRED },
  { "shipment", "car-metres", N_ ("Car length"), SHIPMENT (car_metres), CAR_METRES,
    UNSET (N_ ("Default")), .flags = HY_FORMAT_2 },
  { "shipment", "car-tonnes", N_ ("Car weight"), SHIPMENT (car_tonnes), CAR_TONNES,
    UNSET (N_ ("Default")), .flags = HY_FORMAT_2 },
  { "shipment", "ready", N_ ("Cars ready"), SHIPMENT (ready), HY_CLOCK, UNSET (N_ ("Default")),
    .flags = HY_FORMAT_2 },
  { "shipment", "due", N_ ("Cars due"), SHIPMENT (due), HY_CLOCK, UNSET (N_ ("Default")),
    .flags = HY_FORMAT_2 },

  { "inbound", "id", N_ ("Train"), INBOUND (id), HY_TEXT, .flags = HY_REQUIRED },
  { "inbound", "earliest", N_ ("Earliest"), INBOUND (earliest), HY_CLOCK, .initial = HY_NONE },
  { "inbound", "ordered", N_ ("Order of cars"), INBOUND (ordered), HY_CHOICE, .choices = car_orders,
    .flags = HY_FORMAT_2 },
  { "inbound", "place", N_ ("Place"), INBOUND (fixing), HY_COUNT, NULL, 1, HY_MAX_TRAINS, 0,
    N_ ("Any"), .flags = HY_FORMAT_2 },
  { "outbound", "id", N_ ("Train"), OUTBOUND (id), HY_TEXT, .flags = HY_REQUIRED },
  { "outbound", "latest", N_ ("Latest"), OUTBOUND (latest), HY_CLOCK,
    NO_LIMIT ((HySeconds) HY_UNLIMITED) },
  { "outbound", "track", N_ ("Fixed track"), OUTBOUND (fixing), HY_COUNT, NULL, 1,
    HY_MAX_SORTING_TRACKS, 0, N_ ("Any"), .flags = HY_FORMAT_2 },
  { "transfer", "cars", N_ ("Cars"), TRANSFER (cars), HY_COUNT, NULL, 0, HY_MAX_CARS,
    .flags = HY_REQUIRED },
  { "transfer", "block", N_ ("Block"), TRANSFER (block), HY_COUNT, NULL, 1, HY_MAX_BLOCK, 1,
    .flags = HY_FORMAT_2 },
  { NULL },
};

const HySetting *
hy_settings (void)
{
  return settings;
}

const HySetting *
hy_setting_find (const HySetting *table, const char *key)
{
  HY_FOR_EACH_SETTING (setting, table) {
    gboolean is_single = setting->owner == HY_OF_SCENARIO || setting->owner == HY_OF_OTHER;
    g_autofree char *usual = is_single
                                 ? g_strdup (setting->attribute)
                                 : g_strconcat (setting->element, ".", setting->attribute, NULL);

    if (g_strcmp0 (setting->key != NULL ? setting->key : usual, key) == 0)
      return setting;
  }
  return NULL;
}

static GArray *
records_of (const HyScenario *scenario, HyOwner owner)
{
  if (owner == HY_OF_POINT || owner == HY_OF_TRACK)
    return owner == HY_OF_POINT ? scenario->network->points : scenario->network->tracks;
  return owner == HY_OF_TRANSFER ? scenario->yard->listed : scenario->shipments;
}

int
hy_scenario_n_records (const HyScenario *scenario, HyOwner owner)
{
  if (owner >= HY_OF_INBOUND && scenario->yard == NULL)
    return 0;
  if (owner == HY_OF_INBOUND || owner == HY_OF_OUTBOUND)
    return owner == HY_OF_INBOUND ? scenario->yard->n_inbound : scenario->yard->n_outbound;
  return owner == HY_OF_SCENARIO ? 1 : (int) records_of (scenario, owner)->len;
}

gpointer
hy_scenario_record (const HyScenario *scenario, HyOwner owner, int index)
{
  GArray *records = records_of (scenario, owner);

  if (owner == HY_OF_SCENARIO)
    return (gpointer) scenario;
  if (owner == HY_OF_INBOUND || owner == HY_OF_OUTBOUND)
    return &scenario->yard
                ->trains[index + (owner == HY_OF_OUTBOUND ? scenario->yard->n_inbound : 0)];
  return records->data + (gsize) index * g_array_get_element_size (records);
}

gboolean
hy_setting_applies (const HySetting *setting, const HyScenario *scenario, int index)
{
  const HyPoint *point;

  if (g_strcmp0 (setting->element, "sorting") == 0)
    return hy_scenario_sorts (scenario) || (setting->flags & HY_REQUIRED);
  if (setting->owner == HY_OF_SCENARIO && scenario->yard != NULL)
    return setting->type != HY_STATION && !g_str_equal (setting->element, "trains") &&
           !g_str_equal (setting->element, "shipments");
  if (setting->owner != HY_OF_POINT)
    return TRUE;
  point = hy_network_point (scenario->network, index);
  if (setting->offset - offsetof (HyPoint, position) < sizeof (HyPosition))
    return (setting->most <= 180) == (scenario->network->surface == HY_GLOBE);
  return point->is_station || (setting->flags & HY_STATIONS_ONLY) == 0;
}

static gboolean
is_wide (const HySetting *setting)
{
  return setting->type == HY_LENGTH || setting->type == HY_CLOCK || setting->type == HY_TIME;
}

double
hy_setting_get (const HySetting *setting, gconstpointer record)
{
  if (setting->type == HY_REAL)
    return G_STRUCT_MEMBER (double, record, setting->offset);
  return is_wide (setting) ? (double) G_STRUCT_MEMBER (gint64, record, setting->offset)
                           : G_STRUCT_MEMBER (int, record, setting->offset);
}

void
hy_setting_set (const HySetting *setting, gpointer record, double value)
{
  if (setting->type == HY_REAL)
    G_STRUCT_MEMBER (double, record, setting->offset) = value;
  else if (is_wide (setting)) /* HY_UNLIMITED is rounded up on its way through a double. */
    G_STRUCT_MEMBER (gint64, record, setting->offset) = MIN ((gint64) value, HY_UNLIMITED);
  else
    G_STRUCT_MEMBER (int, record, setting->offset) = (int) value;
}

void
hy_setting_set_text (const HySetting *setting, gpointer record, const char *text)
{
  if (setting->owner == HY_OF_SHIPMENT) {
    G_STRUCT_MEMBER (const char *, record, setting->offset) = g_intern_string (text);
  } else {
    g_free (hy_setting_text (setting, record));
    hy_setting_text (setting, record) = g_strdup (text);
  }
}

gboolean
hy_setting_is_initial (const HySetting *setting, gconstpointer record)
{
  return setting->type == HY_TEXT ? hy_setting_text (setting, record) == NULL
                                  : hy_setting_get (setting, record) == setting->initial;
}

static void
wrap (const HyScenario *scenario, HySeconds *time)
{
  if (*time != HY_NONE && *time != HY_UNLIMITED)
    *time = hy_scenario_night_time (scenario, *time);
}

void
hy_scenario_wrap_times (HyScenario *scenario)
{
  scenario->night_starts %= HY_DAY;
  HY_FOR_EACH_SETTING (setting, settings)
    for (int k = 0;
         setting->type == HY_CLOCK && k < hy_scenario_n_records (scenario, setting->owner); k++)
      wrap (scenario,
            G_STRUCT_MEMBER_P (hy_scenario_record (scenario, setting->owner, k), setting->offset));
}

static gboolean
gives_format_2 (const HyScenario *scenario, HySettingFlags but)
{
  HY_FOR_EACH_SETTING (setting, settings)
    for (int k = 0; (setting->flags & (HY_FORMAT_2 | but)) == HY_FORMAT_2 &&
                    k < hy_scenario_n_records (scenario, setting->owner);
         k++)
      if (!hy_setting_is_initial (setting, hy_scenario_record (scenario, setting->owner, k)))
        return TRUE;
  return FALSE;
}

int
hy_scenario_format (const HyScenario *scenario)
{
  return gives_format_2 (scenario, 0) ? 2 : 1;
}

gboolean
hy_scenario_has_railway_rules (const HyScenario *scenario)
{
  return gives_format_2 (scenario, HY_COSMETIC);
}
