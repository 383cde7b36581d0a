/* Solves one night many times, with one choice varied. */
#pragma once

#include "evaluate/study.h"
#include "solve/night/night.h"

/* Called from solver threads, one call at a time, with all points so far by rising value (hubs: as
 * listed). A later call may improve or drop a point. The study is borrowed: copy it to keep it. */
typedef void (*HyStudyFunc) (const HyStudy *study, gpointer data);

typedef struct {
  HyStudyKind kind;
  /* HY_STUDY_FLEET: the plans have the routes of this direction only. */
  HyDirection direction;
  int fewest_trains, most_trains; /* 0: a range around the cheapest fleet */
  /* HY_STUDY_HUB: network points. Each gets a whole night's plan. */
  const int *hubs;
  int n_hubs;
  /* HY_STUDY_PEAK: whole plans, each the cheapest found for its peak, that cost up to this much
   * more than the cheapest of all; 0 for HY_STUDY_EXTRA_COST_PERCENT. */
  double extra_cost_percent;
  /* HY_STUDY_CHANGES: whole plans, each the cheapest found for its changes to this one. */
  const HyResult *start;
  HyStudyFunc on_change; /* or NULL */
  gpointer data;
} HyStudyRequest;

#define HY_STUDY_EXTRA_COST_PERCENT 20.0

/* The context's time is for the whole study. After a stop, it has the points found until then. */
HyStudy *hy_study_solve (HyScenario *scenario, const HyStudyRequest *request,
                         const HySolveContext *context, GError **error);

/* A study's point as a whole timed plan with the point's routes, for the point's own scenario.
 * A direction that the point lacks is taken from `current` (may be NULL) if its routes still serve,
 * and is solved otherwise: only then does this take longer than an override. Its trains are named
 * after those of `current`. */
HyResult *hy_study_adopt (HyResult *point, HyResult *current, const HySolveContext *context,
                          GError **error);
