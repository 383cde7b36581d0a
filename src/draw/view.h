/* A drawn view: its layout, camera, painting and hit test. The screen and the exports share it. */
#pragma once

#include <cairo.h>

#include "model/plan.h"

typedef enum {
  HY_VIEW_MAP,
  HY_VIEW_GRAPH,
  HY_VIEW_PROFILE,
  HY_VIEW_GANTT,
} HyViewKind;
#define HY_N_VIEWS 4

typedef enum {
  HY_PICK_NONE,
  HY_PICK_TRAIN,    /* index: a train number */
  HY_PICK_POINT,    /* index: a point of the scenario shown */
  HY_PICK_TRACK,    /* index: a track of the scenario shown */
  HY_PICK_TRANSFER, /* index: an edge of the plan's in-out graph */
  HY_PICK_PHASE,    /* index: a phase */
  HY_PICK_STOP,     /* index: a train number; `stop` is one of its stops */
} HyPickKind;

typedef struct {
  HyPickKind kind;
  int index, stop;
} HyPick;

/* What the views show. All zero but the scenario is a good start. */
typedef struct {
  HyScenario *scenario;
  HyPlan *plan;          /* checked, perhaps partial or of an earlier scenario; or NULL */
  HyPlan *compared;      /* the map marks the routes that differ from it; or NULL */
  HyDirection direction; /* the map's routes */
  gboolean one_train;    /* the map shows `train` alone */
  int train;
  gboolean timetable_order; /* graph and profile: not the order of least cut-width */
  gboolean dark;
} HyScene;

typedef struct HyView HyView;

HyView *hy_view_new (HyViewKind kind);
void hy_view_free (HyView *view);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyView, hy_view_free)

/* Takes its own references, and keeps the camera. */
void hy_view_set_scene (HyView *view, const HyScene *scene);
void hy_view_set_size (HyView *view, double width, double height);
/* Paints all of the view's area, background included. */
void hy_view_paint (HyView *view, cairo_t *cr, HyPick selected, HyPick hovered);
HyPick hy_view_pick (HyView *view, double x, double y);
/* The next or previous thing to select, for the keyboard. */
HyPick hy_view_step (HyView *view, HyPick from, int step);

void hy_view_pan (HyView *view, double dx, double dy);
void hy_view_zoom (HyView *view, double factor, double x, double y);
void hy_view_fit (HyView *view);
/* Takes over the camera of `leader`: the graph and the profile share one axis. */
void hy_view_follow (HyView *view, const HyView *leader);

/* For editing: the network position under a pixel of the map, and the other way round. */
HyPosition hy_view_map_position (HyView *map, double x, double y);
void hy_view_map_pixel (HyView *map, HyPosition position, double *x, double *y);

/* Translated plain text, never markup. A description's first line is its title. */
const char *hy_view_title (HyViewKind kind);
char *hy_pick_describe (const HyScene *scene, HyPick pick);
