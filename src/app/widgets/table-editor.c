#include "app/widgets/table-editor.h"

#include <glib/gi18n-lib.h>

#include "app/session/edits.h"
#include "app/widgets/station-completion.h"
#include "app/widgets/table-private.h"
#include "app/widgets/util.h"

#define SPACING 6

struct _HyTableEditor {
  AdwBin parent_instance;
  HyTableView *table;
  GPtrArray *fields; /* the keys of the table's columns that can be set */
  GtkWidget *button, *column, *text, *choice, *hint;
};

G_DEFINE_FINAL_TYPE (HyTableEditor, hy_table_editor, ADW_TYPE_BIN)

static gboolean
holds (const HySheetType *type, const HySetting *setting)
{
  for (const HySheetColumn *column = type->columns; column->title != NULL; column++)
    if (column->field != NULL)
      return hy_editable_setting (column->field)->owner == setting->owner;
  return FALSE;
}

static gboolean
check_selection (HyTableView *table)
{
  if (hy_table_view_count_selected (table) > 0)
    return TRUE;
  hy_session_notice (table->session, "%s", _ ("Select the rows to edit."));
  return FALSE;
}

gboolean
hy_table_set_selected (HyTableView *table, const char *key, const char *text)
{
  const HySetting *setting = hy_editable_setting (key);
  g_autoptr (GArray) selected = hy_table_view_selected (table);

  if (setting == NULL || !holds (table->type, setting)) {
    hy_session_notice (table->session, _ ("“%s” does not apply here."), key);
    return FALSE;
  }
  return check_selection (table) &&
         hy_edit_setting_of_many (table->session, setting, selected, text);
}

/* NULL while the columns are being replaced. */
static const char *
chosen_field (HyTableEditor *self)
{
  guint position = gtk_drop_down_get_selected (GTK_DROP_DOWN (self->column));

  return position < self->fields->len ? self->fields->pdata[position] : NULL;
}

static void
show_field (HyTableEditor *self)
{
  const HySetting *setting =
      chosen_field (self) != NULL ? hy_editable_setting (chosen_field (self)) : NULL;
  g_autoptr (GtkStringList) choices = gtk_string_list_new (NULL);
  g_autofree char *hint = NULL;

  if (setting == NULL)
    return;
  for (int k = 0; setting->type == HY_CHOICE && setting->choices[k].keyword != NULL; k++)
    gtk_string_list_append (choices, _ (setting->choices[k].label));
  gtk_drop_down_set_model (GTK_DROP_DOWN (self->choice), G_LIST_MODEL (choices));
  gtk_widget_set_visible (self->choice, setting->type == HY_CHOICE);
  gtk_widget_set_visible (self->text, setting->type != HY_CHOICE);
  hy_station_completion_set_enabled (self->text, setting->type == HY_STATION);
  gtk_editable_set_text (GTK_EDITABLE (self->text), "");
  if (setting->blank != NULL)
    hint = g_strdup_printf (_ ("If left empty: %s"), _ (setting->blank));
  hy_label_show (GTK_LABEL (self->hint), hint);
}

static void
apply (HyTableEditor *self)
{
  const HySetting *setting = hy_editable_setting (chosen_field (self));
  const char *text =
      setting->type == HY_CHOICE
          ? setting->choices[gtk_drop_down_get_selected (GTK_DROP_DOWN (self->choice))].keyword
          : gtk_editable_get_text (GTK_EDITABLE (self->text));

  if (hy_table_set_selected (self->table, chosen_field (self), text))
    gtk_menu_button_popdown (GTK_MENU_BUTTON (self->button));
}

static void
show_count (HyTableEditor *self)
{
  int n = hy_table_view_count_selected (self->table);
  g_autofree char *text = g_strdup_printf (ngettext ("Edit %d Row", "Edit %d Rows", n), n);

  gtk_menu_button_set_label (GTK_MENU_BUTTON (self->button), n > 0 ? text : _ ("Edit Rows"));
  gtk_widget_set_sensitive (self->button, n > 0);
}

