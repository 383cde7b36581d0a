/* The stages that make the claim on the whole night. Each adds to the claims of the plan in hand.
 */
#pragma once

#include "solve/night/steps.h"

/* Looks for a direct proof that every plan has a violation. */
void hy_night_prove_impossible (HyNight *night, const HySolveContext *context);
/* Raises the bound by the clock. */
void hy_night_bound (HyNight *night, const HySolveContext *context);

static inline gboolean
hy_night_is_impossible (const HyNight *night)
{
  return night->result->claims.night.status == HY_STATUS_INFEASIBLE;
}
