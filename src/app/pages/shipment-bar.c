#include "app/pages/shipment-bar.h"

#include <glib/gi18n-lib.h>

#include "app/session/edits.h"
#include "app/widgets/station-completion.h"
#include "app/widgets/util.h"

struct _HyShipmentBar {
  GtkBox parent_instance;
  HySession *session;
  HyTableView *table;
  GtkEditable *from, *to, *cars;
  GtkLabel *total;
};

G_DEFINE_FINAL_TYPE (HyShipmentBar, hy_shipment_bar, GTK_TYPE_BOX)

static void
add_shipment (HyShipmentBar *self)
{
  GtkEditable *entries[] = { self->from, self->to, self->cars };

  for (gsize k = 0; k < G_N_ELEMENTS (entries); k++)
    if (*gtk_editable_get_text (entries[k]) == '\0') {
      gtk_widget_grab_focus (GTK_WIDGET (entries[k]));
      return;
    }
  if (!hy_edit_add_shipment (self->session, gtk_editable_get_text (self->from),
                             gtk_editable_get_text (self->to), gtk_editable_get_text (self->cars)))
    return;
  for (gsize k = 0; k < G_N_ELEMENTS (entries); k++)
    gtk_editable_set_text (entries[k], "");
  gtk_widget_grab_focus (GTK_WIDGET (self->from));
  hy_session_notice (self->session, "%s", _ ("Shipment added"));
}

static void
remove_selected (HyShipmentBar *self)
{
  g_autoptr (GArray) selected = hy_table_view_selected (self->table);

  if (selected->len == 0)
    hy_session_notice (self->session, "%s", _ ("Select the shipments to remove."));
  hy_edit_remove_shipments (self->session, selected);
}

static gboolean
on_delete_key (GtkWidget *table, GVariant *arguments, gpointer self)
{
  remove_selected (self);
  return TRUE;
}

static void
show_total (HyShipmentBar *self)
{
  const HyScenario *scenario = hy_session_scenario (self->session);
  g_autofree char *text = NULL;
  int cars = 0;

  for (guint k = 0; k < scenario->shipments->len; k++)
    cars += hy_scenario_shipment (scenario, k)->cars;
  text = g_strdup_printf (ngettext ("%d car in all", "%d cars in all", cars), cars);
  gtk_label_set_text (self->total, text);
}

static gboolean
hy_shipment_bar_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (GTK_WIDGET (HY_SHIPMENT_BAR (widget)->from));
}

static void
hy_shipment_bar_class_init (HyShipmentBarClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  widget_class->grab_focus = hy_shipment_bar_grab_focus;
  gtk_widget_class_set_template_from_resource (widget_class, HY_RESOURCES "ui/shipment-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, HyShipmentBar, from);
  gtk_widget_class_bind_template_child (widget_class, HyShipmentBar, to);
  gtk_widget_class_bind_template_child (widget_class, HyShipmentBar, cars);
  gtk_widget_class_bind_template_child (widget_class, HyShipmentBar, total);
  gtk_widget_class_bind_template_callback (widget_class, add_shipment);
  gtk_widget_class_bind_template_callback (widget_class, remove_selected);
}

static void
hy_shipment_bar_init (HyShipmentBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
}

GtkWidget *
hy_shipment_bar_new (HySession *session, HyTableView *table)
{
  HyShipmentBar *self = g_object_new (HY_TYPE_SHIPMENT_BAR, NULL);
  GtkEventController *keys = gtk_shortcut_controller_new ();

  self->session = session;
  self->table = table;
  hy_station_completion_attach (GTK_WIDGET (self->from), session);
  hy_station_completion_attach (GTK_WIDGET (self->to), session);
  gtk_shortcut_controller_add_shortcut (
      GTK_SHORTCUT_CONTROLLER (keys),
      gtk_shortcut_new (gtk_shortcut_trigger_parse_string ("Delete"),
                        gtk_callback_action_new (on_delete_key, self, NULL)));
  gtk_widget_add_controller (GTK_WIDGET (table), keys);
  hy_connect (session, "changed", show_total, self);
  return GTK_WIDGET (self);
}
