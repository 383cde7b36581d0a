/* A drawn view on screen: pan, zoom, tooltips, selection and dragging. */
#pragma once

#include <gtk/gtk.h>

#include "app/session/session.h"
#include "draw/view.h"

/* What a click or a drag does on the map. */
typedef enum {
  HY_TOOL_SELECT,
  HY_TOOL_MOVE,
  HY_TOOL_STATION,
  HY_TOOL_TRACK,
} HyTool;

#define HY_TYPE_VIEW_AREA (hy_view_area_get_type ())
G_DECLARE_FINAL_TYPE (HyViewArea, hy_view_area, HY, VIEW_AREA, GtkDrawingArea)

/* Shows the session's scene and shares its selection. */
HyViewArea *hy_view_area_new (HySession *session, HyViewKind kind);
/* Shows what it is given, with a selection of its own and no editing. */
HyViewArea *hy_view_area_new_detached (HyViewKind kind);
void hy_view_area_set_scene (HyViewArea *self, const HyScene *scene);

/* Each follows the other's pan and zoom. */
void hy_view_area_link (HyViewArea *a, HyViewArea *b);
void hy_view_area_set_tool (HyViewArea *self, HyTool tool);
void hy_view_area_fit (HyViewArea *self);
HyView *hy_view_area_view (HyViewArea *self);
/* The network position in the middle of the map. */
HyPosition hy_view_area_centre (HyViewArea *self);
