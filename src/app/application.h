/* The program: its command line, its windows, and the actions that belong to no window. */
#pragma once

#include <adwaita.h>

#define HY_TYPE_APPLICATION (hy_application_get_type ())
G_DECLARE_FINAL_TYPE (HyApplication, hy_application, HY, APPLICATION, AdwApplication)

GApplication *hy_application_new (void);
