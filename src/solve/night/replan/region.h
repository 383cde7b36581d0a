/* The part of a plan that one run of the search for few changes works on: some changed trains, put
 * back as they were, and a few trains near them that may take their place. */
#pragma once

#include "solve/night/search/working.h"

typedef struct HyRegion HyRegion;

/* `whole` has its `earlier` routes, and must outlive the region. */
HyRegion *hy_region_new (const HySpace *whole);
void hy_region_free (HyRegion *region);
G_DEFINE_AUTOPTR_CLEANUP_FUNC (HyRegion, hy_region_free)

/* The space to anneal. It is the whole one until hy_region_narrow(). */
const HySpace *hy_region_space (const HyRegion *region);

typedef struct {
  int n_changed;  /* changed trains to take in, at most */
  int n_partners; /* other trains */
  int n_spare;    /* new ones */
  double restore_chance;
  gboolean anywhere;            /* and not only near a change */
  gboolean has_shared_stations; /* all those where several trains call */
} HyRegionSize;

/* Begins a new region in that plan, with no train in it. */
void hy_region_begin (HyRegion *region, const HySnapshot *plan);
/* Takes in trains of one direction. */
void hy_region_grow (HyRegion *region, HyDirection direction, HyRegionSize size, HyRandom *random);
/* The plan with the trains put back, to start from. */
HySnapshot *hy_region_snapshot (HyRegion *region);
/* Leaves the space only the region's trains and stations. Cars can be passed on without a change
 * where several trains call, so it adds such stations up to `reach` trains away. Returns how many
 * stations it has. */
int hy_region_narrow (HyRegion *region, int reach);
