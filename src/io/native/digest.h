/* Ties a saved plan's claims to its scenario and its decisions. It shows edits, not forgery.
 * What goes into it is part of the file format. */
#pragma once

#include "model/claim.h"
#include "model/plan.h"

char *hy_plan_digest (const HyPlan *plan, const HyClaims *claims);

/* Of the claim on the whole night, beside the plan's own, which earlier releases check. */
char *hy_night_claim_digest (const char *plan_digest, const HyClaim *claim);
