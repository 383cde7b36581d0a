#include "app/widgets/table-private.h"

#include <glib/gi18n-lib.h>

#include "app/widgets/util.h"

G_DEFINE_FINAL_TYPE (HyRowNumber, hy_row_number, G_TYPE_OBJECT)
G_DEFINE_FINAL_TYPE (HyTableView, hy_table_view, ADW_TYPE_BIN)

static guint refreshed_signal;

static void
hy_row_number_class_init (HyRowNumberClass *class)
{
}

static void
hy_row_number_init (HyRowNumber *self)
{
}

guint
hy_table_n_shown (HyTableView *self)
{
  return g_list_model_get_n_items (G_LIST_MODEL (self->selection));
}

static void
apply_search (HyTableView *self)
{
  gtk_filter_changed (self->filter, GTK_FILTER_CHANGE_DIFFERENT);
  gtk_label_set_text (GTK_LABEL (self->placeholder), hy_sheet_n_rows (self->sheet) > 0
                                                         ? _ ("No row matches the search.")
                                                         : _ (self->type->when_empty));
  gtk_stack_set_visible_child_name (GTK_STACK (self->stack),
                                    hy_table_n_shown (self) > 0 ? "rows" : "empty");
  g_signal_emit_by_name (self, "rows-changed");
}

void
hy_table_refresh (HyTableView *self)
{
  HySheet *sheet = self->source != NULL
                       ? self->source (self->type, self->source_data)
                       : hy_sheet_new (self->type, hy_session_scene (self->session));
  guint before = g_list_model_get_n_items (G_LIST_MODEL (self->rows));
  guint after = hy_sheet_n_rows (sheet);
  /* An edit puts a new record last. */
  gboolean has_new_record = self->sheet != NULL && after > before && !self->is_new_document &&
                            self->source == NULL && !self->type->shows_plan;
  g_autoptr (GPtrArray) added = g_ptr_array_new_with_free_func (g_object_unref);

  for (guint row = before; row < after; row++) {
    HyRowNumber *number = g_object_new (HY_TYPE_ROW_NUMBER, NULL);

    number->row = (int) row;
    g_ptr_array_add (added, number);
  }
  /* No item may ever refer to a row that the sheet in place lacks. */
  self->outdated = TRUE;
  if (after < before) {
    gtk_selection_model_unselect_all (self->selection);
    g_list_store_splice (self->rows, after, before - after, NULL, 0);
  }
  g_clear_pointer (&self->sheet, hy_sheet_free);
  self->sheet = sheet;
  self->is_new_document = FALSE;
  if (after > before)
    g_list_store_splice (self->rows, before, 0, added->pdata, added->len);
  g_signal_emit (self, refreshed_signal, 0);
  gtk_sorter_changed (gtk_column_view_get_sorter (GTK_COLUMN_VIEW (self->columns)),
                      GTK_SORTER_CHANGE_DIFFERENT);
  apply_search (self);
  self->outdated = FALSE;
  if (!self->has_many_chosen || after != before ||
      hy_session_selection (self->session).kind != HY_PICK_NONE)
    hy_table_follow_selection (self);
  if (has_new_record)
    hy_table_reveal_row (self, (int) after - 1);
}

void
hy_table_view_reload (HyTableView *self)
{
  self->outdated = TRUE;
  if (gtk_widget_get_mapped (GTK_WIDGET (self)))
    hy_table_refresh (self);
}

static void
on_scene_changed (HyTableView *self)
{
  /* While the rows lead, only the map's direction changes. */
  if (!self->syncing && self->source == NULL)
    hy_table_view_reload (self);
}

static void
forget_rows (HyTableView *self)
{
  self->has_many_chosen = FALSE;
  self->is_new_document = TRUE;
}

static int
compare_rows (gconstpointer a, gconstpointer b, gpointer data)
{
  const HyTableColumn *column = data;

  return gtk_ordering_from_cmpfunc (hy_sheet_compare (column->table->sheet, column->index,
                                                      ((const HyRowNumber *) a)->row,
                                                      ((const HyRowNumber *) b)->row));
}

static gboolean
row_matches (gpointer item, gpointer data)
{
  HyTableView *self = data;

  return hy_sheet_matches (self->sheet, HY_ROW_NUMBER (item)->row, self->search);
}

/* GTK has no property for this: the header holds a button for each column, and that a box. */
static void
align_last_title (HyTableView *self)
{
  GtkWidget *title = gtk_widget_get_last_child (gtk_widget_get_first_child (self->columns));
  GtkWidget *content = title != NULL ? gtk_widget_get_first_child (title) : NULL;

  if (content == NULL)
    return;
  /* Mirrored, the text ends over the digits and the sort arrow stands before it. */
  gtk_widget_set_direction (content, GTK_TEXT_DIR_RTL);
  gtk_widget_set_halign (content, GTK_ALIGN_START);
}

