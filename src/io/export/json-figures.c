/* Plans in brief: for a check, and for a study. */
#include "io/export/json-sections.h"

void
hy_json_add_figures (HyJson *json, const HyResult *result)
{
  if (result->scenario->hub != HY_NONE)
    hy_json_text (json, "hub", hy_json_point_id (result, result->scenario->hub));
  hy_json_add_night_claim (json, result);
  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    if (result->claims.routes[d].status == HY_STATUS_ABSENT)
      continue;
    hy_json_begin_routing (json, result, d);
    if (hy_status_has_solution (result->claims.routes[d].status))
      hy_json_whole (json, "train_count", hy_plan_count_trains (result->plan, d));
    hy_json_end (json);
  }
  if (hy_status_has_solution (result->claims.sequence.status))
    hy_json_whole (json, "cut_width", result->cut_width);
  if (hy_result_is_timed (result)) {
    hy_json_minutes (json, "makespan", result->makespan);
    hy_json_whole (json, "peak_cars", result->peak_cars);
    hy_json_whole (json, "late_cars", result->late_cars);
    hy_json_add_engines (json, result, FALSE);
  }
  if (result->claims.work.status != HY_STATUS_ABSENT)
    hy_json_add_work (json, result, FALSE);
  hy_json_add_violations (json, result);
}

static void
add_summary (HyJson *json, const HyScenario *scenario)
{
  HySummary summary = hy_summary_of (scenario);

  hy_json_begin_object (json, "summary");
  hy_json_whole (json, "stations", summary.stations);
  hy_json_whole (json, "junctions", summary.junctions);
  hy_json_whole (json, "tracks", summary.tracks);
  hy_json_whole (json, "shipments", summary.shipments);
  hy_json_whole (json, "cars", summary.cars);
  hy_json_km (json, "track_km", summary.track_length);
  hy_json_whole (json, "parts", summary.parts);
  hy_json_end (json);
}

static void
add_notes (HyJson *json, const HyReport *report)
{
  static const char *const kinds[] = {
    [HY_NOTE_INFO] = "info",
    [HY_NOTE_LEFT_OUT] = "left-out",
    [HY_NOTE_MISTAKE] = "mistake",
    [HY_NOTE_PLAN_DROPPED] = "plan-dropped",
    [HY_NOTE_PROOF_DROPPED] = "proof-dropped",
    [HY_NOTE_WARNING] = "warning",
  };

  hy_json_begin_array (json, "notes");
  for (guint k = 0; report != NULL && k < report->notes->len; k++) {
    hy_json_begin_object (json, NULL);
    hy_json_text (json, "kind", kinds[hy_report_note (report, k)->kind]);
    hy_json_text (json, "message", hy_report_note (report, k)->message);
    hy_json_end (json);
  }
  hy_json_end (json);
}

char *
hy_check_to_json (const HyDocument *document, const HyReport *report)
{
  HyJson writer = hy_json_start_result (NULL), *json = &writer;

  add_summary (json, document->scenario);
  if (document->result != NULL) {
    hy_json_begin_object (json, "plan");
    hy_json_flag (json, "out_of_date", hy_document_plan_is_stale (document));
    hy_json_add_figures (json, document->result);
    hy_json_end (json);
  }
  if (document->result != NULL && document->booked != NULL) {
    g_autoptr (HyChanges) changes = hy_changes_new (document->booked->plan, document->result->plan);

    hy_json_add_hub_times (json, document->result);
    hy_json_add_changes (json, changes);
  }
  hy_json_add_violations (json, document->result);
  hy_json_begin_array (json, "variants");
  for (guint k = 0; k < document->variants->len; k++) {
    const HyVariant *variant = &g_array_index (document->variants, HyVariant, k);

    hy_json_begin_object (json, NULL);
    hy_json_text (json, "name", variant->name);
    hy_json_add_figures (json, variant->result);
    hy_json_end (json);
  }
  hy_json_end (json);
  add_notes (json, report);
  return hy_json_finish_text (json);
}

char *
hy_study_to_json (const HyStudy *study)
{
  static const char *const kinds[] = { [HY_STUDY_FLEET] = "fleet",
                                       [HY_STUDY_HUB] = "hub",
                                       [HY_STUDY_PEAK] = "peak",
                                       [HY_STUDY_TRACKS] = "tracks",
                                       [HY_STUDY_CHANGES] = "changes" };
  HyJson writer = hy_json_start_result (NULL), *json = &writer;

  hy_json_begin_object (json, "study");
  hy_json_text (json, "kind", kinds[study->kind]);
  if (study->kind == HY_STUDY_FLEET)
    hy_json_text (json, "direction", hy_direction_keyword (study->direction));
  if (study->kind == HY_STUDY_TRACKS && hy_study_fewest_tracks (study) != NULL)
    hy_json_whole (json, "fewest_tracks", hy_study_fewest_tracks (study)->value);
  hy_json_begin_array (json, "points");
  for (guint k = 0; k < study->points->len; k++) {
    const HyStudyPoint *point = &g_array_index (study->points, HyStudyPoint, k);

    hy_json_begin_object (json, NULL);
    if (study->kind == HY_STUDY_HUB)
      hy_json_text (json, "value", hy_json_point_id (point->result, point->value));
    else
      hy_json_whole (json, "value", point->value);
    hy_json_add_figures (json, point->result);
    hy_json_end (json);
  }
  hy_json_end (json);
  hy_json_end (json);
  return hy_json_finish_text (json);
}

void
hy_json_add_night_claim (HyJson *json, const HyResult *result)
{
  HyClaim claim = hy_result_night_claim (result);

  if (claim.status == HY_STATUS_ABSENT)
    return;
  hy_json_text (json, "status", hy_status_keyword (claim.status));
  if (claim.reason != NULL)
    hy_json_text (json, "reason", claim.reason);
  if (claim.point != HY_NONE)
    hy_json_text (json, "station", hy_json_point_id (result, claim.point));
  if (claim.scope & HY_SCOPE_PINS)
    hy_json_flag (json, "for_pins", TRUE);
  if (hy_result_cost (result) < HY_UNLIMITED) {
    hy_json_km (json, "cost", hy_result_cost (result));
    hy_json_km (json, "bound", hy_result_bound (result));
  }
}
