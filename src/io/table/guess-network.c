/* Tells tables of tracks, distances, lines and stations apart. */
#include "io/table/cell-text.h"
#include "io/table/guesser.h"

#define W HY_WORD
#define DIRECTIONS (W (ORIGIN) | W (DESTINATION))

/* Whether a column's cells come again in another, as the two ends of tracks do. */
static gboolean
share_cells (const HyTableLayout *layout, int a, int b)
{
  g_autoptr (GHashTable) cells = g_hash_table_new (g_str_hash, g_str_equal);
  const HyColumnSample *sample = &layout->columns[b].sample;
  int shared = 0;

  for (int k = 0, row; (row = hy_layout_sampled_row (layout, k)) != HY_NONE; k++)
    g_hash_table_add (cells, (gpointer) hy_table_cell (layout->table, row, a));
  for (int k = 0, row; (row = hy_layout_sampled_row (layout, k)) != HY_NONE; k++) {
    const char *text = hy_table_cell (layout->table, row, b);

    shared += text[0] != '\0' && g_hash_table_contains (cells, text) &&
              !g_str_equal (text, hy_table_cell (layout->table, row, a));
  }
  return shared > 0 && 4 * shared >= sample->filled && 3 * sample->distinct > sample->filled;
}

static gboolean
may_be_end (const HyTableLayout *layout, int c)
{
  const HyLayoutColumn *column = &layout->columns[c];

  return column->role <= HY_COLUMN_TO && hy_column_cells_fit (layout, c, HY_COLUMN_FROM) &&
         !(column->heading.words & ~(W (STATION) | W (ID) | W (NAME) | W (ABBREVIATION) |
                                     W (NUMBER) | W (FIRST) | W (SECOND) | DIRECTIONS)) &&
         (!hy_column_holds_numbers (column) || column->sample.wholes == column->sample.filled);
}

/* Headers in any language: a track has no direction, so the cells can tell its ends. */
static gboolean
find_ends_by_cells (HyTableLayout *layout)
{
  const int most_columns = 30;

  for (int b = 1; b < MIN (layout->n_columns, most_columns); b++) {
    for (int a = 0; a < b && may_be_end (layout, b); a++) {
      if (may_be_end (layout, a) && share_cells (layout, a, b)) {
        for (HyColumnRole role = HY_COLUMN_FROM; role <= HY_COLUMN_TO; role++)
          if (hy_layout_has (layout, role))
            hy_layout_give_role (layout, layout->column_of[role], HY_NONE);
        hy_layout_give_doubtfully (layout, a, HY_COLUMN_FROM);
        hy_layout_give_doubtfully (layout, b, HY_COLUMN_TO);
        return TRUE;
      }
    }
  }
  return FALSE;
}

static gboolean
has_free_columns (const HyTableLayout *layout)
{
  for (int c = 0; c < layout->n_columns; c++)
    if (layout->columns[c].role == HY_NONE && layout->columns[c].sample.filled > 0)
      return TRUE;
  return FALSE;
}

static gboolean
has_length (const HyTableLayout *layout)
{
  return hy_layout_has (layout, HY_COLUMN_LENGTH) || hy_layout_has (layout, HY_COLUMN_KM_FROM);
}

static gboolean
has_word (const HyTableLayout *layout, HyWords wanted, HyWords unwanted)
{
  for (int c = 0; c < layout->n_columns; c++)
    if ((layout->columns[c].heading.words & wanted) &&
        !(layout->columns[c].heading.words & unwanted))
      return TRUE;
  return FALSE;
}

/* “Station, sent, received” has the words of two ends. */
static gboolean
has_totals (const HyTableLayout *layout)
{
  for (int c = 0; c < layout->n_columns && hy_layout_has_ends (layout); c++)
    if (layout->columns[c].role == HY_NONE && layout->columns[c].heading.words == W (STATION))
      return hy_column_holds_numbers (hy_layout_column (layout, HY_COLUMN_FROM)) ||
             hy_column_holds_numbers (hy_layout_column (layout, HY_COLUMN_TO));
  return FALSE;
}

