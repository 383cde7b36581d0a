/* A table's rows for a spreadsheet. */
#include "app/widgets/table-private.h"

#include <glib/gi18n-lib.h>

#include "io/export/csv-sheet.h"

static GArray *
list_rows (HyTableView *self, gboolean selected_only)
{
  GArray *rows = g_array_new (FALSE, FALSE, sizeof (int));

  if (self->outdated)
    hy_table_refresh (self);
  selected_only = selected_only && hy_table_view_count_selected (self) > 0;
  for (guint position = 0; position < hy_table_n_shown (self); position++) {
    int row = hy_table_row_at (self, position);

    if (!selected_only || gtk_selection_model_is_selected (self->selection, position))
      g_array_append_val (rows, row);
  }
  return rows;
}

void
hy_table_view_copy (HyTableView *self)
{
  g_autoptr (GArray) rows = list_rows (self, TRUE);
  g_autofree char *text = hy_sheet_to_clipboard (self->sheet, rows, hy_csv_dialect_for_locale ());

  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (self)), text);
  hy_session_notice (self->session, ngettext ("Copied %u row", "Copied %u rows", rows->len),
                     rows->len);
}

GBytes *
hy_table_view_to_csv (HyTableView *self)
{
  g_autoptr (GArray) rows = list_rows (self, FALSE);

  return hy_sheet_to_csv (self->sheet, rows, hy_csv_dialect_for_locale ());
}
