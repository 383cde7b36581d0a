/* After the OpenStreetMap wiki's pages Key:railway, Key:service and Key:public_transport. */
#include "io/network/osm/osm-tags.h"

#define ONE_OF(...) ((const char *const[]){ __VA_ARGS__, NULL })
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
                                  "abandoned:railway", URBAN),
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