gboolean
hy_guess_tracks (const HyGuesser *guesser)
{
  HyTableLayout *layout = guesser->layout;
  gboolean is_told;

  hy_guesser_assign (guesser, HY_SHAPE_TRACKS);
  is_told = guesser->is_told || (hy_layout_has (layout, HY_COLUMN_LENGTH) &&
                                 hy_layout_column (layout, HY_COLUMN_LENGTH)->is_chosen);
  if (!hy_shape_is_in (HY_SHAPE_TRACKS, guesser->shapes) ||
      (!is_told && (has_word (layout, W (CARS) | W (CAR) | W (READY) | W (DUE), W (LIMIT)) ||
                    hy_layout_role_is_settled (layout, HY_COLUMN_CARS) || has_totals (layout))))
    return FALSE;
  if (!hy_layout_has_ends (layout) && (is_told || has_length (layout)) &&
      !hy_layout_role_is_settled (layout, HY_COLUMN_FROM) &&
      !hy_layout_role_is_settled (layout, HY_COLUMN_TO))
    find_ends_by_cells (layout);
  /* Without lengths, any further column may be the cars under an unknown name. */
  layout->is_recognised = is_told || has_length (layout) || !has_free_columns (layout);
  return hy_layout_has_ends (layout) &&
         (layout->is_recognised ||
          !has_word (layout, W (COUNT) | W (AMOUNT) | W (TOTAL) | W (WEIGHT_UNIT), W (LIMIT)));
}

static gboolean
try_distances (const HyGuesser *guesser)
{
  HyTableLayout *layout = guesser->layout;
  int side = hy_guesser_start_matrix (guesser, HY_SHAPE_DISTANCES);
  const HyUnit *unit;

  /* A chosen “from” is likelier to be that of a list. */
  if (side != HY_NONE && !guesser->is_told)
    return FALSE;
  for (int c = 0; side == HY_NONE && c < MIN (layout->n_columns, 3); c++) {
    int again = 0;

    for (int k = 0, row; (row = hy_layout_sampled_row (layout, k)) != HY_NONE; k++)
      again += hy_layout_find_column (layout, hy_table_cell (layout->table, row, c)) > c;
    if (again >= 2 && hy_sample_is_mostly (&layout->columns[c].sample, again + 1))
      hy_layout_give_role (layout, side = c, HY_COLUMN_FROM);
  }
  if (side == HY_NONE || !hy_shape_is_in (HY_SHAPE_DISTANCES, guesser->shapes))
    return FALSE;
  layout->is_recognised = guesser->is_told || hy_layout_matrix_names_length (layout, &unit);
  return layout->is_recognised || hy_layout_matrix_is_symmetric (layout);
}

static gboolean
try_stations (const HyGuesser *guesser)
{
  const HyTableLayout *layout = guesser->layout;

  if (!hy_guesser_assign (guesser, HY_SHAPE_STATIONS))
    return FALSE;
  if (guesser->is_told || hy_layout_has (layout, HY_COLUMN_LAT) ||
      hy_layout_has (layout, HY_COLUMN_X) || hy_layout_has (layout, HY_COLUMN_POSITION))
    return TRUE;
  return !has_word (layout, DIRECTIONS | W (CARS) | W (COUNT) | W (AMOUNT) | W (TOTAL), 0) &&
         hy_layout_has (layout, HY_COLUMN_NAME) &&
         (hy_layout_has (layout, HY_COLUMN_ID) || hy_layout_has (layout, HY_COLUMN_TYPE));
}

/* Below other rows, one with a number is data. */
static gboolean
is_below_header (const HyTableLayout *layout)
{
  gboolean has_number = FALSE, is_first = TRUE;
  HyAmount measure;

  for (int row = 0; row < layout->header_row; row++)
    is_first &= hy_table_n_filled (layout->table, row) == 1;
  for (int c = 0; c < layout->n_columns; c++)
    has_number |= hy_parse_measure (layout->columns[c].header, 0, &measure);
  return has_number && !is_first;
}

gboolean
hy_guess_network (const HyGuesser *guesser)
{
  HyTableLayout *layout = guesser->layout;

  if (try_distances (guesser))
    return TRUE;
  if (is_below_header (layout))
    return FALSE;
  if (hy_guess_tracks (guesser) && layout->is_recognised)
    return TRUE;
  layout->is_recognised = TRUE;
  if ((hy_guesser_assign (guesser, HY_SHAPE_LINES) &&
       (guesser->is_told || hy_layout_has (layout, HY_COLUMN_LINE))) ||
      hy_guess_tracks (guesser))
    return TRUE;
  layout->is_recognised = TRUE;
  return try_stations (guesser);
}
