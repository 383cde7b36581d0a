#include "app/widgets/station-chooser.h"

#include <glib/gi18n-lib.h>

#include "app/session/suggestions.h"
#include "app/widgets/util.h"

/* More matches than this call for a longer search text, not for a longer list. */
#define MAX_LISTED 100
#define LIST_HEIGHT 280
#define NAME_CHARS 24

struct _HyStationChooser {
  AdwBin parent_instance;
  HySession *session;
  HyChooserFlags flags;
  GtkWidget *button, *label, *search, *list, *more;
};

G_DEFINE_FINAL_TYPE (HyStationChooser, hy_station_chooser, ADW_TYPE_BIN)

static guint chosen_signal;

static void
add_row (HyStationChooser *self, const char *name, const char *id)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 12);
  GtkWidget *labels[] = { hy_label_new (name, NULL, 0), hy_label_new (id, "dim-label caption", 1) };

  for (gsize k = 0; k < G_N_ELEMENTS (labels); k++) {
    g_object_set (labels[k], "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", NAME_CHARS,
                  "hexpand", TRUE, NULL);
    gtk_box_append (GTK_BOX (box), labels[k]);
  }
  gtk_list_box_append (GTK_LIST_BOX (self->list), box);
}

static void
fill_list (HyStationChooser *self)
{
  const HyNetwork *network = hy_session_scenario (self->session)->network;
  const char *search = gtk_editable_get_text (GTK_EDITABLE (self->search));
  gboolean is_guess;
  g_autoptr (GArray) matches = hy_suggest_stations (
      network, search, (self->flags & HY_CHOOSE_JUNCTIONS_TOO) != 0, &is_guess);
  GtkWidget *row;

  while ((row = gtk_widget_get_first_child (self->list)) != NULL)
    gtk_list_box_remove (GTK_LIST_BOX (self->list), row);
  if (*search == '\0' && (self->flags & HY_CHOOSE_NONE_TOO))
    add_row (self, _ ("None"), "");
  for (guint k = 0; k < MIN (matches->len, MAX_LISTED); k++) {
    int point = g_array_index (matches, int, k);

    add_row (self, hy_network_name (network, point), hy_network_point (network, point)->id);
  }
  gtk_widget_set_visible (self->more, matches->len > MAX_LISTED);
}

static void
on_show (HyStationChooser *self)
{
  gtk_editable_set_text (GTK_EDITABLE (self->search), "");
  fill_list (self);
}

static void
choose_row (HyStationChooser *self, GtkListBoxRow *row)
{
  GtkWidget *id_label = gtk_widget_get_last_child (gtk_list_box_row_get_child (row));
  g_autofree char *id = g_strdup (gtk_label_get_text (GTK_LABEL (id_label)));

  gtk_menu_button_popdown (GTK_MENU_BUTTON (self->button));
  g_signal_emit (self, chosen_signal, 0, id);
}

static void
choose_first (HyStationChooser *self)
{
  GtkListBoxRow *row = gtk_list_box_get_row_at_index (GTK_LIST_BOX (self->list), 0);

  if (row != NULL && *gtk_editable_get_text (GTK_EDITABLE (self->search)) != '\0')
    choose_row (self, row);
}

static GtkWidget *
build_popover (HyStationChooser *self)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 6);
  GtkWidget *popover = g_object_new (GTK_TYPE_POPOVER, "child", box, NULL);

  self->search = gtk_search_entry_new ();
  self->list = g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
  self->more = hy_label_new (_ ("Type to find more"), "dim-label caption", 0.5F);
  hy_set_accessible_label (self->search, _ ("Search stations"));
  gtk_widget_add_css_class (self->list, "stations");
  gtk_box_append (GTK_BOX (box), self->search);
  gtk_box_append (GTK_BOX (box),
                  g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", self->list, "hscrollbar-policy",
                                GTK_POLICY_NEVER, "min-content-height", LIST_HEIGHT, NULL));
  gtk_box_append (GTK_BOX (box), self->more);
  hy_connect (popover, "show", on_show, self);
  hy_connect (self->search, "changed", fill_list, self);
  hy_connect (self->search, "activate", choose_first, self);
  hy_connect (self->search, "stop-search", gtk_popover_popdown, popover);
  hy_connect (self->list, "row-activated", choose_row, self);
  return popover;
}

static gboolean
hy_station_chooser_grab_focus (GtkWidget *widget)
{
  return gtk_widget_grab_focus (HY_STATION_CHOOSER (widget)->button);
}

static void
hy_station_chooser_class_init (HyStationChooserClass *class)
{
  GTK_WIDGET_CLASS (class)->grab_focus = hy_station_chooser_grab_focus;
  chosen_signal = g_signal_new ("chosen", HY_TYPE_STATION_CHOOSER, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 1, G_TYPE_STRING);
}

static void
hy_station_chooser_init (HyStationChooser *self)
{
  self->label = g_object_new (GTK_TYPE_LABEL, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars",
                              NAME_CHARS, NULL);
  self->button = g_object_new (GTK_TYPE_MENU_BUTTON, "always-show-arrow", TRUE, "child",
                               self->label, "popover", build_popover (self), NULL);
  adw_bin_set_child (ADW_BIN (self), self->button);
}

HyStationChooser *
hy_station_chooser_new (HySession *session, const char *purpose, HyChooserFlags flags)
{
  HyStationChooser *self = g_object_new (HY_TYPE_STATION_CHOOSER, NULL);

  self->session = session;
  self->flags = flags;
  hy_set_accessible_label (self->button, purpose);
  hy_station_chooser_set_text (self, purpose);
  return self;
}

void
hy_station_chooser_set_text (HyStationChooser *self, const char *text)
{
  gtk_label_set_text (GTK_LABEL (self->label), text);
}

void
hy_station_chooser_open (HyStationChooser *self)
{
  gtk_menu_button_popup (GTK_MENU_BUTTON (self->button));
}
