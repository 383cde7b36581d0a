#include "app/session/overrides.h"

#include "app/session/picks.h"
#include "solve/night/override.h"

static gboolean
shows_own_plan (HySession *session)
{
  const HyResult *result = hy_session_result (session);

  return result != NULL && result == hy_session_document (session)->result;
}

gboolean
hy_edit_can_override (HySession *session)
{
  return shows_own_plan (session) && !hy_session_plan_is_stale (session) &&
         hy_result_n_trains (hy_session_result (session)) > 0;
}

void
hy_edit_commit_override (HySession *session, HyResult *result, const GError *error)
{
  if (result != NULL)
    hy_session_set_result (session, result);
  else
    hy_session_notice (session, "%s", error->message);
}

void
hy_edit_move_stop (HySession *session, HyPick stop, int train, int position)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (HyResult) result = NULL;

  if (!hy_edit_can_override (session) || stop.kind != HY_PICK_STOP ||
      (train == stop.index && position == stop.stop))
    return;
  /* The selection then follows the stop to its new train. */
  hy_session_select (session, stop);
  result = hy_override_move_stop (hy_session_result (session), stop.index, stop.stop, train,
                                  position, &error);
  hy_edit_commit_override (session, result, error);
}

/* All trains as the in-out graph lines them up, or NULL if it shows none. */
static int *
shown_order (HySession *session)
{
  const HyResult *result = hy_session_result (session);
  gboolean has_sequence = hy_status_has_solution (result->claims.sequence.status);
  g_autofree HySeconds *times = NULL;

  if (result->yard == NULL || !hy_result_is_timed (result))
    return NULL;
  if (has_sequence && hy_session_scene (session)->cut_width_order)
    return g_memdup2 (result->plan->sequence->data, result->plan->sequence->len * sizeof (int));
  times = hy_plan_hub_times (result->plan);
  return hy_yard_order_by_time (result->yard, times);
}

/* How many inbound trains come before `train`; all of them for HY_NONE. */
static int
arrival_position (const HyResult *result, const int *order, int train)
{
  int position = 0;

  for (int k = 0; k < hy_result_n_trains (result) && order[k] != train; k++)
    position += order[k] < result->yard->n_inbound;
  return position;
}

static void
set_arrival_position (HySession *session, const int *order, int train, int position)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (HyResult) result = NULL;

  hy_session_select (session, (HyPick){ HY_PICK_TRAIN, train });
  result = hy_override_move_arrival (hy_session_result (session), order, train, position, &error);
  hy_edit_commit_override (session, result, error);
}

void
hy_edit_move_arrival (HySession *session, int train, int before)
{
  g_autofree int *order = hy_edit_can_override (session) ? shown_order (session) : NULL;
  int from, to;

  if (order == NULL)
    return;
  from = arrival_position (hy_session_result (session), order, train);
  to = arrival_position (hy_session_result (session), order, before);
  to -= to > from;
  if (to != from)
    set_arrival_position (session, order, train, to);
}

gboolean
hy_edit_can_shift (HySession *session, HyPick pick, int step)
{
  const HyResult *result = hy_session_result (session);
  g_autofree int *order = NULL;
  int position;

  if (!hy_edit_can_override (session))
    return FALSE;
  if (pick.kind == HY_PICK_STOP)
    return hy_pick_exists (hy_session_scene (session),
                           (HyPick){ HY_PICK_STOP, pick.index, pick.stop + step });
  if (pick.kind != HY_PICK_TRAIN || hy_result_train (result, pick.index)->direction != HY_INBOUND)
    return FALSE;
  order = shown_order (session);
  if (order == NULL)
    return FALSE;
  position = arrival_position (result, order, pick.index) + step;
  return position >= 0 && position < result->yard->n_inbound;
}

void
hy_edit_shift (HySession *session, HyPick pick, int step)
{
  g_autofree int *order = NULL;

  if (!hy_edit_can_shift (session, pick, step))
    return;
  if (pick.kind == HY_PICK_STOP) {
    hy_edit_move_stop (session, pick, pick.index, pick.stop + step);
    return;
  }
  order = shown_order (session);
  if (order != NULL)
    set_arrival_position (session, order, pick.index,
                          arrival_position (hy_session_result (session), order, pick.index) + step);
}

gboolean
hy_edit_can_pin (HySession *session, HyPick pick)
{
  return shows_own_plan (session) && hy_pick_train_number (pick) != HY_NONE &&
         hy_train_n_stops (hy_result_train (hy_session_result (session), pick.index)) > 0;
}

void
hy_edit_pin (HySession *session, int train, gboolean pinned)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (HyResult) result = NULL;

  if (!hy_edit_can_pin (session, (HyPick){ HY_PICK_TRAIN, train }))
    return;
  result = hy_override_pin (hy_session_result (session), train, pinned, &error);
  hy_edit_commit_override (session, result, error);
}
