#include "model/scenario.h"

#include <math.h>

#include "model/settings.h"

HyScenario *
hy_scenario_new (void)
{
  HyScenario *scenario = g_atomic_rc_box_new0 (HyScenario);

  HY_FOR_EACH_SETTING (setting, hy_settings ())
    if (setting->owner == HY_OF_SCENARIO && setting->type != HY_TEXT)
      hy_setting_set (setting, scenario, setting->initial);
  scenario->network = hy_network_new (HY_PLANE);
  scenario->shipments = g_array_new (FALSE, FALSE, sizeof (HyShipment));
  return scenario;
}

HyScenario *
hy_scenario_new_yard (void)
{
  HyScenario *scenario = hy_scenario_new ();

  scenario->yard_rules.sorting.tracks = 24;
  scenario->yard = hy_yard_new (&scenario->yard_rules, 0, 0);
  return scenario;
}

HyScenario *
hy_scenario_copy (const HyScenario *scenario)
{
  HyScenario *copy = g_atomic_rc_box_dup (sizeof *scenario, (HyScenario *) scenario);

  copy->name = g_strdup (scenario->name);
  copy->credit = g_strdup (scenario->credit);
  copy->currency = g_strdup (scenario->currency);
  copy->network = hy_network_copy (scenario->network);
  copy->shipments = g_array_copy (scenario->shipments);
  copy->yard = scenario->yard != NULL ? hy_yard_copy (scenario->yard) : NULL;
  return copy;
}

HyScenario *
hy_scenario_ref (HyScenario *scenario)
{
  return g_atomic_rc_box_acquire (scenario);
}

static void
clear_scenario (gpointer data)
{
  HyScenario *scenario = data;

  g_free (scenario->name);
  g_free (scenario->credit);
  g_free (scenario->currency);
  hy_network_free (scenario->network);
  g_array_unref (scenario->shipments);
  g_clear_pointer (&scenario->yard, hy_yard_free);
}

void
hy_scenario_unref (HyScenario *scenario)
{
  g_atomic_rc_box_release_full (scenario, clear_scenario);
}

HyShipment *
hy_scenario_add_shipment (HyScenario *scenario, int from, int to, int cars)
{
  HyShipment shipment = hy_shipment (from, to, cars);

  g_array_append_val (scenario->shipments, shipment);
  return hy_scenario_shipment (scenario, (int) scenario->shipments->len - 1);
}

void
hy_scenario_remove_point (HyScenario *scenario, int point)
{
  guint kept = 0;

  for (guint k = 0; k < scenario->shipments->len; k++) {
    HyShipment shipment = *hy_scenario_shipment (scenario, k);

    if (shipment.from == point || shipment.to == point)
      continue;
    shipment.from -= shipment.from > point;
    shipment.to -= shipment.to > point;
    *hy_scenario_shipment (scenario, kept++) = shipment;
  }
  g_array_set_size (scenario->shipments, kept);
  scenario->hub = scenario->hub == point ? HY_NONE : scenario->hub - (scenario->hub > point);
  hy_network_remove_point (scenario->network, point);
}

HySeconds
hy_scenario_night_time (const HyScenario *scenario, HySeconds clock)
{
  HySeconds time = clock % HY_DAY;

  return time >= scenario->night_starts ? time : time + HY_DAY;
}

int
hy_scenario_stop_of (const HyScenario *scenario, int station)
{
  int via = hy_network_point (scenario->network, station)->served_via;

  return via != HY_NONE ? via : station;
}

HySeconds
hy_scenario_ready (const HyScenario *scenario, int station)
{
  HySeconds own = hy_network_point (scenario->network, station)->ready;

  return own != HY_NONE ? own : scenario->ready;
}

HySeconds
hy_scenario_due (const HyScenario *scenario, int station)
{
  HySeconds own = hy_network_point (scenario->network, station)->due;

  return own != HY_NONE ? own : scenario->due;
}

HyLoad
hy_scenario_car (const HyScenario *scenario, const HyShipment *shipment)
{
  double metres = shipment->car_metres != HY_NONE ? shipment->car_metres : scenario->car_metres;
  double tonnes = shipment->car_tonnes != HY_NONE ? shipment->car_tonnes : scenario->car_tonnes;

  return (HyLoad){ 1, llround (metres * HY_THOUSANDTHS), llround (tonnes * HY_THOUSANDTHS) };
}

int *
hy_scenario_cars_by_point (const HyScenario *scenario, HyDirection direction)
{
  int *cars = g_new0 (int, hy_network_n_points (scenario->network) + 1);

  for (int k = 0; k < (int) scenario->shipments->len; k++) {
    const HyShipment *shipment = hy_scenario_shipment (scenario, k);

    cars[direction == HY_INBOUND ? shipment->from : shipment->to] += shipment->cars;
  }
  return cars;
}

HySeconds
hy_train_rules_couple_time (const HyTrainRules *rules)
{
  return hy_seconds_from_minutes (rules->couple_minutes);
}

HySeconds
hy_train_rules_run_time (const HyTrainRules *rules, HyMetres distance, gint64 delay)
{
  /* Keeps a whole number of seconds whole despite the division's error. */
  const double noise = 1e-6;

  return (HySeconds) ceil (hy_metres_to_km (distance) * HY_HOUR / rules->speed_kmh +
                           (double) delay / G_USEC_PER_SEC - noise);
}

static gint64
limit_in_thousandths (double limit)
{
  return isfinite (limit) ? llround (limit * HY_THOUSANDTHS) : HY_UNLIMITED;
}

HyLoad
hy_train_rules_max_load (const HyTrainRules *rules)
{
  return (HyLoad){ rules->max_cars, limit_in_thousandths (rules->max_metres),
                   limit_in_thousandths (rules->max_tonnes) };
}
