#include "app/widgets/station-completion.h"

#include <glib/gi18n-lib.h>

#include "app/session/suggestions.h"
#include "app/widgets/util.h"

#define DATA_KEY "hy-station-completion"
#define MAX_LISTED 8
#define NAME_CHARS 32

typedef struct {
  GtkWidget *field;
  HySession *session;
  /* These exist only while they show, as a field knows nothing of children that it should free. */
  GtkWidget *popover;
  GtkListBox *list;
  GtkEventController *clicks;
  gboolean is_off, is_guess;
  gboolean has_key; /* since the last change, which is otherwise not the user's */
} Completion;

static void
close_list (Completion *self)
{
  if (self->popover == NULL)
    return;
  gtk_widget_remove_controller (gtk_event_controller_get_widget (self->clicks), self->clicks);
  self->clicks = NULL;
  self->list = NULL;
  g_clear_pointer (&self->popover, gtk_widget_unparent);
}

static void
accept (Completion *self, GtkListBoxRow *row)
{
  g_autofree char *name =
      g_strdup (gtk_label_get_text (GTK_LABEL (gtk_list_box_row_get_child (row))));

  self->has_key = FALSE;
  gtk_editable_set_text (GTK_EDITABLE (self->field), name);
  gtk_editable_set_position (GTK_EDITABLE (self->field), -1);
  /* Not closed: a click on it is still being dealt with. */
  gtk_widget_hide (self->popover);
}

/* On the window: after a layout, GTK 4.8 on X11 aims a click on a popover without a grab at the
 * widget below it. */
static gboolean
catch_click (Completion *self, GdkEvent *event)
{
  GtkNative *native = GTK_NATIVE (self->popover);
  double x, y, left, top;
  GtkWidget *row;

  if (gdk_event_get_event_type (event) != GDK_BUTTON_PRESS ||
      gdk_event_get_surface (event) != gtk_native_get_surface (native) ||
      !gdk_event_get_position (event, &x, &y))
    return GDK_EVENT_PROPAGATE;
  gtk_native_get_surface_transform (native, &left, &top);
  row = gtk_widget_pick (self->popover, x - left, y - top, GTK_PICK_DEFAULT);
  if (row != NULL && (row = gtk_widget_get_ancestor (row, GTK_TYPE_LIST_BOX_ROW)) != NULL)
    accept (self, GTK_LIST_BOX_ROW (row));
  return GDK_EVENT_STOP;
}

static void
open_list (Completion *self)
{
  self->list = g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_BROWSE, NULL);
  self->popover =
      g_object_new (GTK_TYPE_POPOVER, "child", self->list, "autohide", FALSE, "has-arrow", FALSE,
                    "can-focus", FALSE, "halign", GTK_ALIGN_START, NULL);
  gtk_widget_add_css_class (self->popover, "suggestions");
  hy_set_accessible_label (self->list, _ ("Suggestions"));
  gtk_widget_add_css_class (GTK_WIDGET (self->list), "stations");
  g_signal_connect_swapped (self->list, "row-activated", G_CALLBACK (accept), self);
  self->clicks = gtk_event_controller_legacy_new ();
  gtk_event_controller_set_propagation_phase (self->clicks, GTK_PHASE_CAPTURE);
  gtk_event_controller_set_propagation_limit (self->clicks, GTK_LIMIT_NONE);
  g_signal_connect_swapped (self->clicks, "event", G_CALLBACK (catch_click), self);
  gtk_widget_add_controller (GTK_WIDGET (gtk_widget_get_root (self->field)), self->clicks);
  gtk_widget_set_parent (self->popover, self->field);
}

static void
add_row (Completion *self, const char *name)
{
  GtkWidget *label = hy_label_new (name, NULL, 0);

  g_object_set (label, "ellipsize", PANGO_ELLIPSIZE_END, "max-width-chars", NAME_CHARS, NULL);
  gtk_list_box_append (self->list, g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", label, "focusable",
                                                 FALSE, "focus-on-click", FALSE, NULL));
}

