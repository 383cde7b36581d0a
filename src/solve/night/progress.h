/* Tells a request's listener how the solver is getting on. */
#pragma once

#include "solve/night/night.h"

/* The cost and the bound of all directions asked for; the cost is HY_UNLIMITED without routes. */
HyMetres hy_night_cost (const HyPlan *plan);
HyMetres hy_night_bound (const HyPlan *plan);

/* Announces a stage. `plan` gives the figures and is not passed on; it may be NULL. */
void hy_progress_stage (const HyNightRequest *request, HyStage stage, const HyPlan *plan);
/* Shows a better checked plan. */
void hy_progress_plan (const HyNightRequest *request, HyStage stage, HyPlan *plan);
