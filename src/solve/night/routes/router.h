/* The directions asked for, side by side, without regard to the yard. Each step goes on from the
 * best routes and bounds so far. */
#pragma once

#include "solve/night/night.h"
#include "solve/night/routes/direction.h"

typedef struct HyRouter HyRouter;

/* The instance must have been measured. It, the request and `start`, which is a result for its
 * scenario or NULL, must outlive the router. */
HyRouter *hy_router_new (const HyInstance *instance, const HyNightRequest *request,
                         const HyResult *start);
void hy_router_free (HyRouter *router);

/* Routes for its scenario that keep the pins. A direction that breaks a rule is passed over. */
void hy_router_offer (HyRouter *router, const HyResult *result);

/* With each station's load kept whole. */
void hy_router_route (HyRouter *router, const HySolveContext *context);
/* For split="free": the bound, and cheaper routes by dividing stations' cars among trains. */
void hy_router_bound_splits (HyRouter *router, const HySolveContext *context);
void hy_router_split (HyRouter *router, const HySolveContext *context);

/* Borrowed; NULL if that direction was not asked for. */
HyDirectionJob *hy_router_job (HyRouter *router, HyDirection direction);
HyProgress hy_router_progress (HyRouter *router);
/* The best routes, or the reasons why there are none. With both directions, cars are assigned. */
HyResult *hy_router_result (HyRouter *router);
/* Whether more time may give cheaper unsplit routes. */
gboolean hy_router_is_open (HyRouter *router);
/* Whether a direction lacks routes, and none is proved to have none. */
gboolean hy_router_may_succeed (HyRouter *router);
