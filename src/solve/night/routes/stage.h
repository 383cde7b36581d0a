/* The routing stage: the directions asked for, side by side, without regard to the yard. */
#pragma once

#include "solve/night/instance.h"
#include "solve/night/night.h"

typedef struct HyRoutingStage HyRoutingStage;

/* Measures the instance's distances. The instance and the request must outlive the stage. */
HyRoutingStage *hy_routing_stage_new (HyInstance *instance, const HyNightRequest *request,
                                      const HySolveContext *context);
void hy_routing_stage_free (HyRoutingStage *stage);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyRoutingStage, hy_routing_stage_free)

/* A checked plan with the best routes, or the reasons why there are none. If both directions have
 * routes, its cars are assigned. Another call goes on from the best unsplit routes and bounds. */
HyPlan *hy_routing_stage_solve (HyRoutingStage *stage, const HySolveContext *context);
/* Whether more time may give cheaper unsplit routes. */
gboolean hy_routing_stage_is_open (HyRoutingStage *stage);
