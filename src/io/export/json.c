#include "io/export/json.h"

#include <glib/gi18n-lib.h>

#include "io/export/json-builder.h"

#define RESULT_VERSION 1
#define SECONDS_DECIMALS 3

static JsonBuilder *
start_result (void)
{
  JsonBuilder *json = json_builder_new ();

  hy_json_begin_object (json, NULL);
  hy_json_text (json, "format", "humpyard-result");
  hy_json_whole (json, "version", RESULT_VERSION);
  return json;
}

static const char *
point_id (const HyPlan *plan, int point)
{
  return point != HY_NONE ? hy_network_point (plan->scenario->network, point)->id : NULL;
}

static const char *
train_id (const HyPlan *plan, int number)
{
  return number != HY_NONE ? hy_plan_train (plan, number)->id : NULL;
}

static void
add_status (JsonBuilder *json, HyStatus status, const char *reason)
{
  hy_json_text (json, "status", hy_status_keyword (status));
  if (!hy_status_has_solution (status))
    hy_json_text (json, "reason", reason != NULL ? reason : _ ("no plan found"));
}

static void
add_train_ids (JsonBuilder *json, const char *member, const HyPlan *plan, const GArray *numbers)
{
  hy_json_begin_array (json, member);
  for (guint k = 0; k < numbers->len; k++)
    hy_json_text (json, NULL, train_id (plan, g_array_index (numbers, int, k)));
  json_builder_end_array (json);
}

static void
add_train (JsonBuilder *json, const HyPlan *plan, const HyTrain *train, gboolean timed)
{
  hy_json_begin_object (json, NULL);
  hy_json_text (json, "id", train->id);
  hy_json_km (json, "km", train->km);
  hy_json_whole (json, "cars", train->cars);
  if (train->pinned)
    hy_json_flag (json, "pinned", TRUE);
  if (timed)
    hy_json_minutes (json, "hub_time", train->hub_time);
  hy_json_begin_array (json, "path");
  for (guint k = 0; k < train->path->len; k++)
    hy_json_text (json, NULL, point_id (plan, g_array_index (train->path, int, k)));
  json_builder_end_array (json);
  hy_json_begin_array (json, "stops");
  for (guint k = 0; k < train->stops->len; k++) {
    const HyStop *stop = hy_train_stop (train, k);

    hy_json_begin_object (json, NULL);
    hy_json_text (json, "station", point_id (plan, stop->station));
    hy_json_whole (json, "cars", stop->cars);
    if (timed) {
      hy_json_minutes (json, "arrive", stop->arrive);
      hy_json_minutes (json, "depart", stop->depart);
    }
    json_builder_end_object (json);
  }
  json_builder_end_array (json);
  json_builder_end_object (json);
}

/* Leaves the direction's object open. */
static void
begin_routing (JsonBuilder *json, const HyPlan *plan, HyDirection direction)
{
  const HyRouting *routing = &plan->routing[direction];

  hy_json_begin_object (json, hy_direction_keyword (direction));
  add_status (json, routing->status, routing->reason);
  if (routing->for_pins)
    hy_json_flag (json, "for_pins", TRUE);
  if (hy_status_has_solution (routing->status)) {
    hy_json_km (json, "cost", routing->cost);
    hy_json_km (json, "bound", routing->bound);
    hy_json_km (json, "km", routing->km);
  } else if (routing->reason_point != HY_NONE) {
    hy_json_text (json, "station", point_id (plan, routing->reason_point));
  }
  hy_json_decimal (json, "seconds", routing->seconds, SECONDS_DECIMALS);
}

static void
add_routing (JsonBuilder *json, const HyPlan *plan, HyDirection direction, gboolean timed)
{
  const HyRouting *routing = &plan->routing[direction];

  if (routing->status == HY_STATUS_ABSENT)
    return;
  begin_routing (json, plan, direction);
  if (hy_status_has_solution (routing->status)) {
    hy_json_begin_array (json, "trains");
    for (guint t = 0; t < routing->trains->len; t++)
      add_train (json, plan, routing->trains->pdata[t], timed);
    json_builder_end_array (json);
  }
  json_builder_end_object (json);
}

