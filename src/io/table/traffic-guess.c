/* Headers say what a column is about; its cells say whether it holds stations, cars or times. */
#include <glib/gi18n-lib.h>

#include "io/table/cells.h"
#include "io/table/headers.h"
#include "io/table/matcher.h"
#include "io/table/traffic-table.h"
#include "io/text.h"

#define SAMPLED_ROWS 20
#define MAX_GUESSED_COLUMNS 64
#define DIRECTIONS (HY_WORD_ORIGIN | HY_WORD_DESTINATION)
#define TIMES (HY_WORD_READY | HY_WORD_DUE)

typedef struct {
  HyWords words;
  int filled, stations, numbers, clocks; /* among the sampled cells */
} Column;

typedef struct {
  const HyTable *table;
  HyMatcher *matcher;
  Column columns[MAX_GUESSED_COLUMNS];
  int n_columns;
} Guesser;

const char *
hy_table_shape_name (HyTableShape shape)
{
  static const char *const names[] = {
    [HY_SHAPE_LIST] = N_ ("List of shipments"),
    [HY_SHAPE_MATRIX] = N_ ("Origin-destination matrix"),
    [HY_SHAPE_STATIONS] = N_ ("A row for each station"),
  };

  return _ (names[shape]);
}

const char *
hy_column_role_name (HyColumnRole role)
{
  static const char *const names[] = {
    [HY_COLUMN_FROM] = N_ ("From"),      [HY_COLUMN_TO] = N_ ("To"),
    [HY_COLUMN_CARS] = N_ ("Cars"),      [HY_COLUMN_STATION] = N_ ("Station"),
    [HY_COLUMN_SENT] = N_ ("Cars sent"), [HY_COLUMN_RECEIVED] = N_ ("Cars received"),
    [HY_COLUMN_READY] = N_ ("Ready"),    [HY_COLUMN_DUE] = N_ ("Due"),
  };

  return _ (names[role]);
}

gboolean
hy_table_shape_uses (HyTableShape shape, HyColumnRole role)
{
  if (shape == HY_SHAPE_MATRIX)
    return role == HY_COLUMN_FROM || role == HY_COLUMN_TO;
  if (shape == HY_SHAPE_LIST)
    return role <= HY_COLUMN_CARS || role >= HY_COLUMN_READY;
  return role >= HY_COLUMN_STATION;
}

static HyTableLayout
empty_layout (HyTableShape shape, int header_row)
{
  HyTableLayout layout = { shape, header_row };

  for (int role = 0; role < HY_N_COLUMN_ROLES; role++)
    layout.column[role] = HY_NONE;
  return layout;
}

static gboolean
is_station (const Guesser *guesser, const char *text)
{
  return text[0] != '\0' && hy_matcher_find (guesser->matcher, text, NULL) != HY_NONE;
}

/* 20.30 is a time, but 12,00 and 12.00 may be cars. */
static gboolean
is_clock (const char *text)
{
  HySeconds clock;
  double number;

  return hy_parse_clock (text, &clock, NULL) &&
         (!hy_parse_number (text, &number) || number != (int) number);
}

static void
sample_columns (Guesser *guesser, int header_row)
{
  for (int c = 0; c < guesser->n_columns; c++) {
    Column *column = &guesser->columns[c];

    *column = (Column){ hy_header_words (hy_table_cell (guesser->table, header_row, c)) };
    /* What goes to the hub starts at the station. */
    if ((column->words & HY_WORD_HUB) && (column->words & DIRECTIONS) &&
        hy_header_find (guesser->table, header_row, HY_WORD_STATION | HY_WORD_NAME | HY_WORD_ID,
                        DIRECTIONS) != HY_NONE)
      column->words ^= DIRECTIONS;
    for (int row = header_row + 1; row <= header_row + SAMPLED_ROWS; row++) {
      const char *text = hy_table_cell (guesser->table, row, c);
      double number;

      if (text[0] == '\0' || hy_header_words (text) == HY_WORD_TOTAL)
        continue;
      column->filled++;
      column->stations += is_station (guesser, text);
      column->numbers += hy_parse_number (text, &number);
      column->clocks += is_clock (text);
    }
  }
}

static gboolean
holds (const Column *column, int count)
{
  return 2 * count > column->filled;
}

static int
score_station (const Column *column, HyWords wanted, HyWords unwanted)
{
  if (!(column->words & wanted) || (column->words & unwanted) || holds (column, column->clocks))
    return 0;
  return 1 + 2 * column->stations + !holds (column, column->numbers);
}

