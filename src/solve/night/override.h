/* A planner's own changes to a plan.
 *
 * Each returns a new result at once, with the yard's stages and the timetable redone. A limit
 * that the change breaks shows as a violation. Trains go by their numbers in `result`; they keep
 * their ids, but may have other numbers in the new one. */
#pragma once

#include "solve/night/night.h"

/* Takes stop `stop` off `train` and makes it stop number `position` of `target`, a train of the
 * same direction: `train` itself to reorder its stops, or HY_NONE for a new train. A position past
 * the end appends, and HY_NONE takes the one that adds the least length. If `target` already calls
 * at the station, the two stops become one. A train left without a stop is removed. */
HyResult *hy_override_move_stop (const HyResult *result, int train, int stop, int target,
                                 int position, GError **error);

/* Makes the inbound `train` arrive as number `position`, from 0, of the inbound trains in `order`.
 * `order` lists all train numbers as the planner sees them; NULL is the timetable's order. */
HyResult *hy_override_move_arrival (const HyResult *result, const int *order, int train,
                                    int position, GError **error);

/* Changes no route and no time. */
HyResult *hy_override_pin (const HyResult *result, int train, gboolean pinned, GError **error);
/* Pins a train of a network with this `fixing`, and sorts again. */
HyResult *hy_override_fix (const HyResult *result, int train, int fixing, GError **error);

/* Pins a train with this hold, or with HY_NO_HOLD lets its times go and leaves the pin. Unless the
 * train is at the hub then already, the yard is timed again, with as few moved times as it can. */
HyResult *hy_override_hold (const HyResult *result, int train, HyHold hold, GError **error);
/* NULL or a blank number takes the train's away. */
HyResult *hy_override_number (const HyResult *result, int train, const char *reporting_number,
                              GError **error);
