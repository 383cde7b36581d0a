#include "app/widgets/table-private.h"

#include <glib/gi18n-lib.h>

#include "app/session/edits.h"
#include "app/widgets/station-completion.h"
#include "app/widgets/util.h"

#define NAME_CHARS 20
#define MIN_NAME_CHARS 14
#define TEXT_CHARS 14
#define NUMBER_CHARS 7

static GQuark
column_quark (void)
{
  return g_quark_from_static_string ("hy-table-column");
}

static HyTableColumn *
column_of (GtkListItem *item)
{
  return g_object_get_qdata (G_OBJECT (item), column_quark ());
}

static const HySheetColumn *
describe (const HyTableColumn *column)
{
  return &column->table->type->columns[column->index];
}

/* NULL while the item shows no row. Current GTK keeps a focused item for a row that has gone. */
static const HyCell *
cell_of (GtkListItem *item)
{
  const HyRowNumber *number = gtk_list_item_get_item (item);
  const HyTableColumn *column = column_of (item);

  return number != NULL && number->row < hy_sheet_n_rows (column->table->sheet)
             ? hy_sheet_cell (column->table->sheet, number->row, column->index)
             : NULL;
}

static void
show_train (GtkLabel *label, const HyCell *cell, const HyScene *scene)
{
  g_autofree char *markup = NULL;
  HyColour colour;

  if (!hy_pick_exists (scene, (HyPick){ HY_PICK_TRAIN, (int) cell->value })) {
    gtk_label_set_text (label, cell->text);
    return;
  }
  colour = hy_train_colour (scene->result, (int) cell->value, scene->dark);
  markup =
      g_markup_printf_escaped ("<span color='#%02x%02x%02x'>●</span> %s", (int) (colour.red * 255),
                               (int) (colour.green * 255), (int) (colour.blue * 255), cell->text);
  gtk_label_set_markup (label, markup);
}

static void
show_cell (GtkListItem *item)
{
  const HyTableColumn *column = column_of (item);
  const HyCell *cell = cell_of (item);
  GtkWidget *child = gtk_list_item_get_child (item);

  if (cell == NULL || child == NULL)
    return;
  if (describe (column)->kind == HY_CELLS_TRAIN)
    show_train (GTK_LABEL (child), cell, hy_session_scene (column->table->session));
  else if (GTK_IS_LABEL (child))
    gtk_label_set_text (GTK_LABEL (child), cell->text);
  else if (!gtk_editable_label_get_editing (GTK_EDITABLE_LABEL (child)))
    gtk_editable_set_text (GTK_EDITABLE (child), cell->text);
  hy_set_css_class (child, "dim-label", cell->faint);
  hy_set_css_class (child, "error", cell->urgent);
  hy_set_css_class (child, "success", cell->good);
}

static void
on_editing_changed (GtkListItem *item)
{
  GtkEditableLabel *label = GTK_EDITABLE_LABEL (gtk_list_item_get_child (item));
  HyTableColumn *column = column_of (item);
  HyTableView *table = column->table;
  const HyCell *cell = cell_of (item);
  g_autofree char *text = NULL;
  int row;

  if (cell == NULL || label == NULL)
    return;
  if (gtk_editable_label_get_editing (label)) {
    /* This way a click with Shift extends from here. */
    gtk_widget_activate_action (GTK_WIDGET (label), "list.select-item", "(ubb)",
                                gtk_list_item_get_position (item), FALSE, FALSE);
    return;
  }
  row = HY_ROW_NUMBER (gtk_list_item_get_item (item))->row;
  text = g_strdup (gtk_editable_get_text (GTK_EDITABLE (label)));
  if (table->outdated || g_str_equal (text, cell->text))
    return;
  /* A refused text goes, and an accepted one comes back with the next sheet. */
  show_cell (item);
  hy_edit_setting (table->session, hy_editable_setting (describe (column)->field),
                   hy_sheet_row (table->sheet, row)->index, text);
}

static gboolean
commit_if_left (gpointer label)
{
  GtkRoot *root = gtk_widget_get_root (label);
  g_autoptr (GtkWidget) focus = NULL;

  if (root == NULL || !gtk_editable_label_get_editing (label))
    return G_SOURCE_REMOVE;
  g_set_object (&focus, gtk_root_get_focus (root));
  if (focus != NULL && gtk_widget_is_ancestor (focus, label))
    return G_SOURCE_REMOVE;
  gtk_editable_label_stop_editing (label, TRUE);
  /* That took the focus back to the label. */
  if (focus != NULL)
    gtk_widget_grab_focus (focus);
  return G_SOURCE_REMOVE;
}

