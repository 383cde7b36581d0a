/* The routes' lines at one scale: each in its lane, with rounded corners and lane changes.
 * Coordinates are world x scale. */
#pragma once

#include "draw/map/lanes.h"
#include "draw/paint/canvas.h"

typedef struct {
  int train;
  HyShape *line;
  HyVector *stops;  /* by stop: where the line passes it */
  int *stop_places; /* by stop: the index of that point in the line */
} HyRoute;

typedef struct {
  GArray *routes; /* HyRoute */
  double line_width;
} HyRoutes;

/* `pitch` is the usual distance between lanes; they close up to keep within `widest`. */
HyRoutes *hy_routes_new (const HyPlan *plan, const HyLanes *lanes, double scale, double pitch,
                         double widest);
void hy_routes_free (HyRoutes *routes);

static inline const HyRoute *
hy_routes_at (const HyRoutes *routes, guint index)
{
  return &g_array_index (routes->routes, HyRoute, index);
}

/* NULL if the train is not among them. */
const HyRoute *hy_routes_find (const HyRoutes *routes, int train);

void hy_route_stroke (const HyRoute *route, HyCanvas *canvas, HyBox clip, HyColour colour,
                      double width);
void hy_route_paint_arrows (const HyRoute *route, HyCanvas *canvas, HyBox clip, HyColour colour,
                            double line_width);
/* How many of its stops come before the part of the line that is nearest to `at`. */
int hy_route_stops_before (const HyRoute *route, int n_stops, HyVector at);
