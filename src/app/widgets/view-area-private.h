/* Shared by the view area's painting, its input and its editing. */
#pragma once

#include "app/widgets/view-area.h"

struct _HyViewArea {
  GtkDrawingArea parent_instance;
  HySession *session; /* NULL if detached */
  HyViewKind kind;
  HyView *view;
  HyScene scene;
  HyPick selected, hovered;
  HyViewArea *partner;
  GtkWidget *menu;
  gboolean needs_fit;
  HyTool tool;
  GCancellable *preparing; /* while a schematic is laid out */

  double pointer_x, pointer_y;
  double press_x, press_y;
  HyPick pressed;
  int pressed_label; /* its point, or HY_NONE */
  gboolean dragging;
  /* What follows the pointer: a dragged thing, or the first end of a new track. */
  HyPick carried;
  double pinch_scale;
};

/* Hands the area's scene to its view. */
void hy_view_area_show_scene (HyViewArea *self);
void hy_view_area_select (HyViewArea *self, HyPick pick);
/* Call after any change to the view's camera. */
void hy_view_area_moved (HyViewArea *self);

void hy_view_area_add_keys (GtkWidgetClass *class);
void hy_view_area_add_gestures (HyViewArea *self);

/* What a click at this pixel would take hold of. */
HyPick hy_view_area_pick (HyViewArea *self, double x, double y);
/* Whether dragging this edits; otherwise the drag pans. */
gboolean hy_view_area_can_carry (HyViewArea *self, HyPick pick);
/* The point whose label a drag from this pixel would move, or HY_NONE. */
int hy_view_area_pick_label (HyViewArea *self, double x, double y);
/* Keeps the point's label where it was dragged to. */
void hy_view_area_drop_label (HyViewArea *self, int point);
/* Of the train that is being dragged in the Gantt chart; else HY_NONE. */
HySeconds hy_view_area_dragged_delay (HyViewArea *self);
/* At the pointer. */
void hy_view_area_drop (HyViewArea *self);
void hy_view_area_click (HyViewArea *self, HyPick pick);