static void
add_column (HyTableView *self, int index)
{
  const HySheetColumn *described = &self->type->columns[index];
  HyTableColumn *cells = g_memdup2 (&(HyTableColumn){ self, index }, sizeof *cells);
  g_autoptr (GtkSorter) sorter = GTK_SORTER (gtk_custom_sorter_new (compare_rows, cells, g_free));
  g_autoptr (GtkColumnViewColumn) column =
      gtk_column_view_column_new (_ (described->title), hy_table_cells_new (cells));

  g_object_set (column, "sorter", sorter, "resizable", TRUE, "expand",
                described->kind == HY_CELLS_LONG_TEXT, NULL);
  gtk_column_view_append_column (GTK_COLUMN_VIEW (self->columns), column);
  if (described->kind == HY_CELLS_NUMBER)
    align_last_title (self);
}

static void
hy_table_view_map (GtkWidget *widget)
{
  HyTableView *self = HY_TABLE_VIEW (widget);

  if (self->outdated)
    hy_table_refresh (self);
  GTK_WIDGET_CLASS (hy_table_view_parent_class)->map (widget);
}

static void
hy_table_view_dispose (GObject *object)
{
  HY_TABLE_VIEW (object)->outdated = TRUE;
  G_OBJECT_CLASS (hy_table_view_parent_class)->dispose (object);
}

static void
hy_table_view_finalize (GObject *object)
{
  HyTableView *self = HY_TABLE_VIEW (object);

  g_clear_pointer (&self->sheet, hy_sheet_free);
  g_object_unref (self->selection);
  g_free (self->search);
  G_OBJECT_CLASS (hy_table_view_parent_class)->finalize (object);
}

static void
hy_table_view_class_init (HyTableViewClass *class)
{
  G_OBJECT_CLASS (class)->dispose = hy_table_view_dispose;
  G_OBJECT_CLASS (class)->finalize = hy_table_view_finalize;
  GTK_WIDGET_CLASS (class)->map = hy_table_view_map;
  refreshed_signal = hy_plain_signal_new ("refreshed", HY_TYPE_TABLE_VIEW);
  hy_plain_signal_new ("rows-changed", HY_TYPE_TABLE_VIEW);
}

static void
hy_table_view_init (HyTableView *self)
{
  GtkFilterListModel *found;
  GtkSortListModel *sorted;

  self->outdated = TRUE;
  self->search = g_strdup ("");
  self->columns = gtk_column_view_new (NULL);
  self->rows = g_list_store_new (HY_TYPE_ROW_NUMBER);
  self->filter = GTK_FILTER (gtk_custom_filter_new (row_matches, self, NULL));
  found = gtk_filter_list_model_new (G_LIST_MODEL (self->rows), self->filter);
  sorted = gtk_sort_list_model_new (G_LIST_MODEL (found), g_object_ref (gtk_column_view_get_sorter (
                                                              GTK_COLUMN_VIEW (self->columns))));
  self->selection = GTK_SELECTION_MODEL (gtk_multi_selection_new (G_LIST_MODEL (sorted)));
  g_object_set (self->columns, "model", self->selection, "show-row-separators", TRUE, "reorderable",
                FALSE, NULL);
  gtk_widget_add_css_class (self->columns, "data-table");
  hy_connect (self->selection, "selection-changed", hy_table_lead_selection, self);
  hy_connect (self->columns, "activate", hy_table_show_journey, self);

  self->placeholder = hy_paragraph_new (NULL, "dim-label");
  g_object_set (self->placeholder, "xalign", 0.5, "justify", GTK_JUSTIFY_CENTER, NULL);
  self->stack = g_object_new (GTK_TYPE_STACK, "vexpand", TRUE, NULL);
  gtk_stack_add_named (GTK_STACK (self->stack),
                       g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->columns, NULL),
                       "rows");
  gtk_stack_add_named (GTK_STACK (self->stack), self->placeholder, "empty");
  adw_bin_set_child (ADW_BIN (self), self->stack);
}

HyTableView *
hy_table_view_new (HySession *session, const HySheetType *type)
{
  HyTableView *self = g_object_new (HY_TYPE_TABLE_VIEW, NULL);

  self->session = session;
  self->type = type;
  for (int index = 0; type->columns[index].title != NULL; index++)
    add_column (self, index);
  hy_set_accessible_label (self->columns, _ (type->title));
  hy_connect (session, "reset", forget_rows, self);
  hy_connect (session, "scene-changed", on_scene_changed, self);
  hy_connect (session, "selection-changed", hy_table_follow_selection, self);
  return self;
}

void
hy_table_view_set_search (HyTableView *self, const char *search)
{
  if (g_str_equal (search, self->search))
    return;
  g_free (self->search);
  self->search = g_strdup (search);
  if (!self->outdated)
    apply_search (self);
}

void
hy_table_view_set_source (HyTableView *self, HySheetSource source, gpointer data)
{
  self->source = source;
  self->source_data = data;
}
