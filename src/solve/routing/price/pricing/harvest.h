/* Picks the columns that one round of pricing adds: the best few for each pickup, so that they
 * differ more than the best overall would. */
#pragma once

#include "solve/routing/price/master/column.h"

#define HY_MAX_HARVEST 100

typedef struct HyHarvest HyHarvest;

HyHarvest *hy_harvest_new (const HyFormulation *formulation);
void hy_harvest_free (HyHarvest *harvest);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyHarvest, hy_harvest_free)

/* A route filed under `node` is wanted if its reduced cost is below this, which is at most 0. */
double hy_harvest_threshold (const HyHarvest *harvest, int node);
void hy_harvest_add (HyHarvest *harvest, int node, const guint8 *stops, int n_stops,
                     double reduced_cost);
/* Of all routes added; 0 if there are none. */
double hy_harvest_least_reduced_cost (const HyHarvest *harvest);
/* HyColumn, best first, no two with the same pickups. */
GPtrArray *hy_harvest_columns (const HyHarvest *harvest);
