#include "draw/focus.h"

int
hy_plan_point_of_scene (const HyScene *scene, int point)
{
  return hy_network_find (scene->plan->scenario->network,
                          hy_network_point (scene->scenario->network, point)->id);
}

gboolean
hy_train_uses_track (const HyScene *scene, int train, int track)
{
  const HyTrain *run = hy_plan_train (scene->plan, train);
  const HyTrack *ends = hy_network_track (scene->scenario->network, track);
  int a = hy_plan_point_of_scene (scene, ends->from), b = hy_plan_point_of_scene (scene, ends->to);

  for (guint k = 0; k < run->tracks->len; k++) {
    int from = g_array_index (run->path, int, k), to = g_array_index (run->path, int, k + 1);

    /* An older plan numbers its tracks differently, so there the ends must do. */
    if (scene->plan->scenario == scene->scenario ? g_array_index (run->tracks, int, k) == track
                                                 : (from == a && to == b) || (from == b && to == a))
      return TRUE;
  }
  return FALSE;
}

int
hy_train_phase (const HyPlan *plan, int train)
{
  for (guint p = 0; plan->phases != NULL && p < plan->phases->len; p++) {
    const GArray *trains = g_array_index (plan->phases, HyPhase, p).trains;

    for (guint k = 0; k < trains->len; k++)
      if (g_array_index (trains, int, k) == train)
        return (int) p;
  }
  return HY_NONE;
}

static int
count_transfers (const HyPlan *plan)
{
  return plan != NULL && plan->yard != NULL ? (int) plan->yard->transfers->len : 0;
}

static void
light_transfer (HyFocus *focus, const HyPlan *plan, int index, HyLight trains_light)
{
  const HyTransfer *transfer = hy_yard_transfer (plan->yard, index);

  focus->transfers[index] = HY_LIT;
  focus->trains[transfer->inbound] = MAX (focus->trains[transfer->inbound], trains_light);
  focus->trains[transfer->outbound] = MAX (focus->trains[transfer->outbound], trains_light);
}

static void
light_transfers_of_lit_trains (HyFocus *focus, const HyPlan *plan)
{
  for (int k = 0; k < count_transfers (plan); k++) {
    const HyTransfer *transfer = hy_yard_transfer (plan->yard, k);

    if (focus->trains[transfer->inbound] == HY_LIT || focus->trains[transfer->outbound] == HY_LIT)
      light_transfer (focus, plan, k, HY_RELATED);
  }
}

static int
compare_transfers (const void *first, const void *second)
{
  const HyTransfer *a = first, *b = second;

  return a->inbound != b->inbound ? a->inbound - b->inbound : a->outbound - b->outbound;
}

/* Follows the station's cars through the yard; only those on `train`, unless that is HY_NONE. */
static void
light_cars_of_station (HyFocus *focus, const HyPlan *plan, int station, int train)
{
  for (guint k = 0; plan->cars != NULL && count_transfers (plan) > 0 && k < plan->cars->len; k++) {
    const HyCarGroup *group = &g_array_index (plan->cars, HyCarGroup, k);
    const HyTransfer key = { group->inbound, group->outbound }, *found;
    gboolean sent =
        group->from == station || hy_scenario_stop_of (plan->scenario, group->from) == station;
    gboolean received =
        group->to == station || hy_scenario_stop_of (plan->scenario, group->to) == station;

    if (!(sent && (train == HY_NONE || train == group->inbound)) &&
        !(received && (train == HY_NONE || train == group->outbound)))
      continue;
    found = bsearch (&key, plan->yard->transfers->data, count_transfers (plan), sizeof key,
                     compare_transfers);
    if (found != NULL)
      light_transfer (focus, plan, (int) (found - hy_yard_transfer (plan->yard, 0)), HY_RELATED);
  }
}

static void
light_station (HyFocus *focus, const HyPlan *plan, int station)
{
  int served_at = hy_scenario_stop_of (plan->scenario, station);

  for (int t = 0; t < hy_plan_n_trains (plan); t++) {
    const HyTrain *train = hy_plan_train (plan, t);

    for (int k = 0; k < (int) train->stops->len; k++)
      if (hy_train_stop (train, k)->station == served_at)
        focus->trains[t] = HY_LIT;
  }
  light_cars_of_station (focus, plan, station, HY_NONE);
}

static void
light_pick (HyFocus *focus, const HyScene *scene, HyPick pick)
{
  const HyPlan *plan = scene->plan;
  const GArray *composed;

  switch (pick.kind) {
  case HY_PICK_TRAIN:
    focus->trains[pick.index] = HY_LIT;
    light_transfers_of_lit_trains (focus, plan);
    break;
  case HY_PICK_STOP:
    focus->trains[pick.index] = HY_LIT;
    light_cars_of_station (focus, plan,
                           hy_train_stop (hy_plan_train (plan, pick.index), pick.stop)->station,
                           pick.index);
    break;
  case HY_PICK_POINT:
    if (hy_plan_point_of_scene (scene, pick.index) != HY_NONE)
      light_station (focus, plan, hy_plan_point_of_scene (scene, pick.index));
    break;
  case HY_PICK_TRACK:
    for (int t = 0; t < hy_plan_n_trains (plan); t++)
      focus->trains[t] = hy_train_uses_track (scene, t, pick.index) ? HY_LIT : HY_UNLIT;
    break;
  case HY_PICK_TRANSFER:
    light_transfer (focus, plan, pick.index, HY_LIT);
    break;
  case HY_PICK_PHASE:
    composed = g_array_index (plan->phases, HyPhase, pick.index).trains;
    for (guint k = 0; k < composed->len; k++)
      focus->trains[g_array_index (composed, int, k)] = HY_LIT;
    light_transfers_of_lit_trains (focus, plan);
    break;
  case HY_PICK_NONE:
    break;
  }
}

void
hy_focus_set (HyFocus *focus, const HyScene *scene, HyPick pick)
{
  const HyPlan *plan = scene->plan;
  int n_trains = plan != NULL ? hy_plan_n_trains (plan) : 0;
  int n_phases = plan != NULL && plan->phases != NULL ? (int) plan->phases->len : 0;

  hy_focus_clear (focus);
  focus->pick = hy_pick_exists (scene, pick) ? pick : HY_NO_PICK;
  focus->trains = g_new0 (HyLight, n_trains + 1);
  focus->transfers = g_new0 (HyLight, count_transfers (plan) + 1);
  focus->phases = g_new0 (HyLight, n_phases + 1);
  if (plan == NULL)
    return;
  light_pick (focus, scene, focus->pick);
  for (int t = 0; t < n_trains; t++)
    focus->lights_trains |= focus->trains[t] != HY_UNLIT;
  for (int p = 0; p < n_phases; p++) {
    const GArray *composed = g_array_index (plan->phases, HyPhase, p).trains;

    for (guint k = 0; k < composed->len; k++)
      focus->phases[p] = MAX (focus->phases[p], focus->trains[g_array_index (composed, int, k)]);
  }
}

void
hy_focus_clear (HyFocus *focus)
{
  g_free (focus->trains);
  g_free (focus->transfers);
  g_free (focus->phases);
  *focus = (HyFocus){ 0 };
}

double
hy_focus_opacity (const HyFocus *focus, HyLight light)
{
  static const double opacities[] = { [HY_UNLIT] = 0.26, [HY_RELATED] = 0.62, [HY_LIT] = 1 };

  return focus->lights_trains ? opacities[light] : 1;
}