static void
add_cars (JsonBuilder *json, const HyPlan *plan)
{
  hy_json_begin_array (json, "cars");
  for (guint k = 0; k < plan->cars->len; k++) {
    const HyCarGroup *group = &g_array_index (plan->cars, HyCarGroup, k);

    hy_json_begin_object (json, NULL);
    hy_json_text (json, "from", point_id (plan, group->from));
    hy_json_text (json, "to", point_id (plan, group->to));
    hy_json_whole (json, "cars", group->cars);
    hy_json_text (json, "inbound", train_id (plan, group->inbound));
    hy_json_text (json, "outbound", train_id (plan, group->outbound));
    json_builder_end_object (json);
  }
  json_builder_end_array (json);
}

static void
add_sequence (JsonBuilder *json, const HyPlan *plan)
{
  const HySequence *sequence = &plan->sequence;

  hy_json_begin_object (json, "sequence");
  add_status (json, sequence->status, NULL);
  if (hy_status_has_solution (sequence->status)) {
    add_train_ids (json, "order", plan, sequence->order);
    hy_json_whole (json, "cut_width", sequence->cut_width);
    hy_json_whole (json, "bound", sequence->bound);
  }
  json_builder_end_object (json);
}

static void
add_schedule (JsonBuilder *json, const HyPlan *plan)
{
  const HySchedule *schedule = &plan->schedule;

  hy_json_begin_object (json, "schedule");
  add_status (json, schedule->status, schedule->reason);
  if (hy_status_has_solution (schedule->status)) {
    hy_json_begin_object (json, "times");
    for (int t = 0; t < hy_plan_n_trains (plan); t++)
      hy_json_minutes (json, train_id (plan, t), g_array_index (schedule->times, HySeconds, t));
    json_builder_end_object (json);
    hy_json_whole (json, "peak", schedule->peak);
  }
  if (schedule->least_peak != HY_NONE) {
    hy_json_whole (json, "least_peak", schedule->least_peak);
    hy_json_whole (json, "bound", schedule->bound);
  } else {
    hy_json_null (json, "least_peak");
  }
  json_builder_end_object (json);
}

static void
add_grouping (JsonBuilder *json, const HyPlan *plan)
{
  hy_json_begin_object (json, "grouping");
  hy_json_minutes (json, "makespan", plan->makespan);
  hy_json_begin_array (json, "phases");
  for (guint k = 0; k < plan->phases->len; k++) {
    const HyPhase *phase = &g_array_index (plan->phases, HyPhase, k);

    hy_json_begin_object (json, NULL);
    hy_json_minutes (json, "start", phase->start);
    hy_json_minutes (json, "end", phase->end);
    add_train_ids (json, "trains", plan, phase->trains);
    json_builder_end_object (json);
  }
  json_builder_end_array (json);
  json_builder_end_object (json);
}

/* The plan is optional. */
static void
add_violations (JsonBuilder *json, const HyPlan *plan)
{
  hy_json_begin_array (json, "violations");
  for (guint k = 0; plan != NULL && k < plan->violations->len; k++) {
    const HyViolation *violation = &g_array_index (plan->violations, HyViolation, k);

    hy_json_begin_object (json, NULL);
    hy_json_text (json, "kind", hy_violation_keyword (violation->kind));
    hy_json_text (json, "message", violation->message);
    hy_json_text (json, "train", train_id (plan, violation->train));
    hy_json_text (json, "station", point_id (plan, violation->point));
    json_builder_end_object (json);
  }
  json_builder_end_array (json);
}

char *
hy_plan_to_json (const HyPlan *plan, HyResultSections sections)
{
  g_autoptr (JsonBuilder) json = start_result ();
  gboolean timed = (sections & HY_RESULT_TIMETABLE) && hy_plan_is_timed (plan);

  if (sections & HY_RESULT_INBOUND)
    add_routing (json, plan, HY_INBOUND, timed);
  if (sections & HY_RESULT_OUTBOUND)
    add_routing (json, plan, HY_OUTBOUND, timed);
  if ((sections & HY_RESULT_CARS) && plan->cars != NULL)
    add_cars (json, plan);
  if ((sections & HY_RESULT_SEQUENCE) && plan->sequence.status != HY_STATUS_ABSENT)
    add_sequence (json, plan);
  if ((sections & HY_RESULT_SCHEDULE) && plan->schedule.status != HY_STATUS_ABSENT)
    add_schedule (json, plan);
  if ((sections & HY_RESULT_GROUPING) && hy_plan_is_timed (plan))
    add_grouping (json, plan);
  if (timed)
    hy_json_whole (json, "peak_cars", plan->peak_cars);
  add_violations (json, plan);
  if (plan->advice != NULL)
    hy_json_text (json, "advice", plan->advice);
  return hy_json_finish (json, TRUE);
}

