/* Joins the links of a network into chains that run from junction to junction. */
#pragma once

#include "draw/map/shape.h"
#include "model/network.h"

typedef struct {
  int from, to;
  int track; /* HY_NONE: a straight line */

  /* Set by hy_chains_build(). */
  int chain;
  gboolean reversed; /* against its chain */
} HyMapLink;

/* Appends the link's course in world coordinates; without its first point if `points` has any. */
void hy_map_link_append_course (const HyMapLink *link, const HyNetwork *network, GArray *points);

/* A HyShape for each chain. Chains end at points without exactly two links, and where `is_end`
 * (by point, or NULL) says so. A chain runs the way that its earliest link does. */
GPtrArray *hy_chains_build (const HyNetwork *network, GArray *links, const gboolean *is_end);
