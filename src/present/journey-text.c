/* Journeys in words, and as a table. */
#include "present/journey.h"

#include <glib/gi18n-lib.h>

#include "present/focus.h"

/* More would push the sidebar's fields out of sight; the table has them all. */
#define MAX_DESCRIBED 4

static void add_line (GString *text, const char *format, ...) G_GNUC_PRINTF (2, 3);

static void
add_line (GString *text, const char *format, ...)
{
  va_list arguments;

  g_string_append_c (text, '\n');
  va_start (arguments, format);
  g_string_append_vprintf (text, format, arguments);
  va_end (arguments);
}

/* Starts a line with its time, if the plan has one. */
static void
start_event (GString *text, const HyResult *result, HySeconds time)
{
  g_autofree char *clock = time != HY_NONE ? hy_result_format_time (result, time) : NULL;

  g_string_append_c (text, '\n');
  if (clock != NULL)
    g_string_append_printf (text, "%s  ", clock);
}

static const char *
train_id (const HyResult *result, const HyJourney *journey, HyDirection direction)
{
  return hy_result_train_label (result, journey->trains[direction]);
}

static const char *
stop_label (const HyResult *result, const HyJourney *journey, HyDirection direction)
{
  return hy_network_label (result->scenario->network,
                           hy_car_group_stop (result->scenario,
                                              hy_plan_group (result->plan, journey->group),
                                              direction));
}

static void
describe_yard (GString *text, const HyResult *result, const HyJourney *journey)
{
  const char *hub = hy_network_label (result->scenario->network, result->scenario->hub);

  if (journey->into_yard != HY_NONE) {
    start_event (text, result, journey->into_yard);
    g_string_append_printf (text, _ ("%s reaches %s"), train_id (result, journey, HY_INBOUND), hub);
  }
  if (journey->into_yard != HY_NONE && journey->out_of_yard >= journey->into_yard) {
    g_autofree char *stay = hy_format_duration (hy_shown_seconds (journey->out_of_yard) -
                                                hy_shown_seconds (journey->into_yard));

    add_line (text, _ ("%s in the yard"), stay);
  }
  if (journey->out_of_yard != HY_NONE) {
    start_event (text, result, journey->out_of_yard);
    g_string_append_printf (text, _ ("%s leaves %s"), train_id (result, journey, HY_OUTBOUND), hub);
  }
}

static void
describe_due (GString *text, const HyResult *result, const HyJourney *journey)
{
  g_autofree char *due = NULL, *margin = NULL;

  if (journey->due >= HY_UNLIMITED || journey->delivered == HY_NONE)
    return;
  due = hy_result_format_time (result, journey->due);
  /* Durations are rounded up, which would promise time that is not there. */
  margin = hy_format_duration (hy_journey_is_late (journey)
                                   ? journey->delivered - journey->due
                                   : (journey->due - journey->delivered) / HY_MINUTE * HY_MINUTE);
  add_line (text, hy_journey_is_late (journey) ? _ ("Due %s: %s late") : _ ("Due %s: %s to spare"),
            due, margin);
}

static void
describe_journey (GString *text, const HyResult *result, const HyJourney *journey)
{
  int end = hy_plan_group (result->plan, journey->group)->to;

  if (journey->trains[HY_INBOUND] != HY_NONE) {
    start_event (text, result, journey->collected);
    g_string_append_printf (text, _ ("%s collects at %s"), train_id (result, journey, HY_INBOUND),
                            stop_label (result, journey, HY_INBOUND));
  }
  describe_yard (text, result, journey);
  if (journey->trains[HY_OUTBOUND] != HY_NONE) {
    start_event (text, result,
                 journey->delivered != HY_NONE ? journey->delivered - journey->transfer : HY_NONE);
    g_string_append_printf (text, _ ("%s delivers at %s"), train_id (result, journey, HY_OUTBOUND),
                            stop_label (result, journey, HY_OUTBOUND));
  }
  if (journey->delivered != HY_NONE && hy_scenario_stop_of (result->scenario, end) != end) {
    start_event (text, result, journey->delivered);
    g_string_append_printf (text, _ ("Shunted on to %s"),
                            hy_network_label (result->scenario->network, end));
  }
  describe_due (text, result, journey);
}

static void
describe_journeys (GString *text, const HyScene *scene, int index)
{
  g_autoptr (GArray) journeys = hy_journeys_of_shipment (scene, index);
  int cars = 0;

  for (guint k = 0; k < journeys->len; k++)
    cars += g_array_index (journeys, HyJourney, k).cars;
  if (journeys->len == 0)
    add_line (text, "%s", _ ("No plan carries it yet."));
  else if (scene->result->scenario != scene->scenario)
    add_line (text, "%s", _ ("In the plan that is out of date:"));
  else if (cars > hy_scenario_shipment (scene->scenario, index)->cars)
    add_line (
        text,
        ngettext ("With shipments like it, %d car:", "With shipments like it, %d cars:", cars),
        cars);
  for (guint k = 0; k < MIN (journeys->len, MAX_DESCRIBED); k++) {
    const HyJourney *journey = &g_array_index (journeys, HyJourney, k);

    g_string_append_c (text, '\n');
    if (journeys->len > 1)
      add_line (text, ngettext ("%d car", "%d cars", journey->cars), journey->cars);
    describe_journey (text, scene->result, journey);
  }
  if (journeys->len > MAX_DESCRIBED)
    add_line (text, "…");
}

