/* Says that the limit on a route has moved with the farthest station, and offers to hold it. */
#pragma once

#include <adwaita.h>

#include "app/session/session.h"

#define HY_TYPE_LIMIT_BANNER (hy_limit_banner_get_type ())
G_DECLARE_FINAL_TYPE (HyLimitBanner, hy_limit_banner, HY, LIMIT_BANNER, AdwBin)

HyLimitBanner *hy_limit_banner_new (HySession *session);
/* One that follows the session's edits. */
HyLimitBanner *hy_limit_banner_new_for_edits (HySession *session);
/* It hides if the limit has not moved. `held` is the one of the two that it offers. */
void hy_limit_banner_show (HyLimitBanner *self, const HyRouteLimit *from, const HyRouteLimit *to,
                           const HyRouteLimit *held);
