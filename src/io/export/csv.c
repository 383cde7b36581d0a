#include "io/export/csv.h"

#include <locale.h>
#include <string.h>

#include "io/text.h"

typedef struct {
  GString *text;
  HyCsvDialect dialect;
  const HyPlan *plan;
} Sheet;

HyCsvDialect
hy_csv_dialect_for_locale (void)
{
  return localeconv ()->decimal_point[0] == ',' ? HY_CSV_SEMICOLON : HY_CSV_COMMA;
}

static void
end_cell (Sheet *sheet)
{
  g_string_append_c (sheet->text, sheet->dialect == HY_CSV_COMMA ? ',' : ';');
}

static void
end_row (Sheet *sheet)
{
  g_string_append (g_string_truncate (sheet->text, sheet->text->len - 1), "\r\n");
}

static gboolean
starts_formula (const char *text)
{
  g_autofree char *plain = g_utf8_normalize (text, -1, G_NORMALIZE_NFKC);

  return plain != NULL && hy_trim (plain)[0] != '\0' && strchr ("=+-@", plain[0]) != NULL;
}

/* A spreadsheet that expects the other dialect would split the cell and run the pieces, so each
 * piece is guarded. */
static void
add_text (Sheet *sheet, const char *text)
{
  static const char separators[] = ",;\t\r\n\"";
  gboolean quoted = text[strcspn (text, separators)] != '\0';

  if (quoted)
    g_string_append_c (sheet->text, '"');
  while (*text != '\0') {
    gsize length = strcspn (text, separators);
    g_autofree char *piece = g_strndup (text, length + (text[length] != '\0'));

    if (starts_formula (piece))
      g_string_append_c (sheet->text, '\'');
    g_string_append (sheet->text, piece);
    if (text[length] == '"')
      g_string_append_c (sheet->text, '"');
    text += strlen (piece);
  }
  if (quoted)
    g_string_append_c (sheet->text, '"');
  end_cell (sheet);
}

static void
add_number (Sheet *sheet, double number)
{
  gsize start = sheet->text->len;

  hy_append_number (sheet->text, number);
  if (sheet->dialect == HY_CSV_SEMICOLON)
    g_strdelimit (sheet->text->str + start, ".", ',');
  end_cell (sheet);
}

/* Empty for HY_NONE and in an untimed plan. */
static void
add_clock (Sheet *sheet, HySeconds time)
{
  if (time != HY_NONE && hy_plan_is_timed (sheet->plan)) {
    HySeconds clock = (time % HY_DAY + HY_DAY) % HY_DAY;

    hy_append_time (sheet->text, clock);
    if (clock % HY_MINUTE == 0)
      g_string_append (sheet->text, ":00");
  }
  end_cell (sheet);
}

/* Two cells: the id and the name. */
static void
add_station (Sheet *sheet, int point)
{
  const HyNetwork *network = sheet->plan->scenario->network;

  add_text (sheet, point != HY_NONE ? hy_network_point (network, point)->id : "");
  add_text (sheet, point != HY_NONE ? hy_network_label (network, point) : "");
}

/* The headers are for programs too, so they are not translated. */
static Sheet
start_sheet (const HyPlan *plan, HyCsvDialect dialect, const char *headers)
{
  Sheet sheet = { g_string_new ("\xEF\xBB\xBF"), dialect, plan };
  g_auto (GStrv) names = g_strsplit (headers, " ", -1);

  for (int k = 0; names[k] != NULL; k++)
    add_text (&sheet, names[k]);
  end_row (&sheet);
  return sheet;
}

static void
add_call (Sheet *sheet, int number, const HyStop *call, HyMetres km)
{
  add_text (sheet, hy_plan_train (sheet->plan, number)->id);
  add_text (sheet, hy_direction_keyword (hy_plan_train_direction (sheet->plan, number)));
  add_station (sheet, call->station);
  add_clock (sheet, call->arrive);
  add_clock (sheet, call->depart);
  add_number (sheet, call->cars);
  add_number (sheet, hy_metres_to_km (km));
  end_row (sheet);
}

static void
add_run (Sheet *sheet, int number)
{
  const HyTrain *train = hy_plan_train (sheet->plan, number);
  gboolean inbound = hy_plan_train_direction (sheet->plan, number) == HY_INBOUND;
  HyStop at_hub = { sheet->plan->scenario->hub, train->cars, inbound ? train->hub_time : HY_NONE,
                    inbound ? HY_NONE : train->hub_time };
  HyMetres km = 0;

  if (!inbound)
    add_call (sheet, number, &at_hub, 0);
  for (guint k = 0; k < train->stops->len; k++) {
    const HyStop *stop = hy_train_stop (train, k);

    add_call (sheet, number, stop, inbound ? km : km + stop->leg);
    km += stop->leg;
  }
  if (inbound)
    add_call (sheet, number, &at_hub, km);
}

GBytes *
hy_timetable_to_csv (const HyPlan *plan, HyCsvDialect dialect)
{
  Sheet sheet = start_sheet (plan, dialect, "train direction station name arrive depart cars km");

  for (int t = 0; t < hy_plan_n_trains (plan); t++)
    add_run (&sheet, t);
  return g_string_free_to_bytes (sheet.text);
}

/* Two cells: the id and the time at the hub. */
static void
add_train (Sheet *sheet, int number)
{
  const HyTrain *train = number != HY_NONE ? hy_plan_train (sheet->plan, number) : NULL;

  add_text (sheet, train != NULL ? train->id : "");
  add_clock (sheet, train != NULL ? train->hub_time : HY_NONE);
}

static void
add_group (Sheet *sheet, const HyCarGroup *group)
{
  add_station (sheet, group->from);
  add_station (sheet, group->to);
  add_number (sheet, group->cars);
  add_train (sheet, group->inbound);
  add_train (sheet, group->outbound);
  end_row (sheet);
}

GBytes *
hy_car_list_to_csv (const HyPlan *plan, HyCsvDialect dialect)
{
  const HyYard *given = plan->scenario->yard;
  Sheet sheet = start_sheet (
      plan, dialect, "from from_name to to_name cars inbound hub_arrive outbound hub_depart");

  for (guint k = 0; plan->cars != NULL && k < plan->cars->len; k++)
    add_group (&sheet, &g_array_index (plan->cars, HyCarGroup, k));
  for (guint k = 0; given != NULL && k < given->transfers->len; k++) {
    const HyTransfer *transfer = hy_yard_transfer (given, k);

    add_group (&sheet, &(HyCarGroup){ HY_NONE, HY_NONE, transfer->cars, transfer->inbound,
                                      transfer->outbound });
  }
  return g_string_free_to_bytes (sheet.text);
}
