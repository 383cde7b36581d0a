/* The tables of a plan. */
#include "present/sheet.h"

#include <glib/gi18n-lib.h>

#include "evaluate/slack.h"
#include "present/changes-text.h"
#include "present/duties.h"
#include "present/journey.h"
#include "present/shown.h"
#include "present/trains.h"

static const char *
station_label (const HyResult *result, int point)
{
  return hy_network_label (result->scenario->network, point);
}

static void
add_train (HySheet *sheet, const HyResult *result, int number)
{
  hy_sheet_add_cell (
      sheet, g_strdup (number != HY_NONE ? hy_result_train_label (result, number) : ""), number);
}

static HyCell *
add_time (HySheet *sheet, const HyResult *result, HySeconds time)
{
  return hy_sheet_add_time (sheet, result, hy_result_is_timed (result) ? time : HY_NONE);
}

static HySeconds
hub_time (const HyResult *result, int number)
{
  return number != HY_NONE ? hy_train_hub_time (hy_result_train (result, number)) : HY_NONE;
}

static void
append_item (GString *list, const char *separator, const char *item)
{
  if (list->len > 0)
    g_string_append (list, separator);
  g_string_append (list, item);
}

static const HySheetColumn train_columns[] = {
  { N_ ("Train"), HY_CELLS_TRAIN },
  { N_ ("Stops"), HY_CELLS_LONG_TEXT },
  { N_ ("Cars"), HY_CELLS_NUMBER },
  { N_ ("Length"), HY_CELLS_NUMBER, NULL, N_ ("m"), HY_THOUSANDTHS },
  { N_ ("Weight"), HY_CELLS_NUMBER, NULL, N_ ("t"), HY_THOUSANDTHS },
  { N_ ("Full"), HY_CELLS_NUMBER, NULL, "%", 1 },
  { N_ ("Distance"), HY_CELLS_NUMBER, NULL, N_ ("km"), HY_KM },
  { N_ ("Starts"), HY_CELLS_NUMBER },
  { N_ ("Ends"), HY_CELLS_NUMBER },
  { N_ ("Slack"), HY_CELLS_NUMBER, NULL, N_ ("min"), HY_MINUTE },
  { N_ ("Pinned"), HY_CELLS_TEXT },
  { NULL },
};

static void
add_load (HySheet *sheet, const HyResult *result, int number)
{
  HyLoad load = hy_result_run (result, number)->load;
  int fullness = hy_train_fullness (result, number, NULL);

  hy_sheet_add_count (sheet, load.cars);
  for (HyMeasure m = HY_BY_METRES; m <= HY_BY_TONNES; m++)
    hy_sheet_add_cell (sheet,
                       result->traffic != NULL ? hy_train_format_load (result, number, m, FALSE)
                                               : g_strdup (""),
                       m == HY_BY_METRES ? load.millimetres : load.kilograms)
        ->faint = !hy_result_has_sizes (result);
  hy_sheet_add_cell (sheet, hy_train_describe_fullness (result, number), fullness)->urgent =
      fullness > 100;
}

static void
fill_trains (HySheet *sheet, const HyScene *scene)
{
  const HyResult *result = scene->result;

  for (int number = 0; result != NULL && number < hy_result_n_trains (result); number++) {
    const HyTrain *train = hy_result_train (result, number);
    gboolean inbound = hy_result_train (result, number)->direction == HY_INBOUND;
    int n_stops = hy_train_n_stops (train);
    HySeconds first = n_stops > 0 ? hy_train_stop (train, 0)->arrive : HY_NONE;
    HySeconds last = n_stops > 0 ? hy_train_stop (train, n_stops - 1)->depart : HY_NONE;
    HySeconds slack = hy_train_slack (result, number);
    HyMetres km = hy_shown_train_km (result, number);
    GString *stops = g_string_new (NULL);

    for (int k = 0; k < n_stops; k++)
      append_item (stops, " → ", station_label (result, hy_train_stop (train, k)->station));
    hy_sheet_add_row (sheet, (HyPick){ HY_PICK_TRAIN, number }, number);
    add_train (sheet, result, number);
    hy_sheet_add_cell (sheet, g_string_free (stops, FALSE), HY_NONE);
    add_load (sheet, result, number);
    hy_sheet_add_cell (sheet, n_stops > 0 ? hy_format_km (km) : g_strdup (""), km);
    add_time (sheet, result, inbound ? first : hy_train_hub_time (train));
    add_time (sheet, result, inbound ? hy_train_hub_time (train) : last);
    hy_sheet_add_cell (sheet, hy_format_slack (slack), -hy_shown_seconds (-slack))->urgent =
        slack < 0;
    hy_sheet_add_cell (sheet, hy_train_describe_pin (result, number), HY_NONE);
  }
}

