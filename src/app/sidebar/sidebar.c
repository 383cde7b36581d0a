#include "app/sidebar/sidebar.h"

#include "app/sidebar/controls.h"
#include "app/sidebar/result-panel.h"
#include "app/sidebar/solve-bar.h"
#include "app/widgets/util.h"

#define LEAST_UPPER_HEIGHT 120

/* The settings, Solve, and the result. The result gets the height that its wrapped text needs,
 * which a scrolled window would not ask for, and the settings get the rest. */
G_DECLARE_FINAL_TYPE (HySidebar, hy_sidebar, HY, SIDEBAR, GtkWidget)

struct _HySidebar {
  GtkWidget parent_instance;
  GtkWidget *upper, *solve_bar, *lower, *result;
};

G_DEFINE_FINAL_TYPE (HySidebar, hy_sidebar, GTK_TYPE_WIDGET)

static int
least_size (GtkWidget *widget, GtkOrientation orientation, int for_size)
{
  int least;

  gtk_widget_measure (widget, orientation, for_size, &least, NULL, NULL, NULL);
  return least;
}

static void
hy_sidebar_measure (GtkWidget *widget, GtkOrientation orientation, int for_size, int *minimum,
                    int *natural, int *minimum_baseline, int *natural_baseline)
{
  *minimum = orientation == GTK_ORIENTATION_VERTICAL ? LEAST_UPPER_HEIGHT : 0;
  for (GtkWidget *part = gtk_widget_get_first_child (widget); part != NULL;
       part = gtk_widget_get_next_sibling (part)) {
    int least = least_size (part, orientation, -1);

    *minimum = orientation == GTK_ORIENTATION_VERTICAL ? *minimum + least : MAX (*minimum, least);
  }
  *natural = *minimum;
}

static void
hy_sidebar_size_allocate (GtkWidget *widget, int width, int height, int baseline)
{
  HySidebar *self = HY_SIDEBAR (widget);
  int bar = least_size (self->solve_bar, GTK_ORIENTATION_VERTICAL, width);
  int lower = MIN (least_size (self->result, GTK_ORIENTATION_VERTICAL, width),
                   height - bar - MAX (LEAST_UPPER_HEIGHT, height / 4));
  int upper;

  lower = MAX (lower, least_size (self->lower, GTK_ORIENTATION_VERTICAL, width));
  upper = MAX (height - bar - lower, least_size (self->upper, GTK_ORIENTATION_VERTICAL, width));
  gtk_widget_size_allocate (self->upper, &(GtkAllocation){ 0, 0, width, upper }, -1);
  gtk_widget_size_allocate (self->solve_bar, &(GtkAllocation){ 0, upper, width, bar }, -1);
  gtk_widget_size_allocate (self->lower, &(GtkAllocation){ 0, upper + bar, width, lower }, -1);
}

static void
hy_sidebar_dispose (GObject *object)
{
  GtkWidget *part;

  while ((part = gtk_widget_get_first_child (GTK_WIDGET (object))) != NULL)
    gtk_widget_unparent (part);
  G_OBJECT_CLASS (hy_sidebar_parent_class)->dispose (object);
}

static void
hy_sidebar_class_init (HySidebarClass *class)
{
  G_OBJECT_CLASS (class)->dispose = hy_sidebar_dispose;
  GTK_WIDGET_CLASS (class)->measure = hy_sidebar_measure;
  GTK_WIDGET_CLASS (class)->size_allocate = hy_sidebar_size_allocate;
}

static void
hy_sidebar_init (HySidebar *self)
{
  gtk_widget_add_css_class (GTK_WIDGET (self), "controls");
  gtk_widget_set_hexpand (GTK_WIDGET (self), FALSE);
}

/* A column that starts with this widget. */
static GtkWidget *
column_new (GtkWidget *first, const char *css_class)
{
  GtkWidget *column = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);

  gtk_widget_add_css_class (column, css_class);
  gtk_box_append (GTK_BOX (column), first);
  return column;
}

static GtkWidget *
scroller_new (GtkWidget *content)
{
  GtkWidget *viewport =
      g_object_new (GTK_TYPE_VIEWPORT, "child", content, "scroll-to-focus", TRUE, NULL);

  return g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", viewport, "hscrollbar-policy",
                       GTK_POLICY_NEVER, NULL);
}

static void
scroll_to_inspector (GtkScrolledWindow *scroller, HySession *session)
{
  if (hy_session_selection (session).kind != HY_PICK_NONE)
    gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (scroller), 0);
}

GtkWidget *
hy_sidebar_new (HySession *session, HySolver *solver, HyInspector **inspector)
{
  HySidebar *self = g_object_new (hy_sidebar_get_type (), NULL);
  GtkWidget *settings;

  *inspector = hy_inspector_new (session);
  settings = column_new (GTK_WIDGET (*inspector), "upper");
  gtk_box_append (GTK_BOX (settings), hy_controls_new (session));
  self->upper = scroller_new (settings);
  self->solve_bar = column_new (hy_solve_bar_new (session, solver), "middle");
  self->result = column_new (hy_result_panel_new (session, solver), "lower");
  self->lower = scroller_new (self->result);
  gtk_widget_set_parent (self->upper, GTK_WIDGET (self));
  gtk_widget_set_parent (self->solve_bar, GTK_WIDGET (self));
  gtk_widget_set_parent (self->lower, GTK_WIDGET (self));
  g_object_bind_property (gtk_widget_get_first_child (self->result), "visible", self->lower,
                          "visible", G_BINDING_SYNC_CREATE);
  hy_connect (session, "selection-changed", scroll_to_inspector, self->upper);
  return GTK_WIDGET (self);
}
