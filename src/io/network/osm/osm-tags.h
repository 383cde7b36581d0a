/* What OpenStreetMap's tags make of a node, a way or a relation. */
#pragma once

#include <glib.h>

typedef enum {
  HY_OSM_OTHER,
  HY_OSM_RUNNING_LINE,
  HY_OSM_SIDE_TRACK,
  HY_OSM_UNUSED_TRACK,
  HY_OSM_URBAN_TRACK,
  /* Places, from the least fit to stand for a station. */
  HY_OSM_STOP_POSITION,
  HY_OSM_YARD,
  HY_OSM_HALT,
  HY_OSM_STATION,
} HyOsmKind;

/* `tags` has the values by key. */
HyOsmKind hy_osm_classify (GHashTable *tags);
/* Whether hy_osm_classify() looks at this key, or it names a place. */
gboolean hy_osm_key_matters (const char *key);