static const HySheetColumn stop_columns[] = {
  { N_ ("Train"), HY_CELLS_TRAIN },    { N_ ("Station"), HY_CELLS_NAME },
  { N_ ("Arrives"), HY_CELLS_NUMBER }, { N_ ("Departs"), HY_CELLS_NUMBER },
  { N_ ("Cars"), HY_CELLS_NUMBER },    { N_ ("On board"), HY_CELLS_NUMBER },
  { N_ ("Due"), HY_CELLS_NUMBER },     { NULL },
};

static void
add_due (HySheet *sheet, const HyResult *result, HySeconds due, HySeconds delivered)
{
  hy_sheet_add_time (sheet, result, due)->urgent = hy_result_is_timed (result) && delivered > due;
}

static void
add_change (HySheet *sheet, int cars)
{
  hy_sheet_add_cell (sheet, g_strdup_printf ("%s%d", cars < 0 ? "−" : "+", ABS (cars)), cars);
}

static void
add_hub_call (HySheet *sheet, const HyResult *result, int number)
{
  int cars = hy_result_run (result, number)->load.cars;
  const HyTrain *train = hy_result_train (result, number);
  gboolean inbound = hy_result_train (result, number)->direction == HY_INBOUND;

  hy_sheet_add_row (sheet, (HyPick){ HY_PICK_TRAIN, number }, number);
  add_train (sheet, result, number);
  hy_sheet_add_text (sheet, station_label (result, result->scenario->hub))->faint = TRUE;
  add_time (sheet, result, inbound ? hy_train_hub_time (train) : HY_NONE);
  add_time (sheet, result, inbound ? HY_NONE : hy_train_hub_time (train));
  add_change (sheet, inbound ? -cars : cars);
  hy_sheet_add_count (sheet, inbound ? 0 : cars);
  hy_sheet_add_time (sheet, result, HY_NONE);
}

static void
fill_stops (HySheet *sheet, const HyScene *scene)
{
  const HyResult *result = scene->result;
  const HyTraffic *traffic = result != NULL ? result->traffic : NULL;

  for (int number = 0; traffic != NULL && number < hy_result_n_trains (result); number++) {
    const HyTrain *train = hy_result_train (result, number);
    gboolean inbound = hy_result_train (result, number)->direction == HY_INBOUND;
    int on_board = inbound ? 0 : hy_result_run (result, number)->load.cars;

    if (!inbound)
      add_hub_call (sheet, result, number);
    for (int k = 0; k < hy_train_n_stops (train); k++) {
      const HyCall *stop = hy_train_stop (train, k);
      int change = inbound ? stop->cars : -stop->cars;

      on_board += change;
      hy_sheet_add_row (sheet, (HyPick){ HY_PICK_STOP, number, k }, number);
      add_train (sheet, result, number);
      hy_sheet_add_text (sheet, station_label (result, stop->station));
      add_time (sheet, result, stop->arrive);
      add_time (sheet, result, stop->depart);
      add_change (sheet, change);
      hy_sheet_add_count (sheet, on_board);
      add_due (sheet, result, hy_result_stop (result, number, k)->due,
               stop->depart - hy_result_stop (result, number, k)->turn);
    }
    if (inbound)
      add_hub_call (sheet, result, number);
  }
}

