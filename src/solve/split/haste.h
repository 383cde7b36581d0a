/* Holds a fractional solution, an array of HySplitShare, against the clock. */
#pragma once

#include "solve/split/row.h"

/* Whether a route is late if it keeps the deadlines of all cars at its stations, or the routes
 * together overload the hub. */
gboolean hy_split_breaks_clock (const HySplitClock *clock, const GArray *solution);
/* Appends HySplitRow that hold for every plan. */
void hy_split_find_time_cuts (const HySplitClock *clock, const GArray *solution, GArray *cuts);
/* The most seconds by which the hub is too slow for a route of some weight, or for several
 * together. Negative if it has time to spare. */
double hy_split_overload (const HySplitClock *clock, const GArray *solution);
