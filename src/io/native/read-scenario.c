#include <glib/gi18n-lib.h>

#include "io/base/disjoint.h"
#include "io/base/traffic-limits.h"
#include "io/native/reading.h"

typedef struct {
  const HyRecord *network, *hub, *trains, *shipments, *yard;
} Sections;

static void
override_sections (Sections *sections, const HyRecord *parent)
{
  const HyRecord *network = hy_record_child (parent, "network");
  const HyRecord *hub = hy_record_child (parent, "hub");
  const HyRecord *trains = hy_record_child (parent, "trains");
  const HyRecord *shipments = hy_record_child (parent, "shipments");
  const HyRecord *yard = hy_record_child (parent, "yard");

  /* A yard stands in place of the other three. */
  if (yard != NULL || (network != NULL && sections->yard != NULL))
    *sections = (Sections){ .hub = sections->hub, .yard = yard };
  sections->network = network != NULL ? network : sections->network;
  sections->hub = hub != NULL ? hub : sections->hub;
  sections->trains = trains != NULL ? trains : sections->trains;
  sections->shipments = shipments != NULL ? shipments : sections->shipments;
}

static void
read_yard_rules (const HyRecord *hub, HyYardRules *rules)
{
  const HyRecord *shunting = hy_record_child (hub, "shunting");

  rules->capacity = (int) hy_record_whole (hub, "capacity", rules->capacity);
  rules->compose_minutes = hy_record_number (hub, "compose-minutes", rules->compose_minutes);
  rules->setup_minutes = hy_record_number (shunting, "setup-minutes", rules->setup_minutes);
  rules->minutes_per_car = hy_record_number (shunting, "minutes-per-car", rules->minutes_per_car);
  rules->exponent = hy_record_number (shunting, "exponent", rules->exponent);
}

static void
read_train_rules (const HyRecord *trains, HyTrainRules *rules)
{
  rules->max_cars = (int) hy_record_whole (trains, "max-cars", rules->max_cars);
  rules->max_km = hy_record_number (trains, "max-km", rules->max_km);
  rules->max_km_factor = hy_record_number (trains, "max-km-factor", rules->max_km_factor);
  rules->speed_kmh = hy_record_number (trains, "speed-kmh", rules->speed_kmh);
  rules->couple_minutes = hy_record_number (trains, "couple-minutes", rules->couple_minutes);
  rules->cost_km = hy_record_number (trains, "cost-km", rules->cost_km);
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    rules->fleet[d] = (int) hy_record_whole (trains, hy_direction_keyword (d), 0);
  rules->split = (HySplit) hy_record_whole (trains, "split", rules->split);
}

static gboolean
read_hub (const HyReading *reading, const HyRecord *record, HyScenario *scenario, GError **error)
{
  HyPlace place = hy_record_place (reading->records, record);
  GError *mistake = NULL;
  const HyPoint *hub;

  if (!hy_read_point (reading, record, "station", scenario->network, &scenario->hub, error))
    return FALSE;
  if (scenario->hub == HY_NONE)
    return TRUE;
  hub = hy_network_point (scenario->network, scenario->hub);
  if (hub->is_station && hub->served_via == HY_NONE)
    return TRUE;
  hy_place_set_error (&mistake, HY_IO_ERROR_INVALID, place,
                      _ ("The hub “%s” must be a station, and not be served via another."),
                      hub->id);
  return hy_reading_lets_pass (reading, mistake, error);
}

static gboolean
check_end (const HyScenario *scenario, int point, int *parts, HyPlace place, GError **error)
{
  const HyNetwork *network = scenario->network;

  if (!hy_network_point (network, point)->is_station)
    return hy_fail (error, place, _ ("“%s” is a junction. Make it a station to give it traffic."),
                    hy_network_label (network, point));
  return hy_check_reach (scenario, parts, point, place, error);
}

static gboolean
read_shipments (const HyReading *reading, const HyRecord *section, HyScenario *scenario,
                GError **error)
{
  const HyNetwork *network = scenario->network;
  g_autofree int *parts = hy_disjoint_parts_of (network);
  g_autofree guint8 *is_checked = g_new0 (guint8, hy_network_n_points (network) + 1);
  GError *mistake = NULL;
  int total = 0;

  scenario->ready = hy_read_night_time (scenario, section, "ready",
                                        hy_scenario_night_time (scenario, scenario->ready));
  scenario->due = hy_read_night_time (scenario, section, "due", HY_UNLIMITED);
  HY_FOR_EACH_CHILD (record, section, "shipment") {
    HyPlace place = hy_record_place (reading->records, record);
    int ends[2], cars;

    if (!hy_read_point (reading, record, "from", network, &ends[0], error) ||
        !hy_read_point (reading, record, "to", network, &ends[1], error) ||
        !hy_read_cars (reading, record, &cars, &total, error))
      return FALSE;
    hy_scenario_add_shipment (scenario, ends[0], ends[1], cars);
    for (gsize k = 0; cars > 0 && k < G_N_ELEMENTS (ends); k++) {
      if (!is_checked[ends[k]] && !check_end (scenario, ends[k], parts, place, &mistake) &&
          !hy_reading_lets_pass (reading, g_steal_pointer (&mistake), error))
        return FALSE;
      is_checked[ends[k]] = TRUE;
    }
  }
  return hy_check_traffic_limits (scenario, hy_record_place (reading->records, section), error);
}

static gboolean
read_sections (const HyReading *reading, const Sections *sections, HyScenario *scenario,
               GError **error)
{
  read_yard_rules (sections->hub, &scenario->yard_rules);
  if (sections->yard == NULL) {
    read_train_rules (sections->trains, &scenario->train_rules);
    return hy_read_network (reading, sections->network, scenario, error) &&
           read_hub (reading, sections->hub, scenario, error) &&
           read_shipments (reading, sections->shipments, scenario, error);
  }
  if (sections->network != NULL || sections->trains != NULL || sections->shipments != NULL)
    return hy_fail (
        error, hy_record_place (reading->records, sections->yard),
        _ ("<yard> stands in place of <network>, <trains> and <shipments>. Keep one or the other."));
  return hy_read_yard (reading, sections->yard, scenario, error);
}

HyScenario *
hy_read_scenario (const HyReading *reading, const HyRecord *own, GError **error)
{
  g_autoptr (HyScenario) scenario = hy_scenario_new ();
  Sections sections = { 0 };

  override_sections (&sections, reading->records->root);
  override_sections (&sections, own);
  scenario->name = g_strdup (hy_record_text (own, "name"));
  scenario->credit = g_strdup (hy_record_text (own, "credit"));
  scenario->night_starts = hy_record_whole (own, "night-starts", scenario->night_starts);
  if (!read_sections (reading, &sections, scenario, error))
    return NULL;
  hy_network_lay_out (scenario->network);
  return g_steal_pointer (&scenario);
}
