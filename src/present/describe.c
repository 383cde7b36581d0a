/* A pick's details in words, for tooltips and screen readers. */
#include "present/focus.h"
#include "present/journey.h"
#include "present/moves.h"

#include <glib/gi18n-lib.h>

#include "evaluate/engines.h"
#include "evaluate/slack.h"
#include "present/changes-text.h"
#include "present/duties.h"
#include "present/shown.h"
#include "present/trains.h"

/* Longer lists are cut short, so that a tooltip fits the screen. */
#define MAX_LISTED 12

static void add_line (GString *text, const char *format, ...) G_GNUC_PRINTF (2, 3);

static void
add_line (GString *text, const char *format, ...)
{
  va_list arguments;

  if (text->len > 0)
    g_string_append_c (text, '\n');
  va_start (arguments, format);
  g_string_append_vprintf (text, format, arguments);
  va_end (arguments);
}

/* `count` is the number of items offered so far. */
static void
add_item (GString *list, int *count, const char *item)
{
  if (*count <= MAX_LISTED)
    g_string_append_printf (list, "%s%s", *count > 0 ? ", " : "", *count < MAX_LISTED ? item : "…");
  ++*count;
}

static void
add_cars (GString *text, int cars)
{
  add_line (text, ngettext ("%d car", "%d cars", cars), cars);
}

/* Takes the value. */
static void
add_value (GString *text, const char *name, char *value)
{
  /* Translators: a name such as "Due", and its value. */
  add_line (text, _ ("%s: %s"), name, value);
  g_free (value);
}

static void
add_list (GString *text, const char *name, const GString *list)
{
  if (list->len > 0)
    add_line (text, _ ("%s: %s"), name, list->str);
}

/* `point` is the plan's. Either may be HY_NONE for any. */
static void
add_violations (GString *text, const HyResult *result, int train, int point)
{
  for (guint k = 0, listed = 0; k < result->violations->len && listed < MAX_LISTED; k++) {
    const HyViolation *violation = hy_result_violation (result, k);

    if ((train == HY_NONE || violation->train == train) &&
        (point == HY_NONE || violation->point == point)) {
      add_line (text, "%s", violation->message);
      listed++;
    }
  }
}

static const char *
plan_label (const HyResult *result, int point)
{
  return hy_network_label (result->scenario->network, point);
}

static void
add_slack (GString *text, const HyResult *result, int train)
{
  g_autofree char *chain = hy_train_describe_chain (result, train);

  if (chain == NULL)
    return;
  add_value (text, _ ("Slack"), hy_format_slack (hy_train_slack (result, train)));
  add_line (text, "%s", chain);
}

static void
add_engine (GString *text, const HyResult *result, int train)
{
  const HyEngineLink *link = &hy_result_engines (result)->links[train];
  g_autofree char *next = hy_train_describe_next (result, train),
                  *km = hy_format_km (hy_shown_light_km (result, train));

  if (link->light > 0)
    add_line (text, _ ("Duty %d: the engine runs %s light, and takes %s"), link->duty + 1, km,
              next);
  else
    add_line (text, _ ("Duty %d: the engine then takes %s"), link->duty + 1, next);
}

static void
describe_train (GString *text, const HyScene *scene, int number)
{
  const HyResult *result = scene->result;
  const HyTrain *train = hy_result_train (result, number);
  gboolean inbound = hy_result_train (result, number)->direction == HY_INBOUND;
  g_autoptr (GString) stops = g_string_new (NULL);
  g_autofree char *km = hy_format_km (hy_shown_train_km (result, number));
  g_autofree char *load = hy_train_describe_load (result, number);
  g_autofree char *pin = hy_train_describe_pin (result, number);

  add_line (text, inbound ? _ ("Inbound train %s") : _ ("Outbound train %s"),
            hy_train_label (train));
  add_line (text, "%s", load);
  if (hy_train_n_stops (train) > 0)
    g_string_append_printf (text, " · %s", km);
  if (hy_result_has_sizes (result) && hy_train_fullness (result, number, NULL) != HY_NONE)
    add_value (text, _ ("Full"), hy_train_describe_fullness (result, number));
  for (int k = 0, count = 0; k < hy_train_n_stops (train); k++)
    add_item (stops, &count, plan_label (result, hy_train_stop (train, k)->station));
  add_list (text, _ ("Stops"), stops);
  if (hy_result_is_timed (result))
    add_value (text, inbound ? _ ("Arrival at the hub") : _ ("Departure from the hub"),
               hy_result_format_time (result, hy_train_hub_time (train)));
  add_slack (text, result, number);
  if (hy_result_engines (result) != NULL)
    add_engine (text, result, number);
  if (train->reporting_number != NULL)
    add_value (text, _ ("Id"), g_strdup (train->id));
  if (*pin != '\0')
    add_line (text, "%s", pin);
  if (scene->compared != NULL && hy_route_differs (result, number, scene->compared))
    add_line (text, "%s", _ ("Changed route"));
  add_violations (text, result, number, HY_NONE);
}

