/* Why a yard has no schedule, and what would mend it. */
#pragma once

#include "model/yard.h"

/* About the train that misses its time by most when all move at `earliest`; NULL if none does. */
char *hy_reason_for_windows (const HyYard *yard, const HySeconds *earliest);
/* For a least peak from `bound` to `peak`, where the peak is above the yard's capacity. */
char *hy_reason_for_capacity (const HyYard *yard, int bound, int peak);
