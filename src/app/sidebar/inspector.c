#include "app/sidebar/inspector.h"

#include <glib/gi18n-lib.h>

#include "app/session/edits.h"
#include "app/session/picks.h"
#include "app/sidebar/booking-rows.h"
#include "app/sidebar/field-row.h"
#include "app/widgets/pick-menu.h"
#include "app/widgets/station-chooser.h"
#include "app/widgets/util.h"

struct _HyInspector {
  GtkBox parent_instance;
  HySession *session;
  GtkLabel *title, *details;
  GtkWidget *train_tools, *place_tools, *journey_button, *move_button, *hub_button, *name_row,
      *track_row;
  GtkBox *fields;
  HyStationChooser *track_end;
};

G_DEFINE_FINAL_TYPE (HyInspector, hy_inspector, GTK_TYPE_BOX)

static int
selected_point (HyInspector *self)
{
  return hy_pick_point (hy_session_scene (self->session), hy_session_selection (self->session));
}

static void
refresh (HyInspector *self)
{
  HyPick pick = hy_session_selection (self->session);
  g_autofree char *description = hy_pick_describe (hy_session_scene (self->session), pick);
  gboolean is_point = selected_point (self) != HY_NONE;
  g_auto (GStrv) parts = NULL;

  gtk_widget_set_visible (GTK_WIDGET (self), description != NULL);
  if (description == NULL)
    return;
  parts = g_strsplit (description, "\n", 2);
  hy_label_show (self->title, parts[0]);
  hy_label_show (self->details, parts[0] != NULL ? parts[1] : NULL);
  gtk_widget_set_visible (self->train_tools, hy_pick_train_number (pick) != HY_NONE);
  gtk_widget_set_visible (self->move_button, pick.kind == HY_PICK_STOP);
  gtk_widget_set_visible (self->place_tools,
                          is_point || pick.kind == HY_PICK_TRACK || pick.kind == HY_PICK_SHIPMENT);
  gtk_widget_set_visible (self->journey_button, pick.kind == HY_PICK_SHIPMENT);
  gtk_widget_set_visible (self->hub_button, is_point);
  gtk_widget_set_visible (self->track_row, is_point);
}

static void
list_trains (GtkMenuButton *button, gpointer data)
{
  g_autoptr (GMenuModel) trains = hy_pick_menu_new_for_trains (HY_INSPECTOR (data)->session);

  gtk_menu_button_set_menu_model (button, trains);
}

static void
add_track (HyInspector *self, const char *id)
{
  int end = hy_network_find (hy_session_scenario (self->session)->network, id);

  if (selected_point (self) != HY_NONE && end != HY_NONE)
    hy_edit_add_track (self->session, selected_point (self), end);
}

static void
hy_inspector_class_init (HyInspectorClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  gtk_widget_class_set_template_from_resource (widget_class, HY_RESOURCES "ui/inspector.ui");
  gtk_widget_class_bind_template_child (widget_class, HyInspector, title);
  gtk_widget_class_bind_template_child (widget_class, HyInspector, details);
  gtk_widget_class_bind_template_child (widget_class, HyInspector, train_tools);
  gtk_widget_class_bind_template_child (widget_class, HyInspector, place_tools);
  gtk_widget_class_bind_template_child (widget_class, HyInspector, move_button);
  gtk_widget_class_bind_template_child (widget_class, HyInspector, journey_button);
  gtk_widget_class_bind_template_child (widget_class, HyInspector, hub_button);
  gtk_widget_class_bind_template_child (widget_class, HyInspector, fields);
}

static void
hy_inspector_init (HyInspector *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  gtk_menu_button_set_create_popup_func (GTK_MENU_BUTTON (self->move_button), list_trains, self,
                                         NULL);
}

HyInspector *
hy_inspector_new (HySession *session)
{
  HyInspector *self = g_object_new (HY_TYPE_INSPECTOR, NULL);

  self->session = session;
  HY_FOR_EACH_SETTING (setting, hy_settings ())
    if ((setting->owner == HY_OF_POINT && (setting->flags & HY_RARE) == 0) ||
        setting->owner == HY_OF_TRACK ||
        (setting->owner == HY_OF_SHIPMENT && setting->type != HY_STATION)) {
      GtkWidget *row = hy_field_row_new (session, setting);

      gtk_box_append (self->fields, row);
      if (setting == hy_editable_setting ("station.name"))
        self->name_row = row;
    }
  hy_booking_rows_append (self->fields, session);
  self->track_end = hy_station_chooser_new (session, _ ("Choose"), HY_CHOOSE_JUNCTIONS_TOO);
  self->track_row = hy_row_new (_ ("New track to"), GTK_WIDGET (self->track_end));
  gtk_box_append (self->fields, self->track_row);
  hy_connect (self->track_end, "chosen", add_track, self);
  hy_connect (session, "changed", refresh, self);
  hy_connect (session, "selection-changed", refresh, self);
  refresh (self);
  return self;
}

void
hy_inspector_rename (HyInspector *self)
{
  gtk_widget_grab_focus (self->name_row);
}

void
hy_inspector_add_track (HyInspector *self)
{
  hy_station_chooser_open (self->track_end);
}

void
hy_inspector_choose_train (HyInspector *self)
{
  gtk_menu_button_popup (GTK_MENU_BUTTON (self->move_button));
}
