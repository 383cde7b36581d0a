/* The keyboard shortcuts. One table both binds them and fills the shortcuts window. */
#pragma once

#include <gtk/gtk.h>

void hy_keys_install (GtkApplication *application);
/* The keys that a focused entry or table has the first claim to. */
void hy_keys_install_fallbacks (GtkWidgetClass *window_class);
void hy_keys_show (GtkWindow *parent);
