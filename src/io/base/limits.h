/* The limits on input that only readers need. The model's own are in model/units.h. */
#pragma once

#include "model/units.h"

#define HY_MAX_FILE_MIB 512
#define HY_MAX_FILE_BYTES ((guint64) HY_MAX_FILE_MIB << 20)
#define HY_MAX_XML_DEPTH 64
#define HY_MAX_TRACKS 5000000
/* A coordinate on a plane, in km either way from the origin. */
#define HY_MAX_PLANE_KM 1e7
/* The limit on a route, which may be longer than any one track. */
#define HY_MAX_ROUTE_KM 1e9
