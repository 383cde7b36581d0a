/* Puts trains of a working plan back on their earlier routes, whatever limits that breaks. Only its
 * routes and the lots' slots are kept up to date. Arrays go by slot. */
#pragma once

#include "solve/night/search/working.h"

/* Each restored train gets its stations back, and hands others to the trains that had them. Any
 * other train that is touched and stays changed becomes free. */
void hy_restore_homes (HyWorkingPlan *working, HyDirection direction, const gboolean *is_restored,
                       gboolean *is_free);
/* After that, hands the calls that are still too many to free trains, and restores the order. */
void hy_restore_routes (HyWorkingPlan *working, HyDirection direction, const gboolean *is_restored,
                        const gboolean *is_free, HyRandom *random);

/* Its length and weight only if the space is weighed. */
HyLoad hy_restore_load (const HyWorkingPlan *working, HyDirection direction, int slot);