/* Towards the middle of the window, where there is room. */
static GtkPositionType
choose_side (GtkWidget *field)
{
  GtkWidget *window = GTK_WIDGET (gtk_widget_get_root (field));
  graphene_rect_t bounds;

  return gtk_widget_compute_bounds (field, window, &bounds) &&
                 2 * bounds.origin.y > (float) gtk_widget_get_height (window)
             ? GTK_POS_TOP
             : GTK_POS_BOTTOM;
}

static void
suggest (Completion *self)
{
  const HyNetwork *network = hy_session_scenario (self->session)->network;
  const char *typed = gtk_editable_get_text (GTK_EDITABLE (self->field));
  g_autoptr (GArray) points = NULL;

  if (!self->has_key)
    return;
  close_list (self);
  if (self->is_off || *typed == '\0' || !gtk_widget_get_mapped (self->field))
    return;
  points = hy_suggest_stations (network, typed, FALSE, &self->is_guess);
  if (points->len == 0)
    return;
  open_list (self);
  for (guint k = 0; k < MIN (points->len, MAX_LISTED); k++)
    add_row (self, hy_network_label (network, g_array_index (points, int, k)));
  gtk_list_box_select_row (self->list, gtk_list_box_get_row_at_index (self->list, 0));
  gtk_popover_set_position (GTK_POPOVER (self->popover), choose_side (self->field));
  gtk_popover_popup (GTK_POPOVER (self->popover));
}

static void
step (Completion *self, int by)
{
  int index = gtk_list_box_row_get_index (gtk_list_box_get_selected_row (self->list)) + by;
  GtkListBoxRow *row = gtk_list_box_get_row_at_index (self->list, MAX (index, 0));

  if (row != NULL)
    gtk_list_box_select_row (self->list, row);
}

static gboolean
on_key (Completion *self, guint key)
{
  gboolean enters = key == GDK_KEY_Return || key == GDK_KEY_KP_Enter;

  self->has_key = !enters && key != GDK_KEY_Tab && key != GDK_KEY_Escape;
  if (self->popover == NULL || !gtk_widget_get_visible (self->popover))
    return GDK_EVENT_PROPAGATE;
  if (key == GDK_KEY_Down || key == GDK_KEY_Up) {
    step (self, key == GDK_KEY_Down ? 1 : -1);
    return GDK_EVENT_STOP;
  }
  if (key == GDK_KEY_Escape) {
    close_list (self);
    return GDK_EVENT_STOP;
  }
  if (enters || key == GDK_KEY_Tab)
    accept (self, gtk_list_box_get_selected_row (self->list));
  /* What was only a guess is seen in the field before it counts. */
  return enters && self->is_guess;
}

static void
on_left (Completion *self)
{
  self->has_key = FALSE;
  close_list (self);
}

void
hy_station_completion_attach (GtkWidget *field, HySession *session)
{
  Completion *self = g_memdup2 (&(Completion){ field, session }, sizeof *self);
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkEventController *focus = gtk_event_controller_focus_new ();

  g_object_set_data_full (G_OBJECT (field), DATA_KEY, self, g_free);
  gtk_event_controller_set_propagation_phase (keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped (keys, "key-pressed", G_CALLBACK (on_key), self);
  g_signal_connect_swapped (focus, "leave", G_CALLBACK (on_left), self);
  g_signal_connect_swapped (field, "unmap", G_CALLBACK (on_left), self);
  g_signal_connect_swapped (field, "changed", G_CALLBACK (suggest), self);
  if (GTK_IS_EDITABLE_LABEL (field))
    g_signal_connect_swapped (field, "notify::editing", G_CALLBACK (on_left), self);
  gtk_widget_add_controller (field, keys);
  gtk_widget_add_controller (field, focus);
}

void
hy_station_completion_set_enabled (GtkWidget *field, gboolean enabled)
{
  ((Completion *) g_object_get_data (G_OBJECT (field), DATA_KEY))->is_off = !enabled;
}