static void
describe_stop (GString *text, const HyResult *result, int number, int index)
{
  const HyTrain *train = hy_result_train (result, number);
  const HyCall *stop = hy_train_stop (train, index);
  HySeconds due = hy_result_stop (result, number, index)->due;

  add_line (text, "%s", plan_label (result, stop->station));
  add_line (text,
            hy_result_train (result, number)->direction == HY_INBOUND
                ? ngettext ("Train %s collects %d car", "Train %s collects %d cars", stop->cars)
                : ngettext ("Train %s delivers %d car", "Train %s delivers %d cars", stop->cars),
            hy_train_label (train), stop->cars);
  if (hy_result_is_timed (result)) {
    add_value (text, _ ("Arrival"), hy_result_format_time (result, stop->arrive));
    add_value (text, _ ("Departure"), hy_result_format_time (result, stop->depart));
  }
  if (due < HY_UNLIMITED && hy_result_train (result, number)->direction == HY_OUTBOUND)
    add_value (text, _ ("Due"), hy_result_format_time (result, due));
  add_violations (text, result, number, stop->station);
}

static void
add_traffic (GString *text, const HyScenario *scenario, int index)
{
  g_autofree int *sent = hy_scenario_cars_by_point (scenario, HY_INBOUND);
  g_autofree int *received = hy_scenario_cars_by_point (scenario, HY_OUTBOUND);
  HySeconds due = hy_scenario_due (scenario, index);
  int fed[HY_N_DIRECTIONS] = { 0 };

  for (int p = 0; p < hy_network_n_points (scenario->network); p++)
    if (p != index && hy_scenario_stop_of (scenario, p) == index) {
      fed[HY_INBOUND] += sent[p];
      fed[HY_OUTBOUND] += received[p];
    }
  if (sent[index] > 0) {
    add_line (text, ngettext ("Sends %d car", "Sends %d cars", sent[index]), sent[index]);
    add_value (text, _ ("Ready"), hy_format_clock (hy_scenario_ready (scenario, index)));
  }
  if (received[index] > 0)
    add_line (text, ngettext ("Receives %d car", "Receives %d cars", received[index]),
              received[index]);
  if (received[index] > 0 && due < HY_UNLIMITED)
    add_value (text, _ ("Due"), hy_format_clock (due));
  if (fed[HY_INBOUND] + fed[HY_OUTBOUND] > 0)
    add_line (text, _ ("For the stations served via this one: %d sent, %d received"),
              fed[HY_INBOUND], fed[HY_OUTBOUND]);
}

static void
add_lit_trains (GString *text, const HyScene *scene, HyPick pick)
{
  g_autoptr (GString) trains = g_string_new (NULL);
  HyFocus focus = { 0 };

  hy_focus_set (&focus, scene, pick);
  for (int t = 0, count = 0; scene->result != NULL && t < hy_result_n_trains (scene->result); t++)
    if (focus.trains[t] == HY_LIT)
      add_item (trains, &count, hy_result_train_label (scene->result, t));
  hy_focus_clear (&focus);
  add_list (text, _ ("Trains"), trains);
}

