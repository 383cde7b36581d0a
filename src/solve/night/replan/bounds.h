/* An earlier night's bounds hold for a night that is harder in every respect: more cars, longer
 * ways, dearer trains or tighter limits. If its routes still serve, they are then proved at once.
 */
#pragma once

#include "solve/night/routes/router.h"

void hy_bounds_inherit (HyRouter *router, const HyInstance *instance, const HyResult *earlier,
                        const HySolveContext *context);
