#include "app/session/bookings.h"

#include <glib/gi18n-lib.h>

#include "app/session/overrides.h"
#include "app/session/picks.h"
#include "app/session/typing.h"
#include "io/text.h"
#include "solve/night/delay.h"
#include "solve/night/override.h"

int
hy_booking_train (HySession *session)
{
  const HyResult *result = hy_session_result (session);

  return result != NULL && result == hy_session_document (session)->result
             ? hy_pick_train_number (hy_session_selection (session))
             : HY_NONE;
}

gboolean
hy_booking_has_times (HySession *session)
{
  return hy_booking_train (session) != HY_NONE && hy_result_is_timed (hy_session_result (session));
}

void
hy_booking_set_number (HySession *session, int train, const char *text)
{
  g_autofree char *number = hy_single_line (text);
  g_autoptr (GError) error = NULL;
  g_autoptr (HyResult) result = NULL;

  if (hy_check_typed_length (number, &error))
    result = hy_override_number (hy_session_result (session), train, number, &error);
  hy_edit_commit_override (session, result, error);
}

static void
set_hold (HySession *session, int train, HyHold hold)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (HyResult) result = hy_override_hold (hy_session_result (session), train, hold, &error);

  hy_edit_commit_override (session, result, error);
}

static HySeconds
planned_time (HySession *session, int train)
{
  return hy_train_hub_time (hy_result_train (hy_session_result (session), train));
}

void
hy_booking_hold (HySession *session, int train, gboolean holds)
{
  set_hold (session, train,
            holds ? (HyHold){ HY_HOLD_EXACT, planned_time (session, train) } : HY_NO_HOLD);
}

void
hy_booking_hold_at (HySession *session, int train, const char *text)
{
  g_autofree char *line = hy_single_line (text);
  g_autoptr (GError) error = NULL;
  HySeconds time;

  if (*line == '\0') {
    set_hold (session, train, HY_NO_HOLD);
  } else if (hy_parse_clock (line, &time, &error)) {
    time = hy_scenario_night_time (hy_session_result (session)->scenario, time);
    /* In a plan of several days, the day is that of the time which it has. */
    while (hy_session_result (session)->shows_days &&
           planned_time (session, train) - time > HY_DAY / 2)
      time += HY_DAY;
    set_hold (session, train, (HyHold){ HY_HOLD_EXACT, time });
  } else {
    hy_session_notice (session, "%s", error->message);
  }
}

void
hy_booking_delay (HySession *session, int train, HySeconds delay)
{
  g_autoptr (HyDocument) document = hy_document_copy (hy_session_document (session));
  g_autoptr (GError) error = NULL;
  gboolean is_sound;

  if (!hy_delay_train (document, train, planned_time (session, train) + delay, &error)) {
    hy_session_notice (session, "%s", error->message);
    return;
  }
  is_sound = hy_result_is_sound (document->result);
  hy_session_commit (session, g_steal_pointer (&document));
  hy_session_notice (
      session, "%s",
      is_sound
          ? _ ("The delay makes no delivery late.")
          : _ ("This is what follows if nothing else changes. Fewest Changes mends the yard and the outbound side."));
}

void
hy_booking_delay_minutes (HySession *session, int train, const char *text)
{
  g_autoptr (GError) error = NULL;
  double minutes;

  if (hy_parse_number_in (text, _ ("Runs late by"), 0, HY_MAX_MINUTES, &minutes, &error))
    hy_booking_delay (session, train, hy_seconds_from_minutes (minutes));
  else
    hy_session_notice (session, "%s", error->message);
}
