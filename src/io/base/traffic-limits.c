#include "io/base/traffic-limits.h"

#include <glib/gi18n-lib.h>

#include "io/base/disjoint.h"

gboolean
hy_add_shipment_within_limits (HyScenario *scenario, HyShipment shipment, int *total, HyPlace place,
                               GError **error)
{
  if (scenario->shipments->len >= HY_MAX_SHIPMENTS)
    return hy_refuse (error, HY_IO_ERROR_LIMIT, place,
                      _ ("There are more shipments than the limit of %d."), HY_MAX_SHIPMENTS);
  if (shipment.cars > HY_MAX_CARS - *total)
    return hy_refuse (error, HY_IO_ERROR_LIMIT, place,
                      _ ("The cars add up to more than the limit of %d."), HY_MAX_CARS);
  *total += shipment.cars;
  g_array_append_val (scenario->shipments, shipment);
  return TRUE;
}

gboolean
hy_check_traffic_limits (const HyScenario *scenario, HyPlace place, GError **error)
{
  g_autofree guint8 *has_traffic = g_new0 (guint8, hy_network_n_points (scenario->network) + 1);
  gint64 cars[HY_N_DIRECTIONS] = { 0 };
  int stations = 0;

  for (guint k = 0; k < scenario->shipments->len; k++) {
    const HyShipment *shipment = hy_scenario_shipment (scenario, k);
    const int ends[HY_N_DIRECTIONS] = { shipment->from, shipment->to };

    for (int d = 0; shipment->cars > 0 && d < HY_N_DIRECTIONS; d++) {
      if (hy_scenario_stop_of (scenario, ends[d]) == scenario->hub)
        continue;
      stations += !has_traffic[ends[d]];
      has_traffic[ends[d]] = TRUE;
      cars[d] += shipment->cars;
    }
  }
  if (stations > HY_MAX_SERVED_STATIONS)
    return hy_refuse (error, HY_IO_ERROR_LIMIT, place,
                      _ ("More stations have traffic than the limit of %d."),
                      HY_MAX_SERVED_STATIONS);
  if (MAX (cars[HY_INBOUND], cars[HY_OUTBOUND]) >
      (gint64) HY_MAX_TRAINS * scenario->train_rules.max_cars)
    return hy_refuse (
        error, HY_IO_ERROR_LIMIT, place,
        _ ("The cars fill more trains than the limit of %d in one direction. Allow longer trains."),
        HY_MAX_TRAINS);
  return TRUE;
}

gboolean
hy_check_reach (const HyScenario *scenario, int *parts, int station, HyPlace place, GError **error)
{
  int stop = hy_scenario_stop_of (scenario, station);

  return scenario->hub == HY_NONE ||
         hy_disjoint_find (parts, stop) == hy_disjoint_find (parts, scenario->hub) ||
         hy_fail (
             error, place,
             _ ("“%s” (%s) is unreachable: no track joins it to the hub. Add a track, or remove its shipments."),
             hy_network_label (scenario->network, stop),
             hy_network_point (scenario->network, stop)->id);
}
