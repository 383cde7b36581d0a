#include "io/export/csv.h"

#include <glib/gi18n-lib.h>
#include <locale.h>
#include <math.h>

#include "evaluate/engines.h"
#include "io/error.h"
#include "io/export/csv-writer.h"
#include "io/text.h"

typedef struct {
  HyCsv csv;
  const HyResult *result;
} Sheet;

HyCsvDialect
hy_csv_dialect_for_locale (void)
{
  return localeconv ()->decimal_point[0] == ',' ? HY_CSV_SEMICOLON : HY_CSV_COMMA;
}

static void
end_cell (Sheet *sheet)
{
  hy_csv_end_cell (&sheet->csv);
}

static void
end_row (Sheet *sheet)
{
  hy_csv_end_row (&sheet->csv);
}

static void
add_text (Sheet *sheet, const char *text)
{
  hy_csv_text (&sheet->csv, text);
}

static void
add_number (Sheet *sheet, double number)
{
  hy_csv_number (&sheet->csv, number);
}

/* A time of the plan is HY_NONE unless the plan is timed. */
static HySeconds
planned (const Sheet *sheet, HySeconds time)
{
  return hy_result_is_timed (sheet->result) ? time : HY_NONE;
}

/* Empty for HY_NONE and HY_UNLIMITED. */
static void
add_clock (Sheet *sheet, HySeconds time)
{
  if (time != HY_NONE && time != HY_UNLIMITED) {
    HySeconds clock = hy_time_of_day (time);

    hy_append_time (sheet->csv.text, clock);
    if (clock % HY_MINUTE == 0)
      g_string_append (sheet->csv.text, ":00");
  }
  end_cell (sheet);
}

/* The day of such a time: 0 for the one on which the night starts. */
static void
add_day (Sheet *sheet, HySeconds time)
{
  if (time != HY_NONE && time != HY_UNLIMITED)
    add_number (sheet, hy_day_of (time));
  else
    end_cell (sheet);
}

/* Two cells: the id and the name. */
static void
add_station (Sheet *sheet, int point)
{
  const HyNetwork *network = sheet->result->scenario->network;

  add_text (sheet, point != HY_NONE ? hy_network_point (network, point)->id : "");
  add_text (sheet, point != HY_NONE ? hy_network_label (network, point) : "");
}

/* The headers are for programs too, so they are not translated. */
static Sheet
start_sheet (const HyResult *result, HyCsvDialect dialect, const char *headers)
{
  Sheet sheet = { hy_csv_start_file (dialect), result };
  g_auto (GStrv) names = g_strsplit (headers, " ", -1);

  for (int k = 0; names[k] != NULL; k++)
    add_text (&sheet, names[k]);
  end_row (&sheet);
  return sheet;
}

/* Empty for HY_NONE, too. */
static void
add_reporting_number (Sheet *sheet, int train)
{
  const char *number =
      train != HY_NONE ? hy_result_train (sheet->result, train)->reporting_number : NULL;

  add_text (sheet, number != NULL ? number : "");
}

static void
add_run (Sheet *sheet, int number)
{
  const HyTrain *train = hy_result_train (sheet->result, number);
  const HyTrainRun *run = hy_result_run (sheet->result, number);

  for (int k = 0; k < (int) train->calls->len; k++) {
    const HyCall *call = hy_train_call (train, k);
    gboolean at_hub = call == hy_train_hub_call (train);
    HySeconds arrive =
        at_hub && train->direction == HY_OUTBOUND ? HY_NONE : planned (sheet, call->arrive);
    HySeconds depart =
        at_hub && train->direction == HY_INBOUND ? HY_NONE : planned (sheet, call->depart);

    add_text (sheet, train->id);
    add_text (sheet, hy_direction_keyword (train->direction));
    add_station (sheet, call->station);
    add_clock (sheet, arrive);
    add_clock (sheet, depart);
    add_number (sheet, at_hub ? run->load.cars : call->cars);
    add_number (sheet, hy_metres_to_km (run->calls[k].km));
    add_day (sheet, arrive);
    add_day (sheet, depart);
    add_reporting_number (sheet, number);
    end_row (sheet);
  }
}

