#include "io/export/json-sections.h"

#include <glib/gi18n-lib.h>

#include "evaluate/costs.h"
#include "evaluate/engines.h"
#include "evaluate/slack.h"
#include "present/trouble.h"

#define RESULT_VERSION 1
#define SECONDS_DECIMALS 3
#define SIZE_DECIMALS 3
#define MONEY_DECIMALS 6

HyJson
hy_json_start_result (GOutputStream *stream)
{
  HyJson json = hy_json_start (stream, NULL, TRUE);

  hy_json_text (&json, "format", "humpyard-result");
  hy_json_whole (&json, "version", RESULT_VERSION);
  return json;
}

const char *
hy_json_point_id (const HyResult *result, int point)
{
  return point != HY_NONE ? hy_network_point (result->scenario->network, point)->id : NULL;
}

const char *
hy_json_train_id (const HyResult *result, int number)
{
  return number != HY_NONE ? hy_result_train (result, number)->id : NULL;
}

static void
add_scope (HyJson *json, HyScope scope)
{
  if (scope & HY_SCOPE_FULL_TRAINS)
    hy_json_text (json, "scope", "full-trains");
}

void
hy_json_add_claim (HyJson *json, const HyClaim *claim)
{
  hy_json_text (json, "status", hy_status_keyword (claim->status));
  if (claim->reason != NULL || !hy_status_has_solution (claim->status))
    hy_json_text (json, "reason", claim->reason != NULL ? claim->reason : _ ("no plan found"));
  if (claim->scope & HY_SCOPE_PINS)
    hy_json_flag (json, "for_pins", TRUE);
  add_scope (json, claim->scope);
}

void
hy_json_add_stops (HyJson *json, const HyResult *result, const HyTrain *train, gboolean timed)
{
  hy_json_begin_array (json, "stops");
  for (int k = 0; k < hy_train_n_stops (train); k++) {
    const HyCall *stop = hy_train_stop (train, k);

    hy_json_begin_object (json, NULL);
    hy_json_text (json, "station", hy_json_point_id (result, stop->station));
    hy_json_whole (json, "cars", stop->cars);
    if (timed) {
      hy_json_minutes (json, "arrive", stop->arrive);
      hy_json_minutes (json, "depart", stop->depart);
    }
    hy_json_end (json);
  }
  hy_json_end (json);
}

static void
add_train (HyJson *json, const HyResult *result, int number, gboolean timed)
{
  const HyTrain *train = hy_result_train (result, number);
  const HyTrainRun *run = hy_result_run (result, number);

  hy_json_begin_object (json, NULL);
  hy_json_text (json, "id", train->id);
  if (train->reporting_number != NULL)
    hy_json_text (json, "number", train->reporting_number);
  hy_json_km (json, "km", run->km);
  hy_json_whole (json, "cars", run->load.cars);
  hy_json_decimal (json, "metres", (double) run->load.millimetres / HY_THOUSANDTHS, SIZE_DECIMALS);
  hy_json_decimal (json, "tonnes", (double) run->load.kilograms / HY_THOUSANDTHS, SIZE_DECIMALS);
  if (train->pinned)
    hy_json_flag (json, "pinned", TRUE);
  if (train->hold.kind != HY_HOLD_NONE)
    hy_json_minutes (json, train->hold.kind == HY_HOLD_EXACT ? "held" : "not_before",
                     train->hold.time);
  if (timed)
    hy_json_minutes (json, "hub_time", hy_train_hub_time (train));
  if (timed && hy_train_slack (result, number) < HY_UNLIMITED)
    hy_json_minutes (json, "slack", hy_train_slack (result, number));
  else if (timed)
    hy_json_null (json, "slack");
  hy_json_begin_array (json, "path");
  for (guint k = 0; k < run->path->len; k++)
    hy_json_text (json, NULL, hy_json_point_id (result, g_array_index (run->path, int, k)));
  hy_json_end (json);
  hy_json_add_stops (json, result, train, timed);
  hy_json_end (json);
}