static const HySheetColumn connection_columns[] = {
  { N_ ("Outbound"), HY_CELLS_TRAIN },
  { N_ ("Inbound"), HY_CELLS_TRAIN },
  { N_ ("Cars"), HY_CELLS_NUMBER },
  { N_ ("From"), HY_CELLS_LONG_TEXT },
  { N_ ("Into yard"), HY_CELLS_NUMBER },
  { N_ ("Out of yard"), HY_CELLS_NUMBER },
  { NULL },
};

/* "Bern (3), Thun (1)": the origins of an outbound train's cars that came with `inbound`. */
static char *
list_origins (const HyResult *result, const GPtrArray *groups, int inbound, int *total)
{
  GString *list = g_string_new (NULL);

  *total = 0;
  for (guint k = 0; k < groups->len; k++) {
    const HyCarGroup *group = groups->pdata[k];
    gboolean is_first = group->rides[HY_INBOUND] == inbound;
    int cars = 0;

    for (guint j = 0; is_first && j < groups->len; j++) {
      const HyCarGroup *other = groups->pdata[j];

      if (other->rides[HY_INBOUND] == inbound && other->from == group->from) {
        is_first = j >= k;
        cars += other->cars;
      }
    }
    if (is_first) {
      append_item (list, ", ", station_label (result, group->from));
      g_string_append_printf (list, " (%d)", cars);
      *total += cars;
    }
  }
  return g_string_free (list, FALSE);
}

static void
add_connection (HySheet *sheet, const HyResult *result, HyPick pick, HyTransfer transfer,
                const GPtrArray *groups)
{
  int listed;
  g_autofree char *origins = list_origins (result, groups, transfer.inbound, &listed);

  if (MAX (transfer.cars, listed) == 0)
    return;
  hy_sheet_add_row (sheet, pick, pick.index);
  add_train (sheet, result, transfer.outbound);
  add_train (sheet, result, transfer.inbound);
  hy_sheet_add_count (sheet, MAX (transfer.cars, listed));
  hy_sheet_add_text (sheet, origins);
  add_time (sheet, result, hub_time (result, transfer.inbound));
  add_time (sheet, result, hub_time (result, transfer.outbound));
}

static void
fill_connections (HySheet *sheet, const HyScene *scene)
{
  const HyResult *result = scene->result;

  if (result == NULL || result->yard == NULL)
    return;
  for (int outbound = result->yard->n_inbound; outbound < hy_result_n_trains (result); outbound++) {
    g_autoptr (GPtrArray) groups = g_ptr_array_new ();

    for (guint k = 0; result->plan->cars != NULL && k < result->plan->cars->len; k++)
      if (hy_plan_group (result->plan, k)->rides[HY_OUTBOUND] == outbound)
        g_ptr_array_add (groups, hy_plan_group (result->plan, k));
    for (int k = 0; k < (int) result->yard->transfers->len; k++)
      if (hy_yard_transfer (result->yard, k)->outbound == outbound)
        add_connection (sheet, result, (HyPick){ HY_PICK_TRANSFER, k },
                        *hy_yard_transfer (result->yard, k), groups);
    /* The hub's own cars come with no train. */
    add_connection (sheet, result, (HyPick){ HY_PICK_TRAIN, outbound },
                    (HyTransfer){ HY_NONE, outbound, 0 }, groups);
  }
}

static const HySheetColumn order_columns[] = {
  { N_ ("Train"), HY_CELLS_TRAIN },
  { N_ ("Direction"), HY_CELLS_NAME },
  { N_ ("At the hub"), HY_CELLS_NUMBER },
  { N_ ("Cars in the yard"), HY_CELLS_NUMBER },
  { N_ ("Place in least cut-width"), HY_CELLS_NUMBER },
  { N_ ("Cut-width there"), HY_CELLS_NUMBER },
  { NULL },
};