static void
on_focus_left (GtkEditableLabel *label)
{
  if (gtk_editable_label_get_editing (label))
    g_idle_add_full (G_PRIORITY_HIGH, commit_if_left, g_object_ref (label), g_object_unref);
}

/* GTK 4.8 commits from a timer that can fire after the label is gone. */
static void
replace_focus_handling (GtkWidget *label)
{
  g_autoptr (GListModel) controllers = gtk_widget_observe_controllers (label);
  GtkEventController *focus = gtk_event_controller_focus_new ();

  for (guint k = g_list_model_get_n_items (controllers); k-- > 0;) {
    g_autoptr (GObject) controller = g_list_model_get_item (controllers, k);

    if (GTK_IS_EVENT_CONTROLLER_FOCUS (controller))
      gtk_widget_remove_controller (label, GTK_EVENT_CONTROLLER (controller));
  }
  hy_connect (focus, "leave", on_focus_left, label);
  gtk_widget_add_controller (label, focus);
}

/* With Shift or Ctrl a click selects rows, where a label would start editing. */
static void
on_pressed (GtkGesture *click, int n_presses, double x, double y, GtkListItem *item)
{
  GtkWidget *label = gtk_list_item_get_child (item);
  GdkModifierType held =
      gtk_event_controller_get_current_event_state (GTK_EVENT_CONTROLLER (click));
  gboolean adds = (held & GDK_CONTROL_MASK) != 0, extends = (held & GDK_SHIFT_MASK) != 0;

  if ((!adds && !extends) || gtk_editable_label_get_editing (GTK_EDITABLE_LABEL (label)))
    return;
  gtk_gesture_set_state (click, GTK_EVENT_SEQUENCE_CLAIMED);
  gtk_widget_grab_focus (label);
  gtk_widget_activate_action (label, "list.select-item", "(ubb)", gtk_list_item_get_position (item),
                              adds, extends);
}

static void
let_clicks_select (GtkWidget *label, GtkListItem *item)
{
  GtkEventController *click = GTK_EVENT_CONTROLLER (gtk_gesture_click_new ());

  gtk_event_controller_set_propagation_phase (click, GTK_PHASE_CAPTURE);
  g_signal_connect_object (click, "pressed", G_CALLBACK (on_pressed), item, 0);
  gtk_widget_add_controller (label, click);
}

static gboolean
show_whole_text (GtkLabel *label, int x, int y, gboolean by_keyboard, GtkTooltip *tooltip)
{
  gtk_tooltip_set_text (tooltip, gtk_label_get_text (label));
  return pango_layout_is_ellipsized (gtk_label_get_layout (label));
}

static void
set_up_cell (HyTableColumn *column, GtkListItem *item)
{
  const HySheetColumn *described = describe (column);
  gboolean is_number = described->kind == HY_CELLS_NUMBER;
  int chars = is_number ? NUMBER_CHARS : described->kind == HY_CELLS_TEXT ? TEXT_CHARS : NAME_CHARS;
  GtkWidget *child;

  if (described->field != NULL && hy_editable_setting (described->field)->type != HY_CHOICE) {
    child = g_object_new (GTK_TYPE_EDITABLE_LABEL, "xalign", is_number ? 1.0 : 0.0, "width-chars",
                          chars, "max-width-chars", chars, NULL);
    hy_set_accessible_label (child, _ (described->title));
    replace_focus_handling (child);
    let_clicks_select (child, item);
    if (hy_editable_setting (described->field)->type == HY_STATION)
      hy_station_completion_attach (child, column->table->session);
    hy_connect (child, "notify::editing", on_editing_changed, item);
  } else {
    child = hy_label_new (NULL, NULL, is_number ? 1 : 0);
  }
  if (GTK_IS_LABEL (child) &&
      (described->kind == HY_CELLS_NAME || described->kind == HY_CELLS_LONG_TEXT)) {
    g_object_set (child, "ellipsize", PANGO_ELLIPSIZE_END, "width-chars", MIN_NAME_CHARS,
                  "max-width-chars", chars, "has-tooltip", TRUE, NULL);
    g_signal_connect (child, "query-tooltip", G_CALLBACK (show_whole_text), NULL);
  }
  hy_set_css_class (child, "numeric", is_number);
  g_object_set_qdata (G_OBJECT (item), column_quark (), column);
  gtk_list_item_set_child (item, child);
  hy_connect (column->table, "refreshed", show_cell, item);
}

static void
bind_cell (GtkListItemFactory *factory, GtkListItem *item)
{
  show_cell (item);
}

GtkListItemFactory *
hy_table_cells_new (HyTableColumn *column)
{
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new ();

  g_signal_connect_swapped (factory, "setup", G_CALLBACK (set_up_cell), column);
  g_signal_connect (factory, "bind", G_CALLBACK (bind_cell), NULL);
  return factory;
}
