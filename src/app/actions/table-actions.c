/* Finding rows in the scenario's tables and editing many at once; copying and exporting any table.
 */
#include "app/actions/group.h"

#include <glib/gi18n-lib.h>

#include "app/files/exporting.h"
#include "app/widgets/table-editor.h"
#include "io/export/csv-sheet.h"
#include "present/study-sheet.h"

/* The book of the scenario's tables, brought to the front. */
static HyTableBook *
show_book (HyWorkbench *bench)
{
  HyTableBook *book = hy_session_scenario (bench->session)->yard != NULL ? bench->pages.yard_trains
                                                                         : bench->pages.shipments;

  gtk_stack_set_visible_child (bench->pages.stack, GTK_WIDGET (book));
  return book;
}

static void
on_select_rows (GSimpleAction *action, GVariant *search, gpointer bench)
{
  HyTableBook *book = show_book (bench);

  hy_table_book_search (book, g_variant_get_string (search, NULL));
  hy_table_view_select_all (hy_table_book_current (book));
}

static void
on_set_rows (GSimpleAction *action, GVariant *parameter, gpointer bench)
{
  const char *key, *text;

  g_variant_get (parameter, "(&s&s)", &key, &text);
  hy_table_set_selected (hy_table_book_current (show_book (bench)), key, text);
}

static void
on_edit_rows (GSimpleAction *action, GVariant *parameter, gpointer bench)
{
  hy_table_book_edit_rows (show_book (bench));
}

static void
on_find_shipment (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  HyWorkbench *bench = data;

  hy_pages_show (&bench->pages, "shipments");
  hy_table_book_focus_search (show_book (bench));
}

typedef struct {
  const HySheet *sheet; /* NULL on a page without a table */
  GArray *rows;         /* int */
  HySheet *own;         /* a study is shown as a list, so its sheet is made for the purpose */
} Extract;

static Extract
extract_table (HyWorkbench *bench, gboolean selected_only)
{
  HyTableBook *book = hy_pages_tables (&bench->pages);
  const HyStudy *study = hy_studies_page_study (bench->pages.studies);
  Extract extract = { .rows = g_array_new (FALSE, FALSE, sizeof (int)) };

  if (book != NULL) {
    extract.sheet =
        hy_table_view_list_rows (hy_table_book_current (book), selected_only, extract.rows);
  } else if (study != NULL &&
             HY_IS_STUDIES_PAGE (gtk_stack_get_visible_child (bench->pages.stack))) {
    extract.sheet = extract.own =
        hy_study_sheet_new (study, hy_study_runner_is_stale (bench->study_runner, study->kind));
    for (int row = 0; row < hy_sheet_n_rows (extract.own); row++)
      g_array_append_val (extract.rows, row);
  } else {
    hy_session_notice (bench->session, "%s", _ ("Go to a page with a table first."));
  }
  return extract;
}

static void
clear_extract (Extract *extract)
{
  g_array_unref (extract->rows);
  g_clear_pointer (&extract->own, hy_sheet_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (Extract, clear_extract)

static void
on_copy_rows (GSimpleAction *action, GVariant *parameter, gpointer data)
{
  HyWorkbench *bench = data;
  g_auto (Extract) extract = extract_table (bench, TRUE);
  g_autofree char *text = NULL;

  if (extract.sheet == NULL)
    return;
  text = hy_sheet_to_clipboard (extract.sheet, extract.rows, hy_csv_dialect_for_locale ());
  gdk_clipboard_set_text (gtk_widget_get_clipboard (GTK_WIDGET (bench->window)), text);
  hy_session_notice (bench->session,
                     ngettext ("Copied %u row", "Copied %u rows", extract.rows->len),
                     extract.rows->len);
}

/* Without a place, it asks for one. */
static void
on_export_table (GSimpleAction *action, GVariant *place, gpointer bench)
{
  g_auto (Extract) extract = extract_table (bench, FALSE);
  g_autoptr (GFile) file =
      place != NULL ? g_file_new_for_commandline_arg (g_variant_get_string (place, NULL)) : NULL;

  if (extract.sheet != NULL)
    hy_export_table (bench, hy_sheet_type (extract.sheet)->name,
                     hy_sheet_to_csv (extract.sheet, extract.rows, hy_csv_dialect_for_locale ()),
                     file);
}

static const GActionEntry actions[] = {
  { "copy-rows", on_copy_rows },
  { "export-table", on_export_table },
  { "export-table-to", on_export_table, "s" },
  { "select-rows", on_select_rows, "s" },
  { "set-rows", on_set_rows, "(ss)" },
  { "edit-rows", on_edit_rows },
  { "find-shipment", on_find_shipment },
};

void
hy_table_actions_add (HyWorkbench *bench)
{
  g_action_map_add_action_entries (G_ACTION_MAP (bench->window), actions, G_N_ELEMENTS (actions),
                                   bench);
}

void
hy_table_actions_update (HyWorkbench *bench)
{
  for (gsize k = 0; k < G_N_ELEMENTS (actions); k++)
    hy_action_enable (bench, actions[k].name, hy_session_is_open (bench->session));
}
