#include "app/session/overrides.h"

#include "app/session/picks.h"
#include "solve/night/override.h"

static gboolean
shows_own_plan (HySession *session)
{
  const HyPlan *plan = hy_session_plan (session);

  return plan != NULL && plan == hy_session_document (session)->plan;
}

gboolean
hy_edit_can_override (HySession *session)
{
  return shows_own_plan (session) && !hy_session_plan_is_stale (session) &&
         hy_plan_n_trains (hy_session_plan (session)) > 0;
}

static void
commit (HySession *session, HyPlan *plan, const GError *error)
{
  if (plan != NULL)
    hy_session_set_plan (session, plan);
  else
    hy_session_notice (session, "%s", error->message);
}

void
hy_edit_move_stop (HySession *session, HyPick stop, int train, int position)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (HyPlan) plan = NULL;

  if (!hy_edit_can_override (session) || stop.kind != HY_PICK_STOP ||
      (train == stop.index && position == stop.stop))
    return;
  /* The selection then follows the stop to its new train. */
  hy_session_select (session, stop);
  plan = hy_override_move_stop (hy_session_plan (session), stop.index, stop.stop, train, position,
                                &error);
  commit (session, plan, error);
}

/* All trains as the in-out graph lines them up, or NULL if it shows none. */
static int *
shown_order (HySession *session)
{
  const HyPlan *plan = hy_session_plan (session);
  gboolean has_sequence = hy_status_has_solution (plan->sequence.status);
  g_autofree HySeconds *times = NULL;

  if (plan->yard == NULL || !hy_plan_is_timed (plan))
    return NULL;
  if (has_sequence && !hy_session_scene (session)->timetable_order)
    return g_memdup2 (plan->sequence.order->data, plan->sequence.order->len * sizeof (int));
  times = hy_plan_hub_times (plan);
  return hy_yard_order_by_time (plan->yard, times);
}

/* How many inbound trains come before `train`; all of them for HY_NONE. */
static int
arrival_position (const HyPlan *plan, const int *order, int train)
{
  int position = 0;

  for (int k = 0; k < hy_plan_n_trains (plan) && order[k] != train; k++)
    position += order[k] < plan->yard->n_inbound;
  return position;
}

static void
set_arrival_position (HySession *session, const int *order, int train, int position)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (HyPlan) plan = NULL;

  hy_session_select (session, (HyPick){ HY_PICK_TRAIN, train });
  plan = hy_override_move_arrival (hy_session_plan (session), order, train, position, &error);
  commit (session, plan, error);
}

void
hy_edit_move_arrival (HySession *session, int train, int before)
{
  g_autofree int *order = hy_edit_can_override (session) ? shown_order (session) : NULL;
  int from, to;

  if (order == NULL)
    return;
  from = arrival_position (hy_session_plan (session), order, train);
  to = arrival_position (hy_session_plan (session), order, before);
  to -= to > from;
  if (to != from)
    set_arrival_position (session, order, train, to);
}

gboolean
hy_edit_can_shift (HySession *session, HyPick pick, int step)
{
  const HyPlan *plan = hy_session_plan (session);
  g_autofree int *order = NULL;
  int position;

  if (!hy_edit_can_override (session))
    return FALSE;
  if (pick.kind == HY_PICK_STOP)
    return hy_pick_exists (hy_session_scene (session),
                           (HyPick){ HY_PICK_STOP, pick.index, pick.stop + step });
  if (pick.kind != HY_PICK_TRAIN || hy_plan_train_direction (plan, pick.index) != HY_INBOUND)
    return FALSE;
  order = shown_order (session);
  if (order == NULL)
    return FALSE;
  position = arrival_position (plan, order, pick.index) + step;
  return position >= 0 && position < plan->yard->n_inbound;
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
                          arrival_position (hy_session_plan (session), order, pick.index) + step);
}

gboolean
hy_edit_can_pin (HySession *session, HyPick pick)
{
  return shows_own_plan (session) && hy_pick_train_number (pick) != HY_NONE &&
         hy_plan_train (hy_session_plan (session), pick.index)->stops->len > 0;
}

void
hy_edit_pin (HySession *session, int train, gboolean pinned)
{
  g_autoptr (GError) error = NULL;
  g_autoptr (HyPlan) plan = NULL;

  if (!hy_edit_can_pin (session, (HyPick){ HY_PICK_TRAIN, train }))
    return;
  plan = hy_override_pin (hy_session_plan (session), train, pinned, &error);
  commit (session, plan, error);
}
