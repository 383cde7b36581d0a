#include "io/export/csv-sheet.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "io/export/csv-writer.h"

/* As the locale writes it, perhaps with a sign. */
static gboolean
read_shown_number (const char *text, double *number)
{
  gboolean is_negative = g_str_has_prefix (text, "−");
  const char *digits = text + (is_negative ? strlen ("−") : 0);
  char *end;

  *number = g_strtod (digits, &end) * (is_negative ? -1 : 1);
  return end != digits && *end == '\0';
}

static void
add_cell (HyCsv *csv, const HySheetColumn *column, const HyCell *cell)
{
  double number;

  if (column->unit != NULL && *cell->text != '\0')
    hy_csv_number (csv, (double) cell->value / column->per_unit);
  else if (column->kind == HY_CELLS_NUMBER && read_shown_number (cell->text, &number))
    hy_csv_number (csv, number);
  else
    hy_csv_text (csv, cell->text);
}

static void
end_row (HyCsv *csv, const HySheet *sheet, const char *mark)
{
  if (hy_sheet_is_stale (sheet))
    hy_csv_text (csv, mark);
  hy_csv_end_row (csv);
}

static GString *
write_rows (HyCsv csv, const HySheet *sheet, const GArray *rows)
{
  const HySheetColumn *columns = hy_sheet_type (sheet)->columns;

  for (const HySheetColumn *column = columns; column->title != NULL; column++) {
    g_autofree char *title = column->unit != NULL
                                 ? g_strdup_printf ("%s (%s)", _ (column->title), _ (column->unit))
                                 : g_strdup (_ (column->title));

    hy_csv_text (&csv, title);
  }
  end_row (&csv, sheet, HY_CSV_STALE_COLUMN);
  for (guint k = 0; k < rows->len; k++) {
    for (int c = 0; columns[c].title != NULL; c++)
      add_cell (&csv, &columns[c], hy_sheet_cell (sheet, g_array_index (rows, int, k), c));
    end_row (&csv, sheet, "true");
  }
  return csv.text;
}

GBytes *
hy_sheet_to_csv (const HySheet *sheet, const GArray *rows, HyCsvDialect dialect)
{
  return g_string_free_to_bytes (write_rows (hy_csv_start_file (dialect), sheet, rows));
}

char *
hy_sheet_to_clipboard (const HySheet *sheet, const GArray *rows, HyCsvDialect dialect)
{
  return g_string_free (write_rows (hy_csv_start_clipboard (dialect), sheet, rows), FALSE);
}
