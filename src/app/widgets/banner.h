/* A bar across the window with a message and some controls. Hidden until it has a message. */
#pragma once

#include <gtk/gtk.h>

#define HY_TYPE_BANNER (hy_banner_get_type ())
G_DECLARE_FINAL_TYPE (HyBanner, hy_banner, HY, BANNER, GtkBox)

HyBanner *hy_banner_new (void);
/* NULL hides it. */
void hy_banner_show (HyBanner *self, const char *message);
void hy_banner_add (HyBanner *self, GtkWidget *control);
/* The action is optional and may have a target. */
GtkWidget *hy_banner_add_button (HyBanner *self, const char *label, const char *action);
