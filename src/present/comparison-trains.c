/* What became of each train, and of each of its stops. */
#include "present/comparison-sheets.h"

#include <glib/gi18n-lib.h>

/* "a → b"; or one of them, if they are equal or the other is NULL. Takes both. */
static char *
join_sides (char *const texts[HY_N_SIDES])
{
  g_autofree char *before = texts[HY_BEFORE], *after = texts[HY_AFTER];

  if (before != NULL && after != NULL && !g_str_equal (before, after))
    return g_strjoin (" → ", before, after, NULL);
  return g_strdup (after != NULL ? after : before != NULL ? before : "");
}

static void
start_row (HySheet *sheet, const HyComparison *comparison, int index)
{
  const HyTrainPair *pair = hy_changes_pair (comparison->changes, index);
  char *labels[HY_N_SIDES] = { NULL };

  for (int side = 0; side < HY_N_SIDES; side++)
    if (hy_pair_train (pair, side) != HY_NONE)
      labels[side] =
          g_strdup (hy_result_train_label (comparison->results[side], hy_pair_train (pair, side)));
  hy_sheet_add_row (sheet, HY_NO_PICK, index);
  hy_sheet_add_cell (sheet, join_sides (labels), HY_NONE);
}

static void
add_cars (HySheet *sheet, const int cars[HY_N_SIDES])
{
  char *texts[HY_N_SIDES] = { NULL };

  for (int side = 0; side < HY_N_SIDES; side++)
    if (cars[side] != HY_NONE)
      texts[side] = g_strdup_printf ("%d", cars[side]);
  hy_sheet_add_cell (sheet, join_sides (texts), MAX (cars[HY_BEFORE], cars[HY_AFTER]))->faint =
      cars[HY_BEFORE] == cars[HY_AFTER];
}

static void
add_times (HySheet *sheet, const HyComparison *comparison, const HySeconds times[HY_N_SIDES])
{
  char *texts[HY_N_SIDES] = { NULL };

  for (int side = 0; side < HY_N_SIDES; side++)
    if (times[side] != HY_NONE)
      texts[side] = hy_result_format_time (comparison->results[side], times[side]);
  hy_sheet_add_cell (sheet, join_sides (texts), MAX (times[HY_BEFORE], times[HY_AFTER]))->faint =
      times[HY_BEFORE] == times[HY_AFTER];
}

static void
add_shift (HySheet *sheet, const HySeconds times[HY_N_SIDES])
{
  HySeconds shift = hy_shown_seconds (times[HY_AFTER]) - hy_shown_seconds (times[HY_BEFORE]);
  g_autofree char *amount = hy_format_duration (ABS (shift));

  if (times[HY_BEFORE] == HY_NONE || times[HY_AFTER] == HY_NONE || shift == 0)
    hy_sheet_add_cell (sheet, g_strdup (""), 0);
  else
    hy_sheet_add_cell (sheet, g_strconcat (shift > 0 ? "+" : "−", amount, NULL), shift);
}

static const char *
station_label (const HyComparison *comparison, const HyCallPair *calls)
{
  HyWhen side = calls->cars[HY_AFTER] != HY_NONE ? HY_AFTER : HY_BEFORE;

  return calls->station[side] != HY_NONE
             ? hy_network_label (comparison->results[side]->scenario->network, calls->station[side])
             : _ ("Yard");
}

static const char *
name_fate (HyFate fate, const GArray *calls)
{
  static const char *const names[] = {
    [HY_FATE_KEPT] = N_ ("Unchanged"),
    [HY_FATE_MOVED] = N_ ("Other times"),
    [HY_FATE_OTHER_STOPS] = N_ ("Other stops"),
    [HY_FATE_NEW] = N_ ("Added"),
    [HY_FATE_GONE] = N_ ("Removed"),
  };

  for (guint k = 0; fate == HY_FATE_KEPT && k < calls->len; k++)
    if (g_array_index (calls, HyCallPair, k).cars[HY_BEFORE] !=
        g_array_index (calls, HyCallPair, k).cars[HY_AFTER])
      return _ ("Other cars");
  return _ (names[fate]);
}

/* The stations at which only this side's train calls; with HY_NONE, all stops. */
static char *
list_stations (const HyComparison *comparison, const GArray *calls, int side)
{
  GString *list = g_string_new (NULL);

  for (guint k = 0; k < calls->len; k++) {
    const HyCallPair *call = &g_array_index (calls, HyCallPair, k);

    if (side == HY_NONE ? !call->is_at_hub : call->cars[1 - side] == HY_NONE)
      g_string_append_printf (list, "%s%s",
                              list->len == 0    ? ""
                              : side == HY_NONE ? " → "
                                                : ", ",
                              station_label (comparison, call));
  }
  return g_string_free (list, FALSE);
}

