/* A table's selected rows, which lead and follow the session's selection. */
#include "app/widgets/table-private.h"

#include "app/session/picks.h"

static int
row_number_at (HyTableView *self, guint position)
{
  g_autoptr (HyRowNumber) number = g_list_model_get_item (G_LIST_MODEL (self->selection), position);

  return number->row;
}

static const HySheetRow *
row_at (HyTableView *self, guint position)
{
  return hy_sheet_row (self->sheet, row_number_at (self, position));
}

/* A train lights up its stops too, and a stop its station. */
static gboolean
belongs_to (HyPick row, HyPick selected, const HyScene *scene)
{
  if (row.kind == HY_PICK_POINT)
    return row.index == hy_pick_point (scene, selected);
  if (selected.kind == HY_PICK_TRAIN)
    return hy_pick_train_number (row) == selected.index;
  return hy_pick_equal (row, selected);
}

/* Before GTK 4.12 only the list inside a column view can do this. */
static void
scroll_to (HyTableView *self, guint position)
{
  gtk_widget_activate_action (gtk_widget_get_last_child (self->columns), "list.scroll-to-item", "u",
                              position);
}

static gboolean
scroll_to_row (GtkWidget *widget, GdkFrameClock *clock, gpointer row)
{
  HyTableView *self = HY_TABLE_VIEW (widget);

  for (guint position = 0; !self->outdated && position < hy_table_n_shown (self); position++)
    if (row_number_at (self, position) == GPOINTER_TO_INT (row))
      scroll_to (self, position);
  return G_SOURCE_REMOVE;
}

/* The list knows where a new row is only once it has been laid out, a frame later. */
static gboolean
wait_for_layout (GtkWidget *widget, GdkFrameClock *clock, gpointer row)
{
  gtk_widget_add_tick_callback (widget, scroll_to_row, row, NULL);
  return G_SOURCE_REMOVE;
}

void
hy_table_reveal_row (HyTableView *self, int row)
{
  gtk_widget_add_tick_callback (GTK_WIDGET (self), wait_for_layout, GINT_TO_POINTER (row), NULL);
}

void
hy_table_follow_selection (HyTableView *self)
{
  g_autoptr (GtkBitset) rows = NULL, all = NULL;
  gboolean has_picks = FALSE;

  if (self->syncing || self->outdated)
    return;
  self->has_many_chosen = FALSE;
  rows = gtk_bitset_new_empty ();
  all = gtk_bitset_new_range (0, hy_table_n_shown (self));
  for (guint position = 0; position < hy_table_n_shown (self); position++) {
    HyPick pick = row_at (self, position)->pick, whole = row_at (self, position)->whole;
    HyPick selected = hy_session_selection (self->session);

    has_picks |= pick.kind != HY_PICK_NONE;
    if (pick.kind != HY_PICK_NONE &&
        (belongs_to (pick, selected, hy_session_scene (self->session)) ||
         (whole.kind != HY_PICK_NONE && hy_pick_equal (whole, selected))))
      gtk_bitset_add (rows, position);
  }
  self->syncing = TRUE;
  if (has_picks)
    gtk_selection_model_set_selection (self->selection, rows, all);
  self->syncing = FALSE;
  if (!gtk_bitset_is_empty (rows))
    scroll_to (self, gtk_bitset_get_maximum (rows));
}

void
hy_table_lead_selection (HyTableView *self)
{
  g_autoptr (GtkBitset) rows = gtk_selection_model_get_selection (self->selection);

  g_signal_emit_by_name (self, "rows-changed");
  if (self->syncing || self->outdated || gtk_bitset_is_empty (rows))
    return;
  self->syncing = TRUE;
  /* The sidebar would show and edit only one of them. */
  self->has_many_chosen = gtk_bitset_get_size (rows) > 1;
  hy_session_select (self->session, self->has_many_chosen
                                        ? HY_NO_PICK
                                        : row_at (self, gtk_bitset_get_minimum (rows))->pick);
  self->syncing = FALSE;
}

void
hy_table_show_journey (HyTableView *self, guint position)
{
  if (self->outdated || row_at (self, position)->pick.kind != HY_PICK_SHIPMENT)
    return;
  hy_session_select (self->session, row_at (self, position)->pick);
  gtk_widget_activate_action (GTK_WIDGET (self), "win.page", "s", "overview");
}

/* Before GTK 4.12 a row can be focused only as a widget, which the list's own action provides. */
static void
select_and_focus (HyTableView *self, guint position)
{
  GtkWidget *list = gtk_widget_get_last_child (self->columns);

  gtk_widget_activate_action (list, "list.select-item", "(ubb)", position, FALSE, FALSE);
  scroll_to (self, position);
  for (GtkWidget *row = gtk_widget_get_first_child (list); row != NULL;
       row = gtk_widget_get_next_sibling (row))
    if (gtk_widget_get_state_flags (row) & GTK_STATE_FLAG_SELECTED)
      gtk_widget_grab_focus (row);
}

void
hy_table_view_select_found (HyTableView *self)
{
  guint best = 0;
  gboolean is_named = FALSE, is_clear = TRUE;

  if (self->outdated || hy_table_n_shown (self) == 0)
    return;
  for (guint position = 0; position < hy_table_n_shown (self); position++) {
    gboolean names = hy_sheet_is_named (self->sheet, row_number_at (self, position), self->search);

    if (names && !is_named) {
      best = position;
      is_named = is_clear = TRUE;
    } else if (names == is_named) {
      is_clear &= hy_pick_equal (row_at (self, position)->pick, row_at (self, best)->pick);
    }
  }
  select_and_focus (self, best);
  if (is_clear)
    hy_table_show_journey (self, best);
}

void
hy_table_view_select_all (HyTableView *self)
{
  if (self->outdated)
    hy_table_refresh (self);
  gtk_selection_model_select_all (self->selection);
  hy_table_lead_selection (self);
}

int
hy_table_view_count_selected (HyTableView *self)
{
  g_autoptr (GtkBitset) rows = gtk_selection_model_get_selection (self->selection);

  return (int) gtk_bitset_get_size (rows);
}

static int
compare_indices (gconstpointer a, gconstpointer b)
{
  return *(const int *) a - *(const int *) b;
}

GArray *
hy_table_view_selected (HyTableView *self)
{
  GArray *indices = g_array_new (FALSE, FALSE, sizeof (int));

  if (self->outdated)
    hy_table_refresh (self);
  for (guint position = 0; position < hy_table_n_shown (self); position++)
    if (gtk_selection_model_is_selected (self->selection, position))
      g_array_append_val (indices, row_at (self, position)->index);
  g_array_sort (indices, compare_indices);
  return indices;
}

const HySheet *
hy_table_view_list_rows (HyTableView *self, gboolean selected_only, GArray *rows)
{
  if (self->outdated)
    hy_table_refresh (self);
  selected_only = selected_only && hy_table_view_count_selected (self) > 0;
  for (guint position = 0; position < hy_table_n_shown (self); position++) {
    int row = row_number_at (self, position);

    if (!selected_only || gtk_selection_model_is_selected (self->selection, position))
      g_array_append_val (rows, row);
  }
  return self->sheet;
}
