/* Cheaper routes by dividing stations' cars among trains. */
#pragma once

#include "solve/night/night.h"
#include "solve/night/routes/direction.h"

/* Improves the job's direction in the unchecked `plan`, or gives it routes where it has none. */
void hy_splitting_improve (const HyInstance *instance, HyDirectionJob *job, HyDirection direction,
                           HyPlan *plan, const HyNightRequest *request,
                           const HySolveContext *context);