static GtkWidget *
build_popover (HyTableEditor *self)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, SPACING);
  GtkWidget *confirm = gtk_button_new_with_label (_ ("Set for These Rows"));

  self->column = gtk_drop_down_new (NULL, NULL);
  self->choice = gtk_drop_down_new (NULL, NULL);
  self->text = gtk_entry_new ();
  self->hint = hy_label_new (NULL, "dim-label caption", 0);
  hy_set_accessible_label (self->column, _ ("Column"));
  hy_set_accessible_label (self->choice, _ ("New value"));
  hy_set_accessible_label (self->text, _ ("New value"));
  gtk_entry_set_placeholder_text (GTK_ENTRY (self->text), _ ("New value"));
  gtk_widget_add_css_class (confirm, "suggested-action");
  gtk_box_append (GTK_BOX (box), self->column);
  gtk_box_append (GTK_BOX (box), self->text);
  gtk_box_append (GTK_BOX (box), self->choice);
  gtk_box_append (GTK_BOX (box), self->hint);
  gtk_box_append (GTK_BOX (box), confirm);
  hy_connect (self->column, "notify::selected", show_field, self);
  hy_connect (self->text, "activate", apply, self);
  hy_connect (confirm, "clicked", apply, self);
  return g_object_new (GTK_TYPE_POPOVER, "child", box, NULL);
}

static void
hy_table_editor_finalize (GObject *object)
{
  HyTableEditor *self = HY_TABLE_EDITOR (object);

  g_clear_weak_pointer (&self->table);
  g_ptr_array_unref (self->fields);
  G_OBJECT_CLASS (hy_table_editor_parent_class)->finalize (object);
}

static void
hy_table_editor_dispose (GObject *object)
{
  HyTableEditor *self = HY_TABLE_EDITOR (object);

  if (self->table != NULL)
    g_signal_handlers_disconnect_by_data (self->table, self);
  g_ptr_array_set_size (self->fields, 0);
  G_OBJECT_CLASS (hy_table_editor_parent_class)->dispose (object);
}

static void
hy_table_editor_class_init (HyTableEditorClass *class)
{
  G_OBJECT_CLASS (class)->dispose = hy_table_editor_dispose;
  G_OBJECT_CLASS (class)->finalize = hy_table_editor_finalize;
}

static void
hy_table_editor_init (HyTableEditor *self)
{
  self->fields = g_ptr_array_new ();
  self->button = g_object_new (GTK_TYPE_MENU_BUTTON, "popover", build_popover (self), "valign",
                               GTK_ALIGN_CENTER, "margin-start", SPACING, NULL);
  adw_bin_set_child (ADW_BIN (self), self->button);
}

HyTableEditor *
hy_table_editor_new (HySession *session)
{
  HyTableEditor *self = g_object_new (HY_TYPE_TABLE_EDITOR, NULL);

  hy_station_completion_attach (self->text, session);
  return self;
}

void
hy_table_editor_set_table (HyTableEditor *self, HyTableView *table)
{
  g_autoptr (GtkStringList) titles = gtk_string_list_new (NULL);

  if (self->table != NULL)
    g_signal_handlers_disconnect_by_data (self->table, self);
  g_set_weak_pointer (&self->table, table);
  hy_connect (table, "rows-changed", show_count, self);
  g_ptr_array_set_size (self->fields, 0);
  for (const HySheetColumn *column = table->type->columns; column->title != NULL; column++)
    if (column->field != NULL) {
      g_ptr_array_add (self->fields, (gpointer) column->field);
      gtk_string_list_append (titles, _ (column->title));
    }
  gtk_drop_down_set_model (GTK_DROP_DOWN (self->column), G_LIST_MODEL (titles));
  gtk_widget_set_visible (GTK_WIDGET (self), self->fields->len > 0);
  show_field (self);
  show_count (self);
}

void
hy_table_editor_open (HyTableEditor *self)
{
  if (self->fields->len > 0 && check_selection (self->table))
    gtk_menu_button_popup (GTK_MENU_BUTTON (self->button));
}