char *
hy_shipment_describe (const HyScene *scene, int index)
{
  const HyNetwork *network = scene->scenario->network;
  const HyShipment *shipment = hy_scenario_shipment (scene->scenario, index);
  HyLoad load = hy_load_times (hy_scenario_car (scene->scenario, shipment), shipment->cars);
  GString *text = g_string_new (shipment->id != NULL ? shipment->id : _ ("Shipment"));

  add_line (text, "%s → %s", hy_network_label (network, shipment->from),
            hy_network_label (network, shipment->to));
  add_line (text, ngettext ("%d car", "%d cars", shipment->cars), shipment->cars);
  g_string_append_printf (text, " · %.10g %s · %.10g %s",
                          (double) load.millimetres / HY_THOUSANDTHS, _ ("m"),
                          (double) load.kilograms / HY_THOUSANDTHS, _ ("t"));
  if (shipment->cars > 0)
    describe_journeys (text, scene, index);
  return g_string_free (text, FALSE);
}

const HySheetColumn hy_journey_columns[] = {
  { N_ ("From"), HY_CELLS_NAME },        { N_ ("To"), HY_CELLS_NAME },
  { N_ ("Cars"), HY_CELLS_NUMBER },      { N_ ("Collected"), HY_CELLS_NUMBER },
  { N_ ("Inbound"), HY_CELLS_TRAIN },    { N_ ("Into yard"), HY_CELLS_NUMBER },
  { N_ ("Outbound"), HY_CELLS_TRAIN },   { N_ ("Out of yard"), HY_CELLS_NUMBER },
  { N_ ("Delivered"), HY_CELLS_NUMBER }, { N_ ("Due"), HY_CELLS_NUMBER },
  { N_ ("Id"), HY_CELLS_TEXT },          { NULL },
};

/* What stands for the cars in the in-out graph. */
static HyPick
pick_in_graph (const HyResult *result, const int trains[HY_N_DIRECTIONS])
{
  if (trains[HY_INBOUND] == HY_NONE || trains[HY_OUTBOUND] == HY_NONE)
    return (HyPick){ HY_PICK_TRAIN, MAX (trains[HY_INBOUND], trains[HY_OUTBOUND]) };
  return (HyPick){ HY_PICK_TRANSFER,
                   hy_find_transfer (result, trains[HY_INBOUND], trains[HY_OUTBOUND]) };
}

static void
add_train (HySheet *sheet, const HyResult *result, const HyJourney *journey, HyDirection direction)
{
  int train = journey->trains[direction];

  hy_sheet_add_cell (
      sheet, g_strdup (train != HY_NONE ? train_id (result, journey, direction) : ""), train);
}

static void
add_journey (HySheet *sheet, const HyScene *scene, int index)
{
  const HyResult *result = scene->result;
  const HyCarGroup *group = hy_plan_group (result->plan, index);
  HyJourney journey = hy_journey_of_group (result, index);
  HyPick in_graph = pick_in_graph (result, journey.trains), pick = { HY_PICK_SHIPMENT, HY_NONE };
  const char *id = NULL;

  if (group->shipment != HY_NONE) {
    pick.index = hy_shipment_carry_over (result->scenario, group->shipment, scene->scenario);
    id = hy_scenario_shipment (result->scenario, group->shipment)->id;
  }
  hy_sheet_add_row (sheet, pick.index != HY_NONE ? pick : in_graph, index)->whole = in_graph;
  hy_sheet_add_text (sheet, hy_network_label (result->scenario->network, group->from));
  hy_sheet_add_text (sheet, hy_network_label (result->scenario->network, group->to));
  hy_sheet_add_count (sheet, group->cars);
  hy_sheet_add_time (sheet, result, journey.collected);
  add_train (sheet, result, &journey, HY_INBOUND);
  hy_sheet_add_time (sheet, result, journey.into_yard);
  add_train (sheet, result, &journey, HY_OUTBOUND);
  hy_sheet_add_time (sheet, result, journey.out_of_yard);
  hy_sheet_add_time (sheet, result, journey.delivered)->urgent = hy_journey_is_late (&journey);
  hy_sheet_add_time (sheet, result, journey.due);
  hy_sheet_add_text (sheet, id != NULL ? id : "");
}

void
hy_journeys_fill (HySheet *sheet, const HyScene *scene)
{
  const HyResult *result = scene->result;

  for (int k = 0; result != NULL && result->traffic != NULL && result->plan->cars != NULL &&
                  k < (int) result->plan->cars->len;
       k++)
    add_journey (sheet, scene, k);
}
