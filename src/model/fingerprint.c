/* Saved plans carry this digest, so what goes into it is part of the file format. */
#include "model/scenario.h"

#include <math.h>

static void
add_whole (GChecksum *digest, gint64 value)
{
  gint64 portable = GINT64_TO_LE (value);

  g_checksum_update (digest, (const guchar *) &portable, sizeof portable);
}

/* To a millionth, which survives any way of writing the number. */
static void
add_real (GChecksum *digest, double value)
{
  add_whole (digest, fabs (value) < 1e12 ? llround (value * 1e6) : G_MAXINT64);
}

static void
add_id (GChecksum *digest, const char *id)
{
  g_checksum_update (digest, (const guchar *) id, -1);
  add_whole (digest, 0);
}

static void
add_network (GChecksum *digest, const HyNetwork *network)
{
  gboolean straight = network->metric == HY_METRIC_STRAIGHT || network->metric == HY_METRIC_ROUNDED;

  add_whole (digest, network->metric);
  add_whole (digest, hy_network_n_points (network));
  for (int p = 0; p < hy_network_n_points (network); p++) {
    const HyPoint *point = hy_network_point (network, p);

    add_id (digest, point->id);
    add_whole (digest, point->ready);
    add_whole (digest, point->due);
    add_whole (digest, point->served_via);
    add_real (digest, point->transfer_minutes);
    if (straight) {
      add_real (digest, point->position.x);
      add_real (digest, point->position.y);
    }
  }
  add_whole (digest, hy_network_n_tracks (network));
  for (int t = 0; t < hy_network_n_tracks (network); t++) {
    const HyTrack *track = hy_network_track (network, t);

    add_whole (digest, track->from);
    add_whole (digest, track->to);
    add_whole (digest, track->closed ? HY_NONE : hy_network_track_length (network, t));
  }
}

static void
add_rules (GChecksum *digest, const HyYardRules *hub, const HyTrainRules *trains)
{
  const double values[] = {
    hub->capacity,
    hub->compose_minutes,
    hub->setup_minutes,
    hub->minutes_per_car,
    hub->exponent,
    trains->max_cars,
    trains->max_km,
    trains->max_km_factor,
    trains->speed_kmh,
    trains->couple_minutes,
    trains->cost_km,
    trains->fleet[HY_INBOUND],
    trains->fleet[HY_OUTBOUND],
    trains->split,
  };

  for (gsize k = 0; k < G_N_ELEMENTS (values); k++)
    add_real (digest, values[k]);
}

static void
add_yard (GChecksum *digest, const HyYard *yard)
{
  add_whole (digest, yard->n_inbound);
  for (int t = 0; t < hy_yard_n_trains (yard); t++) {
    add_id (digest, yard->trains[t].id);
    add_whole (digest, yard->trains[t].earliest);
    add_whole (digest, yard->trains[t].latest);
  }
  for (guint k = 0; k < yard->transfers->len; k++) {
    add_whole (digest, hy_yard_transfer (yard, k)->inbound);
    add_whole (digest, hy_yard_transfer (yard, k)->outbound);
    add_whole (digest, hy_yard_transfer (yard, k)->cars);
  }
}

char *
hy_scenario_fingerprint (const HyScenario *scenario)
{
  g_autoptr (GChecksum) digest = g_checksum_new (G_CHECKSUM_SHA256);

  add_network (digest, scenario->network);
  add_rules (digest, &scenario->yard_rules, &scenario->train_rules);
  add_whole (digest, scenario->hub);
  add_whole (digest, scenario->ready);
  add_whole (digest, scenario->due);
  for (guint k = 0; k < scenario->shipments->len; k++) {
    add_whole (digest, hy_scenario_shipment (scenario, k)->from);
    add_whole (digest, hy_scenario_shipment (scenario, k)->to);
    add_whole (digest, hy_scenario_shipment (scenario, k)->cars);
  }
  if (scenario->yard != NULL)
    add_yard (digest, scenario->yard);
  return g_strdup (g_checksum_get_string (digest));
}
