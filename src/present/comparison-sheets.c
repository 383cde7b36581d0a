#include "present/comparison-sheets.h"

#include <glib/gi18n-lib.h>

#include "present/difference-text.h"
#include "present/figures.h"
#include "present/limit-text.h"
#include "present/verdict.h"

static const HySheetColumn figure_columns[] = {
  { N_ ("Figure"), HY_CELLS_TEXT },
  { N_ ("Before"), HY_CELLS_NUMBER },
  { N_ ("After"), HY_CELLS_NUMBER },
  { N_ ("Difference"), HY_CELLS_NUMBER },
  { NULL },
};

static void
add_figure (HySheet *sheet, const HyComparison *comparison, HyFigure figure)
{
  const HyResult *results[HY_N_SIDES];
  gboolean is_part = figure >= HY_FIGURE_KM && figure <= HY_FIGURE_TRAIN_COST;
  gboolean is_a_check = figure == HY_FIGURE_LATE_CARS || figure == HY_FIGURE_VIOLATIONS;
  gint64 values[HY_N_SIDES];
  HyCell *change;

  for (int side = 0; side < HY_N_SIDES; side++) {
    /* Nobody has checked such a plan against the night as it is. */
    results[side] =
        is_a_check && hy_comparison_is_stale (comparison, side) ? NULL : comparison->results[side];
    values[side] = hy_figure_value (figure, results[side]);
  }
  if (values[HY_BEFORE] == HY_NONE && values[HY_AFTER] == HY_NONE)
    return;
  hy_sheet_add_row (sheet, HY_NO_PICK, figure);
  hy_sheet_add_cell (sheet, g_strconcat (is_part ? "  " : "", hy_figure_label (figure), NULL),
                     HY_NONE)
      ->faint = is_part;
  for (int side = 0; side < HY_N_SIDES; side++)
    hy_sheet_add_cell (sheet, hy_figure_format (figure, results[side]), values[side])->faint =
        is_part;
  change = hy_sheet_add_cell (
      sheet, hy_figure_format_change (figure, results[HY_BEFORE], results[HY_AFTER]),
      values[HY_AFTER] - values[HY_BEFORE]);
  change->good = change->value < 0;
  change->urgent = change->value > 0;
}

static void
add_route_limit (HySheet *sheet, const HyComparison *comparison)
{
  char *lengths[HY_N_SIDES] = { NULL };

  for (int side = 0; side < HY_N_SIDES; side++) {
    HyRouteLimit limit = hy_comparison_route_limit (comparison, side);

    lengths[side] = hy_route_limit_format (&limit);
  }
  if (lengths[HY_BEFORE] == NULL && lengths[HY_AFTER] == NULL)
    return;
  hy_sheet_add_row (sheet, HY_NO_PICK, HY_N_FIGURES);
  hy_sheet_add_text (sheet, _ ("Route limit"));
  for (int side = 0; side < HY_N_SIDES; side++)
    hy_sheet_add_cell (sheet, lengths[side] != NULL ? lengths[side] : g_strdup ("–"), HY_NONE);
  hy_sheet_add_text (sheet, "");
}

static void
fill_figures (HySheet *sheet, const HyComparison *comparison)
{
  for (HyFigure figure = 0; figure < HY_N_FIGURES; figure++) {
    add_figure (sheet, comparison, figure);
    if (figure == HY_FIGURE_MONEY)
      add_route_limit (sheet, comparison);
  }
}

static const HySheetColumn input_columns[] = {
  { N_ ("Kind"), HY_CELLS_TEXT },   { N_ ("Name"), HY_CELLS_LONG_TEXT },
  { N_ ("Change"), HY_CELLS_TEXT }, { N_ ("Before"), HY_CELLS_TEXT },
  { N_ ("After"), HY_CELLS_TEXT },  { NULL },
};

static void
fill_inputs (HySheet *sheet, const HyComparison *comparison)
{
  for (guint k = 0; k < comparison->differences->len; k++) {
    g_auto (HyDifferenceText) text = hy_difference_text (
        &g_array_index (comparison->differences, HyDifference, k), comparison->scenarios);

    hy_sheet_add_row (sheet, HY_NO_PICK, (int) k);
    hy_sheet_add_text (sheet, text.kind);
    hy_sheet_add_text (sheet, text.name);
    hy_sheet_add_text (sheet, text.what);
    for (int side = 0; side < HY_N_SIDES; side++)
      hy_sheet_add_text (sheet, text.values[side]);
  }
}

static const HySheetType types[] = {
  { "compared-figures", N_ ("Figures"), figure_columns, NULL, N_ ("There is no plan yet.") },
  { "compared-inputs", N_ ("Inputs"), input_columns, NULL,
    N_ ("The inputs and the settings are the same.") },
  { "compared-trains", N_ ("Trains"), hy_compared_train_columns, NULL, N_ ("Nothing to show.") },
  { "compared-stops", N_ ("Stops"), hy_compared_stop_columns, NULL, N_ ("Nothing to show.") },
  { NULL },
};

const HySheetType *
hy_comparison_sheets (void)
{
  return types;
}

HySheet *
hy_comparison_sheet_new (const HySheetType *type, const HyComparison *comparison)
{
  static void (*const fills[]) (HySheet *, const HyComparison *) = { fill_figures, fill_inputs,
                                                                     hy_comparison_fill_trains,
                                                                     hy_comparison_fill_stops };
  HySheet *sheet;

  if (comparison == NULL)
    return hy_sheet_new_empty (type, FALSE);
  sheet = hy_sheet_new_empty (type, type->columns != input_columns &&
                                        (hy_comparison_is_stale (comparison, HY_BEFORE) ||
                                         hy_comparison_is_stale (comparison, HY_AFTER)));
  fills[type - types](sheet, comparison);
  return sheet;
}

char *
hy_comparison_summarise (const HyComparison *comparison)
{
  const HyChanges *changes = comparison->changes;
  GString *text = g_string_new (NULL);
  int inputs = (int) comparison->differences->len, retimed = 0;

  g_string_printf (text, ngettext ("%d input differs", "%d inputs differ", inputs), inputs);
  if (changes == NULL)
    return g_string_free (text, FALSE);
  for (guint k = 0; k < changes->pairs->len; k++)
    retimed += hy_changes_pair (changes, k)->fate == HY_FATE_MOVED;
  g_string_append_printf (
      g_string_append (text, " · "),
      ngettext ("%d train changed", "%d trains changed", hy_changes_count (changes)),
      hy_changes_count (changes));
  g_string_append_printf (g_string_append (text, " · "),
                          ngettext ("%d at other times", "%d at other times", retimed), retimed);
  return g_string_free (text, FALSE);
}

char *
hy_comparison_verdict (const HyComparison *comparison, HyWhen side)
{
  if (comparison->results[side] == NULL)
    return g_strdup (_ ("There is no plan yet."));
  return hy_comparison_is_stale (comparison, side) ? g_strdup (_ ("out of date: solve again"))
                                                   : hy_result_verdict (comparison->results[side]);
}