/* Cells that are no numbers are mistakes to report, unless they are stations or times. */
static int
score_total (const Column *column, HyWords direction)
{
  if ((column->words & (DIRECTIONS | TIMES)) != direction || holds (column, column->clocks))
    return 0;
  return holds (column, column->numbers) ? 2 : !holds (column, column->stations);
}

static int
score_time (const Column *column, HyWords word, HyWords direction)
{
  if (column->words & word)
    return 2;
  /* Times at the hub, as in an exported car list, are not a station's. */
  return (column->words & (DIRECTIONS | TIMES | HY_WORD_HUB)) == direction &&
         holds (column, column->clocks);
}

/* How well a header fits the role; 0 if it does not. */
static int
score (const Column *column, HyColumnRole role)
{
  const HyWords cars = HY_WORD_CARS | HY_WORD_AMOUNT | HY_WORD_TOTAL;
  const HyWords measures = HY_WORD_KM | HY_WORD_LENGTH | HY_WORD_KIND | DIRECTIONS | TIMES;

  switch (role) {
  case HY_COLUMN_FROM:
    return score_station (column, HY_WORD_ORIGIN, HY_WORD_DESTINATION | TIMES | cars);
  case HY_COLUMN_TO:
    return score_station (column, HY_WORD_DESTINATION, HY_WORD_ORIGIN | TIMES | cars);
  case HY_COLUMN_STATION:
    return score_station (column,
                          HY_WORD_STATION | HY_WORD_NAME | HY_WORD_ID | HY_WORD_ABBREVIATION,
                          measures | cars);
  case HY_COLUMN_CARS:
    if (!(column->words & cars) || (column->words & measures))
      return 0;
    return 1 + 4 * holds (column, column->numbers) + 2 * ((column->words & HY_WORD_CARS) != 0) +
           !(column->words & HY_WORD_ID);
  case HY_COLUMN_SENT:
    return score_total (column, HY_WORD_ORIGIN);
  case HY_COLUMN_RECEIVED:
    return score_total (column, HY_WORD_DESTINATION);
  case HY_COLUMN_READY:
    return score_time (column, HY_WORD_READY, HY_WORD_ORIGIN);
  default:
    return score_time (column, HY_WORD_DUE, HY_WORD_DESTINATION);
  }
}

static HyTableLayout
assign_roles (const Guesser *guesser, HyTableShape shape, int header_row)
{
  HyTableLayout layout = empty_layout (shape, header_row);

  for (int role = 0; role < HY_N_COLUMN_ROLES; role++) {
    int best = 0;

    for (int c = 0; hy_table_shape_uses (shape, role) && c < guesser->n_columns; c++) {
      if (score (&guesser->columns[c], role) > best) {
        best = score (&guesser->columns[c], role);
        layout.column[role] = c;
      }
    }
  }
  return layout;
}

static gboolean
holds_stations (const Guesser *guesser, int c)
{
  return c != HY_NONE && holds (&guesser->columns[c], guesser->columns[c].stations);
}

static gboolean
guess_by_headers (const Guesser *guesser, int row, HyTableLayout *layout)
{
  HyTableLayout list = assign_roles (guesser, HY_SHAPE_LIST, row);
  HyTableLayout totals = assign_roles (guesser, HY_SHAPE_STATIONS, row);
  int *in_list = list.column, *in_totals = totals.column;
  gboolean has_ends = in_list[HY_COLUMN_FROM] != HY_NONE && in_list[HY_COLUMN_TO] != HY_NONE;
  gboolean has_cars =
      in_totals[HY_COLUMN_SENT] != HY_NONE || in_totals[HY_COLUMN_RECEIVED] != HY_NONE;

  *layout = list;
  if (has_ends && (!has_cars || in_totals[HY_COLUMN_STATION] == HY_NONE ||
                   (in_list[HY_COLUMN_CARS] != HY_NONE &&
                    !holds_stations (guesser, in_totals[HY_COLUMN_STATION]))))
    return TRUE;
  if (!has_cars && in_totals[HY_COLUMN_STATION] != HY_NONE && in_list[HY_COLUMN_FROM] == HY_NONE &&
      in_list[HY_COLUMN_TO] == HY_NONE)
    in_totals[HY_COLUMN_SENT] = in_list[HY_COLUMN_CARS];
  *layout = totals;
  for (int role = HY_COLUMN_SENT; role < HY_N_COLUMN_ROLES; role++)
    if (in_totals[role] != HY_NONE && in_totals[HY_COLUMN_STATION] != HY_NONE)
      return TRUE;
  /* Half a list is still a list, with a column to be chosen. */
  *layout = list;
  return in_list[HY_COLUMN_CARS] != HY_NONE &&
         (in_list[HY_COLUMN_FROM] != HY_NONE || in_list[HY_COLUMN_TO] != HY_NONE);
}

