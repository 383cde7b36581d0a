/* The sections of a result that speak of the yard. */
#include "io/export/json-sections.h"

static void
add_train_ids (HyJson *json, const char *member, const HyResult *result, const GArray *numbers)
{
  hy_json_begin_array (json, member);
  for (guint k = 0; k < numbers->len; k++)
    hy_json_text (json, NULL, hy_json_train_id (result, g_array_index (numbers, int, k)));
  hy_json_end (json);
}

void
hy_json_add_sequence (HyJson *json, const HyResult *result)
{
  const HyClaim *sequence = &result->claims.sequence;

  hy_json_begin_object (json, "sequence");
  hy_json_add_claim (json, sequence);
  if (hy_status_has_solution (sequence->status)) {
    add_train_ids (json, "order", result, result->plan->sequence);
    hy_json_whole (json, "cut_width", result->cut_width);
    hy_json_whole (json, "bound", sequence->bound);
  }
  hy_json_end (json);
}

void
hy_json_add_schedule (HyJson *json, const HyResult *result)
{
  const HyClaim *schedule = &result->claims.schedule;

  hy_json_begin_object (json, "schedule");
  hy_json_add_claim (json, schedule);
  if (hy_status_has_solution (schedule->status)) {
    hy_json_begin_object (json, "times");
    for (int t = 0; t < hy_result_n_trains (result); t++)
      hy_json_minutes (json, hy_json_train_id (result, t),
                       g_array_index (result->plan->schedule, HySeconds, t));
    hy_json_end (json);
    hy_json_whole (json, "peak", result->schedule_peak);
  }
  if (result->claims.least_peak != HY_NONE) {
    hy_json_whole (json, "least_peak", result->claims.least_peak);
    hy_json_whole (json, "bound", schedule->bound);
  } else {
    hy_json_null (json, "least_peak");
  }
  hy_json_end (json);
}

void
hy_json_add_grouping (HyJson *json, const HyResult *result)
{
  hy_json_begin_object (json, "grouping");
  hy_json_minutes (json, "makespan", result->makespan);
  hy_json_begin_array (json, "phases");
  for (guint k = 0; k < result->plan->phases->len; k++) {
    const HyPhase *phase = hy_plan_phase (result->plan, k);

    hy_json_begin_object (json, NULL);
    hy_json_minutes (json, "start", phase->start);
    hy_json_minutes (json, "end", phase->end);
    add_train_ids (json, "trains", result, phase->trains);
    hy_json_end (json);
  }
  hy_json_end (json);
  hy_json_end (json);
}

static void
add_move (HyJson *json, const HyResult *result, int index)
{
  const HyMove *move = hy_moves_at (result->plan->moves, index);

  hy_json_begin_object (json, NULL);
  hy_json_text (json, "kind", hy_move_keyword (move->kind));
  hy_json_minutes (json, "start", move->start);
  hy_json_minutes (json, "end", result->replay->moves[index].end);
  if (move->kind == HY_MOVE_PULL)
    hy_json_whole (json, "track", move->track);
  else
    hy_json_text (json, "train", hy_json_train_id (result, move->train));
  hy_json_begin_array (json, move->kind == HY_MOVE_FORM ? "tracks" : "cuts");
  for (guint k = 0; k < move->tracks->len; k++)
    hy_json_whole (json, NULL, g_array_index (move->tracks, int, k));
  for (guint k = 0; k < move->cuts->len; k++) {
    const HyCut *cut = &g_array_index (move->cuts, HyCut, k);

    hy_json_begin_object (json, NULL);
    hy_json_whole (json, "group", cut->group);
    hy_json_whole (json, "cars", cut->cars);
    hy_json_whole (json, "track", cut->track);
    hy_json_end (json);
  }
  hy_json_end (json);
  hy_json_end (json);
}

void
hy_json_add_work (HyJson *json, const HyResult *result, gboolean with_moves)
{
  const HyReplay *replay = result->replay;

  hy_json_begin_object (json, "work");
  hy_json_add_claim (json, &result->claims.work);
  if (replay != NULL) {
    hy_json_minutes (json, "minutes", replay->work);
    hy_json_minutes (json, "bound", result->claims.work.bound);
    hy_json_whole (json, "pulls", replay->pulls);
    hy_json_whole (json, "tracks_used", replay->tracks_used);
  }
  if (replay != NULL && with_moves) {
    hy_json_begin_array (json, "moves");
    for (int m = 0; m < replay->n_moves; m++)
      add_move (json, result, m);
    hy_json_end (json);
  }
  hy_json_end (json);
}
