#include "present/sheet.h"

#include <string.h>

struct HySheet {
  const HySheetType *type;
  gboolean is_stale;
  int n_columns;
  GArray *rows;  /* HySheetRow */
  GArray *cells; /* HyCell, row by row */
};

static void
clear_cell (gpointer data)
{
  HyCell *cell = data;

  g_free (cell->text);
  g_free (cell->sort_key);
}

HySheet *
hy_sheet_new_empty (const HySheetType *type, gboolean is_stale)
{
  HySheet *sheet = g_new0 (HySheet, 1);

  sheet->type = type;
  sheet->is_stale = is_stale;
  while (type->columns[sheet->n_columns].title != NULL)
    sheet->n_columns++;
  sheet->rows = g_array_new (FALSE, FALSE, sizeof (HySheetRow));
  sheet->cells = g_array_new (FALSE, FALSE, sizeof (HyCell));
  g_array_set_clear_func (sheet->cells, clear_cell);
  return sheet;
}

HySheet *
hy_sheet_new (const HySheetType *type, const HyScene *scene)
{
  HySheet *sheet = hy_sheet_new_empty (type, type->shows_plan && hy_scene_is_stale (scene));

  type->fill (sheet, scene);
  g_assert (sheet->cells->len == sheet->rows->len * sheet->n_columns);
  return sheet;
}

void
hy_sheet_free (HySheet *sheet)
{
  g_array_unref (sheet->rows);
  g_array_unref (sheet->cells);
  g_free (sheet);
}

const HySheetType *
hy_sheet_type (const HySheet *sheet)
{
  return sheet->type;
}

gboolean
hy_sheet_is_stale (const HySheet *sheet)
{
  return sheet->is_stale;
}

int
hy_sheet_n_rows (const HySheet *sheet)
{
  return (int) sheet->rows->len;
}

const HySheetRow *
hy_sheet_row (const HySheet *sheet, int row)
{
  return &g_array_index (sheet->rows, HySheetRow, row);
}

HyCell *
hy_sheet_cell (const HySheet *sheet, int row, int column)
{
  return &g_array_index (sheet->cells, HyCell, row * sheet->n_columns + column);
}

static const char *
sort_key (HyCell *cell)
{
  /* This kind of key puts "Station 2" before "Station 10". */
  if (cell->sort_key == NULL)
    cell->sort_key = g_utf8_collate_key_for_filename (cell->text, -1);
  return cell->sort_key;
}

int
hy_sheet_compare (HySheet *sheet, int column, int row_a, int row_b)
{
  HyCellKind kind = sheet->type->columns[column].kind;
  HyCell *a = hy_sheet_cell (sheet, row_a, column);
  HyCell *b = hy_sheet_cell (sheet, row_b, column);

  if (kind == HY_CELLS_NUMBER || kind == HY_CELLS_TRAIN)
    return (a->value > b->value) - (a->value < b->value);
  return strcmp (sort_key (a), sort_key (b));
}

gboolean
hy_sheet_matches (const HySheet *sheet, int row, const char *search)
{
  g_autoptr (GString) line = NULL;

  if (*search == '\0')
    return TRUE;
  line = g_string_new (NULL);
  for (int column = 0; column < sheet->n_columns; column++)
    g_string_append_printf (line, "%s ", hy_sheet_cell (sheet, row, column)->text);
  return g_str_match_string (search, line->str, TRUE);
}

gboolean
hy_sheet_is_named (const HySheet *sheet, int row, const char *search)
{
  for (int column = 0; *search != '\0' && column < sheet->n_columns; column++)
    if (sheet->type->columns[column].kind == HY_CELLS_TEXT &&
        g_ascii_strcasecmp (hy_sheet_cell (sheet, row, column)->text, search) == 0)
      return TRUE;
  return FALSE;
}

HySheetRow *
hy_sheet_add_row (HySheet *sheet, HyPick pick, int index)
{
  HySheetRow row = { pick, index };

  g_array_append_val (sheet->rows, row);
  return &g_array_index (sheet->rows, HySheetRow, sheet->rows->len - 1);
}

HyCell *
hy_sheet_add_cell (HySheet *sheet, char *text, gint64 value)
{
  HyCell cell = { .text = text, .value = value };

  g_array_append_val (sheet->cells, cell);
  return &g_array_index (sheet->cells, HyCell, sheet->cells->len - 1);
}

HyCell *
hy_sheet_add_text (HySheet *sheet, const char *text)
{
  return hy_sheet_add_cell (sheet, g_strdup (text), HY_NONE);
}

HyCell *
hy_sheet_add_count (HySheet *sheet, int count)
{
  return hy_sheet_add_cell (sheet, g_strdup_printf ("%d", count), count);
}

HyCell *
hy_sheet_add_clock (HySheet *sheet, HySeconds time)
{
  gboolean known = time != HY_NONE && time != HY_UNLIMITED;

  return hy_sheet_add_cell (sheet, known ? hy_format_clock (time) : g_strdup (""), time);
}

HyCell *
hy_sheet_add_time (HySheet *sheet, const HyResult *result, HySeconds time)
{
  gboolean known = time != HY_NONE && time != HY_UNLIMITED;

  return hy_sheet_add_cell (sheet, known ? hy_result_format_time (result, time) : g_strdup (""),
                            time);
}
