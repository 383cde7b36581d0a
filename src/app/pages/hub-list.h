/* The candidate hubs of a study: the night's own hub, and those that the user adds. */
#pragma once

#include <gtk/gtk.h>

#include "app/session/session.h"

#define HY_TYPE_HUB_LIST (hy_hub_list_get_type ())
G_DECLARE_FINAL_TYPE (HyHubList, hy_hub_list, HY, HUB_LIST, GtkBox)

HyHubList *hy_hub_list_new (HySession *session);
/* int: points of the session's scenario. */
GArray *hy_hub_list_points (HyHubList *self);
