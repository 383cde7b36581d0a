/* Finding rows in the scenario's tables and editing many at once; copying and exporting any table.
 */
#include "app/actions/group.h"

#include <glib/gi18n-lib.h>

#include "app/files/exporting.h"
#include "app/widgets/table-editor.h"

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

/* NULL, with a notice, on a page without one. */
static HyTableView *
shown_table (HyWorkbench *bench)
{
  HyTableBook *book = hy_pages_tables (&bench->pages);

  if (book == NULL)
    hy_session_notice (bench->session, "%s", _ ("Go to a page with a table first."));
  return book != NULL ? hy_table_book_current (book) : NULL;
}

static void
on_copy_rows (GSimpleAction *action, GVariant *parameter, gpointer bench)
{
  HyTableView *table = shown_table (bench);

  if (table != NULL)
    hy_table_view_copy (table);
}

/* Without a place, it asks for one. */
static void
on_export_table (GSimpleAction *action, GVariant *place, gpointer bench)
{
  HyTableView *table = shown_table (bench);
  g_autoptr (GFile) file =
      place != NULL ? g_file_new_for_commandline_arg (g_variant_get_string (place, NULL)) : NULL;

  if (table != NULL)
    hy_export_table (bench, hy_table_view_name (table), hy_table_view_to_csv (table), file);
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
