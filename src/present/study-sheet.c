#include "present/study-sheet.h"

#include <glib/gi18n-lib.h>

#include "evaluate/route-limit.h"
#include "present/figures.h"
#include "present/verdict.h"

static const HySheetColumn columns[] = {
  { N_ ("Choice"), HY_CELLS_NAME },
  { N_ ("Trains"), HY_CELLS_NUMBER },
  { N_ ("Cost"), HY_CELLS_NUMBER, NULL, N_ ("km"), HY_KM },
  { N_ ("Running"), HY_CELLS_NUMBER, NULL, N_ ("km"), HY_KM },
  { N_ ("Yard peak"), HY_CELLS_NUMBER, NULL, N_ ("cars"), 1 },
  { N_ ("Yard work"), HY_CELLS_NUMBER, NULL, N_ ("min"), HY_MINUTE },
  { N_ ("Route limit"), HY_CELLS_NUMBER, NULL, N_ ("km"), HY_KM },
  { N_ ("Result"), HY_CELLS_LONG_TEXT },
  { NULL },
};

static void
add_point (HySheet *sheet, const HyStudy *study, int index)
{
  static const HyFigure figures[] = { HY_FIGURE_COST, HY_FIGURE_KM, HY_FIGURE_PEAK,
                                      HY_FIGURE_WORK };
  const HyStudyPoint *point = &g_array_index (study->points, HyStudyPoint, index);
  const HyResult *result = point->result;
  HyRouteLimit limit = hy_route_limit_of_result (result);
  HyMetres longest = hy_route_limit_longest (&limit);

  hy_sheet_add_row (sheet, HY_NO_PICK, index);
  if (study->kind == HY_STUDY_HUB)
    hy_sheet_add_text (sheet, hy_network_label (result->scenario->network, point->value));
  else
    hy_sheet_add_count (sheet, point->value);
  hy_sheet_add_count (sheet, hy_result_n_trains (result));
  for (gsize k = 0; k < G_N_ELEMENTS (figures); k++) {
    gint64 value = hy_figure_value (figures[k], result);

    hy_sheet_add_cell (
        sheet, value != HY_NONE ? hy_figure_format (figures[k], result) : g_strdup (""), value);
  }
  hy_sheet_add_cell (sheet,
                     longest > 0 && longest < HY_UNLIMITED ? hy_format_km (longest) : g_strdup (""),
                     hy_shown_metres (longest));
  hy_sheet_add_cell (sheet, hy_result_verdict (result), HY_NONE);
}

HySheet *
hy_study_sheet_new (const HyStudy *study, gboolean is_stale)
{
  static const HySheetType type = { "study", N_ ("Studies"), columns };
  HySheet *sheet = hy_sheet_new_empty (&type, is_stale);

  for (guint k = 0; k < study->points->len; k++)
    add_point (sheet, study, (int) k);
  return sheet;
}
