#include "app/sidebar/result-panel.h"

#include <glib/gi18n-lib.h>

#include "app/session/figures.h"
#include "app/sidebar/field-row.h"
#include "app/widgets/util.h"

enum {
  INBOUND_ROW = HY_INBOUND,
  OUTBOUND_ROW = HY_OUTBOUND,
  COST_ROW,
  PEAK_ROW,
  END_ROW,
  LATE_ROW,
  N_ROWS
};

struct _HyResultPanel {
  GtkBox parent_instance;
  HySession *session;
  HySolver *solver;
  GtkWidget *verdict_row, *icon, *verdict, *figures;
  GtkWidget *values[N_ROWS];
};

G_DEFINE_FINAL_TYPE (HyResultPanel, hy_result_panel, GTK_TYPE_BOX)

/* Takes the text; NULL hides the row. */
static void
show_row (HyResultPanel *self, int row, char *text, gboolean urgent)
{
  g_autofree char *owned = text;

  gtk_widget_set_visible (gtk_widget_get_parent (self->values[row]), owned != NULL);
  gtk_label_set_text (GTK_LABEL (self->values[row]), owned != NULL ? owned : "");
  hy_set_css_class (self->values[row], "error", urgent);
}

static void
show_routing (HyResultPanel *self, const HyRouting *routing, int row)
{
  g_autofree char *km = NULL, *proof = NULL, *details = NULL;
  int trains = (int) routing->trains->len;

  if (!hy_status_has_solution (routing->status)) {
    show_row (self, row, NULL, FALSE);
    return;
  }
  km = hy_format_km (routing->km);
  proof = hy_routing_describe_proof (routing);
  details = g_strdup_printf (_ ("Cost %.3f km, %s"), hy_metres_to_km (routing->cost), proof);
  show_row (self, row,
            g_strdup_printf (ngettext ("%d train · %s", "%d trains · %s", trains), trains, km),
            FALSE);
  gtk_widget_set_tooltip_text (self->values[row], details);
}

static char *
format_if_known (HyFigure figure, const HyPlan *plan)
{
  gint64 value = hy_figure_value (figure, plan);

  return value != HY_NONE ? hy_figure_format (figure, value) : NULL;
}

static char *
format_peak (const HyPlan *plan)
{
  int capacity = plan->scenario->yard_rules.capacity;

  if (!hy_plan_is_timed (plan) || capacity == HY_UNLIMITED_CARS)
    return format_if_known (HY_FIGURE_PEAK, plan);
  return g_strdup_printf (ngettext ("%d of %d car", "%d of %d cars", capacity), plan->peak_cars,
                          capacity);
}

static char *
format_deliveries (const HyPlan *plan)
{
  if (!hy_plan_is_timed (plan))
    return NULL;
  if (plan->late_cars == 0)
    return g_strdup (_ ("all on time"));
  return g_strdup_printf (ngettext ("%d car late", "%d cars late", plan->late_cars),
                          plan->late_cars);
}

static void
show_verdict (HyResultPanel *self, const HyPlan *plan)
{
  gboolean stale = hy_session_plan_is_stale (self->session);
  gboolean sound = !stale && hy_plan_is_sound (plan);
  g_autofree char *proof = hy_plan_describe_proof (plan);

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
  const HyPlan *plan = hy_session_plan (self->session);

  gtk_widget_set_visible (GTK_WIDGET (self), plan != NULL);
  if (plan == NULL) {
    gtk_label_set_text (GTK_LABEL (self->verdict), "");
    return;
  }
  show_verdict (self, plan);
  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    show_routing (self, &plan->routing[d], d);
  show_row (self, COST_ROW, format_if_known (HY_FIGURE_COST, plan), FALSE);
  show_row (self, PEAK_ROW, format_peak (plan),
            plan->peak_cars > plan->scenario->yard_rules.capacity);
  show_row (self, END_ROW, format_if_known (HY_FIGURE_SHUNTING_END, plan), FALSE);
  show_row (self, LATE_ROW, format_deliveries (plan), plan->late_cars > 0);
}

static void
hy_result_panel_class_init (HyResultPanelClass *class)
{
}

static void
hy_result_panel_init (HyResultPanel *self)
{
  const char *labels[N_ROWS] = {
    _ ("Inbound"),
    _ ("Outbound"),
    hy_figure_label (HY_FIGURE_COST),
    hy_figure_label (HY_FIGURE_PEAK),
    hy_figure_label (HY_FIGURE_SHUNTING_END),
    _ ("Deliveries"),
  };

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
  for (int row = 0; row < N_ROWS; row++) {
    self->values[row] = hy_label_new (NULL, "figure", 1);
    gtk_box_append (GTK_BOX (self->figures), hy_row_new (labels[row], self->values[row]));
  }
  gtk_widget_set_tooltip_text (
      self->values[COST_ROW],
      _ ("The distance, with each stop and each train counted in kilometres too"));
}

GtkWidget *
hy_result_panel_new (HySession *session, HySolver *solver)
{
  HyResultPanel *self = g_object_new (HY_TYPE_RESULT_PANEL, NULL);

  self->session = session;
  self->solver = solver;
  hy_connect (session, "changed", refresh, self);
  hy_connect (solver, "changed", refresh, self);
  refresh (self);
  return GTK_WIDGET (self);
}