/* A plan in brief, into the open object. */
static void
add_figures (JsonBuilder *json, const HyPlan *plan)
{
  if (plan->scenario->hub != HY_NONE)
    hy_json_text (json, "hub", point_id (plan, plan->scenario->hub));
  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    if (plan->routing[d].status == HY_STATUS_ABSENT)
      continue;
    begin_routing (json, plan, d);
    if (hy_status_has_solution (plan->routing[d].status))
      hy_json_whole (json, "train_count", plan->routing[d].trains->len);
    json_builder_end_object (json);
  }
  if (hy_status_has_solution (plan->sequence.status))
    hy_json_whole (json, "cut_width", plan->sequence.cut_width);
  if (hy_plan_is_timed (plan)) {
    hy_json_minutes (json, "makespan", plan->makespan);
    hy_json_whole (json, "peak_cars", plan->peak_cars);
    hy_json_whole (json, "late_cars", plan->late_cars);
  }
  add_violations (json, plan);
}

static void
add_summary (JsonBuilder *json, const HyScenario *scenario)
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
  json_builder_end_object (json);
}

static void
add_notes (JsonBuilder *json, const HyReport *report)
{
  static const char *const kinds[] = {
    [HY_NOTE_INFO] = "info",
    [HY_NOTE_LEFT_OUT] = "left-out",
    [HY_NOTE_MISTAKE] = "mistake",
    [HY_NOTE_PLAN_DROPPED] = "plan-dropped",
    [HY_NOTE_PROOF_DROPPED] = "proof-dropped",
  };

  hy_json_begin_array (json, "notes");
  for (guint k = 0; report != NULL && k < report->notes->len; k++) {
    hy_json_begin_object (json, NULL);
    hy_json_text (json, "kind", kinds[hy_report_note (report, k)->kind]);
    hy_json_text (json, "message", hy_report_note (report, k)->message);
    json_builder_end_object (json);
  }
  json_builder_end_array (json);
}

char *
hy_check_to_json (const HyDocument *document, const HyReport *report)
{
  g_autoptr (JsonBuilder) json = start_result ();

  add_summary (json, document->scenario);
  if (document->plan != NULL) {
    hy_json_begin_object (json, "plan");
    hy_json_flag (json, "out_of_date", hy_document_plan_is_stale (document));
    add_figures (json, document->plan);
    json_builder_end_object (json);
  }
  add_violations (json, document->plan);
  hy_json_begin_array (json, "variants");
  for (guint k = 0; k < document->variants->len; k++) {
    const HyVariant *variant = &g_array_index (document->variants, HyVariant, k);

    hy_json_begin_object (json, NULL);
    hy_json_text (json, "name", variant->name);
    add_figures (json, variant->plan);
    json_builder_end_object (json);
  }
  json_builder_end_array (json);
  add_notes (json, report);
  return hy_json_finish (json, TRUE);
}

char *
hy_study_to_json (const HyStudy *study)
{
  static const char *const kinds[] = {
    [HY_STUDY_FLEET] = "fleet", [HY_STUDY_HUB] = "hub", [HY_STUDY_PEAK] = "peak"
  };
  g_autoptr (JsonBuilder) json = start_result ();

  hy_json_begin_object (json, "study");
  hy_json_text (json, "kind", kinds[study->kind]);
  if (study->kind == HY_STUDY_FLEET)
    hy_json_text (json, "direction", hy_direction_keyword (study->direction));
  hy_json_begin_array (json, "points");
  for (guint k = 0; k < study->points->len; k++) {
    const HyStudyPoint *point = &g_array_index (study->points, HyStudyPoint, k);

    hy_json_begin_object (json, NULL);
    if (study->kind == HY_STUDY_HUB)
      hy_json_text (json, "value", point_id (point->plan, point->value));
    else
      hy_json_whole (json, "value", point->value);
    add_figures (json, point->plan);
    json_builder_end_object (json);
  }
  json_builder_end_array (json);
  json_builder_end_object (json);
  return hy_json_finish (json, TRUE);
}
