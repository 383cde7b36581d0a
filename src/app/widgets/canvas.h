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

#define HY_TYPE_CANVAS (hy_canvas_get_type ())
G_DECLARE_FINAL_TYPE (HyCanvas, hy_canvas, HY, CANVAS, GtkDrawingArea)

/* Shows the session's scene and shares its selection. */
HyCanvas *hy_canvas_new (HySession *session, HyViewKind kind);
/* Shows what it is given, with a selection of its own and no editing. */
HyCanvas *hy_canvas_new_detached (HyViewKind kind);
void hy_canvas_set_scene (HyCanvas *self, const HyScene *scene);

/* Each follows the other's pan and zoom. */
void hy_canvas_link (HyCanvas *a, HyCanvas *b);
void hy_canvas_set_tool (HyCanvas *self, HyTool tool);
void hy_canvas_fit (HyCanvas *self);
HyView *hy_canvas_view (HyCanvas *self);
/* The network position in the middle of the map. */
HyPosition hy_canvas_centre (HyCanvas *self);