/* Those that come and go; all, if the whole train does or only their order is new. */
static char *
list_stops (const HyComparison *comparison, const HyTrainPair *pair, const GArray *calls)
{
  g_autofree char *gained = list_stations (comparison, calls, HY_AFTER);
  g_autofree char *lost = list_stations (comparison, calls, HY_BEFORE);
  GString *text;

  if (pair->fate != HY_FATE_OTHER_STOPS || (*gained == '\0' && *lost == '\0'))
    return list_stations (comparison, calls, HY_NONE);
  text = g_string_new (NULL);
  /* Translators: the stations where a train now stops, or no longer does. */
  if (*gained != '\0')
    g_string_printf (text, _ ("now at %s"), gained);
  if (*lost != '\0')
    g_string_append_printf (g_string_append (text, text->len > 0 ? "; " : ""), _ ("not at %s"),
                            lost);
  return g_string_free (text, FALSE);
}

const HySheetColumn hy_compared_train_columns[] = {
  { N_ ("Train"), HY_CELLS_TEXT },
  { N_ ("Change"), HY_CELLS_TEXT },
  { N_ ("Stops"), HY_CELLS_LONG_TEXT },
  { N_ ("Cars"), HY_CELLS_NUMBER },
  { N_ ("At the hub"), HY_CELLS_NUMBER },
  { N_ ("Difference"), HY_CELLS_NUMBER, NULL, N_ ("min"), HY_MINUTE },
  { NULL },
};

static void
add_train (HySheet *sheet, const HyComparison *comparison, int index)
{
  const HyTrainPair *pair = hy_changes_pair (comparison->changes, index);
  g_autoptr (GArray) calls = hy_comparison_pair_calls (comparison, pair);
  HySeconds times[HY_N_SIDES];
  int cars[HY_N_SIDES];

  for (int side = 0; side < HY_N_SIDES; side++) {
    const HyResult *result = comparison->results[side];
    int number = hy_pair_train (pair, side);

    cars[side] = number != HY_NONE ? hy_result_run (result, number)->load.cars : HY_NONE;
    times[side] = number != HY_NONE && hy_result_is_timed (result)
                      ? hy_train_hub_time (hy_result_train (result, number))
                      : HY_NONE;
  }
  start_row (sheet, comparison, index);
  hy_sheet_add_text (sheet, name_fate (pair->fate, calls))->faint =
      pair->fate == HY_FATE_KEPT && cars[HY_BEFORE] == cars[HY_AFTER];
  hy_sheet_add_cell (sheet, list_stops (comparison, pair, calls), HY_NONE)->faint =
      pair->fate < HY_FATE_OTHER_STOPS;
  add_cars (sheet, cars);
  add_times (sheet, comparison, times);
  add_shift (sheet, times);
}

void
hy_comparison_fill_trains (HySheet *sheet, const HyComparison *comparison)
{
  for (guint k = 0; comparison->changes != NULL && k < comparison->changes->pairs->len; k++)
    add_train (sheet, comparison, (int) k);
}

const HySheetColumn hy_compared_stop_columns[] = {
  { N_ ("Train"), HY_CELLS_TEXT },
  { N_ ("Station"), HY_CELLS_LONG_TEXT },
  { N_ ("Change"), HY_CELLS_TEXT },
  { N_ ("Cars"), HY_CELLS_NUMBER },
  { N_ ("Arrives"), HY_CELLS_NUMBER },
  { N_ ("Departs"), HY_CELLS_NUMBER },
  { N_ ("Difference"), HY_CELLS_NUMBER, NULL, N_ ("min"), HY_MINUTE },
  { NULL },
};

static void
add_call (HySheet *sheet, const HyComparison *comparison, const HyCallPair *call)
{
  int before = call->cars[HY_BEFORE], after = call->cars[HY_AFTER];

  hy_sheet_add_text (sheet, station_label (comparison, call));
  hy_sheet_add_text (sheet, before == HY_NONE  ? _ ("Added")
                            : after == HY_NONE ? _ ("Removed")
                            : before != after  ? _ ("Other cars")
                                               : _ ("Other times"));
  add_cars (sheet, call->cars);
  add_times (sheet, comparison, call->arrive);
  add_times (sheet, comparison, call->depart);
  add_shift (sheet, call->arrive[HY_AFTER] != HY_NONE ? call->arrive : call->depart);
}

void
hy_comparison_fill_stops (HySheet *sheet, const HyComparison *comparison)
{
  for (guint k = 0; comparison->changes != NULL && k < comparison->changes->pairs->len; k++) {
    g_autoptr (GArray) calls =
        hy_comparison_pair_calls (comparison, hy_changes_pair (comparison->changes, k));

    for (guint c = 0; c < calls->len; c++)
      if (hy_call_pair_differs (&g_array_index (calls, HyCallPair, c))) {
        start_row (sheet, comparison, (int) k);
        add_call (sheet, comparison, &g_array_index (calls, HyCallPair, c));
      }
  }
}
