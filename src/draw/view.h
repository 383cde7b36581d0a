/* A drawn view: its layout, camera, painting and hit test. The screen and the exports share it.
 * A view draws no title, and belongs to the thread that made it. */
#pragma once

#include <cairo.h>

#include "present/scene.h"

typedef enum {
  HY_VIEW_MAP,
  HY_VIEW_GRAPH,
  HY_VIEW_PROFILE,
  HY_VIEW_GANTT,
  HY_VIEW_YARD,    /* the tracks over time */
  HY_VIEW_DIAGRAM, /* the yard at one moment */
} HyViewKind;
/* The first ones, which need no sorting; and all. */
#define HY_N_VIEWS 4
#define HY_N_VIEW_KINDS 6

typedef struct HyView HyView;

HyView *hy_view_new (HyViewKind kind);
/* With the same scene, size and camera. Another thread may follow it. */
HyView *hy_view_copy (const HyView *view);
void hy_view_free (HyView *view);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyView, hy_view_free)

/* Takes its own references, and keeps the camera: call hy_view_fit() for another file. */
void hy_view_set_scene (HyView *view, const HyScene *scene);
/* Until the next scene the view shows this text, which must outlive it, and nothing else. */
void hy_view_show_notice (HyView *view, const char *notice);
void hy_view_set_size (HyView *view, double width, double height);
/* Device pixels to a unit. A view that knows them keeps pictures between frames, which a screen
 * needs for speed. With 0, the default, it draws only vectors. */
void hy_view_set_pixel_scale (HyView *view, double scale);
/* Lets a zoom take several frames, each of which paints the slow parts for about this long. Until
 * the view is sharp it shows its last picture stretched, and must be painted again. */
void hy_view_set_frame_budget (HyView *view, gint64 microseconds);
gboolean hy_view_is_sharp (const HyView *view);

/* The moment that the diagram shows, and the tracks over time mark. At first it is the fullest. */
void hy_view_set_time (HyView *view, double time);

/* Paints all of the view's area, background included. */
void hy_view_paint (HyView *view, cairo_t *cr, HyPick selected, HyPick hovered);
/* On the map, a station where a shown train stops gives that stop: see hy_pick_point(). */
HyPick hy_view_pick (HyView *view, double x, double y);
/* The next or previous thing to select, for the keyboard. */
HyPick hy_view_step (HyView *view, HyPick from, int step);
/* The pixel at which a pick is drawn, perhaps out of sight. FALSE if the view lacks it. */
gboolean hy_view_locate (HyView *view, HyPick pick, double *x, double *y);
/* Pans to a pick that is out of sight. */
void hy_view_reveal (HyView *view, HyPick pick);

void hy_view_pan (HyView *view, double dx, double dy);
void hy_view_zoom (HyView *view, double factor, double x, double y);
void hy_view_fit (HyView *view);
/* Takes over the camera of `leader`: a view of the same kind, or the graph for the profile and
 * the reverse. At equal widths those two then line up. */
void hy_view_follow (HyView *view, const HyView *leader);

/* For editing: the network position under a pixel of the map, and the other way round. */
HyPosition hy_view_map_position (HyView *map, double x, double y);
void hy_view_map_pixel (HyView *map, HyPosition position, double *x, double *y);
/* The point or track under a pixel of the map, even where a route covers it. */
HyPick hy_view_map_pick_network (HyView *map, double x, double y);
/* The point whose label was last painted at this pixel, or HY_NONE. */
int hy_view_map_pick_label (HyView *map, double x, double y);
/* Shows a label this far from where it was when the drag began. FALSE if the map lacks it. */
gboolean hy_view_map_drag_label (HyView *view, int point, double dx, double dy);
/* Ends the drag. The label stays there only once its point has this offset. */
HyLabelOffset hy_view_map_drop_label (HyView *view);
/* The inbound train before which one dropped at `x` would arrive; HY_NONE after the last. */
int hy_view_graph_arrival_after (HyView *graph, double x);
/* How long this many pixels of the Gantt chart are, to the nearest minute. */
HySeconds hy_view_gantt_duration (HyView *view, double pixels);
/* Map and Gantt chart: how many of the train's stops come before a stop dropped at this pixel. */
int hy_view_stop_slot (HyView *view, int train, double x, double y);

/* Without routes to show, a map is geographic whatever the style. */
gboolean hy_scene_is_schematic (const HyScene *scene);
/* A map takes up to some seconds over a scene that is not prepared. Any thread may prepare one. */
gboolean hy_scene_map_is_prepared (const HyScene *scene);
void hy_scene_prepare_map (const HyScene *scene);

/* Translated plain text, never markup. The caption says what a view shows of this scene. */
const char *hy_view_title (HyViewKind kind);
char *hy_view_caption (HyViewKind kind, const HyScene *scene);
/* Why the scene gives a view nothing to show, or NULL. The view paints this in its place. */
const char *hy_view_notice (HyViewKind kind, const HyScene *scene);
