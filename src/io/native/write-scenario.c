#include <math.h>

#include "io/native/grammar.h"
#include "io/native/writer.h"
#include "io/text.h"

static void
write_clock (HyWriter *writer, const char *attribute, HySeconds time)
{
  if (time != HY_NONE && time < HY_UNLIMITED)
    hy_writer_time (writer, attribute, time % HY_DAY);
}

void
hy_write_heading (HyWriter *writer, const HyScenario *scenario)
{
  hy_writer_text (writer, "name", scenario->name);
  hy_writer_text (writer, "credit", scenario->credit);
  write_clock (writer, "night-starts", scenario->night_starts);
}

static void
write_point (HyWriter *writer, const HyNetwork *network, const HyPoint *point)
{
  const char *element = point->is_station ? "station" : "junction";

  hy_writer_open (writer, element);
  hy_writer_text (writer, "id", point->id);
  hy_writer_text (writer, "name", point->name);
  if (point->has_position && network->surface == HY_GLOBE) {
    hy_writer_number (writer, "lat", point->position.y);
    hy_writer_number (writer, "lon", point->position.x);
  } else if (point->has_position) {
    hy_writer_number (writer, "x", point->position.x);
    hy_writer_number (writer, "y", point->position.y);
  }
  if (point->is_station) {
    write_clock (writer, "ready", point->ready);
    write_clock (writer, "due", point->due);
    hy_writer_point (writer, "served-via", network, point->served_via);
    if (point->transfer_minutes > 0)
      hy_writer_number (writer, "transfer-minutes", point->transfer_minutes);
  }
  hy_writer_close (writer, element);
}

static void
write_shape (HyWriter *writer, HySurface surface, const GArray *shape)
{
  g_autoptr (GString) text = g_string_new (NULL);

  for (guint k = 0; k < shape->len; k++) {
    HyPosition at = g_array_index (shape, HyPosition, k);

    hy_append_number (g_string_append_c (text, ' '), surface == HY_GLOBE ? at.y : at.x);
    hy_append_number (g_string_append_c (text, ','), surface == HY_GLOBE ? at.x : at.y);
  }
  hy_writer_text (writer, "via", text->str);
}

static void
write_track (HyWriter *writer, const HyNetwork *network, int index)
{
  const HyTrack *track = hy_network_track (network, index);

  hy_writer_open (writer, "track");
  hy_writer_point (writer, "from", network, track->from);
  hy_writer_point (writer, "to", network, track->to);
  /* A position that was only laid out is not saved, so nothing can be measured from it. */
  if (track->length != HY_NONE || !hy_network_point (network, track->from)->has_position ||
      !hy_network_point (network, track->to)->has_position)
    hy_writer_number (writer, "km", hy_metres_to_km (hy_network_track_length (network, index)));
  hy_writer_flag (writer, "closed", track->closed);
  if (track->via != NULL)
    write_shape (writer, network->surface, track->via);
  hy_writer_close (writer, "track");
}

static void
write_network (HyWriter *writer, const HyNetwork *network)
{
  hy_writer_open (writer, "network");
  if (network->metric != HY_METRIC_TRACKS)
    hy_writer_text (writer, "metric", hy_metric_keywords[network->metric]);
  for (int p = 0; p < hy_network_n_points (network); p++)
    write_point (writer, network, hy_network_point (network, p));
  for (int t = 0; t < hy_network_n_tracks (network); t++)
    write_track (writer, network, t);
  hy_writer_close (writer, "network");
}

static void
write_hub (HyWriter *writer, const HyScenario *scenario)
{
  const HyYardRules *rules = &scenario->yard_rules;

  hy_writer_open (writer, "hub");
  hy_writer_point (writer, "station", scenario->network, scenario->hub);
  if (rules->capacity < HY_UNLIMITED_CARS)
    hy_writer_number (writer, "capacity", rules->capacity);
  hy_writer_number (writer, "compose-minutes", rules->compose_minutes);
  hy_writer_open (writer, "shunting");
  hy_writer_number (writer, "setup-minutes", rules->setup_minutes);
  hy_writer_number (writer, "minutes-per-car", rules->minutes_per_car);
  hy_writer_number (writer, "exponent", rules->exponent);
  hy_writer_close (writer, "shunting");
  hy_writer_close (writer, "hub");
}

