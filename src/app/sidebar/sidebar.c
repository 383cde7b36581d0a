#include "app/sidebar/sidebar.h"

#include "app/sidebar/controls.h"
#include "app/sidebar/result-panel.h"
#include "app/sidebar/solve-bar.h"
#include "app/sidebar/trouble-list.h"
#include "app/widgets/util.h"

static void
scroll_to_inspector (GtkScrolledWindow *scroller, HySession *session)
{
  if (hy_session_selection (session).kind != HY_PICK_NONE)
    gtk_adjustment_set_value (gtk_scrolled_window_get_vadjustment (scroller), 0);
}

GtkWidget *
hy_sidebar_new (HySession *session, HySolver *solver, HyInspector **inspector)
{
  GtkWidget *sidebar = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *upper = gtk_box_new (GTK_ORIENTATION_VERTICAL, 0);
  GtkWidget *lower = gtk_box_new (GTK_ORIENTATION_VERTICAL, 8);
  GtkWidget *viewport =
      g_object_new (GTK_TYPE_VIEWPORT, "child", upper, "scroll-to-focus", TRUE, NULL);
  GtkWidget *scroller = g_object_new (GTK_TYPE_SCROLLED_WINDOW, "child", viewport, "vexpand", TRUE,
                                      "hscrollbar-policy", GTK_POLICY_NEVER, NULL);

  *inspector = hy_inspector_new (session);
  gtk_box_append (GTK_BOX (upper), GTK_WIDGET (*inspector));
  gtk_box_append (GTK_BOX (upper), hy_controls_new (session));
  gtk_box_append (GTK_BOX (lower), hy_solve_bar_new (solver));
  gtk_box_append (GTK_BOX (lower), hy_result_panel_new (session, solver));
  gtk_box_append (GTK_BOX (lower), hy_trouble_list_new (session));
  gtk_widget_add_css_class (upper, "upper");
  gtk_widget_add_css_class (lower, "lower");
  gtk_widget_add_css_class (sidebar, "controls");
  gtk_widget_set_hexpand (sidebar, FALSE);
  gtk_box_append (GTK_BOX (sidebar), scroller);
  gtk_box_append (GTK_BOX (sidebar), lower);
  hy_connect (session, "selection-changed", scroll_to_inspector, scroller);
  return sidebar;
}
