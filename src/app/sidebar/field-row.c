#include "app/sidebar/field-row.h"

#include <glib/gi18n-lib.h>

#include "app/session/edits.h"
#include "app/widgets/station-chooser.h"
#include "app/widgets/util.h"
#include "present/limit-text.h"

#define ENTRY_CHARS 4

struct _HyFieldRow {
  GtkBox parent_instance;
  HySession *session;
  const HySetting *setting;
  GtkWidget *editor, *unit;
  char *shown; /* the value in the editor before any typing */
  int index;
};

G_DEFINE_FINAL_TYPE (HyFieldRow, hy_field_row, GTK_TYPE_BOX)

static gboolean
applies (HyFieldRow *self, int index)
{
  const HyScenario *scenario = hy_session_scenario (self->session);
  const char *attribute = self->setting->attribute;

  if (index == HY_NONE || !hy_setting_applies (self->setting, scenario, index))
    return FALSE;
  if (g_str_equal (attribute, "transfer-minutes"))
    return hy_network_point (scenario->network, index)->served_via != HY_NONE;
  if (g_str_equal (attribute, "extra-cost"))
    return hy_session_options (self->session)->aim == HY_AIM_LOWEST_PEAK;
  return scenario->yard == NULL ||
         !(g_str_equal (attribute, "goal") || g_str_equal (attribute, "method"));
}

static void
show_value (HyFieldRow *self)
{
  const HySetting *setting = self->setting;

  if (setting->type == HY_CHOICE)
    gtk_drop_down_set_selected (
        GTK_DROP_DOWN (self->editor),
        (guint) hy_setting_get (setting, hy_edit_record (self->session, setting, self->index)));
  else if (setting->type == HY_STATION)
    hy_station_chooser_set_text (HY_STATION_CHOOSER (self->editor),
                                 *self->shown != '\0' ? self->shown : _ (setting->blank));
  else
    gtk_editable_set_text (GTK_EDITABLE (self->editor), self->shown);
}

/* Where only a multiple is given, the empty field shows what that comes to. */
static void
show_route_limit (HyFieldRow *self)
{
  g_autofree char *length = hy_route_limit_format (hy_session_route_limit (self->session));

  gtk_entry_set_placeholder_text (GTK_ENTRY (self->editor),
                                  length != NULL ? length : _ (self->setting->blank));
  gtk_widget_set_tooltip_text (self->editor, length);
}

static void
refresh (HyFieldRow *self)
{
  int index = hy_edit_selected_index (self->session, self->setting);
  g_autofree char *text = NULL;

  if (!applies (self, index)) {
    self->index = HY_NONE;
    gtk_widget_hide (GTK_WIDGET (self));
    return;
  }
  gtk_widget_show (GTK_WIDGET (self));
  if (g_str_equal (self->setting->attribute, "max-km"))
    show_route_limit (self);
  text = hy_setting_format (self->setting, hy_edit_record (self->session, self->setting, index),
                            hy_session_scenario (self->session));
  /* A running solver changes the session all the time, which must not disturb typing. */
  if (index == self->index && g_strcmp0 (text, self->shown) == 0)
    return;
  self->index = index;
  g_free (self->shown);
  self->shown = g_steal_pointer (&text);
  show_value (self);
}

static void
commit (HyFieldRow *self, const char *text)
{
  if (self->index == HY_NONE)
    return;
  hy_edit_setting (self->session, self->setting, self->index, text);
  if (self->index != HY_NONE)
    show_value (self);
}

static void
commit_typed (HyFieldRow *self)
{
  const char *text = gtk_editable_get_text (GTK_EDITABLE (self->editor));

  if (g_strcmp0 (text, self->shown) != 0)
    commit (self, text);
}

static void
commit_choice (HyFieldRow *self)
{
  const char *keyword =
      self->setting->choices[gtk_drop_down_get_selected (GTK_DROP_DOWN (self->editor))].keyword;

  if (g_strcmp0 (keyword, self->shown) != 0)
    commit (self, keyword);
}

static void
on_leave (HyFieldRow *self)
{
  commit_typed (self);
  gtk_editable_select_region (GTK_EDITABLE (self->editor), 0, 0);
}

static void
show_unit (HyFieldRow *self)
{
  gtk_widget_set_visible (self->unit, *gtk_editable_get_text (GTK_EDITABLE (self->editor)) != '\0');
}

