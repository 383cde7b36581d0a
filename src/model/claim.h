/* What a solver says of a plan beyond its decisions. Only evaluation may turn it into "optimal". */
#pragma once

#include "model/units.h"

typedef enum {
  HY_STATUS_ABSENT,     /* the stage was not asked for */
  HY_STATUS_UNKNOWN,    /* no solution, and no proof that there is none */
  HY_STATUS_INFEASIBLE, /* proved */
  HY_STATUS_FEASIBLE,
  HY_STATUS_OPTIMAL, /* proved */
} HyStatus;

static inline gboolean
hy_status_has_solution (HyStatus status)
{
  return status >= HY_STATUS_FEASIBLE;
}

static inline gboolean
hy_status_has_failed (HyStatus status)
{
  return status != HY_STATUS_ABSENT && !hy_status_has_solution (status);
}

/* As files spell it. */
const char *hy_status_keyword (HyStatus status);

/* What narrows the plans that a status and a bound speak of. */
typedef enum {
  HY_SCOPE_PINS = 1 << 0,        /* those that keep the trains pinned at the time */
  HY_SCOPE_FULL_TRAINS = 1 << 1, /* those with full direct trains for the large stations */
} HyScope;

typedef struct {
  HyStatus status;
  gint64 bound; /* no solution within the scope has a lower value */
  HyScope scope;
  char *reason; /* why there is no solution, or no bound; or NULL */
  int point;    /* the station at fault, or HY_NONE */
  double seconds;
} HyClaim;

typedef struct {
  HyClaim routes[HY_N_DIRECTIONS]; /* on the cost */
  HyClaim sequence;                /* on the cut-width */
  HyClaim schedule;                /* on the least peak */
  int least_peak;                  /* the least found; HY_NONE if no schedule is known */
  HyClaim work;                    /* on the seconds of all moves; its reason may be advice */
  /* On the cost of whole plans without violations; infeasible if there is none. It is absent where
   * the directions' claims say as much, so ask hy_result_night_claim(). */
  HyClaim night;
  gboolean is_edited; /* by hand, since it was solved */
} HyClaims;

#define HY_NO_CLAIM ((HyClaim){ .point = HY_NONE })
#define HY_NO_CLAIMS                                                                               \
  ((HyClaims){                                                                                     \
      { HY_NO_CLAIM, HY_NO_CLAIM }, HY_NO_CLAIM, HY_NO_CLAIM, HY_NONE, HY_NO_CLAIM, HY_NO_CLAIM })

void hy_claim_assign (HyClaim *claim, const HyClaim *source);
/* Takes the reason. */
void hy_claim_fail (HyClaim *claim, HyStatus status, int point, char *reason);

HyClaims hy_claims_copy (const HyClaims *claims);
/* A copy without what is claimed of the yard for given trains. */
HyClaims hy_claims_of_routes (const HyClaims *claims);
void hy_claims_clear (HyClaims *claims);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC (HyClaims, hy_claims_clear)
/* Forgets all bounds and proofs, with `reason` in place of a proof that there is no solution.
 * Says whether there were any. */
gboolean hy_claims_withdraw (HyClaims *claims, const char *reason);
