/* The limits on a scenario's traffic, wherever it was read from. */
#pragma once

#include "io/base/place.h"
#include "model/scenario.h"

/* Appends the shipment. `total` counts the scenario's cars. */
gboolean hy_add_shipment_within_limits (HyScenario *scenario, HyShipment shipment, int *total,
                                        HyPlace place, GError **error);
/* The stations with traffic, and the trains that their cars fill. */
gboolean hy_check_traffic_limits (const HyScenario *scenario, HyPlace place, GError **error);
