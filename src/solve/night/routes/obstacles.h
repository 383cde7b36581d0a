/* Why a direction has no routes, and what would mend it. */
#pragma once

#include "model/claim.h"
#include "solve/night/instance.h"

/* Whether each car fits a train, and each station can be reached within the length limit. If not,
 * `claim` fails with a reason. */
gboolean hy_obstacles_check_stations (const HyInstance *instance, HyDirection direction,
                                      HyClaim *claim);

/* Each of these is a new, translated reason. `working` is a fleet for which routes are known. */
char *hy_obstacles_describe_fleet (HyDirection direction, int fleet, int working, gboolean proved);
char *hy_obstacles_describe_limits (const HyInstance *instance, HyDirection direction,
                                    gboolean proved);
