/* One direction of a night as a routing problem, and its answer as trains.
 *
 * Pinned trains and full direct trains are set aside; what is left at a station is one pickup. */
#pragma once

#include "solve/night/instance.h"
#include "solve/routing/search.h"

typedef struct HyDirectionJob HyDirectionJob;

/* `pins` may be NULL. The instance must outlive the job. */
HyDirectionJob *hy_direction_job_new (const HyInstance *instance, HyDirection direction,
                                      const HyPlan *pins);
void hy_direction_job_free (HyDirectionJob *job);

/* Whether more time can change anything. */
gboolean hy_direction_job_is_open (HyDirectionJob *job);
/* Proved to have no routes. */
gboolean hy_direction_job_is_impossible (HyDirectionJob *job);
/* Goes on from the best routes and bound so far. */
void hy_direction_job_run (HyDirectionJob *job, const HySolveContext *context);
/* For split="free", whose bound a run does not raise. */
void hy_direction_job_bound_splits (HyDirectionJob *job, const HySolveContext *context);

/* These may be called during a run. The cost is HY_UNLIMITED without routes. */
HyMetres hy_direction_job_cost (HyDirectionJob *job);
HyMetres hy_direction_job_bound (HyDirectionJob *job);
/* Fills in the direction, with unnamed trains or with a reason. */
void hy_direction_job_write (HyDirectionJob *job, HyPlan *plan);

/* After a run without routes: writes routes that serve every station, but may break the fleet or a
 * limit, for a search with split loads to mend. */
void hy_direction_job_write_rough (HyDirectionJob *job, HyPlan *plan);
