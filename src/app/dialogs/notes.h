/* A reader's notes as text that scrolls and can be copied, grouped by their kind. */
#pragma once

#include <gtk/gtk.h>

#include "io/report.h"

/* Replaces the text of the view. */
void hy_notes_show (GtkTextView *view, const HyReport *report);