static gboolean
guess_matrix (const Guesser *guesser, int row, HyTableLayout *layout)
{
  int down = 0, labels = 0, stations = 0, cells = 0, numbers = 0;
  const char *corner;

  while (down < guesser->n_columns && !holds_stations (guesser, down))
    down++;
  corner = hy_table_cell (guesser->table, row, down);
  if (is_station (guesser, corner))
    return FALSE;
  for (int c = down + 1; c < guesser->n_columns; c++) {
    const char *label = hy_table_cell (guesser->table, row, c);

    labels += label[0] != '\0' && !(guesser->columns[c].words & HY_WORD_TOTAL);
    stations += is_station (guesser, label);
    cells += guesser->columns[c].filled;
    numbers += guesser->columns[c].numbers;
  }
  *layout = empty_layout (HY_SHAPE_MATRIX, row);
  layout->column[hy_header_is_reversed (corner) ? HY_COLUMN_TO : HY_COLUMN_FROM] = down;
  return 2 * stations > labels || (2 * stations == labels && stations > 0 && numbers == cells);
}

static void
take_next (HyTableLayout *layout, HyColumnRole first, HyColumnRole last, int column)
{
  for (int role = first; role <= (int) last; role++) {
    if (layout->column[role] == HY_NONE) {
      layout->column[role] = column;
      return;
    }
  }
}

static gboolean
names_a_station (const Guesser *guesser, int row)
{
  for (int c = 0; c < guesser->n_columns; c++)
    if (is_station (guesser, hy_table_cell (guesser->table, row, c)))
      return TRUE;
  return FALSE;
}

/* Unknown headers or none: the columns are taken in the usual order. */
static HyTableLayout
guess_by_cells (Guesser *guesser)
{
  HyTableLayout layout = empty_layout (HY_SHAPE_LIST, HY_NONE);
  int *column = layout.column;
  double number;

  /* A header has no station and no number; a first row of data with a misspelling has one. */
  for (int row = 0; row < HY_HEADER_SEARCH_ROWS && !names_a_station (guesser, row); row++) {
    int last = hy_table_n_filled (guesser->table, row) - 1;
    const char *text = hy_table_cell (
        guesser->table, row, last >= 0 ? hy_table_filled_column (guesser->table, row, last) : 0);

    if (row + 1 >= hy_table_n_rows (guesser->table) || hy_parse_number (text, &number) ||
        is_clock (text))
      break;
    layout.header_row = row;
  }
  sample_columns (guesser, layout.header_row);
  for (int c = 0; c < guesser->n_columns; c++) {
    const Column *sample = &guesser->columns[c];
    gboolean is_text = sample->filled > 0 && !holds (sample, sample->numbers);

    if (holds (sample, sample->clocks))
      take_next (&layout, HY_COLUMN_READY, HY_COLUMN_DUE, c);
    else if (column[HY_COLUMN_TO] == HY_NONE && (is_text || holds_stations (guesser, c)))
      take_next (&layout, HY_COLUMN_FROM, HY_COLUMN_TO, c);
    else if (holds (sample, sample->numbers))
      take_next (&layout, HY_COLUMN_SENT, HY_COLUMN_RECEIVED, c);
  }
  if (column[HY_COLUMN_TO] != HY_NONE && column[HY_COLUMN_SENT] != HY_NONE) {
    column[HY_COLUMN_CARS] = column[HY_COLUMN_SENT];
    column[HY_COLUMN_SENT] = column[HY_COLUMN_RECEIVED] = HY_NONE;
  } else {
    layout.shape = HY_SHAPE_STATIONS;
    column[HY_COLUMN_STATION] = column[HY_COLUMN_FROM];
    column[HY_COLUMN_FROM] = column[HY_COLUMN_TO] = HY_NONE;
  }
  return layout;
}

HyTableLayout
hy_traffic_table_guess (const HyTable *table, const HyScenario *scenario)
{
  g_autoptr (HyMatcher) matcher = hy_matcher_new (scenario->network);
  Guesser guesser = { table, matcher,
                      .n_columns = MIN (hy_table_n_columns (table), MAX_GUESSED_COLUMNS) };
  HyTableLayout layout;

  for (int row = 0; row < MIN (hy_table_n_rows (table), HY_HEADER_SEARCH_ROWS); row++) {
    gboolean is_matrix;

    sample_columns (&guesser, row);
    is_matrix = row + 1 < hy_table_n_rows (table) && guess_matrix (&guesser, row, &layout);
    if (is_matrix || guess_by_headers (&guesser, row, &layout))
      return layout;
    if (hy_table_n_filled (table, row) > 1 && names_a_station (&guesser, row))
      break;
  }
  return guess_by_cells (&guesser);
}
