/* A pick's details in words, for tooltips and screen readers. */
#include "draw/focus.h"

#include <glib/gi18n-lib.h>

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

static void
add_clock (GString *text, const char *name, HySeconds time)
{
  g_autofree char *clock = hy_format_clock (time);

  /* Translators: a name such as "Due", and its value. */
  add_line (text, _ ("%s: %s"), name, clock);
}

static void
add_list (GString *text, const char *name, const GString *list)
{
  if (list->len > 0)
    add_line (text, _ ("%s: %s"), name, list->str);
}

/* `point` is the plan's. Either may be HY_NONE for any. */
static void
add_violations (GString *text, const HyPlan *plan, int train, int point)
{
  for (guint k = 0, listed = 0; k < plan->violations->len && listed < MAX_LISTED; k++) {
    const HyViolation *violation = &g_array_index (plan->violations, HyViolation, k);

    if ((train == HY_NONE || violation->train == train) &&
        (point == HY_NONE || violation->point == point)) {
      add_line (text, "%s", violation->message);
      listed++;
    }
  }
}

static const char *
plan_label (const HyPlan *plan, int point)
{
  return hy_network_label (plan->scenario->network, point);
}

static void
describe_train (GString *text, const HyScene *scene, int number)
{
  const HyPlan *plan = scene->plan;
  const HyTrain *train = hy_plan_train (plan, number);
  gboolean inbound = hy_plan_train_direction (plan, number) == HY_INBOUND;
  g_autoptr (GString) stops = g_string_new (NULL);
  g_autofree char *km = hy_format_km (train->km);

  add_line (text, inbound ? _ ("Inbound train %s") : _ ("Outbound train %s"), train->id);
  add_cars (text, train->cars);
  if (train->stops->len > 0)
    g_string_append_printf (text, " · %s", km);
  for (int k = 0, count = 0; k < (int) train->stops->len; k++)
    add_item (stops, &count, plan_label (plan, hy_train_stop (train, k)->station));
  add_list (text, _ ("Stops"), stops);
  if (hy_plan_is_timed (plan))
    add_clock (text, inbound ? _ ("Arrival at the hub") : _ ("Departure from the hub"),
               train->hub_time);
  if (train->pinned)
    add_line (text, "%s", _ ("Pinned"));
  if (scene->compared != NULL && hy_route_differs (plan, number, scene->compared))
    add_line (text, "%s", _ ("Changed route"));
  add_violations (text, plan, number, HY_NONE);
}

static HySeconds
due_time (const HyScenario *scenario, int point)
{
  HySeconds own = hy_network_point (scenario->network, point)->due;

  return own != HY_NONE ? own : scenario->due;
}

static void
describe_stop (GString *text, const HyPlan *plan, int number, int index)
{
  const HyTrain *train = hy_plan_train (plan, number);
  const HyStop *stop = hy_train_stop (train, index);
  HySeconds due = due_time (plan->scenario, stop->station);

  add_line (text, "%s", plan_label (plan, stop->station));
  add_line (text,
            hy_plan_train_direction (plan, number) == HY_INBOUND
                ? ngettext ("Train %s collects %d car", "Train %s collects %d cars", stop->cars)
                : ngettext ("Train %s delivers %d car", "Train %s delivers %d cars", stop->cars),
            train->id, stop->cars);
  if (hy_plan_is_timed (plan)) {
    add_clock (text, _ ("Arrival"), stop->arrive);
    add_clock (text, _ ("Departure"), stop->depart);
  }
  if (due < HY_UNLIMITED && hy_plan_train_direction (plan, number) == HY_OUTBOUND)
    add_clock (text, _ ("Due"), due);
  add_violations (text, plan, number, stop->station);
}

static void
add_traffic (GString *text, const HyScenario *scenario, int index)
{
  const HyPoint *point = hy_network_point (scenario->network, index);
  HySeconds due = due_time (scenario, index);
  int sent = 0, received = 0;

  for (int k = 0; k < (int) scenario->shipments->len; k++) {
    const HyShipment *shipment = hy_scenario_shipment (scenario, k);

    sent += shipment->from == index ? shipment->cars : 0;
    received += shipment->to == index ? shipment->cars : 0;
  }
  if (sent > 0) {
    add_line (text, ngettext ("Sends %d car", "Sends %d cars", sent), sent);
    add_clock (text, _ ("Ready"), point->ready != HY_NONE ? point->ready : scenario->ready);
  }
  if (received > 0)
    add_line (text, ngettext ("Receives %d car", "Receives %d cars", received), received);
  if (received > 0 && due < HY_UNLIMITED)
    add_clock (text, _ ("Due"), due);
}

static void
add_lit_trains (GString *text, const HyScene *scene, HyPick pick)
{
  g_autoptr (GString) trains = g_string_new (NULL);
  HyFocus focus = { 0 };

  hy_focus_set (&focus, scene, pick);
  for (int t = 0, count = 0; scene->plan != NULL && t < hy_plan_n_trains (scene->plan); t++)
    if (focus.trains[t] == HY_LIT)
      add_item (trains, &count, hy_plan_train (scene->plan, t)->id);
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
  if (scene->plan != NULL && hy_plan_point_of_scene (scene, pick.index) != HY_NONE)
    add_violations (text, scene->plan, HY_NONE, hy_plan_point_of_scene (scene, pick.index));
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
describe_transfer (GString *text, const HyPlan *plan, int index)
{
  const HyTransfer *transfer = hy_yard_transfer (plan->yard, index);

  add_line (text, "%s → %s", hy_plan_train (plan, transfer->inbound)->id,
            hy_plan_train (plan, transfer->outbound)->id);
  add_cars (text, transfer->cars);
  for (guint k = 0, listed = 0; plan->cars != NULL && k < plan->cars->len; k++) {
    const HyCarGroup *group = &g_array_index (plan->cars, HyCarGroup, k);

    if (group->inbound != transfer->inbound || group->outbound != transfer->outbound)
      continue;
    if (listed++ == MAX_LISTED) {
      add_line (text, "…");
      break;
    }
    add_line (text, "%s → %s (%d)", plan_label (plan, group->from), plan_label (plan, group->to),
              group->cars);
  }
}

static void
describe_phase (GString *text, const HyScene *scene, HyPick pick)
{
  const HyPhase *phase = &g_array_index (scene->plan->phases, HyPhase, pick.index);
  g_autofree char *start = hy_format_clock (phase->start);
  g_autofree char *end = hy_format_clock (phase->end);

  add_line (text, _ ("Shunting phase %d"), pick.index + 1);
  add_line (text, "%s – %s", start, end);
  add_cars (text, phase->cars);
  add_lit_trains (text, scene, pick);
}

char *
hy_pick_describe (const HyScene *scene, HyPick pick)
{
  GString *text;

  if (!hy_pick_exists (scene, pick))
    return NULL;
  text = g_string_new (NULL);
  if (pick.kind == HY_PICK_TRAIN)
    describe_train (text, scene, pick.index);
  else if (pick.kind == HY_PICK_STOP)
    describe_stop (text, scene->plan, pick.index, pick.stop);
  else if (pick.kind == HY_PICK_POINT)
    describe_point (text, scene, pick);
  else if (pick.kind == HY_PICK_TRACK)
    describe_track (text, scene, pick);
  else if (pick.kind == HY_PICK_TRANSFER)
    describe_transfer (text, scene->plan, pick.index);
  else
    describe_phase (text, scene, pick);
  return g_string_free (text, FALSE);
}
