#include "present/moves.h"

#include <glib/gi18n-lib.h>
#include <math.h>

#define SPAN_MARGIN (2 * HY_MINUTE)

char *
hy_track_study_answer (const HyStudy *study)
{
  const HyStudyPoint *fewest = hy_study_fewest_tracks (study);

  if (fewest == NULL)
    return g_strdup (_ ("No number of tracks was found to be enough"));
  return g_strdup_printf (ngettext ("%d classification track is enough",
                                    "%d classification tracks are enough", fewest->value),
                          fewest->value);
}

char *
hy_work_describe (const HyResult *result)
{
  const HyReplay *replay = result->replay;
  g_autofree char *duration = hy_format_duration (replay->work);
  g_autofree char *pulls =
      g_strdup_printf (ngettext ("%d pull", "%d pulls", replay->pulls), replay->pulls);
  g_autofree char *tracks = g_strdup_printf (
      ngettext ("%d track", "%d tracks", replay->tracks_used), replay->tracks_used);

  return g_strdup_printf (_ ("%s of work, %s, %s"), duration, pulls, tracks);
}

char *
hy_work_describe_proof (const HyResult *result)
{
  const HyClaim *claim = &result->claims.work;

  if (claim->status == HY_STATUS_OPTIMAL)
    return g_strdup (_ ("proved least for these trains"));
  if (claim->bound <= 0)
    return g_strdup (_ ("no bound is known"));
  return g_strdup_printf (_ ("at most %.0f%% above the least for these trains"),
                          ceil (100.0 * (result->replay->work - claim->bound) / claim->bound));
}

void
hy_work_span (const HyResult *result, HySeconds *start, HySeconds *end)
{
  *start = HY_UNLIMITED;
  *end = 0;
  for (int m = 0; m < result->replay->n_moves; m++) {
    const HyMove *move = hy_moves_at (result->plan->moves, m);
    HySeconds time = move->train != HY_NONE
                         ? hy_train_hub_time (hy_result_train (result, move->train))
                         : move->start;

    *start = MIN (*start, MIN (time, move->start));
    *end = MAX (*end, MAX (time, result->replay->moves[m].end));
  }
  *start = MIN (*start, *end) - SPAN_MARGIN;
  *end += SPAN_MARGIN;
}

HySeconds
hy_work_fullest_time (const HyResult *result)
{
  HySeconds time = 0;

  for (int m = 0, cars = 0, most = 0; m < result->replay->n_moves; m++) {
    HyMoveKind kind = hy_moves_at (result->plan->moves, m)->kind;

    cars += result->replay->moves[m].cars * ((kind == HY_MOVE_HUMP) - (kind == HY_MOVE_FORM));
    if (cars > most) {
      most = cars;
      time = result->replay->moves[m].end;
    }
  }
  return time;
}

char *
hy_move_title (const HyResult *result, int index)
{
  const HyMove *move = hy_moves_at (result->plan->moves, index);

  if (move->kind == HY_MOVE_PULL)
    return g_strdup_printf (_ ("Pull track %d"), move->track);
  return g_strdup_printf (move->kind == HY_MOVE_HUMP ? _ ("Hump %s") : _ ("Form %s"),
                          hy_result_train_label (result, move->train));
}

char *
hy_move_list_tracks (const HyResult *result, int index)
{
  const HyMove *move = hy_moves_at (result->plan->moves, index);
  GString *list = g_string_new (NULL);

  for (guint k = 0; k < move->tracks->len; k++)
    g_string_append_printf (list, "%s%d", k > 0 ? " + " : "", g_array_index (move->tracks, int, k));
  for (int last = 0, next;; last = next) {
    next = G_MAXINT;
    for (guint k = 0; k < move->cuts->len; k++)
      if (g_array_index (move->cuts, HyCut, k).track > last)
        next = MIN (next, g_array_index (move->cuts, HyCut, k).track);
    if (next == G_MAXINT)
      return g_string_free (list, FALSE);
    g_string_append_printf (list, "%s%d", last > 0 ? ", " : "", next);
  }
}

