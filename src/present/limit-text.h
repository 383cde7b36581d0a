/* The limit on a route in words. */
#pragma once

#include "evaluate/route-limit.h"

/* "312.4 km", or "312.4 km in, 298.0 km out"; NULL if there is none. */
char *hy_route_limit_format (const HyRouteLimit *limit);
/* That it has moved with the farthest station, and what follows; NULL if it has not. */
char *hy_route_limit_describe_move (const HyRouteLimit *from, const HyRouteLimit *to);
