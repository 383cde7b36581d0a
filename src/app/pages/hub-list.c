#include "app/pages/hub-list.h"

#include <glib/gi18n-lib.h>

#include "app/widgets/station-chooser.h"
#include "app/widgets/util.h"

struct _HyHubList {
  GtkBox parent_instance;
  HySession *session;
  GPtrArray *ids;
  GtkWidget *chips; /* a button for each of `ids`, named by it */
};

G_DEFINE_FINAL_TYPE (HyHubList, hy_hub_list, GTK_TYPE_BOX)

static void refresh (HyHubList *self);

static void
remove_candidate (HyHubList *self, GtkWidget *chip)
{
  guint index;

  if (g_ptr_array_find_with_equal_func (self->ids, gtk_widget_get_name (chip), g_str_equal, &index))
    g_ptr_array_remove_index (self->ids, index);
  refresh (self);
}

static void
remember (HyHubList *self, const char *id)
{
  if (!g_ptr_array_find_with_equal_func (self->ids, id, g_str_equal, NULL))
    g_ptr_array_add (self->ids, g_strdup (id));
}

static void
add_chip (HyHubList *self, const HyScenario *scenario, int point)
{
  const char *label = hy_network_label (scenario->network, point);
  GtkWidget *content = g_object_new (ADW_TYPE_BUTTON_CONTENT, "label", label, "icon-name",
                                     "window-close-symbolic", NULL);
  GtkWidget *chip = g_object_new (GTK_TYPE_BUTTON, "child", content, "name",
                                  hy_network_point (scenario->network, point)->id, "tooltip-text",
                                  _ ("Remove"), "sensitive", point != scenario->hub, NULL);

  hy_connect (chip, "clicked", remove_candidate, self);
  gtk_box_append (GTK_BOX (self->chips), chip);
}

static void
refresh (HyHubList *self)
{
  const HyScenario *scenario = hy_session_scenario (self->session);
  g_autoptr (GArray) points = NULL;

  if (scenario->hub != HY_NONE)
    remember (self, hy_network_point (scenario->network, scenario->hub)->id);
  points = hy_hub_list_points (self);
  hy_box_clear (GTK_BOX (self->chips));
  for (guint k = 0; k < points->len; k++)
    add_chip (self, scenario, g_array_index (points, int, k));
}

static void
add_candidate (HyHubList *self, const char *id)
{
  remember (self, id);
  refresh (self);
}

static void
forget_candidates (HyHubList *self)
{
  g_ptr_array_set_size (self->ids, 0);
}

static void
hy_hub_list_finalize (GObject *object)
{
  g_ptr_array_unref (HY_HUB_LIST (object)->ids);
  G_OBJECT_CLASS (hy_hub_list_parent_class)->finalize (object);
}

static void
hy_hub_list_class_init (HyHubListClass *class)
{
  G_OBJECT_CLASS (class)->finalize = hy_hub_list_finalize;
}

static void
hy_hub_list_init (HyHubList *self)
{
  self->ids = g_ptr_array_new_with_free_func (g_free);
  self->chips = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 6);
  gtk_widget_add_css_class (self->chips, "chips");
  gtk_box_set_spacing (GTK_BOX (self), 6);
  gtk_box_append (GTK_BOX (self),
                  g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->chips, "hexpand", TRUE,
                                "vscrollbar-policy", GTK_POLICY_NEVER, NULL));
}

HyHubList *
hy_hub_list_new (HySession *session)
{
  HyHubList *self = g_object_new (HY_TYPE_HUB_LIST, NULL);
  HyStationChooser *chooser =
      hy_station_chooser_new (session, _ ("Add Candidate"), HY_CHOOSE_STATION);

  self->session = session;
  gtk_widget_set_valign (GTK_WIDGET (chooser), GTK_ALIGN_CENTER);
  gtk_box_prepend (GTK_BOX (self), GTK_WIDGET (chooser));
  hy_connect (chooser, "chosen", add_candidate, self);
  hy_connect (session, "reset", forget_candidates, self);
  hy_connect (session, "changed", refresh, self);
  return self;
}

GArray *
hy_hub_list_points (HyHubList *self)
{
  const HyNetwork *network = hy_session_scenario (self->session)->network;
  GArray *points = g_array_new (FALSE, FALSE, sizeof (int));

  for (guint k = 0; k < self->ids->len; k++) {
    int point = hy_network_find (network, self->ids->pdata[k]);

    if (point != HY_NONE && hy_network_point (network, point)->is_station)
      g_array_append_val (points, point);
  }
  return points;
}
