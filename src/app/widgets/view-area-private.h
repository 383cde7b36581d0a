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

  double pointer_x, pointer_y;
  double press_x, press_y;
  HyPick pressed;
  gboolean dragging;
  /* What follows the pointer: a dragged thing, or the first end of a new track. */
  HyPick carried;
  double pinch_scale;
};

void hy_view_area_select (HyViewArea *self, HyPick pick);
/* Call after any change to the view's camera. */
void hy_view_area_moved (HyViewArea *self);

void hy_view_area_add_keys (GtkWidgetClass *class);
void hy_view_area_add_gestures (HyViewArea *self);

/* What a click at this pixel would take hold of. */
HyPick hy_view_area_pick (HyViewArea *self, double x, double y);
/* Whether dragging this edits; otherwise the drag pans. */
gboolean hy_view_area_can_carry (HyViewArea *self, HyPick pick);
/* At the pointer. */
void hy_view_area_drop (HyViewArea *self);
void hy_view_area_click (HyViewArea *self, HyPick pick);
