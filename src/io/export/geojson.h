/* Stations and routes as RFC 7946 GeoJSON. */
#pragma once

#include "model/plan.h"

/* The routes are those of `plan`, which is optional and made for `scenario`.
 * Fails for a network without WGS84 positions. */
GBytes *hy_geojson_new (const HyScenario *scenario, const HyPlan *plan, GError **error);
