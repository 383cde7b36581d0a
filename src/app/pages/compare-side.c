#include "app/pages/compare-side.h"

#include <glib/gi18n-lib.h>

#include "app/dialogs/adoption.h"
#include "app/session/edits.h"
#include "app/widgets/util.h"

struct _HyCompareSide {
  GtkBox parent_instance;
  HySession *session;
  gboolean prefers_variant;
  GtkDropDown *choice;
  GtkStringList *names; /* the current plan, then the variants */
  GtkLabel *role;
  GtkWidget *variant_tools, *verdict;
  HyViewArea *map;
  gboolean listing;
};

G_DEFINE_FINAL_TYPE (HyCompareSide, hy_compare_side, GTK_TYPE_BOX)

static guint changed_signal;

/* HY_NONE for the current plan. */
static int
chosen_variant (HyCompareSide *self)
{
  guint position = gtk_drop_down_get_selected (self->choice);

  return position >= 1 && position <= hy_session_document (self->session)->variants->len
             ? (int) position - 1
             : HY_NONE;
}

static const HyVariant *
variant_at (HyCompareSide *self, int index)
{
  return &g_array_index (hy_session_document (self->session)->variants, HyVariant, index);
}

static void
on_chosen (HyCompareSide *self)
{
  if (!self->listing && self->session != NULL)
    g_signal_emit (self, changed_signal, 0);
}

static void
restore_variant (HyCompareSide *self)
{
  hy_adopt_asking (GTK_WINDOW (gtk_widget_get_root (GTK_WIDGET (self))), self->session,
                   hy_compare_side_plan (self));
}

static void
remove_variant (HyCompareSide *self)
{
  if (chosen_variant (self) != HY_NONE)
    hy_edit_remove_variant (self->session, chosen_variant (self));
}

static void
hy_compare_side_class_init (HyCompareSideClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  gtk_widget_class_set_template_from_resource (widget_class, HY_RESOURCES "ui/compare-side.ui");
  gtk_widget_class_bind_template_child (widget_class, HyCompareSide, choice);
  gtk_widget_class_bind_template_child (widget_class, HyCompareSide, names);
  gtk_widget_class_bind_template_child (widget_class, HyCompareSide, role);
  gtk_widget_class_bind_template_child (widget_class, HyCompareSide, variant_tools);
  gtk_widget_class_bind_template_callback (widget_class, restore_variant);
  gtk_widget_class_bind_template_callback (widget_class, remove_variant);
  changed_signal = hy_plain_signal_new ("changed", HY_TYPE_COMPARE_SIDE);
}

static void
hy_compare_side_init (HyCompareSide *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  self->map = hy_view_area_new_detached (HY_VIEW_MAP);
  gtk_box_append (GTK_BOX (self), GTK_WIDGET (self->map));
  self->verdict = hy_paragraph_new (NULL, "card-footer details");
  gtk_box_append (GTK_BOX (self), self->verdict);
  hy_connect (self->choice, "notify::selected", on_chosen, self);
}

HyCompareSide *
hy_compare_side_new (HySession *session, gboolean prefers_variant)
{
  HyCompareSide *self = g_object_new (HY_TYPE_COMPARE_SIDE, NULL);

  self->session = session;
  self->prefers_variant = prefers_variant;
  gtk_label_set_text (self->role, prefers_variant ? _ ("Before") : _ ("After"));
  return self;
}

HyViewArea *
hy_compare_side_map (HyCompareSide *self)
{
  return self->map;
}

static const char *
chosen_name (HyCompareSide *self)
{
  return gtk_string_list_get_string (self->names, gtk_drop_down_get_selected (self->choice));
}

static guint
position_of (HyCompareSide *self, const char *variant, guint fallback)
{
  for (guint k = 1; k < g_list_model_get_n_items (G_LIST_MODEL (self->names)); k++)
    if (g_strcmp0 (gtk_string_list_get_string (self->names, k), variant) == 0)
      return k;
  return fallback;
}

void
hy_compare_side_update (HyCompareSide *self)
{
  guint n_variants = hy_session_document (self->session)->variants->len;
  guint n_listed = g_list_model_get_n_items (G_LIST_MODEL (self->names));
  g_autofree char *chosen =
      gtk_drop_down_get_selected (self->choice) > 0 ? g_strdup (chosen_name (self)) : NULL;
  gboolean keeps_current = chosen == NULL && n_listed > 1;
  g_autofree const char **names = g_new0 (const char *, n_variants + 1);

  for (guint k = 0; k < n_variants; k++)
    names[k] = variant_at (self, k)->name;
  self->listing = TRUE;
  gtk_string_list_splice (self->names, 1, n_listed - 1, names);
  gtk_drop_down_set_selected (
      self->choice,
      position_of (self, chosen, self->prefers_variant && !keeps_current ? n_variants : 0));
  self->listing = FALSE;
}

void
hy_compare_side_choose (HyCompareSide *self, const char *variant)
{
  gtk_drop_down_set_selected (self->choice, position_of (self, variant, 0));
}

HyResult *
hy_compare_side_plan (HyCompareSide *self)
{
  int variant = chosen_variant (self);

  return variant != HY_NONE ? variant_at (self, variant)->result
                            : hy_session_document (self->session)->result;
}

HyScenario *
hy_compare_side_scenario (HyCompareSide *self)
{
  int variant = chosen_variant (self);

  return variant != HY_NONE ? variant_at (self, variant)->result->scenario
                            : hy_session_scenario (self->session);
}

void
hy_compare_side_draw (HyCompareSide *self, HyResult *other, const char *verdict)
{
  HyScene scene = *hy_session_scene (self->session);

  scene.result = hy_compare_side_plan (self);
  scene.compared = other != scene.result ? other : NULL;
  if (scene.result != NULL)
    scene.scenario = scene.result->scenario;
  hy_view_area_set_scene (self->map, &scene);
  gtk_label_set_text (GTK_LABEL (self->verdict), verdict);
  gtk_widget_set_visible (self->variant_tools, chosen_variant (self) != HY_NONE);
}
