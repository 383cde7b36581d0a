#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

#include "io/table/cells.h"
#include "io/text.h"

#define MAX_ROWS 2000000
#define MAX_COLUMNS 16384
#define MAX_CELLS 30000000

typedef struct {
  int column;
  guint32 text; /* where it starts in `texts` */
} Cell;

typedef struct {
  int line, first_cell, n_cells;
} Row;

struct HyTable {
  char *name;
  GString *texts; /* each ends in a zero */
  GArray *cells, *rows;
  int n_columns;
  gboolean is_workbook;
  HyReport *remarks;
};

HyTable *
hy_table_read (HySource *source, GError **error)
{
  g_autoptr (HyTable) table = g_new0 (HyTable, 1);

  table->name = g_strdup (hy_source_place (source).file);
  table->texts = g_string_new_len ("", 1);
  table->cells = g_array_new (FALSE, FALSE, sizeof (Cell));
  table->rows = g_array_new (FALSE, FALSE, sizeof (Row));
  table->remarks = hy_report_new ();
  table->is_workbook = hy_source_is_archive (source);
  if (!(table->is_workbook ? hy_table_read_xlsx : hy_table_read_csv) (table, source, error))
    return NULL;
  if (table->rows->len == 0) {
    hy_place_set_error (error, HY_IO_ERROR_INVALID, hy_source_place (source),
                        _ ("The file is empty."));
    return NULL;
  }
  hy_source_remark (source, table->remarks);
  return g_steal_pointer (&table);
}

HyTable *
hy_table_load (GFile *file, const HyLoadOptions *options, GError **error)
{
  g_autoptr (HySource) source = hy_source_open (file, options, error);

  return source != NULL ? hy_table_read (source, error) : NULL;
}

HyTable *
hy_table_load_bytes (GBytes *bytes, const char *name, GError **error)
{
  g_autoptr (HySource) source = hy_source_new_for_bytes (bytes, name, NULL, error);

  return source != NULL ? hy_table_read (source, error) : NULL;
}

HyTable *
hy_table_load_text (const char *text, const char *name, GError **error)
{
  g_autoptr (GBytes) bytes = g_bytes_new_static (text, strlen (text));

  return hy_table_load_bytes (bytes, name, error);
}

void
hy_table_free (HyTable *table)
{
  g_free (table->name);
  g_string_free (table->texts, TRUE);
  g_array_unref (table->cells);
  g_array_unref (table->rows);
  hy_report_free (table->remarks);
  g_free (table);
}

guint32
hy_table_keep_text (HyTable *table, char *text)
{
  guint32 start = (guint32) table->texts->len;

  for (char *at = text; *at != '\0'; at++)
    if (g_ascii_iscntrl (*at))
      *at = ' ';
  if (hy_trim (text)[0] == '\0')
    return 0;
  g_string_append_len (table->texts, text, (gssize) strlen (text) + 1);
  return start;
}

static Row *
row_at (const HyTable *table, int row)
{
  return &g_array_index (table->rows, Row, row);
}

gboolean
hy_table_add_cell (HyTable *table, int line, int column, guint32 text, GError **error)
{
  Row *last = table->rows->len > 0 ? row_at (table, (int) table->rows->len - 1) : NULL;
  HyPlace place = { table->name, line };
  Cell cell = { column, text };

  if (text == 0)
    return TRUE;
  if (column >= MAX_COLUMNS || table->cells->len >= MAX_CELLS || table->rows->len > MAX_ROWS)
    return hy_refuse (error, HY_IO_ERROR_LIMIT, place,
                      _ ("The table is past the limit of %d rows, %d columns or %d cells."),
                      MAX_ROWS, MAX_COLUMNS, MAX_CELLS);
  if (last == NULL || last->line != line) {
    Row row = { line, (int) table->cells->len, 1 };

    g_array_append_val (table->rows, row);
  } else if (column > g_array_index (table->cells, Cell, table->cells->len - 1).column) {
    last->n_cells++;
  } else {
    return hy_fail (error, place, _ ("The workbook is damaged. Save it again."));
  }
  g_array_append_val (table->cells, cell);
  table->n_columns = MAX (table->n_columns, column + 1);
  return TRUE;
}

gboolean
hy_table_refuse_long_cell (const HyTable *table, int line, GError **error)
{
  return hy_refuse (error, HY_IO_ERROR_LIMIT, ((HyPlace){ table->name, line }),
                    _ ("A cell is longer than the limit of %d bytes."), HY_MAX_CELL_BYTES);
}

void
hy_table_remove_rows (HyTable *table)
{
  g_array_set_size (table->cells, 0);
  g_array_set_size (table->rows, 0);
  table->n_columns = 0;
}

const char *
hy_table_name (const HyTable *table)
{
  return table->name;
}

int
hy_table_n_rows (const HyTable *table)
{
  return (int) table->rows->len;
}

int
hy_table_n_columns (const HyTable *table)
{
  return table->n_columns;
}

int
hy_table_n_filled (const HyTable *table, int row)
{
  return row >= 0 && row < hy_table_n_rows (table) ? row_at (table, row)->n_cells : 0;
}

static const Cell *
filled_cell (const HyTable *table, int row, int index)
{
  return &g_array_index (table->cells, Cell, row_at (table, row)->first_cell + index);
}

int
hy_table_filled_column (const HyTable *table, int row, int index)
{
  return filled_cell (table, row, index)->column;
}

const char *
hy_table_cell (const HyTable *table, int row, int column)
{
  for (int low = 0, high = hy_table_n_filled (table, row); low < high;) {
    int middle = (low + high) / 2;
    const Cell *cell = filled_cell (table, row, middle);

    if (cell->column == column)
      return table->texts->str + cell->text;
    if (cell->column < column)
      low = middle + 1;
    else
      high = middle;
  }
  return "";
}

int
hy_table_line (const HyTable *table, int row)
{
  return row >= 0 && row < hy_table_n_rows (table) ? row_at (table, row)->line : 0;
}

HyPlace
hy_table_place (const HyTable *table, int row)
{
  return (HyPlace){ table->name, hy_table_line (table, row) };
}

HyReport *
hy_table_remarks (const HyTable *table)
{
  return table->remarks;
}

void
hy_table_copy_remarks (const HyTable *table, HyReport *report)
{
  for (guint k = 0; k < table->remarks->notes->len; k++)
    hy_report_add (report, hy_report_note (table->remarks, k)->kind, "%s",
                   hy_report_note (table->remarks, k)->message);
}

gboolean
hy_table_parse_clock (const HyTable *table, const char *text, HySeconds *clock, GError **error)
{
  const double quarters_of_a_day = 4, hundredths = 100;
  char typed[G_ASCII_DTOSTR_BUF_SIZE];
  double number;

  if (!table->is_workbook || !hy_parse_number (text, &number) || number < 0 || number > 24)
    return hy_parse_clock (text, clock, error);
  /* A time that has lost its format is a share of a day; a typed 20.30 has become 20.3. */
  if (number < 1 && (fabs (remainder (number * hundredths, 1)) > 1e-9 ||
                     remainder (number * quarters_of_a_day, 1) == 0)) {
    *clock = llround (number * HY_DAY) % HY_DAY;
    return TRUE;
  }
  return hy_parse_clock (g_ascii_formatd (typed, sizeof typed, "%.2f", number), clock, error);
}
