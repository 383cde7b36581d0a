/* The tables of a plan. */
#include "app/sheets/sheet.h"

#include <glib/gi18n-lib.h>

#include "model/traffic.h"

static const char *
station_label (const HyPlan *plan, int point)
{
  return hy_network_label (plan->scenario->network, point);
}

static void
add_train (HySheet *sheet, const HyPlan *plan, int number)
{
  hy_sheet_add_cell (sheet, g_strdup (number != HY_NONE ? hy_plan_train (plan, number)->id : ""),
                     number);
}

static HyCell *
add_time (HySheet *sheet, const HyPlan *plan, HySeconds time)
{
  return hy_sheet_add_clock (sheet, hy_plan_is_timed (plan) ? time : HY_NONE);
}

static HySeconds
hub_time (const HyPlan *plan, int number)
{
  return number != HY_NONE ? hy_plan_train (plan, number)->hub_time : HY_NONE;
}

static void
append_item (GString *list, const char *separator, const char *item)
{
  if (list->len > 0)
    g_string_append (list, separator);
  g_string_append (list, item);
}

/* NULL for a yard file, and for a night that has no hub. */
static HyTraffic *
traffic_of (const HyPlan *plan)
{
  return plan != NULL && plan->scenario->hub != HY_NONE ? hy_traffic_new (plan->scenario) : NULL;
}

static const HySheetColumn train_columns[] = {
  { N_ ("Train"), HY_CELLS_TRAIN },   { N_ ("Stops"), HY_CELLS_LONG_TEXT },
  { N_ ("Cars"), HY_CELLS_NUMBER },   { N_ ("Distance"), HY_CELLS_NUMBER },
  { N_ ("Starts"), HY_CELLS_NUMBER }, { N_ ("Ends"), HY_CELLS_NUMBER },
  { N_ ("Pinned"), HY_CELLS_TEXT },   { NULL },
};

static void
fill_trains (HySheet *sheet, const HyScene *scene)
{
  const HyPlan *plan = scene->plan;

  for (int number = 0; plan != NULL && number < hy_plan_n_trains (plan); number++) {
    const HyTrain *train = hy_plan_train (plan, number);
    gboolean inbound = hy_plan_train_direction (plan, number) == HY_INBOUND;
    int n_stops = (int) train->stops->len;
    HySeconds first = n_stops > 0 ? hy_train_stop (train, 0)->arrive : HY_NONE;
    HySeconds last = n_stops > 0 ? hy_train_stop (train, n_stops - 1)->depart : HY_NONE;
    GString *stops = g_string_new (NULL);

    for (int k = 0; k < n_stops; k++)
      append_item (stops, " → ", station_label (plan, hy_train_stop (train, k)->station));
    hy_sheet_add_row (sheet, (HyPick){ HY_PICK_TRAIN, number }, number);
    add_train (sheet, plan, number);
    hy_sheet_add_cell (sheet, g_string_free (stops, FALSE), HY_NONE);
    hy_sheet_add_count (sheet, train->cars);
    hy_sheet_add_cell (sheet, n_stops > 0 ? hy_format_km (train->km) : g_strdup (""), train->km);
    add_time (sheet, plan, inbound ? first : train->hub_time);
    add_time (sheet, plan, inbound ? train->hub_time : last);
    hy_sheet_add_text (sheet, train->pinned ? _ ("Pinned") : "");
  }
}

static const HySheetColumn stop_columns[] = {
  { N_ ("Train"), HY_CELLS_TRAIN },    { N_ ("Station"), HY_CELLS_NAME },
  { N_ ("Arrives"), HY_CELLS_NUMBER }, { N_ ("Departs"), HY_CELLS_NUMBER },
  { N_ ("Cars"), HY_CELLS_NUMBER },    { N_ ("On board"), HY_CELLS_NUMBER },
  { N_ ("Due"), HY_CELLS_NUMBER },     { NULL },
};