static void
write_train_rules (HyWriter *writer, const HyTrainRules *rules)
{
  hy_writer_open (writer, "trains");
  if (rules->max_cars < HY_UNLIMITED_CARS)
    hy_writer_number (writer, "max-cars", rules->max_cars);
  if (isfinite (rules->max_km))
    hy_writer_number (writer, "max-km", rules->max_km);
  if (isfinite (rules->max_km_factor))
    hy_writer_number (writer, "max-km-factor", rules->max_km_factor);
  hy_writer_number (writer, "speed-kmh", rules->speed_kmh);
  hy_writer_number (writer, "couple-minutes", rules->couple_minutes);
  hy_writer_number (writer, "cost-km", rules->cost_km);
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    if (rules->fleet[d] > 0)
      hy_writer_number (writer, hy_direction_keyword (d), rules->fleet[d]);
  if (rules->split != HY_SPLIT_NEEDED)
    hy_writer_text (writer, "split", hy_split_keywords[rules->split]);
  hy_writer_close (writer, "trains");
}

static void
write_cars (HyWriter *writer, const char *element, const char *from, const char *to, int cars)
{
  hy_writer_open (writer, element);
  hy_writer_text (writer, "from", from);
  hy_writer_text (writer, "to", to);
  hy_writer_number (writer, "cars", cars);
  hy_writer_close (writer, element);
}

static void
write_shipments (HyWriter *writer, const HyScenario *scenario)
{
  hy_writer_open (writer, "shipments");
  write_clock (writer, "ready", scenario->ready);
  write_clock (writer, "due", scenario->due);
  for (guint k = 0; k < scenario->shipments->len; k++) {
    const HyShipment *shipment = hy_scenario_shipment (scenario, k);

    write_cars (writer, "shipment", hy_network_point (scenario->network, shipment->from)->id,
                hy_network_point (scenario->network, shipment->to)->id, shipment->cars);
  }
  hy_writer_close (writer, "shipments");
}

static void
write_yard (HyWriter *writer, const HyYard *yard)
{
  hy_writer_open (writer, "yard");
  for (int t = 0; t < hy_yard_n_trains (yard); t++) {
    HyDirection direction = t < yard->n_inbound ? HY_INBOUND : HY_OUTBOUND;

    hy_writer_open (writer, hy_direction_keyword (direction));
    hy_writer_text (writer, "id", yard->trains[t].id);
    if (direction == HY_INBOUND)
      write_clock (writer, "earliest", yard->trains[t].earliest);
    else
      write_clock (writer, "latest", yard->trains[t].latest);
    hy_writer_close (writer, hy_direction_keyword (direction));
  }
  for (guint k = 0; k < yard->transfers->len; k++) {
    const HyTransfer *transfer = hy_yard_transfer (yard, k);

    write_cars (writer, "transfer", yard->trains[transfer->inbound].id,
                yard->trains[transfer->outbound].id, transfer->cars);
  }
  hy_writer_close (writer, "yard");
}

void
hy_write_section (HyWriter *writer, const HyScenario *scenario, HySection section)
{
  if (section == HY_SECTION_HUB)
    write_hub (writer, scenario);
  else if (section == HY_SECTION_YARD && scenario->yard != NULL)
    write_yard (writer, scenario->yard);
  else if (section == HY_SECTION_NETWORK && scenario->yard == NULL)
    write_network (writer, scenario->network);
  else if (section == HY_SECTION_TRAINS && scenario->yard == NULL)
    write_train_rules (writer, &scenario->train_rules);
  else if (section == HY_SECTION_SHIPMENTS && scenario->yard == NULL)
    write_shipments (writer, scenario);
}
