#include "io/export/geojson.h"

#include <glib/gi18n-lib.h>

#include "io/error.h"
#include "io/export/json-writer.h"

/* About 10 cm, as RFC 7946 recommends. */
#define DEGREE_DECIMALS 6

static void
add_position (HyJson *json, const char *member, HyPosition position)
{
  hy_json_begin_array (json, member);
  hy_json_decimal (json, NULL, position.x, DEGREE_DECIMALS);
  hy_json_decimal (json, NULL, position.y, DEGREE_DECIMALS);
  hy_json_end (json);
}

static void
begin_feature (HyJson *json, const char *geometry)
{
  hy_json_begin_object (json, NULL);
  hy_json_text (json, "type", "Feature");
  hy_json_begin_object (json, "geometry");
  hy_json_text (json, "type", geometry);
}

static void
begin_properties (HyJson *json, const char *kind, const char *id)
{
  hy_json_end (json);
  hy_json_begin_object (json, "properties");
  hy_json_text (json, "kind", kind);
  hy_json_text (json, "id", id);
}

static void
end_feature (HyJson *json)
{
  hy_json_end (json);
  hy_json_end (json);
}

static void
add_stations (HyJson *json, const HyScenario *scenario)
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
add_line (HyJson *json, const HyNetwork *network, const HyTrainRun *run)
{
  const int *path = (const int *) run->path->data;

  hy_json_begin_array (json, "coordinates");
  add_position (json, NULL, hy_network_point (network, path[0])->position);
  for (guint k = 0; k < run->tracks->len; k++) {
    int index = g_array_index (run->tracks, int, k);
    const HyTrack *track = index != HY_NONE ? hy_network_track (network, index) : NULL;
    guint n = track != NULL && track->via != NULL ? track->via->len : 0;

    for (guint j = 0; j < n; j++)
      add_position (json, NULL,
                    g_array_index (track->via, HyPosition, track->from == path[k] ? j : n - 1 - j));
    add_position (json, NULL, hy_network_point (network, path[k + 1])->position);
  }
  /* A LineString has at least two positions. */
  if (run->tracks->len == 0)
    add_position (json, NULL, hy_network_point (network, path[0])->position);
  hy_json_end (json);
}

static void
add_route (HyJson *json, const HyResult *result, int number, gboolean is_stale)
{
  const HyNetwork *network = result->scenario->network;
  const HyTrain *train = hy_result_train (result, number);
  const HyTrainRun *run = hy_result_run (result, number);

  begin_feature (json, "LineString");
  add_line (json, network, run);
  begin_properties (json, "route", train->id);
  if (train->reporting_number != NULL)
    hy_json_text (json, "number", train->reporting_number);
  hy_json_text (json, "direction",
                hy_direction_keyword (hy_result_train (result, number)->direction));
  if (is_stale)
    hy_json_flag (json, "out_of_date", TRUE);
  hy_json_km (json, "km", run->km);
  hy_json_whole (json, "cars", run->load.cars);
  if (hy_result_is_timed (result))
    hy_json_minutes (json, "hub_time", hy_train_hub_time (train));
  hy_json_begin_array (json, "stops");
  for (int k = 0; k < hy_train_n_stops (train); k++)
    hy_json_text (json, NULL, hy_network_point (network, hy_train_stop (train, k)->station)->id);
  hy_json_end (json);
  end_feature (json);
}

gboolean
hy_geojson_check (const HyScenario *scenario, GError **error)
{
  if (scenario->yard == NULL && scenario->network->surface == HY_GLOBE)
    return TRUE;
  g_set_error_literal (error, HY_IO_ERROR, HY_IO_ERROR_UNSUPPORTED,
                       _ ("GeoJSON needs a network with latitudes and longitudes."));
  return FALSE;
}

gboolean
hy_geojson_write (GOutputStream *stream, gpointer scene, GCancellable *cancellable, GError **error)
{
  const HyResult *result = ((const HyScene *) scene)->result;
  const HyScenario *scenario =
      result != NULL ? result->scenario : ((const HyScene *) scene)->scenario;
  HyJson writer, *json = &writer;

  if (!hy_geojson_check (scenario, error))
    return FALSE;
  writer = hy_json_start (stream, cancellable, FALSE);
  hy_json_text (json, "type", "FeatureCollection");
  if (scenario->name != NULL)
    hy_json_text (json, "name", scenario->name);
  if (scenario->credit != NULL)
    hy_json_text (json, "attribution", scenario->credit);
  if (hy_scene_is_stale (scene))
    hy_json_flag (json, "out_of_date", TRUE);
  hy_json_begin_array (json, "features");
  for (int t = 0; result != NULL && json->error == NULL && t < hy_result_n_trains (result); t++)
    add_route (json, result, t, hy_scene_is_stale (scene));
  add_stations (json, scenario);
  return hy_json_finish (json, error);
}
