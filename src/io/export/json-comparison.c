/* Two nights: their settings, their inputs and their trains. */
#include "io/export/json-sections.h"

#define VALUE_DECIMALS 6

static const char *const side_names[] = { "old", "new" };

static const char *
point_id (const HyScenario *scenario, int point)
{
  return point != HY_NONE ? hy_network_point (scenario->network, point)->id : NULL;
}

static void
add_value (HyJson *json, const char *member, const HySetting *setting, const HyScenario *scenario,
           int index)
{
  gconstpointer record = hy_scenario_record (scenario, setting->owner, index);
  double value = setting->type != HY_TEXT ? hy_setting_get (setting, record) : 0;

  if (setting->type == HY_LENGTH)
    hy_json_km (json, member, hy_network_track_length (scenario->network, index));
  else if (hy_setting_is_blank (setting, record))
    hy_json_null (json, member);
  else if (setting->type == HY_TEXT)
    hy_json_text (json, member, hy_setting_text (setting, record));
  else if (setting->type == HY_STATION)
    hy_json_text (json, member, point_id (scenario, (int) value));
  else if (setting->type == HY_CHOICE)
    hy_json_text (json, member, setting->choices[(int) value].keyword);
  else if (setting->type == HY_CLOCK)
    hy_json_minutes (json, member, (HySeconds) value);
  else
    hy_json_decimal (json, member, value, VALUE_DECIMALS);
}

static void
add_values (HyJson *json, const HyComparison *comparison, const HyDifference *difference)
{
  gboolean is_yard_track = difference->owner == HY_OF_OTHER;

  hy_json_text (json, "attribute", is_yard_track ? "closed" : difference->setting->attribute);
  for (int side = 0; side < HY_N_SIDES; side++) {
    const HyScenario *scenario = comparison->scenarios[side];
    const HySortingRules *rules = &scenario->yard_rules.sorting;
    int index = difference->index[side];

    if (is_yard_track)
      hy_json_text (json, side_names[side],
                    index > rules->tracks || hy_sorting_rules_is_open (rules, index) ? "false"
                                                                                     : "true");
    else
      add_value (json, side_names[side], difference->setting, scenario, index);
  }
}

static void
add_ends (HyJson *json, const char *from, const char *to)
{
  hy_json_text (json, "from", from);
  hy_json_text (json, "to", to);
}

static void
identify (HyJson *json, const HyScenario *scenario, HyOwner owner, int index)
{
  if (owner == HY_OF_POINT) {
    hy_json_text (json, "id", point_id (scenario, index));
  } else if (owner == HY_OF_TRACK) {
    const HyTrack *track = hy_network_track (scenario->network, index);

    add_ends (json, point_id (scenario, track->from), point_id (scenario, track->to));
  } else if (owner == HY_OF_SHIPMENT) {
    const HyShipment *shipment = hy_scenario_shipment (scenario, index);

    hy_json_text (json, "id", shipment->id);
    add_ends (json, point_id (scenario, shipment->from), point_id (scenario, shipment->to));
    hy_json_whole (json, "cars", shipment->cars);
  } else if (owner == HY_OF_TRANSFER) {
    const HyTransfer *transfer = hy_yard_listed (scenario->yard, index);

    add_ends (json, scenario->yard->trains[transfer->inbound].id,
              scenario->yard->trains[transfer->outbound].id);
    hy_json_whole (json, "cars", transfer->cars);
  } else if (owner == HY_OF_OTHER) {
    hy_json_whole (json, "track", index);
  } else {
    hy_json_text (json, "id",
                  ((const HyYardTrain *) hy_scenario_record (scenario, owner, index))->id);
  }
}

