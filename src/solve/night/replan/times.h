/* Times a plan as nearly as it can like an earlier one, whose trains' ids it has. */
#pragma once

#include "evaluate/result.h"
#include "solve/base/context.h"

/* By phases, from the earlier order of composing. The result has its `yard`. */
HyResult *hy_times_phase_like (const HyResult *result, const HyPlan *earlier,
                               const HySolveContext *context);

/* For a timed result: as few moved times as it finds, with no more penalty. If `is_running`, no
 * inbound train that stays comes sooner than it did. */
HyResult *hy_times_keep (HyResult *result, const HyPlan *earlier, gboolean is_running,
                         const HySolveContext *context);

/* Pins the inbound trains that stay, and lets none of them come sooner than it did. */
void hy_times_set_running (HyPlan *plan, const HyPlan *earlier);
/* Gives each train the pin and the hold that it has in `model`, by its id. */
HyResult *hy_times_release (const HyResult *result, const HyPlan *model);