static void
describe_point (GString *text, const HyScene *scene, HyPick pick)
{
  const HyNetwork *network = scene->scenario->network;
  const HyPoint *point = hy_network_point (network, pick.index);
  const char *role = point->is_station ? _ ("Station") : _ ("Junction");

  add_line (text, "%s", hy_network_label (network, pick.index));
  add_line (text, "%s · %s", pick.index == scene->scenario->hub ? _ ("Hub") : role, point->id);
  add_traffic (text, scene->scenario, pick.index);
  if (point->served_via != HY_NONE)
    add_line (text, _ ("Served via %s"), hy_network_label (network, point->served_via));
  add_lit_trains (text, scene, pick);
  if (scene->result != NULL && hy_plan_point_of_scene (scene, pick.index) != HY_NONE)
    add_violations (text, scene->result, HY_NONE, hy_plan_point_of_scene (scene, pick.index));
}

static void
describe_track (GString *text, const HyScene *scene, HyPick pick)
{
  const HyNetwork *network = scene->scenario->network;
  const HyTrack *track = hy_network_track (network, pick.index);
  g_autofree char *km = hy_format_km (hy_network_track_length (network, pick.index));

  add_line (text, "%s – %s", hy_network_label (network, track->from),
            hy_network_label (network, track->to));
  add_line (text, "%s · %s", track->closed ? _ ("Closed track") : _ ("Track"), km);
  add_lit_trains (text, scene, pick);
}

static void
describe_transfer (GString *text, const HyResult *result, int index)
{
  const HyTransfer *transfer = hy_yard_transfer (result->yard, index);

  add_line (text, "%s → %s", hy_result_train_label (result, transfer->inbound),
            hy_result_train_label (result, transfer->outbound));
  add_cars (text, transfer->cars);
  for (guint k = 0, listed = 0; result->plan->cars != NULL && k < result->plan->cars->len; k++) {
    const HyCarGroup *group = hy_plan_group (result->plan, k);

    if (group->rides[HY_INBOUND] != transfer->inbound ||
        group->rides[HY_OUTBOUND] != transfer->outbound)
      continue;
    if (listed++ == MAX_LISTED) {
      add_line (text, "…");
      break;
    }
    add_line (text, "%s → %s (%d)", plan_label (result, group->from),
              plan_label (result, group->to), group->cars);
  }
}

static void
describe_phase (GString *text, const HyScene *scene, HyPick pick)
{
  const HyPhase *phase = hy_plan_phase (scene->result->plan, pick.index);
  g_autofree char *start = hy_result_format_time (scene->result, phase->start);
  g_autofree char *end = hy_result_format_time (scene->result, phase->end);

  add_line (text, _ ("Shunting phase %d"), pick.index + 1);
  add_line (text, "%s – %s", start, end);
  add_cars (text, hy_result_phase_cars (scene->result, pick.index));
  add_lit_trains (text, scene, pick);
}

char *
hy_pick_describe (const HyScene *scene, HyPick pick)
{
  GString *text;

  if (!hy_pick_exists (scene, pick))
    return NULL;
  if (pick.kind == HY_PICK_SHIPMENT)
    return hy_shipment_describe (scene, pick.index);
  if (pick.kind == HY_PICK_MOVE)
    return hy_move_describe (scene->result, pick.index);
  if (pick.kind == HY_PICK_CARS)
    return hy_cars_describe (scene->result, pick.index);
  if (pick.kind == HY_PICK_YARD_TRACK)
    return hy_yard_track_describe (scene, pick.index);
  text = g_string_new (NULL);
  if (pick.kind == HY_PICK_TRAIN)
    describe_train (text, scene, pick.index);
  else if (pick.kind == HY_PICK_STOP)
    describe_stop (text, scene->result, pick.index, pick.stop);
  else if (pick.kind == HY_PICK_POINT)
    describe_point (text, scene, pick);
  else if (pick.kind == HY_PICK_TRACK)
    describe_track (text, scene, pick);
  else if (pick.kind == HY_PICK_TRANSFER)
    describe_transfer (text, scene->result, pick.index);
  else
    describe_phase (text, scene, pick);
  return g_string_free (text, FALSE);
}
