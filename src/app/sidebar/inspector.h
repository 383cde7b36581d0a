/* The selection's details, its fields, and what can be done with it. Hidden without one. */
#pragma once

#include <gtk/gtk.h>

#include "app/session/session.h"

#define HY_TYPE_INSPECTOR (hy_inspector_get_type ())
G_DECLARE_FINAL_TYPE (HyInspector, hy_inspector, HY, INSPECTOR, GtkBox)

HyInspector *hy_inspector_new (HySession *session);
/* These put the focus where the selected point is renamed, or joined to another. */
void hy_inspector_rename (HyInspector *self);
void hy_inspector_add_track (HyInspector *self);
/* Opens the list of trains that the selected stop can move to. */
void hy_inspector_choose_train (HyInspector *self);
