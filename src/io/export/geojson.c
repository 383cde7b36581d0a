#include "io/export/geojson.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "io/error.h"
#include "io/export/json-builder.h"

/* About 10 cm, as RFC 7946 recommends. */
#define DEGREE_DECIMALS 6

static void
add_position (JsonBuilder *json, const char *member, HyPosition position)
{
  hy_json_begin_array (json, member);
  hy_json_decimal (json, NULL, position.x, DEGREE_DECIMALS);
  hy_json_decimal (json, NULL, position.y, DEGREE_DECIMALS);
  json_builder_end_array (json);
}

static void
begin_feature (JsonBuilder *json, const char *geometry)
{
  hy_json_begin_object (json, NULL);
  hy_json_text (json, "type", "Feature");
  hy_json_begin_object (json, "geometry");
  hy_json_text (json, "type", geometry);
}

static void
begin_properties (JsonBuilder *json, const char *kind, const char *id)
{
  json_builder_end_object (json);
  hy_json_begin_object (json, "properties");
  hy_json_text (json, "kind", kind);
  hy_json_text (json, "id", id);
}

static void
end_feature (JsonBuilder *json)
{
  json_builder_end_object (json_builder_end_object (json));
}

static void
add_stations (JsonBuilder *json, const HyScenario *scenario)
{
  const HyNetwork *network = scenario->network;
  g_autofree int *sent = hy_scenario_cars_by_point (scenario, HY_INBOUND);
  g_autofree int *received = hy_scenario_cars_by_point (scenario, HY_OUTBOUND);

  for (int p = 0; p < hy_network_n_points (network); p++) {
    const HyPoint *point = hy_network_point (network, p);

    if (!point->is_station)
      continue;
    begin_feature (json, "Point");
    add_position (json, "coordinates", point->position);
    begin_properties (json, p == scenario->hub ? "hub" : "station", point->id);
    hy_json_text (json, "name", hy_network_label (network, p));
    hy_json_whole (json, "cars_sent", sent[p]);
    hy_json_whole (json, "cars_received", received[p]);
    end_feature (json);
  }
}

static void
add_line (JsonBuilder *json, const HyNetwork *network, const HyTrain *train)
{
  const int *path = (const int *) train->path->data;

  hy_json_begin_array (json, "coordinates");
  add_position (json, NULL, hy_network_point (network, path[0])->position);
  for (guint k = 0; k < train->tracks->len; k++) {
    int index = g_array_index (train->tracks, int, k);
    const HyTrack *track = index != HY_NONE ? hy_network_track (network, index) : NULL;
    guint n = track != NULL && track->via != NULL ? track->via->len : 0;

    for (guint j = 0; j < n; j++)
      add_position (json, NULL,
                    g_array_index (track->via, HyPosition, track->from == path[k] ? j : n - 1 - j));
    add_position (json, NULL, hy_network_point (network, path[k + 1])->position);
  }
  /* A LineString has at least two positions. */
  if (train->tracks->len == 0)
    add_position (json, NULL, hy_network_point (network, path[0])->position);
  json_builder_end_array (json);
}

static void
add_route (JsonBuilder *json, const HyPlan *plan, int number)
{
  const HyNetwork *network = plan->scenario->network;
  const HyTrain *train = hy_plan_train (plan, number);

  begin_feature (json, "LineString");
  add_line (json, network, train);
  begin_properties (json, "route", train->id);
  hy_json_text (json, "direction", hy_direction_keyword (hy_plan_train_direction (plan, number)));
  hy_json_km (json, "km", train->km);
  hy_json_whole (json, "cars", train->cars);
  if (hy_plan_is_timed (plan))
    hy_json_minutes (json, "hub_time", train->hub_time);
  hy_json_begin_array (json, "stops");
  for (guint k = 0; k < train->stops->len; k++)
    hy_json_text (json, NULL, hy_network_point (network, hy_train_stop (train, k)->station)->id);
  json_builder_end_array (json);
  end_feature (json);
}

GBytes *
hy_geojson_new (const HyScenario *scenario, const HyPlan *plan, GError **error)
{
  g_autoptr (JsonBuilder) json = json_builder_new ();
  char *text;

  if (scenario->yard != NULL || scenario->network->surface != HY_GLOBE) {
    g_set_error_literal (error, HY_IO_ERROR, HY_IO_ERROR_UNSUPPORTED,
                         _ ("GeoJSON needs a network with latitudes and longitudes."));
    return NULL;
  }
  hy_json_begin_object (json, NULL);
  hy_json_text (json, "type", "FeatureCollection");
  if (scenario->name != NULL)
    hy_json_text (json, "name", scenario->name);
  if (scenario->credit != NULL)
    hy_json_text (json, "attribution", scenario->credit);
  hy_json_begin_array (json, "features");
  for (int t = 0; plan != NULL && t < hy_plan_n_trains (plan); t++)
    add_route (json, plan, t);
  add_stations (json, scenario);
  json_builder_end_array (json);
  text = hy_json_finish (json, FALSE);
  return g_bytes_new_take (text, strlen (text));
}
