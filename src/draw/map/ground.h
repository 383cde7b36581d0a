/* What the map shows of a scenario whatever its plan: base map, tracks and plain points. */
#pragma once

#include "draw/map/basemap.h"
#include "draw/map/shape.h"

typedef struct {
  HyScenario *scenario;
  HyVector *points;   /* world coordinates, by point */
  HyBox extent;       /* of the points; some empty land if there is none */
  double spacing;     /* the usual distance between neighbours, in world units */
  HyBasemap *basemap; /* or NULL */
  GPtrArray *open_tracks, *closed_tracks; /* HyShape; the open ones joined into chains */
  int *cars[HY_N_DIRECTIONS];             /* sent and received, by point */
  int most_cars;                          /* at a station other than the hub; at least 1 */
  int *by_rank;                           /* the points, those that deserve a label first */
} HyGround;

HyGround *hy_ground_new (HyScenario *scenario);
void hy_ground_free (HyGround *ground);

/* Whether a point without traffic gets a dot at this scale. */
gboolean hy_ground_shows_point (const HyGround *ground, int point, double scale);
/* Both take world x scale for pixels. Closed tracks and feeders go on top of the routes. */
void hy_ground_paint (const HyGround *ground, HyPainter *painter, double scale, HyBox clip);
void hy_ground_paint_overlay (const HyGround *ground, HyPainter *painter, double scale, HyBox clip);

HyShape *hy_ground_track_shape (const HyGround *ground, int track);
/* The nearest within `reach` of `world`, or HY_NONE. */
int hy_ground_pick_point (const HyGround *ground, HyVector world, double reach, double scale);
int hy_ground_pick_track (const HyGround *ground, HyVector world, double reach);