static void
add_input (HyJson *json, const HyComparison *comparison, const HyDifference *difference)
{
  static const char *const kinds[] = {
    [HY_OF_POINT] = "point",      [HY_OF_TRACK] = "track",       [HY_OF_SHIPMENT] = "shipment",
    [HY_OF_INBOUND] = "inbound",  [HY_OF_OUTBOUND] = "outbound", [HY_OF_TRANSFER] = "transfer",
    [HY_OF_OTHER] = "yard-track",
  };
  HyWhen side = hy_difference_side (difference);
  gboolean is_on_both = side == HY_AFTER && difference->index[HY_BEFORE] != HY_NONE;

  hy_json_text (json, "kind", kinds[difference->owner]);
  hy_json_text (json, "change", is_on_both ? "changed" : side == HY_AFTER ? "added" : "removed");
  identify (json, comparison->scenarios[side], difference->owner, difference->index[side]);
  if (is_on_both)
    add_values (json, comparison, difference);
}

static void
add_differences (HyJson *json, const HyComparison *comparison, gboolean of_settings)
{
  hy_json_begin_array (json, of_settings ? "settings" : "inputs");
  for (guint k = 0; k < comparison->differences->len; k++) {
    const HyDifference *difference = &g_array_index (comparison->differences, HyDifference, k);

    if ((difference->owner == HY_OF_SCENARIO) != of_settings)
      continue;
    hy_json_begin_object (json, NULL);
    if (of_settings) {
      hy_json_text (json, "element", difference->setting->element);
      add_values (json, comparison, difference);
    } else {
      add_input (json, comparison, difference);
    }
    hy_json_end (json);
  }
  hy_json_end (json);
}

static void
add_train (HyJson *json, const char *member, const HyResult *result, int number)
{
  const HyTrain *train = hy_result_train (result, number);

  hy_json_begin_object (json, member);
  hy_json_text (json, "id", train->id);
  if (train->reporting_number != NULL)
    hy_json_text (json, "number", train->reporting_number);
  hy_json_whole (json, "cars", hy_result_run (result, number)->load.cars);
  if (hy_result_is_timed (result))
    hy_json_minutes (json, "hub_time", hy_train_hub_time (train));
  hy_json_add_stops (json, result, train, hy_result_is_timed (result));
  hy_json_end (json);
}

static void
add_trains (HyJson *json, const HyComparison *comparison)
{
  static const char *const fates[] = { [HY_FATE_KEPT] = "kept",
                                       [HY_FATE_MOVED] = "moved",
                                       [HY_FATE_OTHER_STOPS] = "other_stops",
                                       [HY_FATE_NEW] = "new",
                                       [HY_FATE_GONE] = "gone" };

  hy_json_begin_array (json, "trains");
  for (guint k = 0; k < comparison->changes->pairs->len; k++) {
    const HyTrainPair *pair = hy_changes_pair (comparison->changes, k);

    hy_json_begin_object (json, NULL);
    hy_json_text (json, "direction",
                  hy_direction_keyword (hy_changes_train (comparison->changes, k)->direction));
    hy_json_text (json, "change", fates[pair->fate]);
    for (int side = 0; side < HY_N_SIDES; side++)
      if (comparison->results[side] != NULL && hy_pair_train (pair, side) != HY_NONE)
        add_train (json, side_names[side], comparison->results[side], hy_pair_train (pair, side));
      else
        hy_json_null (json, side_names[side]);
    hy_json_end (json);
  }
  hy_json_end (json);
}

char *
hy_comparison_to_json (const HyComparison *comparison)
{
  HyJson writer = hy_json_start_result (NULL), *json = &writer;
  HyRouteLimit before = hy_comparison_route_limit (comparison, HY_BEFORE);
  HyRouteLimit after = hy_comparison_route_limit (comparison, HY_AFTER);

  add_differences (json, comparison, TRUE);
  add_differences (json, comparison, FALSE);
  hy_json_flag (json, "route_limit_moved", hy_route_limit_has_moved (&before, &after));
  for (int side = 0; side < HY_N_SIDES; side++) {
    if (comparison->results[side] == NULL) {
      hy_json_null (json, side_names[side]);
      continue;
    }
    hy_json_begin_object (json, side_names[side]);
    hy_json_flag (json, "out_of_date", hy_comparison_is_stale (comparison, side));
    hy_json_add_figures (json, comparison->results[side]);
    hy_json_end (json);
  }
  if (comparison->changes != NULL) {
    hy_json_add_changes (json, comparison->changes);
    add_trains (json, comparison);
  }
  return hy_json_finish_text (json);
}
