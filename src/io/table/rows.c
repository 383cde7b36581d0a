#include "io/table/rows.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#include "io/table/headers.h"

#define MAX_NOTED_ROWS 1000
#define MAX_MISTAKES_IN_ERROR 10
#define MAX_FOOTER_ROWS 10
#define MAX_LABEL_CELLS 4

static const char *
filled_text (const HyTable *table, int row, int index)
{
  return hy_table_cell (table, row, hy_table_filled_column (table, row, index));
}

HyRows
hy_rows_start (const HyTable *table, int header_row, HyReport *report)
{
  HyRows rows = { table, header_row, report };

  hy_table_copy_remarks (table, report);
  for (int row = 0; row < MIN (header_row, hy_table_n_rows (table)); row++)
    hy_rows_note_left_out (&rows, row, _ ("This row was left out: it stands above the header."));
  return rows;
}

void
hy_rows_note_mistake (HyRows *rows, int row, GError *mistake)
{
  if (rows->n_mistakes == 0)
    rows->first_mistake = (int) rows->report->notes->len;
  if (rows->n_mistakes++ < MAX_NOTED_ROWS)
    hy_report_add_row (
        rows->report, HY_NOTE_MISTAKE, row,
        hy_place_message (hy_table_place (rows->table, row), "%s", mistake->message));
  g_error_free (mistake);
}

void
hy_rows_note_left_out (HyRows *rows, int row, const char *reason)
{
  if (rows->n_left_out++ < MAX_NOTED_ROWS)
    hy_report_add_row (rows->report, HY_NOTE_LEFT_OUT, row,
                       hy_place_message (hy_table_place (rows->table, row), "%s", reason));
}

static gboolean
repeats_header (const HyRows *rows, int row)
{
  int n = hy_table_n_filled (rows->table, row);

  if (n != hy_table_n_filled (rows->table, rows->header_row))
    return FALSE;
  for (int k = 0; k < n; k++)
    if (!g_str_equal (filled_text (rows->table, row, k),
                      filled_text (rows->table, rows->header_row, k)))
      return FALSE;
  return TRUE;
}

static gboolean
is_total (const HyTable *table, int row, gboolean among_words)
{
  int labels = 0, totals = 0;

  for (int k = 0; k < MIN (hy_table_n_filled (table, row), MAX_LABEL_CELLS); k++) {
    const char *text = filled_text (table, row, k);

    if (!g_ascii_isdigit (text[0]) && strchr ("-=", text[0]) == NULL) {
      labels++;
      totals += (among_words || strpbrk (text, " -") == NULL) &&
                (hy_header_words (text) & HY_WORD_TOTAL) != 0;
    }
  }
  return totals > 0 && totals == labels;
}

static gboolean
is_footer (const HyTable *table, int row)
{
  if (hy_table_n_filled (table, row) > 1 || row < hy_table_n_rows (table) - MAX_FOOTER_ROWS)
    return FALSE;
  for (int later = row + 1; later < hy_table_n_rows (table); later++)
    if (hy_table_n_filled (table, later) > 1 && !is_total (table, later, TRUE))
      return FALSE;
  return TRUE;
}

gboolean
hy_rows_pass_over (HyRows *rows, int row, gboolean is_unreadable)
{
  if (filled_text (rows->table, row, 0)[0] == '#' && hy_table_n_filled (rows->table, row) == 1)
    hy_rows_note_left_out (rows, row, _ ("This row was left out: it is a comment."));
  else if (repeats_header (rows, row))
    hy_rows_note_left_out (rows, row, _ ("This row was left out: it repeats the header."));
  else if (is_total (rows->table, row, is_unreadable))
    hy_rows_note_left_out (rows, row, _ ("This row was left out: it is a total."));
  else if (row > rows->header_row + 1 && is_footer (rows->table, row))
    hy_rows_note_left_out (rows, row,
                           _ ("This row was left out: it is a single cell below the table."));
  else
    return FALSE;
  return TRUE;
}

gboolean
hy_rows_finish (HyRows *rows, gboolean tolerated, GError **error)
{
  g_autoptr (GString) message = g_string_new (NULL);
  int listed = 0;

  hy_report_tally (rows->report, HY_NOTE_LEFT_OUT, _ ("Further rows left out: %d"),
                   rows->n_left_out - MAX_NOTED_ROWS);
  hy_report_tally (rows->report, HY_NOTE_MISTAKE, _ ("Further mistakes: %d"),
                   rows->n_mistakes - MAX_NOTED_ROWS);
  if (rows->n_mistakes == 0 || tolerated)
    return TRUE;
  for (int k = rows->first_mistake; listed < MIN (rows->n_mistakes, MAX_MISTAKES_IN_ERROR); k++)
    if (hy_report_note (rows->report, k)->kind == HY_NOTE_MISTAKE)
      g_string_append_printf (message, "%s%s", listed++ > 0 ? "\n" : "",
                              hy_report_note (rows->report, k)->message);
  if (rows->n_mistakes > listed)
    g_string_append_printf (g_string_append_c (message, '\n'), _ ("Further mistakes: %d"),
                            rows->n_mistakes - listed);
  g_set_error_literal (error, HY_IO_ERROR, HY_IO_ERROR_INVALID, message->str);
  return FALSE;
}
