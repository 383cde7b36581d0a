/* The settings of the night and of the solver, in groups whose rarer rows fold away. */
#pragma once

#include <gtk/gtk.h>

#include "app/session/session.h"

GtkWidget *hy_controls_new (HySession *session);
