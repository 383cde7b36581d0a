/* Shared by the canvas's painting, its input and its editing. */
#pragma once

#include "app/widgets/canvas.h"

struct _HyCanvas {
  GtkDrawingArea parent_instance;
  HySession *session; /* NULL if detached */
  HyViewKind kind;
  HyView *view;
  HyScene scene;
  HyPick selected, hovered;
  HyCanvas *partner;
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

void hy_canvas_select (HyCanvas *self, HyPick pick);
/* Call after any change to the view's camera. */
void hy_canvas_moved (HyCanvas *self);

void hy_canvas_add_keys (GtkWidgetClass *class);
void hy_canvas_add_gestures (HyCanvas *self);

/* Whether dragging this edits; otherwise the drag pans. */
gboolean hy_canvas_can_carry (HyCanvas *self, HyPick pick);
/* At the pointer. */
void hy_canvas_drop (HyCanvas *self);
void hy_canvas_click (HyCanvas *self, HyPick pick);
