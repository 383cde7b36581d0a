/* One direction of a night as a routing problem, and its answer as trains.
 *
 * Pinned trains and full direct trains are set aside; what is left at a station is one pickup. */
#pragma once

#include "model/claim.h"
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

/* What the direction's bound is about: the loads of the trains that are not set aside, and what
 * those cost that are. `nodes` gets the instance's node for each of the problem's. */
HyRoutingProblem *hy_direction_job_pose (const HyDirectionJob *job, int *nodes,
                                         HyMetres *fixed_cost);

/* A bound from elsewhere on that problem. */
void hy_direction_job_raise_bound (HyDirectionJob *job, HyMetres bound);

/* Routes from elsewhere that keep the rules and the pins. A run starts from them where it can. */
void hy_direction_job_offer (HyDirectionJob *job, HyPlan *plan, HyMetres cost);

/* These may be called during a run. The cost is HY_UNLIMITED without routes. */
HyMetres hy_direction_job_cost (HyDirectionJob *job);
HyMetres hy_direction_job_bound (HyDirectionJob *job);
/* Fills in the direction's trains and its claim. During a run, only once there are routes. */
void hy_direction_job_write (HyDirectionJob *job, HyPlan *plan, HyClaim *claim);

/* The best routes, or else some that serve every station but may break the fleet or a limit, for a
 * search with split loads to mend. NULL if there can be none. */
HyPlan *hy_direction_job_rough_routes (HyDirectionJob *job);
