/* The map's state, shared by the files that lay it out and paint it. */
#pragma once

#include "draw/map/camera.h"
#include "draw/map/ground.h"
#include "draw/map/routes.h"
#include "draw/view-private.h"

/* A station with traffic. */
typedef struct {
  int point;
  HyVector at; /* world x scale */
  double radius;
  int cars;      /* in the direction shown */
  GArray *stops; /* HyPick: those of the routes shown */
} HyMapMark;

typedef struct {
  int point;
  const HyMapMark *mark; /* or NULL */
  HyBox box;             /* on the view */
  gboolean named;        /* else there was room for the trains' tags only */
  gboolean has_leader;
  HyVector leader_start;
} HyMapLabel;

typedef struct {
  HyView view;
  HyCamera camera;
  HySurface surface; /* that the camera was fitted for */

  HyGround *ground;
  GArray *trains;    /* int: those shown */
  gboolean *changed; /* by train number: against the compared plan */
  HyLanes *lanes;    /* NULL without trains */

  /* For one scale. */
  double scale;
  double unit; /* symbols are this much larger or smaller than usual */
  HyMapRoutes *routes;
  GArray *marks; /* HyMapMark, most cars first */

  /* For one camera and selection. */
  GArray *labels; /* HyMapLabel; NULL if they must be placed anew */
  HyVector labels_origin, labels_size;
} HyMap;

/* map-layout.c */

/* Brings all but the labels up to date with the scene, the selection and the camera. */
void hy_map_lay_out (HyMap *map);
void hy_map_forget_layout (HyMap *map);
const HyMapMark *hy_map_find_mark (const HyMap *map, int point);
/* World x scale: a mark may stand a little beside its point, on its train's lane. */
HyVector hy_map_point_position (const HyMap *map, int point);

/* map-paint.c */

void hy_map_paint (HyView *view);
void hy_map_explain (HyView *view, HyLegend *legend);
/* How strongly the selection, the comparison and the plan's age let a train show. */
double hy_map_train_opacity (const HyMap *map, int train);

/* map-labels.c */

/* Whether it has cars on the trains in focus. */
gboolean hy_map_mark_is_prominent (const HyMap *map, const HyMapMark *mark);
gboolean hy_map_mark_names_train (const HyMap *map, const HyMapMark *mark);
HyVector hy_map_label_size (HyMap *map, const HyMapLabel *label);
void hy_map_paint_labels (HyMap *map);

/* map-placement.c */

/* Keeps clear of the space taken on the drawing. */
void hy_map_place_labels (HyMap *map);

/* map-margin.c */

/* The scale bar and the credit. They take their space. */
void hy_map_paint_margin (HyMap *map);