static void
fill_order (HySheet *sheet, const HyScene *scene)
{
  const HyResult *result = scene->result;
  g_autofree HySeconds *times = NULL;
  g_autofree int *by_time = NULL, *occupancy = NULL, *cuts = NULL, *place = NULL;
  const GArray *order;
  int n;

  if (result == NULL || result->yard == NULL || !hy_result_is_timed (result))
    return;
  n = hy_result_n_trains (result);
  times = hy_plan_hub_times (result->plan);
  by_time = hy_yard_order_by_time (result->yard, times);
  occupancy = g_new0 (int, n + 1);
  cuts = g_new0 (int, n + 1);
  place = g_new0 (int, n + 1);
  hy_yard_cut_width (result->yard, by_time, occupancy);
  order = hy_status_has_solution (result->claims.sequence.status) ? result->plan->sequence : NULL;
  if (order != NULL)
    hy_yard_cut_width (result->yard, (const int *) order->data, cuts);
  for (int k = 0; order != NULL && k < n; k++)
    place[g_array_index (order, int, k)] = k;
  for (int k = 0; k < n; k++) {
    int number = by_time[k];

    hy_sheet_add_row (sheet, (HyPick){ HY_PICK_TRAIN, number }, number);
    add_train (sheet, result, number);
    hy_sheet_add_text (sheet, number < result->yard->n_inbound ? _ ("Inbound") : _ ("Outbound"));
    hy_sheet_add_time (sheet, result, times[number]);
    hy_sheet_add_count (sheet, occupancy[k])->urgent =
        occupancy[k] > result->scenario->yard_rules.capacity;
    if (order != NULL) {
      hy_sheet_add_count (sheet, place[number] + 1);
      hy_sheet_add_count (sheet, cuts[place[number]]);
    } else {
      hy_sheet_add_text (sheet, "");
      hy_sheet_add_text (sheet, "");
    }
  }
}

static const HySheetColumn phase_columns[] = {
  { N_ ("Phase"), HY_CELLS_NUMBER },     { N_ ("Starts"), HY_CELLS_NUMBER },
  { N_ ("Ends"), HY_CELLS_NUMBER },      { N_ ("Cars"), HY_CELLS_NUMBER },
  { N_ ("Trains"), HY_CELLS_LONG_TEXT }, { NULL },
};

static void
fill_phases (HySheet *sheet, const HyScene *scene)
{
  const HyResult *result = scene->result;

  for (int k = 0;
       result != NULL && result->plan->phases != NULL && k < (int) result->plan->phases->len; k++) {
    const HyPhase *phase = hy_plan_phase (result->plan, k);
    GString *trains = g_string_new (NULL);

    for (guint t = 0; t < phase->trains->len; t++)
      append_item (trains, ", ",
                   hy_result_train_label (result, g_array_index (phase->trains, int, t)));
    hy_sheet_add_row (sheet, (HyPick){ HY_PICK_PHASE, k }, k);
    hy_sheet_add_count (sheet, k + 1);
    hy_sheet_add_time (sheet, result, phase->start);
    hy_sheet_add_time (sheet, result, phase->end);
    hy_sheet_add_count (sheet, hy_result_phase_cars (result, k));
    hy_sheet_add_cell (sheet, g_string_free (trains, FALSE), HY_NONE);
  }
}

const HySheetType *
hy_plan_sheets (void)
{
  static const char unsolved[] = N_ ("Solve the night to fill this table.");
  static const HySheetType sheets[] = {
    { "trains", N_ ("Trains"), train_columns, fill_trains, unsolved, TRUE },
    { "stops", N_ ("Stops"), stop_columns, fill_stops, unsolved, TRUE },
    { "journeys", N_ ("Journeys"), hy_journey_columns, hy_journeys_fill, unsolved, TRUE },
    { "connections", N_ ("Connections"), connection_columns, fill_connections, unsolved, TRUE },
    { "yard", N_ ("Yard"), order_columns, fill_order, unsolved, TRUE },
    { "phases", N_ ("Phases"), phase_columns, fill_phases, unsolved, TRUE },
    { "engines", N_ ("Engines"), hy_duty_columns, hy_fill_duties, unsolved, TRUE },
    { NULL },
  };

  return sheets;
}
