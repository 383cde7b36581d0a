/* What is remembered between runs: recent files and the window's layout. */
#pragma once

#include <gio/gio.h>

#define HY_RECENT_FILES "recent-files"

/* With the installed schema, or else with a copy in the program, which then runs from anywhere. */
GSettings *hy_settings_new (GError **error);

void hy_settings_add_recent (GSettings *settings, GFile *file);
void hy_settings_remove_recent (GSettings *settings, GFile *file);
