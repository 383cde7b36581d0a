/* The tables of a sorting. */
#include <glib/gi18n-lib.h>

#include "present/moves.h"

static int
count_moves (const HyScene *scene)
{
  return scene->result != NULL && scene->result->replay != NULL ? scene->result->replay->n_moves
                                                                : 0;
}

static void
add_outbound (HySheet *sheet, const HyResult *result, int group)
{
  int train = result->sorting->groups[group].outbound;

  hy_sheet_add_cell (sheet, g_strdup (hy_result_train_label (result, train)), train);
}

static const HySheetColumn move_columns[] = {
  { N_ ("No."), HY_CELLS_NUMBER },
  { N_ ("Starts"), HY_CELLS_NUMBER },
  { N_ ("Move"), HY_CELLS_TEXT },
  { N_ ("Cars"), HY_CELLS_NUMBER },
  { N_ ("Yard tracks"), HY_CELLS_LONG_TEXT },
  { NULL },
};

static void
fill_moves (HySheet *sheet, const HyScene *scene)
{
  const HyResult *result = scene->result;

  for (int m = 0; m < count_moves (scene); m++) {
    gboolean is_wrong = FALSE;

    for (guint k = 0; k < result->replay->faults->len; k++)
      is_wrong |= g_array_index (result->replay->faults, HyMoveFault, k).move == m;
    hy_sheet_add_row (sheet, (HyPick){ HY_PICK_MOVE, m }, m);
    hy_sheet_add_count (sheet, m + 1)->faint = TRUE;
    hy_sheet_add_time (sheet, result, hy_moves_at (result->plan->moves, m)->start);
    hy_sheet_add_cell (sheet, hy_move_title (result, m), HY_NONE)->urgent = is_wrong;
    hy_sheet_add_count (sheet, result->replay->moves[m].cars);
    hy_sheet_add_cell (sheet, hy_move_list_tracks (result, m), HY_NONE);
  }
}

static const HySheetColumn cut_columns[] = {
  { N_ ("Move"), HY_CELLS_NUMBER },
  { N_ ("Cars"), HY_CELLS_NUMBER },
  { N_ ("To track"), HY_CELLS_NUMBER },
  { N_ ("Train"), HY_CELLS_TRAIN },
  { N_ ("Block"), HY_CELLS_LONG_TEXT },
  { N_ ("From"), HY_CELLS_TEXT },
  { NULL },
};

static void
fill_cuts (HySheet *sheet, const HyScene *scene)
{
  const HyResult *result = scene->result;

  for (guint k = 0; count_moves (scene) > 0 && k < result->replay->rolls->len; k++) {
    const HyRoll *roll = hy_replay_roll (result->replay, k);

    hy_sheet_add_row (sheet, (HyPick){ HY_PICK_CARS, roll->group }, k);
    hy_sheet_add_count (sheet, roll->move + 1)->faint = TRUE;
    hy_sheet_add_count (sheet, roll->cars);
    hy_sheet_add_count (sheet, hy_replay_fill (result->replay, roll->fill)->track);
    add_outbound (sheet, result, roll->group);
    hy_sheet_add_cell (sheet, hy_cars_name_block (result, roll->group), HY_NONE);
    hy_sheet_add_cell (sheet, hy_cars_name_source (result, roll->group), HY_NONE);
  }
}

static const HySheetColumn consist_columns[] = {
  { N_ ("Train"), HY_CELLS_TRAIN }, { N_ ("Block"), HY_CELLS_LONG_TEXT },
  { N_ ("Cars"), HY_CELLS_NUMBER }, { N_ ("On track"), HY_CELLS_NUMBER },
  { N_ ("From"), HY_CELLS_TEXT },   { NULL },
};

static void
fill_consists (HySheet *sheet, const HyScene *scene)
{
  const HyResult *result = scene->result;

  for (int m = 0; m < count_moves (scene); m++) {
    g_autoptr (GArray) taken = hy_replay_list_taken (result->replay, m);

    for (guint k = 0; hy_moves_at (result->plan->moves, m)->kind == HY_MOVE_FORM && k < taken->len;
         k++) {
      const HyRoll *roll = hy_replay_roll (result->replay, g_array_index (taken, int, k));

      hy_sheet_add_row (sheet, (HyPick){ HY_PICK_CARS, roll->group },
                        g_array_index (taken, int, k));
      add_outbound (sheet, result, roll->group);
      hy_sheet_add_cell (sheet, hy_cars_name_block (result, roll->group), HY_NONE);
      hy_sheet_add_count (sheet, roll->cars);
      hy_sheet_add_count (sheet, hy_replay_fill (result->replay, roll->fill)->track);
      hy_sheet_add_cell (sheet, hy_cars_name_source (result, roll->group), HY_NONE);
    }
  }
}

const HySheetType *
hy_move_sheets (void)
{
  static const HySheetType sheets[] = {
    { "moves", N_ ("Moves"), move_columns, fill_moves, N_ ("Nothing to show."), TRUE },
    { "cuts", N_ ("Cuts"), cut_columns, fill_cuts, N_ ("Nothing to show."), TRUE },
    { "consists", N_ ("Consists"), consist_columns, fill_consists, N_ ("Nothing to show."), TRUE },
    { NULL },
  };

  return sheets;
}
