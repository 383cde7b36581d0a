#include "app/sidebar/result-panel.h"

#include <glib/gi18n-lib.h>

#include "app/sidebar/field-row.h"
#include "app/sidebar/trouble-list.h"
#include "app/widgets/util.h"
#include "present/facts.h"
#include "present/verdict.h"

struct _HyResultPanel {
  GtkBox parent_instance;
  HySession *session;
  HySolver *solver;
  GtkWidget *verdict_row, *icon, *verdict, *figures;
};

G_DEFINE_FINAL_TYPE (HyResultPanel, hy_result_panel, GTK_TYPE_BOX)

/* Rows are used again, so that a running solver's results do not rebuild them. */
static void
show_facts (HyResultPanel *self, const GArray *facts)
{
  GtkWidget *row = gtk_widget_get_first_child (self->figures);

  for (guint k = 0; k < facts->len; k++, row = gtk_widget_get_next_sibling (row)) {
    const HyFact *fact = &g_array_index (facts, HyFact, k);
    GtkWidget *value;

    if (row == NULL)
      gtk_box_append (GTK_BOX (self->figures),
                      row = hy_row_new ("", hy_label_new (NULL, "figure", 1)));
    value = gtk_widget_get_last_child (row);
    gtk_label_set_text (GTK_LABEL (gtk_widget_get_first_child (row)), fact->label);
    gtk_label_set_text (GTK_LABEL (value), fact->value);
    gtk_widget_set_tooltip_text (value, fact->detail);
    hy_set_css_class (value, "error", fact->is_alarming);
    hy_set_css_class (row, "part", fact->is_part);
    gtk_widget_show (row);
  }
  for (; row != NULL; row = gtk_widget_get_next_sibling (row))
    gtk_widget_hide (row);
}

static void
show_verdict (HyResultPanel *self, const HyResult *result)
{
  gboolean stale = hy_session_plan_is_stale (self->session);
  gboolean sound = !stale && hy_result_is_sound (result);
  g_autofree char *proof = hy_result_verdict (result);

  /* A claim would be about an earlier night, or be overtaken in a moment. */
  gtk_widget_set_visible (self->verdict_row, !hy_solver_is_running (self->solver));
  gtk_label_set_text (GTK_LABEL (self->verdict), hy_solver_is_running (self->solver) ? ""
                                                 : stale ? _ ("out of date: solve again")
                                                         : proof);
  gtk_image_set_from_icon_name (GTK_IMAGE (self->icon),
                                sound ? "object-select-symbolic" : "dialog-warning-symbolic");
  hy_set_css_class (self->verdict_row, "success", sound);
  hy_set_css_class (self->verdict_row, "warning", !sound);
  hy_set_css_class (self->figures, "stale", stale);
}

static void
refresh (HyResultPanel *self)
{
  const HyResult *result = hy_session_result (self->session);
  g_autoptr (GArray) facts = NULL;

  gtk_widget_set_visible (GTK_WIDGET (self), result != NULL);
  if (result == NULL) {
    gtk_label_set_text (GTK_LABEL (self->verdict), "");
    return;
  }
  show_verdict (self, result);
  facts = hy_facts_of_result (result);
  show_facts (self, facts);
}

static void
hy_result_panel_class_init (HyResultPanelClass *class)
{
}

static void
hy_result_panel_init (HyResultPanel *self)
{
  gtk_orientable_set_orientation (GTK_ORIENTABLE (self), GTK_ORIENTATION_VERTICAL);
  gtk_widget_add_css_class (GTK_WIDGET (self), "card");
  gtk_widget_add_css_class (GTK_WIDGET (self), "result");
  self->verdict_row = gtk_box_new (GTK_ORIENTATION_HORIZONTAL, 8);
  self->icon =
      g_object_new (GTK_TYPE_IMAGE, "accessible-role", GTK_ACCESSIBLE_ROLE_PRESENTATION, NULL);
  self->verdict = hy_paragraph_new (NULL, "heading");
  gtk_widget_add_css_class (self->verdict_row, "verdict");
  gtk_box_append (GTK_BOX (self->verdict_row), self->icon);
  gtk_box_append (GTK_BOX (self->verdict_row), self->verdict);
  gtk_box_append (GTK_BOX (self), self->verdict_row);
  self->figures = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  gtk_box_append (GTK_BOX (self), self->figures);
}

GtkWidget *
hy_result_panel_new (HySession *session, HySolver *solver)
{
  HyResultPanel *self = g_object_new (HY_TYPE_RESULT_PANEL, NULL);

  self->session = session;
  self->solver = solver;
  gtk_box_insert_child_after (GTK_BOX (self), hy_trouble_list_new (session), self->verdict_row);
  hy_connect (session, "changed", refresh, self);
  hy_connect (solver, "changed", refresh, self);
  refresh (self);
  return GTK_WIDGET (self);
}
