/* What a planner books for a train of the session's plan, or hears of it. Each is one step of the
 * history, or is refused with a notice that says why. Text is as typed. */
#pragma once

#include "app/session/session.h"

/* The selected train, if its plan can take bookings; else HY_NONE. */
int hy_booking_train (HySession *session);
/* Whether that plan also has times to hold or to fall behind. */
gboolean hy_booking_has_times (HySession *session);

void hy_booking_set_number (HySession *session, int train, const char *text);
/* At the time that it has. */
void hy_booking_hold (HySession *session, int train, gboolean holds);
/* A blank lets its times go. */
void hy_booking_hold_at (HySession *session, int train, const char *text);
/* Later than the plan shows it. */
void hy_booking_delay (HySession *session, int train, HySeconds delay);
void hy_booking_delay_minutes (HySession *session, int train, const char *text);