static void
add_cost_parts (HyJson *json, const HyResult *result, HyDirection direction)
{
  static const char *const names[HY_N_COST_PARTS] = { "running", "stops", "trains" };
  double price = result->scenario->train_rules.price_per_km;

  hy_json_begin_object (json, "cost_parts");
  for (int part = 0; part < HY_N_COST_PARTS; part++)
    hy_json_km (json, names[part], hy_result_cost_part (result, direction, part));
  hy_json_end (json);
  if (price == 0)
    return;
  hy_json_begin_object (json, "money");
  hy_json_text (json, "currency", result->scenario->currency);
  hy_json_decimal (json, "cost", price * hy_metres_to_km (result->cost[direction]), MONEY_DECIMALS);
  for (int part = 0; part < HY_N_COST_PARTS; part++)
    hy_json_decimal (json, names[part],
                     price * hy_metres_to_km (hy_result_cost_part (result, direction, part)),
                     MONEY_DECIMALS);
  hy_json_end (json);
}

void
hy_json_begin_routing (HyJson *json, const HyResult *result, HyDirection direction)
{
  const HyClaim *claim = &result->claims.routes[direction];

  hy_json_begin_object (json, hy_direction_keyword (direction));
  hy_json_add_claim (json, claim);
  if (hy_status_has_solution (claim->status)) {
    hy_json_km (json, "cost", result->cost[direction]);
    hy_json_km (json, "bound", claim->bound);
    hy_json_km (json, "km", result->km[direction]);
    add_cost_parts (json, result, direction);
  } else if (claim->point != HY_NONE) {
    hy_json_text (json, "station", hy_json_point_id (result, claim->point));
  }
  if (result->traffic != NULL && result->traffic->length_limit[direction] < HY_UNLIMITED)
    hy_json_km (json, "limit_km", result->traffic->length_limit[direction]);
  hy_json_decimal (json, "seconds", claim->seconds, SECONDS_DECIMALS);
}

static void
add_routing (HyJson *json, const HyResult *result, HyDirection direction, gboolean timed)
{
  const HyClaim *claim = &result->claims.routes[direction];

  if (claim->status == HY_STATUS_ABSENT)
    return;
  hy_json_begin_routing (json, result, direction);
  if (hy_status_has_solution (claim->status)) {
    hy_json_begin_array (json, "trains");
    HY_FOR_EACH_TRAIN (t, result->plan, direction)
      add_train (json, result, t, timed);
    hy_json_end (json);
  }
  hy_json_end (json);
}

static void
add_cars (HyJson *json, const HyResult *result)
{
  hy_json_begin_array (json, "cars");
  for (guint k = 0; k < result->plan->cars->len; k++) {
    const HyCarGroup *group = hy_plan_group (result->plan, k);

    hy_json_begin_object (json, NULL);
    hy_json_text (json, "from", hy_json_point_id (result, group->from));
    hy_json_text (json, "to", hy_json_point_id (result, group->to));
    hy_json_whole (json, "cars", group->cars);
    hy_json_text (json, "inbound", hy_json_train_id (result, group->rides[HY_INBOUND]));
    hy_json_text (json, "outbound", hy_json_train_id (result, group->rides[HY_OUTBOUND]));
    if (group->shipment != HY_NONE) {
      const char *id = hy_scenario_shipment (result->scenario, group->shipment)->id;

      hy_json_whole (json, "shipment", group->shipment);
      if (id != NULL)
        hy_json_text (json, "id", id);
    }
    hy_json_end (json);
  }
  hy_json_end (json);
}

void
hy_json_add_hub_times (HyJson *json, const HyResult *result)
{
  hy_json_begin_object (json, "hub_times");
  for (int t = 0; t < hy_result_n_trains (result); t++)
    hy_json_minutes (json, hy_json_train_id (result, t),
                     hy_train_hub_time (hy_result_train (result, t)));
  hy_json_end (json);
}

void
hy_json_add_engines (HyJson *json, const HyResult *result, gboolean with_links)
{
  const HyEngines *engines = hy_result_engines (result);

  if (engines == NULL)
    return;
  hy_json_begin_object (json, "engines");
  hy_json_whole (json, "count", engines->count);
  hy_json_km (json, "light_km", engines->light);
  if (with_links) {
    hy_json_begin_object (json, "next");
    for (int t = 0; t < hy_result_n_trains (result); t++)
      hy_json_text (json, hy_json_train_id (result, t),
                    hy_json_train_id (result, engines->links[t].next));
    hy_json_end (json);
  }
  hy_json_end (json);
}