static void
add_entry (HyFieldRow *self)
{
  const HySetting *setting = self->setting;
  GtkEventController *focus = gtk_event_controller_focus_new ();

  self->editor =
      g_object_new (GTK_TYPE_ENTRY, "xalign", 1.0, "width-chars", ENTRY_CHARS, "max-width-chars",
                    ENTRY_CHARS, "has-frame", FALSE, "hexpand", TRUE, "placeholder-text",
                    setting->blank ? _ (setting->blank) : NULL, NULL);
  hy_set_accessible_label (self->editor, _ (setting->label));
  hy_connect (self->editor, "activate", commit_typed, self);
  hy_connect (focus, "leave", on_leave, self);
  gtk_widget_add_controller (self->editor, focus);
  gtk_box_append (GTK_BOX (self), self->editor);
  if (setting->unit == NULL)
    return;
  self->unit = hy_label_new (_ (setting->unit), "dim-label unit", 0);
  gtk_box_append (GTK_BOX (self), self->unit);
  hy_connect (self->editor, "changed", show_unit, self);
  show_unit (self);
}

static GtkWidget *
build_choice (HyFieldRow *self)
{
  GtkStringList *labels = gtk_string_list_new (NULL);
  GtkWidget *drop_down;

  for (const HyChoice *choice = self->setting->choices; choice->keyword != NULL; choice++)
    gtk_string_list_append (labels, _ (choice->label));
  drop_down = gtk_drop_down_new (G_LIST_MODEL (labels), NULL);
  hy_set_accessible_label (drop_down, _ (self->setting->label));
  hy_connect (drop_down, "notify::selected", commit_choice, self);
  return drop_down;
}

static GtkWidget *
build_chooser (HyFieldRow *self)
{
  HyStationChooser *chooser = hy_station_chooser_new (
      self->session, _ (self->setting->label),
      self->setting->owner == HY_OF_POINT ? HY_CHOOSE_NONE_TOO : HY_CHOOSE_STATION);

  hy_connect (chooser, "chosen", commit, self);
  return GTK_WIDGET (chooser);
}

static gboolean
hy_field_row_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (HY_FIELD_ROW (widget)->editor);
}

static void
hy_field_row_dispose (GObject *object)
{
  HY_FIELD_ROW (object)->index = HY_NONE;
  G_OBJECT_CLASS (hy_field_row_parent_class)->dispose (object);
}

static void
hy_field_row_finalize (GObject *object)
{
  g_free (HY_FIELD_ROW (object)->shown);
  G_OBJECT_CLASS (hy_field_row_parent_class)->finalize (object);
}

static void
hy_field_row_class_init (HyFieldRowClass *class)
{
  G_OBJECT_CLASS (class)->dispose = hy_field_row_dispose;
  G_OBJECT_CLASS (class)->finalize = hy_field_row_finalize;
  GTK_WIDGET_CLASS (class)->grab_focus = hy_field_row_grab_focus;
}

static void
hy_field_row_init (HyFieldRow *self)
{
  self->index = HY_NONE;
}

static void
start_row (GtkBox *row, const char *text)
{
  GtkWidget *label = hy_label_new (text, NULL, 0);

  gtk_label_set_ellipsize (GTK_LABEL (label), PANGO_ELLIPSIZE_END);
  gtk_widget_add_css_class (GTK_WIDGET (row), "field");
  gtk_box_append (row, label);
}

static void
end_row (GtkBox *row, GtkWidget *value)
{
  g_object_set (value, "hexpand", TRUE, "halign", GTK_ALIGN_END, NULL);
  gtk_box_append (row, value);
}

GtkWidget *
hy_row_new (const char *label, GtkWidget *value)
{
  GtkWidget *row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 0);

  start_row (GTK_BOX (row), label);
  end_row (GTK_BOX (row), value);
  return row;
}

GtkWidget *
hy_field_row_new (HySession *session, const HySetting *setting)
{
  HyFieldRow *self = g_object_new (HY_TYPE_FIELD_ROW, NULL);

  self->session = session;
  self->setting = setting;
  start_row (GTK_BOX (self), _ (setting->label));
  if (setting->type == HY_CHOICE || setting->type == HY_STATION) {
    self->editor = setting->type == HY_CHOICE ? build_choice (self) : build_chooser (self);
    end_row (GTK_BOX (self), self->editor);
  } else {
    add_entry (self);
  }
  if (setting->hint != NULL)
    gtk_widget_set_tooltip_text (gtk_widget_get_first_child (GTK_WIDGET (self)), _ (setting->hint));
  hy_connect (session, "changed", refresh, self);
  hy_connect (session, "selection-changed", refresh, self);
  hy_connect (session, "options-changed", refresh, self);
  refresh (self);
  return GTK_WIDGET (self);
}
