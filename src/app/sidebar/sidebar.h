/* The selection and the settings, which scroll, above Solve and the result, which stay. */
#pragma once

#include "app/session/solver.h"
#include "app/sidebar/inspector.h"

/* Also gives the inspector within it. */
GtkWidget *hy_sidebar_new (HySession *session, HySolver *solver, HyInspector **inspector);
