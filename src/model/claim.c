#include "model/claim.h"

#define EACH_CLAIM(claims)                                                                         \
  {                                                                                                \
    &(claims)->routes[HY_INBOUND], &(claims)->routes[HY_OUTBOUND], &(claims)->sequence,            \
        &(claims)->schedule, &(claims)->work, &(claims)->night, NULL                               \
  }

const char *
hy_status_keyword (HyStatus status)
{
  static const char *const keywords[] = { "absent", "unknown", "infeasible", "feasible",
                                          "optimal" };

  return keywords[status];
}

void
hy_claim_assign (HyClaim *claim, const HyClaim *source)
{
  g_autofree char *old = claim->reason;

  *claim = *source;
  claim->reason = g_strdup (source->reason);
}

void
hy_claim_fail (HyClaim *claim, HyStatus status, int point, char *reason)
{
  g_free (claim->reason);
  claim->reason = reason;
  claim->point = point;
  claim->status = status;
}

HyClaims
hy_claims_copy (const HyClaims *claims)
{
  HyClaims copy = *claims;

  for (HyClaim **claim = (HyClaim *[]) EACH_CLAIM (&copy); *claim != NULL; claim++)
    (*claim)->reason = g_strdup ((*claim)->reason);
  return copy;
}

HyClaims
hy_claims_of_routes (const HyClaims *claims)
{
  HyClaims copy = HY_NO_CLAIMS;

  for (int d = 0; d < HY_N_DIRECTIONS; d++)
    hy_claim_assign (&copy.routes[d], &claims->routes[d]);
  hy_claim_assign (&copy.night, &claims->night);
  copy.is_edited = claims->is_edited;
  return copy;
}

void
hy_claims_clear (HyClaims *claims)
{
  for (HyClaim **claim = (HyClaim *[]) EACH_CLAIM (claims); *claim != NULL; claim++)
    g_clear_pointer (&(*claim)->reason, g_free);
}

gboolean
hy_claims_withdraw (HyClaims *claims, const char *reason)
{
  gboolean had_any = FALSE;

  claims->least_peak = HY_NONE;
  for (HyClaim **claim = (HyClaim *[]) EACH_CLAIM (claims); *claim != NULL; claim++) {
    had_any |= (*claim)->bound > 0 || (*claim)->status == HY_STATUS_INFEASIBLE;
    (*claim)->bound = 0;
    if ((*claim)->status == HY_STATUS_INFEASIBLE)
      hy_claim_fail (*claim, HY_STATUS_UNKNOWN, (*claim)->point, g_strdup (reason));
  }
  return had_any;
}
