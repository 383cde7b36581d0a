/* Makes a plan whole in a few milliseconds, for changes that a planner waits for. */
#pragma once

#include "model/plan.h"

/* Adds the sequence and the schedule to a checked plan that has its `yard`, and checks it again. */
void hy_completion_add_yard_stages (HyPlan *plan);

/* Adds all stages to a plan that has routes and perhaps cars, and checks it. A plan whose stops
 * do not serve the shipments keeps its routes only. */
gboolean hy_completion_run (HyPlan *plan, gboolean lower_peak, GError **error);

/* Times a checked plan anew, with its inbound trains arriving in the order of `queue`. */
void hy_completion_retime (HyPlan *plan, const int *queue, gboolean lower_peak);
