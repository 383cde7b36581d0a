/* The stations that a planner may mean by what has been typed so far. */
#pragma once

#include "model/network.h"

/* Points, as int: first one that is just that, then names that start so, then those with words that
 * do, each in the order of the alphabet. Failing all, the name that it is a likely slip for; and
 * then `is_guess` is set. */
GArray *hy_suggest_stations (const HyNetwork *network, const char *typed, gboolean junctions_too,
                             gboolean *is_guess);