char *
hy_cars_name_block (const HyResult *result, int group)
{
  int block = result->sorting->groups[group].block;

  if (result->plan->cars == NULL)
    return g_strdup_printf (_ ("Block %d"), block);
  return g_strdup_printf (
      "%d %s", block,
      hy_network_label (result->scenario->network, hy_plan_group (result->plan, group)->to));
}

char *
hy_cars_name_source (const HyResult *result, int group)
{
  if (result->plan->cars == NULL)
    return g_strdup (hy_result_train_label (result, result->sorting->groups[group].inbound));
  return g_strdup (
      hy_network_label (result->scenario->network, hy_plan_group (result->plan, group)->from));
}

static char *
count_cars (int cars)
{
  return g_strdup_printf (ngettext ("%d car", "%d cars", cars), cars);
}

char *
hy_move_describe (const HyResult *result, int index)
{
  const HyMove *move = hy_moves_at (result->plan->moves, index);
  g_autofree char *title = hy_move_title (result, index);
  g_autofree char *start = hy_result_format_time (result, move->start);
  g_autofree char *end = hy_result_format_time (result, result->replay->moves[index].end);
  g_autofree char *cars = count_cars (result->replay->moves[index].cars);
  g_autofree char *tracks = hy_move_list_tracks (result, index);

  return g_strdup_printf (_ ("Move %d: %s\n%s–%s, %s\nTracks: %s"), index + 1, title, start, end,
                          cars, tracks);
}

char *
hy_cars_describe (const HyResult *result, int index)
{
  const HySortingGroup *group = &result->sorting->groups[index];
  g_autofree char *cars = count_cars (group->cars);
  g_autofree char *block = hy_cars_name_block (result, index);
  g_autofree char *source = hy_cars_name_source (result, index);
  GString *text = g_string_new (NULL);

  g_string_printf (text, _ ("%s from %s\nFor %s: %s"), cars, source,
                   hy_result_train_label (result, group->outbound), block);
  for (guint k = 0; k < result->replay->rolls->len; k++) {
    const HyRoll *roll = hy_replay_roll (result->replay, k);
    g_autofree char *clock = NULL, *title = NULL;

    if (roll->group != index)
      continue;
    clock = hy_result_format_time (result, hy_moves_at (result->plan->moves, roll->move)->start);
    title = hy_move_title (result, roll->move);
    g_string_append_c (text, '\n');
    g_string_append_printf (text, _ ("%s %s: %d to track %d"), clock, title, roll->cars,
                            hy_replay_fill (result->replay, roll->fill)->track);
  }
  return g_string_free (text, FALSE);
}

char *
hy_yard_track_describe (const HyScene *scene, int track)
{
  const HyResult *result = scene->result;
  GString *text = g_string_new (NULL);

  g_string_printf (text, _ ("Classification track %d"), track);
  if (!hy_sorting_rules_is_open (&scene->scenario->yard_rules.sorting, track))
    g_string_append_printf (text, "\n%s", _ ("Closed"));
  for (guint f = 0; result != NULL && result->replay != NULL && f < result->replay->fills->len;
       f++) {
    const HyFill *fill = hy_replay_fill (result->replay, f);
    g_autofree char *clock = NULL, *title = NULL, *cars = NULL;

    if (fill->track != track || fill->emptied_by == HY_NONE)
      continue;
    clock =
        hy_result_format_time (result, hy_moves_at (result->plan->moves, fill->emptied_by)->start);
    title = hy_move_title (result, fill->emptied_by);
    cars = count_cars (fill->cars);
    g_string_append_printf (text, "\n%s %s: %s, %.0f m", clock, title, cars, fill->length / 1000.0);
  }
  return g_string_free (text, FALSE);
}
