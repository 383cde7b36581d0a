/* Gives trains the ids, and so the colours, that they had in an earlier plan. */
#pragma once

#include "solve/night/night.h"

/* Each train takes the id of the earlier one that it is paired with, or else of one that is gone.
 * It takes the reporting number only if it serves at least half of that train's stations. The
 * trains are then put in the earlier order. */
void hy_names_inherit (HyPlan *plan, const HyPlan *earlier);
/* The same for a result. The reasons among its claims must name no train but pinned ones. */
HyResult *hy_names_inherit_result (const HyResult *result, const HyPlan *earlier);

/* Passes progress on to whoever made the request, with its result so named. */
void hy_names_report (const HyNightRequest *request, HyProgress progress);