static void
add_tightest (HyJson *json, const HyResult *result)
{
  const HySlack *slack = hy_result_slack (result);
  const HyChain *chain;

  if (slack == NULL || slack->tightest == HY_NONE)
    return;
  chain = &slack->chains[slack->tightest];
  hy_json_begin_object (json, "tightest");
  hy_json_minutes (json, "slack", chain->slack);
  hy_json_text (json, "train", hy_json_train_id (result, slack->tightest));
  if (chain->phase != HY_NONE)
    hy_json_whole (json, "phase", chain->phase);
  else
    hy_json_null (json, "phase");
  hy_json_text (json, "delivered_by", hy_json_train_id (result, chain->train));
  hy_json_text (json, "station", hy_json_point_id (result, hy_chain_station (result, chain)));
  hy_json_minutes (json, "due", hy_chain_due (result, chain));
  hy_json_end (json);
}

void
hy_json_add_violations (HyJson *json, const HyResult *result)
{
  hy_json_begin_array (json, "violations");
  for (guint k = 0; result != NULL && k < result->violations->len; k++) {
    const HyViolation *violation = hy_result_violation (result, k);

    hy_json_begin_object (json, NULL);
    hy_json_text (json, "kind", hy_violation_keyword (violation->kind));
    hy_json_text (json, "message", violation->message);
    hy_json_text (json, "train", hy_json_train_id (result, violation->train));
    hy_json_text (json, "station", hy_json_point_id (result, violation->point));
    if (violation->kind == HY_VIOLATION_LATE || violation->kind == HY_VIOLATION_HELD)
      hy_json_minutes (json, "minutes", violation->amount);
    hy_json_end (json);
  }
  hy_json_end (json);
}

gboolean
hy_result_to_json (const HyResult *result, HyResultSections sections, const HyChanges *changes,
                   GOutputStream *stream, GError **error)
{
  HyJson writer = hy_json_start_result (stream), *json = &writer;
  g_autofree char *advice = hy_result_advice (result);
  gboolean timed = (sections & HY_RESULT_TIMETABLE) && hy_result_is_timed (result);

  add_scope (json,
             ((sections & HY_RESULT_INBOUND) ? result->claims.routes[HY_INBOUND].scope : 0) |
                 ((sections & HY_RESULT_OUTBOUND) ? result->claims.routes[HY_OUTBOUND].scope : 0));
  if (sections & HY_RESULT_TIMETABLE)
    hy_json_add_night_claim (json, result);
  if (sections & HY_RESULT_INBOUND)
    add_routing (json, result, HY_INBOUND, timed);
  if (sections & HY_RESULT_OUTBOUND)
    add_routing (json, result, HY_OUTBOUND, timed);
  if ((sections & HY_RESULT_CARS) && result->plan->cars != NULL)
    add_cars (json, result);
  if ((sections & HY_RESULT_SEQUENCE) && result->claims.sequence.status != HY_STATUS_ABSENT)
    hy_json_add_sequence (json, result);
  if ((sections & HY_RESULT_SCHEDULE) && result->claims.schedule.status != HY_STATUS_ABSENT)
    hy_json_add_schedule (json, result);
  if ((sections & HY_RESULT_GROUPING) && hy_result_is_timed (result) && result->replay == NULL)
    hy_json_add_grouping (json, result);
  if ((sections & HY_RESULT_GROUPING) && result->claims.work.status != HY_STATUS_ABSENT)
    hy_json_add_work (json, result, TRUE);
  if (timed || (hy_result_is_timed (result) && (sections & HY_RESULT_GROUPING))) {
    hy_json_add_hub_times (json, result);
    hy_json_whole (json, "peak_cars", result->peak_cars);
    hy_json_add_engines (json, result, TRUE);
    add_tightest (json, result);
  }
  if (changes != NULL)
    hy_json_add_changes (json, changes);
  hy_json_add_violations (json, result);
  if (advice != NULL)
    hy_json_text (json, "advice", advice);
  return hy_json_finish (json, error);
}
