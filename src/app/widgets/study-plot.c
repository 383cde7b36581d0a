#include "app/widgets/study-plot.h"

#include "app/widgets/util.h"
#include "draw/study-chart.h"

struct _HyStudyPlot {
  GtkDrawingArea parent_instance;
  HyStudyChart *chart;
  HyStudy *study;
  int marked, hovered;
};

G_DEFINE_FINAL_TYPE (HyStudyPlot, hy_study_plot, GTK_TYPE_DRAWING_AREA)

static guint activated_signal;

static void
paint (GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
  HyStudyPlot *self = HY_STUDY_PLOT (area);

  hy_study_chart_set_size (self->chart, width, height);
  hy_study_chart_paint (self->chart, cr, self->marked, self->hovered);
}

static void
hover (HyStudyPlot *self, int point)
{
  if (point == self->hovered)
    return;
  self->hovered = point;
  gtk_widget_set_cursor_from_name (GTK_WIDGET (self), point != HY_NONE ? "pointer" : NULL);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}

static void
on_motion (HyStudyPlot *self, double x, double y)
{
  hover (self, hy_study_chart_pick (self->chart, x, y));
}

static void
on_leave (HyStudyPlot *self)
{
  hover (self, HY_NONE);
}

static void
activate_hovered (HyStudyPlot *self)
{
  if (self->hovered != HY_NONE)
    g_signal_emit (self, activated_signal, 0, self->hovered);
}

static void
on_click (HyStudyPlot *self, int n_presses, double x, double y)
{
  on_motion (self, x, y);
  activate_hovered (self);
}

static gboolean
on_key (HyStudyPlot *self, guint key)
{
  if (key == GDK_KEY_Left || key == GDK_KEY_Right)
    hover (self, hy_study_chart_step (self->chart, self->hovered, key == GDK_KEY_Left ? -1 : 1));
  else if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter)
    activate_hovered (self);
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

static gboolean
hy_study_plot_query_tooltip (GtkWidget *widget, int x, int y, gboolean by_keyboard,
                             GtkTooltip *tooltip)
{
  HyStudyPlot *self = HY_STUDY_PLOT (widget);
  g_autofree char *text =
      self->hovered != HY_NONE ? hy_study_describe_point (self->study, self->hovered) : NULL;

  return hy_tooltip_set_description (tooltip, text);
}

static void
hy_study_plot_finalize (GObject *object)
{
  HyStudyPlot *self = HY_STUDY_PLOT (object);

  hy_study_chart_free (self->chart);
  g_clear_pointer (&self->study, hy_study_free);
  G_OBJECT_CLASS (hy_study_plot_parent_class)->finalize (object);
}

static void
hy_study_plot_class_init (HyStudyPlotClass *class)
{
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS (class);

  G_OBJECT_CLASS (class)->finalize = hy_study_plot_finalize;
  widget_class->query_tooltip = hy_study_plot_query_tooltip;
  gtk_widget_class_set_css_name (widget_class, "viewarea");
  gtk_widget_class_set_accessible_role (widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  activated_signal = g_signal_new ("activated", HY_TYPE_STUDY_PLOT, G_SIGNAL_RUN_LAST, 0, NULL,
                                   NULL, NULL, G_TYPE_NONE, 1, G_TYPE_INT);
}

static void
hy_study_plot_init (HyStudyPlot *self)
{
  GtkWidget *widget = GTK_WIDGET (self);
  GtkEventController *motion = gtk_event_controller_motion_new ();
  GtkEventController *keys = gtk_event_controller_key_new ();
  GtkGesture *click = gtk_gesture_click_new ();

  self->chart = hy_study_chart_new ();
  self->marked = self->hovered = HY_NONE;
  g_object_set (self, "focusable", TRUE, "has-tooltip", TRUE, NULL);
  gtk_drawing_area_set_draw_func (GTK_DRAWING_AREA (self), paint, NULL, NULL);
  hy_connect (motion, "motion", on_motion, self);
  hy_connect (motion, "leave", on_leave, self);
  hy_connect (keys, "key-pressed", on_key, self);
  hy_connect (click, "released", on_click, self);
  gtk_widget_add_controller (widget, motion);
  gtk_widget_add_controller (widget, keys);
  gtk_widget_add_controller (widget, GTK_EVENT_CONTROLLER (click));
}

void
hy_study_plot_set_study (HyStudyPlot *self, const HyStudy *study, int marked, gboolean dark)
{
  g_clear_pointer (&self->study, hy_study_free);
  if (study != NULL) {
    self->study = hy_study_copy (study);
    hy_set_accessible_label (self, hy_study_title (study));
  }
  if (study == NULL || self->hovered >= (int) study->points->len)
    hover (self, HY_NONE);
  self->marked = marked;
  hy_study_chart_set_study (self->chart, study, dark);
  gtk_widget_queue_draw (GTK_WIDGET (self));
}
