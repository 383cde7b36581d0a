#include "app/sidebar/trouble-list.h"

#include <glib/gi18n-lib.h>

#include "app/widgets/util.h"
#include "present/trouble.h"

#define MAX_LISTED 200
/* So many are shown at first, each whole, so that the figures below stay near. */
#define FIRST_LISTED 3

struct _HyTroubleList {
  AdwBin parent_instance;
  HySession *session;
  GtkListBox *list;
  GtkWidget *more;
  GArray *culprits; /* HyPick for each row */
};

G_DEFINE_FINAL_TYPE (HyTroubleList, hy_trouble_list, ADW_TYPE_BIN)

static HyPick
culprit (const HyScene *scene, int train, int point)
{
  if (train != HY_NONE)
    return (HyPick){ HY_PICK_TRAIN, train };
  if (point != HY_NONE)
    return (HyPick){ HY_PICK_POINT, hy_scene_point_of_plan (scene, point) };
  return HY_NO_PICK;
}

static void
add_row (HyTroubleList *self, const char *message, gboolean is_advice, HyPick pick)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8);
  GtkWidget *icon = gtk_image_new_from_icon_name (is_advice ? "dialog-information-symbolic"
                                                            : "dialog-warning-symbolic");
  GtkWidget *row = g_object_new (GTK_TYPE_LIST_BOX_ROW, "child", box, "activatable",
                                 pick.kind != HY_PICK_NONE, NULL);

  gtk_widget_set_valign (icon, GTK_ALIGN_START);
  gtk_widget_add_css_class (icon, is_advice ? "accent" : "error");
  gtk_box_append (GTK_BOX (box), icon);
  gtk_box_append (GTK_BOX (box), hy_paragraph_new (message, NULL));
  hy_set_accessible_label (row, message);
  gtk_list_box_append (self->list, row);
  g_array_append_val (self->culprits, pick);
}

static void
list_trouble (HyTroubleList *self, const HyScene *scene)
{
  g_autoptr (GArray) troubles = hy_result_troubles (scene->result);
  gboolean shows_all = gtk_toggle_button_get_active (GTK_TOGGLE_BUTTON (self->more));
  guint listed = MIN (troubles->len, shows_all ? MAX_LISTED : FIRST_LISTED);
  int unlisted = (int) (troubles->len - listed);
  g_autofree char *rest =
      g_strdup_printf (ngettext ("And %d more.", "And %d more.", unlisted), unlisted);

  for (guint k = 0; k < listed; k++) {
    const HyTrouble *trouble = &g_array_index (troubles, HyTrouble, k);

    add_row (self, trouble->message, trouble->is_advice,
             culprit (scene, trouble->train, trouble->point));
  }
  if (unlisted > 0 && shows_all)
    add_row (self, rest, FALSE, HY_NO_PICK);
  gtk_button_set_label (GTK_BUTTON (self->more), shows_all ? _ ("Less") : rest);
  gtk_widget_set_visible (self->more, troubles->len > FIRST_LISTED);
}

static void
refresh (HyTroubleList *self)
{
  const HyScene *scene = hy_session_scene (self->session);
  GtkListBoxRow *row;

  while ((row = gtk_list_box_get_row_at_index (self->list, 0)) != NULL)
    gtk_list_box_remove (self->list, GTK_WIDGET (row));
  g_array_set_size (self->culprits, 0);
  /* A running solver's plans come and go too fast to read about. */
  if (scene->result != NULL && scene->result == hy_session_document (self->session)->result)
    list_trouble (self, scene);
  hy_set_css_class (self->list, "stale", hy_session_plan_is_stale (self->session));
  gtk_widget_set_visible (GTK_WIDGET (self), self->culprits->len > 0);
}

static void
select_culprit (HyTroubleList *self, GtkListBoxRow *row)
{
  hy_session_select (self->session,
                     g_array_index (self->culprits, HyPick, gtk_list_box_row_get_index (row)));
}

static void
hy_trouble_list_finalize (GObject *object)
{
  g_array_unref (HY_TROUBLE_LIST (object)->culprits);
  G_OBJECT_CLASS (hy_trouble_list_parent_class)->finalize (object);
}

static void
hy_trouble_list_class_init (HyTroubleListClass *class)
{
  G_OBJECT_CLASS (class)->finalize = hy_trouble_list_finalize;
}

static void
hy_trouble_list_init (HyTroubleList *self)
{
  GtkWidget *box = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);

  self->culprits = g_array_new (FALSE, FALSE, sizeof (HyPick));
  self->list = g_object_new (GTK_TYPE_LIST_BOX, "selection-mode", GTK_SELECTION_NONE, NULL);
  hy_set_accessible_label (self->list, _ ("Trouble"));
  hy_connect (self->list, "row-activated", select_culprit, self);
  gtk_widget_add_css_class (GTK_WIDGET (self), "trouble");
  self->more = g_object_new (GTK_TYPE_TOGGLE_BUTTON, "has-frame", FALSE, NULL);
  hy_connect (self->more, "toggled", refresh, self);
  gtk_box_append (GTK_BOX (box), GTK_WIDGET (self->list));
  gtk_box_append (GTK_BOX (box), self->more);
  adw_bin_set_child (ADW_BIN (self), box);
}

GtkWidget *
hy_trouble_list_new (HySession *session)
{
  HyTroubleList *self = g_object_new (HY_TYPE_TROUBLE_LIST, NULL);

  self->session = session;
  hy_connect (session, "changed", refresh, self);
  refresh (self);
  return GTK_WIDGET (self);
}
