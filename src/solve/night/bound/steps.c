#include "solve/night/bound/steps.h"

#include "solve/night/bound/bound.h"
#include "solve/night/bound/impossible.h"
#include "solve/night/verify.h"

static void
adopt (HyNight *night, const HyClaim *claim)
{
  HyClaims claims = night->result->claims;

  claims.night = *claim;
  hy_result_take (&night->result,
                  hy_verify_revision (night->result, hy_plan_ref (night->result->plan), &claims));
}

void
hy_night_prove_impossible (HyNight *night, const HySolveContext *context)
{
  g_auto (HyClaims) claims = HY_NO_CLAIMS;
  g_autoptr (HyPassages) passages = NULL;

  if (night->instance != NULL && !hy_instance_can_time (night->instance))
    return;
  passages = night->instance != NULL ? hy_passages_new (night->instance) : NULL;
  if (passages != NULL ? hy_prove_impossible (passages, &claims.night)
                       : hy_prove_yard_impossible (night->result, context, &claims.night))
    adopt (night, &claims.night);
}

void
hy_night_bound (HyNight *night, const HySolveContext *context)
{
  g_auto (HyClaims) claims = HY_NO_CLAIMS;

  hy_night_begin (night, HY_STAGE_BOUND);
  hy_night_bound_find (night->instance, night->router,
                       hy_result_is_sound (night->result) ? night->result : NULL, context,
                       &claims.night);
  if (claims.night.status != HY_STATUS_ABSENT)
    adopt (night, &claims.night);
  hy_night_begin (night, HY_STAGE_WHOLE_NIGHT);
}