GBytes *
hy_timetable_to_csv (const HyResult *result, HyCsvDialect dialect)
{
  Sheet sheet = start_sheet (
      result, dialect,
      "train direction station name arrive depart cars km arrive_day depart_day number");

  for (int t = 0; t < hy_result_n_trains (result); t++)
    add_run (&sheet, t);
  return g_string_free_to_bytes (sheet.csv.text);
}

/* Five cells; empty for NULL. */
static void
add_shipment (Sheet *sheet, const HyShipment *shipment)
{
  const HyScenario *scenario = sheet->result->scenario;
  HySeconds ready = HY_NONE, due = HY_NONE;

  add_text (sheet, shipment != NULL && shipment->id != NULL ? shipment->id : "");
  if (shipment != NULL) {
    HyLoad car = hy_scenario_car (scenario, shipment);

    add_number (sheet, (double) car.millimetres / HY_THOUSANDTHS);
    add_number (sheet, (double) car.kilograms / HY_THOUSANDTHS);
    ready =
        shipment->ready != HY_NONE ? shipment->ready : hy_scenario_ready (scenario, shipment->from);
    due = shipment->due != HY_NONE ? shipment->due : hy_scenario_due (scenario, shipment->to);
  } else {
    end_cell (sheet);
    end_cell (sheet);
  }
  add_clock (sheet, ready);
  add_clock (sheet, due);
}

static void
add_group (Sheet *sheet, const HyCarGroup *group)
{
  const HyScenario *scenario = sheet->result->scenario;
  HySeconds at_hub[HY_N_DIRECTIONS];

  add_station (sheet, group->from);
  add_station (sheet, group->to);
  add_number (sheet, group->cars);
  for (int d = 0; d < HY_N_DIRECTIONS; d++) {
    const HyTrain *train =
        group->rides[d] != HY_NONE ? hy_result_train (sheet->result, group->rides[d]) : NULL;

    at_hub[d] = train != NULL ? planned (sheet, hy_train_hub_time (train)) : HY_NONE;
    add_text (sheet, train != NULL ? train->id : "");
    add_clock (sheet, at_hub[d]);
  }
  add_shipment (sheet, group->shipment != HY_NONE ? hy_scenario_shipment (scenario, group->shipment)
                                                  : NULL);
  add_day (sheet, at_hub[HY_INBOUND]);
  add_day (sheet, at_hub[HY_OUTBOUND]);
  add_reporting_number (sheet, group->rides[HY_INBOUND]);
  add_reporting_number (sheet, group->rides[HY_OUTBOUND]);
  end_row (sheet);
}

GBytes *
hy_car_list_to_csv (const HyResult *result, HyCsvDialect dialect)
{
  const HyYard *given = result->scenario->yard;
  Sheet sheet =
      start_sheet (result, dialect,
                   "from from_name to to_name cars inbound hub_arrive outbound hub_depart "
                   "id car_metres car_tonnes ready due hub_arrive_day hub_depart_day "
                   "inbound_number outbound_number");

  for (guint k = 0; result->plan->cars != NULL && k < result->plan->cars->len; k++)
    add_group (&sheet, hy_plan_group (result->plan, k));
  for (guint k = 0; given != NULL && k < given->transfers->len; k++) {
    const HyTransfer *transfer = hy_yard_transfer (given, k);

    add_group (
        &sheet,
        &(HyCarGroup){
            HY_NONE, HY_NONE, transfer->cars, { transfer->inbound, transfer->outbound }, HY_NONE });
  }
  return g_string_free_to_bytes (sheet.csv.text);
}

static void
add_roll (Sheet *sheet, int index, const HyRoll *roll)
{
  const HyResult *result = sheet->result;
  const HyMove *move = hy_moves_at (result->plan->moves, index);
  const HySortingGroup *group = &result->sorting->groups[roll->group];
  const HyCarGroup *cars =
      result->plan->cars != NULL ? hy_plan_group (result->plan, roll->group) : NULL;
  int track = hy_replay_fill (result->replay, roll->fill)->track;

  add_number (sheet, index + 1);
  add_text (sheet, hy_move_keyword (move->kind));
  add_clock (sheet, move->start);
  add_clock (sheet, result->replay->moves[index].end);
  if (move->kind == HY_MOVE_HUMP)
    end_cell (sheet);
  else
    add_number (sheet, move->kind == HY_MOVE_PULL ? move->track : track);
  if (move->kind == HY_MOVE_FORM)
    end_cell (sheet);
  else
    add_number (sheet, track);
  add_number (sheet, roll->cars);
  add_text (sheet, hy_result_train (result, group->inbound)->id);
  add_text (sheet, hy_result_train (result, group->outbound)->id);
  add_number (sheet, group->block);
  add_number (sheet, roll->group);
  add_station (sheet, cars != NULL ? cars->from : HY_NONE);
  add_station (sheet, cars != NULL ? cars->to : HY_NONE);
  add_day (sheet, move->start);
  add_reporting_number (sheet, group->inbound);
  add_reporting_number (sheet, group->outbound);
  end_row (sheet);
}

