/* From the order of the phases to times at the hub. */
#pragma once

#include "solve/night/shunting/hump.h"

/* Makes the hump take its inbound trains in the order of `queue`, which lists them all. */
void hy_arrivals_impose_queue (HyHump *hump, const int *queue);

/* HyPhase for the order, and the `times` by train number, but for outbound trains without a turn.
 * Each arrives as early as the yard has room for it within `limit`, which must be at least the
 * order's peak. `queue` is NULL unless imposed.
 */
GArray *hy_arrivals_time (HyHump *hump, const HyHumpOrder *order, int limit, const int *queue,
                          HySeconds *times);
