/* A banner that names the next step towards a night that can be solved. */
#pragma once

#include <gtk/gtk.h>

#include "app/session/session.h"

GtkWidget *hy_guide_new (HySession *session);