static void
add_due (HySheet *sheet, const HyPlan *plan, HySeconds due, HySeconds delivered)
{
  hy_sheet_add_clock (sheet, due)->urgent = hy_plan_is_timed (plan) && delivered > due;
}

static void
add_change (HySheet *sheet, int cars)
{
  hy_sheet_add_cell (sheet, g_strdup_printf ("%s%d", cars < 0 ? "−" : "+", ABS (cars)), cars);
}

static void
add_hub_call (HySheet *sheet, const HyPlan *plan, int number)
{
  const HyTrain *train = hy_plan_train (plan, number);
  gboolean inbound = hy_plan_train_direction (plan, number) == HY_INBOUND;

  hy_sheet_add_row (sheet, (HyPick){ HY_PICK_TRAIN, number }, number);
  add_train (sheet, plan, number);
  hy_sheet_add_text (sheet, station_label (plan, plan->scenario->hub))->faint = TRUE;
  add_time (sheet, plan, inbound ? train->hub_time : HY_NONE);
  add_time (sheet, plan, inbound ? HY_NONE : train->hub_time);
  add_change (sheet, inbound ? -train->cars : train->cars);
  hy_sheet_add_count (sheet, inbound ? 0 : train->cars);
  hy_sheet_add_clock (sheet, HY_NONE);
}

static void
fill_stops (HySheet *sheet, const HyScene *scene)
{
  const HyPlan *plan = scene->plan;
  g_autoptr (HyTraffic) traffic = traffic_of (plan);

  for (int number = 0; traffic != NULL && number < hy_plan_n_trains (plan); number++) {
    const HyTrain *train = hy_plan_train (plan, number);
    gboolean inbound = hy_plan_train_direction (plan, number) == HY_INBOUND;
    int on_board = inbound ? 0 : train->cars;

    if (!inbound)
      add_hub_call (sheet, plan, number);
    for (int k = 0; k < (int) train->stops->len; k++) {
      const HyStop *stop = hy_train_stop (train, k);
      int change = inbound ? stop->cars : -stop->cars;

      on_board += change;
      hy_sheet_add_row (sheet, (HyPick){ HY_PICK_STOP, number, k }, number);
      add_train (sheet, plan, number);
      hy_sheet_add_text (sheet, station_label (plan, stop->station));
      add_time (sheet, plan, stop->arrive);
      add_time (sheet, plan, stop->depart);
      add_change (sheet, change);
      hy_sheet_add_count (sheet, on_board);
      add_due (sheet, plan, inbound ? HY_UNLIMITED : traffic->due[stop->station], stop->depart);
    }
    if (inbound)
      add_hub_call (sheet, plan, number);
  }
}

static const HySheetColumn journey_columns[] = {
  { N_ ("From"), HY_CELLS_NAME },        { N_ ("To"), HY_CELLS_NAME },
  { N_ ("Cars"), HY_CELLS_NUMBER },      { N_ ("Collected"), HY_CELLS_NUMBER },
  { N_ ("Inbound"), HY_CELLS_TRAIN },    { N_ ("Into yard"), HY_CELLS_NUMBER },
  { N_ ("Outbound"), HY_CELLS_TRAIN },   { N_ ("Out of yard"), HY_CELLS_NUMBER },
  { N_ ("Delivered"), HY_CELLS_NUMBER }, { NULL },
};

/* When the train has finished its call for this station's cars, or HY_NONE. */
static HySeconds
call_ends (const HyPlan *plan, int number, int station)
{
  const HyTrain *train = number != HY_NONE ? hy_plan_train (plan, number) : NULL;
  int served_at = hy_scenario_stop_of (plan->scenario, station);

  for (guint k = 0; train != NULL && k < train->stops->len; k++)
    if (hy_train_stop (train, k)->station == served_at)
      return hy_train_stop (train, k)->depart;
  return HY_NONE;
}

