#include "app/sidebar/solve-bar.h"

#include <glib/gi18n-lib.h>

#include "app/widgets/util.h"

#define TICK_MS 200

struct _HySolveBar {
  GtkBox parent_instance;
  HySolver *solver;
  GtkWidget *button, *running;
  GtkLabel *stage, *clock, *figures, *outcome;
  GtkProgressBar *bar;
  guint ticker;
};

G_DEFINE_FINAL_TYPE (HySolveBar, hy_solve_bar, GTK_TYPE_BOX)

static gboolean
tick (gpointer data)
{
  HySolveBar *self = data;
  double seconds = hy_solver_seconds (self->solver);
  g_autofree char *text = g_strdup_printf (_ ("%.1f s"), seconds);

  gtk_label_set_text (self->clock, text);
  gtk_progress_bar_set_fraction (self->bar, MIN (1, seconds / hy_solver_time_limit (self->solver)));
  return G_SOURCE_CONTINUE;
}

static void
show_progress (HySolveBar *self)
{
  HyProgress progress = hy_solver_progress (self->solver);
  g_autofree char *cost =
      progress.cost < HY_UNLIMITED ? hy_format_km (progress.cost) : g_strdup ("–");
  g_autofree char *bound = progress.bound > 0 && progress.bound < HY_UNLIMITED
                               ? hy_format_km (progress.bound)
                               : g_strdup ("–");
  g_autofree char *figures = g_strdup_printf (_ ("Best %s · bound %s"), cost, bound);

  gtk_label_set_text (self->stage, hy_stage_label (progress.stage));
  gtk_label_set_text (self->figures, figures);
  tick (self);
}

static void
refresh (HySolveBar *self)
{
  gboolean running = hy_solver_is_running (self->solver), failed;

  hy_label_show (self->outcome, hy_solver_outcome (self->solver, &failed));
  hy_set_css_class (self->outcome, "error", failed);
  if (running)
    show_progress (self);
  if (running == (self->ticker != 0))
    return;
  if (running)
    self->ticker = g_timeout_add (TICK_MS, tick, self);
  else
    g_clear_handle_id (&self->ticker, g_source_remove);
  gtk_widget_set_visible (self->running, running);
  gtk_button_set_label (GTK_BUTTON (self->button), running ? _ ("Stop") : _ ("Solve"));
  hy_set_accessible_label (self->button, gtk_button_get_label (GTK_BUTTON (self->button)));
  hy_set_css_class (self->button, "suggested-action", !running);
}

/* Not an action of the button's own, which would drop the focus each time that it is disabled. */
static void
on_clicked (HySolveBar *self)
{
  gtk_widget_activate_action (GTK_WIDGET (self),
                              hy_solver_is_running (self->solver) ? "win.stop" : "win.solve", NULL);
}

static void
hy_solve_bar_dispose (GObject *object)
{
  g_clear_handle_id (&HY_SOLVE_BAR (object)->ticker, g_source_remove);
  G_OBJECT_CLASS (hy_solve_bar_parent_class)->dispose (object);
}

static void
hy_solve_bar_class_init (HySolveBarClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->dispose = hy_solve_bar_dispose;
  gtk_widget_class_set_template_from_resource (widget_class, HY_RESOURCES "ui/solve-bar.ui");
  gtk_widget_class_bind_template_child (widget_class, HySolveBar, button);
  gtk_widget_class_bind_template_child (widget_class, HySolveBar, running);
  gtk_widget_class_bind_template_child (widget_class, HySolveBar, stage);
  gtk_widget_class_bind_template_child (widget_class, HySolveBar, clock);
  gtk_widget_class_bind_template_child (widget_class, HySolveBar, figures);
  gtk_widget_class_bind_template_child (widget_class, HySolveBar, outcome);
  gtk_widget_class_bind_template_child (widget_class, HySolveBar, bar);
}

static void
hy_solve_bar_init (HySolveBar *self)
{
  gtk_widget_init_template (GTK_WIDGET (self));
  hy_connect (self->button, "clicked", on_clicked, self);
}

GtkWidget *
hy_solve_bar_new (HySession *session, HySolver *solver)
{
  HySolveBar *self = g_object_new (HY_TYPE_SOLVE_BAR, NULL);

  self->solver = solver;
  hy_connect (session, "changed", refresh, self);
  hy_connect (solver, "changed", refresh, self);
  return GTK_WIDGET (self);
}