GBytes *
hy_moves_to_csv (const HyResult *result, HyCsvDialect dialect)
{
  const HyReplay *replay = result->replay;
  Sheet sheet = start_sheet (
      result, dialect,
      "move kind start end from_track to_track cars inbound outbound block group from from_name to to_name start_day inbound_number outbound_number");

  for (int m = 0; replay != NULL && m < replay->n_moves; m++) {
    g_autoptr (GArray) taken = hy_replay_list_taken (replay, m);

    for (int k = 0; k < replay->moves[m].n_rolls; k++)
      add_roll (&sheet, m, hy_replay_roll (replay, replay->moves[m].first_roll + k));
    for (guint k = 0; hy_moves_at (result->plan->moves, m)->kind == HY_MOVE_FORM && k < taken->len;
         k++)
      add_roll (&sheet, m, hy_replay_roll (replay, g_array_index (taken, int, k)));
  }
  return g_string_free_to_bytes (sheet.csv.text);
}

GBytes *
hy_engines_to_csv (const HyResult *result, HyCsvDialect dialect, GError **error)
{
  const HyEngines *engines = result != NULL ? hy_result_engines (result) : NULL;
  Sheet sheet;

  if (engines == NULL) {
    g_set_error_literal (
        error, HY_IO_ERROR, HY_IO_ERROR_UNSUPPORTED,
        _ ("Engines’ duties need a solved whole night with trains. A yard file or routes alone have none."));
    return NULL;
  }
  sheet = start_sheet (
      result, dialect,
      "duty train from from_name start to to_name end km "
      "light_km light_minutes next_train next_night start_day end_day number next_number");
  for (int k = 0; k < hy_result_n_trains (result); k++) {
    const HyEngineLink *link = &engines->links[engines->order[k]];
    const HyTrain *train = hy_result_train (result, engines->order[k]);
    const HyCall *first = hy_train_call (train, 0), *last = hy_train_last_call (train);

    add_number (&sheet, link->duty + 1);
    add_text (&sheet, train->id);
    add_station (&sheet, first->station);
    add_clock (&sheet, first->arrive);
    add_station (&sheet, last->station);
    add_clock (&sheet, last->depart);
    add_number (&sheet, hy_metres_to_km (hy_result_run (result, engines->order[k])->km));
    add_number (&sheet, hy_metres_to_km (link->light));
    add_number (&sheet, ceil (hy_seconds_to_minutes (link->light_time)));
    add_text (&sheet, hy_result_train (result, link->next)->id);
    add_number (&sheet, link->nights);
    add_day (&sheet, first->arrive);
    add_day (&sheet, last->depart);
    add_reporting_number (&sheet, engines->order[k]);
    add_reporting_number (&sheet, link->next);
    end_row (&sheet);
  }
  return g_string_free_to_bytes (sheet.csv.text);
}

GBytes *
hy_csv_mark_stale (GBytes *table, HyCsvDialect dialect)
{
  g_autoptr (GBytes) taken = table;
  gsize size;
  const char *old = g_bytes_get_data (taken, &size);
  HyCsv csv = hy_csv_start_file (dialect);
  gboolean is_quoted = FALSE;
  const char *mark = HY_CSV_STALE_COLUMN;

  for (gsize k = csv.text->len; k < size; k++) {
    is_quoted ^= old[k] == '"';
    if (old[k] == '\r' && !is_quoted) {
      g_string_append_printf (csv.text, "%c%s", csv.separator, mark);
      mark = "true";
    }
    g_string_append_c (csv.text, old[k]);
  }
  return g_string_free_to_bytes (csv.text);
}
