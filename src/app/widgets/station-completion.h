/* Suggests stations below a field as it is typed in. The arrows choose; Tab, Enter or a click
 * accepts, and Escape leaves the text as it is. */
#pragma once

#include <gtk/gtk.h>

#include "app/session/session.h"

/* `field` is a GtkEditable. It is on at first. */
void hy_station_completion_attach (GtkWidget *field, HySession *session);
void hy_station_completion_set_enabled (GtkWidget *field, gboolean enabled);
