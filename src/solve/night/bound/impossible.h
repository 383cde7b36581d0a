/* Direct proofs that every plan has a violation, each with its reason and what would mend it. */
#pragma once

#include "evaluate/result.h"
#include "solve/night/bound/passages.h"

/* Whether it finds one. If so, it makes `claim` infeasible. They hold for all plans. */
gboolean hy_prove_impossible (const HyPassages *passages, HyClaim *claim);
/* For a yard file. If the result has them, it also argues from its sequence's bound, and tries all
 * rearrangements of a few phases. */
gboolean hy_prove_yard_impossible (const HyResult *result, const HySolveContext *context,
                                   HyClaim *claim);
