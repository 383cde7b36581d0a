/* What is proved of the plan, and its main figures. Hidden without a plan. */
#pragma once

#include <gtk/gtk.h>

#include "app/session/solver.h"

#define HY_TYPE_RESULT_PANEL (hy_result_panel_get_type ())
G_DECLARE_FINAL_TYPE (HyResultPanel, hy_result_panel, HY, RESULT_PANEL, GtkBox)

GtkWidget *hy_result_panel_new (HySession *session, HySolver *solver);
