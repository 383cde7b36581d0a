/* A planner's changes to a session's plan. Each is one step of the history, or is refused with a
 * notice that says why. */
#pragma once

#include "app/session/session.h"

/* There are trains, and the plan is neither out of date nor a running solver's. */
gboolean hy_edit_can_override (HySession *session);

/* Takes the result as the plan, or without one says why. */
void hy_edit_commit_override (HySession *session, HyResult *result, const GError *error);

/* `train` is HY_NONE for a new one, and `position` HY_NONE for the cheapest. */
void hy_edit_move_stop (HySession *session, HyPick stop, int train, int position);
/* In the order that the in-out graph shows; `before` is HY_NONE for the end. */
void hy_edit_move_arrival (HySession *session, int train, int before);

/* Moves a stop within its train, or an inbound train among the arrivals, by -1 or +1. */
gboolean hy_edit_can_shift (HySession *session, HyPick pick, int step);
void hy_edit_shift (HySession *session, HyPick pick, int step);

/* Also possible in a plan that is out of date, since pins are meant for the next one. */
gboolean hy_edit_can_pin (HySession *session, HyPick pick);
void hy_edit_pin (HySession *session, int train, gboolean pinned);