static HyPick
pick_of_cars (const HyPlan *plan, const HyCarGroup *group)
{
  if (group->inbound == HY_NONE || group->outbound == HY_NONE)
    return (HyPick){ HY_PICK_TRAIN, MAX (group->inbound, group->outbound) };
  for (int k = 0; plan->yard != NULL && k < (int) plan->yard->transfers->len; k++) {
    const HyTransfer *transfer = hy_yard_transfer (plan->yard, k);

    if (transfer->inbound == group->inbound && transfer->outbound == group->outbound)
      return (HyPick){ HY_PICK_TRANSFER, k };
  }
  return HY_NO_PICK;
}

static void
fill_journeys (HySheet *sheet, const HyScene *scene)
{
  const HyPlan *plan = scene->plan;
  g_autoptr (HyTraffic) traffic = traffic_of (plan);

  for (int k = 0; traffic != NULL && plan->cars != NULL && k < (int) plan->cars->len; k++) {
    const HyCarGroup *group = &g_array_index (plan->cars, HyCarGroup, k);
    HySeconds delivered = group->outbound != HY_NONE ? call_ends (plan, group->outbound, group->to)
                                                     : hub_time (plan, group->inbound);

    hy_sheet_add_row (sheet, pick_of_cars (plan, group), k);
    hy_sheet_add_text (sheet, station_label (plan, group->from));
    hy_sheet_add_text (sheet, station_label (plan, group->to));
    hy_sheet_add_count (sheet, group->cars);
    add_time (sheet, plan, call_ends (plan, group->inbound, group->from));
    add_train (sheet, plan, group->inbound);
    add_time (sheet, plan, hub_time (plan, group->inbound));
    add_train (sheet, plan, group->outbound);
    add_time (sheet, plan, hub_time (plan, group->outbound));
    add_time (sheet, plan, delivered)->urgent =
        delivered > traffic->due[hy_scenario_stop_of (plan->scenario, group->to)];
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
list_origins (const HyPlan *plan, const GPtrArray *groups, int inbound, int *total)
{
  GString *list = g_string_new (NULL);

  *total = 0;
  for (guint k = 0; k < groups->len; k++) {
    const HyCarGroup *group = groups->pdata[k];
    gboolean is_first = group->inbound == inbound;
    int cars = 0;

    for (guint j = 0; is_first && j < groups->len; j++) {
      const HyCarGroup *other = groups->pdata[j];

      if (other->inbound == inbound && other->from == group->from) {
        is_first = j >= k;
        cars += other->cars;
      }
    }
    if (is_first) {
      append_item (list, ", ", station_label (plan, group->from));
      g_string_append_printf (list, " (%d)", cars);
      *total += cars;
    }
  }
  return g_string_free (list, FALSE);
}

static void
add_connection (HySheet *sheet, const HyPlan *plan, HyPick pick, HyTransfer transfer,
                const GPtrArray *groups)
{
  int listed;
  g_autofree char *origins = list_origins (plan, groups, transfer.inbound, &listed);

  if (MAX (transfer.cars, listed) == 0)
    return;
  hy_sheet_add_row (sheet, pick, pick.index);
  add_train (sheet, plan, transfer.outbound);
  add_train (sheet, plan, transfer.inbound);
  hy_sheet_add_count (sheet, MAX (transfer.cars, listed));
  hy_sheet_add_text (sheet, origins);
  add_time (sheet, plan, hub_time (plan, transfer.inbound));
  add_time (sheet, plan, hub_time (plan, transfer.outbound));
}

static void
fill_connections (HySheet *sheet, const HyScene *scene)
{
  const HyPlan *plan = scene->plan;

  if (plan == NULL || plan->yard == NULL)
    return;
  for (int outbound = plan->yard->n_inbound; outbound < hy_plan_n_trains (plan); outbound++) {
    g_autoptr (GPtrArray) groups = g_ptr_array_new ();

    for (guint k = 0; plan->cars != NULL && k < plan->cars->len; k++)
      if (g_array_index (plan->cars, HyCarGroup, k).outbound == outbound)
        g_ptr_array_add (groups, &g_array_index (plan->cars, HyCarGroup, k));
    for (int k = 0; k < (int) plan->yard->transfers->len; k++)
      if (hy_yard_transfer (plan->yard, k)->outbound == outbound)
        add_connection (sheet, plan, (HyPick){ HY_PICK_TRANSFER, k },
                        *hy_yard_transfer (plan->yard, k), groups);
    /* The hub's own cars come with no train. */
    add_connection (sheet, plan, (HyPick){ HY_PICK_TRAIN, outbound },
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
  const HyPlan *plan = scene->plan;
  g_autofree HySeconds *times = NULL;
  g_autofree int *by_time = NULL, *occupancy = NULL, *cuts = NULL, *place = NULL;
  const GArray *order;
  int n;

  if (plan == NULL || plan->yard == NULL || !hy_plan_is_timed (plan))
    return;
  n = hy_plan_n_trains (plan);
  times = hy_plan_hub_times (plan);
  by_time = hy_yard_order_by_time (plan->yard, times);
  occupancy = g_new0 (int, n + 1);
  cuts = g_new0 (int, n + 1);
  place = g_new0 (int, n + 1);
  hy_yard_cut_width (plan->yard, by_time, occupancy);
  order = hy_status_has_solution (plan->sequence.status) ? plan->sequence.order : NULL;
  if (order != NULL)
    hy_yard_cut_width (plan->yard, (const int *) order->data, cuts);
  for (int k = 0; order != NULL && k < n; k++)
    place[g_array_index (order, int, k)] = k;
  for (int k = 0; k < n; k++) {
    int number = by_time[k];

    hy_sheet_add_row (sheet, (HyPick){ HY_PICK_TRAIN, number }, number);
    add_train (sheet, plan, number);
    hy_sheet_add_text (sheet, number < plan->yard->n_inbound ? _ ("Inbound") : _ ("Outbound"));
    hy_sheet_add_clock (sheet, times[number]);
    hy_sheet_add_count (sheet, occupancy[k])->urgent =
        occupancy[k] > plan->scenario->yard_rules.capacity;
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
  const HyPlan *plan = scene->plan;

  for (int k = 0; plan != NULL && plan->phases != NULL && k < (int) plan->phases->len; k++) {
    const HyPhase *phase = &g_array_index (plan->phases, HyPhase, k);
    GString *trains = g_string_new (NULL);

    for (guint t = 0; t < phase->trains->len; t++)
      append_item (trains, ", ", hy_plan_train (plan, g_array_index (phase->trains, int, t))->id);
    hy_sheet_add_row (sheet, (HyPick){ HY_PICK_PHASE, k }, k);
    hy_sheet_add_count (sheet, k + 1);
    hy_sheet_add_clock (sheet, phase->start);
    hy_sheet_add_clock (sheet, phase->end);
    hy_sheet_add_count (sheet, phase->cars);
    hy_sheet_add_cell (sheet, g_string_free (trains, FALSE), HY_NONE);
  }
}

const HySheetType *
hy_plan_sheets (void)
{
  static const char unsolved[] = N_ ("Solve the night to fill this table.");
  static const HySheetType sheets[] = {
    { "trains", N_ ("Trains"), train_columns, fill_trains, unsolved },
    { "stops", N_ ("Stops"), stop_columns, fill_stops, unsolved },
    { "journeys", N_ ("Journeys"), journey_columns, fill_journeys, unsolved },
    { "connections", N_ ("Connections"), connection_columns, fill_connections, unsolved },
    { "yard", N_ ("Yard"), order_columns, fill_order, unsolved },
    { "phases", N_ ("Phases"), phase_columns, fill_phases, unsolved },
    { NULL },
  };

  return sheets;
}
