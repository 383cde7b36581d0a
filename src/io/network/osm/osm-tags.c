/* After the OpenStreetMap wiki's pages Key:railway, Key:service and Key:public_transport. */
#include "io/network/osm/osm-tags.h"

#include "io/network/survey.h"
#include "io/table/cell-text.h"
#include "io/text.h"

#define ONE_OF(...) ((const char *const[]){ __VA_ARGS__, NULL })
#define SPEED_KEYS "maxspeed", "maxspeed:forward", "maxspeed:backward"
#define URBAN "tram", "subway", "light_rail", "monorail", "funicular", "miniature"

static gboolean
has (GHashTable *tags, const char *key, const char *const *values)
{
  const char *value = g_hash_table_lookup (tags, key);

  return value != NULL && g_strv_contains (values, value);
}

static gboolean
says_yes (GHashTable *tags, const char *const *keys)
{
  for (; *keys != NULL; keys++)
    if (has (tags, *keys, ONE_OF ("yes")))
      return TRUE;
  return FALSE;
}

gboolean
hy_osm_key_matters (const char *key)
{
  return g_strv_contains (ONE_OF ("name", "railway", "railway:ref", "service", "public_transport",
                                  "station", "train", "disused", "abandoned", "disused:railway",
                                  "abandoned:railway", "bridge", "tunnel", "layer", "location",
                                  "gauge", SPEED_KEYS, "maxspeed:freight", URBAN),
                          key);
}

static HyOsmKind
classify_place (GHashTable *tags)
{
  gboolean for_trains = has (tags, "train", ONE_OF ("yes"));

  if (!for_trains && (has (tags, "station", ONE_OF (URBAN)) || says_yes (tags, ONE_OF (URBAN)) ||
                      has (tags, "train", ONE_OF ("no"))))
    return HY_OSM_OTHER;
  if (has (tags, "railway", ONE_OF ("station")))
    return HY_OSM_STATION;
  if (has (tags, "railway", ONE_OF ("halt", "service_station")) ||
      (for_trains && has (tags, "public_transport", ONE_OF ("station"))))
    return HY_OSM_HALT;
  if (has (tags, "railway", ONE_OF ("yard")))
    return HY_OSM_YARD;
  if (has (tags, "railway", ONE_OF ("stop")) ||
      (for_trains && has (tags, "public_transport", ONE_OF ("stop_position"))))
    return HY_OSM_STOP_POSITION;
  return HY_OSM_OTHER;
}

HyOsmKind
hy_osm_classify (GHashTable *tags)
{
  const char *const *tracks = ONE_OF ("rail", "narrow_gauge");
  gboolean is_unused = says_yes (tags, ONE_OF ("disused", "abandoned"));

  if (has (tags, "railway", tracks)) {
    if (is_unused)
      return HY_OSM_UNUSED_TRACK;
    /* Crossovers are kept, as they join the tracks of a double line. */
    return has (tags, "service", ONE_OF ("yard", "siding", "spur")) ? HY_OSM_SIDE_TRACK
                                                                    : HY_OSM_RUNNING_LINE;
  }
  if (has (tags, "railway", ONE_OF (URBAN)))
    return HY_OSM_URBAN_TRACK;
  if (has (tags, "disused:railway", tracks) || has (tags, "abandoned:railway", tracks) ||
      has (tags, "railway",
           ONE_OF ("disused", "abandoned", "razed", "dismantled", "construction", "proposed",
                   "preserved")))
    return HY_OSM_UNUSED_TRACK;
  return is_unused ? HY_OSM_OTHER : classify_place (tags);
}

gboolean
hy_osm_key_marks_railway (const char *key)
{
  return g_strv_contains (ONE_OF ("railway", "train", "disused:railway", "abandoned:railway"), key);
}

static gboolean
is_set (GHashTable *tags, const char *key)
{
  return g_hash_table_contains (tags, key) && !has (tags, key, ONE_OF ("no", "building_passage"));
}

int
hy_osm_level (GHashTable *tags)
{
  const int highest = 5;
  const char *text = g_hash_table_lookup (tags, "layer");
  int layer = text != NULL ? (int) CLAMP (g_ascii_strtoll (text, NULL, 10), -highest, highest) : 0;

  if (is_set (tags, "tunnel") || has (tags, "location", ONE_OF ("underground")))
    return MIN (layer, -1);
  return is_set (tags, "bridge") ? MAX (layer, 1) : layer;
}

guint8
hy_osm_gauges (GHashTable *tags)
{
  const char *text = g_hash_table_lookup (tags, "gauge");
  guint8 gauges = text != NULL ? hy_gauges_parse (text) : 0;

  if (gauges != 0)
    return gauges;
  return has (tags, "railway", ONE_OF ("narrow_gauge")) ? HY_NARROW_GAUGES
                                                        : (guint8) ~HY_NARROW_GAUGES;
}

/* “100”, “60 mph” or “80;100”. Words such as “signals” give none. */
static double
lowest_speed (GHashTable *tags, const char *key)
{
  const char *text = g_hash_table_lookup (tags, key);
  g_auto (GStrv) parts = g_strsplit (text != NULL ? text : "", ";", -1);
  double lowest = NAN;
  HyAmount measure;

  for (int k = 0; parts[k] != NULL; k++)
    if (hy_parse_measure (hy_trim (parts[k]), 0, &measure) &&
        (measure.unit == NULL || measure.unit->quantity == HY_QUANTITY_SPEED))
      lowest = fmin (lowest, measure.number * (measure.unit != NULL ? measure.unit->factor : 1));
  return lowest;
}

double
hy_osm_speed (GHashTable *tags)
{
  double for_freight = lowest_speed (tags, "maxspeed:freight"), lowest = NAN;

  for (const char *const *key = ONE_OF (SPEED_KEYS); *key != NULL; key++)
    lowest = fmin (lowest, lowest_speed (tags, *key));
  return isnan (for_freight) ? lowest : for_freight;
}
