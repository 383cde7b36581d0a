/* Which cars ride which trains, given the trains' stops. */
#pragma once

#include "model/plan.h"

/* HyCarGroup for all shipments. Where several trains call at a station, cars that share their
 * other train stay together, so that few trains wait for each other. A direction without routes
 * gets HY_NONE; the stops of the others must add up to the shipments, or NULL is returned.
 * The plan's own `cars`, if any, say which shipments some trains must carry. */
GArray *hy_cars_assign (const HyPlan *plan);
/* The same for `groups`, which hold all cars, and keep their rides where those have room. */
GArray *hy_cars_reassign (const HyPlan *plan, GArray *groups);

/* Sorts the groups by shipment and trains, and joins equal ones. */
void hy_cars_merge (GArray *groups);

/* Adds to the plan's own `cars` what one direction's trains carry in `source`, which has the same
 * trains. Only where cars differ in size does that matter, and only there `source` need have cars.
 */
void hy_cars_copy_loading (HyPlan *plan, HyDirection direction, const HyPlan *source);
/* Replaces those by the whole assignment, where there should be one. */
void hy_cars_complete (HyPlan *plan);
