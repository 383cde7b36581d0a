/* The routing stage: the directions asked for, side by side. */
#pragma once

#include "solve/night/instance.h"
#include "solve/night/night.h"

typedef struct HyRoutingStage HyRoutingStage;

/* The instance and the request must outlive the stage. */
HyRoutingStage *hy_routing_stage_new (const HyInstance *instance, const HyNightRequest *request);
void hy_routing_stage_free (HyRoutingStage *stage);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyRoutingStage, hy_routing_stage_free)

/* May be called again, to go on from the best routes and bounds so far. */
void hy_routing_stage_run (HyRoutingStage *stage, const HySolveContext *context);
/* Whether another run can change anything. */
gboolean hy_routing_stage_is_open (HyRoutingStage *stage);

/* The best routes, or the reasons why there are none; not yet checked. */
HyPlan *hy_routing_stage_draft (HyRoutingStage *stage);
/* The same, but with routes that break limits where there are none yet and split loads may help. */
HyPlan *hy_routing_stage_rough_draft (HyRoutingStage *stage);
