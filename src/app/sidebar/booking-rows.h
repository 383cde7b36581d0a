/* The selected train's own number, its held time and its delay, as fields. */
#pragma once

#include <gtk/gtk.h>

#include "app/session/session.h"

void hy_booking_rows_append (GtkBox *fields, HySession *session);
